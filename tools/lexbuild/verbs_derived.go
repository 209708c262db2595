package main

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
)

var unstressed = append(strings.Fields("be ge her er ont ver wan"), morph.EitherWay...)

// derive conjugates a word as a prefix or particle with a shorter verb. It is
// sure if the word list has a form that only this analysis explains.
func (b *builder) derive(word string) (v *verb, sure bool) {
	for at := 2; at < len(word)-3; at++ {
		front, rest := word[:at], morph.WithoutDiaeresis(word[at:])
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
		d := base.after(prefix, join)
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

// chooseParticiples decides between opgebeld, overlegd, or both, and with that
// whether the verb is separable. It reports whether the word list has the choice.
func (b *builder) chooseParticiples(d *verb, word, front, rest string, base *verb, join func(a, b string) string) bool {
	prefix := strings.TrimSuffix(front, "-")
	var split, whole []string
	for _, p := range base.participles {
		split = append(split, join(prefix, p))
		if base.particle == "" {
			p = morph.WithoutGe(rest, p)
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
	isSplit := slices.ContainsFunc(b.attested(split...), func(p string) bool { return p != word || len(b.attested(d.past...)) > 0 })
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
