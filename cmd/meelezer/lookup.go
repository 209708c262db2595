package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/check/dictionary"
	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

type lookupFlags struct {
	language
	format, sentence string
	search           bool
}

// A lookupAnswer is what lookup prints for one word.
type lookupAnswer struct {
	dictionary.Result
	Matches      []string            `json:"matches,omitempty"`
	Replacements []lookupReplacement `json:"replacements,omitempty"`
}

type lookupReplacement struct {
	Lemma string `json:"lemma"`
	Form  string `json:"form"`
	Text  string `json:"text"`
}

func newLookupCommand() *cobra.Command {
	var f lookupFlags
	cmd := &cobra.Command{
		Use:   "lookup [woord of bestand...]",
		Short: "Zoek woorden op: vormen, de of het, betekenis en synoniemen",
		Long: helpText(`
			Zoekt elk woord op. Dat mag elke vorm zijn (gelogen), een nieuwe samenstelling, of
			een woord zoals je het hoort (garisma). Een bestand heeft één woord per regel.
			Zonder woorden of bestanden leest lookup de standaardinvoer.

			Met --in kiest de zin de woordsoort, en zie je de zin met elk synoniem erin.`),
		Example: examples(`
			meelezer lookup gelogen garisma
			meelezer lookup berichten --in "De berichten uit het buitenland waren zeer gunstig."
			meelezer lookup --search wrdnbk
			meelezer lookup --format jsonl woorden.txt`),
		RunE: f.run,
	}
	cmd.Flags().StringVar(&f.format, "format", "text", "de `vorm` van de uitvoer: text of jsonl")
	cmd.Flags().StringVar(&f.sentence, "in", "", "de `zin` waarin het woord staat; woord@2 is de tweede keer")
	cmd.Flags().BoolVar(&f.search, "search", false, "zoek woorden waarin deze letters na elkaar voorkomen")
	f.addWordsFlag(cmd)
	complete(cmd, "format", "text", "jsonl")
	return cmd
}

func (f *lookupFlags) run(cmd *cobra.Command, args []string) error {
	if err := oneOf("format", f.format, "text", "jsonl"); err != nil {
		return err
	}
	if f.search && f.sentence != "" {
		return errors.New("--search en --in gaan niet samen")
	}
	lex, err := f.lexicon()
	if err != nil {
		return err
	}
	dict, out := dictionary.New(lex), bufio.NewWriter(cmd.OutOrStdout())
	err = eachWord(cmd, args, lex, func(word string) error {
		answer, err := f.answer(dict, lex, word)
		switch {
		case err != nil:
			return err
		case f.format == "jsonl":
			return json.NewEncoder(out).Encode(answer)
		case word != "":
			_, err = io.WriteString(out, answer.text(f.search))
		}
		return err
	})
	return cmp.Or(out.Flush(), err)
}

// eachWord visits the words among the arguments, and the lines of those that name files.
func eachWord(cmd *cobra.Command, args []string, lex *lexicon.Lexicon, visit func(word string) error) error {
	lines := func(_, text string) error {
		for line := range strings.Lines(charset.UnixLines(text)) {
			if err := visit(strings.TrimSpace(line)); err != nil {
				return err
			}
		}
		return nil
	}
	if len(args) == 0 {
		return eachInput(cmd, nil, lines)
	}
	var status error
	for _, arg := range args {
		info, err := os.Stat(arg)
		looksLikePath := arg == "-" || (len(filepath.Ext(arg)) > 1 || filepath.Base(arg) != arg && arg != "") && !lex.Known(arg)
		if looksLikePath || err == nil && info.Mode().IsRegular() && !lex.Known(arg) {
			err = eachInput(cmd, []string{arg}, lines)
		} else {
			err = visit(arg)
		}
		if errors.Is(err, exitFailure) { // a bad file does not stop the others
			status = err
		} else if err != nil {
			return err
		}
	}
	return status
}

const searchMatches = 20

func (f *lookupFlags) answer(dict *dictionary.Dictionary, lex *lexicon.Lexicon, word string) (lookupAnswer, error) {
	if f.search {
		return lookupAnswer{Result: dictionary.Result{Word: word, Entries: []dictionary.Entry{}}, Matches: dict.Search(word, searchMatches)}, nil
	}
	if f.sentence == "" || word == "" {
		return lookupAnswer{Result: dict.Lookup(word)}, nil
	}
	at, err := spreadsheet.Find(f.sentence, word)
	if err != nil {
		return lookupAnswer{}, err
	}
	for _, span := range robustparse.Sentences(f.sentence) {
		if at < span.From || at >= span.To {
			continue
		}
		text := f.sentence[span.From:span.To]
		if place, ok := dict.At(text, robustparse.New(lex).Parse(robustparse.Tokenize(text), 1), at-span.From); ok {
			answer := lookupAnswer{Result: place.Result}
			for _, r := range place.Replacements {
				answer.Replacements = append(answer.Replacements, lookupReplacement{r.Lemma, r.Form, spreadsheet.Apply(text, r.Edits)})
			}
			return answer, nil
		}
	}
	return lookupAnswer{}, fmt.Errorf("%q is in deze zin geen woord", word)
}
