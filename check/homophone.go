package check

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func homophoneRule() Rule {
	return Rule{
		ID: "homophone", Category: Confusion, Title: "Woorden die hetzelfde klinken",
		Explanation: "Sommige woorden klinken (bijna) gelijk maar betekenen iets anders, zoals ‘leiden’ (sturen) en ‘lijden’ (pijn hebben). " +
			"Aan de woorden eromheen zie je welk van de twee je nodig hebt.",
		Wrong: []string{
			"Dat [lijdt→leidt] tot problemen.", "Hij [leidt→lijdt] aan een ernstige ziekte.", "Het bedrijf heeft veel verlies [geleid→geleden].",
			"Het water staat op [pijl→peil].", "Hij [zij→zei] dat hij kwam.", "Het boek [licht→ligt] op tafel.", "Ik ben [noch→nog] niet klaar.",
			"Wij eten vanavond [rouwe→rauwe] vis.",
		},
		Right: []string{
			"Zij leidt het bedrijf.", "Hij lijdt tot op de dag van vandaag.", "Deze weg leidt onder de brug door.",
			"Het licht op de gang is aan.", "Hij drinkt noch koffie noch thee.", "Hij schiet met pijl en boog.",
		},
		find: findHomophones,
	}
}

// A homophone is a word that sounds like the one meant, with the context that shows it.
type homophone struct {
	forms   string // "written→meant", separated by spaces
	meaning string // of the word that was meant
	shows   func(p *pass, i int) bool
}

var homophones = []homophone{
	{"lijd→leid lijdt→leidt lijden→leiden", "ergens heen voeren, of de leiding hebben", meansToLead},
	{"leid→lijd leidt→lijdt leiden→lijden leidde→leed leidden→leden geleid→geleden", "pijn of nadeel ondervinden", meansToSuffer},
	{"pijl→peil", "niveau", func(p *pass, i int) bool {
		return p.Is(i-1, "op", "hoog", "hoger", "laag", "lager") || p.Is(i-1, "geen") && p.Is(i+1, "op") || p.Is(i-2, "beneden") && p.Is(i-1, "alle")
	}},
	{"peil→pijl", "wat je met een boog schiet", func(p *pass, i int) bool { return p.Is(i+1, "en") && p.Is(i+2, "boog") }},
	{"zij→zei", "de verleden tijd van ‘zeggen’", func(p *pass, i int) bool {
		return i == p.Start+1 && p.Is(i-1, "hij", "ik", "ze", "zij", "jij") && p.Is(i+1, "dat", "tegen", "niets", "het", ":", "nog", "toen") ||
			p.Is(i-1, ",", `"`, "'", "”") && p.Is(i+1, "hij", "ze", "ik") && p.endsPhrase(i+2) ||
			i == p.Start+1 && p.Is(i-1, "wat", "toen", "dat", "daarna", "gisteren") && p.Is(i+1, "hij", "ik", "jij", "je") && (p.Is(i+2, "dat", "?", ":") || !p.Is(i+1, "je"))
	}},
	{"zei→zij", "een vrouw, of meer personen", func(p *pass, i int) bool {
		return i == p.Start && p.Is(i+1, "is", "zijn", "heeft", "hebben", "was", "waren", "gaat", "gaan", "komt", "komen", "kan", "kunnen", "wil", "willen")
	}},
	{"wei→wij", "ik en anderen", func(p *pass, i int) bool {
		return i == p.Start && p.canBe(p.Form(i+1), lexicon.Verb, lexicon.Finite|lexicon.Plural)
	}},
	{"licht→ligt", "een vorm van ‘liggen’", meansToLie},
	{"ligt→licht", "het tegendeel van donker of zwaar", func(p *pass, i int) bool {
		return p.Is(i-1, "het") && p.Is(i-2, "aan", "in", "doe", "doet", "deed") && p.Is(i+1, "van", "aan", "uit", "gekomen", "gebracht") && !p.hasBefore(i, "hoe")
	}},
	{"noch→nog", "tot nu toe, of erbij", func(p *pass, i int) bool {
		return p.Is(i+1, "niet", "steeds", "nooit", "altijd", "even", "eens", "geen", "maar", "wel")
	}},
	{"wand→want", "omdat", func(p *pass, i int) bool {
		return p.Is(i-1, ",") && p.Is(i+1, "ik", "hij", "zij", "ze", "we", "wij", "het", "dat", "er", "je", "de")
	}},
	{"hard→hart", "het orgaan", func(p *pass, i int) bool {
		return p.Is(i-1, "mijn", "jouw", "uw") && (p.endsPhrase(i+1) || p.isFinite(i+1))
	}},
	{"hart→hard", "snel, luid of stevig", func(p *pass, i int) bool {
		return p.Is(i-1, "te", "heel", "erg", "zo", "zeer") && !p.Is(i+1, "en") && !p.Is(i-2, "van", "met")
	}},
	{"rouw→rauw rouwe→rauwe", "niet gekookt", func(p *pass, i int) bool {
		return p.Is(i+1, "vlees", "vis", "ei", "eieren", "groente", "groenten", "melk", "ham")
	}},
	{"nou→nauw", "dicht op elkaar", func(p *pass, i int) bool {
		return p.Is(i+1, "verwant", "verbonden") || p.Is(i-2, "in") && p.Is(i-1, "het") && p.Is(i+1, "gedreven", "gebracht")
	}},
	{"stijl→steil stijle→steile", "sterk hellend", func(p *pass, i int) bool {
		return p.Is(i+1, "omhoog", "omlaag", "achterover") || p.Is(i-1, "te", "erg", "heel")
	}},
	{"weiden→wijden weidt→wijdt weidde→wijdde geweid→gewijd", "besteden aan", func(p *pass, i int) bool {
		return p.Is(i+1, "zich", "aan") && p.hasComplement(i, "zich", "aandacht", "leven", "tijd") && !p.inClause(i, "uit")
	}},
	{"uitwijden→uitweiden uitgewijd→uitgeweid", "uitvoerig vertellen", func(p *pass, i int) bool {
		return p.inClause(i, "over", "erover", "daarover", "hierover")
	}},
	{"reizen→rijzen reist→rijst reisde→rees", "omhoogkomen", func(p *pass, i int) bool {
		return p.class(i) == lexicon.Verb && p.hasComplement(i, "vraag", "twijfel", "deeg", "vermoeden") || p.Is(i-2, "te") && p.Is(i-1, "berge")
	}},
	{"zelf→zelfs", "ook, tegen de verwachting in", func(p *pass, i int) bool {
		return i == p.Start && p.Is(i+1, "de", "het", "een", "als", "in", "bij", "met", "na", "op", "voor") && !p.isLateVerb(p.near(i, 0, 5, p.isVerb))
	}},
}

// homophonesByForm indexes the homophones by their written form.
var homophonesByForm = func() map[string][]homophone {
	index := map[string][]homophone{}
	for _, h := range homophones {
		for pair := range strings.FieldsSeq(h.forms) {
			written, meant, _ := strings.Cut(pair, "→")
			index[written] = append(index[written], homophone{meant, h.meaning, h.shows})
		}
	}
	return index
}()

// findHomophones adds to the parser's suspects the pairs that raw text has too seldom for it to learn.
func findHomophones(p *pass) {
	for _, s := range p.suspects(robustparse.CodeHomophone) {
		if !p.isRare(s.Word) {
			p.reportSuspect(s, explainHomophone)
		}
	}
	for i := range p.Tokens {
		for _, h := range homophonesByForm[p.Lower(i)] {
			if !p.isCapitalised(i) && h.shows(p, i) {
				p.report(i, i, 0.86, quote(p.Lower(i))+" klinkt als het woord dat hier past. Dat betekent: "+h.meaning+".", h.forms)
			}
		}
	}
}

func explainHomophone(p *pass, s robustparse.Suspect) string {
	return quote(p.Lower(s.Word)) + " klinkt als het " + s.Tag.Class().Dutch() + " " + quote(s.Meant) + ", dat hier past."
}
