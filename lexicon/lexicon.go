package lexicon

import (
	"iter"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/table/lexfile"
)

// A Lexicon answers questions about words. All its methods expect forms as
// Normalize returns them.
type Lexicon struct {
	file  *lexfile.File
	words *WordList // nil without an overlay
}

var embedded = sync.OnceValue(func() *Lexicon { return &Lexicon{file: lexfile.Default()} })

// Default returns the lexicon that is compiled into the program.
func Default() *Lexicon { return embedded() }

// Flags says what is known of a spelling besides its readings.
type Flags uint32

// The flags. All but the first and the last four are Hunspell's.
const (
	Approved       Flags = lexfile.Approved       // a correct spelling; see Known
	Forbidden      Flags = lexfile.Forbidden      // wrong, though the rules of word formation may allow it
	NoSuggest      Flags = lexfile.NoSuggest      // correct, but not to be offered
	KeepCase       Flags = lexfile.KeepCase       // wrong in capitals: dvd
	CompoundFirst  Flags = lexfile.CompoundFirst  // may start a compound as it is
	CompoundFirstS Flags = lexfile.CompoundFirstS // may start a compound with a linking s
	CompoundLast   Flags = lexfile.CompoundLast   // may end a compound
	Name           Flags = lexfile.Name           // a name of any kind
	FirstName      Flags = lexfile.FirstName
	Place          Flags = lexfile.Place
	English        Flags = lexfile.English // an English word or a Dutch form of one, approved (team) or not (owner)
)

// Flags returns the flags of a form, in its exact case.
func (l *Lexicon) Flags(form string) Flags {
	var flags Flags
	if id, ok := l.file.Find(form); ok {
		flags = Flags(l.file.Cursor(id).Flags)
	}
	if l.words.has(form) {
		flags = flags&^Forbidden | Approved
	}
	return flags
}

// Known reports whether form, in its exact case, is an approved spelling or in
// the writer's word list. Many names have readings without being known.
func (l *Lexicon) Known(form string) bool { return l.Flags(form)&Approved != 0 }

// All yields every listed form with its flags, in byte order. That includes
// forbidden spellings and names, but not the writer's words: see Words.
func (l *Lexicon) All() iter.Seq2[string, Flags] {
	return func(yield func(string, Flags) bool) {
		for id := range l.file.Len {
			if !yield(l.file.Text(id), Flags(l.file.Cursor(id).Flags)) {
				return
			}
		}
	}
}

func (l *Lexicon) tail(form string) lexfile.Tail {
	id, ok := l.file.Find(form)
	if !ok {
		return lexfile.Tail{}
	}
	c := l.file.Cursor(id)
	return c.Tail()
}

// Frequency returns how often a form occurs in some 20 million words of speech
// and writing. A capital that merely starts a sentence counts as a small letter.
func (l *Lexicon) Frequency(form string) uint32 { return l.tail(form).Frequency }

// Rank returns the place of a lemma, from 1, among the 50,000 commonest with all
// their forms counted, and 0 for any other word. Names have no rank.
func (l *Lexicon) Rank(lemma string) int { return int(l.tail(lemma).Rank) }

// AppendReadings appends the readings of a listed form or name, in its exact
// case, commonest first. It does not allocate if dst has room.
func (l *Lexicon) AppendReadings(dst []Reading, form string) []Reading {
	if l.words != nil {
		if readings, ok := l.words.readings[form]; ok {
			return append(dst, readings...)
		}
	}
	id, ok := l.file.Find(form)
	if !ok {
		return dst
	}
	for c := l.file.Cursor(id); c.Next(); {
		dst = append(dst, Reading{l.file.Text(c.Lemma), Tag(c.Tag), c.Count})
	}
	return dst
}

// AppendAny appends all that a token in running text may be: its own readings,
// those of its spellings with fewer capitals (De, AMSTERDAM), and guesses if it
// has neither. It always appends at least one reading.
func (l *Lexicon) AppendAny(dst []Reading, token string) []Reading {
	start := len(dst)
	dst = l.AppendReadings(dst, token)
	listed := len(dst) > start
	if lower := strings.ToLower(token); lower != token {
		dst = l.AppendReadings(dst, lower)
		if title := capitalise(lower); title != token {
			dst = l.AppendReadings(dst, title)
		}
		if !listed && len(dst) > start && letters.StartsUpper(token) {
			dst = appendTags(dst, token, nameTags) // any word can be a name
		}
	}
	if len(dst) == start {
		return l.AppendGuesses(dst, token)
	}
	return dst
}

func capitalise(word string) string {
	if rest, ok := strings.CutPrefix(word, "ij"); ok {
		return "IJ" + rest
	}
	r, size := utf8.DecodeRuneInString(word)
	if size == 0 {
		return word
	}
	return string(unicode.ToUpper(r)) + word[size:]
}

// Sex returns Masculine or Feminine for a noun or first name that denotes a man
// or a woman, both for one that denotes a person of either sex (arts), and 0 for
// other words. A new compound goes by its last part.
func (l *Lexicon) Sex(lemma string) Features {
	flags := l.Flags(lemma)
	if flags == 0 || l.words.has(lemma) {
		_, head := l.cutHead(lemma)
		flags |= l.Flags(head)
	}
	var sex Features
	if flags&lexfile.Male != 0 {
		sex |= Masculine
	}
	if flags&lexfile.Female != 0 {
		sex |= Feminine
	}
	return sex
}

// IsPerson reports whether a noun or first name denotes a person.
func (l *Lexicon) IsPerson(lemma string) bool { return l.Sex(lemma) != 0 }
