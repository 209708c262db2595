package train_test

import (
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/train"
)

func Example() {
	options := train.Defaults()
	options.Treebanks, options.Epochs = []string{"testdata/trees.conllu"}, 1
	file, err := train.Run(options)
	if err != nil {
		log.Fatal(err)
	}

	dir, err := os.MkdirTemp("", "train")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "eigen.model")
	if err := os.WriteFile(path, file, 0o600); err != nil {
		log.Fatal(err)
	}

	model, err := robustparse.Load(path)
	if err != nil {
		log.Fatal(err)
	}
	parser := robustparse.New(lexicon.Default()).WithModel(model)
	for _, word := range parser.Parse(robustparse.Tokenize("de kat slaapt"), 1).Analyses[0].Words {
		fmt.Println(word.Form, word.Tag)
	}
	// Output:
	// de LID(bep,stan,rest)
	// kat N(soort,ev,basis,zijd,stan)
	// slaapt WW(pv,tgw,met-t)
}
