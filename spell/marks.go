package spell

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
)

// acceptsGroup judges words joined by signs (en/of) or with an optional part
// (leerling(en), (on)gewenst).
func (s *Speller) acceptsGroup(word string) bool {
	if before, rest, ok := strings.Cut(word, "("); ok {
		optional, after, _ := strings.Cut(rest, ")")
		if s.listed(before+optional+after) || s.listed(before+after) {
			return true
		}
	}
	parts := strings.FieldsFunc(word, func(r rune) bool { return strings.ContainsRune(" /()&+", r) })
	return !slices.ContainsFunc(parts, func(part string) bool { return len(part) > 2 && !s.Correct(part) })
}

// acceptsDotted judges initials, abbreviations and words with a full stop.
func (s *Speller) acceptsDotted(word string) bool {
	bare := strings.TrimRight(word, ".")
	if !strings.Contains(bare, ".") {
		return len(bare) <= 2 || s.Correct(bare)
	}
	if strings.Contains(bare, "-") {
		return s.acceptsHyphenated(word)
	}
	parts := strings.Split(bare, ".")
	return strings.ContainsFunc(word, unicode.IsNumber) || !slices.ContainsFunc(parts, func(part string) bool { return len(part) > 4 })
}

// acceptsCode judges a token with digits. Codes, amounts and units are free (A4,
// 3de, 5km); a whole word takes a hyphen after a number (12-jarige).
func (s *Speller) acceptsCode(word string) bool {
	rest := strings.TrimLeft(word, "0123456789,")
	return len(rest) < 5 || !s.lex.Known(rest) && !s.lex.Known("een"+rest)
}

// clitics are the words that lose letters to an apostrophe.
var clitics = [...]string{"'s", "'t", "'n", "'k", "'m", "'r", "'ns", "'es", "m'n", "z'n", "d'r", "zo'n"}

// afterApostrophe are the endings that an abbreviation takes after an apostrophe (sms'je).
var afterApostrophe = [...]string{"s", "je", "jes", "tje", "tjes", "etje", "etjes", "er", "ers", "ster", "sters", "en", "t", "te", "ten", "de", "den", "d"}

func (s *Speller) acceptsApostrophe(word string) bool {
	if slices.Contains(clitics[:], strings.ToLower(word)) {
		return true
	}
	at := strings.LastIndexByte(word, '\'')
	stem, ending := word[:at], word[at+1:]
	switch {
	case at == 0:
		return s.Correct(ending) // an opening quote
	case ending == "": // Marx' werk, or a closing quote
		return s.Correct(stem) || letters.StartsUpper(stem)
	case at == 1 && letters.StartsUpper(ending): // d'Artagnan, O'Neill
		return true
	case letters.AllUpper(word): // nothing tells a word from an abbreviation
		return slices.Contains(afterApostrophe[:], strings.ToLower(ending)) && s.Correct(stem)
	case s.isAbbreviation(stem):
		return slices.Contains(afterApostrophe[:], ending)
	case ending == "s":
		return s.takesApostropheS(stem)
	}
	return (ending == "tje" || ending == "tjes") && strings.HasSuffix(stem, "y") && s.Correct(stem)
}

// takesApostropheS reports whether the s of a plural or genitive would shorten
// the last vowel of stem. On a name the apostrophe is always allowed, to show
// where the name ends.
func (s *Speller) takesApostropheS(stem string) bool {
	if letters.StartsUpper(stem) && (s.lex.Known(stem) || s.isName(stem)) {
		return true
	}
	return endsInLongVowel(stem) && s.Correct(stem)
}

// endsInLongVowel reports whether word ends in a long vowel that is written with one letter.
func endsInLongVowel(word string) bool {
	n := len(word)
	return n > 1 && strings.IndexByte("aiouy", word[n-1]) >= 0 &&
		(!letters.IsVowel(rune(word[n-2])) || word[n-1] == 'a' || word[n-1] == 'o' && word[n-2] != 'o')
}

// isAbbreviation reports whether word is read letter by letter, as far as the spelling shows.
func (s *Speller) isAbbreviation(word string) bool {
	last, _ := utf8.DecodeLastRuneInString(word)
	return len(word) == 1 || unicode.IsUpper(last) || len(word) <= 4 && !strings.ContainsFunc(word, letters.IsVowel) ||
		len(word) <= 4 && s.lex.Flags(word)&(lexicon.KeepCase|lexicon.CompoundFirst) == lexicon.KeepCase
}

// boundPrefixes are written onto their word, unless vowels clash or a capital follows.
var boundPrefixes = [...]string{
	"anti", "co", "contra", "de", "des", "extra", "her", "hyper", "inter", "intra", "macro", "micro", "mini", "multi",
	"neo", "on", "post", "pre", "pro", "pseudo", "quasi", "re", "semi", "sub", "super", "ultra", "vice",
}

// acceptsHyphenated judges a compound with hyphens, or a word that shares a part
// with the next one (voor- en nadelen).
func (s *Speller) acceptsHyphenated(word string) bool {
	for at := strings.LastIndexByte(word, '-') + 2; at < len(word)-2; at++ {
		if s.startsCompound(word[:at]) && s.headUses(word[at:]) > 0 && !morph.Clash(word[:at], word[at:]) {
			return true // lay-outprogramma
		}
	}
	parts := strings.Split(word, "-")
	for i, part := range parts {
		switch {
		case isCode(part), s.Correct(part):
		case i < len(parts)-1 && s.leads(part):
		case isEnglish(part) && (i > 0 && isEnglish(parts[i-1]) || i+1 < len(parts) && isEnglish(parts[i+1])): // fast-forward
		case i > 0 && strings.ContainsFunc(parts[i-1], unicode.IsNumber) && (s.lex.Known("drie"+part) || s.lex.Known("twee"+part)):
		case i > 0 && s.listed(parts[i-1]+"-"+part), i+1 < len(parts) && s.listed(part+"-"+parts[i+1]):
		case i > 0 && i < len(parts)-1 && s.listed(parts[i-1]+"-"+part+"-"+parts[i+1]):
		default:
			return false
		}
	}
	return len(parts) != 2 || !s.needlessHyphen(parts[0], parts[1])
}

// isCode reports whether a part between hyphens has no spelling: it is a name or an abbreviation.
func isCode(part string) bool {
	return len(part) <= 2 || strings.ContainsFunc(part, unicode.IsUpper) || len(part) <= 4 && !strings.ContainsFunc(part, letters.IsVowel)
}

// startsCompound reports whether words with a hyphen between them may take a further
// part without one: lay-out, als-dan.
func (s *Speller) startsCompound(words string) bool {
	left, right, _ := strings.Cut(words, "-")
	return s.listed(words) || len(left) > 2 && len(right) > 2 && s.listed(left) && (s.lex.Frequency(right) >= everyday || isEnglish(strings.ToLower(left)) && isEnglishPart(right))
}

// leads reports whether part can only stand before another: beleids-, socio-.
func (s *Speller) leads(part string) bool {
	single, linked := strings.CutSuffix(part, "s")
	return linked && s.Correct(single) || slices.Contains(boundPrefixes[:], part) || slices.Contains(morph.LearnedPrefixes, part) ||
		s.lex.Flags(part)&lexicon.CompoundFirst != 0 || s.lex.Compounding(part).First > 0 || len(part) > 3 && strings.HasSuffix(part, "o")
}

// needlessHyphen reports whether two parts are written as one. A writer may put a
// hyphen in a compound to make it easier to read, so that is only so for a word
// that is usual without.
func (s *Speller) needlessHyphen(left, right string) bool {
	if len(left) < 2 || len(right) < 2 || letters.AllUpper(left) {
		return false
	}
	left = letters.Uncapitalize(left)
	if morph.Clash(left, right) {
		return s.lacksAccent(left + right) // co-ordinatie
	}
	helps := letters.IsVowel(rune(left[len(left)-1])) && letters.IsVowel(rune(right[0]))                    // politie-agent
	helps = helps || isEnglish(left) && isEnglish(strings.TrimSuffix(strings.TrimSuffix(right, "s"), "er")) // front-end
	return s.lex.Known(left+right) && (slices.Contains(boundPrefixes[:], left) || !helps && s.lex.Frequency(left+right) >= usual)
}
