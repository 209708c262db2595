package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func determinerRule() Rule {
	return Rule{
		ID: "determiner", Category: Agreement, Title: "De of het",
		Explanation: "Bij een de-woord en bij elk meervoud horen de, deze, die, onze, elke en welke. " +
			"Bij een het-woord horen het, dit, dat, ons, elk en welk. Een verkleinwoord is altijd een het-woord, " +
			"en bij een samenstelling beslist het laatste deel.",
		Wrong: []string{
			"[De→Het] paard staat in de wei.",
			"Hoeveel kost [dit→deze] tafel?",
			"Welkom in [onze→ons] dorp.",
			"Hij opende [het→de] ramen.",
			"Ze zoekt [de→het] fietsenhoksleuteltje.",
		},
		Right: []string{"Wij noemen dit distributed computing.", "De matras is zacht en het matras is nieuw.", "Ik vind het tijd voor koffie.", "De regel geldt alleen voor het landen.", "Hij zegt dat kinderen veel leren."},
		find:  findDeterminer,
	}
}

func findDeterminer(p *pass) {
	for _, s := range p.suspects(robustparse.CodeDeterminer) {
		abbreviation := letters.AllUpper(p.Form(s.Word)) && startsLower(p.Form(s.Word+1))
		if abbreviation || p.Is(s.Word, "het", "dit", "dat") && p.mayBeAction(s.Cause) {
			continue
		}
		if next := s.Word + 1; !p.inEnglishPhrase(next) || p.lex.Known(p.Lower(next)) { // An English term has no fixed gender.
			p.reportSuspect(s, explainGender).Fixes = p.otherDirection(s)
		}
	}
}

// mayBeAction reports whether a plural can be an infinitive that acts as a noun: bij het landen, het eisen van.
func (p *pass) mayBeAction(i int) bool {
	head := p.tag(p.word(i).Head)
	return p.canBe(p.Lower(i), lexicon.Verb, lexicon.Infinitive) && p.lex.Rank(p.Lower(i)) > 0 && !head.Has(lexicon.Finite|lexicon.Plural) &&
		(head.Class() == lexicon.Preposition || p.class(i+1) == lexicon.Preposition)
}

func relativeRule() Rule {
	return Rule{
		ID: "die-dat", Category: Agreement, Title: "Die of dat",
		Explanation: "Een bijzin verwijst met dat naar een het-woord, en met die naar een de-woord of een meervoud.",
		Wrong:       []string{"Het huis [die→dat] daar staat, is te koop.", "De brief [dat→die] je stuurde, is aangekomen."},
		Right:       []string{"De hoop dat het beter wordt, blijft.", "De eigenaar van het huis die ons rondleidde, was aardig."},
		find:        suspected(robustparse.CodeRelative, explainGender),
	}
}

// explainGender says what it is about the noun that calls for the word meant.
func explainGender(p *pass, s robustparse.Suspect) string {
	if s.Cause < 0 {
		return "Dit woord past niet bij het zelfstandig naamwoord; hier hoort " + quote(s.Meant) + "."
	}
	kind := " is een de-woord"
	if p.tag(s.Cause).Has(lexicon.Plural) {
		kind = " is meervoud"
	} else if !strings.HasSuffix(strings.ToLower(s.Meant), "e") {
		kind = " is een het-woord"
	}
	return quote(p.Form(s.Cause)) + kind + ", en daarbij hoort " + quote(s.Meant) + "."
}

func adjectiveRule() Rule {
	return Rule{
		ID: "adjective-e", Category: Agreement, Title: "Bijvoeglijk naamwoord met of zonder -e",
		Explanation: "Voor een zelfstandig naamwoord krijgt een bijvoeglijk naamwoord een -e: de warme jas, het warme bad. " +
			"Die -e valt weg bij een het-woord in het enkelvoud na een, geen of elk, of zonder lidwoord: een warm bad.",
		Wrong: []string{"Ik neem een [warme→warm] bad.", "Zij draagt een [rood→rode] jas.", "De [oud→oude] bomen worden gekapt."},
		Right: []string{"Hij was een groot schrijver.", "Zij is een goed docent.", "Het centraal station is dicht.", "Wij zoeken twee technisch tekenaars.", "Zij draagt een gouden ring.",
			"Wij bellen om gericht informatie te vragen."},
		find: findAdjective,
	}
}

func findAdjective(p *pass) {
	for _, s := range p.suspects(robustparse.CodeAdjective) {
		if p.IsMark(s.Word+1) && s.Confidence < 0.95 { // In a row of adjectives the noun is far off, and often mistaken.
			continue
		}
		if p.mayBeAdverb(s) && s.Confidence < 0.8 {
			continue
		}
		if small := strings.ToLower(s.Meant); p.hasLoneCapital(s.Word) && !p.lex.Known(s.Meant) && p.lex.Known(small) {
			s.Meant = small // The repair is to leave no second error.
		}
		p.reportSuspect(s, explainAdjective)
	}
}

// mayBeAdverb reports whether a word without its -e has nothing before it that opens a noun phrase: om gericht informatie te vragen.
func (p *pass) mayBeAdverb(s robustparse.Suspect) bool {
	before := s.Word - 1
	return s.Tag.Has(lexicon.WithE) && p.IsWord(before) && !p.opensNounPhrase(before) && p.class(before) != lexicon.Numeral &&
		(p.class(before) != lexicon.Preposition || p.Is(before, "om"))
}

func explainAdjective(p *pass, s robustparse.Suspect) string {
	noun := "het zelfstandig naamwoord"
	if s.Cause >= 0 {
		noun = quote(p.Form(s.Cause))
	}
	if len(s.Meant) >= len(p.Form(s.Word)) && strings.HasSuffix(strings.ToLower(s.Meant), "e") || s.Tag.Has(lexicon.WithE) {
		return "Voor " + noun + " krijgt dit woord een -e: " + quote(s.Meant) + "."
	}
	return "Omdat " + noun + " een het-woord is zonder het, dit of dat ervoor, valt de -e weg: " + quote(s.Meant) + "."
}
