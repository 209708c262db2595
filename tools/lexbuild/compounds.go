package main

import (
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/lexicon"
)

// A morpheme is one of Frog's, in its underlying spelling, with its class: N, V,
// A and so on for a word, N_A* for a suffix, A_*A for a prefix, N_N*N for a link.
type morpheme struct{ text, class string }

func (m morpheme) prefix() bool { return strings.Contains(m.class, "_*") }
func (m morpheme) suffix() bool { return strings.HasSuffix(m.class, "*") }
func (m morpheme) link() bool   { return strings.Contains(m.class, "*") && !m.prefix() && !m.suffix() }
func (m morpheme) free() bool   { return !strings.ContainsAny(m.class, "*/") }

var morphemePattern = regexp.MustCompile(`\[([^\[\] ]+)\](\S*)`)

// parseMorphemes reads the first of Frog's analyses of a word.
func parseMorphemes(analyses string) []morpheme {
	first, _, _ := strings.Cut(analyses, "\t")
	var morphemes []morpheme
	for _, m := range morphemePattern.FindAllStringSubmatch(first, -1) {
		morphemes = append(morphemes, morpheme{m[1], m[2]})
	}
	return morphemes
}

// frogSeams returns the seams that Frog finds in a word, by offset, as far as its
// morphemes can be traced in the spelling.
func (b *builder) frogSeams(word string) map[int]byte {
	seams, at, lower := map[int]byte{}, 0, strings.ToLower(word)
	if len(lower) != len(word) {
		return nil
	}
	morphemes := b.morphemes[word]
	for i := 1; i < len(morphemes); i++ {
		before, m := morphemes[i-1], morphemes[i]
		// Spelling may have made the morpheme before longer or shorter: bal-l-en, lo(o)p-en.
		shifts := []int{0, 1, -1, -2, 2}
		shift := slices.IndexFunc(shifts, func(d int) bool {
			next := at + len(before.text) + d
			return next > at && next < len(word) && strings.HasPrefix(lower[next:], m.text[:min(2, len(m.text))])
		})
		if shift < 0 {
			break
		}
		switch at += len(before.text) + shifts[shift]; {
		case m.suffix():
			seams[at] = lexfile.SeamSuffix
		case m.link():
			seams[at] = lexfile.SeamLink
		case before.prefix():
			seams[at] = lexfile.SeamPrefix
		case (m.free() || m.prefix()) && before.class != "/pv":
			seams[at] = lexfile.SeamCompound
		}
	}
	return seams
}

// findCompounds cuts each compound before its head. Frog's seams are trusted
// where both sides are words. What those show of how often a word starts or ends
// a compound then serves to find the ones Frog missed, and to mend its slips.
func (b *builder) findCompounds() {
	fronts, heads := map[string]int{}, map[string]int{}
	candidates, byFrog := map[string][]int{}, map[string]map[int]byte{}
	for _, word := range b.words {
		if at := strings.LastIndexByte(word, '-') + 1; at > 1 && at < len(word) && b.approved[word[at:]] {
			b.cuts[word] = at
			continue
		}
		for at := 2; at < len(word)-1; at++ {
			if !b.mayCut(word, at) {
				continue
			}
			if candidates[word] = append(candidates[word], at); byFrog[word] == nil {
				byFrog[word] = b.frogSeams(word)
			}
			if kind, ok := byFrog[word][at]; ok && kind == lexfile.SeamCompound {
				fronts[word[:at]]++
				heads[word[at:]]++
			}
		}
	}
	for word, offsets := range candidates {
		best := 0.0
		for _, at := range offsets {
			front, head := word[:at], word[at:]
			kind, seam := byFrog[word][at]
			confirmed := seam && kind == lexfile.SeamCompound
			long := len(front) >= 4 && len(head) >= 4 && fronts[front]+heads[head] >= 3 && (len(word) >= 11 || fronts[front] >= 3 && heads[head] >= 3)
			// A common word is in Frog's own lexicon, whose verdict stands.
			if !confirmed && (!long && (fronts[front] < 8 || heads[head] < 8 || len(word) < 8) || b.frequency(word) > 50 && len(word) < 12) {
				continue
			}
			score := 1 + math.Log1p(float64(fronts[front])) + math.Log1p(float64(heads[head])) + 0.8*float64(min(len(head), 9))
			if confirmed {
				score += 3
			}
			if score > best {
				best, b.cuts[word] = score, at
			}
		}
	}
}

var notFronts = strings.Fields("be ge her ont ver on er de te re aller")

// mayCut reports whether a word could be a compound whose head starts at an offset.
func (b *builder) mayCut(word string, at int) bool {
	front, head := word[:at], word[at:]
	if !b.approved[head] || !morph.HasVowel(head) || !morph.HasVowel(front) || morph.Clash(front, head) ||
		slices.Contains(morph.Suffixes, head) || slices.Contains(notFronts, front) || len(head) < 3 && head != "ei" {
		return false
	}
	for _, prefix := range notFronts[:6] { // ver-strekker, not vers-trekker
		if strings.HasPrefix(front, prefix) && len(front) <= len(prefix)+2 && b.isBase(word[len(prefix):], head) {
			return false
		}
	}
	if !slices.ContainsFunc(b.suggested[head], func(r lexicon.Reading) bool {
		return r.Tag.Class() <= lexicon.Verb && (b.suggests(word, "", is(r.Tag.Class(), 0)) || len(head) > 4) ||
			b.suggests(word, "", is(lexicon.Adverb, 0))
	}) {
		return false
	}
	front = front[strings.LastIndexByte(front[:at-1], '-')+1:]
	if b.hunspell.flags[front].has("Ca", "Ce") || slices.Contains(morph.Particles, front) {
		return true
	}
	for _, link := range []string{"", "s", "-", "e", "en", "n"} {
		if bare, ok := strings.CutSuffix(front, link); ok && len(bare) >= 2 && (b.approved[bare] || b.approved[strings.ToLower(bare)]) {
			return len(bare) > 2 || link == ""
		}
	}
	return false
}

// isBase reports whether what follows a prefix is a word, or the agent of a verb,
// that is not far rarer than the head of the rival compound.
func (b *builder) isBase(rest, head string) bool {
	return slices.ContainsFunc([]string{rest, strings.TrimSuffix(rest, "r") + "n"}, func(base string) bool {
		return b.approved[base] && b.frequency(base) > b.frequency(head)/50
	})
}

// addSeams gives each lemma its seams and each inflected form those of its
// lemma, and counts the use of words in compounds.
func (b *builder) addSeams() {
	seams := map[string]map[int]byte{}
	for _, word := range b.words {
		seams[word] = b.seamsOf(word, seams)
	}
	for word := range b.verbs {
		if !b.approved[word] { // see addVerbsOfParticiples
			seams[word] = b.seamsOf(word, seams)
		}
	}
	for form, r := range b.records {
		own, isLemma := seams[form], false
		var inherited map[int]byte
		for _, reading := range r.Readings {
			isLemma = isLemma || reading.Lemma == form
			if inherited == nil && len(seams[reading.Lemma]) > 0 {
				inherited = carry(seams[reading.Lemma], reading.Lemma, form)
			}
		}
		if !isLemma && len(r.Readings) > 0 {
			own = inherited
		}
		if r.Flags&lexfile.Name != 0 && !b.has(form, func(t lexicon.Tag) bool { return !t.Has(lexicon.Proper) }) && len(form) < 9 {
			own = nil
		}
		for at := 1; at < min(len(form), 64); at++ {
			if kind, ok := own[at]; ok {
				r.Seams = append(r.Seams, byte(at)<<2|kind)
			}
		}
		if isLemma && r.Flags&lexfile.Name == 0 {
			b.countUses(form)
		}
	}
}

// carry moves the seams of a lemma to one of its forms.
func carry(seams map[int]byte, lemma, form string) map[int]byte {
	moved := map[int]byte{}
	for at, kind := range seams {
		if at >= len(form) || lemma[:at] != form[:at] {
			continue
		}
		moved[at] = kind
	}
	return moved
}

// seamsOf joins the seams of a compound's parts, or takes Frog's affixes.
func (b *builder) seamsOf(word string, known map[string]map[int]byte) map[int]byte {
	seams := map[int]byte{}
	front, head := b.head(word)
	kind := byte(lexfile.SeamCompound)
	if v := b.verbs[word]; v != nil && v.particle != "" {
		front, head = v.particle, word[len(v.particle):]
		seams[len(front)] = kind // the particle's seam must be the first
		for at, inner := range known[head] {
			seams[len(front)+at] = inner
		}
		return seams
	}
	if rest, ok := strings.CutPrefix(word, "on"); ok && b.adjs[word] != nil && b.adjs[rest] != nil && b.verbs[word] == nil {
		front, head, kind = "on", rest, lexfile.SeamPrefix
	}
	if head == "" {
		for at, kind := range b.frogSeams(word) {
			switch {
			case kind == lexfile.SeamCompound && at > 3 && len(word)-at > 3 && b.approved[word[:at]] && len(word) > 9:
				seams[at] = kind // blauwogig: the last part is no word on its own
			case kind == lexfile.SeamPrefix && at > 1, kind == lexfile.SeamSuffix && at > 2:
				seams[at] = kind
			}
		}
		return seams
	}
	bare := b.unlinked(front)
	maps.Copy(seams, known[bare])
	if len(bare) < len(strings.TrimSuffix(front, "-")) {
		seams[len(bare)] = lexfile.SeamLink
	}
	seams[len(front)] = kind
	for at, kind := range known[head] {
		seams[len(front)+at] = kind
	}
	return seams
}

// unlinked returns the first part of a compound without its hyphen or linking s.
func (b *builder) unlinked(front string) string {
	front = strings.TrimSuffix(front, "-")
	if bare, ok := strings.CutSuffix(front, "s"); ok && (b.nouns[bare] != nil || b.verbs[bare] != nil) &&
		(b.nouns[front] == nil && b.adjs[front] == nil && !b.has(front, is(lexicon.Verb, 0)) || b.frequency(bare) > 20*b.frequency(front)) {
		return bare
	}
	return front
}

func (b *builder) countUses(compound string) {
	front, head := b.head(compound)
	if head == "" {
		return
	}
	b.records[head].Uses[2]++
	bare, use := b.unlinked(front), 0
	if bare != strings.TrimSuffix(front, "-") {
		use = 1
	}
	// What holds for staatsbeleid+s holds for beleid.
	for ; bare != "" && b.records[bare] != nil; _, bare = b.head(bare) {
		b.records[bare].Uses[use]++
	}
}
