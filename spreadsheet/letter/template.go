// Package letter composes semi-standard letters with the grammar spreadsheet.
//
// A [Template] is one ordinary Dutch letter, cut into blocks, with parties and open
// slots. It has no variants for grammar: a [Composer] changes the parties in that one
// text, and lets the spreadsheet carry each change through all blocks. The resulting
// [Letter] is a spreadsheet document, so it stays open to any further change, and
// [Composer.Revise] makes a template again of what the writer has made of it.
package letter

import (
	"embed"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sahilm/fuzzy"
)

const extension = ".brief"

// A Template is a letter to fill in. It must come from [Parse] or one of the functions that call it.
type Template struct {
	ID          string  `json:"id"`
	Title       string  `json:"title"`
	Description string  `json:"description"`
	Fields      []Field `json:"fields"`
	Blocks      []Block `json:"blocks"`
	// Paper is the DOCX file that the template was read from, if it was. [Letter.OnPaper] puts a letter in it.
	Paper []byte `json:"-"`

	reader [2]string // what to call one reader and several in a salutation without a name
	posted bool
}

// A Kind tells what sort of value a field takes.
type Kind string

// The kinds of field.
const (
	Choice Kind = "choice" // one of the options
	Noun   Kind = "noun"   // any noun, singular or plural, perhaps with its article; the options are suggestions
	Slot   Kind = "slot"   // free text, which goes into the letter as it is
)

// A Field is a party or an open slot. Every template has the fields afzender,
// aanspreekvorm, geadresseerde and naam.
type Field struct {
	Name     string   `json:"name"`
	Label    string   `json:"label"`
	Kind     Kind     `json:"kind"`
	Options  []string `json:"options"`
	Default  string   `json:"default"` // for a party, the form that the blocks are written in
	Example  string   `json:"example"`
	Optional bool     `json:"optional"` // without a value, the line that holds the slot is left out
	Heading  bool     `json:"heading"`  // it is one of those that [Template.Posted] adds

	outside bool // it stands outside the blocks, as in the header of a DOCX file
}

// A Block is one or more paragraphs that can be chosen and ordered.
type Block struct {
	ID       string   `json:"id"`
	Title    string   `json:"title"`
	Text     string   `json:"text"`
	Optional bool     `json:"optional"` // left out unless it is chosen
	Fields   []string `json:"fields"`   // the slots in its text

	form       form // where it is not written in the template's own
	space      int  // more blank lines before it
	bySentence bool // an optional slot without a value takes only its sentence along
}

//go:embed templates
var builtin embed.FS

// Builtin returns the templates that come with Meelezer.
func Builtin() []*Template {
	entries, _ := builtin.ReadDir("templates")
	templates := make([]*Template, len(entries))
	for i, entry := range entries {
		data, err := fs.ReadFile(builtin, "templates/"+entry.Name())
		if err == nil {
			templates[i], err = Parse(strings.TrimSuffix(entry.Name(), extension), data)
		}
		if err != nil {
			panic(err) // the tests read every one
		}
	}
	return templates
}

// ReadFile reads a .brief or .docx file. Its ID is the file's name without the extension.
func ReadFile(path string) (*Template, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	t, err := Parse(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return t, nil
}

// ReadDir reads the .brief files in a folder.
func ReadDir(dir string) ([]*Template, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var templates []*Template
	for _, entry := range entries {
		if entry.IsDir() || !strings.EqualFold(filepath.Ext(entry.Name()), extension) || strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		t, err := ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			return nil, err
		}
		templates = append(templates, t)
	}
	return templates, nil
}

// Find returns the last template with an ID, so that a user's own goes before a built-in one, or nil.
func Find(templates []*Template, id string) *Template {
	for _, t := range slices.Backward(templates) {
		if strings.EqualFold(t.ID, id) {
			return t
		}
	}
	return nil
}

// Field returns the field of that name, in any case and with any space around it.
func (t *Template) Field(name string) (Field, bool) {
	if f := t.field(name); f != nil {
		return *f, true
	}
	return Field{}, false
}

func (t *Template) field(name string) *Field {
	if i := slices.IndexFunc(t.Fields, func(f Field) bool { return strings.EqualFold(f.Name, strings.TrimSpace(name)) }); i >= 0 {
		return &t.Fields[i]
	}
	return nil
}

// Search returns the blocks for a few typed letters: first those whose title has them
// in that order, best first, and then those whose text holds them as they are.
func (t *Template) Search(query string) []Block {
	query = strings.ToLower(strings.TrimSpace(query))
	titles := make([]string, len(t.Blocks))
	for i, b := range t.Blocks {
		titles[i] = b.Title
	}
	var found []Block
	for _, match := range fuzzy.Find(query, titles) {
		found = append(found, t.Blocks[match.Index])
	}
	for _, b := range t.Blocks {
		if strings.Contains(strings.ToLower(b.Text), query) && !slices.ContainsFunc(found, func(other Block) bool { return other.ID == b.ID }) {
			found = append(found, b)
		}
	}
	return found
}
