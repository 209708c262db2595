package trainer_test

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/trainer"
)

func write(t *testing.T, name, text string) []string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return []string{path}
}

// data returns a treebank of sentences like "de hond slaapt", and text like it.
func data(t *testing.T) trainer.Options {
	var trees, text strings.Builder
	for _, noun := range []string{"hond", "kat", "man", "vrouw", "buurman"} {
		for _, verb := range []string{"slaapt", "werkt", "loopt", "rijdt"} {
			fmt.Fprintf(&text, "De %s %s.\n", noun, verb)
			if verb == "slaapt" {
				fmt.Fprintf(&trees, "1\tde\tde\t_\tLID(bep,stan,rest)\t_\t2\tdet\t_\t_\n"+
					"2\t%s\t%[1]s\t_\tN(soort,ev,basis,zijd,stan)\t_\t3\tsu\t_\t_\n"+
					"3\tslaapt\tdutten\t_\tWW(pv,tgw,met-t)\t_\t0\tROOT\t_\t_\n\n", noun)
			}
		}
	}
	return trainer.Options{Treebanks: write(t, "trees.conllu", trees.String()), Texts: write(t, "text.txt", text.String()), Seed: 1, Epochs: 1, Words: 100, Log: io.Discard}
}

func run(t *testing.T, o trainer.Options) []byte {
	t.Helper()
	trainer, err := trainer.New(lexicon.Default(), o)
	if err != nil {
		t.Fatal(err)
	}
	if err := trainer.Run(); err != nil {
		t.Fatal(err)
	}
	file, err := trainer.Model.Marshal()
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestLearnsTheTrees(t *testing.T) {
	o := data(t)
	var log strings.Builder
	o.Texts, o.Epochs, o.Log = nil, 5, &log
	m, err := model.Unmarshal(string(run(t, o)))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, w := range konst.New(m, lexicon.Default()).Parse([]string{"de", "bakker", "slaapt"}, 1).Analyses[0].Words {
		got = append(got, fmt.Sprint(w.Lemma, ":", w.Label, ":", w.Head))
	}
	if want := "[de:det:1 bakker:su:2 dutten:ROOT:-1]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
	if !strings.Contains(log.String(), "treebank: 100%") {
		t.Errorf("no progress in %q", log.String())
	}
}

func TestTheSeedDecidesTheModel(t *testing.T) {
	o := data(t)
	first := run(t, o)
	if !bytes.Equal(first, run(t, o)) {
		t.Error("two runs with one seed differ")
	}
	o.Seed++
	if bytes.Equal(first, run(t, o)) {
		t.Error("another seed gives the same model")
	}
}

func TestRefusesTreesWithoutTags(t *testing.T) {
	o := data(t)
	o.Treebanks = write(t, "bare.conllu", "1\tja\tja\tINTJ\t_\t_\t0\troot\t_\t_\n\n")
	if _, err := trainer.New(lexicon.Default(), o); err == nil || !strings.Contains(err.Error(), "CGN") {
		t.Errorf("got %v", err)
	}
}

// failingLog stops a run, as a machine that is switched off would, at a line of its progress.
type failingLog struct{ at string }

func (l failingLog) Write(line []byte) (int, error) {
	if bytes.HasPrefix(line, []byte(l.at)) {
		panic(l)
	}
	return len(line), nil
}

func TestAStoppedRunEndsAsItWouldHave(t *testing.T) {
	o := data(t)
	o.Words = 6000
	want := run(t, o)

	o.Checkpoints, o.SaveEvery, o.Log = t.TempDir(), 1000, failingLog{"tekst:  8"}
	func() {
		defer func() {
			if recover() != o.Log {
				t.Fatal("the run did not stop")
			}
		}()
		run(t, o)
	}()
	var log strings.Builder
	if o.Log = &log; !bytes.Equal(run(t, o), want) {
		t.Error("the model differs")
	}
	if done := log.String(); strings.Contains(done, "woordvectoren") || strings.Count(done, "\ntekst:") != 2 {
		t.Errorf("want only the last two batches, got:\n%s", done)
	}
}
