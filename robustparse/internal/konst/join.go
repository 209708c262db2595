package konst

import (
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
)

// minJoinOdds is lower than for other slips: even edited text has many words apart, which makes the network unsure.
const minJoinOdds = -3.5

// looksJoined reports whether word i and the next are two nouns after one determiner, or a particle and its verb.
func (v version) looksJoined(i int) bool {
	if i == 0 || i+1 >= len(v.Words) {
		return false
	}
	left, right := v.Words[i], v.Words[i+1]
	nominal := func(w Word) bool { return w.Tag.Class() == lexicon.Noun || w.Tag.Class() == lexicon.Special }
	return left.Head == i+1 && left.Label == particleLabel ||
		nominal(left) && nominal(right) && !v.named(i+1) && v.Words[i-1].Tag.Any(lexicon.Determiner|lexicon.Prenominal)
}

// join makes one word of word i and those after it that the network would join too.
func (v version) join(i int) []repair {
	const most = 4
	joins := func(k int, floor float32) bool {
		return v.isPiece(k) && v.isPiece(k+1) && v.encoding.SlipOdds(k, mistake.Join) > floor
	}
	if !joins(i, minJoinOdds) || joins(i-1, 0) && joins(i, 0) || v.readsApart(i) {
		return nil
	}
	to := i + 2
	for to-i < most && joins(to-2, 0) && joins(to-1, 0) {
		to++
	}
	// A listed word may take in a neighbour that the network passed over: lange termijn planning.
	for _, reach := range [][2]int{{i - 2, to}, {i - 1, to}, {i, to + 1}, {i, to}} {
		if from, to := reach[0], reach[1]; to-from <= most && v.isPiece(from) && v.isPiece(from+1) && v.isPiece(to-1) {
			if whole := v.listed(from, to); whole != "" {
				return []repair{v.splice(i, mistake.Join, from, to, from, whole)}
			}
		}
	}
	if head := v.Words[to-1]; head.Tag.Class() != lexicon.Noun && head.Tag.Class() != lexicon.Adjective && head.Tag.Class() != lexicon.Special ||
		letters.StartsUpper(head.Form) && !letters.AllUpper(head.Form) || v.isFunctionWord(i) || strings.HasSuffix(v.words[i].Key, "'s") {
		return nil
	}
	var whole strings.Builder
	whole.WriteString(v.words[i].Form)
	for k := i + 1; k < to; k++ {
		whole.WriteString(v.seam(k, to-i > 2) + v.words[k].Form)
	}
	return []repair{v.splice(i, mistake.Join, i, to, i, whole.String())}
}

// readsApart reports whether word i and the next, which seldom are one word, have a plainer
// reading: an adjective without its ending (een groot stad), or a noun that is often bare
// after its preposition (op school boeken lezen).
func (v version) readsApart(i int) bool {
	const seldom, often = 100, 1.7 // a frequency, and a pair's half logarithm
	w := v.Words[i]
	lacksEnding := func(m mistake.Mistake) bool {
		return m.Slip == mistake.AddE && v.encoding.SlipOdds(i, m.Slip) > minOdds
	}
	bare := i > 0 && v.Words[i-1].Tag.Class() == lexicon.Preposition && w.Tag.Class() == lexicon.Noun && v.Words[i+1].Tag.Has(lexicon.Plural) &&
		v.pair(v.words[i-1], w.Word) > often
	return (bare || slices.ContainsFunc(w.Mistakes, lacksEnding)) && v.Lexicon.Frequency(w.Key+v.words[i+1].Key) < seldom
}

// isPiece reports whether word i can be part of a longer one.
func (v version) isPiece(i int) bool {
	return v.isWord(i) && strings.ContainsFunc(v.words[i].Form, unicode.IsLetter) &&
		!strings.ContainsFunc(v.words[i].Form, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' && r != '\'' }) &&
		strings.Trim(v.words[i].Form, "-'") == v.words[i].Form
}

func (v version) isFunctionWord(i int) bool {
	w := v.words[i]
	return w.Listed && slices.Contains([]lexicon.Class{lexicon.Article, lexicon.Pronoun, lexicon.Conjunction, lexicon.Preposition}, w.Readings[0].Tag.Class())
}

// listed returns the approved spelling of some words as one, or "".
func (v version) listed(from, to int) string {
	forms := v.formsOf(from, to)
	for hyphens := range 1 << (len(forms) - 1) {
		var whole strings.Builder
		whole.WriteString(forms[0])
		for k, form := range forms[1:] {
			whole.WriteString(strings.Repeat("-", hyphens>>k&1) + form)
		}
		if v.Lexicon.Known(whole.String()) || !v.named(from) && v.Lexicon.Known(letters.Uncapitalize(whole.String())) {
			return whole.String()
		}
	}
	return ""
}

// seam returns what stands before word i in a new compound. The rules ask for a hyphen where
// vowels clash and beside an abbreviation or a digit, and allow one where it helps the
// reader: after a name, and beside an English word that is not yet common in Dutch.
func (v version) seam(i int, long bool) string {
	const common = 300
	left, right := v.words[i-1], v.words[i]
	needs, helps := morph.Clash(left.Key, right.Key) || left.Key == "niet", false
	for k := i - 1; k <= i; k++ {
		form := v.words[k].Form
		if !v.named(k) && v.Lexicon.Frequency(form) <= v.Lexicon.Frequency(letters.Uncapitalize(form)) && !letters.AllUpper(form) {
			form = letters.Uncapitalize(form)
		}
		form = form[strings.LastIndexByte(form, '-')+1:]
		flags := v.Lexicon.Flags(form)
		needs = needs || strings.ContainsFunc(form, func(r rune) bool { return unicode.IsUpper(r) || unicode.IsDigit(r) }) ||
			!morph.HasVowel(form) || len(form) < 3 && !long || len(form) < 5 && flags&lexicon.KeepCase != 0
		helps = helps || flags&lexicon.English != 0 && v.Lexicon.Frequency(form) < common
	}
	linked := strings.HasSuffix(left.Key, "s") && !left.Listed // The s shows the seam already.
	if needs || helps && !linked && usage.Of(left.Key+right.Key).Count() == 0 {
		return "-"
	}
	return ""
}

// cut makes of word i the two commonest words that it holds.
func (v version) cut(i int) (best []repair) {
	form, most := v.words[i].Form, uint32(20)
	for at := 2; at <= len(form)-2; at++ {
		left, right := strings.ToLower(form[:at]), form[at:]
		if n := min(v.Lexicon.Frequency(left), v.Lexicon.Frequency(right)); n > most && right != "en" && v.Lexicon.Known(left) && v.Lexicon.Known(right) {
			best, most = []repair{v.splice(i, mistake.Cut, i, i+1, i, form[:at], right)}, n
		}
	}
	return best
}
