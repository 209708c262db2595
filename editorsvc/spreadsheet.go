package editorsvc

import (
	"errors"
	"strings"

	"github.com/meelezer/meelezer/spreadsheet"
)

// sheet returns the grammar spreadsheet of the document as it is now.
func (d *openDocument) sheet() *spreadsheet.Sheet {
	return spreadsheet.New(d.Lexicon(), d.Parse, d.authored()).WithSchedule(d.Schedule)
}

// at turns a request's offset into bytes.
func (d *openDocument) at(field string, offset *int) (int, error) {
	if offset == nil {
		return 0, missing(field)
	}
	return d.Offset(*offset)
}

// refused gives the spreadsheet's refusals their error code.
func refused(err error) error {
	if _, ok := errors.AsType[*spreadsheet.Refusal](err); ok {
		return refuse(codeRefused, "%s", err)
	}
	return err
}

type changeRequest struct {
	At, To        *int
	Form, Convert string
	Feature       spreadsheet.Feature
}

type reasonedChange struct {
	change
	Reason string `json:"reason"`
}

type doubt struct {
	span
	Message string `json:"message"`
}

type editsReply struct {
	Edits  []reasonedChange `json:"edits"`
	Doubts []doubt          `json:"doubts"`
}

func (d *openDocument) propagate(r changeRequest) ([]spreadsheet.Edit, editsReply, error) {
	c := spreadsheet.Change{Form: r.Form, Feature: r.Feature, Convert: r.Convert}
	err := errors.Join(checkWord(r.Form), checkWord(r.Convert), checkWord(string(r.Feature)))
	if err == nil && r.Convert == "" {
		c.At, err = d.at("at", r.At)
	}
	if err == nil && r.Convert == "" && r.To != nil {
		c.End, err = d.at("to", r.To)
	}
	if err != nil {
		return nil, editsReply{}, err
	}
	outcome, err := d.sheet().Revise(c)
	changes := d.changes(outcome.Edits)
	if changes == nil {
		return nil, editsReply{}, refuse(codeRefused, "Dit kan niet vanzelf: er staat opmaak tussen de woorden die moeten veranderen.")
	}
	reply := editsReply{[]reasonedChange{}, []doubt{}}
	for i, c := range changes {
		reply.Edits = append(reply.Edits, reasonedChange{c, outcome.Edits[i].Reason})
	}
	for _, found := range outcome.Doubts {
		reply.Doubts = append(reply.Doubts, doubt{d.span(found.From, found.To), found.Message})
	}
	return outcome.Edits, reply, refused(err)
}

func (s *session) preview(d *openDocument, r changeRequest) (any, error) {
	_, reply, err := d.propagate(r)
	return reply, err
}

func (s *session) applyChange(d *openDocument, r changeRequest) (any, error) {
	edits, reply, err := d.propagate(r)
	if err != nil {
		return nil, err
	}
	return reply, s.apply(d, edits)
}

type featureOption struct {
	Feature spreadsheet.Feature `json:"feature"`
	Label   string              `json:"label"`
	Form    string              `json:"form"`
}

// listFeatures tries each feature on a word, and lists those that change something.
func (s *session) listFeatures(d *openDocument, r struct{ At *int }) (any, error) {
	at, err := d.at("at", r.At)
	if err != nil {
		return nil, err
	}
	sheet := d.sheet()
	word, err := sheet.Word(at)
	if err != nil {
		return nil, refused(err)
	}
	forms, err := sheet.Forms(at)
	options := []featureOption{}
	for _, f := range spreadsheet.Features() {
		if form, ok := forms[f]; ok {
			options = append(options, featureOption{f, strings.ToUpper(f.Dutch()[:1]) + f.Dutch()[1:], form})
		}
	}
	return struct {
		span
		Options []featureOption `json:"options"`
	}{d.span(word.From, word.To), options}, refused(err)
}
