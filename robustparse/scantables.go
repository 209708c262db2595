package robustparse

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
)

// A stopRole tells what the full stop after a word can mean.
type stopRole uint8

const (
	unlisted stopRole = iota // it ends the sentence, unless the word looks abbreviated
	leads                    // the abbreviation introduces something, so the sentence goes on
	mayEnd                   // the sentence ends if an ordinary word follows with a capital
	ends                     // the sentence ends if any capital follows
	numbered                 // also a word or a name, so an abbreviation only before a number
	initial                  // a letter of a first name
)

// maxAbbreviationLen is the length in bytes beyond which no word is taken for an abbreviation.
const maxAbbreviationLen = 24

// stopRoles holds abbreviations in lower case, without their last full stop.
var stopRoles = roleTable(map[stopRole]string{
	leads: `dhr mevr mw mej mr mrs dr drs dra ir prof ds mgr jhr jkvr st fam fa hr ms zg lic kand em gebr
		bijv bijvb bvb vb zgn z.g resp vgl cf vs ca plm evt incl excl vnl nr nrs blz pp artt afb hfdst hst afd afz ref
		jo plv wnd waarn adj dd d.d d.w.z d.i i.e e.g o.a o.m m.n m.a.w c.q cq a.h.w t.w w.o n.b p.s
		t.a.v t.b.v t.g.v t.n.v t.o.v t.h.v t.w.v t.e.m i.p.v i.v.m i.s.m i.o.v i.c.m i.t.t m.b.t m.b.v m.m.v m.u.v m.i.v
		n.a.v o.l.v o.b.v o.v.v d.m.v a.d.h.v a.g.v v.w.b v.l.n.r p.a v.d z.k.h h.k.h`,
	mayEnd: `bv nl jl jr sr mln mld opp cie pct pag bijl alg ned ong afl aanv aanw vnw znw bnw ww bw mv ev voorz secr
		stb stcrt trb inc ltd corp bros feb febr mrt apr aug sep sept okt nov dec tab vert uitg oorspr gem geb overl
		ing ed eds hoofdst ontv verg vlg vlgs eig lett ihb iig`,
	ends:     `enz etc e.d e.a e.v a.u.b s.v.p z.s.m z.o.z n.v.t enzov`,
	numbered: `art artikelnr fig par tel fax no vol max min jan jun jul ma di wo do vr za fl fr kl ex doc reg rek sec`,
	initial:  `th ph ch chr ij joh jac wm`,
})

func roleTable(lists map[stopRole]string) map[string]stopRole {
	table := map[string]stopRole{}
	for role, list := range lists {
		for word := range strings.FieldsSeq(list) {
			table[word] = role
		}
	}
	return table
}

// abbreviationRole looks up a normalised word without its last full stop.
func abbreviationRole(word string) stopRole {
	switch role := stopRoles[strings.ToLower(word)]; {
	case utf8.RuneCountInString(word) == 1 && word != "u":
		return initial
	case role == initial && !unicode.IsUpper(firstRune(word)):
		return unlisted
	case role != initial && word == strings.ToUpper(word) && !strings.Contains(word, "."): // an acronym: ING, NL
		return unlisted
	case role == mayEnd && word == "Ed":
		return unlisted
	default:
		return role
	}
}

// looksAbbreviated recognises what no list can hold: mgmt., klantnr., Kerkstr.
func looksAbbreviated(word string) bool {
	if strings.HasSuffix(word, "nr") || strings.HasSuffix(word, "str") {
		return true
	}
	return !strings.ContainsFunc(word, func(r rune) bool {
		return r < 'A' || r > 'z' || strings.ContainsRune("aeiouyAEIOUY", r)
	}) && word != strings.ToUpper(word)
}

// clitics are the words that are written with an apostrophe in front.
var clitics = wordset.Of(`s t n m r k ns em ie et`)

// beforeElision are the tokens after which a hyphen stands for a shared first part:
// "invoerrechten en -heffingen".
var beforeElision = wordset.Of(`en of en/of noch als , / maar tot`)

// starters are ordinary words that often open a sentence and hardly ever are a name. With a
// capital they show that a sentence starts where the punctuation leaves it open.
var starters = wordset.Of(`
	de het een ik je jij u hij zij ze wij we jullie men er dit dat deze die mijn jouw uw zijn haar ons onze hun
	wie wat waar wanneer waarom hoe welk welke hoeveel iedereen iemand niemand niets alles alle elk elke ieder iedere
	veel sommige geen beide andere enkele verschillende één twee drie vier vijf zulke dergelijke
	en maar of want dus als toen omdat hoewel terwijl indien zodra zolang nadat voordat doordat aangezien tenzij
	in op aan bij met van voor na naar door over uit om tot te ten ter onder tussen tegen tijdens sinds volgens zonder
	binnen buiten naast ondanks vanaf vanwege via per wegens dankzij behalve gezien
	daar hier daarom daarna daarbij daarnaast daardoor daarmee daarvoor daarin daarop daarover hierbij hierdoor hiermee
	hiervoor hierin hierna ook nog nu dan zo toch al pas wel niet nooit altijd vaak soms misschien natuurlijk helaas
	echter bovendien verder vervolgens eerst later vandaag morgen gisteren inmiddels intussen ondertussen uiteindelijk
	eigenlijk vooral zelfs alleen zoals zowel kortom graag bedankt dank ja nee
	is was waren ben bent heb hebt heeft hebben had wordt worden werd kan kun kunt kunnen zal zullen zou moet moeten
	mag wil wilt willen zie let kijk ga kom neem geef laat`)

// surnamePrefixes are the starters that can also open a surname after an initial: J. De Smet.
var surnamePrefixes = wordset.Of(`De Van Te Ten Ter Op In`)

// subjects are the words that open a sentence after a question mark even without a capital.
// Other words go on with it: "Kom je? vroeg hij."
var subjects = wordset.Of(`ik jij je hij zij ze wij we jullie het dat dit er de`)

// dangling are the words that a sentence or heading does not end with, so that a line break after
// them comes from wrapping.
var dangling = wordset.Of(`
	de het een mijn jouw uw onze hun deze die dat elke alle geen en of maar want als dan omdat terwijl toen zoals
	van in op aan bij met voor naar door over uit om tot te ten ter onder tussen tegen tijdens sinds volgens zonder
	na via per vanaf namens den der heer mevrouw meneer minister artikel lid ik hij wij we ze`)

// greetings open the first or last line of a letter.
var greetings = wordset.Of(`Geachte Beste Lieve Hallo Hoi Dag Hoogachtend Groeten Groetjes Betreft Onderwerp`)

// clauseOpeners are the words before which an overlong sentence is best cut.
var clauseOpeners = wordset.Of(`en maar want of dus omdat terwijl hoewel zodat toen als`)
