package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// titles stand before a name and tell the bearer's sex. All but heer go without an article.
var titles = map[string]sex{
	"heer": male, "meneer": male, "mijnheer": male, "dhr.": male,
	"mevrouw": female, "juffrouw": female, "mevr.": female, "mw.": female,
}

// nameInfixes are no name by themselves.
var nameInfixes = wordset.Of("van de den der het 't ten ter te in op el al von la le du")

func (w *word) isTitle() bool { return w != nil && titles[w.lower] != unknownSex }

// isName reports whether w is a name, or the first word of one.
func (w *word) isName() bool {
	return w.isNoun() && w.has(lexicon.Proper) && !w.isPlural() && !w.isTitle() && (letters.StartsUpper(w.Text) || len(w.nameParts()) > 1) &&
		!slices.ContainsFunc(phraseOf(w).determiners, func(d *word) bool { return d.reads("een") })
}

// nameParts returns the words of the name that w opens.
func (w *word) nameParts() []*word {
	parts := []*word{w}
	for _, d := range w.dependents {
		if d.relation == robustparse.NamePart {
			parts = append(parts, d)
		}
	}
	return parts
}

// bearer returns the noun for a person that the name w stands after, or nil: collega Visser.
func (l *linker) bearer(w *word) *word {
	if h := w.head; w.relation == robustparse.Apposition && h.isNoun() && !h.isName() && l.noun(h).human && !l.noun(h).group && !l.noun(h).plural {
		return h
	}
	return nil
}

// sameName returns an earlier name for the one that w names: all words of one are
// in the other, so Jan Smit is Jan and Smit, but not Jan Bos or mevrouw Smit.
func (l *linker) sameName(w *word) (same *word) {
	keys := func(name *word) (keys []string) {
		for _, part := range name.nameParts() {
			if !part.in(nameInfixes) && part.Kind == robustparse.KindWord {
				keys = append(keys, part.baseName())
			}
		}
		return keys
	}
	sexOf := func(name *word) sex {
		if bearer := l.bearer(name); bearer != nil {
			return l.noun(bearer).sex
		}
		return l.noun(name).sex
	}
	within := func(a, b []string) bool {
		return !slices.ContainsFunc(a, func(key string) bool { return !slices.Contains(b, key) })
	}
	own := keys(w)
	for _, key := range own {
		known := l.names[key]
		for _, other := range known[max(0, len(known)-mostThings):] {
			theirs, a, b := keys(other), sexOf(w), sexOf(other)
			isPerson := l.lex.Flags(own[0])&lexicon.FirstName != 0 || l.lex.Flags(theirs[0])&lexicon.FirstName != 0 || l.bearer(w) != nil || l.bearer(other) != nil
			if (slices.Equal(own, theirs) || isPerson && (within(own, theirs) || within(theirs, own))) &&
				(a == b || a == unknownSex || b == unknownSex) && (same == nil || other.From > same.From) {
				same = other
			}
		}
	}
	if same == nil || len(own) > len(keys(same)) || sexOf(w) != sexOf(same) {
		for _, key := range own {
			l.names[key] = append(l.names[key], w)
		}
	}
	return same
}

// isGenitive reports whether w is a name that owns something: Emma's fiets.
func (w *word) isGenitive() bool {
	return w.has(lexicon.Proper) && (w.has(lexicon.Genitive) || w.relation == robustparse.Determiner && len(w.nameParts()) == 1)
}

// baseName returns a name without its genitive ending.
func (w *word) baseName() string {
	if base, _, ok := strings.Cut(w.Form, "'"); ok && (w.Form == base+"'s" || w.Form == base+"'") {
		return base
	}
	if w.isGenitive() {
		return strings.TrimSuffix(w.Form, "s")
	}
	return w.Form
}

// genitive returns Jans, Emma's or Thomas'.
func genitive(name string) string {
	switch last := name[len(name)-1:]; {
	case strings.Contains("sxz", last):
		return name + "'"
	case strings.Contains("aiouy", last):
		return name + "'s"
	}
	return name + "s"
}

// withoutGenitive returns the first name that form is the genitive of, or else form.
func withoutGenitive(lex *lexicon.Lexicon, form string) string {
	for _, ending := range []string{"'s", "'", "s"} {
		if base, ok := strings.CutSuffix(form, ending); ok && base != "" && (ending != "s" || lex.Flags(base)&lexicon.FirstName != 0) {
			return base
		}
	}
	return form
}

// renamePart gives a word of a name its new form in the other mentions of that name too.
func (r *revision) renamePart(part *word, form string) {
	name := part
	if part.relation == robustparse.NamePart && part.head != nil {
		name = part.head
	}
	if !name.isName() || part.in(nameInfixes) {
		return
	}
	for _, m := range r.chain(name) {
		for _, other := range m.nameParts() {
			if _, done := r.written[other]; done || !m.isName() || other.baseName() != part.baseName() {
				continue
			}
			if r.write(other, form, sameAs(form)); other.baseName() != other.Form && part.baseName() == part.Form {
				r.write(other, genitive(form), sameAs(form))
			}
		}
	}
}

// writeTitle gives a title before a name the article that it needs, and reports whether
// head is one: de heer Smit, mevrouw Smit.
func (r *revision) writeTitle(head *word, p phrase, now noun) bool {
	title := strings.ToLower(now.form)
	if titles[title] == unknownSex || !head.next.isName() || len(p.adjectives) > 0 {
		return false
	}
	switch {
	case title == "heer" && len(p.determiners) == 0:
		r.insert(head, "de", "Voor ‘heer’ staat een lidwoord.")
	case title != "heer" && len(p.determiners) == 1 && p.determiners[0].is(lexicon.Article):
		r.remove(p.determiners[0], "Voor ‘"+now.form+"’ staat geen lidwoord.")
	default:
		return false
	}
	return true
}

// placeNames makes a noun of a title or an ordinary word that was taken for the start of the name after it: dhr. Smit, het venster Opties.
func (s *sentence) placeNames(lex *lexicon.Lexicon) {
	for _, w := range s.words {
		name := w.next
		if name == nil || !letters.StartsUpper(name.Text) && !name.has(lexicon.Proper) || w.relation == robustparse.NamePart {
			continue
		}
		switch {
		case w.isTitle():
			w.tag, w.lemma = nounTags[[2]bool{}], w.lower
		case name.relation != robustparse.NamePart || letters.StartsUpper(w.Text) || w.dependent(robustparse.Determiner) == nil ||
			!w.retag(lex, isNounTag):
			continue
		}
		if name.head == w && name.relation == robustparse.NamePart {
			for _, part := range w.nameParts()[2:] {
				part.attach(name, robustparse.NamePart)
			}
			name.relation = robustparse.Apposition
		}
	}
}
