package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/settings"
)

type checkFlags struct {
	language
	format, inputFormat, colour, settingsPath, review string
	lines, fix, diff, listRules                       bool
	enable, disable                                   []string
	minConfidence                                     float64
}

func (f *checkFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.format, "format", "text", "de `vorm` van de uitvoer: text, jsonl of sarif")
	flags.StringVar(&f.inputFormat, "input-format", "auto", "de `vorm` van de invoer: auto, txt, md, mdx, html of tex")
	flags.StringVar(&f.colour, "color", "auto", "`wanneer` er kleur komt: auto, always of never")
	flags.StringVar(&f.settingsPath, "settings", "", "een `bestand` met instellingen, in plaats van "+settings.FileName)
	flags.BoolVar(&f.lines, "lines", false, "lees elke regel als een eigen alinea")
	flags.BoolVar(&f.fix, "fix", false, "verbeter wat zeker fout is, in het bestand zelf")
	flags.BoolVar(&f.diff, "diff", false, "toon wat --fix zou veranderen, en verander niets")
	flags.StringVar(&f.review, "review", "", "schrijf een kopie van een DOCX of ODT naar dit `bestand`, met bijgehouden wijzigingen en opmerkingen")
	flags.BoolVar(&f.listRules, "list-rules", false, "toon alle regels en hun categorie")
	flags.StringSliceVar(&f.enable, "enable", nil, "zet deze `regels` of categorieën aan")
	flags.StringSliceVar(&f.disable, "disable", nil, "zet deze `regels` of categorieën uit")
	flags.Float64Var(&f.minConfidence, "min-confidence", 0, fmt.Sprintf("meld alleen wat minstens deze `zekerheid` heeft, van 0 tot 1 (standaard %v)", check.DefaultMinConfidence))
	f.addWordsFlag(cmd)
	f.addModelFlag(cmd)

	complete(cmd, "format", "text", "jsonl", "sarif")
	complete(cmd, "input-format", "auto", "txt", "md", "mdx", "html", "tex")
	complete(cmd, "color", "auto", "always", "never")
	for _, name := range []string{"enable", "disable"} {
		_ = cmd.RegisterFlagCompletionFunc(name, completeRules) // It fails only on an unknown flag.
	}
}

func (f *checkFlags) validate(cmd *cobra.Command, paths []string) error {
	if err := validateOutput(cmd, "review", paths); err != nil {
		return err
	}
	if f.review != "" && (f.fix || f.diff) {
		return errors.New("--review gaat niet samen met --fix of --diff")
	}
	if f.diff && f.format != "text" {
		return errors.New("--diff en --format gaan niet samen")
	}
	if cmd.Flags().Changed("min-confidence") && f.minConfidence == 0 {
		f.minConfidence = 1e-9 // To the checker, 0 means the default.
	}
	_, err := check.New(check.Options{Enable: f.enable, Disable: f.disable, MinConfidence: f.minConfidence})
	return cmp.Or(err,
		oneOf("format", f.format, "text", "jsonl", "sarif"),
		oneOf("input-format", f.inputFormat, "auto", "txt", "md", "mdx", "html", "tex"),
		oneOf("color", f.colour, "auto", "always", "never"))
}

// checker makes a checker from a project's settings, which the flags overrule.
func (f *checkFlags) checker(s *settings.Settings) (*check.Checker, error) {
	lang := language{wordPaths: slices.Concat(s.Words, f.wordPaths), modelPath: f.modelPath}
	options, err := lang.checkOptions()
	if err != nil {
		return nil, err
	}
	options.MinConfidence = cmp.Or(f.minConfidence, s.MinConfidence)
	options.Enable = slices.Concat(withoutRules(s.Enable, f.disable), f.enable)
	options.Disable = slices.Concat(withoutRules(s.Disable, f.enable), f.disable)
	checker, err := check.New(options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", s.Path, err)
	}
	return checker, nil
}

// withoutRules returns the names that are not overruled by name or by category.
func withoutRules(names, overruled []string) []string {
	rules := check.Rules()
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		return slices.Contains(overruled, name) || slices.ContainsFunc(rules, func(r check.Rule) bool {
			return r.ID == name && slices.Contains(overruled, string(r.Category))
		})
	})
}

func listRules(out io.Writer) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, r := range check.Rules() {
		if r.Off {
			r.Title += " (staat uit)"
		}
		fmt.Fprintf(table, "%s\t%s\t%s\n", r.ID, r.Category, r.Title)
	}
	return table.Flush()
}

func completeRules(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
	for _, c := range check.Categories() {
		names = append(names, string(c))
	}
	for _, r := range check.Rules() {
		names = append(names, cobra.CompletionWithDesc(r.ID, r.Title))
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
