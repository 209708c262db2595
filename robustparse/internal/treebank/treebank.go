// Package treebank reads and writes dependency trees: Alpino XML in, CoNLL-U in and out.
package treebank

import (
	"archive/tar"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A Tree is a sentence with its one right analysis.
//
// The tokens' offsets are those in their texts joined by spaces. Lemmas are as the source has
// them (op_bellen), and a tag that is missing or is no CGN tag is 0.
type Tree struct {
	ID     string // the path within the folder or archive, or CoNLL-U's sent_id
	Tokens []robustparse.Token
	robustparse.Analysis
}

// Read returns the trees in an Alpino XML file, a CoNLL-U file, or a folder or .tar.gz of those.
// A folder is read in lexical order and an archive in its own. Finding no tree is an error.
func Read(name string) ([]Tree, error) {
	info, err := os.Stat(name)
	if err != nil {
		return nil, err
	}
	var trees []Tree
	if info.IsDir() {
		trees, err = readFolder(name)
	} else {
		trees, err = readFile(name, filepath.Base(name))
	}
	if err == nil && len(trees) == 0 {
		err = errors.New("geen bomen gevonden (verwacht: Alpino-XML of CoNLL-U)")
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return trees, nil
}

func readFolder(root string) ([]Tree, error) {
	var trees []Tree
	err := fs.WalkDir(os.DirFS(root), ".", func(id string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !holdsTrees(id) {
			return err
		}
		more, err := readFile(filepath.Join(root, id), id)
		if err != nil {
			return fmt.Errorf("%s: %w", id, err)
		}
		trees = append(trees, more...)
		return nil
	})
	return trees, err
}

func readFile(name, id string) ([]Tree, error) {
	f, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	if strings.HasSuffix(name, ".tar.gz") || strings.HasSuffix(name, ".tgz") {
		return readArchive(f)
	}
	return decode(f, id)
}

func readArchive(r io.Reader) ([]Tree, error) {
	unzipped, err := gzip.NewReader(r)
	if err != nil {
		return nil, fmt.Errorf("beschadigd archief: %w", err)
	}
	var trees []Tree
	for archive := tar.NewReader(unzipped); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return trees, nil
		}
		if err != nil {
			return nil, fmt.Errorf("beschadigd archief: %w", err)
		}
		id := path.Clean(header.Name)
		if header.Typeflag != tar.TypeReg || !holdsTrees(id) {
			continue
		}
		more, err := decode(archive, id)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", id, err)
		}
		trees = append(trees, more...)
	}
}

// holdsTrees picks the files to read from a folder or archive. Hidden files are left out, since
// macOS packs a ._name beside every file.
func holdsTrees(name string) bool {
	ext := path.Ext(name)
	return (ext == ".xml" || ext == ".conllu") && !strings.HasPrefix(path.Base(name), ".")
}

func decode(r io.Reader, id string) ([]Tree, error) {
	if path.Ext(id) == ".xml" {
		return ReadAlpino(r, id)
	}
	return ReadCoNLLU(r, id)
}

// add appends a word, as yet without a head.
func (t *Tree) add(text, lemma, tag string) {
	token := robustparse.Token{Text: text, Form: lexicon.Normalize(text)}
	if parts := robustparse.Pretokenized(text); len(parts) == 1 {
		token.Kind = parts[0].Kind
	}
	if n := len(t.Tokens); n > 0 {
		token.From = t.Tokens[n-1].To + 1
	}
	token.To = token.From + len(text)
	parsed, _ := lexicon.ParseTag(tag)
	t.Tokens = append(t.Tokens, token)
	t.Words = append(t.Words, robustparse.Word{
		Form: token.Form, Lemma: lemma, Tag: parsed, Head: -1, Relation: robustparse.Root, Confidence: 1,
	})
	t.Grammaticality = 1
}
