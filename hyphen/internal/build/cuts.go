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
	english  english
	foreign  map[string]bool // the words so far that are a loan or hold one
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

func (b builder) cuts(word string) seams.Cuts {
	if numeral := numeralSeams(word); numeral != 0 {
		return seams.BySyllables(word, numeral)
	}
	if at := b.diminutiveSeam(word); at > 1 {
		return seams.Join(b.Part(word[:at], false), at, seams.Cuts{})
	}
	listed, tex := b.listedSeams(word), b.patterns.breaks(word)
	if c, ok := b.loanCuts(word, listed, tex); ok {
		b.foreign[word] = c.Breaks != tex
		return c
	}
	switch {
	case b.patterns == nil:
		return b.withoutPatterns(word, listed)
	case b.isName(word):
		if c, ok := b.nameParts(word, tex); ok {
			return c
		}
		return seams.BySyllables(word, 0)
	}
	divisions := b.divisions(word, listed, tex)
	for i, d := range divisions {
		c := b.join(word, d.at)
		needed := !syllable.Breaks(word, c.Seams&^syllable.At(d.at)).Has(d.at)
		// The patterns may leave one letter at the start of a part (ge-o-pend).
		lone := syllable.Edges(word[d.at:]) << d.at &^ syllable.At(d.at)
		agree := c.Breaks == tex || d.listed && c.Breaks == tex&^lone
		if agree && (d.listed || needed) || (i == 0 || tex.Has(d.at)) && b.convinces(word, d, tex) {
			return c
		}
	}
	if syllable.Voiced(word, tex, 0) != tex {
		return b.whereLost(word, divisions, listed, tex)
	}
	tex = beforeY(word, tex)
	if at := len(word) - len("te"); strings.HasSuffix(word, "ste") && tex&sameCluster(word, at) == 0 && !b.isSuperlative(word) {
		tex |= syllable.At(at) // The patterns cannot tell plaats-te from laat-ste.
	}
	return seams.Cuts{Breaks: tex, Seams: withPrefixes(word, listed&tex, tex)}
}

// beforeY moves a break after a y that is spoken as a consonant to before it: cra-yon.
func beforeY(word string, breaks syllable.Set) syllable.Set {
	rules := syllable.Breaks(word, 0)
	for at := range breaks.All {
		if word[at-1] == 'y' && !rules.Has(at) && rules.Has(at-1) && !breaks.Has(at-1) {
			breaks ^= syllable.At(at) | syllable.At(at-1)
		}
	}
	return breaks
}

func (b builder) join(word string, at int) seams.Cuts {
	return seams.Join(b.Part(word[:at], true), at, b.Part(word[at:], false))
}

// whereLost returns the cuts of a word in which the patterns see two divisions at once,
// and so leave a piece without a vowel: mee-st-al. The one that fits the word's class wins.
func (b builder) whereLost(word string, divisions []division, listed, tex syllable.Set) seams.Cuts {
	for _, d := range divisions {
		head := word[d.at:]
		fits := b.inflectsAs(word, head) && (!b.isNoun(word) || b.isUsualHead(head))
		if d.at > 2 && (fits && (tex.Has(d.at) || d.listed) || d.listed && tex.Has(d.at)) {
			return b.join(word, d.at)
		}
	}
	// Else the rules choose among the patterns' breaks, and fill the gaps.
	rules := syllable.Breaks(word, 0)
	breaks := syllable.Voiced(word, tex, rules)
	for at := range rules.All {
		if breaks&sameCluster(word, at) == 0 {
			breaks |= syllable.At(at)
		}
	}
	return seams.Cuts{Breaks: breaks, Seams: withPrefixes(word, listed&breaks, breaks)}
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
	possible := ^syllable.Set(0)
	if stem, ok := strings.CutSuffix(strings.TrimSuffix(word, "en"), "ing"); ok && b.commonReading(stem+"en").Tag.Class() == lexicon.Verb {
		if verb, ok := b.Listed(stem + "en"); ok {
			possible = verb.Seams // Datering is from dateren, and no kind of ring.
		}
	}
	for at := range word {
		if !possible.Has(at) {
			continue
		}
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
