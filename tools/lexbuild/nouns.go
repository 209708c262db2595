package main

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/lexicon"
)

type noun struct {
	gender               lexicon.Features
	either               bool // both genders in one meaning, so also in compounds
	plurals, diminutives []string
}

func singularNoun(t lexicon.Tag) bool {
	return t.Class() == lexicon.Noun && t.Has(lexicon.Singular) && !t.Any(lexicon.Proper|lexicon.Diminutive|lexicon.Genitive|lexicon.Dative)
}

func pluralNoun(t lexicon.Tag) bool {
	return t.Class() == lexicon.Noun && t.Has(lexicon.Plural) && !t.Has(lexicon.Proper)
}

func (b *builder) addNouns() {
	irregular, genders := map[string][]string{}, map[string]string{}
	for _, row := range table("nouns.txt") {
		irregular[row[0]] = row[1:]
	}
	for _, row := range table("genders.txt") {
		for _, word := range row[1:] {
			genders[word] = row[0]
		}
	}
	for _, word := range b.words {
		if irregular[word] == nil && genders[word] == "" && !b.isNoun(word) {
			continue
		}
		n := &noun{plurals: b.plurals(word), diminutives: b.diminutives(word)}
		if row := irregular[word]; row != nil {
			if n.plurals = b.attested(strings.Split(row[0], "/")...); len(row) > 1 {
				n.diminutives = strings.Split(row[1], "/")
			}
		}
		n.gender, n.either = b.gender(word, genders[word])
		b.nouns[word] = n
		b.addNoun(word, n)
	}
}

var (
	eitherGender = lexicon.MustTag("N(soort,ev,basis,genus,stan)")
	properPlural = lexicon.MustTag("N(eigen,mv,basis)")
)

func (b *builder) addNoun(word string, n *noun) {
	if n.gender&lexicon.Common != 0 {
		b.addCells(word, morph.Cell{Slot: morph.SingularDe, Text: word})
	}
	if n.gender&lexicon.Neuter != 0 {
		b.addCells(word, morph.Cell{Slot: morph.SingularHet, Text: word})
	}
	if n.gender == lexicon.Gender {
		b.add(word, word, eitherGender)
	}
	for _, plural := range n.plurals {
		if b.addCells(word, morph.Cell{Slot: morph.Plural, Text: plural}); letters.StartsUpper(word) && !strings.Contains(word, "-") {
			b.add(plural, word, properPlural) // Belgen
		}
	}
	for _, d := range n.diminutives {
		lemma := word
		if b.frequency(d) > 30*(b.frequency(word)+1) {
			lemma = d // meisje and sprookje are words of their own
		}
		b.addCells(lemma, morph.Cell{Slot: morph.Diminutive, Text: d}, morph.Cell{Slot: morph.DiminutivePlural, Text: d + "s"})
	}
}

// isNoun reports whether a word is the singular of a common noun.
func (b *builder) isNoun(word string) bool {
	flagged := len(b.hunspell.plurals[word]) > 0 || b.hunspell.flags[word].has("Y") && b.suggests(word, word, singularNoun)
	suggested := b.suggests(word, word, singularNoun)
	_, head := b.head(word)
	switch {
	case b.has(word, is(lexicon.Noun, lexicon.Diminutive)):
		return false
	case b.has(word, pluralNoun): // kussen, wapen
		return b.proven(word, singularNoun, 3, 5) || flagged && suggested && b.hunspell.plurals[word] != nil
	case morph.EndsIn(word, "je") && (b.suggests(word, "", is(lexicon.Noun, lexicon.Diminutive)) && !suggested || b.has(head, is(lexicon.Noun, lexicon.Diminutive))):
		return false
	case letters.StartsUpper(word) && !strings.Contains(word, "-"):
		// Inhabitants, abbreviations and compounds are nouns; the plural flag of a name is for its genitive.
		plurals := b.plurals(word)
		return plurals != nil && (word == strings.ToUpper(word) || !b.hunspell.flags[word].has("PN") &&
			(b.names[word]&lexfile.FirstName == 0 && !strings.HasSuffix(plurals[0], "'s") || b.nouns[head] != nil) ||
			b.frequency(plurals[0]) > 10 && b.frequency(plurals[0])*3 > b.frequency(word))
	case b.proven(word, singularNoun, 3, 10) && (suggested || !b.has(word, anyTag)), b.proven(word, singularNoun, 3, 300) && suggested && flagged:
		return true
	case b.has(word, anyTag):
		return b.isNounToo(word, flagged, suggested)
	case flagged && (suggested || b.nouns[head] != nil || !b.has(head, anyTag)):
		return true
	case b.has(head, pluralNoun) && (b.nouns[head] == nil || !suggested):
		return false
	case b.nouns[head] != nil && !letters.StartsUpper(head):
		// Unless the word is what its head also is: bloedrood, kerngezond, bovendien.
		return suggested || !slices.ContainsFunc(b.suggested[word], func(r lexicon.Reading) bool {
			class := r.Tag.Class()
			return class == lexicon.Adverb || class != lexicon.Noun && class != lexicon.Special && !r.Tag.Has(lexicon.Finite) && b.has(head, only(r.Tag))
		})
	case b.proven(word, pluralNoun, 2, 2):
		return false
	}
	return suggested && !letters.StartsUpper(word) && !strings.HasSuffix(word, ".") && b.singularOf(word) == ""
}

// isNounToo reports whether a word that has other readings is also a noun. One
// source is not enough for that, and the commoner the word, the more it takes.
func (b *builder) isNounToo(word string, flagged, suggested bool) bool {
	_, head := b.head(word)
	after := b.articles[word][0] + b.articles[word][1]
	countedPlural := slices.ContainsFunc(morph.Plurals(word), func(p string) bool {
		return b.proven(p, pluralNoun, 3, 5) && b.suggests(p, word, pluralNoun)
	})
	switch {
	case b.has(word, func(t lexicon.Tag) bool { return t.Class() > lexicon.Verb }), b.seen(word, anyTag) > 300:
		return suggested && (b.proven(word, singularNoun, 5, 100) || countedPlural && after > 2)
	case b.has(word, func(t lexicon.Tag) bool { return t.Any(lexicon.Infinitive | lexicon.WithE | lexicon.PastParticiple) }):
		return suggested && (b.proven(word, singularNoun, 2, 50) || flagged) || countedPlural && !b.has(word, plainAdjective) ||
			flagged && b.approved[word+"s"] && b.nouns[head] != nil
	case suggested:
		return flagged || countedPlural || b.proven(word, singularNoun, 1, 50) || after > 0 || b.seen(word, anyTag) < 5
	}
	return b.nouns[head] != nil && !b.has(word, plainAdjective) && (after > 0 || flagged && b.verbs[b.hunspell.plurals[word][0]] == nil && !b.has(word, is(lexicon.Verb, lexicon.Past)))
}

// singularOf returns the noun of which a word would be a regular plural.
func (b *builder) singularOf(word string) string {
	for _, ending := range []string{"s", "'s", "n", "en"} {
		if rest, ok := strings.CutSuffix(word, ending); ok && b.nouns[rest] != nil && len(rest) > 4 && slices.Contains(morph.Plurals(rest), word) {
			return rest
		}
	}
	return ""
}

func (b *builder) plurals(word string) []string {
	found := b.attested(b.hunspell.plurals[word]...)
	front, head := b.head(word)
	if h := b.nouns[head]; h != nil {
		for _, plural := range b.attested(prefixAll(front, h.plurals, concat)...) {
			if b.verbs[plural] == nil || b.suggests(plural, "", pluralNoun) {
				found = union(found, []string{plural})
			}
		}
	}
	for i, plural := range b.attested(morph.Plurals(word)...) {
		suggested := b.suggests(plural, word, pluralNoun)
		switch {
		case b.has(plural, anyTag) || b.hunspell.flags[plural].has("Z", "A"):
			// The form is another word too: landen, kussen, dagen.
			if !suggested || b.seen(plural, pluralNoun) == 0 && (b.seen(plural, anyTag) > 20 || found != nil) {
				continue
			}
		case b.adjs[word] != nil && plural == word+"s" && b.seen(plural, pluralNoun) == 0: // iets duurs
			continue
		case !suggested && (found != nil || i > 0 && !morph.EndsIn(plural, "s", "en") || b.frequency(plural) > 5 && b.seen(plural, pluralNoun) == 0 && !letters.StartsUpper(word)):
			continue
		case !suggested && slices.ContainsFunc(b.suggested[plural], func(r lexicon.Reading) bool {
			return r.Lemma != plural && b.approved[r.Lemma] && pluralNoun(r.Tag)
		}):
			continue
		}
		found = union(found, []string{plural})
	}
	slices.SortStableFunc(found, func(x, y string) int { return b.seen(y, pluralNoun) - b.seen(x, pluralNoun) })
	return found
}

func concat(a, b string) string { return a + b }

func (b *builder) diminutives(word string) []string {
	candidates := morph.Diminutives(word)
	if front, head := b.head(word); b.nouns[head] != nil {
		candidates = append(prefixAll(front, b.nouns[head].diminutives, concat), candidates...)
	}
	var found []string
	for _, d := range candidates {
		// Of the nouns that a diminutive fits (baantje: baan, baant), the lemmatiser knows the right one.
		other := slices.ContainsFunc(b.suggested[d], func(r lexicon.Reading) bool {
			return r.Lemma != word && b.approved[r.Lemma] && !b.suggests(d, word, anyTag) && (r.Lemma != d || b.seen(d, singularNoun) > 2)
		})
		if (b.approved[d] || b.approved[d+"s"]) && !other {
			found = union(found, []string{d})
		}
	}
	return found
}
