package languagetool

import (
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/lexicon"
)

type language struct {
	Name     string `json:"name"`
	Code     string `json:"code"`
	LongCode string `json:"longCode,omitempty"`
}

func languages() []language {
	return []language{{"Dutch", "nl", "nl"}, {"Dutch (Netherlands)", "nl", "nl-NL"}, {"Dutch (Belgium)", "nl", "nl-BE"}}
}

type detection struct {
	language
	Confidence float64 `json:"confidence"`
}

// markers holds frequent words that tell a language from the others here. The
// lexicon cannot do that alone: Dutch has borrowed too much English. Dutch comes
// first, so that it wins a tie.
var markers = []struct{ name, code, words string }{
	{"Dutch", "nl", "de het een van ik jij hij zij ze wij niet dat op voor met zijn ook maar aan naar heeft heb wordt word deze dit nog wel bij om uit"},
	{"English", "en", "the and to you that it this with have has are be not for they he she i a my your will would what there at from please thanks more hello"},
	{"German", "de", "und ist nicht ich das ein eine einen mit sie wir auf für zu auch sich sind wird von dem im habe sehr"},
	{"French", "fr", "le la les et est un une il elle nous vous pas que qui dans pour avec sur du ce ne suis au"},
	{"Spanish", "es", "el y una por para con las del muy está pero como yo su"},
}

// detect guesses the language from the start of a text. In doubt it is Dutch.
func detect(lex *lexicon.Lexicon, text string) detection {
	const sample = 4000
	words := strings.FieldsFunc(lexicon.Normalize(text[:min(len(text), sample)]), func(r rune) bool { return !unicode.IsLetter(r) })
	known := 0
	for i, word := range words {
		if words[i] = strings.ToLower(word); lex.Known(word) || lex.Known(words[i]) {
			known++
		}
	}
	best, most, all := markers[0], 0, 0
	for _, m := range markers {
		list, n := strings.Fields(m.words), 0
		for _, word := range words {
			if slices.Contains(list, word) {
				n++
			}
		}
		if all += n; n > most {
			best, most = m, n
		}
	}
	if len(words) >= 3 && best.code == "nl" && 2*known < len(words) && 6*most < len(words) {
		return detection{language{Name: "NoopLanguage", Code: "zz"}, 1 - float64(known)/float64(len(words))}
	}
	return detection{language{Name: best.name, Code: best.code}, float64(most+1) / float64(all+2)}
}
