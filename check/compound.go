package check

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check/internal/apart"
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
			"Zij geeft de kinderen boeken.", "Wij willen in de stad huizen bouwen.",
		},
		find: findSplitCompounds,
	}
}

// takesNoun holds the lemmas that another noun can follow directly: measures (een
// glas water), labels (het vak wiskunde), titles, and words that act as a preposition.
var takesNoun = wordset.Of(`
	aantal paar soort stuk deel beetje boel hoop massa groep reeks rij serie stel partij lading hoeveelheid portie dosis
	aandeel percentage procent bedrag tekort overschot voorraad type vorm model merk categorie klasse generatie collectie verzameling
	glas kop kopje fles pak zak doos blik pot kist krat bak bord kom lepel schep emmer vat mand bos bundel stapel berg
	blok plak snee reep brok druppel slok hap scheut snufje vel blad rol bol strook laag baan lap ton kilo gram liter meter kilometer
	hectare euro dollar gulden frank cent pond miljoen miljard duizend honderd dozijn tiental honderdtal handvol
	seconde minuut kwartier uur dag nacht week weekend maand jaar eeuw keer maal tijd periode seizoen ronde potje spelletje rondje
	kudde zwerm ploeg team bende menigte leger stroom golf schare club horde vlucht
	woord term begrip naam titel ek wk nk vak les cursus opleiding studie thema onderwerp rubriek afdeling dienst sector directie
	commissie werkgroep project programma onderdeel hoofdstuk artikel punt post factor functie rang beroep element
	wet besluit regeling richtlijn verordening bijlage nummer niveau graad fase stand status code kleur maat letter
	richting begin eind einde midden medio rest kant zijde hartje
	heer meneer mevrouw collega minister professor dokter koning prins hoogleraar leraar docent student bachelor master hoofd directeur
	maandag dinsdag woensdag donderdag vrijdag zaterdag zondag ochtend morgen middag avond`)

func findSplitCompounds(p *pass) {
	listed := p.writtenApart(apart.Compound)
	for i := 0; i+1 < len(p.tokens); i++ {
		trained := slices.IndexFunc(listed, func(w splitWord) bool { return w.at == i })
		if trained < 0 && !p.mayBeCompound(i) || p.needsHyphenAfter(i) {
			continue
		}
		first, last, joined := p.longestCompound(i)
		confidence := 0.85
		switch {
		case last-first > 1:
		case trained >= 0:
			confidence, joined = listed[trained].confidence, listed[trained].Joined
			if p.lacksEnding(i, confidence) {
				continue
			}
			if p.haveOwnRoles(i) {
				confidence /= confidence + 50*(1-confidence) // a fiftieth of the odds
			} else if p.isMeasure(i) && p.lex.Frequency(joined) < common {
				confidence = min(confidence, eitherWay)
			}
		default:
			confidence = p.oneWord(i, joined)
		}
		// A third noun may belong to it too: klanten service afdeling.
		if confidence >= 0.5 && p.isCommonNoun(last+1) && p.word(last+1).Head >= first && p.word(last+1).Head <= last &&
			!takesNoun[p.word(last).Lemma] && startsLower(p.form(last+1)) && p.speller.Correct(compound(joined, p.form(last+1))) {
			last++
			joined = compound(joined, p.form(last))
		}
		if confidence >= p.minConfidence {
			p.report(first, last, confidence, "Deze woorden vormen samen één woord.", joined)
			i = last
		}
	}
}

// lacksEnding reports whether adjective i lacks its -e, with more than this confidence: een groot stad.
func (p *pass) lacksEnding(i int, than float64) bool {
	return p.class(i) == lexicon.Adjective && slices.ContainsFunc(p.parse.Suspects, func(s robustparse.Suspect) bool { return s.Word == i && s.Confidence > than })
}

// haveOwnRoles reports whether noun i ends a phrase and the next one is a verb's
// object. Then only the meaning can tell: zij leest op school boeken.
func (p *pass) haveOwnRoles(i int) bool {
	left, right := p.word(i), p.word(i+1)
	return right.Relation == robustparse.Object && p.isVerb(right.Head) && p.share(p.lower(i), lexicon.Noun) > 0.5 && !p.unknown[i] &&
		(left.Relation == robustparse.Subject || left.Relation == robustparse.Object && p.class(left.Head) == lexicon.Preposition)
}

// isMeasure reports whether token i may say how much there is of the next: een pak papier.
func (p *pass) isMeasure(i int) bool {
	return takesNoun[p.word(i).Lemma] && (p.is(i-1, "een") || p.class(i-1) == lexicon.Numeral)
}

// mayBeCompound reports whether token i is a word before a noun, and no determiner.
func (p *pass) mayBeCompound(i int) bool {
	return p.isWord(i) && p.isWord(i+1) && startsLower(p.form(i+1)) && !p.unknown[i+1] && len(p.form(i+1)) >= 3 &&
		(p.class(i+1) == lexicon.Noun || p.unknown[i]) && !p.isDeterminer(i)
}

// longestCompound joins tokens i and i+1, and the word before or after them if the
// lexicon lists all three as one.
func (p *pass) longestCompound(i int) (first, last int, joined string) {
	for _, first := range [...]int{i - 1, i} {
		if !p.isWord(first) || !p.isCommonNoun(first+2) || p.class(first+1) != lexicon.Noun && !p.unknown[first+1] || p.isCapitalised(first+1) ||
			p.class(first) != lexicon.Noun && p.class(first) != lexicon.Adjective && p.class(first) != lexicon.Numeral {
			continue
		}
		if three := compound(p.plain(first), compound(p.form(first+1), p.form(first+2))); p.lex.Known(three) {
			return first, first + 2, three
		}
	}
	return i, i + 1, p.joined(i, i+1)
}

// joined spells tokens i and j as one word. After a name it keeps a hyphen, which is always allowed.
func (p *pass) joined(i, j int) string {
	left, right := p.plain(i), p.form(j)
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
