package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/check/school"
	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/robustparse/format"
)

// mostAnalyses is well above what the parser keeps side by side.
const mostAnalyses = 100

type parseFlags struct {
	lang        language
	patterns    bool
	options     format.Options
	format, out string
	level       int
}

func newParseCommand() *cobra.Command {
	var f parseFlags
	cmd := &cobra.Command{
		Use:   "parse [bestand of map...]",
		Short: "Ontleed zinnen: woordsoorten, zinsdelen en fouten",
		Long: helpText(`
			Ontleed elke zin en toon de boom, met de grammaticaliteit (1 voor een zin
			zonder fouten) en de code van elke fout. Met --format krijg je de ontleding
			zoals andere programma's haar lezen: CoNLL-U, de kolommen of de JSON van
			Frog, FoLiA, Alpino-XML of een tekening in SVG. Met --format school
			krijg je de zinsdelen en woordsoorten zoals op school, als JSON.`),
		Example: examples(`
			echo "Hij word morgen ziek." | meelezer parse --n 3
			meelezer parse --format conllu --tokenized zinnen.txt
			meelezer parse --format folia --out ontleed teksten/`),
		RunE: f.run,
	}
	f.lang.addWordsFlag(cmd)
	f.lang.addModelFlag(cmd)
	flags, names := cmd.Flags(), parseFormats()
	flags.StringVar(&f.format, "format", names[0], "de `vorm` van de uitvoer: "+strings.Join(names, ", "))
	flags.IntVar(&f.options.N, "n", 1, "toon dit `aantal` analyses van elke zin, de beste eerst")
	flags.BoolVar(&f.options.Lines, "lines", false, "elke regel is één zin")
	flags.BoolVar(&f.options.Tokenized, "tokenized", false, "elke regel is één zin, met spaties tussen woorden en leestekens")
	flags.BoolVar(&f.patterns, "patterns", false, "weeg ook mee hoeveel een analyse op bekende bomen lijkt")
	flags.StringVar(&f.out, "out", "", "schrijf voor elke tekst een bestand in deze `map` (bij alpino en svg: voor elke zin)")
	flags.IntVar(&f.level, "level", 0, "gebruik bij --format school alleen de termen van dit `niveau`: 1 (groep 4 en 5) tot 4 (middelbare school)")
	complete(cmd, "format", names...)
	return cmd
}

func (f *parseFlags) run(cmd *cobra.Command, args []string) error {
	if err := f.prepare(); err != nil {
		return err
	}
	paths, names, err := f.inputs(args)
	if err != nil {
		return err
	}
	read := eachProse
	if f.options.Tokenized || f.options.Lines {
		read = eachInput
	}
	if f.format == schoolFormat {
		return read(cmd, paths, func(path, text string) error { return f.writeSchool(cmd, names[path], text) })
	}
	var run *format.Run
	if f.out == "" {
		run = format.ToStream(cmd.Context(), f.options, cmd.OutOrStdout())
	} else {
		run = format.ToFiles(cmd.Context(), f.options, f.create)
	}
	err = read(cmd, paths, func(path, text string) error { return run.Add(names[path], text) })
	if closed := run.Close(); closed != nil {
		return closed
	}
	return err
}

// prepare fills in the options that are not plain flags.
func (f *parseFlags) prepare() (err error) {
	o := &f.options
	if err := oneOf("format", f.format, parseFormats()...); err != nil {
		return err
	}
	switch o.Format, _ = format.Named(f.format); {
	case o.N < 1 || o.N > mostAnalyses:
		return fmt.Errorf("kies voor --n een getal van 1 tot en met %d", mostAnalyses)
	case o.N > 1 && !o.Format.Alternatives:
		return errors.New("--n kan alleen bij --format tree en conllu")
	case f.level != 0 && f.format != schoolFormat:
		return errors.New("--level kan alleen bij --format school")
	case f.level < 0 || f.level > len(school.Levels()):
		return fmt.Errorf("kies voor --level een getal van 1 tot en met %d", len(school.Levels()))
	}
	if o.Lexicon, err = f.lang.lexicon(); err != nil {
		return err
	}
	if o.Parser, err = f.lang.parser(); err == nil && f.patterns {
		o.Parser = o.Parser.WithPatterns()
	}
	return err
}

// inputs lists the files to read, those in folders too, and the name that each has in the output.
func (f *parseFlags) inputs(args []string) (paths []string, names map[string]string, err error) {
	if len(args) == 0 {
		args = []string{stdinName}
	}
	names, taken := map[string]string{}, map[string]string{}
	for _, arg := range args {
		found, err := documentsIn(arg)
		if err != nil {
			return nil, nil, err
		}
		for _, path := range found {
			name := f.outputName(arg, path)
			if other, ok := taken[name]; ok && f.out != "" {
				return nil, nil, fmt.Errorf("%s en %s zouden in %s dezelfde naam krijgen", other, path, f.out)
			}
			paths, names[path], taken[name] = append(paths, path), name, path
		}
	}
	return paths, names, nil
}

// outputName is the path itself, but under --out only the part inside the folder that was given.
func (f *parseFlags) outputName(arg, path string) string {
	switch {
	case f.out == "" && path == stdinName:
		return ""
	case f.out == "":
		return path
	case path == stdinName:
		return "invoer"
	case path == arg:
		return filepath.Base(path)
	}
	inside, _ := filepath.Rel(arg, path)
	return filepath.ToSlash(inside)
}

// documentsIn returns the texts in a folder in lexical order, or else the path itself.
func documentsIn(root string) (paths []string, err error) {
	if info, err := os.Stat(root); root == stdinName || err != nil || !info.IsDir() {
		return []string{root}, nil // reading it will tell what is wrong
	}
	err = fs.WalkDir(os.DirFS(root), ".", func(inside string, entry fs.DirEntry, err error) error {
		path := filepath.Join(root, inside)
		switch hidden := inside != "." && strings.HasPrefix(filepath.Base(inside), "."); {
		case err != nil: // reading it will tell what is wrong, and go on
			paths = append(paths, path)
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir() && document.IsDocument(path, entry):
			paths = append(paths, path)
		}
		return nil
	})
	if err == nil && len(paths) == 0 {
		err = fmt.Errorf("%s: in deze map staan geen teksten", root)
	}
	return paths, err
}

func (f *parseFlags) create(name string) (io.WriteCloser, error) {
	path := filepath.Join(f.out, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, err
	}
	return os.Create(path)
}
