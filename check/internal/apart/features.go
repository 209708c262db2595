package apart

import (
	"math"
	"slices"
	"strconv"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// shown holds the features of a tag that matter here.
const shown = lexicon.Finite | lexicon.Infinitive | lexicon.PastParticiple | lexicon.Prenominal | lexicon.Postnominal |
	lexicon.Proper | lexicon.Subordinating | lexicon.Adverbial | lexicon.WithE

// PlaceWords can be the object of a preposition further on: daar heb ik op gewacht.
var PlaceWords = []string{"er", "daar", "hier", "waar", "ergens", "nergens", "overal"}

// Bias is the feature that every pair of a kind has.
func (k Kind) Bias() uint32 { return counts.Hash(string(k), "") }

// Features describes the pair at tokens i and i+1, which raw text has so often apart and together.
func (p Pair) Features(lex *lexicon.Lexicon, s *robustparse.Sentence, i, apart, together int) []uint32 {
	features := append(make([]uint32, 0, 96), p.Kind.Bias())
	add := func(parts ...string) { features = append(features, counts.Hash(parts...)^p.Kind.Bias()) }
	steps := func(name string, v float64) { // A number has a feature for each step from zero.
		for step := range int(min(math.Abs(v), 12)) {
			add(name, strconv.Itoa(step), strconv.FormatBool(v < 0))
		}
	}
	log := func(n int) float64 { return math.Log2(float64(n + 1)) }
	steps("together", log(together))
	if p.Kind != Adverb { // Those are often apart by mistake, and as often by right.
		steps("apart", 1.5*log(apart))
		steps("ratio", log(together)-log(apart))
	}
	steps("chance", (log(together)-log(int(lex.Frequency(p.Left)))-log(int(lex.Frequency(p.Right))))/2+6)
	steps("right", log(together)-log(int(lex.Frequency(p.Right))))

	words := s.Analyses[0].Words
	tag := func(at int) string {
		switch {
		case at < 0 || at >= len(words):
			return ""
		case words[at].Tag.Class() == lexicon.Punctuation:
			return lower(s, at)
		}
		return words[at].Tag.Class().String() + strconv.FormatUint(uint64(words[at].Tag.Features()&shown), 36)
	}
	word := func(at int) string { // A rare word shows as its tag.
		if lex.Frequency(lower(s, at)) < 300 {
			return tag(at)
		}
		return lower(s, at)
	}
	role := func(at int) string {
		return string(words[at].Relation) + strconv.Itoa(max(-2, min(3, words[at].Head-i)))
	}
	joined := p.readings[0].Tag.Class().String()
	add("tags", tag(i), tag(i+1), joined)
	add("before", tag(i-1), joined)
	add("before", tag(i-1), tag(i))
	add("two before", tag(i-2), tag(i-1))
	add("after", tag(i+1), tag(i+2))
	add("around", tag(i-1), tag(i+2), joined)
	add("word before", word(i-1))
	add("left", word(i))
	add("right", word(i+1))
	add("word after", word(i+2))
	add("left before", word(i), tag(i-1))
	add("left after", word(i), tag(i+2))
	add("left role", role(i), tag(i))
	add("right role", role(i+1), tag(i+1))
	add("roles", role(i), role(i+1))
	add("arc", strconv.FormatBool(words[i].Head == i+1), strconv.FormatBool(words[i+1].Head == i))
	add("known", strconv.FormatBool(lex.Known(p.Left)))
	steps("left doubt", -3*math.Log(max(words[i].Confidence, 0.1)))
	steps("right doubt", -3*math.Log(max(words[i+1].Confidence, 0.1)))

	fit, gender := -10.0, lexicon.Features(0)
	for _, r := range p.readings {
		fit, gender = max(fit, s.Fit(i+1, r.Tag)), gender|r.Tag.Features()&(lexicon.Gender|lexicon.Plural)
	}
	steps("fit", fit)
	start := i
	for start > 0 && words[start-1].Tag.Has(lexicon.Prenominal) && !words[start-1].Tag.Has(lexicon.Determiner) {
		start--
	}
	add("gender", word(start-1), strconv.Itoa(int(gender)), strconv.Itoa(int(words[i].Tag.Features()&(lexicon.Gender|lexicon.Plural))))
	for _, suspect := range s.Suspects {
		if suspect.Confidence > 0.2 && suspect.Word >= start-1 && suspect.Word <= i+1 {
			add("suspect", strconv.Itoa(max(-1, suspect.Word-i)))
		}
	}
	for at := max(0, i-14); at < i; at++ {
		if slices.Contains(PlaceWords, lower(s, at)) {
			add("place word", tag(i), strconv.FormatBool(words[at].Head == i))
			break
		}
	}
	for at := i - 1; at >= 0 && p.Kind == Adverb; at-- {
		if words[at].Tag.Has(lexicon.Finite) {
			add("verb", words[at].Lemma, p.Right)
			break
		}
	}
	for at, w := range words {
		if at != i && at != i+1 && (w.Head == i || w.Head == i+1) && w.Relation != robustparse.Punct {
			add("dependent", strconv.Itoa(w.Head-i), string(w.Relation), strconv.FormatBool(at < i))
		}
	}
	return features
}
