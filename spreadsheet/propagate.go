package spreadsheet

import (
	"errors"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// Propagate replaces token number index of a parsed sentence by form, and makes the words
// that must agree with it agree. The tokens' offsets refer to text, and so do the edits,
// which include that of the word itself.
//
// It uses the first analysis and follows no coreference. The sentence may be faulty:
// a word that already agrees with form is left alone. A change that the sentence cannot
// take gives a [*Refusal].
func Propagate(lex *lexicon.Lexicon, text string, s *robustparse.Sentence, index int, form string) ([]Edit, error) {
	if s == nil || index < 0 || index >= len(s.Tokens) || len(s.Analyses) == 0 {
		return nil, errors.New("dat woord staat niet in de zin")
	}
	r := newRevision(lex, text, nil, nil)
	r.literal = true
	read := newSentence(s.Tokens, &s.Analyses[0], 0)
	read.resolve(lex)
	if err := r.changeForm(read.words[index], form); err != nil {
		return nil, err
	}
	if err := r.finish(); err != nil {
		return nil, err
	}
	return r.edits(), nil
}
