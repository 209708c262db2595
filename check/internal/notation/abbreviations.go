package notation

import (
	"strings"
	"sync"

	"github.com/meelezer/meelezer/check/internal/lists"
	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/robustparse"
)

type abbreviationList struct {
	cased    map[string]string // by their lower case
	units    map[string]string // likewise; their capitals matter only after a number
	measures wordset.Set       // all that follows a number after a space
	dotted   map[string]string // by their lower case without dots
	mistakes map[string]string
	alsoWord wordset.Set // keys of dotted that are fine without any dot
}

var abbreviations = sync.OnceValue(func() *abbreviationList {
	l := &abbreviationList{map[string]string{}, map[string]string{}, wordset.Set{}, map[string]string{}, map[string]string{}, wordset.Set{}}
	for _, row := range lists.Read("afkortingen") {
		for right := range strings.FieldsSeq(row.Left) {
			key := strings.ToLower(right)
			switch row.Section {
			case "hoofdletters":
				l.cased[key] = right
			case "eenheden":
				l.units[key], l.measures[right] = right, true
			case "maten":
				l.measures[right] = true
			case "punten", "punten, maar zonder ook een woord":
				l.dotted[withoutDots(key)], l.alsoWord[withoutDots(key)] = right, row.Section != "punten"
			case "anders":
				for _, wrong := range lists.Items(row.Right) {
					l.mistakes[wrong] = right
				}
			}
		}
	}
	return l
})

func withoutDots(s string) string { return strings.ReplaceAll(s, ".", "") }

// AbbreviationCapitals returns the abbreviations with a capital too many or too few, also as the first part of a compound.
func AbbreviationCapitals(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	l := abbreviations()
	for i := range s.Tokens {
		written := s.Form(i)
		if end := strings.IndexAny(written, "-'"); end > 0 {
			written = written[:end]
		}
		right := l.cased[strings.ToLower(written)]
		if right == "" && s.IsNumber(i-1) {
			right = l.units[strings.ToLower(written)]
		}
		if right == "" || !s.IsWord(i) {
			continue
		}
		message := "Deze afkorting schrijf je als " + parsed.Quote(right) + "."
		if i == s.Start && right == strings.ToLower(right) {
			right = letters.Capitalize(right)
		}
		shouts := letters.AllUpper(s.Form(i)) && (letters.AllUpper(s.Form(i-1)) || letters.AllUpper(s.Form(i+1)) || written != s.Form(i))
		inName := letters.StartsUpper(written) && (s.IsCapitalised(i-1) || s.IsCapitalised(i+1) && s.IsWord(i+1) || strings.ToLower(s.Form(i)[len(written):]) != s.Form(i)[len(written):]) || inCode(s, i)
		isOwn := written != right && letters.AllUpper(written) && s.Lex.Known(written) && s.Lex.Frequency(written) == 0 // from the writer's word list
		if !strings.HasPrefix(right, written) && !shouts && !inName && !isOwn && (i != s.Start || written != strings.ToLower(right)) {
			hits = append(hits, s.Replace(i, i, 0.7, message, right+s.Form(i)[len(written):]))
		}
	}
	return hits
}

// inCode reports whether token i is part of a path, a formula or a pair such as CI/CD.
func inCode(s *parsed.Sentence, i int) bool {
	return s.Touches(i) && s.Is(i-1, ".", "/", "-", "\\", "+", "`") || s.Touches(i+1) && s.Is(i+1, "/", "=", "(", "`")
}

// AbbreviationDots returns the abbreviations with a dot too few or too many.
func AbbreviationDots(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	l := abbreviations()
	for i := range s.Tokens {
		written, last := s.Lower(i), i
		if len(written) > 12 || !s.IsWord(i) && !s.IsKind(i, robustparse.KindAbbreviation) && !s.IsKind(i, robustparse.KindAddress) {
			continue
		}
		key := withoutDots(written)
		right := l.mistakes[strings.TrimSuffix(written, ".")]
		if right == "" && (key != strings.TrimSuffix(written, ".") || !l.alsoWord[key]) {
			right = l.dotted[key]
		}
		initials := s.IsCapitalised(i) || strings.ToLower(s.Form(i)[1:]) != s.Form(i)[1:]
		if right == "" || written == strings.ToLower(right) || initials || inCode(s, i) {
			continue
		}
		if s.Is(i+1, ".") && s.Touches(i+1) && strings.HasSuffix(right, ".") { // one dot ends both the abbreviation and the sentence
			if last++; written+"." == strings.ToLower(right) {
				continue
			}
		}
		if !s.Has(i+1) && strings.HasSuffix(written, ".") && !strings.HasSuffix(right, ".") {
			right += "."
		}
		hits = append(hits, s.Replace(i, last, 0.98, "Deze afkorting schrijf je als "+parsed.Quote(right)+".", s.Cased(i, i, right)))
	}
	return hits
}
