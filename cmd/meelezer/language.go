package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// language holds the flags that change what Meelezer knows of Dutch.
type language struct {
	wordPaths []string
	modelPath string
	list      *lexicon.WordList // once read, since a path may be a pipe
}

func (l *language) addWordsFlag(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&l.wordPaths, "words", nil, "een `bestand` met eigen woorden, één per regel (mag vaker)")
}

func (l *language) addModelFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&l.modelPath, "model", "", "een `bestand` van 'meelezer train', in plaats van het ingebouwde model")
}

// words joins the word lists; it returns nil if there are none.
func (l *language) words() (*lexicon.WordList, error) {
	if l.list != nil {
		return l.list, nil
	}
	var words *lexicon.WordList
	for _, path := range l.wordPaths {
		if path == stdinName {
			return nil, errors.New("--words leest een bestand, niet de standaardinvoer")
		}
		data, err := document.ReadBytes(path, nil)
		if err != nil {
			return nil, err
		}
		text, _, err := charset.Decode(data)
		if err == nil {
			words, err = words.Extend(strings.NewReader(text))
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	l.list = words
	return words, nil
}

// lexicon returns the built-in lexicon with the user's words.
func (l *language) lexicon() (*lexicon.Lexicon, error) {
	words, err := l.words()
	if err != nil {
		return nil, err
	}
	return lexicon.Default().With(words), nil
}

// model returns the user's model, or nil for the built-in one.
func (l *language) model() (*robustparse.Model, error) {
	if l.modelPath == "" {
		return nil, nil
	}
	return robustparse.Load(l.modelPath)
}

// parser returns a parser with the user's words and model.
func (l *language) parser() (*robustparse.Parser, error) {
	lex, err := l.lexicon()
	if err != nil {
		return nil, err
	}
	model, err := l.model()
	if err != nil {
		return nil, err
	}
	if model == nil {
		return robustparse.New(lex), nil
	}
	return robustparse.New(lex).WithModel(model), nil
}

// checkOptions returns a checker's options with the user's words and model.
func (l *language) checkOptions() (check.Options, error) {
	words, err := l.words()
	if err != nil {
		return check.Options{}, err
	}
	model, err := l.model()
	return check.Options{Words: words, Model: model}, err
}
