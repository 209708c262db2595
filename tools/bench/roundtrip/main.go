// Command roundtrip measures the grammar spreadsheet on a treebank: it turns the subject
// of each sentence plural or singular and back, and counts how often that restores
// the sentence. The treebank only tells which word is the subject and which its verb;
// the spreadsheet works on its own parse, and parses the changed sentence anew.
//
//	go run ./tools/bench/roundtrip [-n 500] [-show] TREEBANK
package main

import (
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/format"
	"github.com/meelezer/meelezer/spreadsheet"
)

// A trial is a sentence with a subject and its finite verb.
type trial struct {
	text          string
	subject, verb robustparse.Token
	plural        bool
	pronoun       bool
}

// A tally counts the outcomes for one kind of subject.
type tally struct{ tried, refused, verbChanged, typedBack, askedBack int }

func main() {
	n := flag.Int("n", 500, "how many sentences")
	show := flag.Bool("show", false, "print each refusal and each sentence that is not restored")
	flag.Parse()
	if flag.NArg() != 1 {
		log.Fatal("usage: roundtrip [-n 500] [-show] TREEBANK")
	}
	trees, err := format.ReadTreebank(flag.Arg(0))
	if err != nil {
		log.Fatal(err)
	}
	lex := lexicon.Default()
	m := meter{lex, spreadsheet.Using(robustparse.New(lex)), *show}
	var nouns, pronouns, all tally
	for _, t := range sample(trees, *n) {
		outcome, kind := m.run(t), &nouns
		if t.pronoun {
			kind = &pronouns
		}
		kind.add(outcome)
		all.add(outcome)
	}
	fmt.Println("subject   sentences  refused  verb changed  restored: word typed back  feature asked back")
	nouns.print("noun")
	pronouns.print("pronoun")
	all.print("all")
}

// mainVerb returns a finite verb whose subject is a noun or a personal pronoun:
// the root if that is one, else the first, else -1.
func mainVerb(a *robustparse.Analysis) int {
	verb := -1
	for i, w := range a.Words {
		s := a.Subject(i)
		if s >= 0 && w.Tag.Has(lexicon.Finite) && (verb < 0 || w.Head < 0) &&
			(a.Words[s].Tag.Class() == lexicon.Noun || a.Words[s].Tag.Has(lexicon.Personal)) {
			verb = i
		}
	}
	return verb
}

// sample draws sentences that have such a verb.
func sample(trees []robustparse.Sentence, n int) (trials []trial) {
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(trees), func(i, j int) { trees[i], trees[j] = trees[j], trees[i] })
	for _, tree := range trees {
		a := &tree.Analyses[0]
		verb := mainVerb(a)
		if verb < 0 || len(trials) == n {
			continue
		}
		subject := a.Subject(verb)
		tag := a.Words[subject].Tag
		words := make([]string, len(tree.Tokens))
		for i, token := range tree.Tokens {
			words[i] = token.Text
		}
		plural := tag.Has(lexicon.Plural) && !tag.Has(lexicon.Singular)
		trials = append(trials, trial{strings.Join(words, " "), tree.Tokens[subject], tree.Tokens[verb], plural, tag.Class() != lexicon.Noun})
	}
	return trials
}

type meter struct {
	lex   *lexicon.Lexicon
	parse spreadsheet.Parse
	show  bool
}

func number(plural bool) spreadsheet.Feature {
	if plural {
		return spreadsheet.Plural
	}
	return spreadsheet.Singular
}

func (m meter) run(t trial) tally {
	doc := spreadsheet.Document{Text: t.text}
	edits, err := spreadsheet.New(m.lex, m.parse, doc).Change(spreadsheet.Change{At: t.subject.From, Feature: number(!t.plural)})
	if err != nil {
		m.report("refused", t.text, err.Error())
		return tally{tried: 1, refused: 1}
	}
	outcome, at := tally{tried: 1}, t.subject.From
	for _, e := range edits {
		if e.To <= t.subject.From {
			at += len(e.Text) - (e.To - e.From)
		}
		if e.From == t.verb.From && e.To == t.verb.To {
			outcome.verbChanged = 1
		}
	}
	doc = doc.Apply(edits)
	if outcome.verbChanged == 0 {
		m.report("verb unchanged", t.text, doc.Text)
	}
	sheet := spreadsheet.New(m.lex, m.parse, doc)
	typed := []spreadsheet.Change{{At: at, Form: t.subject.Text}}
	if word := strings.ToLower(t.subject.Text); word == "zij" || word == "ze" { // the word alone does not tell its number
		typed = append(typed, spreadsheet.Change{At: at, Feature: number(t.plural)})
	}
	back, err := sheet.Change(typed...)
	if restored := doc.Apply(back).Text; err == nil && restored == t.text {
		outcome.typedBack = 1
	} else {
		m.report("not restored", t.text, doc.Text, fmt.Sprint(restored, " ", err))
	}
	if back, err = sheet.Change(spreadsheet.Change{At: at, Feature: number(t.plural)}); err == nil && doc.Apply(back).Text == t.text {
		outcome.askedBack = 1
	}
	return outcome
}

func (m meter) report(lines ...string) {
	if m.show {
		fmt.Println(strings.Join(lines, "\n\t"))
	}
}

func (t *tally) add(other tally) {
	t.tried += other.tried
	t.refused += other.refused
	t.verbChanged += other.verbChanged
	t.typedBack += other.typedBack
	t.askedBack += other.askedBack
}

func (t tally) print(name string) {
	ofAccepted := func(n int) float64 { return 100 * float64(n) / float64(t.tried-t.refused) }
	fmt.Printf("%-9s %9d %7.1f%% %12.1f%% %25.1f%% %18.1f%%\n", name, t.tried,
		100*float64(t.refused)/float64(t.tried), ofAccepted(t.verbChanged), ofAccepted(t.typedBack), ofAccepted(t.askedBack))
}
