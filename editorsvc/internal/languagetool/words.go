package languagetool

import (
	"cmp"
	"errors"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/editorsvc/internal/document"
	"github.com/meelezer/meelezer/editorsvc/internal/wordfile"
)

// A dictionary is the word list that clients can add to. Without a path it stays empty.
type dictionary struct {
	path string
	base check.Options

	mu      sync.Mutex
	seen    fs.FileInfo // the file when it was last read; nil if it must be read
	words   []string
	options check.Options
}

// read returns the words, and the server's options with them. It follows changes to the file.
func (d *dictionary) read() ([]string, check.Options, error) {
	if d.path == "" {
		return nil, d.base, nil
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	now, _ := os.Stat(d.path) // Reading reports what is wrong.
	if now != nil && d.seen != nil && now.Size() == d.seen.Size() && now.ModTime().Equal(d.seen.ModTime()) {
		return d.words, d.options, nil
	}
	d.seen = nil
	list, err := wordfile.Read(d.path)
	if err == nil {
		d.options, err = document.Settings{Words: list.Lines}.Options(d.base)
	}
	if err != nil {
		return nil, d.base, failure{http.StatusInternalServerError, err.Error()}
	}
	d.seen, d.words = now, slices.DeleteFunc(list.Lines, func(line string) bool { return !wordfile.IsWord(line) })
	return d.words, d.options, nil
}

// list answers /v2/words.
func (d *dictionary) list(form url.Values) (any, error) {
	const defaultLimit = "10" // as LanguageTool's
	offset, errOffset := strconv.ParseUint(cmp.Or(form.Get("offset"), "0"), 10, 31)
	limit, errLimit := strconv.ParseUint(cmp.Or(form.Get("limit"), defaultLimit), 10, 31)
	if errOffset != nil || errLimit != nil {
		return nil, errors.New("'offset' en 'limit' moeten gehele getallen zijn, vanaf 0")
	}
	words, _, err := d.read()
	words = words[min(int(offset), len(words)):]
	return map[string][]string{"words": append([]string{}, words[:min(int(limit), len(words))]...)}, err
}

// change answers /v2/words/add or /v2/words/delete, with the result under a key.
func (d *dictionary) change(form url.Values, key string, change func(path string, words ...string) (bool, error)) (any, error) {
	words := []string{strings.TrimSpace(form.Get("word"))}
	if form.Get("mode") == "batch" {
		words = strings.Fields(form.Get("words"))
	}
	switch {
	case len(words) == 0 || slices.ContainsFunc(words, func(word string) bool { return !wordfile.IsWord(word) }):
		return nil, errors.New("geef in 'word' één woord")
	case d.path == "" && key == "deleted":
		return map[string]bool{key: false}, nil
	case d.path == "":
		// A client that synchronises takes any answer for a yes, and later drops its own copy of the word.
		return nil, failure{http.StatusForbidden, "deze server bewaart geen eigen woorden; start hem daarvoor met --dictionary BESTAND"}
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	d.seen = nil
	changed, err := change(d.path, words...)
	if err != nil {
		return nil, failure{http.StatusInternalServerError, err.Error()}
	}
	return map[string]bool{key: changed}, nil
}
