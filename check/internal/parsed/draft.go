package parsed

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/spreadsheet"
)

// A Draft is a sentence under revision. It is given words in lower case, and sees to
// the spaces and to the capital at the start.
type Draft struct {
	s             *Sentence
	words         map[int]string // what takes the place of a token; "" for nothing
	before, after map[int]string // what is added next to it
}

// Draft starts a revision.
func (s *Sentence) Draft() *Draft {
	return &Draft{s, map[int]string{}, map[int]string{}, map[int]string{}}
}

// Set puts a text in the place of the tokens first to last.
func (d *Draft) Set(first, last int, text string) {
	for i := first; i <= last; i++ {
		d.words[i], text = text, ""
	}
}

// Before puts a text in front of token i, and of what was put there earlier.
func (d *Draft) Before(i int, text string) { d.before[i] = text + " " + d.before[i] }

// After puts a text behind token i.
func (d *Draft) After(i int, text string) { d.after[i] += " " + text }

// word returns all that stands in the place of token i, and whether that is new.
func (d *Draft) word(i int) (text string, changed bool) {
	if !d.s.Has(i) {
		return "", false
	}
	if text, changed = d.words[i]; !changed {
		text = d.s.Plain(i, i)
	}
	return strings.Join(strings.Fields(d.before[i]+text+d.after[i]), " "), changed || d.before[i]+d.after[i] != ""
}

// DropParticle removes the loose particle of a verb, if it has one.
func (d *Draft) DropParticle(verb int) {
	if i := d.s.Find(func(i int) bool { return d.s.Head(i) == verb && d.s.IsParticle(i) }); i >= 0 {
		d.Set(i, i, "")
	}
}

// SetVerb puts another verb in the place of one, in the same form. It is given as in a
// dictionary: "terugsturen", "duidelijk maken". What belongs at the end of the clause goes
// there. SetVerb reports whether the verb has that form.
func (d *Draft) SetVerb(verb int, phrase string) bool {
	s := d.s
	cut := strings.LastIndexByte(phrase, ' ') + 1
	fixed, lemma := strings.TrimSpace(phrase[:cut]), phrase[cut:]
	particle, proper := s.Lex.Separable(lemma)
	d.DropParticle(verb)
	var form string
	switch {
	case s.IsMain(verb):
		form = s.Finite(verb, proper)
		d.Set(verb, verb, form)
		if late := strings.TrimSpace(fixed + " " + particle); late != "" {
			d.After(s.MiddleEnd(verb), late)
		}
		return form != ""
	case s.IsFinite(verb):
		form = s.Finite(verb, lemma)
	case s.Tag(verb).Has(lexicon.Infinitive) && s.Is(verb-1, "te") && particle != "":
		form = proper
		d.Before(verb-1, particle)
	default:
		form = First(s.Lex.Inflect(lemma, s.Tag(verb)))
	}
	d.Set(verb, verb, form)
	if fixed != "" {
		d.Before(s.ClusterStart(verb), fixed)
	}
	return form != ""
}

// Repair returns the edits that lead to the revised sentence.
func (d *Draft) Repair(label string) Repair {
	s := d.s
	if _, changed := d.word(s.Start); changed && letters.StartsUpper(s.Form(s.Start)) {
		for i := s.Start; s.Has(i); i++ {
			if text, _ := d.word(i); text != "" {
				d.words[i], d.before[i], d.after[i] = letters.Capitalize(text), "", ""
				break
			}
		}
	}
	repair := Repair{Label: label}
	for first := 0; first < len(s.Tokens); first++ {
		var words []string
		last := first - 1
		for text, changed := d.word(first); changed; text, changed = d.word(last + 1) {
			if last++; text != "" {
				words = append(words, text)
			}
		}
		if last < first {
			continue
		}
		e := spreadsheet.Edit{From: s.Tokens[first].From, To: s.Tokens[last].To, Text: strings.Join(words, " ")}
		switch {
		case e.Text != "":
		case first > 0 && !s.Touches(first):
			e.From = s.Tokens[first-1].To
		case s.Has(last + 1):
			e.To = s.Tokens[last+1].From
		}
		if e.Text != s.Text[e.From:e.To] {
			repair.Edits = append(repair.Edits, e)
		}
		first = last
	}
	return repair
}
