package konst

import (
	"cmp"
	"math"
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// A Suspect is an error that the sentence may hold, weighed against the
// analysis that does without it.
type Suspect struct {
	Error
	Focus    string // the word that the repair is about: put in, taken out or moved
	Evidence Evidence
	Odds     float32 // log odds that the error is real

	repair
	rank    int   // among the repairs of the sentence
	meant   Word  // the focus in the mended tree
	settles uint8 // the other repairs, by rank, that this one makes needless
}

// runnerUp is the most that a suspect gets which is no error after all: just under an even chance.
const runnerUp = -0.2

// suspects weighs each repair that the network thinks of, and returns the likeliest first.
func (v version) suspects() []Suspect {
	repairs := v.repairs()
	if len(repairs) == 0 {
		return nil
	}
	surprise := v.surprise(v.Words)
	suspects := make([]Suspect, len(repairs))
	for k := range repairs {
		suspects[k] = v.weigh(repairs, k, surprise)
	}
	for k := range suspects {
		s := &suspects[k]
		s.Evidence.fromRivals(suspects, k)
		s.Odds = s.odds + s.choice - 1.5 // for a model that has not learnt to decide
		if weights := v.Model.Decision[string(s.Code)]; len(weights) > 0 {
			s.Odds = s.Evidence.Odds(weights)
		} else if len(v.Model.Decision) > 0 || s.Code == "" {
			s.Odds = nn.Impossible
		}
		if s.Evidence[allowed] > 0 && (s.Code == mistake.Adjective || s.Code == mistake.Determiner) {
			s.Odds = min(s.Odds, runnerUp) // Where both are good Dutch, neither is an error: een goed docent.
		}
	}
	return compete(suspects)
}

// compete lets the surest repair win: what it makes needless is no second error.
func compete(suspects []Suspect) (ranked []Suspect) {
	const plausible = -2
	// The decision tells that a word is wrong. Which word was meant is up to the network, and to what the error costs.
	ease := func(s *Suspect) float32 { return s.odds + s.choice + 3*logFactor(s.Code) }
	for a := range suspects {
		for b := range suspects {
			x, y := &suspects[a], &suspects[b]
			if x.oneForOne() && y.oneForOne() && x.place == y.place && ease(x) > ease(y) && x.Odds > plausible && x.Odds < y.Odds {
				x.Odds, y.Odds = y.Odds, x.Odds
			}
		}
	}
	surer := func(a, b Suspect) int { return cmp.Compare(b.Odds, a.Odds) }
	for _, s := range slices.SortedStableFunc(slices.Values(suspects), surer) {
		if slices.ContainsFunc(ranked, func(better Suspect) bool { return better.Odds > 0 && better.settles>>s.rank&1 == 1 }) {
			s.Odds = min(s.Odds, runnerUp)
		}
		if s.Odds > nn.Impossible {
			ranked = append(ranked, s)
		}
	}
	slices.SortStableFunc(ranked, surer)
	return ranked
}

// weigh parses the sentence with repair k made, and compares.
func (v version) weigh(repairs []repair, k int, surprise float32) Suspect {
	r := repairs[k]
	words := slices.Clone(v.words[:r.from])
	for _, form := range r.forms {
		words = append(words, v.Model.Word(v.Lexicon, form))
	}
	words = append(words, v.words[r.to:]...)
	defer v.arena.Release(v.arena.Mark())
	again := v.read(v.scratch, words)
	mended := again.version(again.analysis(again.search(v.Beam, margin)[0]))

	s := Suspect{Error: Error{Word: r.from, More: r.to - r.from - 1, Meant: r.text()}, repair: r, rank: k, meant: mended.Words[r.focus]}
	if s.Focus = s.meant.Form; r.slip == mistake.Delete {
		s.Focus = v.words[r.place].Form
	}
	s.Code = v.codeOf(r, mended)
	cause := mended.causeOf(s.Code, r)
	if s.Cause = cause; cause >= r.from+len(r.forms) {
		s.Cause -= r.growth()
	} else if cause >= r.from { // It is among the new words.
		if s.Cause = slices.Index(v.formsOf(r.from, r.to), mended.words[cause].Form); s.Cause >= 0 {
			s.Cause += r.from
		}
	}
	for j, other := range repairs {
		if j != k && v.settles(r, mended, other) {
			s.settles |= 1 << j
		}
	}
	s.Evidence.gather(r, cause, v, mended)
	s.Evidence[slotGain] = clamp(surprise-v.surprise(mended.Words), 6) / 2
	return s
}

// settles reports whether another repair cannot or need not be made once r is.
func (v version) settles(r repair, mended version, other repair) bool {
	at := other.place
	if other.from < r.to && r.from < other.to || at >= r.from && at < r.to {
		return true
	} else if at >= r.to {
		at += r.growth()
	}
	return v.Model.HasEdits() && mended.encoding.SlipOdds(at, other.slip) < min(0, other.odds-2)
}

// codeOf returns the kind of error that r repairs, or "" if the mended tree has no use for it.
func (v version) codeOf(r repair, mended version) mistake.Code {
	written, meant := v.words[r.place], mended.Words[r.focus]
	same := func(i int) bool { return v.isWord(i) && v.words[i].Key == written.Key }
	switch code := (mistake.Mistake{Slip: r.slip, Meant: meant.Form}).Code(meant.Tag); {
	case r.slip == mistake.Comma:
		return CommaBefore(mended.Words, r.focus)
	case code == mistake.SubjectVerb && r.place == v.active[0] && mended.links[r.place].cause == nil && r.slip != mistake.ToFirst && r.slip != mistake.ToThird:
		return "" // An infinitive can be a command too: kopen dus!
	case r.slip < mistake.FormSlips && written.Listed && written.Readings[0].Tag.Class() == lexicon.Noun && (mistake.Mistake{Slip: r.slip, Meant: meant.Form}).Audible(meant.Tag):
		return mistake.WrongWord // A noun for a participle is no slip of the rules: heeft geluk, heeft gelukt.
	case code == mistake.ExtraWord && (same(r.place-1) || same(r.place+1)):
		return mistake.DoubledWord
	case code == mistake.WrongWord && mistake.SoundsLike(written.Key, meant.Key):
		return mistake.Homophone
	default:
		return code
	}
}

// causeOf returns the word of a mended sentence that calls for the repair, or -1.
func (v version) causeOf(code mistake.Code, r repair) int {
	w := v.Words[r.focus]
	child := func(labels ...string) int {
		return slices.IndexFunc(v.Words, func(d Word) bool { return d.Head == r.focus && slices.Contains(labels, d.Label) })
	}
	switch code {
	case mistake.NounNumber:
		if det := child(detLabel); det >= 0 {
			return det
		} else if w.Label == subjectLabel {
			return w.Head
		}
	case mistake.MissingWord:
		if w.Tag.Class() == lexicon.Verb {
			return child(verbalLabel, predLabel)
		} else if w.Key == "te" {
			return child(bodyLabel)
		}
		return w.Head
	case mistake.VerbForm:
		return w.Head
	case mistake.WordOrder:
		if r.slip == mistake.VerbBack {
			return w.Head
		}
		return child(subjectLabel)
	}
	if l := v.links[r.focus]; l.cause != nil && r.slip < mistake.FormSlips {
		return l.cause.place
	}
	return -1
}

// Confidence returns the probability that the error is real.
func (s *Suspect) Confidence() float64 { return 1 / (1 + math.Exp(-float64(s.Odds))) }

// Tag returns the tag of the focus in the mended sentence.
func (s *Suspect) Tag() lexicon.Tag { return s.meant.Tag }

// Mended returns a sentence with the repair made.
func (s *Suspect) Mended(forms []string) []string {
	return slices.Concat(forms[:s.Word], s.forms, forms[s.Word+s.More+1:])
}
