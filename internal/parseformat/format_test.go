package parseformat

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/internal/treebank"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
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
		path := "testdata/want" + f.Extension
		if *update {
			if err := os.WriteFile(path, got, 0o666); err != nil {
				t.Fatal(err)
			}
		}
		want, _ := os.ReadFile(path)
		if diff := cmp.Diff(string(want), string(got)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", f.Name, diff)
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

func FuzzXMLIsWellFormed(f *testing.F) {
	f.Add("Hij zei: \"<b> & \xff\ufffe\x01\" en ging, maar zij niet.\n\n... !", "1 é&.txt")
	f.Add("", "a")
	f.Fuzz(func(t *testing.T, text, name string) {
		for _, format := range []string{"folia", "alpino", "svg"} {
			var out bytes.Buffer
			run := ToStream(t.Context(), options(format), &out)
			if err := errors.Join(run.Add(name, text), run.Add(name, text), run.Close()); err != nil {
				t.Fatal(err)
			}
			if err := xml.Unmarshal(out.Bytes(), new(struct{})); err != nil {
				t.Fatalf("%s: %v", format, err)
			}
		}
	})
}
