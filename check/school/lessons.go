package school

// A Lesson is a short text on one kind of error, with exercises.
type Lesson struct {
	Text      []string   `json:"text"` // paragraphs, with the example words in quotation marks
	Exercises []Exercise `json:"exercises"`
}

// An Exercise is a sentence with a gap ("…") and the ways to fill it.
type Exercise struct {
	Sentence string `json:"sentence"`
	Right    string `json:"right"`
	Wrong    string `json:"wrong"`
}

var lessons = map[KindID]Lesson{
	kindSentences: {
		[]string{
			"Een verhaal bestaat uit zinnen. Elke zin vertelt één ding: wie doet wat? Lees je verhaal hardop. Waar je stem omlaag gaat en je even stopt, is een zin af.",
			"Aan het eind van een zin zet je een punt. De volgende zin begin je met een hoofdletter: ‘Ik heb een kat. Ze heet Mimi.’ Schrijf je steeds ‘en toen’? Zet daar een punt, en laat ‘en’ weg.",
		},
		[]Exercise{{"Wij gingen naar … was heel warm.", "zee. Het", "zee het"}, {"Ik at een … ging ik naar bed.", "appel. Daarna", "appel daarna"}},
	},
	kindSpelling: {
		[]string{
			"Zeg het woord langzaam en hak het in stukjes. Hoor je aan het eind van een stukje een korte klank, zoals in ‘bak-ker’? Dan volgen er twee medeklinkers. Hoor je een lange klank, zoals in ‘bo-men’? Dan schrijf je maar één klinker.",
			"Hoor je aan het eind een t? Maak het woord langer: ‘honden’, dus ‘hond’. Woorden met ei of ij en met au of ou moet je onthouden.",
		},
		[]Exercise{{"In de wei staan drie ….", "schapen", "schaapen"}, {"De … slapen in de mand.", "katten", "katen"}, {"Het … rent door het bos.", "paard", "paart"}},
	},
	kindJoining: {
		[]string{
			"Vormen twee woorden samen de naam van één ding? Dan schrijf je ze aan elkaar: een ‘tas’ voor ‘school’ is een ‘schooltas’. Je hoort dan ook maar één klemtoon.",
			"Woorden die elk hun eigen betekenis houden, blijven los: ‘een nieuwe tas’, ‘nog steeds’.",
		},
		[]Exercise{{"Wij spelen op het ….", "voetbalveld", "voetbal veld"}, {"Het regent ….", "nog steeds", "nogsteeds"}},
	},
	Rare: {
		[]string{
			"Met één letter verschil krijg je soms een ander woord, dat ook bestaat. Een spellingcontrole ziet dan geen fout, maar er staat niet wat je bedoelt.",
			"Lees daarom precies wat er staat. Ken je het woord niet? Zoek het op.",
		},
		[]Exercise{{"De koeien staan in de ….", "wei", "wij"}, {"Een wortel kun je … eten.", "rauw", "rouw"}},
	},
	kindCapitals: {
		[]string{
			"Elke zin begint met een hoofdletter. Namen van mensen, plaatsen, landen en talen krijgen er ook een: ‘Noor, Utrecht, Frans’.",
			"Dagen, maanden en seizoenen schrijf je met een kleine letter. De ij telt als één letter: ‘IJsland’.",
		},
		[]Exercise{{"Mijn oma woont in ….", "Groningen", "groningen"}, {"Op … heb ik zwemles.", "dinsdag", "Dinsdag"}},
	},
	kindPunctuation: {
		[]string{"Een punt, komma, vraagteken of uitroepteken staat vast aan het woord ervoor. Erna komt één spatie."},
		[]Exercise{{"Ik koop … peren en druiven.", "appels,", "appels ,"}, {"Ga je …", "mee?", "mee ?"}},
	},
	kindPresent: {
		[]string{
			"Zoek eerst het onderwerp. Bij ‘ik’ schrijf je alleen de stam: ‘ik vind’. Bij ‘jij, u, hij, zij’ en ‘het’ schrijf je stam + t: ‘hij vindt’. Staat ‘jij’ of ‘je’ áchter de persoonsvorm, dan valt de t weg: ‘vind jij?’",
			"Twijfel je? Vul ‘lopen’ in. Hoor je ‘loopt’, dan schrijf je bij jouw werkwoord ook een t.",
		},
		[]Exercise{{"Mijn zus … morgen tien.", "wordt", "word"}, {"Ik … van pannenkoeken.", "houd", "houdt"}, {"Wat … jij van dit boek?", "vind", "vindt"}},
	},
	kindPast: {
		[]string{
			"Haal -en van het hele werkwoord af en kijk naar de laatste letter. Zit die in ’t kofschip (t, k, f, s, ch, p) of is het een x? Dan schrijf je stam + te. Anders schrijf je stam + de. In het meervoud komt er nog een n bij.",
			"Eindigt de stam al op een t of een d, dan krijg je er twee: ‘praatte, raadde’. Sterke werkwoorden veranderen van klank: ‘lopen, liep’.",
		},
		[]Exercise{{"Gisteren … ik naar school.", "fietste", "fietsde"}, {"Vorig jaar … hij naar Gent.", "verhuisde", "verhuiste"}, {"Toen … zij op de bus.", "wachtte", "wachte"}},
	},
	kindParticiple: {
		[]string{
			"Een voltooid deelwoord hoort bij ‘hebben, zijn’ of ‘worden’: ‘ik heb gewerkt, het is gebeurd’. Het eindigt nooit op dt.",
			"Haal -en van het hele werkwoord af. Zit de laatste letter in ’t kofschip (t, k, f, s, ch, p) of is het een x? Dan schrijf je een t, anders een d. Je kunt het ook horen in de verleden tijd: ‘werkte, gebeurde’.",
		},
		[]Exercise{{"Wat is er met je fiets …?", "gebeurd", "gebeurt"}, {"Wij hebben een hut ….", "gemaakt", "gemaakd"}, {"Zij heeft het mij ….", "beloofd", "belooft"}},
	},
	kindInfinitive: {
		[]string{"Na ‘te’, en bij werkwoorden als ‘kunnen, willen, moeten’ en ‘gaan’, staat het hele werkwoord. Dat verandert nooit, ook niet in de verleden tijd: ‘ik moest wachten’."},
		[]Exercise{{"Wij moesten lang ….", "wachten", "wachtten"}, {"Hij zat met haar te ….", "praten", "praatten"}},
	},
	kindSubjectVerb: {
		[]string{
			"Het onderwerp en de persoonsvorm horen bij elkaar. Gaat het om één, dan staan ze allebei in het enkelvoud. Gaat het om meer, dan staan ze allebei in het meervoud.",
			"Kijk bij een lang onderwerp naar het belangrijkste woord. In ‘de doos met potloden’ is dat ‘doos’.",
		},
		[]Exercise{{"De doos met potloden … op tafel.", "staat", "staan"}, {"Sam en Lina … buiten.", "spelen", "speelt"}},
	},
	kindGender: {
		[]string{
			"Bij een de-woord horen ‘de, deze, die, onze’ en ‘elke’. Bij een het-woord horen ‘het, dit, dat, ons’ en ‘elk’.",
			"Een verkleinwoord is altijd een het-woord: ‘het hondje’. In het meervoud gebruik je altijd ‘de’: ‘de hondjes’. Van andere woorden moet je het onthouden.",
		},
		[]Exercise{{"Daar loopt het meisje … naast ons woont.", "dat", "die"}, {"Ik vind … boek spannend.", "dit", "deze"}},
	},
	kindAdjective: {
		[]string{
			"Voor een zelfstandig naamwoord krijgt een bijvoeglijk naamwoord bijna altijd een e: ‘de grote hond, het grote huis’. Alleen bij een het-woord met ‘een’, ‘geen’ of niets ervoor valt de e weg: ‘een groot huis’.",
			"Gebruik je een voltooid deelwoord zo, schrijf het dan zo kort mogelijk: ‘de verbrede weg’.",
		},
		[]Exercise{{"Wij hebben een … huis.", "klein", "kleine"}, {"Het … paard wint.", "witte", "wit"}},
	},
	kindConfusion: {
		[]string{
			"Sommige woorden klinken bijna hetzelfde. Is iets van iemand, dan schrijf je ‘jouw, uw’ of ‘mijn’: ‘jouw jas’. Anders schrijf je ‘jou, u’ of ‘mij’: ‘ik zie jou’.",
			"Bij een verschil hoort ‘dan’: ‘groter dan ik’. Is iets gelijk, dan gebruik je ‘als’: ‘even groot als ik’. ‘Naar’ wijst een richting aan, ‘na’ betekent later.",
		},
		[]Exercise{{"Is dat … fiets?", "jouw", "jou"}, {"Zij rent sneller … ik.", "dan", "als"}, {"Wij gaan … het strand.", "naar", "na"}},
	},
	kindNumber: {
		[]string{
			"Gaat het om één ding, dan schrijf je het enkelvoud: ‘een boek’, ‘elke dag’. Gaat het om meer, dan schrijf je het meervoud: ‘twee boeken’, ‘alle dagen’.",
			"Maten en bedragen blijven enkelvoud: ‘drie meter’, ‘vijf euro’.",
		},
		[]Exercise{{"Wij hebben vier … gebakken.", "taarten", "taart"}, {"Elk … krijgt een schrift.", "kind", "kinderen"}},
	},
	kindComplete: {
		[]string{
			"Kleine woorden zoals ‘te’, ‘dat’ en ‘van’ vergeet je snel. En als je een zin verandert, blijft er soms een woord staan dat weg moest.",
			"Lees de zin langzaam hardop en wijs elk woord aan. Zeg je een woord dat er niet staat, of sla je er een over?",
		},
		[]Exercise{{"Ik probeer mijn jas ….", "te vinden", "vinden"}, {"Wij willen morgen ….", "zwemmen", "te zwemmen"}},
	},
	kindOrder: {
		[]string{
			"In een gewone zin staat de persoonsvorm op de tweede plaats. Begin je met ‘morgen’ of ‘daarom’, dan komt het onderwerp erachter: ‘morgen kom ik’.",
			"Na woorden als ‘omdat’, ‘dat’ en ‘als’ gaat de persoonsvorm naar het eind: ‘omdat ik ziek ben’.",
		},
		[]Exercise{{"Vandaag … naar de dierentuin.", "gaan we", "we gaan"}, {"Ik trek een trui aan omdat ….", "het koud is", "het is koud"}},
	},
	kindStyle: {
		[]string{"Schrijf zo dat je lezer het in één keer begrijpt. Kies gewone woorden, zeg niets dubbel en knip een lange zin in tweeën."},
		[]Exercise{{"Ik heb een vraag … de toets.", "over", "met betrekking tot"}},
	},
}
