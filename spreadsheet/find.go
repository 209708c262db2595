package spreadsheet

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// Find returns the offset of the first whole word in text that is spelled as name, or of the
// second for "name@2". Only if there are too few of those do capitals not matter.
func Find(text, name string) (int, error) {
	form, nth := lexicon.Normalize(name), 1
	if before, after, ok := strings.Cut(form, "@"); ok {
		n, err := strconv.Atoi(after)
		if err != nil || n < 1 {
			return 0, fmt.Errorf("%s: na @ hoort een volgnummer, zoals in %s@2", name, before)
		}
		form, nth = before, n
	}
	var exact, alike []int
	for _, token := range robustparse.Tokenize(text) {
		if token.Form == form {
			exact = append(exact, token.From)
		}
		if strings.EqualFold(token.Form, form) {
			alike = append(alike, token.From)
		}
	}
	switch {
	case nth <= len(exact):
		return exact[nth-1], nil
	case nth <= len(alike):
		return alike[nth-1], nil
	case len(alike) == 0:
		return 0, fmt.Errorf("het woord ‘%s’ staat niet in de tekst", form)
	}
	return 0, fmt.Errorf("het woord ‘%s’ staat maar %d keer in de tekst", form, len(alike))
}
