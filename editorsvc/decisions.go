package editorsvc

import (
	"cmp"
	"unicode/utf16"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// maxDecisions bounds the links and choices of one document.
const maxDecisions = 10_000

// The author's decisions on the wire.
type (
	link struct {
		Word   span  `json:"word"`
		Target *span `json:"target"`
	}
	choice struct {
		Word     span                 `json:"word"`
		Head     *span                `json:"head"`
		Relation robustparse.Relation `json:"relation"`
	}
	decisions struct {
		Links   []link   `json:"links"`
		Choices []choice `json:"choices"`
	}
)

// decisionsOf puts a document's links and choices in the offsets that units gives.
func decisionsOf(doc spreadsheet.Document, units func(offset int) int) decisions {
	convert := func(s *robustparse.Span) *span {
		if s == nil {
			return nil
		}
		return &span{units(s.From), units(s.To)}
	}
	out := decisions{[]link{}, []choice{}}
	for _, l := range doc.Links {
		out.Links = append(out.Links, link{*convert(&l.Word), convert(l.Target)})
	}
	for _, c := range doc.Choices {
		out.Choices = append(out.Choices, choice{*convert(&c.Word), convert(c.Head), c.Relation})
	}
	return out
}

// authored returns the text with its author's decisions.
func (d *openDocument) authored() spreadsheet.Document {
	doc := d.decided
	doc.Text = d.Text()
	return doc
}

// decide keeps the links and choices of doc, and moves them along with every later edit.
func (d *openDocument) decide(doc spreadsheet.Document) error {
	if len(doc.Links)+len(doc.Choices) > maxDecisions {
		return tooManyDecisions()
	}
	d.decided = spreadsheet.Document{Links: doc.Links, Choices: doc.Choices}
	d.OnChange = func(from, to int, insert string) {
		d.decided = d.decided.Move([]spreadsheet.Edit{{From: from, To: to, Text: insert}})
	}
	return nil
}

func tooManyDecisions() error {
	return refuse(codeLimit, "een document mag hoogstens %d koppelingen en keuzes hebben", maxDecisions)
}

type (
	mention struct {
		span
		Text      string `json:"text"`
		Confirmed bool   `json:"confirmed"`
	}
	chain struct {
		Label    string    `json:"label"`
		Mentions []mention `json:"mentions"`
	}
	linksReply struct {
		Chains []chain `json:"chains"`
		decisions
	}
)

func (s *session) listLinks(d *openDocument, _ struct{}) (any, error) {
	reply := linksReply{[]chain{}, decisionsOf(d.decided, d.Units)}
	for _, c := range d.sheet().Chains() {
		out := chain{Label: c.Label}
		for _, m := range c.Mentions {
			out.Mentions = append(out.Mentions, mention{d.span(m.From, m.To), d.Slice(m.From, m.To), m.Confirmed})
		}
		reply.Chains = append(reply.Chains, out)
	}
	return reply, nil
}

// relink keeps the outcome of a decision on a link, and answers with all links.
func (s *session) relink(d *openDocument, doc spreadsheet.Document, err error) (any, error) {
	if err == nil {
		err = d.decide(doc)
	}
	if err != nil {
		return nil, refused(err)
	}
	return s.listLinks(d, struct{}{})
}

func (s *session) link(d *openDocument, r struct{ At, Target *int }) (any, error) {
	at, err := d.at("at", r.At)
	if err != nil {
		return nil, err
	}
	target, err := d.at("target", r.Target)
	if err != nil {
		return nil, err
	}
	doc, err := d.sheet().Link(at, target)
	return s.relink(d, doc, err)
}

func (s *session) unlink(d *openDocument, r struct {
	At     *int
	Forget bool
}) (any, error) {
	at, err := d.at("at", r.At)
	if err != nil {
		return nil, err
	}
	undo := d.sheet().Unlink
	if r.Forget {
		undo = d.sheet().Forget
	}
	doc, err := undo(at)
	return s.relink(d, doc, err)
}

func (s *session) restore(d *openDocument, r decisions) (any, error) {
	if len(r.Links)+len(r.Choices) > maxDecisions {
		return nil, tooManyDecisions()
	}
	var err error
	convert := func(s *span) *robustparse.Span {
		if s == nil {
			return nil
		}
		from, errFrom := d.Offset(s.From)
		to, errTo := d.Offset(s.To)
		if err = cmp.Or(err, errFrom, errTo); err == nil && from >= to {
			err = refuse(codeRange, "een koppeling of keuze wijst naar een leeg stuk tekst")
		}
		return &robustparse.Span{From: from, To: to}
	}
	var doc spreadsheet.Document
	for _, l := range r.Links {
		doc.Links = append(doc.Links, spreadsheet.Link{Word: *convert(&l.Word), Target: convert(l.Target)})
	}
	for _, c := range r.Choices {
		err = cmp.Or(err, checkWord(string(c.Relation)))
		doc.Choices = append(doc.Choices, spreadsheet.Choice{Word: *convert(&c.Word), Head: convert(c.Head), Relation: c.Relation})
	}
	return s.relink(d, doc, err)
}

func (s *session) save(d *openDocument, _ struct{}) (any, error) {
	doc := d.writtenDecisions()
	doc.Text = d.Written()
	content, err := doc.Encode()
	return map[string]string{"content": string(content)}, err
}

// A documentReply is a text for the client to open, with the decisions to restore.
type documentReply struct {
	Text string `json:"text"`
	decisions
}

func (s *session) load(r struct{ Content string }) (any, error) {
	doc, err := spreadsheet.Decode([]byte(r.Content))
	if err != nil {
		return nil, err
	}
	return documentReply{doc.Text, decisionsOf(doc, unitsIn(doc.Text))}, nil
}

// unitsIn returns the function that turns byte offsets in text into UTF-16 units.
func unitsIn(text string) func(offset int) int {
	units, n := make([]int32, len(text)+1), 0
	for i, r := range text {
		units[i] = int32(n)
		n += utf16.RuneLen(r)
	}
	units[len(text)] = int32(n)
	return func(offset int) int { return int(units[offset]) }
}
