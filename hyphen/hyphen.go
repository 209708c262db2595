// Package hyphen finds where Dutch words may break at the end of a line.
//
// It works in Daelemans's two steps. First it finds the seams, where the parts
// of a word meet: from a table for listed words, and for new ones by taking known
// words off the end under the rules of word formation. Then it breaks each part
// by its clusters of vowels and consonants. Seams make the best breaks, and some
// breaks change the spelling (autootje, auto-tje); a [Break] says which.
package hyphen

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/hyphen/internal/seams"
	"github.com/meelezer/meelezer/hyphen/internal/syllable"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
)

// A Break is a place where a word may be split over two lines.
type Break struct {
	At   int  // in bytes
	Seam bool // between the parts of a word, so better than other breaks

	// Where the spelling changes, the text from From to To is replaced by Before,
	// the hyphen, and After. Elsewhere From and To equal At.
	From, To      int
	Before, After string
}

// Respells reports whether breaking here changes the spelling.
func (b Break) Respells() bool { return b.From != b.To }

// A Hyphenator breaks words. It is safe for concurrent use.
type Hyphenator struct {
	lex    *lexicon.Lexicon
	finder seams.Finder
	lemma  func(at int) string // nil without a parse
}

// New returns a hyphenator that also takes the words of the lexicon's word list
// for parts of compounds. It is cheap.
func New(lex *lexicon.Lexicon) *Hyphenator {
	return &Hyphenator{lex: lex, finder: seams.New(lex)}
}

// WithLemmas returns a hyphenator for one text, which lets the reading of a word
// decide between two ways to split it: kwartslagen from kwartslag or kwartslaag.
// lemma returns the lemma of the word that starts at a byte offset, or "".
func (h *Hyphenator) WithLemmas(lemma func(at int) string) *Hyphenator {
	return &Hyphenator{h.lex, h.finder, lemma}
}

// Breaks returns the breaks of a word, or of all words in a text, from left to
// right. A hyphen that is already there is not among them. Addresses, numbers,
// Roman numerals, abbreviations and words that have soft hyphens stay whole.
func (h *Hyphenator) Breaks(text string) []Break {
	var breaks []Break
	for start, end := nextChunk(text, 0, len(text)); start < len(text); start, end = nextChunk(text, end, len(text)) {
		breaks = h.appendChunk(breaks, text, start, end)
	}
	return breaks
}

// Syllables returns a word in pieces, spelled as at the end of a line:
// au, to, tje. A piece that ends in the word's own hyphen keeps it.
func (h *Hyphenator) Syllables(word string) []string {
	const mark = "\x00"
	marked := h.Mark(word, mark)
	if len(marked) > 2 {
		marked = marked[:1] + strings.ReplaceAll(marked[1:len(marked)-1], "-", "-"+mark) + marked[len(marked)-1:]
	}
	return strings.Split(marked, mark)
}

// appendWord appends the breaks of text[from:to], which is all letters.
func (h *Hyphenator) appendWord(dst []Break, text string, from, to int) []Break {
	word := text[from:to]
	if len(word) < 4 || len(word) > 3*syllable.MaxLen {
		return dst
	}
	normal := lexicon.Normalize(word)
	key := strings.ToLower(normal)
	if len(key) > syllable.MaxLen || h.staysWhole(normal, key, strings.HasPrefix(text[to:], ".")) {
		return dst
	}
	c := h.finder.Find(key)
	if h.lemma != nil {
		c = h.byLemma(key, c, strings.ToLower(h.lemma(from)))
	}
	plainAt, plainEnd := h.diminutive(key)
	if plainAt > 0 {
		tje := strings.LastIndex(key, "tje")
		c = seams.Join(h.finder.Find(key[:plainAt]+plainEnd), tje, seams.Cuts{})
		c.Breaks &= syllable.At(plainAt+1) - 1 | syllable.At(tje)
	}
	place := func(at int) int { // from key to text
		if len(key) == len(word) && normal == word {
			return from + at
		}
		return from + offsetIn(word, at)
	}
	for at := range syllable.Voiced(key, c.Breaks&^syllable.Edges(key), c.Seams).All {
		b := Break{At: place(at), Seam: c.Seams.Has(at)}
		b.From, b.To = b.At, b.At
		if r, size := utf8.DecodeRuneInString(key[at:]); letters.HasDiaeresis(r) && letters.IsVowel(rune(key[at-1])) {
			b.To, b.After = place(at+size), string(letters.Base(r)) // ru-ine
		}
		if plainAt > 0 && at > plainAt {
			b.From, b.Before = place(plainAt), plainEnd
		}
		if b.Respells() && letters.AllUpper(word) {
			b.Before, b.After = strings.ToUpper(b.Before), strings.ToUpper(b.After)
		}
		dst = append(dst, b)
	}
	return dst
}

// offsetIn returns where in word the letter stands that is at a given offset
// once the word is normalised and in small letters.
func offsetIn(word string, at int) int {
	for i, r := range word {
		if !unicode.IsMark(r) && len(strings.ToLower(lexicon.Normalize(word[:i]))) >= at {
			return i
		}
	}
	return len(word)
}

// staysWhole reports whether a word is an abbreviation, a Roman numeral, or not
// in Latin letters. key is the word in small letters.
func (h *Hyphenator) staysWhole(word, key string, beforeStop bool) bool {
	if word != key && letters.Uncapitalize(word) != key {
		// A heading in capitals breaks; NAVO and PvdA do not.
		return !letters.AllUpper(word) || h.lex.Known(word) ||
			len(word) < 9 && !h.lex.Known(key) && !h.lex.Known(letters.Capitalize(key))
	}
	if beforeStop && !h.lex.Known(key) && !h.lex.Known(word) && h.lex.Known(key+".") {
		return true
	}
	return strings.Trim(key, "ivxlc") == "" && !h.lex.Known(word)
}

// byLemma moves the last seam of a word to where its lemma has it.
func (h *Hyphenator) byLemma(word string, c seams.Cuts, lemma string) seams.Cuts {
	if lemma == "" || len(lemma) > syllable.MaxLen || c.Seams == 0 {
		return c
	}
	for at := range (h.finder.Find(lemma).Seams &^ c.Breaks).All {
		if at < len(word) && word[:at] == lemma[:at] && h.lex.Known(word[at:]) && h.lex.Known(lemma[at:]) {
			return seams.Join(h.finder.Part(word[:at], true), at, h.finder.Part(word[at:], false))
		}
	}
	return c
}
