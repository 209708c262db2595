package trainer

import (
	"math/rand/v2"
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// The text is small beside the language, and is read several times. The changes in this file
// make sentences that are new, so that the network learns their grammar and not their words.

// things are the pronouns that look like the determiner of the next noun: dan geeft het instructies.
var things = []tagged{
	{"het", lexicon.MustTag("VNW(pers,pron,stan,red,3,ev,onz)")},
	{"dit", lexicon.MustTag("VNW(aanw,pron,stan,vol,3o,ev)")},
	{"dat", lexicon.MustTag("VNW(aanw,pron,stan,vol,3o,ev)")},
}

// A subject is a phrase of the third person that agrees with its verb.
type subject struct {
	head, from, to int
	plural         bool
}

func subjectsOf(tree []konst.Word) (found []subject) {
	for i, w := range tree {
		if w.Label != "su" || w.Head < 0 || !tree[w.Head].Tag.Has(lexicon.Finite) {
			continue
		}
		plural := tree[w.Head].Tag.Has(lexicon.Plural)
		agrees := w.Tag.Class() == lexicon.Noun && w.Tag.Has(lexicon.Plural) == plural || w.Key == "en" && plural || w.Key == "hij" || w.Key == "ze"
		if from, to := phrase(tree, i); agrees && from >= 0 {
			found = append(found, subject{i, from, to, plural})
		}
	}
	return found
}

// transplant replaces a subject of x by the longest one of another sentence that has its number, or by a pronoun.
func (t *Trainer) transplant(x, other model.Example, rng *rand.Rand) model.Example {
	const longest, pronounChance = 14, 0.15
	hosts := subjectsOf(t.tree(x))
	if len(hosts) == 0 || other.Trust <= clashTrust {
		return x
	}
	host, donor := pick(hosts, rng), subject{}
	for _, s := range subjectsOf(t.tree(other)) {
		if n := s.to - s.from; s.plural == host.plural && n > donor.to-donor.from && n <= longest {
			donor = s
		}
	}
	if thing := pick(things, rng); !host.plural && rng.Float64() < pronounChance && t.Model.TagIndex(thing.tag) >= 0 {
		other = model.Example{Words: []*model.Word{t.word(thing.form)}, Targets: []model.Target{{Tag: t.Model.TagIndex(thing.tag), Head: -1}}}
		donor = subject{to: 1}
	}
	if donor.to == 0 {
		return x
	}
	d, n := t.draft(x), len(x.Words)
	d.append(other)
	d.uncapitalize(n)
	d.slots[n+donor.head].Head, d.slots[n+donor.head].Label = x.Targets[host.head].Head, x.Targets[host.head].Label
	d.slots = slices.Concat(d.slots[:host.from], d.slots[n+donor.from:n+donor.to], d.slots[host.to:n])
	for k, s := range d.slots {
		if s.Head >= host.from && s.Head < host.to { // Punctuation hung on the old subject.
			d.slots[k].Head = n + donor.head
		}
	}
	if host.from == 0 {
		d.capitalize(0)
	}
	return d.example()
}

// bare makes the object of a verb a plural without article. That puts a noun right after the
// noun, adverb or pronoun that ends another phrase: toen gaf de leraar boeken, hij stuurt automatisch brieven.
func (t *Trainer) bare(x model.Example) model.Example {
	tree := t.tree(x)
	for i, w := range tree {
		det := dependent(tree, i, "det")
		if w.Label != "obj1" || w.Head < 0 || tree[w.Head].Tag.Class() != lexicon.Verb || w.Tag.Class() != lexicon.Noun || det < 2 || det != i-1 || tree[det].Tag.Class() != lexicon.Article ||
			slices.ContainsFunc(tree[i:], func(d konst.Word) bool { return d.Head == i && d.Tag.Class() != lexicon.Preposition && !d.Loose() }) {
			continue
		}
		d := t.draft(x)
		if !w.Tag.Has(lexicon.Plural) {
			forms := mistake.OtherForms(t.lex, mistake.NounToPlural, w.Form, w.Readings)
			if len(forms) == 0 || t.Model.Vocabulary.Rank(forms[0]) < 0 {
				continue
			}
			plural := t.word(forms[0])
			at := slices.IndexFunc(plural.Readings, func(r lexicon.Reading) bool { return r.Tag.Class() == lexicon.Noun && r.Tag.Has(lexicon.Plural) })
			if at < 0 || t.Model.TagIndex(plural.Readings[at].Tag) < 0 {
				continue
			}
			d.slots[i].word, d.slots[i].Tag = plural, t.Model.TagIndex(plural.Readings[at].Tag)
		}
		d.remove(det)
		return d.example()
	}
	return x
}

// isOpen reports whether a tag is that of a noun or an inflected adjective.
func isOpen(tag lexicon.Tag) bool {
	return tag.Class() == lexicon.Noun || tag.Has(lexicon.Prenominal|lexicon.WithE) && (tag.Class() == lexicon.Adjective || tag.Class() == lexicon.Verb)
}

// rarefy now and then puts in another noun or adjective with the same tag. All are equally likely, so most are rare,
// and some are jargon. It leaves the places that only some nouns can take: drie jaar, een kop thee, op school.
func (d *draft) rarefy(rng *rand.Rand) {
	const chance = 0.06
	tag := func(at int) lexicon.Tag { return d.Model.Tags[d.slots[at].Tag] }
	for at := 1; at+1 < len(d.slots); at++ {
		s, before := &d.slots[at], tag(at-1)
		free := before.Class() == lexicon.Article || before.Any(lexicon.Determiner|lexicon.WithE) || tag(at).Any(lexicon.Plural|lexicon.Proper|lexicon.Prenominal)
		beside := tag(at).Class() == lexicon.Noun && (isNominal(before) || isNominal(tag(at+1)))
		if pool := d.stock.open[s.Tag]; len(pool) > 0 && free && !beside && rng.Float64() < chance {
			s.word, s.Meant = pick(pool, rng), s.word
		}
	}
}
