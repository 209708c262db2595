package trainer

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// A trial is a sentence with at most one error.
type trial struct {
	words []*model.Word
	meant []string     // nil if it is taken to be right
	code  mistake.Code // of the error that was put in; empty for a writer's own
	skip  []int        // words that may have an error of the text's own
}

// A verdict is a suspect of which it is known whether it is real.
type verdict struct {
	Evidence konst.Evidence
	Real     bool
}

// A record holds what the parser made of a set of trials.
type record struct {
	Verdicts  map[mistake.Code][]verdict
	Put       map[mistake.Code]int
	Sentences int // those that were taken to be right
}

// calibrate learns how to decide on each kind of suspect, from sentences that the
// network has not seen: as they stand, with one error put in, and as writers corrected them.
func (t *Trainer) calibrate() error {
	t.countPairs()
	made, real, err := t.records()
	if made.Sentences > 0 {
		t.decide(made, real)
	} else if t.Base != nil { // The text is too short to keep any back.
		t.Model.Decision = t.Base.Decision
	}
	return err
}

// records tries the parser on errors that are put in, and on real ones.
func (t *Trainer) records() (made, real record, err error) {
	t.Model.Decision = nil
	var clean, corrected []trial
	var held []model.Example
	for _, s := range t.corpus.sources {
		examples, err := t.examples("ijken-"+s.name, t.Model, s.held)
		if err != nil {
			return made, real, err
		}
		for _, x := range examples {
			clean = append(clean, trial{words: x.Words, skip: t.ownErrors(x, s.unedited)})
		}
		held = append(held, examples...)
	}
	t.stock = t.gather(held)
	for _, c := range t.corrections {
		corrected = append(corrected, trial{words: t.lookUp(c.before), meant: c.after})
	}
	both, err := once(t, t.named(fmt.Sprint("ijken-", counts.Hash(t.fingerprint(t.Model), t.Corrections))), func() [2]record {
		return [2]record{t.try("ijken", append(clean, t.trials(held)...)), t.try("ijken op verbeteringen", corrected)}
	})
	return both[0], both[1], err
}

// ownErrors returns the words at which a sentence that is taken to be right may well be wrong.
func (t *Trainer) ownErrors(x model.Example, unedited bool) (places []int) {
	c := t.corruption(x, false, nil)
	for i, s := range c.slots {
		if s.Unsure == mistake.Comma {
			places = append(places, i-1)
		} else if unedited && c.mayBeSplit(i) {
			places = append(places, i)
		}
	}
	return places
}

// trials puts errors of each kind into copies of the sentences.
func (t *Trainer) trials(held []model.Example) (trials []trial) {
	const most, tries = 1500, 60_000
	for _, code := range slices.Sorted(maps.Keys(rates)) {
		rng, put := t.random("trials "+string(code)), 0
		for try := 0; try < min(tries, 4*len(held)) && put < most; try++ {
			x := pick(held, rng)
			if other := pick(held, rng); code == mistake.RunTogether && t.isStatement(x) && t.isStatement(other) {
				d := t.draft(x)
				d.follow(other)
				x = d.example()
			}
			c := t.corruption(x, false, rng)
			if c.only = code; x.Trust > clashTrust {
				c.putErrors(1)
			}
			if c.put != nil {
				put++
				trials = append(trials, trial{words: c.example().Words, meant: keysOf(x.Words), code: code})
			}
		}
	}
	return trials
}

func keysOf(words []*model.Word) []string {
	keys := make([]string, len(words))
	for i, w := range words {
		keys[i] = w.Key
	}
	return keys
}

// try parses the trials, and sorts the suspects into real and false.
func (t *Trainer) try(step string, trials []trial) record {
	r := record{Verdicts: map[mistake.Code][]verdict{}, Put: map[mistake.Code]int{}}
	p, suspects := konst.New(t.Model, t.lex), make([][]konst.Suspect, len(trials))
	t.each(step, len(trials), func(k int) { suspects[k] = p.ParseWords(trials[k].words, 1).Suspects })
	// Whether a compound gets a hyphen, and zij or ze, is not the decision's concern.
	loosely := strings.NewReplacer("-", "", " zij ", " ze ")
	text := func(forms []string) string { return loosely.Replace(model.Key(" " + strings.Join(forms, " ") + " ")) }
	for k, tr := range trials {
		if tr.meant == nil {
			r.Sentences++
		}
		r.Put[tr.code]++
		for _, s := range suspects[k] {
			mended := s.Mended(keysOf(tr.words))
			real := tr.meant != nil && text(mended) == text(tr.meant)
			// A second way to repair an error is not false, but the wrong word in the right place is.
			wrongChoice := tr.code == s.Code && s.Code == mistake.WrongWord && tr.meant[s.Word] != tr.words[s.Word].Key
			if real || wrongChoice || tr.meant == nil && (len(mended) == len(tr.words) || !slices.Contains(tr.skip, s.Word)) {
				r.Verdicts[s.Code] = append(r.Verdicts[s.Code], verdict{s.Evidence, real})
			}
		}
	}
	return r
}

// countPairs keeps how often two words stand side by side, how often they are the ends of one
// compound, and how often edited text has a noun beside any other.
func (t *Trainer) countPairs() {
	seen := map[uint32]int{}
	for forms := range t.corpus.weighted {
		words := t.lookUp(forms)
		for i, w := range words {
			if i > 0 {
				seen[counts.Hash(words[i-1].Key, w.Key)]++
			}
			if parts := t.partsOf(w); len(parts) > 1 && (!w.Listed || strings.Contains(w.Form, "-")) {
				seen[counts.Hash(model.Key(parts[0]), model.Key(parts[len(parts)-1]), "")]++
			}
		}
	}
	isNoun := func(form string) bool {
		w := t.word(form)
		return w.Listed && isSmall(form) && w.Readings[0].Tag.Class() == lexicon.Noun
	}
	for _, s := range t.corpus.sources {
		for _, forms := range s.sentences {
			for i := 1; i < len(forms) && !s.unedited; i++ {
				if isNoun(forms[i]) && isNoun(forms[i-1]) {
					seen[counts.Hash(forms[i-1], konst.AnyNoun)]++
					seen[counts.Hash(konst.AnyNoun, forms[i])]++
				}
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
