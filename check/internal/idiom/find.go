package idiom

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A miss is a run of tokens that was meant to be a phrase.
type miss struct {
	*phrase
	first, last int
	slips       int
}

// Find returns the near misses of a sentence. Of two that overlap it keeps the longer, or else the nearer.
func Find(s *parsed.Sentence) []parsed.Hit {
	l := phrases()
	words := make([]word, len(s.Tokens))
	for i := range words {
		if s.IsWord(i) && !strings.HasSuffix(s.Form(i), "-") {
			words[i] = newWord(s.Lower(i))
		}
	}
	var misses []miss
	for i, w := range words {
		misses = l.appendRespaced(misses, s, i)
		for _, a := range l.byStem[w.stem] {
			if m, ok := a.compare(s, words, i-a.at); ok {
				misses = append(misses, m)
			}
		}
	}
	slices.SortStableFunc(misses, func(a, b miss) int { return (b.last-b.first-a.last+a.first)*100 + a.slips - b.slips })
	var hits []parsed.Hit
	for _, m := range misses {
		taken := slices.ContainsFunc(hits, func(h parsed.Hit) bool { return h.First <= m.last && m.first <= h.Last })
		if !taken && m.hasVerb(s) && !Holds(&s.Line, m.first, m.last) && !m.readsOtherwise(s) {
			message := "De vaste uitdrukking is " + parsed.Quote(m.text) + "."
			hits = append(hits, s.Replace(m.first, m.last, 0.88, message, s.Cased(m.first, m.last, m.text)))
		}
	}
	return hits
}

// appendRespaced adds the phrases from token first on that have their spaces elsewhere, and the mistakes that the list names.
func (l *list) appendRespaced(misses []miss, s *parsed.Sentence, first int) []miss {
	key := s.Lower(first)
	for last := first; s.IsWord(last) && l.starts[key]; last, key = last+1, key+s.Lower(last+1) {
		p := l.byWhole[key]
		if p == nil {
			continue
		}
		named := key != strings.ToLower(strings.ReplaceAll(p.text, " ", ""))
		recut := last-first+1 == len(p.words) && !slices.ContainsFunc(s.Tokens[first:last+1], func(t robustparse.Token) bool { return !s.Lex.Known(t.Form) })
		if named || first < last && !recut || first == last && !s.Lex.Known(key) {
			misses = append(misses, miss{p, first, last, 0})
		}
	}
	return misses
}

// compare lays the phrase on the words from first on.
func (p *phrase) compare(s *parsed.Sentence, words []word, first int) (miss, bool) {
	m := miss{p, first, first + len(p.words) - 1, 0}
	if first < 0 || m.last >= len(words) || len(p.words) < 2 {
		return m, false
	}
	bare := false // a word has lost its whole ending: "te goed" is no try at "ten goede"
	for n, meant := range p.words {
		if written := words[first+n]; written.text != meant.text {
			bare = bare || written.sound == written.stem && meant.sound != meant.stem
			if m.slips++; written.text == "" || !p.allows(s.Lex, n, written) {
				return m, false
			}
		}
	}
	return m, m.slips == 1 || p.oldCase && m.slips > 1 && !bare
}

// allows reports whether a written word can be a slip for word n of the phrase.
func (p *phrase) allows(lex *lexicon.Lexicon, n int, written word) bool {
	const rare = 30 // in the lexicon's frequencies
	meant := p.words[n]
	sameStem := written.stem == meant.stem && (p.oldCase || !strings.HasSuffix(written.text, "er")) // not a comparative
	if small[meant.text] {
		// An article is no slip for a preposition, though "de" and "te" sound alike.
		inside := n > 0 && n < len(p.words)-1
		return p.oldCase && sameStem && written.text[0] == meant.text[0] || p.weight >= 3 && inside && small[written.text] && !isOwner(written.text) && !isOwner(meant.text)
	}
	typo := len(meant.text) > 3 && (oneLetterApart(written.sound, meant.sound) || oneLetterApart(written.text, meant.text))
	switch {
	case !lex.Known(written.text):
		return sameStem || typo && p.weight >= 2
	case p.oldCase:
		return sameStem && written.text[0] == meant.text[0] || typo && p.weight >= 2 && lex.Frequency(written.text) < rare
	case p.weight >= 3:
		return sameStem || typo
	case p.weight == 2:
		return written.sound == meant.sound || sameStem && len(p.words) > 2 || typo && lex.Frequency(written.text) < rare || differInN(written.text, meant.text)
	}
	return (written.sound == meant.sound || differInN(written.text, meant.text)) && lex.Frequency(written.text) < lex.Frequency(meant.text)
}

func isOwner(word string) bool {
	return slices.Contains([]string{"zijn", "haar", "je", "mijn", "hun", "ons"}, word)
}

// differInN reports whether two words differ only in the n of -en, which is not heard.
func differInN(a, b string) bool {
	return a == b+"n" && strings.HasSuffix(b, "e") || b == a+"n" && strings.HasSuffix(a, "e")
}

func (m miss) hasVerb(s *parsed.Sentence) bool {
	return m.verbs == nil || s.Find(func(i int) bool { return s.Class(i) == lexicon.Verb && slices.Contains(m.verbs, s.Lemma(i)) }) >= 0
}

// Holds reports whether the tokens from..to are a listed phrase, or part of one.
func Holds(s *parsed.Line, from, to int) bool {
	for first := max(from-2, 0); first <= from; first++ {
		for last := to; last <= to+2 && s.Has(last); last++ {
			if phrases().right[strings.ToLower(strings.Join(strings.Fields(s.Written(first, last)), " "))] {
				return true
			}
		}
	}
	return false
}

// readsOtherwise reports whether the tokens have a plain reading: a name, an infinitive
// (te plaatsen), or words that go with the noun after them (bij deze winkel).
func (m miss) readsOtherwise(s *parsed.Sentence) bool {
	for i := m.first; i <= m.last; i++ {
		if s.IsCapitalised(i) && m.text == strings.ToLower(m.text) {
			return true
		}
	}
	if s.Is(m.first, "te") && m.words[0].text != "te" && s.CanBe(m.first+1, lexicon.Verb, lexicon.Infinitive) && (m.first+1 == m.last || s.IsVerb(m.first+1) && s.Auxiliary(m.first+1) >= 0) {
		return true
	}
	next := m.last + 1
	nounFollows := s.Class(next) == lexicon.Noun || s.Tag(next).Any(lexicon.Prenominal|lexicon.Nominal) && !s.Tag(next).Has(lexicon.Determiner) || s.IsCapitalised(next)
	canModify := s.Tag(m.last).Has(lexicon.Prenominal) || s.CanBe(m.last, lexicon.Adjective, lexicon.Prenominal)
	return s.Lower(m.last) != m.words[len(m.words)-1].text && canModify && (nounFollows || s.Tag(m.last).Has(lexicon.Prenominal) && s.Head(m.last) > m.last)
}
