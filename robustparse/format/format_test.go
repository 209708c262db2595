package format

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"flag"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/internal/treebank"
)

var update = flag.Bool("update", false, "rewrite the files in testdata")

// fixture is a fixed analysis, so that the expected output does not move with the model.
func fixture(t *testing.T) *sentence {
	trees, err := treebank.Read("testdata/sentence.conllu")
	if err != nil {
		t.Fatal(err)
	}
	a := trees[0].Analysis
	a.Words[7].Form, a.Grammaticality = "wordt", 0.25
	a.Errors = []robustparse.Error{{Code: "stem-t", Word: 7, Cause: 0, Meant: "wordt", Factor: 0.25}}
	tokens := robustparse.Tokenize("Jan de Wit, die fietst, word door de firma B&Z opgebeld.")
	return &sentence{
		Sentence: robustparse.Sentence{Tokens: tokens, Analyses: []robustparse.Analysis{a}}, lex: lexicon.Default(),
		number: 1, document: "doc", paragraph: 1, position: 1, last: true,
	}
}

func TestFormats(t *testing.T) {
	// The confidence of an entity moves with the name lists.
	entityConfidence := regexp.MustCompile(`("ner":\{"confidence":|<entity class="\w+" confidence=")[\d.]+`)
	for _, f := range formats {
		var got []byte
		switch s := fixture(t); {
		case f.single != nil:
			got = f.single(s)
		case f.header != nil:
			got = append(f.sentence([]byte(f.header(s.document)), s), f.footer...)
		default:
			got = f.sentence(nil, s)
		}
		got = entityConfidence.ReplaceAll(got, []byte("${1}1"))
		path := "testdata/want" + f.extension
		if *update {
			if err := os.WriteFile(path, got, 0o666); err != nil {
				t.Fatal(err)
			}
		}
		want, _ := os.ReadFile(path)
		if diff := cmp.Diff(string(want), string(got)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", f.name, diff)
		}
	}
}

func TestAlpinoReadsBackAsTheSameTree(t *testing.T) {
	s := fixture(t)
	trees, err := treebank.ReadAlpino(bytes.NewReader(appendAlpino(nil, s)), "")
	if err != nil {
		t.Fatal(err)
	}
	trees[0].Words[7].Form = "wordt"
	if diff := cmp.Diff(s.best().Words, trees[0].Words) + cmp.Diff(s.best().Secondary, trees[0].Secondary); diff != "" {
		t.Error(diff)
	}
}

func options(format string) Options {
	f, _ := Named(format)
	return Options{Parser: robustparse.New(lexicon.Default()), Lexicon: lexicon.Default(), Format: f, Workers: make(chan struct{}, 4)}
}

func TestOutputKeepsTheOrderOfTheInput(t *testing.T) {
	var out strings.Builder
	var want []string
	run := ToStream(t.Context(), options("conllu"), &out)
	for file := range 40 {
		var text string
		for line := range file % 3 * 40 / (1 + file/3) {
			text += fmt.Sprintf("Nummer %d-%d wint.\n", file, line)
			want = append(want, fmt.Sprintf("%d-%d wint", file, line))
		}
		if err := run.Add("", text); err != nil {
			t.Fatal(err)
		}
	}
	if err := run.Close(); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want, regexp.MustCompile(`\S+ wint`).FindAllString(out.String(), -1)); diff != "" {
		t.Error(diff)
	}
}

type brokenWriter struct{}

func (brokenWriter) Write([]byte) (int, error) { return 0, io.ErrClosedPipe }

func TestRunStopsAtAnError(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for want, run := range map[error]*Run{
		io.ErrClosedPipe: ToStream(t.Context(), options("frog"), brokenWriter{}),
		context.Canceled: ToStream(cancelled, options("frog"), io.Discard),
		os.ErrPermission: ToFiles(t.Context(), options("folia"), func(string) (io.WriteCloser, error) { return nil, os.ErrPermission }),
	} {
		_ = run.Add("a", "Ja.")
		if err := run.Close(); !errors.Is(err, want) {
			t.Errorf("got %v, want %v", err, want)
		}
	}
}

func TestXMLIsWellFormed(t *testing.T) {
	for _, text := range []string{"", "Hij zei: \"<b> & \xff\ufffe\x01\" en ging, maar zij niet.\n\n... !"} {
		for _, format := range []string{"folia", "alpino", "svg"} {
			var out bytes.Buffer
			run := ToStream(t.Context(), options(format), &out)
			if err := errors.Join(run.Add("1 é&.txt", text), run.Add("a", text), run.Close(), xml.Unmarshal(out.Bytes(), new(struct{}))); err != nil {
				t.Errorf("%s of %q: %v", format, text, err)
			}
		}
	}
}

// FuzzFormats holds the formats to well-formed output for any tree that a parser might give.
func FuzzFormats(f *testing.F) {
	for seed := range uint64(len(formats)) {
		f.Add("Jan de Wit, die te laat kwam, zei: \"<b> & \xff\ufffe\" en ging.", "1 é&.txt", seed)
	}
	relations := append(slices.Sorted(maps.Keys(layerOf)),
		robustparse.Subject, robustparse.Object, robustparse.Modifier, robustparse.Determiner, robustparse.Particle, robustparse.Punct)
	f.Fuzz(func(t *testing.T, text, name string, seed uint64) {
		s := &sentence{lex: lexicon.Default(), source: name, number: 1, document: xmlID(name), paragraph: 1, position: 1, last: true}
		if s.Tokens = robustparse.Tokenize(text); len(s.Tokens) == 0 || len(text) > 100 {
			return
		}
		random, a := rand.New(rand.NewPCG(seed, 0)), robustparse.Analysis{Words: make([]robustparse.Word, len(s.Tokens))}
		order := random.Perm(len(s.Tokens))
		for n, i := range order {
			readings := s.lex.AppendAny(nil, s.Tokens[i].Form)
			r := readings[random.IntN(len(readings))]
			a.Words[i] = robustparse.Word{Form: s.Tokens[i].Form, Lemma: r.Lemma, Tag: r.Tag, Head: -1, Relation: robustparse.Root}
			if n > 0 {
				a.Words[i].Head, a.Words[i].Relation = order[random.IntN(n)], relations[random.IntN(len(relations))]
			}
			if other := random.IntN(4 * len(order)); other < len(order) && other != i {
				a.Secondary = append(a.Secondary, robustparse.Arc{Head: other, Dependent: i, Relation: robustparse.Subject})
			}
		}
		s.Analyses = []robustparse.Analysis{a}
		var err error
		switch format := formats[seed%uint64(len(formats))]; {
		case format.single != nil:
			err = xml.Unmarshal(format.single(s), new(struct{}))
		case format.header != nil:
			err = xml.Unmarshal(append(format.sentence([]byte(format.header(s.document)), s), format.footer...), new(struct{}))
		case format.name == "conllu":
			_, err = treebank.ReadCoNLLU(bytes.NewReader(format.sentence(nil, s)), "a")
		default:
			format.sentence(nil, s)
		}
		if err != nil {
			t.Error(err)
		}
	})
}
