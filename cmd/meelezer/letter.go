package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/spreadsheet"
	"github.com/meelezer/meelezer/spreadsheet/letter"
	"github.com/meelezer/meelezer/spreadsheet/letter/mailmerge"
)

// documentFormat is the letter with its links, for 'meelezer rewrite' and the editor.
const documentFormat = "json"

type letterFlags struct {
	language
	set, blocks, columns                    []string
	templates, format, output, merge, sheet string
	describe, draft, force, post, oneFile   bool
}

func newLetterCommand() *cobra.Command {
	var f letterFlags
	cmd := &cobra.Command{
		Use:   "letter [sjabloon]",
		Short: "Stel een brief samen, of een brief voor elke rij van een tabel",
		Long: helpText(`
			Vult een sjabloon in. De grammatica volgt vanzelf: ik of wij, u of jij, de
			factuur of de facturen. Zonder sjabloon zie je welke er zijn; een eigen sjabloon
			noem je met zijn pad. Dat mag ook een Word-document zijn, met {velden} erin.

			Met --merge komt er een brief voor elke rij van een CSV- of XLSX-bestand. Boven
			de kolommen staan de namen van de velden; --set vult aan wat er niet in staat.
			Een rij waarin zo een lege cel is aangevuld, wordt genoemd.`),
		Example: examples(`
			meelezer letter
			meelezer letter opzegging --describe
			meelezer letter opzegging --set afzender=wij --draft
			meelezer letter betalingsherinnering --merge klanten.xlsx --format docx --output brieven
			meelezer letter opzegging --post --merge klanten.xlsx --one-file --output alle.docx`),
		ValidArgsFunction: func(*cobra.Command, []string, string) (ids []string, _ cobra.ShellCompDirective) {
			for _, t := range letter.Builtin() {
				ids = append(ids, cobra.CompletionWithDesc(t.ID, t.Title))
			}
			return ids, cobra.ShellCompDirectiveDefault
		},
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&f.set, "set", nil, "vul een veld in: `veld=waarde` (mag vaker)")
	flags.StringSliceVar(&f.blocks, "blocks", nil, "de `bouwstenen` van de brief, op volgorde")
	flags.StringVar(&f.templates, "templates", "", "een `map` met eigen sjablonen (*.brief)")
	flags.StringVar(&f.format, "format", "", "de `vorm`: text, html, docx of json (standaard naar de naam bij --output, anders text)")
	flags.StringVarP(&f.output, "output", "o", "", "het `pad` van de brief; bij --merge de map voor de brieven")
	flags.StringVar(&f.merge, "merge", "", "een `bestand` (CSV of XLSX) met een rij voor elke brief")
	flags.StringVar(&f.sheet, "sheet", "", "het `werkblad` bij --merge")
	flags.StringArrayVar(&f.columns, "column", nil, "neem een veld uit de kolom met deze kop: `veld=kop` (mag vaker)")
	flags.BoolVar(&f.oneFile, "one-file", false, "zet bij --merge alle brieven in het ene bestand van --output")
	flags.BoolVar(&f.post, "post", false, "zet afzender, adres, datum en onderwerp boven de brief, voor een vensterenvelop")
	flags.BoolVar(&f.describe, "describe", false, "toon de velden en bouwstenen van het sjabloon")
	flags.BoolVar(&f.draft, "draft", false, "laat velden zonder waarde open, tussen [haken]")
	flags.BoolVar(&f.force, "force", false, "overschrijf bestanden die al bestaan")
	f.addWordsFlag(cmd)
	f.addModelFlag(cmd)
	complete(cmd, "format", "text", "html", "docx", documentFormat)
	return cmd
}

func (f *letterFlags) run(cmd *cobra.Command, args []string) error {
	templates := letter.Builtin()
	if f.templates != "" {
		own, err := letter.ReadDir(f.templates)
		if err != nil {
			return err
		}
		templates = append(templates, own...)
	}
	switch {
	case len(args) > 1:
		return fmt.Errorf("noem één sjabloon; een tabel geef je op als --merge %s", args[1])
	case len(args) == 0 && (f.merge != "" || f.output != "" || len(f.set) > 0):
		return errors.New("noem een sjabloon; 'meelezer letter' toont welke er zijn")
	case f.merge == "" && (f.oneFile || len(f.columns) > 0):
		return errors.New("--one-file en --column horen bij --merge")
	case len(args) == 0:
		return listTemplates(cmd.OutOrStdout(), templates)
	}
	t, err := findTemplate(templates, args[0])
	if err != nil {
		return err
	}
	if f.post && t.Paper != nil {
		return errors.New("een Word-sjabloon heeft zijn eigen briefhoofd; zet het adres daar als {veld} in, en laat --post weg")
	} else if f.post {
		t = t.Posted()
	}
	if f.describe {
		return describeTemplate(cmd.OutOrStdout(), t)
	}
	m, err := f.prepare(t)
	if err != nil {
		return err
	}
	if f.merge != "" {
		return f.writeMany(cmd, m)
	}
	return f.writeOne(cmd.OutOrStdout(), cmd.ErrOrStderr(), m)
}

func findTemplate(templates []*letter.Template, name string) (*letter.Template, error) {
	if t := letter.Find(templates, name); t != nil {
		return t, nil
	}
	if !strings.ContainsAny(name, `./\`) {
		return nil, fmt.Errorf("onbekend sjabloon %q; 'meelezer letter' toont welke er zijn", name)
	}
	return letter.ReadFile(name)
}

func (f *letterFlags) prepare(t *letter.Template) (*mailmerge.Merge, error) {
	byName := map[string]string{".html": "html", ".htm": "html", ".docx": "docx", ".json": documentFormat}
	format := cmp.Or(f.format, byName[strings.ToLower(filepath.Ext(f.output))], "text")
	if t.Paper != nil && f.format == "" && f.output != "" && filepath.Ext(f.output) == "" {
		format = "docx"
	}
	if f.post && format == documentFormat {
		return nil, errors.New("--post en de vorm json gaan niet samen")
	}
	if err := oneOf("format", format, "text", "html", "docx", documentFormat); err != nil {
		return nil, err
	}
	values := map[string]string{}
	for _, pair := range f.set {
		name, value, ok := strings.Cut(pair, "=")
		if !ok {
			return nil, fmt.Errorf("schrijf --set veld=waarde, niet %q", pair)
		}
		values[strings.ToLower(strings.TrimSpace(name))] = value
	}
	lex, err := f.lexicon()
	if err != nil {
		return nil, err
	}
	parser, err := f.parser()
	if err != nil {
		return nil, err
	}
	composer := letter.NewComposer(lex, spreadsheet.Using(parser))
	return &mailmerge.Merge{Composer: composer, Template: t, Blocks: f.blocks, Values: values, Format: mailmerge.Format(format)}, nil
}

func (f *letterFlags) writeOne(stdout, stderr io.Writer, m *mailmerge.Merge) error {
	composed, err := m.Composer.Compose(m.Template, m.Blocks, m.Values)
	if err != nil {
		return err
	}
	if len(composed.Missing) > 0 && !f.draft {
		return fmt.Errorf("niet ingevuld: %s; gebruik --set veld=waarde, of --draft om ze open te laten", strings.Join(composed.Missing, ", "))
	}
	for _, doubt := range composed.Doubts {
		fmt.Fprintln(stderr, "let op:", doubt)
	}
	var data []byte
	if m.Format == documentFormat {
		data, err = composed.Encode()
	} else {
		data, err = m.File(composed)
	}
	switch {
	case err != nil:
		return err
	case f.output != "" && f.output != stdinName:
		return f.save(f.output, data)
	case m.Format == mailmerge.DOCX && isTerminal(stdout):
		return errors.New("geef met --output een naam voor het DOCX-bestand")
	}
	_, err = stdout.Write(data)
	return err
}

// save writes a letter; without --force, only to a new file.
func (f *letterFlags) save(path string, data []byte) error {
	if f.force {
		return atomicfile.Write(path, data)
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return errExists(path)
	} else if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = cmp.Or(err, file.Close()); err != nil {
		os.Remove(path)
	}
	return err
}

func errExists(path string) error {
	return fmt.Errorf("%s bestaat al; kies een andere naam bij --output, of overschrijf met --force", path)
}

func listTemplates(out io.Writer, templates []*letter.Template) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, t := range templates {
		if letter.Find(templates, t.ID) == t {
			fmt.Fprintf(table, "%s\t%s\n", t.ID, cmp.Or(t.Description, t.Title))
		}
	}
	return table.Flush()
}

func describeTemplate(out io.Writer, t *letter.Template) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "%s\n%s\n\nVelden (--set, of kolommen bij --merge):\n", t.Title, t.Description)
	for _, field := range t.Fields {
		var notes []string
		if field.Kind == letter.Choice {
			notes = append(notes, strings.Join(field.Options, " | "))
		} else if example := cmp.Or(strings.Join(field.Options, ", "), strings.ReplaceAll(field.Example, "\n", ", ")); example != "" {
			notes = append(notes, "bijvoorbeeld "+example)
		}
		if field.Default != "" {
			notes = append(notes, "standaard "+field.Default)
		} else if field.Optional {
			notes = append(notes, "mag leeg blijven")
		}
		fmt.Fprintf(table, "  %s\t%s\t%s\n", field.Name, field.Label, strings.Join(notes, "; "))
	}
	fmt.Fprintln(table, "\nBouwstenen (--blocks):")
	for _, block := range t.Blocks {
		if block.Optional {
			block.Title += " (alleen als je hem kiest)"
		}
		fmt.Fprintf(table, "  %s\t%s\n", block.ID, block.Title)
	}
	return table.Flush()
}
