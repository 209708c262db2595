// Command trainbench takes single steps of training and measures the result, to show
// what each method brings. docs/parser.md gives the commands.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/trainer"
)

func main() {
	o := trainer.Options{Seed: 1, Log: os.Stderr}
	treebank := flag.String("treebank", "", "the trees to train on")
	text := flag.String("text", "", "raw text; without it there are no word vectors")
	from := flag.String("from", "", "the model to go on from")
	steps := flag.String("steps", "", "some of start,teach,self1,self2,calibrate,weigh")
	output := flag.String("output", "", "the folder for the model after each step")
	test := flag.String("test", "", "the trees to measure on")
	flag.IntVar(&o.Epochs, "epochs", trainer.DefaultEpochs, "passes over the treebank")
	flag.IntVar(&o.Words, "words", trainer.DefaultWords, "words of self-training")
	flag.BoolVar(&o.NoErrors, "no-errors", false, "put no errors in")
	flag.Parse()
	o.Treebanks, o.Texts = filepath.SplitList(*treebank), filepath.SplitList(*text)

	t := must(trainer.New(lexicon.Default(), o))
	if *from != "" {
		t.Model = must(model.Unmarshal(string(must(os.ReadFile(*from)))))
	}
	known := map[string]func(){
		"start": func() { must(0, t.Start()) }, "teach": t.Teach,
		"self1": func() { t.SelfTrain(1) }, "self2": func() { t.SelfTrain(2) },
		"calibrate": t.Calibrate, "weigh": t.Weigh,
	}
	for step := range strings.FieldsFuncSeq(*steps, func(r rune) bool { return r == ',' }) {
		if known[step] == nil || t.Model == nil && step != "start" {
			log.Fatalf("cannot take the step %q", step)
		}
		known[step]()
		must(0, os.WriteFile(filepath.Join(*output, step+".bin"), must(t.Model.Marshal()), 0o600))
	}
	if *test == "" || t.Model == nil {
		return
	}
	for rerank, name := range []string{"no reranker", "preferences", "patterns", "both"} {
		p := konst.New(t.Model, lexicon.Default())
		p.Rerank = konst.Rerankers(rerank)
		start := time.Now()
		clean, faulty, err := t.Measure(p, *test)
		must(0, err)
		fmt.Printf("%s (%v)\n  as written:  %v\n  with errors: %v\n", name, time.Since(start).Round(time.Millisecond), clean, faulty)
		if len(t.Model.Rerank) == 0 {
			break
		}
	}
}

func must[T any](v T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return v
}
