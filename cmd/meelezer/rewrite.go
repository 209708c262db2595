package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// rewriteOptions holds the flags of rewrite.
type rewriteOptions struct {
	language
	changes, features, converts  []string
	links, unlinks, choices      []string
	showLinks, diff, write       bool
	parses, format, save, output string
}

func newRewriteCommand() *cobra.Command {
	var o rewriteOptions
	cmd := &cobra.Command{
		Use:   "rewrite [bestand...]",
		Short: "Verander één woord, en de rest van de tekst volgt",
		Long: helpText(`
			Verandert een woord en past alles aan wat ervan afhangt: lidwoorden, bijvoeglijke
			naamwoorden, persoonsvormen, verwijswoorden en herhalingen. WOORD is het eerste woord
			dat zo gespeld is, WOORD@2 het tweede. Wat niet kan, wordt gemeld en niet geraden.

			Een bestand op .json is een document van --save: de tekst met je koppelingen en keuzes.`),
		Example: examples(`
			echo "Het blauwe boek is terug." | meelezer rewrite --change boek=boeken
			meelezer rewrite --change "De jongen=Mijn ouders" --convert verleden verhaal.txt
			meelezer rewrite --feature factuur=meervoud --diff brief.txt
			meelezer rewrite --convert wij --convert je --write brief.md
			meelezer rewrite --convert je --output informeel.docx brief.docx
			meelezer rewrite --convert wij --unlink mijn --save brief.meelezer.json brief.txt`),
		RunE: o.run,
	}
	f := cmd.Flags()
	f.StringArrayVar(&o.changes, "change", nil, "vervang een woord of woordgroep: `WOORD=NIEUW` (mag vaker)")
	f.StringArrayVar(&o.features, "feature", nil, "vraag een vorm: `WOORD=KENMERK`, met "+strings.Join(featureNames(), ", "))
	f.StringArrayVar(&o.converts, "convert", nil, "zet de hele tekst in deze `vorm`: ik, wij, we, u, jij, je, jullie, tegenwoordig of verleden")
	f.StringArrayVar(&o.links, "link", nil, "koppel twee woorden die hetzelfde bedoelen: `WOORD=ANDER`")
	f.StringArrayVar(&o.unlinks, "unlink", nil, "laat dit `WOORD` geen ander woord volgen")
	f.StringArrayVar(&o.choices, "choose", nil, "kies voor de zin met dit woord een ontleding van --parses: `WOORD=NUMMER`")
	f.BoolVar(&o.showLinks, "links", false, "toon welke woorden bij elkaar horen")
	f.StringVar(&o.parses, "parses", "", "toon de ontledingen van de zin met dit `WOORD`")
	f.BoolVar(&o.diff, "diff", false, "toon alleen het verschil")
	f.StringVar(&o.format, "format", "text", "de `uitvoer`: text, of jsonl voor elke wijziging met haar reden")
	f.BoolVar(&o.write, "write", false, "verander het bestand zelf")
	f.StringVar(&o.save, "save", "", "bewaar de nieuwe tekst met koppelingen en keuzes als document in dit `bestand`")
	addOutputFlag(cmd, &o.output)
	o.addWordsFlag(cmd)
	o.addModelFlag(cmd)
	complete(cmd, "format", "text", "jsonl")
	return cmd
}

func featureNames() (names []string) {
	for _, f := range spreadsheet.Features() {
		names = append(names, f.Dutch())
	}
	return names
}

func (o *rewriteOptions) validate(paths []string) error {
	outputs := 0
	for _, chosen := range []bool{o.showLinks, o.parses != "", o.diff, o.format != "text"} {
		if chosen {
			outputs++
		}
	}
	changing := len(o.changes)+len(o.features)+len(o.converts) > 0
	switch listing := o.showLinks || o.parses != ""; {
	case outputs > 1:
		return errors.New("kies één van --diff, --format, --links en --parses")
	case listing && (changing || o.write || o.save != ""):
		return errors.New("--links en --parses tonen alleen iets; geef er geen wijziging bij")
	case !listing && !changing && o.save == "" && (!o.write || len(o.links)+len(o.unlinks)+len(o.choices) == 0):
		return errors.New("zeg wat er moet veranderen, zoals --change boek=boeken of --convert wij")
	case o.save != "" && len(paths) > 1:
		return errors.New("--save kan maar één bestand bewaren")
	case o.save != "" && !isSheetFile(o.save):
		return errors.New("geef het document van --save een naam op .json, zoals brief.meelezer.json")
	}
	return oneOf("format", o.format, "text", "jsonl")
}

func (o *rewriteOptions) run(cmd *cobra.Command, paths []string) error {
	if err := cmp.Or(o.validateOutput(cmd, paths), o.validate(paths)); err != nil {
		return err
	}
	lex, err := o.lexicon()
	if err != nil {
		return err
	}
	parser, err := o.parser()
	if err != nil {
		return err
	}
	if len(paths) == 0 {
		paths = []string{stdinName}
	}
	var status error
	for _, path := range paths {
		in, err := openRewriteInput(path, cmd.InOrStdin(), lex, spreadsheet.Using(parser))
		if err == nil {
			err = in.explain(o.rewrite(cmd.OutOrStdout(), cmd.ErrOrStderr(), in))
		}
		if err != nil {
			printError(cmd.ErrOrStderr(), err)
			status = exitFailure
		}
	}
	return status
}

func (o *rewriteOptions) rewrite(out, stderr io.Writer, in *rewriteInput) error {
	if err := o.decide(in); err != nil {
		return err
	}
	switch {
	case o.showLinks:
		return in.printLinks(out)
	case o.parses != "":
		return in.printParses(out, o.parses)
	case o.write && (in.file.Name == stdinName || in.file.Office):
		return errors.New("--write kan alleen een tekstbestand veranderen; schrijf met --output een kopie")
	}
	changes, err := o.requested(in.doc.Text)
	if err != nil {
		return err
	}
	outcome, err := in.sheet().Revise(changes...)
	if err != nil {
		return err
	}
	edits := outcome.Edits
	in.printDoubts(stderr, outcome.Doubts)
	written, err := in.sourceEdits(edits)
	if err != nil {
		return err
	}
	source := spreadsheet.Apply(in.file.Source, written)
	data, err := in.file.Encoding.Encode(source)
	if err != nil {
		return err
	}
	if o.save != "" {
		err = in.save(o.save, edits, written)
	}
	switch {
	case err == nil && o.output != "":
		err = in.saveCopy(o.output, source)
	case err != nil || !o.write:
	case in.page != nil:
		err = in.save(in.file.Name, edits, written)
	case source != in.file.Source:
		err = atomicfile.Write(in.file.Name, data)
	}
	switch {
	case err != nil:
		return err
	case o.diff:
		data = []byte(unifiedDiff(in.file.Name, in.file.Source, source))
	case o.format == "jsonl":
		data = in.jsonLines(edits)
	case o.write || o.output != "":
		return nil
	}
	_, err = out.Write(data)
	return err
}

// pair reads the value of a flag such as --change boek@2=boeken.
func pair(text, flag, value string) (at robustparse.Span, rest string, err error) {
	word, rest, _ := strings.Cut(value, "=")
	if word, rest = strings.TrimSpace(word), strings.TrimSpace(rest); word == "" || rest == "" {
		return at, "", fmt.Errorf("--%s %s: voor en na de = hoort iets te staan", flag, value)
	}
	at, err = spreadsheet.FindPhrase(text, word)
	return at, rest, err
}

func (o *rewriteOptions) requested(text string) (changes []spreadsheet.Change, err error) {
	for _, form := range o.converts {
		changes = append(changes, spreadsheet.Change{Convert: form})
	}
	for _, value := range o.changes {
		at, form, err := pair(text, "change", value)
		if err != nil {
			return nil, err
		}
		changes = append(changes, spreadsheet.Change{At: at.From, End: at.To, Form: form})
	}
	for _, value := range o.features {
		at, name, err := pair(text, "feature", value)
		if err != nil {
			return nil, err
		}
		c := spreadsheet.Change{At: at.From, End: at.To}
		for _, f := range spreadsheet.Features() {
			if strings.EqualFold(name, f.Dutch()) || strings.EqualFold(name, string(f)) {
				c.Feature = f
			}
		}
		if c.Feature == "" {
			return nil, oneOf("feature", name, featureNames()...)
		}
		changes = append(changes, c)
	}
	return changes, nil
}

func (in *rewriteInput) jsonLines(edits []spreadsheet.Edit) []byte {
	var b bytes.Buffer
	encoder, cursor := json.NewEncoder(&b), in.file.Cursor()
	encoder.SetEscapeHTML(false)
	for _, e := range edits {
		place := cursor.Place(in.sourceOffset(e.From))
		_ = encoder.Encode(struct { // strings and numbers always encode
			File   string `json:"file"`
			Line   int    `json:"line"`
			Column int    `json:"column"`
			Text   string `json:"text"`
			Insert string `json:"insert"`
			Reason string `json:"reason"`
		}{in.file.Name, place.Line, place.Column, in.doc.Text[e.From:e.To], e.Text, e.Reason})
	}
	return b.Bytes()
}
