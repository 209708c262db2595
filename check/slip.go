package check

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/meelezer/meelezer/lexicon"
)

// A slip is the way in which a non-word differs from the word that was meant. It
// decides which rule explains the error.
type slip uint8

const (
	anySlip slip = iota
	capitalSlip
	accentSlip
	apostropheSlip
	hyphenSlip
	runOnSlip
	linkSlip
	outdatedSlip
)

// slipMessages take the written word.
var slipMessages = [...]string{
	anySlip:        "%s staat niet in het woordenboek.",
	capitalSlip:    "Let op de hoofdletters in %s.",
	accentSlip:     "Let op het trema of accent in %s.",
	apostropheSlip: "Let op de apostrof in %s.",
	hyphenSlip:     "Let op het koppelteken in %s.",
	runOnSlip:      "%s schrijf je niet als één woord.",
	linkSlip:       "Let op de tussenletter in %s.",
	outdatedSlip:   "%s is een verouderde of niet-officiële spelling.",
}

// oldLetters maps the spellings that the reforms of 1947 and 1995 chose between to one of them.
var oldLetters = strings.NewReplacer("sch", "s", "ch", "ch", "c", "k", "qu", "kw", "x", "ks", "ph", "f", "th", "t", "eau", "o", "ae", "e")

func (p *pass) slipBetween(written, meant string) slip {
	w, m := strings.ToLower(written), strings.ToLower(meant)
	alike := func(dropped string) bool {
		return strings.ReplaceAll(withoutAccents(w), dropped, "") == strings.ReplaceAll(withoutAccents(m), dropped, "")
	}
	switch {
	case strings.HasPrefix(written, "Ij"): // the capital-slip rule explains that
	case w == m:
		return capitalSlip
	case withoutAccents(w) == withoutAccents(m):
		return accentSlip
	case alike("-"):
		return hyphenSlip
	case alike(" ") && p.isRunOn(m):
		return runOnSlip
	case alike("'"), strings.HasSuffix(m, "y's") && w == m[:len(m)-3]+"ies", strings.HasPrefix(m, "'s ") && strings.HasSuffix(w, m[3:]):
		return apostropheSlip
	case p.differsByLink(w, m):
		return linkSlip
	case oldLetters.Replace(w) == oldLetters.Replace(m):
		return outdatedSlip
	}
	return anySlip
}

// isRunOn reports whether words are likely to have been run together: they are a
// listed phrase, or the first is one of the small words that every text has.
func (p *pass) isRunOn(words string) bool {
	first, _, _ := strings.Cut(words, " ")
	return p.lex.Known(words) || p.lex.Frequency(first) >= everyday && p.share(first, lexicon.Verb)+p.share(first, lexicon.Adjective) < 0.5
}

// differsByLink reports whether two spellings differ by an n or s at a seam of the right one.
func (p *pass) differsByLink(written, meant string) bool {
	at := 0
	for _, part := range p.lex.Split(meant) {
		at += len(part)
		front, rest := meant[:at], meant[at:]
		for _, link := range [...]string{"n", "s"} {
			if rest != "" && (written == front+link+rest || written == strings.TrimSuffix(front, link)+rest) {
				return true
			}
		}
	}
	return false
}

func withoutAccents(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(s))
}

// reportSlips reports the non-words of one kind.
func (p *pass) reportSlips(kind slip) {
	for _, m := range p.misspellings() {
		if m.slip != kind {
			continue
		}
		message := slipMessages[kind]
		if m.suggestions == nil {
			message = "Meelezer kent %s niet. Misschien is het een vakterm of een naam."
		}
		p.reportExact(m.at, m.at, m.confidence, fmt.Sprintf(message, quote(p.Form(m.at))), m.suggestions...)
	}
}

func findSlips(kind slip) func(*pass) { return func(p *pass) { p.reportSlips(kind) } }
