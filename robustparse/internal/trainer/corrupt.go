package trainer

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// rates holds how often a word that allows an error gets it. They are far above
// those of real writers, so that there is much to learn from; Calibrate undoes that.
var rates = map[mistake.Code]float64{
	mistake.StemT: 0.25, mistake.Participle: 0.25, mistake.PastSpelling: 0.15, mistake.SubjectVerb: 0.09,
	mistake.Determiner: 0.05, mistake.Adjective: 0.09, mistake.Relative: 0.15, mistake.WatDat: 0.08,
	mistake.AlsDan: 0.12, mistake.Possessive: 0.12, mistake.HunSubject: 0.05, mistake.NaNaar: 0.08, mistake.FinalN: 0.12,
}

// drilled multiplies the rates in a drill.
var drilled = map[mistake.Code]float64{
	mistake.SubjectVerb: 2.5, mistake.Determiner: 1.6, mistake.Adjective: 2, mistake.Relative: 2.5, mistake.PastSpelling: 2, mistake.AlsDan: 3,
	mistake.Possessive: 1.5, mistake.NaNaar: 2, mistake.FinalN: 2,
}

// rate returns how often a word with this tag is written so that m repairs it.
// It is zero where the result would be no error, or none that writers make.
func rate(m mistake.Mistake, tag lexicon.Tag) float64 {
	code := m.Code(tag)
	fits, share := true, 1.0
	switch code {
	case mistake.StemT:
		fits = tag.Has(lexicon.Finite)
	case mistake.SubjectVerb:
		fits = tag.Has(lexicon.Finite) && tag.Has(lexicon.Past) == (m.Slip == mistake.PastToPlural || m.Slip == mistake.PastToSingular)
		if m.Slip == mistake.ToThird || m.Slip == mistake.ToPlural {
			share = 0.6 // Several forms lead here.
		}
	case mistake.Participle:
		fits = tag.Any(lexicon.Finite|lexicon.PastParticiple) || tag.Class() == lexicon.Adjective
	case mistake.PastSpelling:
		fits = m.Slip == mistake.ToPast && tag.Has(lexicon.Past) || m.Slip == mistake.FromPast && !tag.Has(lexicon.Past) && tag.Class() != lexicon.Noun
	case mistake.Determiner:
		fits = tag.Has(lexicon.Determiner) && !tag.Has(lexicon.Nominal)
	case mistake.Adjective:
		fits = tag.Has(lexicon.Prenominal) && (tag.Class() == lexicon.Adjective || tag.Class() == lexicon.Verb)
	case mistake.Relative, mistake.WatDat:
		fits = tag.Has(lexicon.Relative)
	case mistake.AlsDan:
		fits = tag.Class() == lexicon.Conjunction || tag.Class() == lexicon.Preposition
	case mistake.Possessive:
		fits = tag.Class() == lexicon.Pronoun
	case mistake.HunSubject:
		fits = tag.Has(lexicon.Plural | lexicon.Personal)
	}
	if !fits || tag.Class() == lexicon.Special {
		return 0
	}
	return share * rates[code]
}

// misspell draws a real word that a writer might put at place i, and the slip
// that leads back; nil if the word is to stay.
func (t *Trainer) misspell(x model.Example, i int, drill bool, rng *rand.Rand) (*model.Word, mistake.Slip) {
	meant, tag := x.Words[i], t.Model.Tags[x.Targets[i].Tag]
	others := mistake.WrittenFor(meant.Key)
	if others == nil {
		for _, m := range meant.Mistakes {
			others = append(others, m.Meant)
		}
	}
	draw := rng.Float64()
	for _, other := range others {
		written := t.word(letters.InCaseOf(meant.Form, other))
		back := slices.IndexFunc(written.Mistakes, func(m mistake.Mistake) bool {
			return strings.EqualFold(m.Meant, meant.Form) || m.Slip == mistake.ToZij
		})
		if back < 0 {
			continue
		}
		m := written.Mistakes[back]
		chance := rate(m, tag)
		if drill {
			chance *= max(1, drilled[m.Code(tag)])
		}
		if draw -= chance; draw >= 0 {
			continue
		}
		label := t.Model.Labels[x.Targets[i].Label]
		if m.Code(tag) == mistake.AlsDan && label != "obcomp" || m.Slip == mistake.ToZij && label != "su" ||
			m.Code(tag) != mistake.PastSpelling && m.Code(tag) != mistake.WatDat && t.literal().Allows(t.tree(x), i, written) {
			break
		}
		return written, m.Slip
	}
	return nil, mistake.None
}

// corrupt returns a copy of a sentence with errors put in. The answers stay those of the sentence meant.
func (t *Trainer) corrupt(x model.Example, drill bool, rng *rand.Rand) model.Example {
	c, last := clone(x), -3
	for i := range x.Words {
		// Errors side by side are rare, and would teach the network to distrust a word's neighbours.
		if written, slip := t.misspell(x, i, drill, rng); written != nil && (i-last > 2 || rng.IntN(3) == 0) {
			c.Words[i], c.Targets[i].Slip, last = written, slip, i
		}
	}
	return c
}

// roughen gives a corrupted sentence typing errors, and sometimes takes away its capital or full stop.
func (t *Trainer) roughen(x *model.Example, rng *rand.Rand) {
	for i, w := range x.Words {
		if x.Targets[i].Slip != mistake.None || len(w.Form) < 4 || rng.Float64() > 0.01 {
			continue
		}
		letters := []rune(w.Form)
		if len(letters) < 4 {
			continue
		}
		at := 1 + rng.IntN(len(letters)-1)
		letters = slices.Replace(letters, at, at+rng.IntN(2), []rune("adeinorst")[rng.IntN(9):][:rng.IntN(2)]...)
		if typo := t.Model.Word(t.lex, string(letters)); !typo.Formed && !typo.Loose() && !w.Loose() {
			x.Words[i] = typo
		}
	}
	if last := len(x.Words) - 1; last > 0 && x.Words[last].Form == "." && rng.Float64() < 0.08 {
		x.Words, x.Targets = x.Words[:last], x.Targets[:last]
	}
	if rng.Float64() < 0.02 && !t.Model.Tags[x.Targets[0].Tag].Has(lexicon.Proper) {
		x.Words[0] = t.word(strings.ToLower(x.Words[0].Form))
	}
}
