package lsp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/spreadsheet"
)

const (
	name     = "meelezer"
	quickFix = "quickfix"
	fault    = "er ging iets mis in Meelezer"

	severityWarning, severityHint = 2, 4
)

type diagnostic struct {
	Range    span     `json:"range"`
	Severity int      `json:"severity"`
	Source   string   `json:"source"`
	Code     string   `json:"code,omitempty"`
	Message  string   `json:"message"`
	Related  []object `json:"relatedInformation,omitempty"`
}

// work checks one sentence, and publishes when it was the last.
func (s *server) work() {
	b := s.owed[len(s.owed)-1]
	if b.setup.ignored {
		s.settle(b)
		s.publish(b, nil)
		return
	}
	giveUp := func(reason string) { // a diagnostic, since a message would pop up at each key
		s.settle(b)
		s.publish(b, []diagnostic{{Severity: severityWarning, Source: name, Message: "Niet gecontroleerd: " + reason}})
	}
	defer func() {
		if recover() != nil {
			giveUp(fault)
		}
	}()
	if err := b.read(); err != nil {
		giveUp(err.Error())
		return
	}
	if b.doc.Step(); b.doc.Stale() {
		return
	}
	var diagnostics []diagnostic
	for _, f := range b.doc.Unsilenced(b.prose, b.doc.Shown()) {
		diagnostics = append(diagnostics, b.diagnostic(f))
	}
	s.settle(b)
	s.publish(b, diagnostics)
}

func (s *server) publish(b *buffer, diagnostics []diagnostic) {
	s.notify("textDocument/publishDiagnostics", object{"uri": b.uri, "version": b.version, "diagnostics": append([]diagnostic{}, diagnostics...)})
}

func (b *buffer) diagnostic(f check.Finding) diagnostic {
	d := diagnostic{b.span(f.From, f.To), severityWarning, name, f.Rule, f.Message, nil}
	if f.Category == check.Style || f.Weak() {
		d.Severity = severityHint
	}
	if f.Cause != nil {
		place := object{"uri": b.uri, "range": b.span(f.Cause.From, f.Cause.To)}
		d.Related = []object{{"location": place, "message": "Dit woord bepaalt de vorm."}}
	}
	return d
}

type actionParams struct {
	TextDocument textDocument
	Range        span
	Context      struct{ Only []string }
}

func (s *server) codeAction(p actionParams) (any, error) {
	b, err := s.buffer(p.TextDocument)
	if err != nil {
		return nil, err
	}
	actions := []object{}
	if b.setup.ignored || b.read() != nil || len(p.Context.Only) > 0 && !slices.Contains(p.Context.Only, quickFix) {
		return actions, nil // the diagnostics say why the file cannot be read
	}
	start, end := b.source.offset(p.Range.Start), b.source.offset(p.Range.End)
	for _, f := range b.doc.Unsilenced(b.prose, b.doc.Findings()) {
		if from, to := b.prose.Source(f.From, f.To); from <= end && start <= to {
			actions = append(actions, s.actions(b, f)...)
		}
	}
	return actions, nil
}

func (s *server) actions(b *buffer, f check.Finding) []object {
	var fixes []check.Fix
	for _, text := range f.Suggestions {
		label := fmt.Sprintf("Verander ‘%s’ in ‘%s’", f.Text, text)
		if text == "" {
			label = fmt.Sprintf("Haal ‘%s’ weg", f.Text)
		}
		fixes = append(fixes, check.Fix{Label: label, Edits: []spreadsheet.Edit{{From: f.From, To: f.To, Text: text}}})
	}
	var actions []object
	add := func(title, key string, value object) {
		actions = append(actions, object{
			"title": strings.Join(strings.Fields(title), " "), "kind": quickFix, "diagnostics": []diagnostic{b.diagnostic(f)},
			"isPreferred": len(actions) == 0 && key == "edit", key: value,
		})
	}
	for _, fix := range append(fixes, f.Fixes...) {
		if edit, ok := b.workspaceEdit(fix.Edits); ok {
			add(fix.Label, "edit", edit)
		}
	}
	if f.Rule == check.UnknownWord && s.Dictionary != "" {
		title := fmt.Sprintf("Voeg ‘%s’ toe aan mijn woorden", f.Text)
		add(title, "command", object{"title": title, "command": addWord, "arguments": []string{f.Text}})
	}
	return actions
}
