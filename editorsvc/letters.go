package editorsvc

import (
	"cmp"
	"slices"

	"github.com/meelezer/meelezer/spreadsheet"
	"github.com/meelezer/meelezer/spreadsheet/letter"
)

// maxTemplate bounds the bytes of a template that a client sends.
const maxTemplate = 64 << 10

type letterRequest struct {
	Template, Source, Query string
	Blocks                  []string
	Values                  map[string]string
}

// template returns the template that a request names or holds.
func (s *Server) template(r letterRequest) (*letter.Template, error) {
	switch {
	case len(r.Source) > maxTemplate:
		return nil, refuse(codeLimit, "een sjabloon mag hoogstens %d kB groot zijn", maxTemplate>>10)
	case r.Source != "":
		return letter.Parse("eigen", []byte(r.Source))
	case r.Template == "":
		return nil, missing("template")
	}
	if t := letter.Find(s.templates, r.Template); t != nil {
		return t, nil
	}
	return nil, refuse(codeInvalid, "er is geen sjabloon %.100q", r.Template)
}

// composerFor keeps a client's own template out of the memory that all clients share.
func (s *Server) composerFor(r letterRequest) *letter.Composer {
	if r.Source != "" {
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
	if r.Source != "" {
		t, err := s.server.template(r)
		if err != nil {
			return nil, err
		}
		templates = []*letter.Template{t}
	}
	return map[string][]*letter.Template{"templates": templates}, nil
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
	letterReply struct {
		documentReply
		Slots   []filledSlot `json:"slots"`
		Missing []string     `json:"missing"`
	}
)

func (s *session) composeLetter(r letterRequest) (any, error) {
	t, err := s.server.template(r)
	if err != nil {
		return nil, err
	}
	var l *letter.Letter
	s.schedule(func() { l, err = s.server.composerFor(r).Compose(t, r.Blocks, r.Values) })
	if err != nil {
		return nil, refused(err)
	}
	units := unitsIn(l.Text)
	reply := letterReply{documentReply{l.Text, decisionsOf(l.Document, units)}, []filledSlot{}, append([]string{}, l.Missing...)}
	for _, slot := range l.Slots {
		reply.Slots = append(reply.Slots, filledSlot{slot.Name, span{units(slot.From), units(slot.To)}})
	}
	return reply, nil
}
