package main

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/lexfile"
	"github.com/meelezer/meelezer/internal/morph"
	"github.com/meelezer/meelezer/lexicon"
)

// A verb holds the principal parts of a verb, the usual alternative first.
type verb struct {
	stems, withT, past, pastPlural, participles []string

	particle string // with its hyphen, if it has one
	strong   bool
}

func (v *verb) cells(infinitive string) []morph.Cell {
	cells := morph.InfinitiveCells(infinitive)
	for i, forms := range [][]string{v.stems, v.withT, v.past, v.pastPlural} {
		for _, form := range forms {
			if slot := morph.Stem + morph.Slot(i); slot != morph.StemT || !slices.Contains(v.stems, form) {
				cells = append(cells, morph.Cell{Slot: slot, Text: form})
			}
		}
	}
	for _, p := range v.participles {
		cells = append(cells, morph.ParticipleCells(p)...)
	}
	return cells
}

func irregularVerbs() map[string]*verb {
	verbs := map[string]*verb{}
	for _, row := range table("verbs.txt") {
		if len(row) == 4 {
			stem := morph.Stems(row[0])[0]
			row = append(row, stem, morph.WithT(stem))
		}
		past, participle := morph.Weak(row[4], morph.Dental(row[0]))
		column := func(i int, weak string) []string {
			return slices.DeleteFunc(strings.Split(strings.ReplaceAll(row[i], "+", weak), "/"), func(s string) bool { return s == "-" })
		}
		verbs[row[0]] = &verb{
			past: column(1, past), pastPlural: column(2, past+"n"), participles: column(3, "ge"+participle),
			stems: column(4, ""), withT: column(5, ""), strong: true,
		}
	}
	return verbs
}

func (b *builder) addVerbs() {
	irregular := irregularVerbs()
	for _, word := range b.words {
		if !morph.EndsIn(word, "en", "ën", "aan", "zijn") || morph.Capitalised(word) {
			continue
		}
		v, listed := irregular[word]
		if !listed {
			v = b.conjugate(word)
		}
		if v == nil {
			continue
		}
		b.verbs[word] = v
		cells := v.cells(word)
		if v.particle != "" {
			b.record(word).Flags |= lexfile.Separable
		}
		// The word list lacks many regular forms, mostly those of subclauses (dat ik opbel).
		for _, c := range cells {
			if !b.approved[c.Text] && b.hunspell.flags[c.Text].has("Fw") {
				continue
			}
			if b.addCells(word, c); listed || v.particle != "" || len(b.attested(v.past...)) > 0 || len(b.attested(v.participles...)) > 0 {
				b.record(c.Text).Flags |= lexfile.Approved
			}
		}
	}
}

// conjugate returns the verb that a word is the infinitive of, or nil.
func (b *builder) conjugate(word string) *verb {
	flagged := b.hunspell.flags[word].has("Vi") || b.approved[word+"d"] && b.approved[word+"de"]
	suggested := b.suggests(word, word, is(lexicon.Verb, lexicon.Infinitive))
	derived, sure := b.derive(word)
	weak, evidence := b.weak(word)
	switch {
	case derived != nil && sure && (derived.strong || derived.particle != "" || weak == nil):
		// verschrikken and doorzweten are both strong and weak.
		if derived.strong && weak != nil && b.weakToo(weak) {
			derived.past, derived.pastPlural = union(derived.past, weak.past), union(derived.pastPlural, weak.pastPlural)
			derived.participles = union(derived.participles, b.attested(weak.participles...))
			derived.stems, derived.withT = union(derived.stems, weak.stems), union(derived.withT, weak.withT)
		}
		return derived
	case weak != nil && (evidence >= 4 || evidence >= 3 && (flagged || suggested) || evidence >= 2 && flagged && (derived == nil || !derived.strong) ||
		evidence >= 2 && suggested && derived == nil && !b.pluralOnly(word)):
		return weak
	case derived != nil && (flagged || suggested && derived.particle != "" && !b.pluralOnly(word)):
		return derived
	case weak != nil && flagged && suggested:
		return weak
	}
	return nil
}

// weakToo reports whether a verb with strong forms has weak ones as well.
func (b *builder) weakToo(v *verb) bool {
	return b.approved[v.past[0]] && b.approved[v.pastPlural[0]] && len(b.attested(v.participles...)) > 0 &&
		b.suggests(v.pastPlural[0], "", is(lexicon.Verb, lexicon.Past))
}

// pluralOnly reports whether a word in -en is more likely a plural or a participle than an infinitive.
func (b *builder) pluralOnly(word string) bool {
	return b.seen(word, is(lexicon.Verb, lexicon.Infinitive)) == 0 && b.suggested[word][0].Lemma != word
}

func union(a, b []string) []string {
	for _, s := range b {
		if !slices.Contains(a, s) {
			a = append(a, s)
		}
	}
	return a
}

func prefixAll(prefix string, forms []string, join func(a, b string) string) []string {
	joined := make([]string, len(forms))
	for i, form := range forms {
		joined[i] = join(prefix, form)
	}
	return joined
}

var unstressed = append(strings.Fields("be ge her er ont ver wan"), morph.EitherWay...)

// derive conjugates a word as a prefix or particle with a shorter verb. It is
// sure if the word list has a form that only this analysis explains.
func (b *builder) derive(word string) (v *verb, sure bool) {
	for at := 2; at < len(word)-3; at++ {
		front, rest := word[:at], strings.Map(plainVowel, word[at:at+2])+word[at+2:]
		base, prefix := b.verbs[rest], strings.TrimSuffix(front, "-")
		common := slices.Contains(morph.Particles, prefix)
		if base == nil || !common && !slices.Contains(unstressed, prefix) && (len(prefix) < 3 || !b.approved[prefix] && b.cuts[word] != at) {
			continue
		}
		join := morph.Compound
		if slices.Contains(unstressed[:7], prefix) {
			join = morph.Affix
		}
		if join(prefix, rest) != word {
			continue
		}
		d := &verb{
			stems: prefixAll(prefix, base.stems, join), withT: prefixAll(prefix, base.withT, join), strong: base.strong,
			past: prefixAll(prefix, base.past, join), pastPlural: prefixAll(prefix, base.pastPlural, join),
		}
		confirmed := b.chooseParticiples(d, word, front, rest, base, join)
		if d.strong && d.particle == "" {
			confirmed = b.strongSeen(d, word, rest, base)
		}
		b.dropUnattested(d)
		switch {
		case confirmed:
			return d, true
		case v == nil && (common || slices.Contains(unstressed, prefix)):
			v = d
		}
	}
	return v, false
}

func plainVowel(r rune) rune {
	if i := slices.Index([]rune("ëïü"), r); i >= 0 {
		return rune("eiu"[i])
	}
	return r
}

// chooseParticiples decides between opgebeld, overlegd, or both, and with that
// whether the verb is separable. It reports whether the word list has the choice.
func (b *builder) chooseParticiples(d *verb, word, front, rest string, base *verb, join func(a, b string) string) bool {
	prefix := strings.TrimSuffix(front, "-")
	var split, whole []string
	for _, p := range base.participles {
		split = append(split, join(prefix, p))
		if base.particle == "" && (!strings.HasPrefix(rest, "ge") || strings.HasPrefix(p, "gege")) {
			if bare, ok := strings.CutPrefix(p, "ge"); ok {
				p = strings.Map(plainVowel, bare[:2]) + bare[2:]
			}
		}
		whole = append(whole, join(prefix, p))
	}
	if slices.Contains(unstressed[:7], prefix) {
		// herinrichten: heringericht; herstructureren: geherstructureerd.
		if d.participles = b.attested(prefixAll("ge", whole, morph.Affix)...); d.participles == nil || len(b.attested(whole...)) > 0 && d.strong {
			d.participles = whole
		}
		return len(b.attested(d.participles...)) > 0 && d.strong
	}
	isSplit := len(b.attested(split...)) > 0
	isWhole := slices.Contains(morph.EitherWay, prefix) && slices.ContainsFunc(whole, func(p string) bool {
		if !isSplit || p != word && !slices.Contains(d.stems, p) && !slices.Contains(d.withT, p) && !slices.Contains(d.pastPlural, p) {
			return b.approved[p]
		}
		return b.proven(p, is(lexicon.Verb, lexicon.PastParticiple), 2, 20) || b.hunspell.flags[p].has("Ve")
	})
	if slices.Equal(split, whole) { // voorbereid and overbelast show nothing
		isWhole = isWhole && !slices.Contains([]string{"aan", "voor", "door", "om", "achter"}, prefix)
		isSplit = isSplit && !isWhole && slices.Contains(morph.Particles, prefix)
	}
	if isSplit || !isWhole {
		d.participles, d.particle = split, front
	}
	if isWhole {
		d.participles = union(d.participles, whole)
		participle := is(lexicon.Verb, lexicon.PastParticiple)
		slices.SortStableFunc(d.participles, func(x, y string) int { return b.seen(y, participle) - b.seen(x, participle) })
		if !slices.Contains(split, d.participles[0]) || slices.Equal(split, whole) {
			d.particle = ""
		}
	}
	if !isSplit && !isWhole && d.strong && slices.Contains(morph.Particles, prefix) {
		return len(b.attested(d.pastPlural...)) > 0 && len(b.attested(d.past...)) > 0 && b.suggests(word, word, is(lexicon.Verb, 0))
	}
	// A noun before a participle is often just an adjective: computergestuurd.
	return isWhole || isSplit && (slices.Contains(morph.Particles, prefix) || b.suggests(word, word, is(lexicon.Verb, 0)) || len(b.attested(d.withT...)) > 0)
}

// strongSeen reports whether the word list has a strong form of a prefixed verb.
func (b *builder) strongSeen(d *verb, word, rest string, base *verb) bool {
	weakPast, _ := morph.Weak(base.stems[0], morph.Dental(rest))
	for i, past := range base.past {
		if past != weakPast && b.approved[d.past[i]] && b.approved[d.pastPlural[i]] {
			return true
		}
	}
	// verraden, belachen: only the participle is strong, and it looks like the infinitive.
	return slices.ContainsFunc(d.participles, func(p string) bool {
		_, weak := morph.Weak(d.stems[0], morph.Dental(word))
		return strings.HasSuffix(p, "en") && b.approved[p] && base.past[0] == weakPast && b.approved[d.past[0]] &&
			(p != word || !b.approved[weak] || weak == d.stems[0] || weak == d.withT[0]) && !b.approved["ge"+weak]
	})
}

// dropUnattested keeps, of several alternatives, those that the word list has.
func (b *builder) dropUnattested(v *verb) {
	for _, forms := range []*[]string{&v.stems, &v.past, &v.pastPlural, &v.participles} {
		if found := b.attested(*forms...); found != nil {
			*forms = found
		}
	}
}

// weak conjugates a word with the stem that has most forms in the word list, and
// returns how many that are.
func (b *builder) weak(word string) (best *verb, evidence int) {
	dentals := []string{morph.Dental(word)}
	if morph.EndsIn(word, "sen", "fen", "zen", "gen", "then", "ien", "ven") { // leasen and golfen are said in two ways
		dentals = union(dentals, []string{"t", "d"})
	}
	for _, stem := range morph.Stems(word) {
		if doubled := stem + stem[len(stem)-1:] + "en"; best != nil && evidence > 1 && b.approved[doubled] && doubled != word {
			continue // verspel belongs to verspellen, not to verspelen
		}
		for i, dental := range dentals {
			v, n := b.weakWith(word, stem, dental)
			switch {
			case i > 0 && (n < 4 || b.isOtherVerb(word, stem, dental)):
			case best == nil || n > evidence:
				best, evidence = v, n
			case n >= 4 && n == evidence && !b.isOtherVerb(word, stem, dental): // bedelen: bedelde and bedeelde
				best.stems, best.withT = union(best.stems, v.stems), union(best.withT, v.withT)
				best.past, best.pastPlural = union(best.past, v.past), union(best.pastPlural, v.pastPlural)
				best.participles = union(best.participles, v.participles)
			}
		}
	}
	return best, evidence
}

// isOtherVerb reports whether a stem and dental belong to another infinitive: golfde to golven.
func (b *builder) isOtherVerb(word, stem, dental string) bool {
	return slices.ContainsFunc(morph.Open(stem), func(shape string) bool {
		other := shape + "en"
		return other != word && b.approved[other] && morph.Dental(other) == dental && b.suggests(other, other, is(lexicon.Verb, 0))
	})
}

func (b *builder) weakWith(word, stem, dental string) (v *verb, evidence int) {
	past, bare := morph.Weak(stem, dental)
	v = &verb{stems: []string{stem}, withT: []string{morph.WithT(stem)}, past: []string{past}, pastPlural: []string{past + "n"}}
	v.participles = b.attested(morph.Affix("ge", bare))
	for _, p := range morph.Particles {
		if rest, ok := strings.CutPrefix(bare, p); ok && len(rest) > 2 && b.approved[p+morph.Affix("ge", strings.TrimPrefix(rest, "-"))] {
			v.participles, v.particle = []string{p + morph.Affix("ge", strings.TrimPrefix(rest, "-"))}, p
			if rest[0] == '-' {
				v.particle += "-"
			}
			break
		}
	}
	if v.participles == nil {
		v.participles = []string{morph.Affix("ge", bare)}
		prefix, _ := morph.CutPrefix(word)
		startsWith := func(p string) bool { return strings.HasPrefix(word, p) && len(word) > len(p)+4 }
		if prefix != "" || slices.ContainsFunc(morph.EitherWay, startsWith) && b.approved[bare] || b.approved[bare] && bare != stem && bare != v.withT[0] {
			v.participles = []string{bare}
		} else if i := slices.IndexFunc(morph.Particles, startsWith); i >= 0 && b.cuts[word] == len(morph.Particles[i]) {
			v.particle = morph.Particles[i]
			v.participles = []string{v.particle + morph.Affix("ge", bare[len(v.particle):])}
		}
	}
	forms := []string{stem, v.withT[0], past, past + "n", v.participles[0]}
	if past+"n" == word { // not evidence: the plural of any noun in -de or -te
		forms = forms[:2]
	}
	return v, len(b.attested(forms...))
}
