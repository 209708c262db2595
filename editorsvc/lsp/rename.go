package lsp

import (
	"errors"
	"fmt"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

type positionParams struct {
	TextDocument textDocument
	Position     position
}

// wordAt finds the word that holds or touches a position, with its place in the prose.
func (b *buffer) wordAt(p position) (robustparse.Token, bool) {
	at, ok := b.prose.Offset(b.source.offset(p))
	sentence := b.doc.SentenceAt(at)
	for _, t := range robustparse.Tokenize(sentence.Text) {
		t.From, t.To = sentence.From+t.From, sentence.From+t.To
		if ok && t.From <= at && at <= t.To && (t.Kind == robustparse.KindWord || t.Kind == robustparse.KindNumber) {
			return t, true
		}
	}
	return robustparse.Token{}, false
}

func (s *server) prepareRename(p positionParams) (any, error) {
	b, err := s.readBuffer(p.TextDocument)
	if err != nil {
		return nil, err
	}
	word, ok := b.wordAt(p.Position)
	if !ok {
		return nil, nil
	}
	return object{"range": b.span(word.From, word.To), "placeholder": word.Text}, nil
}

type renameParams struct {
	positionParams
	NewName string
}

// mostDoubts bounds the warnings after a rename, since an editor shows each in a window of its own.
const mostDoubts = 5

// rename replaces a word, changes all that must agree with it, and warns of what is in doubt.
func (s *server) rename(p renameParams) (any, error) {
	b, err := s.readBuffer(p.TextDocument)
	if err != nil {
		return nil, err
	}
	word, ok := b.wordAt(p.Position)
	if !ok {
		return nil, errors.New("Op die plaats staat geen woord.")
	}
	if p.NewName == "" || len(p.NewName) > maxWord {
		return nil, errors.New("Geef één woord.")
	}
	sheet := spreadsheet.New(b.doc.Lexicon(), b.doc.Parse, spreadsheet.Document{Text: b.prose.Text}).WithSchedule(b.doc.Schedule)
	outcome, err := sheet.Revise(spreadsheet.Change{At: word.From, End: word.To, Form: p.NewName})
	if err != nil {
		return nil, err
	}
	edit, ok := b.workspaceEdit(outcome.Edits)
	if !ok {
		return nil, errors.New("Dat kan niet zonder de opmaak te beschadigen.")
	}
	for _, doubt := range outcome.Doubts[:min(len(outcome.Doubts), mostDoubts)] {
		s.warn(fmt.Errorf("regel %d: %s", b.span(doubt.From, doubt.To).Start.Line+1, doubt.Message))
	}
	return edit, nil
}
