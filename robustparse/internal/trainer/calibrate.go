package trainer

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// priors holds how many errors of each kind a writer is taken to make in 100
// sentences. A confidence is the chance of an error given this; lowering a
// figure gives fewer alarms of that kind, and fewer finds.
var priors = map[mistake.Code]float64{
	mistake.StemT: 2, mistake.Participle: 2.5, mistake.PastSpelling: 0.2, mistake.SubjectVerb: 2.7,
	mistake.Determiner: 2.9, mistake.Adjective: 3.5, mistake.Relative: 0.9, mistake.WatDat: 0.09,
	mistake.AlsDan: 0.11, mistake.Possessive: 0.25, mistake.HunSubject: 0.05, mistake.NaNaar: 0.15, mistake.FinalN: 0.12,
}

type verdict struct {
	evidence konst.Evidence
	real     bool
}

// A trial is a sentence with at most one error put in.
type trial struct {
	words []*model.Word
	at    int // the error, or -1
	meant string
}

// Calibrate learns how to decide on each kind of suspect, from sentences that
// the network has not seen: as they stand, and with one error put in.
func (t *Trainer) Calibrate() {
	t.countPairs()
	clean := t.parseAll("ijken, ontleden", t.corpus.held)
	trials, put := t.trials(clean)
	p := konst.New(t.Model, t.lex)
	suspects := make([][]konst.Suspect, len(trials))
	t.each("ijken", len(trials), func(k int) { suspects[k] = p.ParseWords(trials[k].words, 1).Suspects })
	verdicts := map[mistake.Code][]verdict{}
	for k, tr := range trials {
		for _, s := range suspects[k] {
			real := s.Word == tr.at && (strings.EqualFold(s.Meant, tr.meant) || s.Code == mistake.HunSubject)
			if real || tr.at < 0 {
				verdicts[s.Code] = append(verdicts[s.Code], verdict{s.Evidence, real})
			}
		}
	}
	t.decide(verdicts, put, len(clean))
}

// trials returns the sentences and their faulty copies, and counts the errors of each kind.
func (t *Trainer) trials(clean []model.Example) (trials []trial, put map[mistake.Code]int) {
	const most, tries, audibleShare = 4000, 3, 0.1
	rng := t.random("calibrate")
	put = map[mistake.Code]int{}
	for _, x := range clean {
		trials = append(trials, trial{x.Words, -1, ""})
		for i, w := range x.Words {
			for range tries {
				written, slip := t.misspell(x, i, false, rng)
				if written == nil {
					continue
				}
				m, tag := mistake.Mistake{Slip: slip, Meant: w.Key}, t.Model.Tags[x.Targets[i].Tag]
				code := m.Code(tag)
				if m.Audible(tag) && rng.Float64() > audibleShare {
					break
				}
				if rng.Float64() < most/(tries*rates[code]*float64(len(clean))*density(code)) {
					put[code]++
					trials = append(trials, trial{slices.Replace(slices.Clone(x.Words), i, i+1, written), i, w.Form})
				}
				break
			}
		}
	}
	return trials, put
}

// density is roughly how many words of a sentence allow an error, for the kinds
// that are so common that a sample of them will do.
func density(code mistake.Code) float64 {
	switch code {
	case mistake.Determiner, mistake.SubjectVerb:
		return 1.5
	case mistake.Adjective:
		return 0.8
	}
	return 0.01
}

// decide fits weights for all kinds together, and from there for each kind.
func (t *Trainer) decide(verdicts map[mistake.Code][]verdict, put map[mistake.Code]int, sentences int) {
	codes := slices.Sorted(maps.Keys(verdicts))
	var all []verdict
	for _, code := range codes {
		all = append(all, verdicts[code]...)
	}
	shared := regress(all, make([]float32, len(konst.Evidence{})), 1)
	t.Model.Decision = map[string][]float32{}
	for _, code := range codes {
		if put[code] == 0 {
			continue
		}
		weights := regress(verdicts[code], shared, 10)
		weights[0] += float32(math.Log(priors[code] / 100 * float64(sentences) / float64(put[code])))
		t.Model.Decision[string(code)] = weights
		found, alarms := 0, 0
		for _, v := range verdicts[code] {
			if v.evidence.Odds(weights) > 0 {
				found, alarms = found+nn.Bit(v.real), alarms+nn.Bit(!v.real)
			}
		}
		t.logf("%-12s vindt %.1f%% van %d, met %.3f keer loos alarm op 100 zinnen", code,
			100*float64(found)/float64(put[code]), put[code], 100*float64(alarms)/float64(sentences))
	}
}

// regress fits a logistic model by coordinate descent, pulling each weight but
// the constant's towards its start.
func regress(verdicts []verdict, start []float32, pull float32) []float32 {
	weights, odds := slices.Clone(start), make([]float32, len(verdicts))
	for k := range verdicts {
		odds[k] = verdicts[k].evidence.Odds(weights)
	}
	for range 200 {
		for i := range weights {
			slope, curve := pull*(start[i]-weights[i]), pull
			if i == 0 {
				slope, curve = slope/20, curve/20
			}
			for k := range verdicts {
				v, chance := verdicts[k].evidence[i], sigmoid(odds[k])
				slope += v * (float32(nn.Bit(verdicts[k].real)) - chance)
				curve += v * v * chance * (1 - chance)
			}
			step := max(-0.5, min(0.5, slope/curve))
			weights[i] += step
			for k := range verdicts {
				odds[k] += step * verdicts[k].evidence[i]
			}
		}
	}
	return weights
}

// countPairs keeps the pairs of neighbours in which a word could be a mistake.
func (t *Trainer) countPairs() {
	seen := map[uint32]int{}
	for forms := range t.corpus.all {
		words := t.lookUp(forms)
		for i, w := range words[1:] {
			if len(w.Mistakes)+len(words[i].Mistakes) > 0 {
				seen[counts.Hash(words[i].Key, w.Key)]++
			}
		}
	}
	values := map[uint32]uint8{}
	for h, n := range seen {
		if n >= 2 {
			values[h] = uint8(min(255, 16*math.Log(float64(n))))
		}
	}
	t.Model.Pairs = counts.New(values)
}
