package editorsvc

import (
	"cmp"

	"github.com/meelezer/meelezer/check/dictionary"
	"github.com/meelezer/meelezer/lexicon"
)

type lookupRequest struct {
	Doc  string  `json:"doc"`
	Word *string `json:"word"`
	At   *int    `json:"at"`
}

type lookupReply struct {
	dictionary.Result
	From         *int          `json:"from,omitempty"`
	To           *int          `json:"to,omitempty"`
	Tag          lexicon.Tag   `json:"tag,omitempty"`
	Replacements []replacement `json:"replacements,omitempty"`
}

type replacement struct {
	Lemma string   `json:"lemma"`
	Form  string   `json:"form"`
	Edits []change `json:"edits"`
}

// lookup answers for a typed word, or for the word at a place in a document.
func lookup(s *session, h header, data []byte) error {
	var r lookupRequest
	if err := decode(data, &r); err != nil {
		return err
	}
	if r.Word != nil {
		return on("lookup", (*session).lookupWord)(s, h, data)
	}
	if r.At == nil {
		return refuse(codeInvalid, `geef "word", of "doc" en "at"`)
	}
	return onDocument("lookup", (*session).lookupPlace)(s, h, data)
}

// dictionary returns a dictionary with the personal words of the named document, if any.
func (s *session) dictionary(doc string) (*dictionary.Dictionary, error) {
	if doc == "" {
		return dictionary.New(s.server.checker.Lexicon()), nil
	}
	d, err := s.document(doc)
	if err != nil {
		return nil, err
	}
	return dictionary.New(d.Lexicon()), nil
}

const defaultMatches, maxMatches = 10, 100

func (s *session) lookupWord(r lookupRequest) (any, error) {
	if err := checkWord(*r.Word); err != nil {
		return nil, err
	}
	dict, err := s.dictionary(r.Doc)
	if err != nil {
		return nil, err
	}
	var reply lookupReply
	s.share.Do(func() { reply.Result = dict.Lookup(*r.Word) })
	return reply, nil
}

func (s *session) lookupPlace(d *openDocument, r lookupRequest) (any, error) {
	at, err := d.Offset(*r.At)
	if err != nil {
		return nil, err
	}
	sentence := d.SentenceAt(at)
	place, ok := dictionary.New(d.Lexicon()).At(sentence.Text, d.Check(sentence.Text).Parse, at-sentence.From)
	if !ok {
		return lookupReply{Result: dictionary.Result{Entries: []dictionary.Entry{}}}, nil
	}
	where := d.span(sentence.From+place.From, sentence.From+place.To)
	reply := lookupReply{Result: place.Result, From: &where.From, To: &where.To, Tag: place.Tag}
	for _, synonym := range place.Replacements {
		for i := range synonym.Edits {
			synonym.Edits[i].From += sentence.From
			synonym.Edits[i].To += sentence.From
		}
		if changes := d.changes(synonym.Edits); changes != nil {
			reply.Replacements = append(reply.Replacements, replacement{synonym.Lemma, synonym.Form, changes})
		}
	}
	return reply, nil
}

type searchRequest struct {
	Doc     string  `json:"doc"`
	Letters *string `json:"letters"`
	Limit   int     `json:"limit"`
}

func (s *session) search(r searchRequest) (any, error) {
	if r.Letters == nil {
		return nil, missing("letters")
	}
	if err := checkWord(*r.Letters); err != nil {
		return nil, err
	}
	if r.Limit < 0 || r.Limit > maxMatches {
		return nil, refuse(codeInvalid, `"limit" moet tussen 1 en %d liggen`, maxMatches)
	}
	dict, err := s.dictionary(r.Doc)
	if err != nil {
		return nil, err
	}
	matches := []string{}
	s.share.Do(func() { matches = append(matches, dict.Search(*r.Letters, cmp.Or(r.Limit, defaultMatches))...) })
	return struct {
		Letters string   `json:"letters"`
		Matches []string `json:"matches"`
	}{*r.Letters, matches}, nil
}
