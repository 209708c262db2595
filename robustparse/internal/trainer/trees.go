package trainer

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/treebank"
)

type tree struct {
	forms []string
	words []robustparse.Word
}

// One long sentence in heldEvery is kept out of training.
const heldEvery, heldLength = 16, 10

func readTrees(paths []string) (trees []tree, err error) {
	for _, path := range paths {
		read, err := treebank.Read(path)
		if err != nil {
			return nil, err
		}
		for _, r := range read {
			t := tree{words: r.Words}
			for _, token := range r.Tokens {
				t.forms = append(t.forms, token.Form)
			}
			trees = append(trees, t)
		}
	}
	return trees, nil
}

func (t *Trainer) readTrees() error {
	trees, err := readTrees(t.Treebanks)
	if err != nil {
		return err
	}
	for _, tr := range trees {
		switch {
		case slices.ContainsFunc(tr.words, func(w robustparse.Word) bool { return w.Tag == 0 }):
		case len(t.trees) > 0 && len(tr.forms) >= heldLength && counts.Hash(tr.forms...)>>8%heldEvery == 0:
			t.held = append(t.held, tr)
		default:
			t.trees = append(t.trees, tr)
		}
	}
	if len(t.trees) == 0 {
		return errors.New("geen enkele boom heeft bij elk woord een CGN-label, zoals WW(pv,tgw,ev)")
	}
	t.logf("%d bomen om van te leren, %d achtergehouden, %d zonder CGN-labels overgeslagen", len(t.trees), len(t.held), len(trees)-len(t.trees)-len(t.held))
	return nil
}

func (t *Trainer) header() (model.Header, error) {
	tags, labels := map[lexicon.Tag]bool{}, map[string]bool{string(robustparse.Fragment): true}
	for _, tr := range t.trees {
		for _, w := range tr.words {
			tags[w.Tag] = true
			if w.Head >= 0 {
				labels[string(w.Relation)] = true
			}
		}
	}
	if len(labels) > model.MaxLabels {
		return model.Header{}, fmt.Errorf("de bomen hebben %d verschillende relaties; een model kan er %d aan", len(labels), model.MaxLabels)
	}
	return model.Header{
		Tags: slices.Sorted(maps.Keys(tags)), Labels: slices.Sorted(maps.Keys(labels)), Persons: true,
		Shape: model.Current(), Errors: len(t.corpus.sources) > 0,
	}, nil
}

// analysis returns a tree as the parser would give it.
func (t *Trainer) analysis(tr tree) []konst.Word {
	words := make([]konst.Word, len(tr.words))
	for i, w := range tr.words {
		words[i] = konst.Word{Word: t.word(tr.forms[i]), Tag: w.Tag, Head: w.Head, Label: string(w.Relation)}
	}
	return words
}

// example turns a tree into answers. Words that hang on punctuation move up,
// since the parser's moves skip it.
func (t *Trainer) example(words []konst.Word, trust float32) model.Example {
	x := model.Example{Words: make([]*model.Word, len(words)), Targets: make([]model.Target, len(words)), Trust: trust}
	root := slices.IndexFunc(words, func(w konst.Word) bool { return w.Head < 0 && !w.Loose() })
	for i, w := range words {
		head, label := w.Head, w.Label
		for head >= 0 && words[head].Loose() {
			head, label = words[head].Head, words[head].Label
		}
		if head < 0 && !w.Loose() && i != root {
			if head, label = root, string(robustparse.Fragment); root < 0 {
				root = i
			}
		}
		x.Words[i] = w.Word
		x.Targets[i] = model.Target{Tag: t.Model.TagIndex(w.Tag), Head: head, Label: max(0, slices.Index(t.Model.Labels, label))}
	}
	return x
}

// tree undoes example.
func (t *Trainer) tree(x model.Example) []konst.Word {
	words := make([]konst.Word, len(x.Words))
	root := slices.IndexFunc(x.Words, func(w *model.Word) bool { return !w.Loose() })
	for i, g := range x.Targets {
		words[i] = konst.Word{Word: x.Words[i], Tag: t.Model.Tags[g.Tag], Head: g.Head, Label: t.Model.Labels[g.Label]}
		if g.Head < 0 && x.Words[i].Loose() && i != max(root, 0) {
			words[i].Head = max(root, 0)
		}
	}
	return words
}

// learnLemmas notes the words whose lemma in the treebank is mostly another word than the
// lexicon's. A lemma that the treebank gives in parts (stad_bestuur) is no word.
func (t *Trainer) learnLemmas() {
	t.Model.Lemmas = nil
	p := t.literal()
	votes, ours := map[string]map[string]int{}, map[string]int{}
	for _, tr := range t.trees {
		words := t.analysis(tr)
		p.Lemmatize(words)
		for i, w := range words {
			key, want := konst.LemmaKey(w), tr.words[i].Lemma
			separated := slices.ContainsFunc(tr.words, func(d robustparse.Word) bool { return d.Head == i && d.Relation == robustparse.Particle })
			switch {
			case separated:
			case strings.EqualFold(want, w.Lemma) || strings.Contains(want, "_"):
				ours[key]++
			case slices.ContainsFunc(strings.Split(want, " "), func(part string) bool { return !t.lex.Known(part) }):
			case votes[key] == nil:
				votes[key] = map[string]int{want: 1}
			default:
				votes[key][want]++
			}
		}
	}
	t.Model.Lemmas = map[string]string{}
	for key, lemmas := range votes {
		most := max(ours[key], 1)
		for _, lemma := range slices.Sorted(maps.Keys(lemmas)) {
			if lemmas[lemma] > most {
				t.Model.Lemmas[key], most = lemma, lemmas[lemma]
			}
		}
	}
}
