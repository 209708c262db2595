package spreadsheet

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/meelezer/meelezer/robustparse"
)

// An Edit replaces the bytes From to To of a text by Text. Reason tells the
// writer why, in Dutch.
type Edit struct {
	From, To     int
	Text, Reason string
}

// Apply returns text with the edits made. The edits must be in ascending order,
// must not overlap and must all refer to text, as this package returns them.
func Apply(text string, edits []Edit) string {
	var b strings.Builder
	done := 0
	for _, e := range edits {
		b.WriteString(text[done:e.From])
		b.WriteString(e.Text)
		done = e.To
	}
	b.WriteString(text[done:])
	return b.String()
}

// A Refusal is the error for a change that cannot be made without guessing.
// From and To mark the word that stands in the way; Message is in Dutch.
type Refusal struct {
	From, To int
	Message  string
}

func (r *Refusal) Error() string { return r.Message }

func (r *Refusal) span() robustparse.Span { return robustparse.Span{From: r.From, To: r.To} }

// longestQuoted is how many letters of a word a refusal repeats.
const longestQuoted = 80

func refuse(w *word, format string, args ...any) error {
	return &Refusal{From: w.From, To: w.To, Message: message(format, args...)}
}

// message is Sprintf that shortens long words.
func message(format string, args ...any) string {
	for i, arg := range args {
		if text, ok := arg.(string); ok && utf8.RuneCountInString(text) > longestQuoted {
			args[i] = fmt.Sprintf("%.*s…", longestQuoted, text)
		}
	}
	return fmt.Sprintf(format, args...)
}
