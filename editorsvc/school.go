package editorsvc

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/check/school"
	"github.com/meelezer/meelezer/check/school/zinsdelen"
	"github.com/meelezer/meelezer/editorsvc/internal/document"
)

// The steps of help. Each tells more than the last, and none may be skipped.
const (
	stepWhere = 1 + iota
	stepKind
	stepRule
	stepMenu
)

// helped is how far a pupil has been helped with one error. It is all that the
// server knows of a pupil, and it goes with the connection.
type helped struct {
	sentence string
	from     int
	step     int
}

func (s *session) curriculum(struct{}) (any, error) {
	return map[string]any{"levels": school.Levels(), "kinds": school.Kinds()}, nil
}

type reviewRequest struct {
	At    *int
	Kinds []school.KindID
	Step  int
}

type schoolPlace struct {
	span
	Query     bool          `json:"query,omitempty"`
	Elsewhere bool          `json:"elsewhere,omitempty"`
	Kind      school.KindID `json:"kind,omitempty"`
	Waiting   []schoolPlace `json:"waiting,omitempty"`
}

func (s *session) review(d *openDocument, r reviewRequest) (any, error) {
	if r.Step < 0 || r.Step > stepKind {
		return nil, refuse(codeInvalid, `"step" kan hier alleen 1 of 2 zijn`)
	}
	for _, id := range r.Kinds {
		if _, ok := school.KindOf(id); !ok {
			return nil, refuse(codeInvalid, "onbekende soort fout %.40q", id)
		}
	}
	from, to := 0, d.Len()
	if r.At != nil {
		at, err := d.Offset(*r.At)
		if err != nil {
			return nil, err
		}
		sentence := d.SentenceAt(at)
		from, to = sentence.From, sentence.To
	}
	tutor := school.New(d.Lexicon(), d.Check)
	places := []schoolPlace{}
	for _, sentence := range slices.Collect(d.Sentences(from, to)) {
		places = append(places, d.places(d.problems(tutor, sentence), sentence.From, r)...)
	}
	return struct {
		span
		Places []schoolPlace `json:"places"`
	}{d.span(from, to), places}, nil
}

// places returns the problems that a review asks for, of a sentence that starts at a byte.
func (d *openDocument) places(problems []school.Problem, start int, r reviewRequest) (places []schoolPlace) {
	for _, p := range problems {
		if r.Kinds != nil && !slices.Contains(r.Kinds, p.Kind) {
			continue
		}
		place := schoolPlace{span: d.span(start+p.From, start+p.To), Query: p.Kind == school.Rare, Elsewhere: p.Elsewhere, Waiting: d.places(p.Waiting, start, r)}
		if r.Step == stepKind {
			place.Kind = p.Kind
		}
		places = append(places, place)
	}
	return places
}

// problems returns those of a sentence, with what only the text around it shows.
func (d *openDocument) problems(tutor *school.Tutor, sentence document.Sentence) []school.Problem {
	inLine := func(a, b document.Sentence) bool {
		return a.To <= b.From && !strings.ContainsAny(d.Slice(a.To, b.From), "\r\n")
	}
	before := d.SentenceAt(max(0, sentence.From-1))
	last, _ := utf8.DecodeLastRuneInString(before.Text)
	around := school.Surroundings{
		Follows:  inLine(before, sentence),
		Resumes:  inLine(before, sentence) && unicode.IsLetter(last),
		Followed: inLine(sentence, d.SentenceAt(min(d.Len(), sentence.To+1))),
		Findings: d.ParagraphFindings(sentence),
	}
	return tutor.ProblemsIn(around, sentence.Text)
}

// problemAt returns the error that starts at or holds a UTF-16 offset.
func (d *openDocument) problemAt(tutor *school.Tutor, units *int) (document.Sentence, school.Problem, error) {
	if units == nil {
		return document.Sentence{}, school.Problem{}, missing("at")
	}
	at, err := d.Offset(*units)
	if err != nil {
		return document.Sentence{}, school.Problem{}, err
	}
	sentence := d.SentenceAt(at)
	for _, p := range d.problems(tutor, sentence) {
		if p.From <= at-sentence.From && at-sentence.From < p.To {
			return sentence, p, nil
		}
	}
	return sentence, school.Problem{}, refuse(codeRefused, "Hier zie ik geen fout meer. Controleer de zin opnieuw.")
}

type hintRequest struct {
	At    *int
	Step  int
	Level int
}

type hintReply struct {
	span
	Step        int                 `json:"step"`
	Kind        school.KindID       `json:"kind,omitempty"`
	Title       string              `json:"title,omitempty"`
	Hint        string              `json:"hint,omitempty"`
	Reasoning   []school.Step       `json:"reasoning,omitempty"`
	Tree        []school.Part       `json:"tree,omitempty"`
	Zinsdelen   *zinsdelen.Sentence `json:"zinsdelen,omitempty"`
	Suggestions []string            `json:"suggestions,omitzero"`
}

func (s *session) hint(d *openDocument, r hintRequest) (any, error) {
	if r.Step < stepKind || r.Step > stepMenu {
		return nil, refuse(codeInvalid, `"step" kan hier alleen 2, 3 of 4 zijn`)
	}
	if err := checkLevel(r.Level); err != nil {
		return nil, err
	}
	tutor := school.New(d.Lexicon(), d.Check)
	sentence, p, err := d.problemAt(tutor, r.At)
	if err != nil {
		return nil, err
	}
	reached := stepWhere
	if d.helped.sentence == sentence.Text && d.helped.from == p.From {
		reached = d.helped.step
	}
	if r.Step > reached+1 {
		return nil, refuse(codeRefused, "De hulp komt stap voor stap. Vraag eerst om stap %d.", reached+1)
	}
	d.helped = helped{sentence.Text, p.From, max(reached, r.Step)}

	reply := hintReply{span: d.span(sentence.From+p.From, sentence.From+p.To), Step: r.Step}
	switch r.Step {
	case stepKind:
		kind, _ := school.KindOf(p.Kind)
		reply.Kind, reply.Title, reply.Hint = kind.ID, kind.Title, kind.Hint
	case stepRule:
		reply.Reasoning, reply.Tree = tutor.Explain(p), p.Tree()
		if reply.Zinsdelen = tutor.Parts(d.Parse, p, r.Level); reply.Zinsdelen != nil {
			d.place(reply.Zinsdelen, sentence.From)
		}
	case stepMenu:
		reply.Suggestions = tutor.Menu(p)
	}
	return reply, nil
}

type attemptRequest struct {
	At   *int
	Text *string
}

func (s *session) attempt(d *openDocument, r attemptRequest) (any, error) {
	if r.Text == nil {
		return nil, missing("text")
	}
	if err := checkWord(*r.Text); err != nil {
		return nil, err
	}
	tutor := school.New(d.Lexicon(), d.Check)
	_, p, err := d.problemAt(tutor, r.At)
	if err != nil {
		return nil, err
	}
	verdict, message := tutor.Judge(p, *r.Text)
	return map[string]any{"verdict": verdict, "message": message}, nil
}
