package morph

import (
	"slices"
	"strings"
)

var (
	units = strings.Fields("een twee drie vier vijf zes zeven acht negen")
	teens = strings.Fields("tien elf twaalf dertien veertien vijftien zestien zeventien achttien negentien")
	tens  = strings.Fields("twintig dertig veertig vijftig zestig zeventig tachtig negentig")
)

// Cardinal reports whether word is a number written as one word: drieëntachtig,
// vijfhonderdtwaalf, twaalfduizend.
func Cardinal(word string) bool {
	for _, scale := range [...]string{"duizend", "honderd"} {
		if times, rest, ok := strings.Cut(word, scale); ok {
			rest = strings.TrimPrefix(rest, "en")
			return (times == "" || Cardinal(times)) && (strings.HasSuffix(word, scale) && rest == "" || Cardinal(rest))
		}
	}
	for _, ten := range tens {
		if unit, ok := strings.CutSuffix(word, ten); ok {
			for _, u := range units {
				if unit == Affix(u, "en") {
					return true
				}
			}
			return unit == ""
		}
	}
	return slices.Contains(units, word) || slices.Contains(teens, word)
}

// Ordinal returns the cardinal of an ordinal written as one word.
func Ordinal(word string) (cardinal string, ok bool) {
	for _, irregular := range [...][2]string{{"eerste", "een"}, {"derde", "drie"}} {
		if rest, ok := strings.CutSuffix(word, irregular[0]); ok {
			return rest + irregular[1], Cardinal(rest + irregular[1])
		}
	}
	if cardinal, ok = strings.CutSuffix(word, "ste"); ok {
		return cardinal, EndsIn(cardinal, "ig", "d", "acht") && Cardinal(cardinal)
	}
	cardinal, ok = strings.CutSuffix(word, "de")
	return cardinal, ok && !EndsIn(cardinal, "ig", "d", "acht", "een", "drie") && Cardinal(cardinal)
}
