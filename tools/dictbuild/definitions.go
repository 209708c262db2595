package main

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/tools/internal/freedict"
)

const (
	maxDefinitions = 5
	maxDefinition  = 300 // bytes; what is longer is an encyclopedia's text
)

// definitions returns the definitions to show, those out of use last. FreeDict's come from an
// older Wiktionary and say the same in other words, so they serve only where the newer has none.
func definitions(lex *lexicon.Lexicon, lemma string, s source) []string {
	var found []string
	for _, texts := range [][]string{s.definitions, translated(s.entries)} {
		for _, text := range texts {
			if d := tidy(lex, text); d != "" && d != lemma && !slices.ContainsFunc(found, func(earlier string) bool { return earlier == d || strings.HasPrefix(earlier, d+",") }) {
				found = append(found, d)
			}
		}
		if slices.ContainsFunc(found, isCurrent) {
			break
		}
	}
	current := slices.DeleteFunc(slices.Clone(found), func(d string) bool { return !isCurrent(d) })
	found = append(current, slices.DeleteFunc(found, isCurrent)...)
	return found[:min(maxDefinitions, len(found))]
}

func isCurrent(definition string) bool {
	return !strings.Contains(labels.FindString(definition), "verouderd")
}

// translated returns the definitions in FreeDict's entries, first those that most languages translate.
func translated(entries []freedict.Entry) []string {
	var found []string
	votes := map[string]int{}
	for _, e := range entries {
		for _, sense := range e.Senses {
			for _, d := range sense.Definitions {
				if votes[d]++; votes[d] == 1 {
					found = append(found, d)
				}
			}
		}
	}
	slices.SortStableFunc(found, func(a, b string) int { return votes[b] - votes[a] })
	return found
}

var (
	// senseNumbers refer to a numbering that is gone: "3,4. ", "[2] ".
	senseNumbers = regexp.MustCompile(`^(?:\d(?:[-,] ?\d)*\.|\d(?:[-,]\d)+ |en \d\.|\[\d\]|[:;,.]) ?(\D|$)`)
	// labels give the field or the register: "(ov), (sport) ".
	labels = regexp.MustCompile(`^(\([^()]{1,30}\)[,/: ]*)+`)
	label  = regexp.MustCompile(`\(([^()]+)\)`)
	// gluedNote is where a note under a definition has run into it: "een roofvogelDe naam".
	gluedNote = regexp.MustCompile(`\pL*\p{Ll}{3}(\p{Lu}\p{Ll}+)`)
	// The export drops scientific names, and leaves their brackets and commas.
	emptied = strings.NewReplacer(" ()", "", "()", "", ", ,", ",")
	// gap is where the sentence needed what was dropped: "uit de familie , die".
	gap = regexp.MustCompile(`\b(de|een|het|van|in|uit|door|voor|geslacht|familie|soort|bacterie)( [,.;]| uit )|\b(de|een|uit het geslacht|uit de familie|benaming voor|door)$`)
	// scrap is wiki markup, the text of the template for a new page, or the heading of unsorted translations.
	scrap = regexp.MustCompile(`[{}\[\]|<>]|''|#\d|^enz\b|betekenisomschrijving|begripomschrijving|te \w+ vertalingen`)

	spaceAtMark = regexp.MustCompile(` ([,;]) ?`)
)

// codes are the labels that only Wiktionary's editors can read: a verb's valency and a noun's gender.
var codes = strings.Fields("ov inerg erga intr absol onpr ditr refl rcpq auxl copl modl m f n m/f f/m p")

// tidy returns the first sentence of a definition without its scraps, or "" if it is beyond repair.
func tidy(lex *lexicon.Lexicon, text string) string {
	text = strings.Join(strings.Fields(html.UnescapeString(text)), " ")
	text = senseNumbers.ReplaceAllString(text, "$1")
	var shown []string
	for _, m := range label.FindAllStringSubmatch(labels.FindString(text), -1) {
		if !slices.Contains(codes, m[1]) && !slices.Contains(shown, m[1]) {
			shown = append(shown, m[1])
		}
	}
	text = emptied.Replace(labels.ReplaceAllString(text, ""))
	if m := gluedNote.FindStringSubmatchIndex(text); m != nil && lex.Known(strings.ToLower(text[m[0]:m[2]])) && !lex.Known(text[m[0]:m[1]]) {
		text = text[:m[2]]
	}
	if sentences := robustparse.Sentences(text); len(sentences) > 1 {
		text = text[:sentences[0].To]
	}
	if last := text[strings.LastIndexByte(text, ' ')+1:]; !lex.Known(last) { // The stop of an abbreviation stays.
		text = strings.TrimRight(text, " .,:;")
	}
	if len(text) > maxDefinition || gap.MatchString(text) || scrap.MatchString(text) || !hasDutchWord(lex, text) {
		return ""
	}
	text = spaceAtMark.ReplaceAllString(text, "$1 ")
	if shown != nil {
		text = "(" + strings.Join(shown, ", ") + ") " + text
	}
	return text
}

// hasDutchWord is false for a mere formula, number or scientific name.
func hasDutchWord(lex *lexicon.Lexicon, text string) bool {
	return slices.ContainsFunc(strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) }), func(word string) bool {
		lower := strings.ToLower(word)
		return len(word) > 2 && (lex.Known(word) || lex.Known(lower) || lex.Split(lower) != nil)
	})
}
