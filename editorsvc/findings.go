package editorsvc

import (
	"slices"
	"time"

	"github.com/gorilla/websocket"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/editorsvc/internal/document"
)

// While a long text is being checked, a stream gets its first findings soon after
// each edit, and the others in batches.
const (
	firstBatch = 5 * time.Millisecond
	nextBatch  = 100 * time.Millisecond
)

// The forms on the wire, with offsets in UTF-16 units.
type (
	span struct {
		From int `json:"from"`
		To   int `json:"to"`
	}
	change = document.Change
	fix    struct {
		Label string   `json:"label"`
		Edits []change `json:"edits"`
	}
	finding struct {
		span
		Text        string         `json:"text"`
		Rule        string         `json:"rule"`
		Category    check.Category `json:"category"`
		Message     string         `json:"message"`
		Suggestions []string       `json:"suggestions"`
		Fixes       []fix          `json:"fixes,omitempty"`
		Cause       *span          `json:"cause,omitempty"`
		Confidence  float64        `json:"confidence"`
	}
	findingsReply struct {
		span
		Findings    []finding `json:"findings"`
		More        bool      `json:"more,omitempty"`
		Provisional bool      `json:"provisional,omitempty"`
	}
)

func (d *openDocument) span(from, to int) span {
	from, to = d.Span(from, to)
	return span{from, to}
}

// finding leaves out the repairs that would damage markup.
func (d *openDocument) finding(f check.Finding) finding {
	out := finding{
		span: d.span(f.From, f.To), Text: d.Quote(f.From, f.To), Rule: f.Rule, Category: f.Category, Message: f.Message,
		Suggestions: []string{}, Confidence: f.Confidence,
	}
	for _, suggestion := range f.Suggestions {
		if c, ok := d.Change(f.From, f.To, suggestion); ok {
			out.Suggestions = append(out.Suggestions, c.Insert)
		}
	}
	for _, repair := range f.Fixes {
		if changes := d.changes(repair.Edits); changes != nil {
			out.Fixes = append(out.Fixes, fix{repair.Label, changes})
		}
	}
	if f.Cause != nil {
		out.Cause = new(d.span(f.Cause.From, f.Cause.To))
	}
	return out
}

// owe notes that a document waits for findings. It goes first: that is where the writer is.
func (s *session) owe(d *openDocument) {
	if !d.school {
		s.settle(d)
		s.owed, d.due = append(s.owed, d), time.Now().Add(firstBatch)
	}
}

func (s *session) settle(d *openDocument) {
	s.owed = slices.DeleteFunc(s.owed, func(other *openDocument) bool { return other == d })
}

// work checks one sentence, and sends findings if it is time.
func (s *session) work() {
	d := s.owed[len(s.owed)-1]
	if s.server.safely(func() error { s.advance(d); return nil }) != nil {
		s.hangUp(websocket.CloseInternalServerErr, "fault") // the client opens its documents afresh
	}
}

func (s *session) advance(d *openDocument) {
	d.Step()
	if d.Stale() && (!d.stream || time.Now().Before(d.due)) {
		return
	}
	updates := d.Updates(!d.stream)
	for i, u := range updates {
		from, to := d.Cover(u)
		reply := findingsReply{span{from, to}, []finding{}, d.Stale() || i < len(updates)-1, s.guess.in == d}
		for _, f := range u.Findings {
			reply.Findings = append(reply.Findings, d.finding(f))
		}
		s.send(header{Type: "findings", Doc: d.name, Version: &d.version}, reply)
	}
	if !d.edited.IsZero() {
		s.server.metrics.latency.Observe(time.Since(d.edited).Seconds())
	}
	d.edited, d.due = time.Time{}, time.Now().Add(nextBatch)
	if !d.Stale() {
		s.settle(d)
	}
}
