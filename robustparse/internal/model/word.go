package model

import (
	"math"
	"math/bits"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// A Word is all that is known of a form before its sentence is read.
type Word struct {
	Form     string
	Key      string            // as in the vocabulary
	Readings []lexicon.Reading // those of the lower-case form included
	Listed   bool              // the readings are no guesses
	Formed   bool              // listed, or a compound of listed words
	Person   bool              // a noun for a person
	Mistakes []mistake.Mistake

	vector   int32
	features []int32   // the word's own row comes first
	gates    []float32 // see firstGates; nil but for the commonest words
}

// The rows of the table of input features.
const (
	ownRows     = 8000 // the commonest words have a trained row besides their vector
	affixRows   = 4096
	tagRoom     = 512
	shares      = 4
	ratios      = 6
	firstAffix  = ownRows + 1
	firstTag    = firstAffix + affixRows
	firstSlip   = firstTag + shares*tagRoom
	firstShape  = firstSlip + ratios*formRoom
	firstRarity = firstShape + 128
	featureRows = firstRarity + 16
	personRow   = firstTag // No reading has tag 0.
)

// readingsOf returns the readings of a form in any letter case, or else guesses.
func readingsOf(lex *lexicon.Lexicon, form string) (readings []lexicon.Reading, listed bool) {
	readings = lex.AppendReadings(make([]lexicon.Reading, 0, 6), form)
	lower := strings.ToLower(form)
	if lower != form {
		readings = lex.AppendReadings(readings, lower)
	}
	if len(readings) == 0 {
		if plain := unstress.Replace(lower); plain != lower {
			readings = lex.AppendReadings(readings, plain)
		}
	}
	if len(readings) > 0 {
		return readings, true
	}
	return lex.AppendGuesses(readings, form), false
}

var unstress = strings.NewReplacer("á", "a", "é", "e", "í", "i", "ó", "o", "ú", "u", "è", "e", "à", "a", "ò", "o")

// Word looks up a form.
func (m *Model) Word(lex *lexicon.Lexicon, form string) *Word {
	if w := m.commonWord(form); w != nil && (lex == lexicon.Default() || w.sameIn(lex)) {
		return w
	}
	return m.newWord(lex, form)
}

func (m *Model) newWord(lex *lexicon.Lexicon, form string) *Word {
	w := &Word{Form: form, Key: Key(form), features: append(make([]int32, 0, 20), ownRows)}
	w.Readings, w.Listed = readingsOf(lex, form)
	w.Formed = w.Listed || lex.Split(form) != nil
	if w.Formed || strings.HasSuffix(form, "e") {
		w.Mistakes = mistake.Of(lex, form, w.Readings)
	}
	if plain := unstress.Replace(w.Key); plain != w.Key && slices.ContainsFunc(w.Mistakes, func(m mistake.Mistake) bool { return m.Meant == plain }) {
		w.Mistakes = mistake.Of(lex, plain, w.Readings) // An accent for stress is no slip: móeten.
	}
	w.Person = len(w.Readings) > 0 && w.Readings[0].Tag.Class() == lexicon.Noun && lex.IsPerson(w.Readings[0].Lemma)
	rank, whole := m.Vocabulary.find(w.Key)
	if w.vector = rank; whole && rank < ownRows {
		w.features[0] = rank
	}
	for n := 1; n <= min(4, len(w.Key)); n++ {
		w.add(firstAffix + int(counts.Hash(w.Key[len(w.Key)-n:])%affixRows))
	}
	w.add(firstAffix + int(counts.Hash(w.Key[:min(2, len(w.Key))], "")%affixRows))
	w.add(firstShape + shape(form) + 16*nn.Bit(w.Listed) + 32*nn.Bit(whole) + 64*nn.Bit(w.Formed))
	w.addReadings(lex)
	if w.Person && m.Persons {
		w.add(personRow)
	}
	return w
}

func (w *Word) add(row int) {
	if !slices.Contains(w.features, int32(row)) {
		w.features = append(w.features, int32(row))
	}
}

// addReadings tells the network how common each reading is, and how common the
// words are that may have been meant.
func (w *Word) addReadings(lex *lexicon.Lexicon) {
	total := 0
	for _, r := range w.Readings {
		total += int(r.Count)
	}
	w.add(firstRarity + min(bits.Len(uint(total)), 15))
	for _, r := range w.Readings {
		share := (float64(r.Count) + 0.5) / (float64(total) + 0.5*float64(len(w.Readings)))
		w.add(firstTag + int(r.Tag)%tagRoom*shares + nn.Bit(share > 0.01) + nn.Bit(share > 0.12) + nn.Bit(share > 0.6))
	}
	for _, m := range w.Mistakes {
		ratio := math.Log(float64(lex.Frequency(m.Meant)+1) / float64(total+1))
		w.add(firstSlip + int(m.Slip)*ratios + int(max(0, min(ratios-1, ratio/1.5+ratios/2))))
	}
}

func shape(form string) int {
	first, size := utf8.DecodeRuneInString(form)
	return nn.Bit(unicode.IsUpper(first)) + 2*nn.Bit(strings.ContainsFunc(form[size:], unicode.IsUpper)) +
		4*nn.Bit(strings.ContainsFunc(form, unicode.IsDigit)) + 8*nn.Bit(strings.ContainsAny(form, "-./"))
}

// Loose reports whether the word is punctuation, which takes no part in the
// parser's moves and hangs on the word before it.
func (w *Word) Loose() bool { return strings.Trim(w.Key, `.,;:!?"'()[]{}-…*•`) == "" }
