package dictionary

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/sahilm/fuzzy"
	"golang.org/x/text/unicode/norm"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/triphone"
)

// A headword is a lemma, and how it is typed without capitals and accents.
type headword struct{ lemma, typed string }

type headwords []headword

func (h headwords) Len() int            { return len(h) }
func (h headwords) String(i int) string { return h[i].typed }

// listed holds the approved lemmas, the commonest first. It is made at the first search.
var listed = sync.OnceValue(func() headwords {
	lex := lexicon.Default()
	var ranked, rest headwords
	var readings []lexicon.Reading
	for form, flags := range lex.All() {
		if flags&(lexicon.Approved|lexicon.NoSuggest) != lexicon.Approved {
			continue
		}
		readings = lex.AppendReadings(readings[:0], form)
		switch {
		case !slices.ContainsFunc(readings, func(r lexicon.Reading) bool { return r.Lemma == form }):
		case lex.Rank(form) > 0 || lex.Frequency(form) > 10:
			ranked = append(ranked, headword{form, typed(form)})
		default:
			rest = append(rest, headword{form, typed(form)})
		}
	}
	slices.SortStableFunc(ranked, func(a, b headword) int { return cmp.Compare(lex.Frequency(b.lemma), lex.Frequency(a.lemma)) })
	return append(ranked, rest...)
})

func typed(word string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(word))
}

// shortlist is how many words of each kind of match are ranked.
const shortlist = 300

// Search returns up to n lemmas that hold the given letters in that order, for
// a writer who is still typing. Words that start with them come first, and close
// matches of common words before others. Capitals and accents do not matter.
func (d *Dictionary) Search(letters string, n int) []string {
	letters = typed(lexicon.Normalize(strings.TrimSpace(letters)))
	if letters == "" || len(letters) > maxWord || n <= 0 {
		return nil
	}
	var own, starting, holding headwords
	for _, word := range d.lex.Words() {
		if slices.ContainsFunc(d.lex.AppendReadings(nil, word), func(r lexicon.Reading) bool { return r.Lemma == word }) {
			own = append(own, headword{word, typed(word)})
		}
	}
	for _, h := range listed() {
		if strings.HasPrefix(h.typed, letters) {
			if starting = append(starting, h); len(starting) >= max(n, shortlist) {
				break
			}
		} else if len(holding) < max(n, shortlist) && holds(h.typed, letters) {
			holding = append(holding, h)
		}
	}
	candidates := slices.Concat(own, starting, holding)
	scores := map[string]float64{}
	for _, m := range fuzzy.FindFrom(letters, candidates) {
		h := candidates[m.Index]
		score := 3 * math.Log1p(float64(d.lex.Frequency(h.lemma)))
		switch {
		case h.typed == letters:
			score += 2e6
		case strings.HasPrefix(h.typed, letters):
			score += 1e6 - float64(len(h.typed))
		default:
			score += float64(m.Score)
		}
		if m.Index < len(own) {
			score += 20
		}
		scores[h.lemma] = max(score, cmp.Or(scores[h.lemma], score))
	}
	found := slices.SortedFunc(maps.Keys(scores), func(a, b string) int { return cmp.Or(cmp.Compare(scores[b], scores[a]), cmp.Compare(a, b)) })
	return found[:min(n, len(found))]
}

// holds reports whether the bytes of letters occur in word in order. It spares
// the fuzzy matcher the great majority of words.
func holds(word, letters string) bool {
	for i := range len(letters) {
		at := strings.IndexByte(word, letters[i])
		if at < 0 {
			return false
		}
		word = word[at+1:]
	}
	return true
}

// plainlyMeant reports whether a suggestion sounds like the word, or is in use
// and differs in so few letters that its entry is what the writer is after.
func (d *Dictionary) plainlyMeant(word, suggestion string) bool {
	if strings.Contains(suggestion, " ") {
		return false
	}
	spoken := triphone.Transcribe(word)
	if slices.ContainsFunc(triphone.Transcribe(suggestion), func(s string) bool { return slices.Contains(spoken, s) }) {
		return true
	}
	a, b := typed(word), typed(suggestion)
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(word) > 4 && max(len(a), len(b)) <= 2 && d.lex.Frequency(suggestion) >= 5
}
