package editorsvc

import (
	"cmp"
	"errors"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/spreadsheet"
	"github.com/meelezer/meelezer/spreadsheet/letter"
)

// maxTemplate bounds the bytes of a template that a client sends.
const maxTemplate = 64 << 10

type letterRequest struct {
	Template, Source, Query string
	Name                    string // for files
	Blocks                  []string
	Values                  map[string]string
	Fallback                map[string]string // if given, what to use for a value that is refused
	Post                    bool
	Paper                   []byte // a DOCX file
}

// template returns the template that a request names or holds.
func (s *Server) template(r letterRequest) (t *letter.Template, err error) {
	switch {
	case len(r.Paper) > maxUpload:
		return nil, refuse(codeLimit, "een Word-sjabloon mag hier hoogstens %d MB groot zijn", maxUpload>>20)
	case len(r.Source) > maxTemplate || len(r.Name) > maxName:
		return nil, errLongTemplate
	case r.Source != "":
		if t, err = letter.Parse(r.fileName("eigen"), []byte(r.Source)); err == nil {
			t.Paper = r.Paper
		}
	case len(r.Paper) > 0:
		if t, err = letter.Parse(r.fileName("eigen"), r.Paper); err == nil && len(t.Encode()) > maxTemplate {
			err = errLongTemplate
		}
	case r.Template == "":
		return nil, missing("template")
	default:
		if t = letter.Find(s.templates, r.Template); t == nil {
			err = refuse(codeInvalid, "er is geen sjabloon %.100q", r.Template)
		}
	}
	if err == nil && r.Post {
		t = t.Posted()
	}
	return t, err
}

var errLongTemplate = refuse(codeLimit, "een sjabloon mag hoogstens %d kB groot zijn", maxTemplate>>10)

func (r letterRequest) fileName(otherwise string) string {
	return path.Base(cmp.Or(strings.ReplaceAll(r.Name, `\`, "/"), otherwise))
}

// composerFor keeps a client's own template out of the memory that all clients share.
func (s *Server) composerFor(r letterRequest) *letter.Composer {
	if r.Source != "" || len(r.Paper) > 0 {
		return s.newComposer()
	}
	return s.composer
}

func (s *Server) newComposer() *letter.Composer {
	return letter.NewComposer(s.checker.Lexicon(), spreadsheet.Using(s.checker.Parser()))
}

func (s *session) listTemplates(r letterRequest) (any, error) {
	templates := slices.DeleteFunc(slices.Clone(s.server.templates), func(t *letter.Template) bool {
		return letter.Find(s.server.templates, t.ID) != t
	})
	reply := map[string]any{"templates": templates}
	if r.Source != "" || len(r.Paper) > 0 {
		var t *letter.Template
		var err error
		if s.share.Do(func() { t, err = s.server.template(r) }); err != nil {
			return nil, err
		}
		reply["templates"], reply["source"] = []*letter.Template{t}, cmp.Or(r.Source, string(t.Encode()))
	}
	return reply, nil
}

func (s *session) searchBlocks(r letterRequest) (any, error) {
	t, err := s.server.template(r)
	if err = cmp.Or(err, checkWord(r.Query)); err != nil {
		return nil, err
	}
	ids := []string{}
	for _, b := range t.Search(r.Query) {
		ids = append(ids, b.ID)
	}
	return map[string][]string{"blocks": ids}, nil
}

type (
	filledSlot struct {
		Name string `json:"name"`
		span
	}
	// filling is what a letter has beside its text.
	filling struct {
		Slots   []filledSlot      `json:"slots"`
		Values  map[string]string `json:"values"`
		Doubts  []string          `json:"doubts"`
		Heading *letter.Heading   `json:"heading,omitempty"`
	}
	letterReply struct {
		documentReply
		filling
		Missing  []string          `json:"missing"`
		Refused  map[string]string `json:"refused"`
		Template *letter.Template  `json:"template"`
	}
)

func fillingOf(l *letter.Letter, units func(int) int) filling {
	f := filling{[]filledSlot{}, l.Values, append([]string{}, l.Doubts...), l.Heading}
	for _, slot := range l.Slots {
		f.Slots = append(f.Slots, filledSlot{slot.Name, span{units(slot.From), units(slot.To)}})
	}
	return f
}

// A composition is the letter of a request, and what it was made from.
type composition struct {
	letter.Draft
	composer *letter.Composer
	letter   *letter.Letter
	refused  map[string]string // why a field has its fallback
}

// compose writes the letter of a request. With a fallback, a bad value or name does not stand in the way of the others.
func (s *session) compose(r letterRequest) (c composition, err error) {
	s.share.Do(func() {
		c = composition{letter.Draft{Blocks: r.Blocks, Values: r.Values}, s.server.composerFor(r), nil, map[string]string{}}
		if c.Template, err = s.server.template(r); err != nil {
			return
		}
		if r.Fallback != nil {
			maps.DeleteFunc(c.Values, func(name, _ string) bool {
				return !slices.ContainsFunc(c.Template.Fields, func(f letter.Field) bool { return f.Name == name })
			})
			c.Blocks = slices.DeleteFunc(c.Blocks, func(id string) bool {
				return !slices.ContainsFunc(c.Template.Blocks, func(b letter.Block) bool { return b.ID == id })
			})
		}
		for {
			c.letter, err = c.composer.Compose(c.Template, c.Blocks, c.Values)
			bad, ok := errors.AsType[*letter.ValueError](err)
			if !ok || r.Fallback == nil || c.Values[bad.Field] == "" {
				return
			}
			c.refused[bad.Field] = cmp.Or(c.refused[bad.Field], bad.Err.Error())
			c.Values[bad.Field] = r.Fallback[bad.Field]
			delete(r.Fallback, bad.Field)
		}
	})
	return c, refused(err)
}

func (s *session) composeLetter(r letterRequest) (any, error) {
	c, err := s.compose(r)
	if err != nil {
		return nil, err
	}
	l, units := c.letter, unitsIn(c.letter.Text)
	return letterReply{documentReply{l.Text, decisionsOf(l.Document, units)}, fillingOf(l, units), append([]string{}, l.Missing...), c.refused, c.Template}, nil
}

type reviseRequest struct {
	letterRequest
	Text, Title string
	Add         []letter.Field
}

// maxAdded bounds the fields that one message adds.
const maxAdded = 100

func (s *session) reviseLetter(r reviseRequest) (any, error) {
	if len(r.Text) > maxTemplate || len(r.Add) > maxAdded {
		return nil, errLongTemplate
	}
	r.Post = false // The heading is no part of the text.
	c, err := s.compose(r.letterRequest)
	if err != nil {
		return nil, err
	}
	s.share.Do(func() {
		if c.Draft, err = c.composer.Revise(c.Draft, r.Text, r.Add...); err == nil && r.Title != "" {
			c.Template, err = c.AsTemplate(r.Title)
		}
	})
	if err != nil {
		return nil, refuse(codeRefused, "%v", err)
	}
	source := c.Template.Encode()
	if len(source) > maxTemplate {
		return nil, errLongTemplate
	}
	return map[string]any{"source": string(source), "blocks": c.Blocks, "values": c.Values}, nil
}
