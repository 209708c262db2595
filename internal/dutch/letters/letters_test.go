package letters_test

import (
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/meelezer/meelezer/internal/dutch/letters"
)

func TestBaseAgreesWithUnicode(t *testing.T) {
	for r := rune(0xC0); r <= 0x17F; r++ {
		if parts := []rune(norm.NFD.String(string(r))); len(parts) > 1 && rune(letters.Base(r)) != unicode.ToLower(parts[0]) {
			t.Errorf("Base(%c) = %c", r, letters.Base(r))
		}
	}
}

func TestCapitals(t *testing.T) {
	for small, capital := range map[string]string{"ijs": "IJs", "één": "Één", "'s avonds": "'s Avonds", "3e": "3e", "": ""} {
		if up, down := letters.Capitalize(small), letters.Uncapitalize(capital); up != capital || down != small {
			t.Errorf("got %q and %q, want %q and %q", up, down, capital, small)
		}
	}
}
