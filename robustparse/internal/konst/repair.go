package konst

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// A repair puts other words in place of those from up to to.
type repair struct {
	slip     mistake.Slip
	place    int // the word that the network doubts
	from, to int
	forms    []string
	focus    int     // the place after the repair of the word that it is about
	odds     float32 // the network's log odds of the slip
	choice   float32 // the log probability of these words, given the slip
}

func (r repair) oneForOne() bool { return r.to-r.from == 1 && len(r.forms) == 1 }

// growth returns how many words longer the sentence gets.
func (r repair) growth() int { return len(r.forms) - (r.to - r.from) }

// text returns the new words as they are written.
func (r repair) text() string {
	return strings.NewReplacer(" ,", ",", " .", ".").Replace(strings.Join(r.forms, " "))
}

const (
	minOdds     = -1.25 // under this a slip next to never turns out real
	maxSuspects = 8     // each costs a parse
)

// repairs returns those that are worth a parse, likeliest first.
func (v version) repairs() (repairs []repair) {
	if len(v.active) == 0 {
		return nil
	}
	for i, w := range v.words {
		top := v.encoding.TopOdds(i, w)
		if v.Model.HasEdits() && v.looksJoined(i) && v.encoding.SlipOdds(i, mistake.Join) <= max(minOdds, top-4) {
			repairs = append(repairs, v.join(i)...)
		}
		if top <= minOdds {
			continue
		}
		floor := max(minOdds, top-4)
		for _, m := range w.Mistakes {
			if odds := v.encoding.SlipOdds(i, m.Slip); odds > floor {
				repairs = append(repairs, v.swap(i, m.Slip, m.Meant))
			}
		}
		for slip := mistake.FormSlips; slip < mistake.Used && v.Model.HasEdits(); slip++ {
			if v.encoding.SlipOdds(i, slip) > floor {
				repairs = append(repairs, v.repairsOf(i, slip)...)
			}
		}
	}
	repairs = slices.DeleteFunc(repairs, func(r repair) bool {
		return r.odds+r.choice <= minOdds && r.slip != mistake.Join || slices.Contains(v.formsOf(r.from, r.to), StandIn)
	})
	slices.SortStableFunc(repairs, func(a, b repair) int { return cmp.Compare(b.odds+b.choice, a.odds+a.choice) })
	return repairs[:min(len(repairs), maxSuspects)]
}

// StandIn is parsed in place of a token that is no word but fills a noun's place. No repair touches it.
const StandIn = "XYZ"

func (v version) formsOf(from, to int) []string {
	forms := make([]string, 0, to-from+1)
	for _, w := range v.words[from:to] {
		forms = append(forms, w.Form)
	}
	return forms
}

func (v version) splice(i int, slip mistake.Slip, from, to, focus int, forms ...string) repair {
	return repair{slip: slip, place: i, from: from, to: to, forms: forms, focus: focus, odds: v.encoding.SlipOdds(i, slip)}
}

// swap puts another word in place of word i, with its capitals.
func (v version) swap(i int, slip mistake.Slip, meant string) repair {
	return v.splice(i, slip, i, i+1, i, letters.InCaseOf(v.words[i].Form, meant))
}

// isWord reports whether there is a word i that is no punctuation.
func (v version) isWord(i int) bool { return i >= 0 && i < len(v.words) && !v.words[i].Loose() }

// repairsOf works out what a general slip at word i comes down to.
func (v version) repairsOf(i int, slip mistake.Slip) []repair {
	w := v.words[i]
	one := func(from, to, focus int, forms ...string) []repair {
		return []repair{v.splice(i, slip, from, to, focus, forms...)}
	}
	switch small := slip.Inserts(); {
	case small != "" && v.isWord(i) && i > v.active[0]:
		return one(i, i+1, i, small, w.Form)
	case small != "" && v.isWord(i-1):
		return one(i-1, i, i, v.words[i-1].Form, small)
	case !v.isWord(i) || small != "":
	case slip == mistake.Comma && v.isWord(i-1):
		return one(i-1, i, i+1, v.words[i-1].Form, ",")
	case slip == mistake.FullStop && v.isWord(i-1):
		return one(i-1, i+1, i+1, v.words[i-1].Form, ".", letters.Capitalize(w.Form))
	case slip == mistake.Delete && v.isWord(i-1):
		return one(i-1, i+1, i-1, v.words[i-1].Form)
	case slip == mistake.Delete && v.isWord(i+1) && i > v.active[0]:
		return one(i, i+2, i, v.words[i+1].Form)
	case slip == mistake.Join:
		return v.join(i)
	case v.named(i) || !w.Formed:
	case slip == mistake.Cut:
		return v.cut(i)
	case slip == mistake.Replace:
		return v.choose(i)
	case slip == mistake.VerbForward || slip == mistake.VerbBack || slip == mistake.Separate:
		return v.reorder(i, slip)
	default:
		if forms := mistake.OtherForms(v.Lexicon, slip, strings.ToLower(w.Form), w.Readings); len(forms) > 0 {
			commonest := slices.MaxFunc(forms, func(a, b string) int { return cmp.Compare(v.Lexicon.Frequency(a), v.Lexicon.Frequency(b)) })
			return []repair{v.swap(i, slip, commonest)}
		}
	}
	return nil
}

// choose lets the gap pick among the neighbours of word i.
func (v version) choose(i int) (repairs []repair) {
	const most = 3
	w, ease := v.words[i], map[string]float32{}
	mistake.Typos(w.Key, func(t mistake.Typo) {
		if v.Model.Vocabulary.Rank(t.Other) >= 0 && len(t.Other) > 1 && v.Lexicon.Known(t.Other) {
			ease[t.Other] = max(ease[t.Other], t.Back)
		}
	})
	for _, m := range w.Mistakes { // These have slips of their own.
		delete(ease, m.Meant)
	}
	if delete(ease, w.Key); len(ease) == 0 {
		return nil
	}
	gap := v.encoding.Gap(i)
	for other, e := range ease {
		r := v.swap(i, mistake.Replace, other)
		r.choice = gap.Fit(other) + v.tagFit(i, other) + float32(math.Log(float64(e)*float64(v.Lexicon.Frequency(other)+1)))
		repairs = append(repairs, r)
	}
	slices.SortFunc(repairs, func(a, b repair) int {
		return cmp.Or(cmp.Compare(b.choice, a.choice), cmp.Compare(a.forms[0], b.forms[0]))
	})
	choices := make([]float32, len(repairs))
	for k, r := range repairs {
		choices[k] = r.choice
	}
	nn.LogSoftmax(choices)
	for k := range repairs {
		repairs[k].choice = choices[k]
	}
	return slices.DeleteFunc(repairs[:min(len(repairs), most)], func(r repair) bool { return r.choice < choices[0]-4 })
}

// tagFit returns the log probability that the word meant at place i has a tag of this form.
func (v version) tagFit(i int, form string) float32 {
	var room [16]lexicon.Reading
	best := float32(-8)
	for _, r := range v.Lexicon.AppendReadings(room[:0], form) {
		if t := v.Model.TagIndex(r.Tag); t >= 0 {
			best = max(best, v.encoding.TagScores(i)[t])
		}
	}
	return best
}

// reorder moves verb i to its place in the clause.
func (v version) reorder(i int, slip mistake.Slip) []repair {
	w := v.Words[i]
	switch {
	case slip == mistake.Separate && i > 0 && v.words[i-1].Key == "te":
		if particle, verb := v.Lexicon.Separable(w.Key); particle != "" {
			return []repair{v.splice(i, slip, i-1, i+1, i+1, letters.InCaseOf(v.words[i-1].Form, particle), "te", verb)}
		}
	case !w.Tag.Has(lexicon.Finite):
	case slip == mistake.VerbForward:
		from := i
		for v.isWord(from-1) && v.isPart(from-1, i, subjectLabel) {
			from--
		}
		if from < i && from > v.active[0] {
			return []repair{v.splice(i, slip, from, i+1, from, append([]string{w.Form}, v.formsOf(from, i)...)...)}
		}
	case slip == mistake.VerbBack:
		to := i + 1
		for v.isWord(to) && v.isPart(to, i, "") && !v.endsMiddleField(to) {
			to++
		}
		if to > i+1 {
			return []repair{v.splice(i, slip, i, to, to-1, append(v.formsOf(i+1, to), w.Form)...)}
		}
	}
	return nil
}

// isPart reports whether word i lies under head, in a part that has the label unless that is empty.
func (v version) isPart(i, head int, label string) bool {
	for ; i >= 0; i = v.Words[i].Head {
		if v.Words[i].Head == head {
			return label == "" || v.Words[i].Label == label
		}
	}
	return false
}

// endsMiddleField reports whether the verbs of a clause start at word i, or a clause that follows them.
func (v version) endsMiddleField(i int) bool {
	w := v.Words[i]
	opens := slices.ContainsFunc(v.Words[i+1:], func(d Word) bool { return d.Head == i && d.Label == bodyLabel })
	return opens || w.Tag.Class() == lexicon.Verb && w.Tag.Any(lexicon.Free|lexicon.Finite)
}
