package substitute

import (
	"strings"
	"sync"

	"github.com/meelezer/meelezer/check/internal/lists"
	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A sort tells whether token i is a certain sort of word, for the entry that was found at token at.
type sort func(s *parsed.Sentence, at, i int) bool

func tagged(class lexicon.Class, f lexicon.Features) sort {
	return func(s *parsed.Sentence, _, i int) bool { return s.Class(i) == class && s.Tag(i).Has(f) }
}

// sorts holds what a list can write between angle brackets.
var sorts = map[string]sort{
	"<naamwoord>":    tagged(lexicon.Noun, 0),
	"<meervoud>":     tagged(lexicon.Noun, lexicon.Plural),
	"<bijvoeglijk>":  tagged(lexicon.Adjective, 0),
	"<vergrotend>":   tagged(lexicon.Adjective, lexicon.Comparative),
	"<overtreffend>": tagged(lexicon.Adjective, lexicon.Superlative),
	"<persoonsvorm>": tagged(lexicon.Verb, lexicon.Finite),
	"<deelwoord>":    tagged(lexicon.Verb, lexicon.PastParticiple|lexicon.Free),
	"<voorzetsel>":   tagged(lexicon.Preposition, 0),
	"<getal>":        tagged(lexicon.Numeral, 0),
	"<lidwoord>": func(s *parsed.Sentence, _, i int) bool {
		return s.Class(i) == lexicon.Article || s.Tag(i).Has(lexicon.Determiner|lexicon.Prenominal)
	},
	"<werkwoord>": func(s *parsed.Sentence, _, i int) bool { return s.IsVerb(i) },
	// A word before the verb that may be its object, wherever the parser put it.
	"<vraagwoord>": func(s *parsed.Sentence, verb, _ int) bool {
		return s.Find(func(i int) bool {
			return i < verb && s.Tag(i).Any(lexicon.Relative|lexicon.Interrogative) && !s.Tag(i).Has(lexicon.Adverbial)
		}) >= 0
	},
	"<begin>": func(s *parsed.Sentence, _, i int) bool { return i < s.Start },
	"<einde>": func(s *parsed.Sentence, _, i int) bool { return s.EndsPhrase(i) },
	"<zich>":  (*parsed.Sentence).IsReflexive,
	"<partikel>": func(s *parsed.Sentence, _, i int) bool {
		return s.HasRole(i, robustparse.Particle) || s.Tag(i).Has(lexicon.Postnominal) && s.Class(i) == lexicon.Preposition
	},
	// The first word of a subject.
	"<onderwerp>": func(s *parsed.Sentence, _, i int) bool {
		starts := s.Class(i) == lexicon.Article || s.Tag(i).Has(lexicon.Possessive)
		return s.Is(i, "ik", "jij", "hij", "zij", "wij", "we", "men", "ie") || s.HasRole(i, robustparse.Subject) && s.Class(i) == lexicon.Pronoun ||
			starts && s.HasRole(s.Head(i), robustparse.Subject)
	},
	"<voorwerp>": func(s *parsed.Sentence, verb, i int) bool {
		return i == s.Object(verb) && s.Class(i) != lexicon.Adjective
	},
	"<maat>": func(s *parsed.Sentence, verb, i int) bool {
		return s.Head(i) == verb && s.HasRole(i, robustparse.MeasureComplement) && s.Class(i) != lexicon.Adjective
	},
	// An object that the subject, a person, can put somewhere.
	"<ding>": func(s *parsed.Sentence, verb, i int) bool {
		doer := s.Doer(verb)
		isPerson := s.Is(doer, "ik", "jij", "je", "u", "hij", "zij", "ze", "wij", "we", "jullie") || doer < verb && s.Lex.IsPerson(s.Lemma(doer)) || doer < 0 && verb == s.Start
		return i == s.Object(verb) && isPerson && !isMeasure(s, i) && (s.Class(i) == lexicon.Noun || s.Is(i, "het", "hem", "ze"))
	},
	"<persoon>": func(s *parsed.Sentence, verb, i int) bool { // as the object
		return i == s.Object(verb) && (s.Is(i, "mij", "me", "jou", "hem", "haar", "ons", "hen", "elkaar", "niemand", "iemand") ||
			s.Class(i) == lexicon.Noun && s.Lex.IsPerson(s.Lemma(i)))
	},
	// A participle or infinitive that depends on the verb, or a clause that does.
	"<aanvulling>": func(s *parsed.Sentence, verb, i int) bool {
		return s.Head(i) == verb && s.HasRole(i, robustparse.VerbalComplement)
	},
	// A later word in the sentence may be an infinitive, whatever the parser made of it.
	"<meer>": func(s *parsed.Sentence, verb, _ int) bool {
		return s.Find(func(i int) bool {
			mayBe := s.CanBe(i, lexicon.Verb, lexicon.Infinitive) || strings.HasSuffix(s.Lower(i), "en") && !s.Lex.Known(s.Lower(i))
			return i != verb && (i > verb || i == verb-1) && mayBe && s.Child(i, robustparse.Determiner) < 0 && !s.Tag(i).Has(lexicon.Possessive)
		}) >= 0
	},
	"<infinitief>": func(s *parsed.Sentence, verb, i int) bool {
		return s.Auxiliary(i) == verb && s.Tag(i).Has(lexicon.Infinitive) && !s.Is(i-1, "te")
	},
	// The "te" of an infinitive that depends on the verb.
	"<te>": func(s *parsed.Sentence, verb, i int) bool { return s.Is(i, "te") && s.Auxiliary(i+1) == verb },
	// The verb has no subject and no "te", or is a participle with worden or zijn.
	"<onpersoonlijk>": func(s *parsed.Sentence, verb, _ int) bool {
		return s.Doer(verb) < 0 && !s.Is(verb-1, "te") || s.Tag(verb).Has(lexicon.PastParticiple) && s.Lemma(s.Auxiliary(verb)) != "hebben"
	},
	// The entry's word opens a subordinate clause.
	"<bijzin>": func(s *parsed.Sentence, at, _ int) bool {
		return s.Tag(at).Has(lexicon.Subordinating) || s.Child(at, robustparse.Body) >= 0
	},
}

// isMeasure reports whether noun i tells how long or how far: een uur, de hele dag.
func isMeasure(s *parsed.Sentence, i int) bool {
	return measures()["tijd"][s.Lemma(i)] || measures()["tijd"][s.Lemma(i+1)] || s.Class(s.Child(i, robustparse.Determiner)) == lexicon.Numeral
}

var measures = sync.OnceValue(func() map[string]map[string]bool { return lists.Words("bepalingen") })
