package check

import (
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/check/internal/idiom"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func splitCompoundRule() Rule {
	return Rule{
		ID: "split-compound", Category: Spelling, Title: "Samenstelling",
		Explanation: "Woorden die samen één ding noemen, schrijf je in het Nederlands aan elkaar, hoe lang het ook wordt. " +
			"Je hoort het aan de klemtoon: er is er maar één, meestal op het eerste deel.",
		Wrong: []string{
			"Zij is [beleids medewerker→beleidsmedewerker] in Utrecht.", "De [voetbal wedstrijd→voetbalwedstrijd] begint om twee uur.",
			"Wij maken een [lange termijn planning→langetermijnplanning].", "Het [keuken raam→keukenraam] staat open.",
			"Ik zoek een [USB kabel→USB-kabel].", "De [slaap kamer→slaapkamer] is klein.", "Dat staat in het [regeer akkoord→regeerakkoord].",
		},
		Right: []string{
			"Ik wil een glas water.", "Hij zegt dat de bakker brood verkoopt.", "In de maand mei zijn wij vrij.",
			"Zij geeft de kinderen boeken.", "Wij willen in de stad huizen bouwen.", "Wij wachten op tram nummer 9.",
			"De kranten koppen met de uitslag.", "Wij steunen het actieprogramma nitraat.",
			"Die brug heeft de tand des tijds doorstaan.",
		},
		find: findSplitCompounds,
	}
}

func findSplitCompounds(p *pass) {
	for _, s := range p.suspects(robustparse.CodeSplitCompound) {
		last := s.Word + s.More
		if p.mayStandApart(s) {
			continue
		}
		f := p.reportSuspect(s, explainSplitCompound)
		// A hyphen that only helps the reader may be left out.
		if closed := compound(p.Form(s.Word), p.Form(last)); s.More == 1 && !p.lex.Known(s.Meant) && !slices.Contains(f.Suggestions, closed) && p.speller.Correct(closed) {
			f.Suggestions = append(f.Suggestions, closed)
		}
	}
	findListedCompounds(p)
	findAbbreviatedCompounds(p)
}

// mayStandApart reports whether the words that a suspect joins are good Dutch as they are, or have a rule of their own.
func (p *pass) mayStandApart(s robustparse.Suspect) bool {
	last := s.Word + s.More
	phrase := p.inListedPhrase(s.Word) || idiom.Holds(p.Line, s.Word, last) || p.isEnglishTerm(s.Word, last)
	term := p.unknown[last] && p.class(last) == lexicon.Noun && !p.speller.IsEnglish(p.Form(last)) && !p.lex.Known(s.Meant) // het enzym lactase
	return phrase || term || p.needsHyphenAfter(s.Word) || unicode.IsDigit(rune(p.Form(last)[0])) ||
		s.More == 1 && (p.haveOwnRoles(s.Word, strings.ToLower(s.Meant)) || p.mayBeOnlyVerb(last) || p.mayBeLabel(s))
}

// mayBeLabel reports whether an unsure, new compound starts with a long noun. Mostly the next word names that one: het actieprogramma nitraat.
func (p *pass) mayBeLabel(s robustparse.Suspect) bool {
	return s.Confidence < 0.75 && len(p.Form(s.Word)) >= 11 && s.Tag.Class() == lexicon.Noun && p.lex.Known(p.Lower(s.Word)) && !p.lex.Known(strings.ToLower(s.Meant))
}

// mayBeOnlyVerb reports whether word i can be the verb of the plural before it, in a sentence that has no other: de kranten berichten.
func (p *pass) mayBeOnlyVerb(i int) bool {
	for k := range p.Tokens {
		if k != i && p.tag(k).Has(lexicon.Finite) {
			return false
		}
	}
	return p.Is(len(p.Tokens)-1, ".") && p.canBe(p.Lower(i), lexicon.Verb, lexicon.Finite|lexicon.Plural) && p.canBe(p.Lower(i-1), lexicon.Noun, lexicon.Plural)
}

// isEnglishTerm reports whether two words are English, and one of them no Dutch: product owner.
func (p *pass) isEnglishTerm(first, last int) bool {
	return startsLower(p.Form(last)) && (startsLower(p.Form(first)) || first == p.Start) && p.speller.IsEnglish(p.Form(first)) && p.speller.IsEnglish(p.Form(last)) &&
		(p.unknown[first] && p.lex.Frequency(p.Lower(last)) < common || !p.lex.Known(p.Lower(last)))
}

// takesNoun holds the lemmas that another noun can follow directly: measures (een glas water) and labels (het vak wiskunde).
var takesNoun = wordset.Of(`
	aantal paar soort stuk deel beetje boel hoop massa groep reeks rij serie stel partij lading hoeveelheid portie dosis eenheid
	glas kop kopje fles pak zak doos blik pot kist krat bak bord kom lepel schep emmer vat tank mand bos bundel stapel berg
	regel blok plak snee reep brok druppel slok hap scheut snufje vel strook laag ton kilo gram liter meter kudde zwerm golf som
	minuut kwartier uur dag nacht week weekend maand jaar keer ronde potje
	woord term begrip titel kwestie orde familie vak les cursus opleiding studie thema afdeling beroep docent leraar hoogleraar student`)

// haveOwnRoles reports whether word i and the next are two phrases, so that only the meaning
// can tell: zij leest op school boeken, een dag vakantie, de aanval vrijdag, Toms vader, vijand nummer één.
func (p *pass) haveOwnRoles(i int, joined string) bool {
	left, right := p.word(i), p.word(i+1)
	object := right.Relation == robustparse.Object && p.isVerb(right.Head) && p.share(p.Lower(i), lexicon.Noun) > 0.5 && !p.unknown[i] &&
		(left.Relation == robustparse.Subject || left.Relation == robustparse.Object && p.class(left.Head) == lexicon.Preposition)
	object = object || right.Relation == robustparse.Object && p.isVerb(right.Head) &&
		(p.class(i-1) == lexicon.Preposition && p.best.Dependent(i-1, robustparse.Object) < 0 || p.takesParticle(right.Head, p.Lower(i+1)))
	function := !p.lex.Known(joined) && p.lex.Known(p.Lower(i)) && p.share(p.Lower(i), lexicon.Adverb) > 0.5 ||
		p.share(p.Lower(i), lexicon.Preposition) > 0.5 && !p.opensNounPhrase(i-1) && (p.lex.Frequency(joined) < common || p.word(i+1).Head == i)
	phrase := takesNoun[left.Lemma] || strings.HasSuffix(p.Lower(i+1), "dag") && p.lex.Known(p.Lower(i+1)+"ochtend") || p.tag(i).Has(lexicon.Proper|lexicon.Genitive) ||
		months[p.Lower(i+1)] || strings.HasSuffix(p.Form(i), "s") && p.lex.Flags(strings.TrimSuffix(p.Form(i), "s"))&lexicon.FirstName != 0 && !p.opensNounPhrase(i-1)
	labels := p.Is(i+1, "nummer") && (p.class(i+2) == lexicon.Numeral || p.Is(i+2, "één")) && !p.opensNounPhrase(i-1)
	return object || function || labels || phrase && p.lex.Frequency(joined) < usual
}

// findAbbreviatedCompounds finds an abbreviation between an article and its noun: een USB kabel.
// Even edited text often has that, so the network hardly doubts it.
func findAbbreviatedCompounds(p *pass) {
	for i := range p.Tokens {
		name, noun := p.Form(i), p.Form(i+1)
		inner := p.IsWord(i) && hasUpper(name[1:]) && !strings.ContainsAny(name, "-'") && !letters.AllUpper(p.Form(i-1))
		if inner && p.opensNounPhrase(i-1) && p.word(i).Head == i+1 && p.isCommonNoun(i+1) && startsLower(noun) && !p.IsCapitalised(i+2) && p.share(noun, lexicon.Noun) > 0.8 {
			p.reportExact(i, i+1, 0.7, "Deze woorden vormen samen één woord, met een koppelteken in plaats van een spatie.", name+"-"+noun)
		}
	}
}

// findListedCompounds finds three or four words that the lexicon has as one. Such a
// phrase reads well apart, so the parser passes over it: lange termijn planning.
func findListedCompounds(p *pass) {
	for last := range p.Tokens {
		if !p.isCommonNoun(last) || !p.isCommonNoun(last-1) {
			continue
		}
		for first := max(last-3, 0); first <= last-2; first++ {
			for _, sep := range []string{"", "-"} {
				if whole := compound(p.phrase(first, last-1, sep), p.Lower(last)); !p.isDeterminer(first) && p.class(first) != lexicon.Preposition && p.lex.Known(whole) {
					p.report(first, last, 0.85, "Deze woorden vormen samen één woord.", whole)
				}
			}
		}
	}
}

func explainSplitCompound(p *pass, s robustparse.Suspect) string {
	message := "Deze woorden vormen samen één " + s.Tag.Class().Dutch()
	if s.Tag.Class() == lexicon.Special {
		message = "Deze woorden vormen samen één woord"
	}
	if strings.Count(s.Meant, "-") > strings.Count(p.phrase(s.Word, s.Word+s.More, ""), "-") {
		return message + ", met een koppelteken in plaats van een spatie."
	}
	return message + ", dus je schrijft ze aan elkaar."
}

// joined spells tokens i and j as one word. After a name it keeps a hyphen, which is always allowed.
func (p *pass) joined(i, j int) string {
	left, right := p.plain(i), p.Form(j)
	solid, hyphenated := compound(left, right), left+"-"+right
	if !p.lex.Known(solid) && (p.lex.Known(hyphenated) || letters.StartsUpper(left)) {
		return hyphenated
	}
	return solid
}

// compound joins two parts, with a hyphen where vowels clash or after an abbreviation.
func compound(left, right string) string {
	if morph.Clash(left, right) || letters.AllUpper(left) || strings.ContainsAny(left, "0123456789") || !strings.ContainsAny(withoutAccents(left), "aeiouyAEIOUY") {
		return left + "-" + right
	}
	return left + right
}

// startsCompounds reports whether several listed compounds start with part.
func (p *pass) startsCompounds(part string) bool {
	single, linked := strings.CutSuffix(part, "s")
	return p.lex.Compounding(part).First >= usual || p.lex.Flags(part)&(lexicon.CompoundFirst|lexicon.Approved) == lexicon.CompoundFirst ||
		linked && p.lex.Compounding(single).FirstS >= usual
}
