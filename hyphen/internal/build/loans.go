package main

import (
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/meelezer/meelezer/hyphen/internal/seams"
	"github.com/meelezer/meelezer/hyphen/internal/syllable"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
)

// A loan breaks between the syllables that are spoken, and there by the Dutch
// rules for consonants: on-line, down-loa-den, ma-na-ger.

//go:embed loans.txt
var loanList string

// english is what the builder knows of English.
type english struct {
	words, common map[string]bool // names have their capital
	patterns      patterns
	loans         map[string]bool         // those of loans.txt
	fixed         map[string]syllable.Set // and their breaks, where it gives them
}

// readEnglish reads Debian's word lists and patterns from under a folder such as /usr/share.
func readEnglish(share string) (e english, err error) {
	if e.words, err = readWords(share + "/dict/american-english-large"); err != nil {
		return e, err
	}
	if e.common, err = readWords(share + "/dict/american-english-small"); err != nil {
		return e, err
	}
	e.loans, e.fixed = map[string]bool{}, map[string]syllable.Set{}
	for line := range strings.Lines(loanList) {
		line, _, _ = strings.Cut(line, "#")
		for marked := range strings.FieldsSeq(line) {
			word := strings.ReplaceAll(marked, "-", "")
			e.loans[word] = true
			for at := strings.IndexByte(marked, '-'); at >= 0; at = strings.IndexByte(marked, '-') {
				e.fixed[word] |= syllable.At(at)
				marked = marked[:at] + marked[at+1:]
			}
		}
	}
	e.patterns, err = readPatterns(share + "/hyphen/hyph_en_US.dic")
	return e, err
}

// isEnglish reports whether a word is spoken as in English. An approved word that
// both languages have (mode, station) is Dutch unless loans.txt says otherwise.
func (b builder) isEnglish(word string) bool {
	if b.english.loans[word] || b.english.loans[strings.TrimSuffix(word, "s")] {
		return true
	}
	name := letters.Capitalize(word)
	if b.Lexicon.Known(word) || b.Lexicon.Known(strings.TrimSuffix(word, "s")) || b.Lexicon.Known(name) && !b.isName(word) { // Chinese is an adjective.
		return false
	}
	return b.english.words[name] || b.english.common[word] || b.english.words[word] && !b.Lexicon.Known(name)
}

// loanCuts returns the cuts of a loan, of a form of one, or of a compound that holds one.
func (b builder) loanCuts(word string, listed, tex syllable.Set) (seams.Cuts, bool) {
	if b.isEnglish(word) {
		c := b.englishCuts(word)
		if name := letters.Capitalize(word); c.Seams == 0 && !b.english.loans[word] && b.Lexicon.Known(name) && b.Lexicon.Flags(name)&lexicon.FirstName == 0 {
			if dutch, ok := b.nameParts(word, tex); ok {
				return dutch, true // English has Maastricht too.
			}
		}
		return c, true
	}
	if c, ok := b.loanVerbCuts(word); ok {
		return c, true
	}
	for _, d := range b.divisions(word, listed, tex) {
		front, head := word[:d.at], word[d.at:]
		loanFirst := (b.foreign[front] || b.foreign[strings.TrimSuffix(front, "s")]) && !b.isRare(word, tex)
		if !loanFirst && !b.foreign[head] || min(len(front), len(head)) < 3 || slices.Contains(morph.Suffixes, head) {
			continue
		}
		// A loan is often in a word by chance: make-laar, mono-game.
		if d.listed || min(len(front), len(head)) > 3 && (b.foreign[head] || b.isUsualHead(head)) && b.isNoun(word) && b.inflectsAs(word, head) {
			return b.join(word, d.at), true
		}
	}
	return seams.Cuts{}, false
}

// These are parts of English words, though short or no words themselves.
var (
	englishFronts = strings.Fields("dis in mis non on sub trans un up")
	englishHeads  = strings.Fields("ful in less ly ment ments ness off out outs ship ships up ups ware")
	particle      = regexp.MustCompile(`(?:off|outs?|ups?)$`) // which the patterns miss: mark-up
)

// englishCuts returns the cuts of an English word.
func (b builder) englishCuts(word string) seams.Cuts {
	e := &b.english
	if breaks, ok := e.fixed[word]; ok {
		return seams.Cuts{Breaks: breaks}
	}
	if breaks, ok := e.fixed[strings.TrimSuffix(word, "s")]; ok {
		return seams.Cuts{Breaks: breaks}
	}
	hints := e.patterns.breaks(word) | b.listedSeams(word)
	if m := particle.FindStringIndex(word); m != nil {
		hints |= syllable.At(m[0])
	}
	for at := range hints.All {
		front, head := word[:at], word[at:]
		isFront := e.common[front] && len(front) > 2 || e.loans[front] || slices.Contains(englishFronts, front)
		isHead := e.common[head] && (len(head) > 3 || len(head) == 3 && !letters.IsVowel(rune(head[0]))) || e.loans[head] || slices.Contains(englishHeads, head)
		if isFront && isHead {
			return seams.Join(b.englishCuts(front), at, b.englishCuts(head))
		}
	}
	return seams.Cuts{Breaks: englishBreaks(word)}
}

// loanVerbCuts returns the cuts of a Dutch form of an English verb: its stem breaks
// as in English, and its ending as in Dutch.
func (b builder) loanVerbCuts(word string) (seams.Cuts, bool) {
	if r := b.commonReading(word); r.Tag.Class() == lexicon.Verb { // servet is seldom from serven
		for _, stem := range []string{strings.TrimSuffix(r.Lemma, "n"), strings.TrimSuffix(r.Lemma, "en")} {
			if stem == r.Lemma || !b.english.words[stem] || !b.isEnglishStem(stem) {
				continue
			}
			if strings.HasPrefix(word, stem) {
				return b.inflected(word, stem), true
			}
			if rest, ok := strings.CutPrefix(word, "ge"); ok {
				first, size := utf8.DecodeRuneInString(rest) // geüpdatet
				if plain := string(letters.Base(first)) + rest[size:]; strings.HasPrefix(plain, stem) {
					c := b.inflected(plain, stem)
					return seams.Join(seams.Cuts{}, len("ge"), seams.Cuts{Breaks: c.Breaks << (size - 1), Seams: c.Seams << (size - 1)}), true
				}
			}
		}
	}
	return seams.Cuts{}, false
}

// isEnglishStem is isEnglish for the stem of a verb, which need not be a Dutch word by itself.
func (b builder) isEnglishStem(stem string) bool {
	return b.english.loans[stem] || strings.Contains(stem, "oa") || strings.Contains(stem, "ea") && !seams.IsPrefix(stem[:2]) // be-amen
}

func (b builder) inflected(form, stem string) seams.Cuts {
	c, vowels := b.englishCuts(stem), spokenVowels(stem)
	from := vowels[len(vowels)-1][1]
	if rest := form[len(stem):]; strings.HasSuffix(stem, "e") && !strings.HasPrefix(rest, "n") {
		from = len(stem) // up-date-te, but up-da-ten
	}
	c.Breaks |= syllable.Breaks(form, c.Seams) &^ (syllable.At(from) - 1)
	return c
}
