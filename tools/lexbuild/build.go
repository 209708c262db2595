package main

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/lexicon"
)

// A builder turns the sources into records, one word class after the other.
type builder struct {
	*sources
	words    []string // the approved single words, shortest first, so that parts come before wholes
	records  map[string]*lexfile.Record
	cuts     map[string]int // where a compound's head starts
	slotTags [morph.NumSlots][]lexicon.Tag
	verbs    map[string]*verb
	nouns    map[string]*noun
	adjs     map[string][]morph.Cell
}

func build(src *sources) []*lexfile.Record {
	b := &builder{
		sources: src, records: map[string]*lexfile.Record{}, cuts: map[string]int{},
		verbs: map[string]*verb{}, nouns: map[string]*noun{}, adjs: map[string][]morph.Cell{},
	}
	for slot, names := range morph.Tags {
		b.slotTags[slot] = tags(names)
	}
	for word := range b.approved {
		if b.record(word).Flags |= lexfile.Approved; !strings.Contains(word, " ") {
			b.words = append(b.words, word)
		}
	}
	slices.SortFunc(b.words, func(x, y string) int { return cmp.Or(len(x)-len(y), cmp.Compare(x, y)) })

	b.findCompounds()
	b.addClosedClasses()
	b.addVerbs()
	b.addAdjectives()
	b.addNouns()
	b.addNominalUses()
	b.addCountedReadings()
	b.addNames()
	b.addLeftovers()
	b.addPersons()
	b.addAdditions()
	b.addEnglish()
	b.addHunspellFlags()
	b.addSeams()
	delete(b.records, "")
	b.addCounts()
	return slices.Collect(maps.Values(b.records))
}

func (b *builder) record(form string) *lexfile.Record {
	r := b.records[form]
	if r == nil {
		r = &lexfile.Record{Text: form}
		b.records[form] = r
	}
	return r
}

// add gives a form a reading, and makes it a member of its lemma's paradigm.
func (b *builder) add(form, lemma string, tags ...lexicon.Tag) {
	b.addVariant(form, lemma, tags...)
	if head := b.record(lemma); form != lemma && !slices.Contains(head.Members, form) {
		head.Members = append(head.Members, form)
	}
}

// addVariant gives a form a reading that is understood but never produced: ís, ideeen.
func (b *builder) addVariant(form, lemma string, tags ...lexicon.Tag) {
	r, _ := b.record(form), b.record(lemma)
	for _, tag := range tags {
		if reading := (lexfile.Reading{Lemma: lemma, Tag: uint16(tag)}); !slices.Contains(r.Readings, reading) {
			r.Readings = append(r.Readings, reading)
		}
	}
}

func (b *builder) addCells(lemma string, cells ...morph.Cell) {
	for _, c := range cells {
		b.add(c.Text, lemma, b.slotTags[c.Slot]...)
	}
}

// A test picks out tags.
type test func(lexicon.Tag) bool

func is(class lexicon.Class, f lexicon.Features) test {
	return func(t lexicon.Tag) bool { return t.Class() == class && t.Has(f) }
}

func anyTag(lexicon.Tag) bool { return true }

// has reports whether a form has been given a reading that passes the test.
func (b *builder) has(form string, match test) bool {
	r := b.records[form]
	return r != nil && slices.ContainsFunc(r.Readings, func(r lexfile.Reading) bool { return match(lexicon.Tag(r.Tag)) })
}

// seen returns how often the tagged corpora have a form with such a tag.
func (b *builder) seen(form string, match test) int {
	n := 0
	for tag, count := range b.tagged[form] {
		if match(tag) {
			n += count
		}
	}
	return n
}

// proven reports whether the corpora have such a tag too often for it to be a
// tagger's slip: at least n times and in one of every `share` uses.
func (b *builder) proven(form string, match test, n, share int) bool {
	seen := b.seen(form, match)
	return seen >= n && seen*share >= b.seen(form, anyTag)
}

// suggests reports whether the lemmatiser gives a form such a tag with this
// lemma, or with any if lemma is empty.
func (b *builder) suggests(form, lemma string, match test) bool {
	return slices.ContainsFunc(b.suggested[form], func(r lexicon.Reading) bool {
		return match(r.Tag) && (lemma == "" || strings.EqualFold(r.Lemma, lemma))
	})
}

// attested returns the candidates that are approved spellings.
func (b *builder) attested(candidates ...string) []string {
	var found []string
	for _, c := range candidates {
		if b.approved[c] && !slices.Contains(found, c) {
			found = append(found, c)
		}
	}
	return found
}

func (b *builder) frequency(form string) int { return b.seen(form, anyTag) + b.text[form] }

// head returns the parts of a compound, or "" and "".
func (b *builder) head(word string) (front, head string) {
	if at := b.cuts[word]; at > 0 {
		return word[:at], word[at:]
	}
	return "", ""
}

var hunspellFlags = map[string]uint32{
	"NS": lexfile.NoSuggest, "Kc": lexfile.KeepCase, "Ca": lexfile.CompoundFirst, "CA": lexfile.CompoundFirst,
	"Ce": lexfile.CompoundFirst, "Ch": lexfile.CompoundFirstS, "Cd": lexfile.CompoundFirstS, "Cc": lexfile.CompoundLast,
}

func (b *builder) addHunspellFlags() {
	for word, flags := range b.hunspell.flags {
		if flags.has("Fw") && !b.approved[word] {
			b.record(word).Flags |= lexfile.Forbidden
		}
		for name, flag := range hunspellFlags {
			if flags.has(name) {
				b.record(word).Flags |= flag
			}
		}
	}
}

// maxRank is the number of lemmas that get a rank.
const maxRank = 50000

// addCounts gives forms their frequency, readings their count and order, and lemmas their rank.
func (b *builder) addCounts() {
	weights := map[string]float64{}
	for form, r := range b.records {
		r.Frequency = b.blendedFrequency(form)
		b.shareCounts(r)
		slices.SortStableFunc(r.Readings, func(x, y lexfile.Reading) int { return cmp.Compare(y.Count, x.Count) })
	}
	for _, form := range slices.Sorted(maps.Keys(b.records)) {
		r, total := b.records[form], 0.0
		for _, reading := range r.Readings {
			total += float64(reading.Count) + 0.1
		}
		for _, reading := range r.Readings {
			tag := lexicon.Tag(reading.Tag)
			if b.approved[reading.Lemma] && tag.Class() < lexicon.Special && !tag.Has(lexicon.Proper) {
				weights[reading.Lemma] += float64(r.Frequency) * (float64(reading.Count) + 0.1) / total
			}
		}
	}
	lemmas := slices.SortedFunc(maps.Keys(weights), func(x, y string) int { return cmp.Or(cmp.Compare(weights[y], weights[x]), cmp.Compare(x, y)) })
	for i, lemma := range lemmas[:min(maxRank, len(lemmas))] {
		b.records[lemma].Rank = uint32(i + 1)
	}
}

// The corpora are mostly official prose, so a frequency mixes their count with
// the rate in general Dutch. Together they stand for some 20 million words.
const (
	corpusShare     = 0.7
	generalMillions = 5
)

func (b *builder) blendedFrequency(form string) uint32 {
	own, lower := float64(b.frequency(form)), strings.ToLower(form)
	if b.rates == nil {
		return uint32(own)
	}
	// The rates know no capitals: the spellings share one as they do in the corpora.
	weigh := func(spelling string) float64 {
		if b.approved[spelling] {
			return float64(b.frequency(spelling)) + 1
		}
		return float64(b.frequency(spelling)) + 0.1
	}
	total := 0.0
	for _, spelling := range union([]string{form}, []string{lower, letters.Capitalize(lower), strings.ToUpper(lower)}) {
		total += weigh(spelling)
	}
	return uint32(corpusShare*own + generalMillions*b.rates[lower]*weigh(form)/total + 0.5)
}

// shareCounts gives each reading the count of its tag. The corpora have no
// lemmas, so lemmas with the same tag (zagen: zien, zagen) share it by how common
// they are themselves.
func (b *builder) shareCounts(r *lexfile.Record) {
	weight := func(x lexfile.Reading) float64 {
		class := lexicon.Tag(x.Tag).Class()
		if b.lemmas[taggedForm{r.Text, lexicon.Tag(x.Tag)}] == x.Lemma {
			return 1e7
		}
		return 1 + float64(b.seen(x.Lemma, is(class, 0)))
	}
	for i, reading := range r.Readings {
		if n := b.tagged[r.Text][lexicon.Tag(reading.Tag)]; n > 0 {
			total := 0.0
			for _, other := range r.Readings {
				if other.Tag == reading.Tag {
					total += weight(other)
				}
			}
			r.Readings[i].Count = uint32(float64(n)*weight(reading)/total + 0.5)
		}
	}
}
