package mistake

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

// The slips that any word may have. What was meant is worked out only once the
// network doubts a word.
const (
	NounToPlural Slip = FormSlips + iota
	NounToSingular
	ToPerfect    // heeft versturen
	ToInfinitive // moet gedaan
	Replace      // a neighbour by letters or sound was meant
	_            // free
	Delete
	Join        // to the next word
	Cut         // in two words
	VerbForward // gisteren ik ben
	VerbBack    // omdat ik ben moe
	Separate    // te opbellen
	Comma       // before this word, like those below
	FullStop
	firstInsert

	Used  = firstInsert + Slip(len(smallWords)) // the number of slips
	Slips = 80                                  // the room that a model has for them
)

// smallWords are the words that writers leave out. The model has an output for each, so new ones go at the end.
var smallWords = [...]string{
	"de", "het", "een", "te", "dat", "je", "ik", "we", "er", "is", "zijn", "wordt", "worden", "heeft",
	"van", "in", "op", "met", "voor", "aan", "om", "naar", "door", "bij",
}

// Insert returns the slip of leaving a word out, or None if it is no small word.
func Insert(word string) Slip {
	if at := slices.Index(smallWords[:], word); at >= 0 {
		return firstInsert + Slip(at)
	}
	return None
}

// Inserts returns the word that the slip leaves out, or "".
func (s Slip) Inserts() string {
	if at := int(s) - int(firstInsert); at >= 0 && at < len(smallWords) {
		return smallWords[at]
	}
	return ""
}

var (
	infinitive = lexicon.MustTag("WW(inf,vrij,zonder)")
	participle = lexicon.MustTag("WW(vd,vrij,zonder)")
)

// measures stay singular after any number: vier man, tien jaar.
var measures = wordset.Of(`jaar uur keer maal euro dollar frank gulden meter kilometer kilo gram liter ton procent man kwartier miljoen miljard`)

// OtherForms returns the forms that a slip of number or of the verb's form leads to.
func OtherForms(lex *lexicon.Lexicon, slip Slip, form string, readings []lexicon.Reading) (forms []string) {
	for _, r := range readings {
		var found []string
		switch noun := r.Tag.Class() == lexicon.Noun && !measures[r.Lemma] && !r.Tag.Any(lexicon.Proper|lexicon.Genitive|lexicon.Dative); {
		case slip == ToPerfect && r.Tag == infinitive:
			found = lex.Inflect(r.Lemma, participle)
		case slip == ToInfinitive && r.Tag == participle:
			found = lex.Inflect(r.Lemma, infinitive)
		case noun && (slip == NounToPlural && r.Tag.Has(lexicon.Singular) || slip == NounToSingular && r.Tag.Has(lexicon.Plural)):
			for _, other := range lex.Forms(r.Lemma, lexicon.Noun) {
				const kept = lexicon.Diminutive | lexicon.Genitive | lexicon.Dative
				if differs := other.Tag.Features() ^ r.Tag.Features(); differs&lexicon.Plural != 0 && differs&kept == 0 {
					found = append(found, other.Text)
				}
			}
		}
		for _, other := range found {
			if other != form && !strings.Contains(other, " ") && !slices.Contains(forms, other) {
				forms = append(forms, other)
			}
		}
	}
	return forms
}
