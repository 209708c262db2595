package lexicon

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/file/charset"
)

// A WordList holds a writer's own terms, names and places. It is immutable.
type WordList struct {
	readings map[string][]Reading // of every form, the listed readings included
	forms    map[paradigm][]Form
}

type paradigm struct {
	lemma string
	class Class
}

func (w *WordList) has(form string) bool {
	if w == nil {
		return false
	}
	_, ok := w.readings[form]
	return ok
}

func (w *WordList) paradigm(lemma string, class Class) []Form {
	if w == nil {
		return nil
	}
	return w.forms[paradigm{lemma, class}]
}

// With returns a lexicon that knows the words of the list as well, in place of
// any list that l has. It copies nothing. The list may be nil.
func (l *Lexicon) With(words *WordList) *Lexicon { return &Lexicon{file: l.file, words: words} }

// Words returns the forms that the lexicon has from a word list, sorted.
func (l *Lexicon) Words() []string {
	if l.words == nil {
		return nil
	}
	return slices.Sorted(maps.Keys(l.words.readings))
}

const wordListHeader = "meelezer-woordenlijst"

// ParseWordList reads a word list: UTF-8 text with one entry a line.
//
//	# meelezer-woordenlijst 1
//	Zwijndrechtse Waard
//	het kwantumfluum
//	de/het deeplink
//	snorkelaar zoals leraar
//
// Words on their own are accepted as they stand. After de, het or de/het a word
// is a noun with all its forms; before "zoals" it inflects as the model word
// after it. Empty lines and lines that start with # are skipped; the line that
// names the version is optional. Errors are in Dutch and name the line.
func ParseWordList(r io.Reader) (*WordList, error) { return new(WordList).Extend(r) }

// Extend returns a new list with the entries of w, which may be nil, and those
// that it reads as ParseWordList does.
func (w *WordList) Extend(r io.Reader) (*WordList, error) {
	old := w
	w = &WordList{readings: map[string][]Reading{}, forms: map[paradigm][]Form{}}
	if old != nil {
		maps.Copy(w.readings, old.readings)
		maps.Copy(w.forms, old.forms)
	}
	lex := Default().With(w) // so that an entry can build on an earlier one
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	lines := bufio.NewScanner(strings.NewReader(charset.UnixLines(string(data))))
	n := 1
	for ; lines.Scan(); n++ {
		if err := w.addLine(lex, strings.TrimPrefix(lines.Text(), "\ufeff")); err != nil {
			return nil, fmt.Errorf("regel %d: %w", n, err)
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return nil, fmt.Errorf("regel %d is te lang; zet één woord op elke regel", n)
	}
	return w, nil
}

var articles = map[string]Features{"de": Common, "het": Neuter, "de/het": Gender, "het/de": Gender}

func (w *WordList) addLine(lex *Lexicon, line string) error {
	if !utf8.ValidString(line) || strings.ContainsFunc(line, func(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) }) {
		return errors.New("dit is geen gewone tekst in UTF-8")
	}
	if comment, ok := strings.CutPrefix(strings.TrimSpace(line), "#"); ok {
		if f := strings.Fields(comment); len(f) == 2 && f[0] == wordListHeader && f[1] != "1" {
			return fmt.Errorf("deze woordenlijst heeft versie %s; deze Meelezer leest versie 1", f[1])
		}
		return nil
	}
	line, _, _ = strings.Cut(line, " #")
	words := strings.Fields(Normalize(line))
	var gender Features
	if len(words) > 1 && articles[words[0]] != 0 {
		gender, words = articles[words[0]], words[1:]
	}
	switch at := slices.Index(words, "zoals"); {
	case at == 1 && len(words) == 3:
		return w.addLike(lex, words[0], words[2], gender)
	case at >= 0 && len(words) > 1:
		return errors.New(`schrijf één woord, dan "zoals", dan één voorbeeldwoord`)
	case gender != 0 && len(words) == 1:
		w.addParadigm(lex, words[0], Noun, withGender(lex.Forms(words[0], Noun), words[0], gender))
		return nil
	}
	for _, word := range words {
		if w.readings[word] = lex.AppendReadings(nil, word); w.readings[word] == nil {
			delete(w.readings, word)
			w.readings[word] = lex.AppendAny(nil, word)
		}
	}
	return nil
}

// withGender replaces the singular of a noun's paradigm.
func withGender(forms []Form, lemma string, gender Features) []Form {
	forms = slices.DeleteFunc(forms, func(f Form) bool { return f.Text == lemma && f.Tag.Has(Singular) })
	return append(formsOf(nounCells(lemma, gender, "", "")), forms...)
}

// addParadigm enters all forms of a lemma, in place of any listed ones of that class.
func (w *WordList) addParadigm(lex *Lexicon, lemma string, class Class, forms []Form) {
	w.forms[paradigm{lemma, class}] = forms
	for _, f := range forms {
		w.readings[f.Text] = slices.DeleteFunc(lex.AppendReadings(nil, f.Text), func(r Reading) bool {
			return r.Lemma == lemma && r.Tag.Class() == class
		})
	}
	for _, f := range forms {
		w.readings[f.Text] = appendTags(w.readings[f.Text], lemma, []Tag{f.Tag})
	}
	if letters.StartsUpper(lemma) && class == Noun {
		w.readings[lemma] = appendTags(w.readings[lemma], lemma, nameTags[:1])
	}
}
