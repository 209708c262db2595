package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

type sex uint8

const (
	unknownSex sex = iota
	male
	female
)

// counterparts pairs the words for a man and a woman. The first pair with a word counts.
var counterparts = strings.Fields(`man vrouw  jongen meisje  meneer mevrouw  heer mevrouw  mijnheer mevrouw  heer dame  dhr. mevr.  dhr. mw.
	vader moeder  zoon dochter  broer zus  broer zuster  oom tante  opa oma  neef nicht  papa mama  vriend vriendin
	koning koningin  prins prinses  leraar lerares  meester juf  meester juffrouw  echtgenoot echtgenote  schrijver schrijfster
	acteur actrice  zanger zangeres  student studente  medewerker medewerkster  directeur directrice  eigenaar eigenares
	boer boerin  verpleger verpleegster  kapper kapster  verkoper verkoopster  bruidegom bruid  held heldin
	docent docente  voorzitter voorzitster  speler speelster  winnaar winnares  zwager schoonzus  weduwnaar weduwe
	secretaris secretaresse  kerel meid  knul meid  gastheer gastvrouw  keizer keizerin  graaf gravin  kok kokkin`)

// feminineEndings pairs the ending of a word for a woman with that of the word it is made from.
var feminineEndings = strings.Fields("trice teur  trice tor  euse eur  ster er  ster der  ster -  es -  in -  e -")

// counterpart returns the word for someone of sex s that goes with lemma, or "".
// A compound goes by its last part, and most words for a woman by their ending.
func counterpart(lex *lexicon.Lexicon, lemma string, s sex) string {
	from, to := 0, 1
	if s == male {
		from, to = 1, 0
	}
	var candidates []string
	for pair := range slices.Chunk(counterparts, 2) {
		if start, ok := strings.CutSuffix(lemma, pair[from]); ok && start == "" {
			return pair[to]
		} else if ok {
			candidates = append(candidates, start+pair[to])
		}
	}
	for pair := range slices.Chunk(feminineEndings, 2) {
		if stem, ok := strings.CutSuffix(lemma, pair[0]); ok && s == male && len(stem) > 2 {
			candidates = append(candidates, stem+strings.Trim(pair[1], "-"))
			if pair[1] == "er" { // the stem is spelled as in an infinitive: wielrenster, wielrenner
				for _, verb := range lex.AppendGuesses(lex.AppendReadings(nil, stem), stem) {
					candidates = append(candidates, strings.TrimSuffix(verb.Lemma, "n")+"r")
				}
				candidates = append(candidates, stem+stem[len(stem)-1:]+"er")
			}
		}
	}
	for _, word := range candidates {
		if lex.Known(word) && lex.Sex(word)&[...]lexicon.Features{male: lexicon.Masculine, female: lexicon.Feminine}[s] != 0 {
			return word
		}
	}
	return ""
}

// The lexicon knows the sex of the commonest first names only. These lists and endings tell that of most others.
var (
	namesOfMen = wordset.Of(`Mees James Noud Omar Mustafa Karim Ibrahim Bilal Siem Stef Lode Hidde Tijn Ties Cas Julian Yusuf Emre Rachid Samir Tarik
		Luca Jayden Joshua Hamza Yahya Mika Merijn Pepijn Valentijn Constantijn Damien Fabien Sebastien Auke Bauke Fokke Lieuwe Mike Luke Jelte
		Abdel Abdullah Achmed Amir Anouar Ayoub Aziz Burak Driss Farid Hakan Hamid Hicham Ilias Ismail Jamal Kemal Khalid Murat Nabil Nordin Redouan Said Soufian Yassin
		Aart Arend Arie Barend Benjamin Boaz Brent Chiel Dave Dex Diederik Dylan Egbert Elias Evert Felix Ferry Freek Frits Gerben Gert Giel Harm Huub Jacob Jesper
		Job Jochem Jonas Jort Jules Jur Jurre Justin Kai Kasper Lennart Lex Lieven Matthijs Maurits Mick Nathan Nick Niek Olaf Oscar Quinten Ralf Rens Roel Roy Rutger
		Seppe Senne Simon Sjors Steven Sybren Thijmen Tobias Toon Tuur Twan Wessel Wesley Wiebe Xander`)
	namesOfWomen = wordset.Of(`Liv Saar Lynn Elin Yasmin Meryem Kim Merel Demi Britt Marian Zeynep Elif Jet Griet Veerle Riet Puck Ruth Annet Marit Kirsten Sharon
		Abigail Amy Babs Bente Birgit Brigit Carlijn Cato Claire Daphne Debby Denise Dewi Doris Edith Emily Esmee Esmée Fay Gwen Hajar Hanan Heidi Imane Indy Ivy
		Jade Janet Jill Joyce Juul Kate Kelly Kiki Lauren Lies Lily Lindsay Lis Lois Loïs Madelief Maartje Mandy Margot Marjan Marleen Marlies Maryam Meike Miriam Myrthe
		Nancy Nel Nikki Nour Phileine Pip Quinty Rachel Renate Renée Romy Sigrid Siham Suus Trees Trudy Willeke Yfke Zoey`)
	endingsOfNames = [...][]string{
		male:   strings.Fields("o us bert rik jan win"),
		female: strings.Fields("a ien lijn mijn lein miek niek ke je ine nne lle tte lie rie"),
	}
	endingsOfSurnames = strings.Fields("sma stra ema inga enga")
)

// sexOfName returns the sex of those who bear a first name that the lexicon leaves open.
func sexOfName(lex *lexicon.Lexicon, name string) sex {
	switch {
	case namesOfMen[name]:
		return male
	case namesOfWomen[name]:
		return female
	case lex.Flags(name)&(lexicon.FirstName|lexicon.Place) != lexicon.FirstName || hasEnding(name, endingsOfSurnames...):
	case hasEnding(name, endingsOfNames[male]...):
		return male
	case hasEnding(name, endingsOfNames[female]...):
		return female
	}
	return unknownSex
}

// ofSex returns the noun w, which is in state n, for someone of sex s.
func (r *revision) ofSex(w *word, n noun, s sex) (noun, error) {
	if s == unknownSex || n.sex == s || !n.human || n.group {
		return n, nil
	}
	if beingOf(r.lex, n).sex == unknownSex || n.name && w.relation == robustparse.Apposition && w.head.isTitle() {
		n.sex = s
		return n, nil
	}
	other := counterpart(r.lex, n.key(), s)
	if other == "meneer" && len(phraseOf(w).adjectives) > 0 { // geachte heer
		other = "heer"
	}
	forms := r.inflectNoun(other, n.plural, n.diminutive && !strings.HasSuffix(n.lemma, "meisje"))
	if titles[other] != unknownSex && !n.plural {
		forms = []string{other}
	}
	if other == "" || n.name || len(forms) == 0 {
		return n, refuse(w, "‘%s’ past niet bij een %s.", w.Text, map[sex]string{male: "man", female: "vrouw"}[s])
	}
	now, err := r.typedNoun(w, forms[0])
	now.sex = s
	return now, err
}
