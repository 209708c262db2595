package lexicon

import (
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/lexfile"
)

// A Seam is a place where two morphemes meet.
type Seam struct {
	Offset int // in bytes
	Kind   SeamKind
}

// A SeamKind says which morphemes meet.
type SeamKind uint8

// The kinds of seam.
const (
	SeamCompound SeamKind = lexfile.SeamCompound // stads|wal, op|bellen, zee-|egel
	SeamPrefix   SeamKind = lexfile.SeamPrefix   // on|aardig
	SeamSuffix   SeamKind = lexfile.SeamSuffix   // vrij|heid
	SeamLink     SeamKind = lexfile.SeamLink     // stad|swal
)

// AppendSeams appends the seams of a listed form from left to right. Those of
// inflection are not among them. It does not allocate if dst has room.
func (l *Lexicon) AppendSeams(dst []Seam, form string) []Seam {
	seams := l.tail(form).Seams
	for i := range len(seams) {
		dst = append(dst, Seam{int(seams[i] >> 2), SeamKind(seams[i] & 3)})
	}
	return dst
}

// Compounding tells how many listed compounds have a form as a part.
type Compounding struct {
	First  int // as it is, before another part
	FirstS int // with a linking s, before another part
	Last   int
}

// Compounding returns how a form is used in listed compounds, which shows how
// likely a new one is, and whether the form asks for a linking s.
func (l *Lexicon) Compounding(form string) Compounding {
	uses := l.tail(form).Uses
	return Compounding{int(uses[0]), int(uses[1]), int(uses[2])}
}

// maxCompound bounds the work spent on one word, in bytes.
const maxCompound = 80

// Split returns the parts of a compound, with linking letters and hyphens on the
// part before them, or nil if word is none. A listed word has the parts it was
// listed with. A new one is split by the rules of word formation: a verb comes
// first only as its stem, a linking s follows only a singular, and clashing
// vowels need a hyphen. Of several splits the one with the most usual parts wins.
func (l *Lexicon) Split(word string) []string {
	cuts := l.listedCuts(nil, word, 0)
	if id, ok := l.file.Find(word); !ok || l.file.Cursor(id).Flags&(lexfile.Approved|lexfile.English) == 0 {
		cuts = l.newCuts(word)
	}
	if len(cuts) == 0 {
		return nil
	}
	parts, from := make([]string, 0, len(cuts)+1), 0
	for _, cut := range cuts {
		parts, from = append(parts, word[from:cut]), cut
	}
	return append(parts, word[from:])
}

func (l *Lexicon) listedCuts(dst []int, form string, offset int) []int {
	var buf [16]Seam
	for _, seam := range l.AppendSeams(buf[:0], form) {
		if seam.Kind == SeamCompound {
			dst = append(dst, offset+seam.Offset)
		}
	}
	return dst
}

// cutHead cuts a word before the longest listed form that heads it as a compound.
// The head is empty if there is none.
func (l *Lexicon) cutHead(word string) (front, head string) {
	parts := l.Split(word)
	at := 0
	for i := 1; i < len(parts); i++ {
		if at += len(parts[i-1]); l.Known(word[at:]) || l.isLoanPart(word[at:]) {
			return word[:at], word[at:]
		}
	}
	if at = strings.LastIndexByte(word, '-') + 1; at > 1 && (l.Known(word[at:]) || l.isLoanPart(word[at:])) {
		return word[:at], word[at:]
	}
	return word, ""
}

// partCost makes a split into fewer parts win unless its parts are far rarer.
const partCost = 16

// newCuts finds the best split of an unlisted word, left to right.
func (l *Lexicon) newCuts(word string) []int {
	if len(word) > maxCompound {
		return nil
	}
	// best[i] is the best way to read word[:i] as leading parts.
	var best [maxCompound + 1]struct {
		score float64
		from  int
		ok    bool
	}
	best[0].ok = true
	for to := 2; to <= len(word); to++ {
		if to < len(word) && (word[to] == '-' || morph.Clash(word[:to], word[to:])) {
			continue
		}
		for from := range to - 1 {
			if !best[from].ok || from == 0 && to == len(word) {
				continue
			}
			var score float64
			var ok bool
			if to < len(word) {
				score, ok = l.leading(word[from:to])
			} else {
				score, ok = l.heading(word[best[from].from:from], word[from:])
			}
			if score += best[from].score - partCost; ok && (!best[to].ok || score > best[to].score) {
				best[to].score, best[to].from, best[to].ok = score, from, true
			}
		}
	}
	if !best[len(word)].ok {
		return nil
	}
	var cuts []int
	for to := len(word); to > 0; to = best[to].from {
		from := best[to].from
		part := strings.TrimSuffix(word[from:to], "-")
		if !l.Known(part) {
			part = strings.TrimSuffix(part, "s")
		}
		if cuts = l.listedCuts(cuts, part, from); from > 0 {
			cuts = append(cuts, from)
		}
	}
	slices.Sort(cuts)
	return cuts
}

func partScore(uses, frequency uint32) float64 {
	return 1.5*math.Log1p(float64(uses)) + 0.5*math.Log1p(float64(frequency))
}

// usualEnough keeps short words, which turn up inside any string, from being
// taken for parts unless listed compounds show that they are.
func usualEnough(part string, uses uint32) bool {
	return len(part) > 4 || len(part) == 4 && uses >= 1 || len(part) == 3 && uses >= 4 || len(part) == 2 && uses >= 25
}

// loanCost makes a split into Dutch words win from one with an English word.
const loanCost = 3

// maxPrefix is the length of the longest learned prefix.
const maxPrefix = 7

// isLoanPart reports whether an English word that is not approved is usual enough
// in Dutch to be taken for a part. The shorter it is, the more that takes.
func (l *Lexicon) isLoanPart(part string) bool {
	if len(part) < 4 || l.Flags(part)&(English|Approved|Forbidden) != English {
		return false
	}
	var buf [24]Reading
	return l.Frequency(part) >= [...]uint32{4: 12, 5: 4, 6: 1, 7: 0}[min(len(part), 7)] &&
		slices.ContainsFunc(l.AppendReadings(buf[:0], part), func(r Reading) bool { return r.Tag.Class() == Noun || r.Tag.Class() == Adjective })
}

// leading scores a part that is not the last, linking letters included.
func (l *Lexicon) leading(part string) (score float64, ok bool) {
	part, hyphen := strings.CutSuffix(part, "-")
	var buf [24]Reading
	if flags := l.Flags(part); flags&Forbidden == 0 && flags != 0 {
		t := l.tail(part)
		allowed := flags&CompoundFirst != 0 || t.Uses[0] >= 3 || flags&Approved != 0 &&
			slices.ContainsFunc(l.AppendReadings(buf[:0], part), func(r Reading) bool { return leads(part, r.Tag, t.Uses[0]) })
		if hyphen || allowed && (usualEnough(part, t.Uses[0]) || l.words.has(part)) {
			score, ok = partScore(t.Uses[0], t.Frequency), true
		} else if l.isLoanPart(part) {
			score, ok = partScore(0, t.Frequency)-loanCost, true
		}
	}
	if !ok && len(part) <= maxPrefix && slices.Contains(morph.LearnedPrefixes, part) {
		ok = true
	}
	if single, linked := strings.CutSuffix(part, "s"); linked && l.Known(single) && !morph.EndsIn(single, "s") {
		t := l.tail(single)
		allowed := l.Flags(single)&CompoundFirstS != 0 || slices.ContainsFunc(l.AppendReadings(buf[:0], single), func(r Reading) bool {
			return r.Tag.Class() == Noun && r.Tag.Has(Singular) && !r.Tag.Any(Proper|Dative|Genitive) || r.Tag.Has(Infinitive) && t.Uses[1] > 0
		})
		if s := partScore(t.Uses[1], t.Frequency); allowed && usualEnough(single, t.Uses[1]) && (!ok || s > score) {
			score, ok = s, true
		}
	}
	return score, ok || hyphen && part != "" && strings.Trim(part, "0123456789") == ""
}

// leads reports whether a form with this tag may stand before another part.
func leads(form string, tag Tag, uses uint32) bool {
	switch tag.Class() {
	case Noun:
		return !tag.Any(Dative|Genitive|Diminutive) && (tag.Has(Singular) || morph.EndsIn(form, "en", "ën"))
	case Verb:
		return tag.Has(Present|Singular) && !tag.Has(WithT)
	case Adjective:
		return tag.Has(Free) && !tag.Any(Comparative|Superlative) && uses > 0
	case Numeral:
		return tag.Has(Cardinal | Free)
	case Preposition, Adverb:
		return uses > 0
	}
	return false
}

// heading scores the last part of a compound.
func (l *Lexicon) heading(before, part string) (score float64, ok bool) {
	hyphen := strings.HasSuffix(before, "-")
	loan := l.isLoanPart(part)
	if !loan && !l.Known(part) || !hyphen && (letters.StartsUpper(part) || slices.Contains(morph.Suffixes, part)) {
		return 0, false
	}
	var buf [24]Reading
	for _, r := range l.AppendReadings(buf[:0], part) {
		uses := l.tail(r.Lemma).Uses[2]
		if !hyphen && !(heads(before, r.Tag) && (usualEnough(r.Lemma, uses) || loan || l.words.has(part))) {
			continue
		}
		if s := partScore(uses, l.Frequency(part)); !ok || s > score {
			score, ok = s, true
		}
	}
	if loan {
		score -= loanCost
	}
	return score, ok
}

// heads reports whether a form with this tag may end a compound after the given part.
func heads(before string, tag Tag) bool {
	switch tag.Class() {
	case Noun:
		return !tag.Any(Dative | Genitive)
	case Adjective:
		return true
	case Verb:
		// After a noun only what is like a noun or adjective itself: het wadlopen, handgemaakt.
		return !tag.Any(Finite|Infinitive) || tag.Has(Nominal) || !tag.Has(Subjunctive) && slices.Contains(morph.Particles, before)
	}
	return false
}
