package report

import (
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/meelezer/meelezer/cmd/meelezer/internal/batch"
	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/internal/file/markup"
)

// These many bytes are shown of a sentence and of a message, so that the marks
// stay under their word.
const (
	excerptSize = 100
	messageSize = 400
)

// Terminal styles.
const (
	bold   = "1"
	faint  = "2"
	red    = "1;31"
	green  = "32"
	yellow = "33"
)

// Text returns a Writer for people. It lists a merely unknown word once a file.
func Text(out io.Writer, colour bool) Writer { return text{out, colour} }

type text struct {
	out    io.Writer
	colour bool
}

func (w text) Write(r batch.Result) error {
	cursor := r.Document.Cursor()
	places := make([]document.Place, len(r.Findings))
	unknown := map[string][]document.Place{} // where each merely unknown word stands
	for i, f := range r.Findings {
		from, _ := r.Prose.Source(f.From, f.To)
		if places[i] = cursor.Place(from); f.Weak() {
			unknown[f.Text] = append(unknown[f.Text], places[i])
		}
	}
	for i, f := range r.Findings {
		place, style, mark := places[i], red, "^"
		if f.Weak() {
			if style, mark = yellow, "~"; unknown[f.Text][0] != place {
				continue
			}
		}
		before, marked, after := excerpt(r.Prose.Text, f)
		lines := []string{
			w.paint(bold, fmt.Sprintf("%s:%d:%d:", printable(r.Document.Name), place.Line, place.Column)) +
				" " + printable(head(f.Message, messageSize)) + " " + w.paint(faint, "["+f.Rule+"]"),
			before + w.paint(style, marked) + after,
			strings.Repeat(" ", uniseg.StringWidth(before)) + w.paint(style, strings.Repeat(mark, max(1, uniseg.StringWidth(marked)))),
		}
		var suggestions []string
		for _, s := range f.Suggestions {
			if strings.TrimSpace(s) != s || strings.Contains(s, ",") {
				s = "‘" + s + "’"
			} else if s == "" {
				s = "(weglaten)"
			}
			suggestions = append(suggestions, w.paint(green, printable(head(s, excerptSize))))
		}
		if len(suggestions) > 0 {
			lines = append(lines, "Suggestie: "+strings.Join(suggestions, ", "))
		}
		if all := unknown[f.Text]; f.Weak() && len(all) > 1 {
			lines = append(lines, repeats(all[1:]))
		}
		for _, fix := range f.Fixes {
			lines = append(lines, "Kan ook: "+printable(fix.Label))
		}
		if _, err := fmt.Fprint(w.out, strings.Join(lines, "\n  "), "\n\n"); err != nil {
			return err
		}
	}
	return nil
}

// repeats says where else a word stands.
func repeats(places []document.Place) string {
	const shown = 8
	var list []string
	for _, place := range places[:min(len(places), shown)] {
		list = append(list, fmt.Sprintf("%d:%d", place.Line, place.Column))
	}
	if len(places) > shown {
		list = append(list, "…")
	}
	return fmt.Sprintf("Nog %d keer: %s", len(places), strings.Join(list, ", "))
}

func (text) Close(bool) error { return nil }

func (w text) paint(style, s string) string {
	if !w.colour {
		return s
	}
	return "\x1b[" + style + "m" + s + "\x1b[0m"
}

// excerpt returns a finding's sentence in three parts, shortened if it is long.
func excerpt(prose string, f batch.Finding) (before, marked, after string) {
	before, after = prose[min(f.Sentence.From, f.From):f.From], prose[f.To:max(f.Sentence.To, f.To)]
	marked = head(prose[f.From:f.To], excerptSize/2)
	room := excerptSize - len(marked)
	before = tail(before, max(room/2, room-len(after)))
	return printable(before), printable(marked), printable(head(after, max(room-len(before), 10)))
}

func head(s string, size int) string {
	if len(s) <= size {
		return s
	}
	for size > 0 && !utf8.RuneStart(s[size]) {
		size--
	}
	return s[:size] + "…"
}

func tail(s string, size int) string {
	if len(s) <= size {
		return s
	}
	for size > 0 && !utf8.RuneStart(s[len(s)-size]) {
		size--
	}
	return "…" + s[len(s)-size:]
}

// printable keeps a file's text on one line, and from steering the terminal.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, strings.ReplaceAll(s, markup.Placeholder, "□"))
}
