// Package language tells Dutch from other languages by their most frequent
// words. A lexicon cannot do that alone: Dutch has borrowed too much English.
package language

import (
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
)

// Codes that [Detect] gives besides en, de, fr and es.
const (
	Dutch   = "nl"
	Unknown = "zz" // another language, or none
)

// markers holds frequent words that tell a language from the others here. Dutch
// comes first, so that it wins a tie.
var markers = []struct {
	code  string
	words wordset.Set
}{
	{Dutch, wordset.Of(`de het een en van ik jij hij zij ze wij jullie niet geen dat op voor met zijn ook maar aan naar heeft heb hebt hebben
		wordt word worden werd deze dit nog wel bij om uit te mijn jouw uw onze hun kan kun kunt kunnen moet moeten zal zou wil waar wat hoe
		omdat veel meer naast onder tussen tot zich zo nu heel goed alleen welke graag gaat komt staat`)},
	{"en", wordset.Of(`the and to you that it this with have has are be not for they he she i a my your will would what there at from
		please thanks more hello on by as or if can which when how their our its been were should all`)},
	{"de", wordset.Of(`und ist nicht ich das ein eine einen mit sie wir auf für zu auch sich sind wird von dem im habe sehr der oder werden`)},
	{"fr", wordset.Of(`le la et est un une il elle nous vous que qui pour avec sur du ce cette ne suis sont au aux mon ses son à c'est`)},
	{"es", wordset.Of(`el y una por para con las los del muy está pero como yo su es`)},
}

// A Guess is the likeliest language of a text.
type Guess struct {
	Code       string
	Confidence float64 // from 0 to 1
	Clear      bool    // enough of the text shows it; a heading or a name shows nothing
	Words      int     // in the text
}

// Detect guesses the language of a paragraph. In doubt it is Dutch. Known
// reports whether a word is Dutch; without it, only frequent words count.
func Detect(text string, known func(word string) bool) Guess {
	hits := make([]int, len(markers))
	var words []string
	for field := range strings.FieldsSeq(text) {
		word := strings.TrimFunc(field, func(r rune) bool { return !unicode.IsLetter(r) })
		if word == "" {
			continue
		}
		words = append(words, word)
		lower := strings.ToLower(word)
		for i, m := range markers {
			if m.words[lower] {
				hits[i]++
			}
		}
	}
	most, all := slices.Max(hits), 0
	for _, n := range hits {
		all += n
	}
	g := Guess{Code: markers[slices.Index(hits, most)].code, Confidence: float64(most+1) / float64(all+2), Words: len(words)}
	// Running text has a marker in every three or four words. One foreign word may be a loan.
	if g.Code == Dutch {
		g.Clear = most > 0 && 10*most >= len(words) && hits[1] < most
	} else {
		g.Clear = most > 1
	}
	if g.Code == Dutch && known != nil && len(words) >= 3 && 6*most < len(words) {
		strange := len(slices.DeleteFunc(words, func(w string) bool { return known(w) || known(strings.ToLower(w)) }))
		if 2*strange > g.Words {
			return Guess{Code: Unknown, Confidence: float64(strange) / float64(g.Words), Clear: g.Words > 4, Words: g.Words}
		}
	}
	return g
}

// IsDutch reports whether a text plainly is running Dutch.
func IsDutch(text string) bool {
	g := Detect(text, nil)
	return g.Code == Dutch && g.Clear
}
