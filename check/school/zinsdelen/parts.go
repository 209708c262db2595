package zinsdelen

import (
	"cmp"
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

const highestLevel = 4

// terms has, for each role, its abbreviation and the level that learns it.
var terms = map[Role]struct {
	short string
	level int
}{
	Persoonsvorm: {"pv", 1}, Onderwerp: {"ow", 1}, WerkwoordelijkDeel: {"wd", 2},
	LijdendVoorwerp: {"lv", 3}, MeewerkendVoorwerp: {"mv", 3}, BijwoordelijkeBepaling: {"bwb", 3},
	NaamwoordelijkDeel: {"nd", 4}, Voorzetselvoorwerp: {"vzv", 4}, BepalingVanGesteldheid: {"bvg", 4},
	bijvoeglijkeBepaling: {"bvb", 4}, bijstelling: {"bijst", 4},
}

// A writer puts a reading in the terms of a level.
type writer struct {
	text    string
	level   int
	clauses []*clause // that have been read, for the classes of their words
}

func (w *writer) phrase(from, to int) Phrase { return Phrase{from, to, w.text[from:to]} }

func (w *writer) knows(role Role) bool { return terms[role].level <= w.level }

// parts returns a part for each unbroken run of a piece's words.
func (w *writer) parts(clauses []*clause) (parts []Part) {
	for n, c := range clauses {
		for _, p := range c.joinedPieces() {
			for r, run := range c.runs(p.words) {
				part := w.part(c.tree, run, p.role)
				part.Clause, part.Continues, part.Provisional = n, r > 0 && p.role != WerkwoordelijkDeel, p.provisional
				if w.knows(p.role) {
					part.Question = c.question(p)
				}
				if w.level >= terms[bijstelling].level && len(run) == len(p.words) {
					part.Inside = w.inside(c, p)
				}
				for _, i := range run {
					part.Words = append(part.Words, w.word(c.tree, i))
				}
				parts = append(parts, part)
			}
		}
	}
	slices.SortFunc(parts, func(a, b Part) int { return cmp.Compare(a.From, b.From) })
	return parts
}

func (w *writer) part(t *tree, run []int, role Role) Part {
	part := Part{Phrase: w.phrase(t.tokens[run[0]].From, t.tokens[run[len(run)-1]].To), Role: Zinsdeel}
	if w.knows(role) {
		part.Role, part.Short = role, terms[role].short
	}
	return part
}

// joinedPieces returns the pieces with all of the werkwoordelijk deel as one.
func (c *clause) joinedPieces() (pieces []*piece) {
	rest := &piece{head: c.main(), role: WerkwoordelijkDeel}
	for _, p := range c.pieces {
		if p.role == WerkwoordelijkDeel {
			rest.words = append(rest.words, p.words...)
		} else {
			pieces = append(pieces, p)
		}
	}
	return append(pieces, rest)
}

// runs cuts a list of words where other words stand between them.
func (t *tree) runs(words []int) (runs [][]int) {
	for n, i := range words {
		if n == 0 || slices.ContainsFunc(t.tokens[words[n-1]+1:i], func(t robustparse.Token) bool { return t.Kind != robustparse.KindPunctuation }) {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], i)
	}
	return runs
}

// inside returns the parts of a subordinate clause, or the modifiers of a piece's noun.
func (w *writer) inside(c *clause, p *piece) (parts []Part) {
	if c.isFinite(c.Dependent(p.head, robustparse.Body)) {
		clauses := newTree(c.lex, c.tokens, c.Analysis).clauses(p.head, true)
		if len(clauses) != 1 || !clauses[0].isPossible() || clauses[0].isDoubtful() {
			return nil
		}
		w.clauses = append(w.clauses, clauses[0])
		parts = w.parts(clauses)
		for n := range parts {
			parts[n].Words = nil
		}
		return parts
	}
	noun := p.head
	if c.class(noun) == lexicon.Preposition {
		noun = c.Dependent(noun, robustparse.Object)
	}
	if c.class(noun) != lexicon.Noun {
		return nil
	}
	for _, i := range c.children(noun) {
		role, phrase := bijvoeglijkeBepaling, c.phrase(i)
		switch {
		case len(c.runs(phrase)) != 1:
			continue
		case c.hasRelation(i, robustparse.Apposition) && phrase[0] > 0 && c.tokens[phrase[0]-1].Text == ",":
			role = bijstelling
		case !c.hasRelation(i, robustparse.Modifier) || c.class(i) == lexicon.Adverb || c.class(i) == lexicon.Noun:
			continue
		}
		part := w.part(c.tree, phrase, role)
		part.Question = "Wat zegt iets over ‘" + c.tokens[noun].Text + "’?"
		parts = append(parts, part)
	}
	return parts
}

// gezegde reports false at a level that has not learnt this kind.
func (w *writer) gezegde(c *clause, n int) (Gezegde, bool) {
	g := Gezegde{"werkwoordelijk gezegde", "", "Welke werkwoorden staan er in de zin?", n}
	last := WerkwoordelijkDeel
	if c.find(NaamwoordelijkDeel) != nil {
		g.Role, g.Question, last = "naamwoordelijk gezegde", "Wat is of wordt het onderwerp? Neem de werkwoorden erbij.", NaamwoordelijkDeel
	}
	g.Text = c.say(Persoonsvorm, WerkwoordelijkDeel, NaamwoordelijkDeel)
	return g, w.knows(last)
}
