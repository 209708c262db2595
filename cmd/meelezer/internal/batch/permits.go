package batch

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// A permit says when a rule may change a text unseen.
type permit struct {
	confidence float64                  // the least
	unless     func(neighbourhood) bool // where the rule is sure and yet may be wrong; may be nil
}

// permits holds the rules that --fix applies, set so that 99 in 100 of its edits
// are right; docs/command-line.md has the method. A rule that is not here is
// never applied, so a new one waits until it has been measured.
var permits = map[string]permit{
	"stem-t":         {0.95, mayBeImperative},
	"participle":     {0.995, repairIsUnheardOf},
	"past-tense":     {0.95, repairIsUnheardOf},
	"adjective-e":    {0.98, nil},
	"accent":         {0.9, nil},
	"run-on":         {0.9, mayBeOneWord},
	"split-compound": {0.97, mayBePhrase},
	"date-capital":   {0.9, mayBeInTitle},
	"doubled-word":   {0.95, mayBeOtherWord},
	"doubled-mark":   {0.9, nil},
}

// mayBeImperative holds at the start of a clause: "Als het regent, houd de deur dicht."
func mayBeImperative(n neighbourhood) bool {
	return n.before == "" || slices.Contains([]string{"en", "of", "maar", "dus"}, n.before) ||
		strings.ContainsAny(n.before, ",:;") || strings.ContainsAny(n.words[0], `("“‘„`)
}

// repairIsUnheardOf holds for the form of a far-fetched verb: "verlood" for "verloot".
func repairIsUnheardOf(n neighbourhood) bool {
	return lexicon.Default().Frequency(strings.ToLower(n.repair)) == 0
}

// mayBeOneWord holds for "een teveel aan regels", and if the last part is a verb or an
// English word, since those make new words freely: "goedkomen". "De" also ends a participle.
func mayBeOneWord(n neighbourhood) bool {
	last := n.repair[strings.LastIndexByte(n.repair, ' ')+1:]
	return n.after == "aan" || last == "de" || strings.HasSuffix(last, "en") && canBe(last, lexicon.Verb) || len(last) > 4 && lexicon.Default().Flags(last)&lexicon.English != 0
}

// mayBePhrase holds if the first part can stand alone: "licht gevoelig", "naar voor werpen".
// So can the last of three, and a noun after a preposition: "op school boeken lezen".
func mayBePhrase(n neighbourhood) bool {
	return len(n.words) > 2 || canBe(n.words[0], lexicon.Adjective, lexicon.Preposition, lexicon.Adverb) || canBe(n.before, lexicon.Preposition)
}

// mayBeInTitle holds after an article: "de September 2025 Edition".
func mayBeInTitle(n neighbourhood) bool { return isArticle(n.before) }

// mayBeOtherWord holds if one of two articles may be a slip for "die", "en" or
// "één": "fouten de de lezer storen". And a preposition may belong to the verb: "om om te gaan".
func mayBeOtherWord(n neighbourhood) bool {
	return strings.EqualFold(n.words[0], "een") || !strings.EqualFold(n.words[0], "te") && canBe(n.words[0], lexicon.Preposition) ||
		isArticle(n.words[0]) && n.before != "" && !canBe(n.before, lexicon.Preposition, lexicon.Conjunction, lexicon.Verb)
}

func isArticle(word string) bool {
	return slices.Contains([]string{"de", "het", "een"}, strings.ToLower(word))
}

// canBe reports whether a word has a reading in one of the classes.
func canBe(word string, classes ...lexicon.Class) bool {
	return slices.ContainsFunc(lexicon.Default().AppendReadings(nil, strings.ToLower(word)), func(r lexicon.Reading) bool {
		return slices.Contains(classes, r.Tag.Class())
	})
}
