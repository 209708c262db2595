package zinsdelen

import (
	_ "embed"
	"strings"
	"sync"

	"github.com/meelezer/meelezer/check/internal/lists"
)

//go:embed woorden.txt
var wordList string

// A list is a section of woorden.txt, which explains it.
type list string

const (
	copulas          list = "koppelwerkwoord"
	lights           list = "geeft licht"
	takesTe          list = "met te"
	givers           list = "met meewerkend voorwerp"
	favours          list = "voor iemand"
	onlyIndirect     list = "alleen meewerkend voorwerp"
	qualifiers       list = "zegt wat iets is"
	appointers       list = "met als of tot"
	intransitives    list = "zonder lijdend voorwerp"
	alwaysReflexive  list = "altijd met zich"
	maybeReflexive   list = "soms met zich"
	needsLiving      list = "doet een levend wezen"
	animals          list = "dier"
	people           list = "mensen"
	verbalNouns      list = "vast zelfstandig naamwoord"
	placeAdverbs     list = "plaats"
	directional      list = "met richting"
	placing          list = "zegt waar"
	removers         list = "haalt weg"
	spots            list = "plek"
	times            list = "tijd"
	measures         list = "maat"
	moods            list = "stemming"
	colours          list = "kleur"
	frequencies      list = "hoe vaak"
	manners          list = "zegt hoe"
	looseAdverbs     list = "los bijwoord"
	fixedPreposition list = "vast voorzetsel" // as "wachten_op"
	freePreposition  list = "geen vast voorzetsel"

	places list = "plaats in bepalingen.txt"
)

type listed struct {
	list list
	word string
}

var words = sync.OnceValue(func() map[listed]bool {
	all := map[listed]bool{}
	for _, row := range lists.Parse(wordList) {
		for word := range strings.FieldsSeq(row.Left) {
			all[listed{list(row.Section), word}] = true
		}
	}
	for _, row := range lists.Read("voorzetsels") {
		fields := strings.Fields(strings.TrimPrefix(row.Left, "zich "))
		first, _, _ := strings.Cut(fields[1], "/")
		pair := fields[0] + "_" + first
		all[listed{fixedPreposition, pair}] = !all[listed{freePreposition, pair}]
	}
	for section, set := range lists.Words("bepalingen") {
		for word := range set {
			switch section {
			case "tijd":
				all[listed{times, word}] = true
			case "plaats":
				all[listed{places, word}] = true
			default:
				all[listed{adjunctsWith(section), word}] = true
			}
		}
	}
	return all
})

// adjunctsWith lists the nouns that make a free adjunct with a preposition: op tijd, met plezier.
func adjunctsWith(preposition string) list { return list("bepaling met " + preposition) }

func (l list) has(word string) bool { return words()[listed{l, word}] }

// governs reports whether a word has this fixed preposition.
func governs(lemma, preposition string) bool { return fixedPreposition.has(lemma + "_" + preposition) }
