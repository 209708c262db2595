// Package notation checks how names, abbreviations, dates, amounts and numbers are
// written, and whether brackets and quotation marks come in pairs.
package notation

import (
	"slices"
	"strings"
	"sync"

	"github.com/meelezer/meelezer/check/internal/lists"
	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

type name struct {
	words []string
	// cues is nil if the words are always this name. Else they are so only if one of
	// them has a capital, or the sentence holds one of these lemmas; with a minus sign, none of them.
	cues []string
}

// names holds the names by their first word in lower case, the longer ones first.
var names = sync.OnceValue(func() map[string][]name {
	index := map[string][]name{}
	for _, row := range lists.Read("namen") {
		for _, text := range lists.Items(row.Left) {
			n := name{words: strings.Fields(text)}
			if row.Section != "altijd een naam" {
				n.cues = lists.Items(row.Right)
			}
			first := strings.ToLower(n.words[0])
			index[first] = append(index[first], n)
		}
	}
	for _, list := range index {
		slices.SortStableFunc(list, func(a, b name) int { return len(b.words) - len(a.words) })
	}
	return index
})

// Names returns the names of several words whose capitals are not the right ones.
func Names(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i := 0; i < len(s.Tokens); i++ {
		words := listedName(s, i)
		if words == nil {
			words = placeName(s, i)
		}
		if words == nil {
			continue
		}
		last, right := i+len(words)-1, strings.Join(words, " ")
		if i == s.Start {
			right = letters.Capitalize(right)
		}
		written := lexicon.Normalize(strings.Join(strings.Fields(s.Written(i, last)), " "))
		if written != right && !letters.AllUpper(written) && (last == i && !strings.Contains(right, "-") || !s.Lex.Known(written)) && !inCode(s, i) {
			hits = append(hits, s.Replace(i, last, 0.96, "Deze naam schrijf je als "+parsed.Quote(strings.Join(words, " "))+".", right))
		}
		i = last
	}
	return hits
}

func listedName(s *parsed.Sentence, first int) []string {
	for _, n := range names()[s.Lower(first)] {
		fits, hasCapital := true, false
		for k, word := range n.words {
			fits = fits && strings.EqualFold(s.Form(first+k), word)
			hasCapital = hasCapital || s.IsCapitalised(first+k) && len(n.words) > 1
		}
		if fits && (n.cues == nil || hasCapital || n.isCued(s, first)) && !(s.Is(first, "den") && s.Is(first-1, "van")) {
			return n.words
		}
	}
	return nil
}

func (n name) isCued(s *parsed.Sentence, first int) bool {
	has := func(sign string) bool {
		return s.Find(func(i int) bool { return slices.Contains(n.cues, sign+s.Lemma(i)) }) >= 0
	}
	if strings.HasPrefix(n.cues[0], "-") {
		return s.Is(first-1, "de", "het") && !has("-")
	}
	return has("")
}

// links keep a small letter inside a name.
var links = wordset.Of(`van de den der het op aan in en bij voor ter ten te`)

// placeName returns the words from first on as the lexicon spells them, if they are a
// place of several words and the writer took at least the last for a name: golf van Mexico.
func placeName(s *parsed.Sentence, first int) []string {
	if !s.IsWord(first) || links[s.Lower(first)] || !s.IsCapitalised(first+1) && !links[s.Lower(first+1)] {
		return nil
	}
	var words, longest []string
	for i := first; i < first+4 && s.IsWord(i); i++ {
		if links[s.Lower(i)] {
			words = append(words, s.Lower(i))
			continue
		}
		words = append(words, letters.Capitalize(s.Lower(i)))
		if len(words) > 2 && s.IsCapitalised(i) && s.Lex.Known(strings.Join(words, " ")) {
			longest = words
		}
	}
	return longest
}
