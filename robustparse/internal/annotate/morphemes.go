package annotate

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// morphemes gives the morphemes of word i in their base forms: overgestoken is over, ge, steek, en.
func (s sentence) morphemes(i int) []string {
	w, token := s.Words[i], s.tokens[i]
	if token.Kind != robustparse.KindWord || w.Tag.Has(lexicon.Proper) || w.Tag.Class() == lexicon.Special || w.Lemma == "" {
		return []string{token.Form}
	}
	form, lemma := strings.ToLower(w.Form), strings.ReplaceAll(w.Lemma, "_", "")
	var parts []string
	switch w.Tag.Class() {
	case lexicon.Verb:
		if p := s.Dependent(i, robustparse.Particle); p >= 0 && !strings.HasPrefix(form, s.Words[p].Lemma) {
			lemma = strings.TrimPrefix(lemma, s.Words[p].Lemma) // "belde … op" has only bellen in it
		}
		parts = s.verbMorphemes(form, lemma, w.Tag)
	case lexicon.Noun:
		parts = append(s.segments(lemma), nounEndings(form, lemma, w.Tag)...)
	case lexicon.Adjective:
		parts = append(s.segments(lemma), adjectiveEndings(form, lemma, w.Tag)...)
	case lexicon.Numeral:
		parts = s.segments(form)
		if cardinal, ok := morph.Ordinal(form); ok && strings.HasPrefix(form, cardinal) {
			parts = append(s.segments(cardinal), form[len(cardinal):])
		}
	case lexicon.Pronoun, lexicon.Article:
		parts = []string{form}
	default:
		if parts = s.segments(form); len(parts) == 1 {
			pronoun, preposition := cutPronominalAdverb(form)
			parts = []string{pronoun, preposition}
		}
	}
	if parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" }); len(parts) == 0 {
		return []string{token.Form}
	}
	return parts
}

// segments cuts an uninflected word at the seams that the lexicon knows or can work out.
func (s sentence) segments(word string) []string {
	var parts []string
	seams := s.lex.AppendSeams(nil, word)
	if len(seams) == 0 && !s.lex.Known(word) {
		compound := s.lex.Split(word)
		for _, part := range compound {
			part = strings.TrimSuffix(part, "-")
			if base, linked := strings.CutSuffix(part, "s"); linked && len(parts) == 0 && s.lex.Frequency(base) > s.lex.Frequency(part) {
				parts = append(s.segments(base), "s")
			} else if len(part) < len(word) {
				parts = append(parts, s.segments(part)...)
			}
		}
		if parts != nil {
			return parts
		}
	}
	from := 0
	for _, seam := range seams {
		part := strings.ToLower(strings.TrimSuffix(word[from:seam.Offset], "-"))
		if (seam.Kind == lexicon.SeamSuffix || seam.Kind == lexicon.SeamLink) && morph.IsVowel(rune(word[seam.Offset])) {
			stem := s.stem(part + "en")
			switch {
			case s.lex.Known(stem):
				part = stem
			case s.lex.Known(part + "e"): // nati-onaal
				part += "e"
			default: // what is left is no morpheme of today's Dutch
				continue
			}
		}
		parts, from = append(parts, part), seam.Offset
	}
	return append(parts, strings.ToLower(word[from:]))
}

// oddStems are the stems that the spelling rules do not give.
var oddStems = map[string]string{
	"zijn": "zijn", "gaan": "ga", "staan": "sta", "slaan": "sla", "doen": "doe", "zien": "zie",
	"kunnen": "kan", "zullen": "zal", "mogen": "mag", "komen": "kom",
}

// stem undoes what the ending -en does to the spelling: leven is leef, zetten is zet.
func (s sentence) stem(word string) string {
	if stem, ok := oddStems[word]; ok {
		return stem
	}
	stems := morph.Stems(word)
	if len(stems) == 0 {
		return strings.TrimSuffix(word, "en")
	}
	for _, stem := range stems {
		if s.lex.Known(stem) {
			return stem
		}
	}
	return stems[0]
}

// verbParts gives the particles, prefixes and stem of an infinitive.
func (s sentence) verbParts(lemma string) []string {
	parts := s.segments(lemma)
	parts, base := parts[:len(parts)-1], parts[len(parts)-1]
	if len(parts) > 0 && (base == "en" || base == "n") { // listed as a plural too: bezoeken
		parts, base = parts[:len(parts)-1], parts[len(parts)-1]+base
	}
	// The lexicon lacks the seams of many common verbs.
	isVerb := func(word string) bool {
		return slices.ContainsFunc(s.lex.AppendReadings(nil, word), func(r lexicon.Reading) bool { return r.Tag.Has(lexicon.Infinitive) })
	}
	for _, particle := range morph.Particles {
		if rest, ok := strings.CutPrefix(base, particle); ok && len(rest) > 3 && isVerb(rest) {
			parts, base = append(parts, particle), rest
			break
		}
	}
	if prefix, rest := morph.CutPrefix(base); prefix != "" && isVerb(rest) {
		parts, base = append(parts, prefix), rest
	}
	return append(parts, s.stem(base))
}

func (s sentence) verbMorphemes(form, lemma string, tag lexicon.Tag) []string {
	if form == "geweest" {
		return []string{"ge", "wees", "t"}
	}
	parts := s.verbParts(lemma)
	stem, at := parts[len(parts)-1], 0
	for at < len(parts)-1 && strings.HasPrefix(form, parts[at]) {
		form, at = form[len(parts[at]):], at+1
	}
	var ending, adjectival string
	if tag.Has(lexicon.WithE) {
		adjectival = "e"
	}
	switch {
	case tag.Has(lexicon.PastParticiple):
		if strings.HasPrefix(form, "ge") && (!strings.HasPrefix(parts[at], "ge") || strings.HasPrefix(form, "geg")) {
			parts = slices.Insert(parts, at, "ge")
		}
		if ending = endingAfter(stem, strings.TrimSuffix(form, "e"), "en", "n", "d", "t"); len(ending) == 1 && strings.HasSuffix(stem, ending) {
			ending = ""
		}
	case tag.Has(lexicon.PresentParticiple):
		ending = "end"
	case tag.Has(lexicon.Past):
		ending = endingOf(form, "den", "ten", "de", "te", "en", "d")
		if endingOf(stem, "d", "t") != "" && !strings.HasSuffix(form, stem+ending) { // strong: zaten, werd
			ending = endingOf(form, "en")
		}
	case tag.Has(lexicon.WithT):
		ending = "t"
	case tag.Any(lexicon.Infinitive | lexicon.Plural):
		ending = endingAfter(stem, form, "en", "n")
	}
	return append(parts, ending, adjectival)
}

func nounEndings(form, lemma string, tag lexicon.Tag) []string {
	var endings []string
	if tag.Has(lexicon.Diminutive) && !strings.HasSuffix(lemma, "je") {
		endings = append(endings, endingAfter(lemma, strings.TrimSuffix(form, "s"), "etje", "tje", "pje", "je"))
	}
	if tag.Any(lexicon.Plural|lexicon.Genitive) && !tag.Has(lexicon.Number) {
		endings = append(endings, endingAfter(lemma, strings.Replace(form, "ën", "en", 1), "en", "n", "s"))
	}
	return endings
}

func adjectiveEndings(form, lemma string, tag lexicon.Tag) []string {
	var endings []string
	switch {
	case tag.Has(lexicon.Comparative) && !strings.EqualFold(form, lemma):
		endings = append(endings, "er")
	case tag.Has(lexicon.Superlative):
		endings = append(endings, "st")
	}
	if tag.Any(lexicon.WithE|lexicon.WithS) && !strings.EqualFold(form, lemma) {
		endings = append(endings, endingOf(form, "e", "en", "s"))
	}
	return endings
}

// endingOf returns the first of the endings that form has, or else nothing.
func endingOf(form string, endings ...string) string {
	for _, ending := range endings {
		if strings.HasSuffix(form, ending) {
			return ending
		}
	}
	return ""
}

// endingAfter is endingOf, unless the form is simply the base and one of the endings or none.
func endingAfter(base, form string, endings ...string) string {
	for _, ending := range append(endings, "") {
		if strings.HasSuffix(form, base+ending) {
			return ending
		}
	}
	return endingOf(form, endings...)
}
