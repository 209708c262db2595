package substitute

import (
	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/spreadsheet"
)

// repair puts better words in the place of a match. It fails if the sentence cannot take them.
func (e *entry) repair(s *parsed.Sentence, m Match, others int, better string) (parsed.Repair, bool) {
	d, at, label := s.Draft(), m.First, "Schrijf "+parsed.Quote(better)
	switch e.class {
	case lexicon.Verb:
		if others >= 0 {
			dropWords(d, s, others, others+len(e.words)-1)
		}
		changesAuxiliary := (e.head == "zijn") != (better == "zijn") && s.Tag(at).Has(lexicon.PastParticiple)
		if better != e.head && (changesAuxiliary || !d.SetVerb(at, better)) {
			return parsed.Repair{}, false
		}
	case lexicon.Noun:
		form := parsed.First(s.Lex.Inflect(better, s.Tag(at)))
		if form == "" {
			return parsed.Repair{}, false
		}
		edits, err := spreadsheet.Propagate(s.Lex, s.Text, s.Parse, at, s.Cased(at, at, form))
		return parsed.Repair{Label: label, Edits: edits}, err == nil
	case lexicon.Adjective:
		form := parsed.First(s.Lex.Inflect(better, s.Tag(at)))
		if form == "" {
			return parsed.Repair{}, false
		}
		d.Set(at, at, form)
	default:
		if better == nothing {
			better, label = "", "Laat het weg"
		}
		d.Set(m.First, m.Last, better)
	}
	return d.Repair(label), true
}

// dropWords removes words. Without "te", a particle joins its verb: in te vullen, invullen.
func dropWords(d *parsed.Draft, s *parsed.Sentence, first, last int) {
	joined := s.Lower(first-1) + s.Lower(first+1)
	if first == last && s.Is(first, "te") && (s.IsParticle(first-1) || s.Class(first-1) == lexicon.Preposition) && s.Lex.Known(joined) {
		d.Set(first-1, first+1, joined)
	} else {
		d.Set(first, last, "")
	}
}
