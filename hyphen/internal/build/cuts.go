package main

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/hyphen/internal/seams"
	"github.com/meelezer/meelezer/hyphen/internal/syllable"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
)

// A builder weighs three witnesses to the seams of a listed word: the lexicon's
// morphemes, the words that it can be divided into, and the patterns. Each errs:
// the morphemes come from a classifier, any word holds others by chance, and the
// patterns know only the compounds of the 1990s.
type builder struct {
	seams.Finder
	patterns patterns // nil to do without
}

// A division cuts a word into two known parts.
type division struct {
	at     int
	cost   float64
	listed bool // the lexicon has this seam too
}

// Costs in nats, as in package seams.
const (
	listedBonus  = 3.0  // the lexicon has the seam
	patternBonus = 5.0  // the patterns break there
	plausible    = 17.0 // under this, a division counts where the patterns do not object
	certain      = 13.0 // and under this where they do
)

// silentE are English words of one syllable, which the patterns read as Dutch.
var silentE = strings.Fields("bike byte cake case date drive fake game home joke make phone rave save share site skate space store style take time tune")

func (b builder) cuts(word string) seams.Cuts {
	if slices.Contains(silentE, strings.TrimSuffix(word, "s")) {
		return seams.Cuts{}
	}
	if numeral := numeralSeams(word); numeral != 0 {
		return seams.BySyllables(word, numeral)
	}
	if at := b.diminutiveSeam(word); at > 1 {
		return seams.Join(b.Part(word[:at], false), at, seams.Cuts{})
	}
	listed := b.listedSeams(word)
	if b.patterns == nil {
		return b.withoutPatterns(word, listed)
	}
	tex := b.patterns.breaks(word)
	for i, d := range b.divisions(word, listed, tex) {
		c := seams.Join(b.Part(word[:d.at], true), d.at, b.Part(word[d.at:], false))
		needed := !syllable.Breaks(word, c.Seams&^syllable.At(d.at)).Has(d.at)
		// The patterns may leave one letter at the start of a part (ge-o-pend).
		lone := syllable.Edges(word[d.at:]) << d.at &^ syllable.At(d.at)
		agree := c.Breaks == tex || d.listed && c.Breaks == tex&^lone
		if agree && (d.listed || needed) || (i == 0 || tex.Has(d.at)) && b.convinces(word, d, tex) {
			return c
		}
	}
	return seams.Cuts{Breaks: tex, Seams: withPrefixes(word, listed&tex, tex)}
}

// withoutPatterns takes the likeliest division that is plausible, else the lexicon's seams.
func (b builder) withoutPatterns(word string, listed syllable.Set) seams.Cuts {
	for _, d := range b.divisions(word, listed, 0) {
		left, right := word[:d.at], word[d.at:]
		if seams.IsPrefix(left) && (d.listed || len(right) > 3) ||
			len(left) > 2 && len(right) > 2 && (d.listed || d.cost < plausible && b.inflectsAs(word, right)) {
			return seams.Join(b.Part(left, true), d.at, b.Part(right, false))
		}
	}
	if prefix, rest := morph.CutPrefix(word); prefix != "" && len(rest) > 3 {
		listed |= syllable.At(len(prefix))
	}
	return seams.BySyllables(word, listed)
}

// withPrefixes adds the seams that the patterns show after a prefix (ge-steld),
// where the rules for syllables would break elsewhere.
func withPrefixes(word string, known, tex syllable.Set) syllable.Set {
	start := 0
	for at := range tex.All {
		if seams.IsPrefix(word[start:at]) && !syllable.Breaks(word, known).Has(at) {
			known |= syllable.At(at)
		}
		start = at
	}
	return known
}

// diminutiveSeam returns where the suffix of a diminutive starts, by its lemma:
// kaart-je, but snaar-tje. It is 0 for other words.
func (b builder) diminutiveSeam(word string) int {
	single := strings.TrimSuffix(word, "s")
	for _, r := range b.Lexicon.AppendReadings(nil, word) {
		if suffix, ok := strings.CutPrefix(single, r.Lemma); ok && r.Tag.Has(lexicon.Diminutive) && (suffix == "je" || suffix == "tje" || suffix == "pje") {
			return len(r.Lemma)
		}
	}
	return 0
}

// convinces reports whether a division stands without the full support of the patterns.
func (b builder) convinces(word string, d division, tex syllable.Set) bool {
	left, right := word[:d.at], word[d.at:]
	rival := !tex.Has(d.at) && tex&sameCluster(word, d.at) != 0
	switch {
	case seams.IsSuffix(right):
		return !rival && !tex.Has(d.at) && len(left) > 2
	case len(left) < 3 || len(right) < 3 || len(word) < 7 || !b.inflectsAs(word, right):
		return false
	case rival:
		return d.cost < certain && len(left) > 3 && len(right) > 3 || d.listed && d.cost < plausible && len(word) > 11
	case tex.Has(d.at):
		return d.cost+patternBonus < plausible || len(left) > 3 && len(right) > 3 && (d.listed || len(word) > 11)
	}
	return d.cost < plausible+listedBonus
}

// sameCluster returns the places between the vowels on either side of a place.
func sameCluster(word string, at int) syllable.Set {
	from := strings.LastIndexFunc(word[:at], letters.IsVowel) + 1
	to := at + strings.IndexFunc(word[at:], letters.IsVowel)
	return syllable.At(to+1) - syllable.At(from)
}

// inflectsAs reports whether word can be the same form as its last part, of a
// lemma that ends the same: so balkonnetje is no kind of netje. Of verbs only
// those with a particle are compounds, and the patterns know those.
func (b builder) inflectsAs(word, head string) bool {
	for _, whole := range b.Lexicon.AppendAny(nil, letters.Capitalize(word)) {
		for _, part := range b.Lexicon.AppendReadings(nil, head) {
			sameClass := whole.Tag.Class() == part.Tag.Class() || whole.Tag.Class() == lexicon.Adjective
			if sameClass && !whole.Tag.Any(lexicon.Finite|lexicon.Infinitive|lexicon.Proper) &&
				(strings.HasSuffix(whole.Lemma, part.Lemma) || whole.Tag.Class() == lexicon.Adjective && part.Tag.Class() == lexicon.Verb) {
				return true
			}
		}
	}
	return false
}

var numeralPart = regexp.MustCompile(`[eé][eé]n|twee|drie|vier|vijf|zes|zeven|acht|negen|tien|elf|twaalf|der|veer|twin|tach|tig|honderd|duizend|[eë]n|ste$|de$`)

// numeralSeams returns the seams of a number in words (vier-en-twintig), or none.
func numeralSeams(word string) (set syllable.Set) {
	if _, ordinal := morph.Ordinal(word); ordinal || morph.Cardinal(word) {
		for _, part := range numeralPart.FindAllStringIndex(word, -1) {
			set |= syllable.At(part[0])
		}
	}
	return set &^ syllable.Edges(word)
}

// listedSeams returns the lexicon's seams that keep a syllable apart: not those
// before a suffix that starts with a vowel (wer-king), or has none.
func (b builder) listedSeams(word string) (set syllable.Set) {
	form := word
	if !b.Lexicon.Known(form) {
		form = letters.Capitalize(word)
	}
	for _, seam := range b.Lexicon.AppendSeams(nil, form) {
		if seam.Offset >= len(word) {
			continue
		}
		rest := word[seam.Offset:]
		switch {
		case seam.Kind == lexicon.SeamLink, !strings.ContainsFunc(rest, letters.IsVowel):
		case seam.Kind != lexicon.SeamSuffix, !letters.IsVowel([]rune(rest)[0]), strings.HasPrefix(rest, "achtig"):
			set |= syllable.At(seam.Offset)
		}
	}
	return set &^ syllable.Edges(word)
}

// divisions returns the ways to cut word in two, the likeliest first.
func (b builder) divisions(word string, listed, tex syllable.Set) (all []division) {
	for at := range word {
		d := division{at, b.HeadCost(word[at:]), listed.Has(at)}
		if d.cost >= seams.Impossible {
			continue
		}
		if d.cost += b.FrontCost(word[:at]); d.cost >= seams.Impossible {
			continue
		}
		if d.listed {
			d.cost -= listedBonus
		}
		if tex.Has(at) {
			d.cost -= patternBonus
		}
		all = append(all, d)
	}
	slices.SortStableFunc(all, func(a, b division) int { return cmp.Compare(a.cost, b.cost) })
	return all
}
