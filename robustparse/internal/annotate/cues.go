package annotate

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
)

// nameHeads are words that tell the kind of a name that they are in, also as the last part of a
// compound: Kerkstraat, Raad van State.
var nameHeads = kindTable(map[int]string{
	location: `straat laan plein weg steenweg gracht kade dijk singel dreef park haven kanaal rivier zee oceaan golf baai
		eiland eilanden gebergte vallei woud polder tunnel brug toren kerk kathedraal kasteel paleis stadion station republiek`,
	organisation: `b.v. n.v. bv nv vzw inc. ltd. groep group holding bank partij unie bond vereniging stichting federatie
		raad commissie comité ministerie dienst bureau agentschap instituut universiteit hogeschool school college academie
		ziekenhuis museum orkest fonds organisatie maatschappij studio company staten regering club fc parlement kamer rechtbank hof centrum airlines`,
	product: `courant dagblad handelsblad krant nieuwsblad journaal magazine times wet wetboek verdrag prijs symfonie`,
	event: `oorlog revolutie slag opstand festival beurs congres conferentie spelen ronde tour kampioenschap wk ek cup
		league vierdaagse marathon feest feesten`,
})

// descriptions are nouns that say what the name after them is: de gemeente Ede.
var descriptions = kindTable(map[int]string{
	location:     `stad dorp gemeente provincie regio wijk streek eiland rivier berg staat graafschap plaats district`,
	organisation: `bedrijf firma concern onderneming bank partij vakbond club ploeg team band groep omroep zender fabrikant maatschappij keten`,
	product:      `boek roman film album lied nummer single opera musical serie programma krant blad tijdschrift spel schip model merk app`,
	event:        `festival toernooi wedstrijd operatie orkaan storm evenement tentoonstelling`,
})

func kindTable(lists map[int]string) map[string]int {
	table := map[string]int{}
	for kind, words := range lists {
		for word := range strings.FieldsSeq(words) {
			table[word] = kind
		}
	}
	return table
}

// placeEndings are typical of the names of countries and towns.
var placeEndings = strings.Fields(`land stan ië stad dorp burg dam gem hem drecht wijk veen beek ville town`)

// titles announce a person without being part of the name.
var titles = wordset.Of(`dhr. mevr. mw. mr. dr. drs. ir. prof. ds. heer meneer mijnheer mevrouw professor dokter
	minister premier president koning koningin prins prinses keizer paus burgemeester`)

// nameLinks are the small words that can stand inside a name.
var nameLinks = wordset.Of(`van de der den het 't ten ter von & voor`)

var (
	placePrepositions = wordset.Of(`in naar uit te nabij vanuit richting`)
	listWords         = wordset.Of(`, en of`)
	// humanVerbs mostly have a person for their subject.
	humanVerbs = wordset.Of(`zeggen vertellen vinden denken menen vragen antwoorden schrijven lachen wonen trouwen overlijden sterven studeren`)
)
