package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/morph"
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
			"Zij geeft de kinderen boeken.", "Wij willen in de stad huizen bouwen.",
		},
		find: findSplitCompounds,
	}
}

// takesNoun holds the lemmas that another noun can follow directly: measures (een
// glas water), labels (het vak wiskunde), titles, and words that act as a preposition.
var takesNoun = setOf(`
	aantal paar soort stuk deel beetje boel hoop massa groep reeks rij serie stel partij lading hoeveelheid portie dosis
	aandeel percentage procent bedrag tekort overschot voorraad type vorm model merk categorie klasse generatie collectie verzameling
	glas kop kopje fles pak zak doos blik pot kist krat bak bord kom lepel schep emmer vat mand bos bundel stapel berg
	plak snee reep brok druppel slok hap scheut snufje vel blad rol bol strook laag baan lap ton kilo gram liter meter kilometer
	hectare euro dollar gulden frank cent pond miljoen miljard duizend honderd dozijn tiental honderdtal handvol
	seconde minuut kwartier uur dag nacht week weekend maand jaar eeuw keer maal tijd periode seizoen ronde potje spelletje rondje
	kudde zwerm ploeg team bende menigte leger stroom golf schare club horde vlucht
	woord term begrip naam titel vak les cursus opleiding studie thema onderwerp rubriek afdeling dienst sector directie
	commissie werkgroep project programma onderdeel hoofdstuk artikel punt post factor functie rang beroep element
	wet besluit regeling richtlijn verordening bijlage nummer niveau graad fase stand status code kleur maat letter
	richting begin eind einde midden medio rest kant zijde hartje
	heer meneer mevrouw collega minister professor dokter koning prins hoogleraar leraar docent student bachelor master hoofd directeur
	maandag dinsdag woensdag donderdag vrijdag zaterdag zondag ochtend morgen middag avond`)

func findSplitCompounds(p *pass) {
	for i := 0; i+1 < len(p.tokens); i++ {
		if !p.isWord(i) || !p.isWord(i+1) || !startsLower(p.form(i+1)) || p.unknown[i+1] || len(p.form(i+1)) < 3 ||
			p.class(i+1) != lexicon.Noun && !p.unknown[i] {
			continue
		}
		first, last, joined := p.longestCompound(i)
		confidence := 0.85
		if last-first == 1 {
			confidence = p.oneWord(i, joined)
		}
		if confidence > 0 {
			p.report(first, last, confidence, "Deze woorden vormen samen één woord.", joined)
			i = last
		}
	}
}

// longestCompound joins tokens i and i+1, and the word before or after them if the
// lexicon lists all three as one.
func (p *pass) longestCompound(i int) (first, last int, joined string) {
	for _, first := range [...]int{i - 1, i} {
		if !p.isWord(first) || !p.isCommonNoun(first+2) || p.class(first+1) != lexicon.Noun || p.isCapitalised(first+1) ||
			p.class(first) != lexicon.Noun && p.class(first) != lexicon.Adjective && p.class(first) != lexicon.Numeral {
			continue
		}
		if three := compound(p.plain(first), compound(p.form(first+1), p.form(first+2))); p.lex.Known(three) {
			return first, first + 2, three
		}
	}
	left, right := p.plain(i), p.form(i+1)
	joined = compound(left, right)
	if hyphenated := left + "-" + right; !p.lex.Known(joined) && (p.lex.Known(hyphenated) || startsUpper(left)) {
		joined = hyphenated
	}
	return i, i + 1, joined
}

// compound joins two parts, with a hyphen where vowels clash or after an abbreviation.
func compound(left, right string) string {
	if morph.Clash(left, right) || allUpper(left) || !strings.ContainsAny(withoutAccents(left), "aeiouyAEIOUY") {
		return left + "-" + right
	}
	return left + right
}

// oneWord returns how likely it is that tokens i and i+1 are one compound.
func (p *pass) oneWord(i int, joined string) float64 {
	left, listed := p.plain(i), p.lex.Known(joined)
	switch {
	case p.unknown[i] && startsLower(p.lower(i)) && !p.isCapitalised(i): // a part that is no word alone: beleids
		if listed || p.lex.Known(strings.ToLower(joined)) || p.class(i+1) == lexicon.Noun && p.startsCompounds(p.lower(i)) {
			return 0.96
		}
		return 0
	case startsUpper(left):
		return p.nameBeforeNoun(i)
	case p.class(i+1) != lexicon.Noun || p.share(p.form(i+1), lexicon.Noun) < 0.5 && p.lex.Known(p.form(i+1)):
		return 0
	case p.word(i+1).Relation == robustparse.Particle || adverbParticles[p.form(i+1)] && !p.opensNounPhrase(i-1):
		return 0
	case p.share(left, lexicon.Noun) < 0.5:
		return p.stemBeforeNoun(i, joined)
	case takesNoun[p.word(i).Lemma] || takesNoun[left] || p.tag(i).Has(lexicon.Diminutive) || p.class(i) == lexicon.Adjective && p.canBe(left, lexicon.Adjective, 0) ||
		p.isCapitalised(i+2) && p.lex.IsPerson(p.form(i+1)):
		return 0
	}
	evidence := p.onePhrase(i)
	switch {
	case listed && p.lex.Frequency(joined) >= usual:
		evidence += 2
	case listed:
		evidence++
	case !p.startsCompounds(left) || !p.speller.Correct(joined):
		return 0
	}
	return [...]float64{0, 0.1, 0.3, 0.6, 0.8, 0.9, 0.95}[min(max(evidence, 0), 6)]
}

// onePhrase counts the signs that the nouns i and i+1 are in one noun phrase.
func (p *pass) onePhrase(i int) int {
	signs := 0
	left, right := p.word(i), p.word(i+1)
	if left.Head == i+1 || right.Head == i {
		signs += 2
	}
	start := i
	for p.opensNounPhrase(start - 1) {
		start--
	}
	if start == p.first && p.tag(i+2).Has(lexicon.Finite) { // only one phrase comes before the verb
		signs++
	}
	if start < i && p.is(start, "de", "het", "deze", "dit", "een") {
		if !p.suits(start, p.plain(i)) && p.suits(start, p.form(i+1)) {
			signs += 2
		}
	}
	return signs
}

// suits reports whether the determiner at i can go with a noun. An unlisted noun suits any.
func (p *pass) suits(i int, noun string) bool {
	want := lexicon.Common
	switch p.lower(i) {
	case "het", "dit":
		want = lexicon.Neuter | lexicon.Singular
	case "een":
		want = lexicon.Singular
	}
	return p.canBe(noun, lexicon.Noun, want) || !p.lex.Known(noun)
}

// stemBeforeNoun judges a verb stem or a preposition after an article: de slaap kamer, de achter deur.
func (p *pass) stemBeforeNoun(i int, joined string) float64 {
	left := p.form(i)
	if !p.is(i-1, "de", "het", "een") || p.class(i-1) != lexicon.Article && !p.is(i-1, "de") || !p.suits(i-1, joined) ||
		p.lex.Frequency(joined) < usual || !p.lex.Known(joined) || p.canBe(left, lexicon.Adjective, 0) {
		return 0
	}
	// "de in water opgeloste stof" goes on with an adjective.
	if p.canBe(left, lexicon.Verb, lexicon.Present) || p.share(left, lexicon.Preposition) > 0.5 && p.near(i+1, 0, 4, p.opensNounPhrase) < 0 {
		return 0.75
	}
	return 0
}

// nameBeforeNoun judges an abbreviation or a name between an article and a noun: de USB kabel.
func (p *pass) nameBeforeNoun(i int) float64 {
	name := p.form(i)
	if !p.opensNounPhrase(i-1) || p.isCapitalised(i-1) || !p.isCommonNoun(i+1) || p.isCapitalised(i+2) || p.class(i) == lexicon.Adjective && !allUpper(name) ||
		p.canBe(name, lexicon.Adjective, 0) || p.canBe(p.lower(i), lexicon.Adjective, 0) ||
		strings.HasSuffix(name, "se") || strings.HasSuffix(name, "er") || strings.HasSuffix(name, "sche") || strings.HasSuffix(name, "'s") {
		return 0
	}
	signs := p.onePhrase(i)
	if p.lex.Known(name+"-"+p.form(i+1)) || p.lex.Known(name+p.form(i+1)) {
		signs += 2
	}
	if signs >= 2 && p.share(p.form(i+1), lexicon.Noun) > 0.8 || signs >= 2 && !p.lex.Known(p.form(i+1)) {
		return 0.6
	}
	return 0
}

// startsCompounds reports whether several listed compounds start with part.
func (p *pass) startsCompounds(part string) bool {
	single, linked := strings.CutSuffix(part, "s")
	return p.lex.Compounding(part).First >= usual || linked && p.lex.Compounding(single).FirstS >= usual
}
