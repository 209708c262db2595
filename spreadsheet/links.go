package spreadsheet

import (
	"slices"
	"sort"

	"github.com/meelezer/meelezer/robustparse"
)

// A Chain lists the words that refer to the same person or thing, in the order of the text.
// It includes the mentions of its noun for others of the kind, which take a new word but keep their number.
type Chain struct {
	Label    string // its noun if it has one, else its pronoun as a subject: jongen, ik
	Mentions []Mention
}

// A Mention is a word of a chain. Confirmed means that the author, and not the system, linked it.
type Mention struct {
	robustparse.Span
	Confirmed bool
}

// Chains returns the groups of two or more words that change together.
func (s *Sheet) Chains() []Chain {
	s.once.Do(s.analyse)
	var chains []Chain
	for _, w := range s.words {
		words := s.families[w]
		if len(words) < 2 || words[0] != w {
			continue
		}
		c := Chain{Label: w.Text}
		if i := slices.IndexFunc(words, (*word).isNoun); i >= 0 {
			c.Label = readNoun(s.lex, words[i]).form
		} else if w.pronoun.person != 0 {
			c.Label = pronoun{person: w.pronoun.person}.form()
		}
		for _, m := range words {
			c.Mentions = append(c.Mentions, Mention{m.span(), m.confirmed})
		}
		chains = append(chains, c)
	}
	return chains
}

// Link returns the document in which the word at byte at refers to the same as the word at target.
// This confirms a proposed link or makes a new one. Both must be nouns or pronouns.
func (s *Sheet) Link(at, target int) (Document, error) {
	w, err := s.mentionAt(at)
	if err != nil {
		return s.doc, err
	}
	other, err := s.mentionAt(target)
	if err != nil {
		return s.doc, err
	}
	if w == other {
		return s.doc, refuse(w, "Kies een ander woord om ‘%s’ aan te koppelen.", w.Text)
	}
	span := other.span()
	return s.withLink(w, Link{w.span(), &span}), nil
}

// Unlink returns the document in which the word at byte at follows no other word.
func (s *Sheet) Unlink(at int) (Document, error) {
	w, err := s.mentionAt(at)
	if err != nil {
		return s.doc, err
	}
	if binder := w.binder(); w.pronoun.reflexive() && binder != nil {
		return s.doc, refuse(w, "‘%s’ is wederkerend en hoort altijd bij ‘%s’.", w.Text, binder.Text)
	}
	return s.withLink(w, Link{Word: w.span()}), nil
}

// Forget returns the document without the author's decision on the word at byte at,
// so that the system's proposal holds again.
func (s *Sheet) Forget(at int) (Document, error) {
	w, err := s.mentionAt(at)
	if err != nil {
		return s.doc, err
	}
	return s.withLink(w), nil
}

func (s *Sheet) withLink(w *word, links ...Link) Document {
	d := s.doc
	d.Links = slices.DeleteFunc(slices.Clone(d.Links), func(l Link) bool { return s.wordIn(l.Word) == w })
	d.Links = append(d.Links, links...)
	return d
}

func (s *Sheet) mentionAt(at int) (*word, error) {
	s.once.Do(s.analyse)
	w, err := s.wordAt(at)
	if err == nil && !w.isMention() {
		err = refuse(w, "‘%s’ is hier geen zelfstandig naamwoord of verwijswoord.", w.Text)
	}
	return w, err
}

func (w *word) span() robustparse.Span { return robustparse.Span{From: w.From, To: w.To} }

// wordIn returns the first word that overlaps a span, or nil.
func (s *Sheet) wordIn(span robustparse.Span) *word {
	i := sort.Search(len(s.words), func(i int) bool { return s.words[i].To > span.From })
	if i == len(s.words) || s.words[i].From >= span.To {
		return nil
	}
	return s.words[i]
}

// decisions returns the author's links between words. One whose word has been
// typed into something that refers to nothing is passed over.
func (s *Sheet) decisions() map[*word]*word {
	decided := map[*word]*word{}
	for _, l := range s.doc.Links {
		w := s.wordIn(l.Word)
		if w == nil || !w.isMention() {
			continue
		}
		if l.Target == nil {
			decided[w], w.broken = nil, true
		} else if target := s.wordIn(*l.Target); target != nil && target != w && target.isMention() {
			decided[w] = target
		}
	}
	return decided
}

// chainsOf joins pairs of words into chains.
func chainsOf(pairs [][2]*word) map[*word][]*word {
	parent := map[*word]*word{}
	root := func(w *word) *word {
		if parent[w] == nil {
			parent[w] = w
		}
		for parent[w] != w {
			parent[w] = parent[parent[w]]
			w = parent[w]
		}
		return w
	}
	for _, pair := range pairs {
		a, b := root(pair[0]), root(pair[1])
		parent[a] = b
	}
	words := inOrder(parent)
	chains := map[*word][]*word{}
	for _, w := range words {
		chains[root(w)] = append(chains[root(w)], w)
	}
	for _, w := range words {
		chains[w] = chains[root(w)]
	}
	return chains
}
