package lsp

import (
	"errors"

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

// rename changes one word, and all the words that must agree with it.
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
	sheet := spreadsheet.New(b.doc.Lexicon(), b.doc.Parse, spreadsheet.Document{Text: b.prose.Text})
	edits, err := sheet.Change(spreadsheet.Change{At: word.From, Form: p.NewName})
	if err != nil {
		return nil, err
	}
	edit, ok := b.workspaceEdit(edits)
	if !ok {
		return nil, errors.New("Dat kan niet zonder de opmaak te beschadigen.")
	}
	return edit, nil
}
