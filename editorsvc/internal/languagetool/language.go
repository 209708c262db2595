package languagetool

import (
	"cmp"
	"errors"
	"net/url"
	"slices"
	"strings"

	detect "github.com/meelezer/meelezer/internal/language"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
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

// languageNamed returns our language with a code such as nl_BE.
func languageNamed(code string) (language, error) {
	for _, l := range languages() {
		if strings.EqualFold(l.LongCode, strings.ReplaceAll(code, "_", "-")) {
			return l, nil
		}
	}
	return language{}, errors.New("'language' moet nl, nl-NL, nl-BE of auto zijn: Meelezer kent alleen Nederlands")
}

// chooseLanguage returns the language that a request names, or with auto the variant that it prefers.
func chooseLanguage(form url.Values) (language, error) {
	if form.Get("language") != "auto" {
		return languageNamed(form.Get("language"))
	}
	for _, variant := range listIn(form, "preferredVariants") {
		if l, err := languageNamed(variant); err == nil {
			return l, nil
		}
	}
	return languages()[0], nil
}

var languageNames = map[string]string{
	detect.Dutch: "Dutch", "en": "English", "de": "German", "fr": "French", "es": "Spanish", detect.Unknown: "NoopLanguage",
}

// A paragraph is a run of sentences with no line end between them.
type paragraph struct {
	sentences []robustparse.Span
	detect.Guess
}

// dutchSentences returns the sentences of the paragraphs that are Dutch, and the
// language of the text: Dutch if any paragraph is, since then there can be matches.
func dutchSentences(lex *lexicon.Lexicon, text string, sentences []robustparse.Span, preferred []string) (dutch []robustparse.Span, d detection) {
	paragraphs := guessParagraphs(lex, text, sentences)
	settleDoubts(paragraphs, preferred)
	main := detect.Guess{Code: detect.Dutch, Confidence: 0.5, Words: -1}
	for _, p := range paragraphs {
		isDutch, wasDutch := p.Code == detect.Dutch, len(dutch) > 0
		if isDutch {
			dutch = append(dutch, p.sentences...)
		}
		if isDutch && !wasDutch || isDutch == wasDutch && p.Words > main.Words {
			main = p.Guess
		}
	}
	return dutch, detection{language{Name: cmp.Or(languageNames[main.Code], main.Code), Code: main.Code}, main.Confidence}
}

func guessParagraphs(lex *lexicon.Lexicon, text string, sentences []robustparse.Span) (paragraphs []paragraph) {
	first := 0
	for i, s := range sentences {
		if i+1 == len(sentences) || strings.ContainsAny(text[s.To:sentences[i+1].From], "\r\n\u2028\u2029") {
			guess := detect.Detect(lexicon.Normalize(text[sentences[first].From:s.To]), lex.Known)
			paragraphs, first = append(paragraphs, paragraph{sentences[first : i+1], guess}), i+1
		}
	}
	return paragraphs
}

// settleDoubts gives a language to the paragraphs that do not clearly show theirs.
// One that shows nothing, such as a heading, is like the next clear one, or else the
// last. No doubtful paragraph gets a language that the writer does not use.
func settleDoubts(paragraphs []paragraph, preferred []string) {
	for i, code := range preferred {
		preferred[i], _, _ = strings.Cut(strings.ToLower(code), "-")
	}
	near := detect.Dutch
	for _, p := range paragraphs {
		if p.Clear {
			near = p.Code
		}
	}
	for i, p := range slices.Backward(paragraphs) {
		if p.Clear {
			near = p.Code
			continue
		}
		code := p.Code
		if code == detect.Dutch {
			code = near
		}
		switch {
		case len(preferred) == 0 || slices.Contains(preferred, code):
		case slices.Contains(preferred, detect.Dutch):
			code = detect.Dutch
		default:
			code = preferred[0]
		}
		paragraphs[i].Code = code
	}
}
