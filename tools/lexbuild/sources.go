package main

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/tools/internal/freedict"
	"github.com/meelezer/meelezer/tools/internal/vocabulary"
)

type paths struct{ share, corpus, cache string }

// sources is all the evidence, as read.
type sources struct {
	approved  map[string]bool
	hunspell  *hunspell
	suggested map[string][]lexicon.Reading   // by the lemmatiser
	morphemes map[string][]morpheme          // by the morphological analyser
	tagged    map[string]map[lexicon.Tag]int // counts in Frog's corpus and the treebank
	lemmas    map[taggedForm]string          // as in the treebank
	text      map[string]int                 // counts in raw text
	articles  map[string][2]int              // counts after de and after het
	names     map[string]uint32              // with their flags
	meanings  map[string]string              // the first definition of a noun
	rates     map[string]float64             // in a million words of general Dutch
	english   vocabulary.English
}

type taggedForm struct {
	form string
	tag  lexicon.Tag
}

func load(from paths) (*sources, error) {
	s := &sources{
		approved: map[string]bool{}, suggested: map[string][]lexicon.Reading{}, morphemes: map[string][]morpheme{},
		tagged: map[string]map[lexicon.Tag]int{}, lemmas: map[taggedForm]string{}, text: map[string]int{},
		articles: map[string][2]int{}, names: map[string]uint32{}, meanings: map[string]string{},
	}
	for _, step := range []func(paths) error{s.readWords, s.runFrog, s.readCounts, s.readNames, s.readMeanings, s.readEnglish, s.readCorpus} {
		if err := step(from); err != nil {
			return nil, err
		}
	}
	return s, nil
}

func eachLine(path string, visit func(line string)) error {
	text, err := os.ReadFile(path)
	for line := range strings.Lines(string(text)) {
		visit(strings.TrimRight(line, "\r\n"))
	}
	return err
}

// readWords reads OpenTaal's list, and adds what its Hunspell dictionary spells out by affix.
func (s *sources) readWords(from paths) (err error) {
	if s.hunspell, err = readHunspell(filepath.Join(from.share, "hunspell/nl")); err != nil {
		return err
	}
	err = eachLine(filepath.Join(from.share, "dict/dutch"), func(line string) { s.approved[lexicon.Normalize(line)] = true })
	// Hunspell also lists the pieces of names and phrases (Grote, da), which are no words on their own.
	maps.DeleteFunc(s.hunspell.forms, func(form string, _ bool) bool {
		lower := strings.ToLower(form)
		return lower == form && len(form) < 4 || lower != form && s.approved[lower] && lower[1:] == form[1:]
	})
	maps.Copy(s.approved, s.hunspell.forms)
	return err
}

// frog runs one of Frog's tools on all approved words, and visits the analyses of each.
func (s *sources) frog(tool, cache string, visit func(word, analyses string)) error {
	kept := filepath.Join(cache, tool+".txt")
	out, err := os.ReadFile(kept)
	if cache == "" || err != nil {
		if out, err = s.analyse(tool); err != nil {
			return fmt.Errorf("%s (of Debian's frog package): %w", tool, err)
		}
		if cache != "" {
			if err := errors.Join(os.MkdirAll(cache, 0o755), os.WriteFile(kept, out, 0o644)); err != nil {
				return err
			}
		}
	}
	for line := range bytes.Lines(out) {
		if word, analyses, ok := strings.Cut(strings.TrimSpace(string(line)), "\t"); ok {
			visit(word, analyses)
		}
	}
	return nil
}

func (s *sources) analyse(tool string) ([]byte, error) {
	list, err := os.CreateTemp("", "lexbuild")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.Remove(list.Name()) }()
	words := slices.DeleteFunc(slices.Sorted(maps.Keys(s.approved)), func(w string) bool { return strings.Contains(w, " ") })
	_, err = list.WriteString(strings.Join(words, "\n") + "\n")
	if err = errors.Join(err, list.Close()); err != nil {
		return nil, err
	}
	return exec.Command(tool, "--notagger", "--notokenizer", "-t", list.Name()).Output()
}

func (s *sources) runFrog(from paths) error {
	return errors.Join(
		s.frog("mblem", from.cache, func(word, analyses string) {
			for a := range strings.SplitSeq(strings.TrimSuffix(analyses, "]"), "]/") {
				lemma, name, _ := strings.Cut(a, "[")
				if tag, ok := lexicon.ParseTag(name); ok && lemma != "" {
					s.suggested[word] = append(s.suggested[word], lexicon.Reading{Lemma: lemma, Tag: tag})
				}
			}
		}),
		s.frog("mbma", from.cache, func(word, analyses string) { s.morphemes[word] = parseMorphemes(analyses) }),
	)
}

// count notes a tagged token. A capital that only starts a sentence is dropped.
func (s *sources) count(form string, tag lexicon.Tag, n int) string {
	form = lexicon.Normalize(form)
	if lower := strings.ToLower(form); !tag.Any(lexicon.Proper|lexicon.Foreign|lexicon.Symbol) && s.approved[lower] &&
		(!s.approved[form] || s.hunspell.flags[form].has("PN") || tag.Class() != lexicon.Adjective && len(form) > 1 && form[1:] == lower[1:]) {
		form = lower
	}
	if s.tagged[form] == nil {
		s.tagged[form] = map[lexicon.Tag]int{}
	}
	s.tagged[form][tag] += n
	return form
}

func (s *sources) readCounts(from paths) error {
	return eachLine(filepath.Join(from.share, "frog/nld/Frog.mbt.1.0.lex"), func(line string) {
		fields := strings.Fields(line) // total, form, tag:count ...
		for _, field := range fields[min(2, len(fields)):] {
			name, number, _ := strings.Cut(field, ":")
			tag, ok := lexicon.ParseTag(name)
			if n, err := strconv.Atoi(number); ok && err == nil && !tag.Has(lexicon.Dialect) {
				s.count(fields[1], tag, n)
			}
		}
	})
}

var nameLists = map[string]uint32{
	"voornamen": lexfile.FirstName, "familienamen": 0, "plaatsen-nld": lexfile.Place,
	"landen-europa": lexfile.Place, "provincies-nld": lexfile.Place, "geonames-be": lexfile.Place, "geonames-nl": lexfile.Place,
}

func (s *sources) readNames(from paths) error {
	for list, flags := range nameLists {
		err := eachLine(filepath.Join(from.share, "frog/nld", list+".ner"), func(line string) {
			if name := lexicon.Normalize(line); !strings.Contains(name, " ") {
				s.names[name] |= flags | lexfile.Name
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *sources) readEnglish(from paths) (err error) {
	s.english, err = vocabulary.ReadEnglish(from.share)
	return err
}

func (s *sources) readMeanings(from paths) error {
	entries, err := freedict.ReadAll(filepath.Join(from.share, "dictd"))
	for _, e := range entries {
		if e.Class == lexicon.Noun && len(e.Senses) > 0 && s.meanings[e.Word] == "" && len(e.Senses[0].Definitions) > 0 {
			s.meanings[e.Word] = e.Senses[0].Definitions[0]
		}
	}
	return err
}
