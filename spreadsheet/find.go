package spreadsheet

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// Find returns the offset of the first whole word in text that is spelled as name, or of the
// second for "name@2". Only if there are too few of those do capitals not matter.
func Find(text, name string) (int, error) {
	span, err := FindPhrase(text, name)
	return span.From, err
}

// FindPhrase is [Find] for a name of one or more words, and returns their place.
func FindPhrase(text, name string) (robustparse.Span, error) {
	form, nth := lexicon.Normalize(name), 1
	if before, after, ok := strings.Cut(form, "@"); ok {
		n, err := strconv.Atoi(after)
		if err != nil || n < 1 {
			return robustparse.Span{}, fmt.Errorf("%s: na @ hoort een volgnummer, zoals in %s@2", name, before)
		}
		form, nth = before, n
	}
	var exact, alike []robustparse.Span
	tokens, wanted := robustparse.Tokenize(text), robustparse.Tokenize(form)
	for i := 0; len(wanted) > 0 && i+len(wanted) <= len(tokens); i++ {
		here := tokens[i : i+len(wanted)]
		span := robustparse.Span{From: here[0].From, To: here[len(here)-1].To}
		if slices.EqualFunc(here, wanted, func(a, b robustparse.Token) bool { return a.Form == b.Form }) {
			exact = append(exact, span)
		}
		if slices.EqualFunc(here, wanted, func(a, b robustparse.Token) bool { return strings.EqualFold(a.Form, b.Form) }) {
			alike = append(alike, span)
		}
	}
	what := "het woord"
	if len(wanted) > 1 {
		what = "de woordgroep"
	}
	switch {
	case nth <= len(exact):
		return exact[nth-1], nil
	case nth <= len(alike):
		return alike[nth-1], nil
	case len(alike) == 0:
		return robustparse.Span{}, fmt.Errorf("%s ‘%s’ staat niet in de tekst", what, form)
	}
	return robustparse.Span{}, fmt.Errorf("%s ‘%s’ staat maar %d keer in de tekst", what, form, len(alike))
}
