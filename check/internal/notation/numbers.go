package notation

import (
	"regexp"
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

var (
	gluedUnit = regexp.MustCompile(`^(\d+(?:[.,]\d+)*)(\pL+[23²³]?)$`)
	gluedCode = regexp.MustCompile(`^([A-Za-z]{1,4}\d{1,3}|[23]D|[345]G)([a-z]\pL{2,})$`)
	ordinal   = regexp.MustCompile(`^(\d+)(?:[-'](e|de|ste)|(de|ste))$`)
)

// Units returns the units that are written against their number: 25kg.
func Units(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i, t := range s.Tokens {
		if t.Form == "" || t.Form[0] < '0' || t.Form[0] > '9' || s.Touches(i) && !s.Is(i-1, "(") {
			continue
		}
		m := gluedUnit.FindStringSubmatch(t.Form)
		if m == nil {
			continue
		}
		value, unit := m[1], m[2]
		if right := abbreviations().units[strings.ToLower(unit)]; right != "" {
			unit = right
		}
		// Laws and streets number with letters: artikel 5g, Kerkstraat 12m.
		isLabel := len(unit) == 1 && (s.Class(i-1) == lexicon.Noun || s.IsCapitalised(i-1) || !s.IsWord(i-1) || s.Is(i-1, "en", "of", "met") || len(value) == 1 && unit == "g")
		if !abbreviations().measures[unit] || isLabel {
			continue
		}
		if englishNumber.MatchString(value) && unit != "uur" {
			value = swapMarks.Replace(value)
		}
		hits = append(hits, s.Replace(i, i, 0.98, "Tussen een getal en de eenheid staat een spatie.", value+" "+unit))
	}
	return hits
}

// Degrees returns the temperatures that are not written as 18 °C.
func Degrees(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i := range s.Tokens {
		if !s.IsNumber(i) || !s.Is(i+1, "°") || !s.Is(i+2, "c", "f", "c.") {
			continue
		}
		if scale := strings.ToUpper(s.Form(i + 2)); s.Touches(i+1) || !s.Touches(i+2) || scale != s.Form(i+2) {
			message := "Het gradenteken staat los van het getal, en vast aan de hoofdletter erachter."
			hits = append(hits, s.Replace(i, i+2, 0.8, message, s.Written(i, i)+" °"+scale))
		}
	}
	return hits
}

// CodeCompounds returns the compounds that lack the hyphen after a first part with a figure in it: mp3tag.
func CodeCompounds(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i, t := range s.Tokens {
		if !s.IsWord(i) || !strings.ContainsAny(t.Form, "0123456789") {
			continue
		}
		m := gluedCode.FindStringSubmatch(t.Form)
		switch {
		case m == nil || s.Lex.Known(t.Form) || !s.Lex.Known(m[1]) && !s.Lex.Known(strings.ToLower(m[1])) && m[1] != strings.ToUpper(m[1]):
		case m[2] == "tje" || m[2] == "tjes":
			hits = append(hits, s.Replace(i, i, 0.85, "Na een cijfer komt een apostrof voor het achtervoegsel.", m[1]+"'"+m[2]))
		case s.Lex.Known(m[2]):
			hits = append(hits, s.Replace(i, i, 0.85, "Na een afkorting met een cijfer komt een koppelteken.", m[1]+"-"+m[2]))
		}
	}
	return hits
}

// Ordinals returns the ordinals in figures with the wrong ending: 3ste, 20de, 2-de.
func Ordinals(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i, t := range s.Tokens {
		if !strings.HasSuffix(t.Form, "e") || t.Form[0] > '9' {
			continue
		}
		m := ordinal.FindStringSubmatch(t.Form)
		if m == nil {
			continue
		}
		ending := "ste"
		if n := number(m[1]) % 100; n > 1 && n < 20 && n != 8 || m[1] == "0" {
			ending = "de"
		}
		if m[3] != ending {
			message := "Een rangtelwoord in cijfers krijgt een e, of de uitgang die je hoort, zonder teken ertussen."
			hits = append(hits, s.Replace(i, i, 0.88, message, m[1]+"e", m[1]+ending))
		}
	}
	return hits
}

var (
	ones = wordset.Of(`een één twee drie vier vijf zes zeven acht negen`)
	tens = wordset.Of(`twintig dertig veertig vijftig zestig zeventig tachtig negentig`)
)

// NumberWords returns the numbers under a thousand that are written as several words: vijf en twintig.
func NumberWords(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i := 0; i < len(s.Tokens); i++ {
		for _, large := range [...]string{"miljoen", "miljard"} {
			if count, ok := strings.CutSuffix(s.Lower(i), large); ok && morph.Cardinal(count) {
				hits = append(hits, s.Replace(i, i, 0.89, "‘Miljoen’ en ‘miljard’ zijn losse woorden.", s.Cased(i, i, count+" "+large)))
			}
		}
		word, last := numberWord(s, i)
		if last == i || listsNumbers(s, i) {
			continue
		}
		hits = append(hits, s.Replace(i, last, 0.89, "Een getal tot duizend schrijf je als één woord.", s.Cased(i, last, word)))
		i = last
	}
	return hits
}

// numberWord joins the words of the number that starts at token i.
func numberWord(s *parsed.Sentence, i int) (word string, last int) {
	word = s.Lower(i)
	switch {
	case ones[word] && s.Is(i+1, "en") && tens[strings.TrimSuffix(strings.TrimSuffix(s.Lower(i+2), "ste"), "duizend")]:
		return morph.Affix(strings.Replace(word, "één", "een", 1), "en") + s.Lower(i+2), i + 2
	case ones[word] && word != "een" && word != "één" && s.Is(i+1, "honderd") && morph.Cardinal(s.Lower(i+2)):
		if rest, last := numberWord(s, i+1); last > i+1 {
			return word + rest, last
		}
	case strings.HasSuffix(word, "honderd") && morph.Cardinal(word) && !s.Is(i+1, "een", "duizend") && morph.Cardinal(s.Lower(i+1)) && !strings.Contains(s.Lower(i+1), "honderd"):
		rest, last := numberWord(s, i+1)
		return word + rest, last
	}
	return word, i
}

// listsNumbers reports whether "en" after token i may join two numbers: tussen vijf en twintig.
func listsNumbers(s *parsed.Sentence, i int) bool {
	ofAge := s.Is(i-1, "van") && s.Tag(i-2).Has(lexicon.Plural) && s.Is(i+3, "jaar")
	return s.Is(i+1, "en") && (s.Is(i-1, "tussen", "respectievelijk") || s.Is(i-2, "tussen") || s.Is(i-1, ",") && s.Class(i-2) == lexicon.Numeral || ofAge)
}
