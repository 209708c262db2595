package main

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/lexicon"
)

var ruledGenders = map[string]lexicon.Features{"de": lexicon.Common, "het": lexicon.Neuter, "either": lexicon.Gender, "homonym": lexicon.Gender}

// gender weighs the evidence for a noun's article: the table, the corpora, the
// head of a compound, and the lemmatiser. Where they conflict it allows both,
// since a false alarm is worse than a miss.
func (b *builder) gender(word, ruling string) (gender lexicon.Features, either bool) {
	if ruling != "" {
		return ruledGenders[ruling], ruling == "either"
	}
	var suggested, first lexicon.Features
	for _, r := range b.suggested[word] {
		if singularNoun(r.Tag) {
			if suggested |= r.Tag.Features() & lexicon.Gender; first == 0 {
				first = suggested
			}
		}
	}
	_, last := b.head(word)
	head := b.nouns[last]
	used, firm := b.usedGender(word)
	switch {
	case letters.StartsUpper(word) && head == nil && !letters.StartsUpper(word[1:]) && !strings.Contains(word, "-") && used != lexicon.Neuter:
		return lexicon.Common, false // an inhabitant
	case head != nil && head.either && !firm:
		return lexicon.Gender, true
	case firm && (used != lexicon.Gender || head == nil || head.gender == lexicon.Gender):
		return used, used == lexicon.Gender && (head == nil || head.either)
	case head != nil && head.gender != lexicon.Gender:
		if head.gender == used || used == 0 && suggested&head.gender != 0 || len(last) > 4 && (!firm || used == lexicon.Gender) || suggested == 0 {
			return head.gender, false
		}
		if used == 0 && len(last) > 3 || used == lexicon.Gender {
			return head.gender, false
		}
		return lexicon.Gender, false
	case head != nil && (used == 0 || used != first):
		return lexicon.Gender, false
	case bySuffix(word) != 0:
		return bySuffix(word), false
	case used != 0 && (used == first || suggested == 0):
		return used, false
	case used == 0 && suggested != 0:
		return suggested, false
	}
	return lexicon.Gender, false
}

// bySuffix returns the gender that a derivational suffix fixes, or 0.
func bySuffix(word string) lexicon.Features {
	switch {
	case morph.Syllables(word) < 3:
	case morph.EndsIn(word, "heid", "teit", "atie", "erij", "ering", "logie"):
		return lexicon.Common
	case morph.EndsIn(word, "isme", "ium"):
		return lexicon.Neuter
	}
	return 0
}

// usedGender returns the gender that the corpora show, and whether they show it
// often enough to overrule other evidence.
func (b *builder) usedGender(word string) (gender lexicon.Features, firm bool) {
	after := b.articles[word]
	// An article may belong to another word with this spelling: de boeken, het vissen, de oude.
	if b.has(word, func(t lexicon.Tag) bool { return t.Any(lexicon.Plural | lexicon.Prenominal) }) {
		after = [2]int{}
	}
	tagged := [2]int{b.tagged[word][b.slotTags[morph.SingularDe][0]], b.tagged[word][b.slotTags[morph.SingularHet][0]]}
	// Text is firsthand. Tags come partly from a tagger, which says de when in doubt.
	de, het := 4*after[0]+tagged[0], 4*after[1]+2*tagged[1]
	switch least, all := min(de, het), de+het; {
	case all == 0:
		return 0, false
	case min(after[0], after[1]) >= 2 && min(tagged[0], tagged[1]) >= 2 && 8*least >= all, least >= 12 && 4*least >= all:
		return lexicon.Gender, true
	case 4*least >= all:
		return 0, false
	case de > het:
		gender = lexicon.Common
	default:
		gender = lexicon.Neuter
	}
	return gender, max(after[0], after[1]) >= 3 || max(de, het) >= 15
}

var sexes = map[string]uint32{"male": lexfile.Male, "female": lexfile.Female, "either": lexfile.Male | lexfile.Female}

// How the definitions of words for people begin.
var personDefinitions = []struct{ start, sex string }{
	{"vrouw ", "female"}, {"vrouwelijke ", "female"}, {"meisje ", "female"}, {"man ", "male"}, {"mannelijke persoon", "male"},
	{"iemand", "either"}, {"persoon", "either"}, {"inwoner", "either"}, {"aanhanger", "either"}, {"beoefenaar", "either"},
	{"lid van", "either"}, {"degene", "either"}, {"bewoner", "either"}, {"hij die", "either"},
}

// addPersons marks the nouns and first names that denote people.
func (b *builder) addPersons() {
	sex := map[string]uint32{}
	for _, row := range table("persons.txt") {
		for _, word := range row[1:] {
			sex[word] = sexes[row[0]]
		}
	}
	for _, word := range b.words {
		_, head := b.head(word)
		if sex[word] == 0 && strings.HasSuffix(head, "je") {
			sex[word] = sex[head] // buurmeisje
		}
		if b.nouns[word] != nil && sex[word] == 0 {
			if sex[word] = b.sexByMeaning(word); sex[head] != 0 && (b.meanings[word] == "" || sex[word] != 0) {
				sex[word] = sex[head]
			}
		}
	}
	for form, r := range b.records {
		if r.Flags |= sex[form]; sex[form] == 0 && r.Flags&lexfile.FirstName != 0 {
			r.Flags |= sexes["either"]
		}
	}
}

func (b *builder) sexByMeaning(word string) uint32 {
	before, ster := strings.CutSuffix(word, "ster")
	if ster && len(before) > 3 && (b.has(before, is(lexicon.Verb, lexicon.Present)) || b.nouns[before] != nil && morph.EndsIn(before, "aar", "ier")) && b.cuts[word] != len(before) {
		return lexfile.Female // schrijfster
	}
	meaning := b.meanings[word]
	for _, article := range []string{"een ", "de ", "het "} {
		meaning = strings.TrimPrefix(meaning, article)
	}
	for _, d := range personDefinitions {
		if strings.HasPrefix(meaning, d.start) {
			return sexes[d.sex]
		}
	}
	switch {
	case morph.Syllables(word) > 2 && morph.EndsIn(word, "iste", "trice", "eres", "ares"), morph.EndsIn(word, "loge", "grafe") && b.nouns[first(morph.Stems(word+"n"))] != nil:
		return lexfile.Female
	case morph.Syllables(word) > 2 && morph.EndsIn(word, "ist", "oloog", "icus", "kundige") && b.cuts[word] == 0, letters.StartsUpper(word) && b.cuts[word] == 0 && b.nouns[word].plurals != nil && morph.EndsIn(word, "er", "aar", "aan", "ees"):
		return sexes["either"]
	}
	return 0
}

func first(candidates []string) string {
	if len(candidates) == 0 {
		return ""
	}
	return candidates[0]
}
