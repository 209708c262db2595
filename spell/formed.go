package spell

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/lexicon"
)

// compound returns the parts of a word that follows from the rules of word
// formation, has the linking letters that its parts always have, and is not a
// phrase run together; else nil.
func (s *Speller) compound(word string) []string {
	parts := s.lex.Split(word)
	if parts == nil {
		return nil
	}
	first, rest := parts[0], word[len(parts[0]):]
	if !strings.HasSuffix(first, "-") && s.isAbbreviation(first) {
		return nil // tv-kastje
	}
	if c := s.lex.Compounding(first); s.lex.Known(rest) &&
		(s.isRunOn(first, rest) || c.FirstS >= 20*(c.First+1) && rest[0] != 's' && rest[0] != 'z') {
		return nil
	}
	return parts
}

// looseCompound is the count of a compound with a part that no listed compound has.
const looseCompound = 0.004

// looseCount returns the count of a word as two words that [lexicon.Lexicon.Split]
// does not trust as parts, since one is short (lusconstructie, eindtag) or only in
// use (labotesten); else 0.
func (s *Speller) looseCount(word string) (count float64) {
	for at := 2; at <= len(word)-2 && len(word) >= 6; at++ {
		front, head := word[:at], word[at:]
		if !s.isLooseNoun(head) || len(head) == 2 && len(front) < 7 || morph.Clash(front, head) || slices.Contains(morph.Suffixes, head) {
			continue
		}
		switch c := s.lex.Compounding(front); {
		case s.isAbbreviation(front), c.FirstS >= 20*(c.First+1), len(front) == 2 && len(head) < 7:
		case s.isLooseNoun(front) && !s.hasReading(front, isPlural), s.frontUses(front) >= usual, slices.Contains(morph.LearnedPrefixes, front):
			count = max(count, looseCompound, s.compoundCount([]string{front, head}))
		case len(front) > 3 && len(head) > 4 && usage.Of(front).Count() >= usual && !s.lex.Known(front) && !s.lex.Known(strings.TrimSuffix(front, "s")) && s.Correct(front):
			count = max(count, looseCompound)
		}
	}
	return count
}

// isLooseNoun reports whether a word is a noun that is usual enough for its length.
func (s *Speller) isLooseNoun(word string) bool {
	return s.lex.Flags(word)&(lexicon.Approved|lexicon.English) != 0 && s.hasReading(word, isNoun) && s.lex.Frequency(word) >= [...]uint32{2: 100, 3: common, 4: 5, 5: 1}[min(len(word), 5)] &&
		isOpenClass(s.usualClass(word)) && !s.forbidden(word)
}

func isPlural(t lexicon.Tag) bool { return isNoun(t) && t.Has(lexicon.Plural) }

// inflectedCount returns the count of a word as the plural or the form in -e of
// one that is not listed, but is in use and correct (prostaglandines); else 0.
func (s *Speller) inflectedCount(word string) float64 {
	for _, ending := range [...]string{"s", "en", "e"} {
		base, ok := strings.CutSuffix(word, ending)
		if !ok || len(base) < 4 || s.lex.Flags(base) != 0 || usage.Of(base).Count() < 0.5 || isEnglish(base) {
			continue
		}
		if (ending == "s" || morph.Open(base)[0] == base) && s.Correct(base) {
			return looseCompound
		}
	}
	return 0
}

// isRegular reports whether word is a regular form or derivation of a listed word.
func (s *Speller) isRegular(word string) bool {
	return s.isInflected(word) || s.isDerived(word) || s.isFromInfinitive(word) || s.isLearned(word) || s.isCounted(word)
}

// isCounted reports whether word is a numeral with what may follow any: dertigdelig.
func (s *Speller) isCounted(word string) bool {
	for at := 3; at <= len(word)-4; at++ {
		if s.lex.Known("drie"+word[at:]) && s.lex.Known("vijf"+word[at:]) && morph.Cardinal(word[:at]) {
			return true
		}
	}
	return false
}

// isRunOn reports whether two words are far more often neighbours than parts.
func (s *Speller) isRunOn(left, right string) bool {
	if s.lex.Known(left + " " + right) {
		return true
	}
	var buf [24]lexicon.Reading
	readings := s.lex.AppendReadings(buf[:0], right)
	// The compounds of common verbs are all listed (afwil is af wil).
	return len(readings) > 0 && readings[0].Count >= common && (!isOpen(readings[0].Tag) || readings[0].Tag.Has(lexicon.Finite) && !s.hasReading(right, isNoun)) &&
		s.lex.Compounding(right).Last < common // suikervrij
}

func isOpen(t lexicon.Tag) bool { return isOpenClass(t.Class()) }

func isOpenClass(c lexicon.Class) bool {
	return c == lexicon.Noun || c == lexicon.Adjective || c == lexicon.Verb
}

// regularEndings are the endings of the forms that word lists leave out most:
// diminutives, degrees, participles, and adjectives used as nouns.
var regularEndings = [...]string{"je", "jes", "e", "en", "er", "end", "s", "t", "d"}

// isInflected reports whether word is in the paradigm of a listed lemma.
func (s *Speller) isInflected(word string) bool {
	if !morph.EndsIn(word, regularEndings[:]...) {
		return false
	}
	var buf [24]lexicon.Reading
	if slices.ContainsFunc(s.lex.AppendReadings(buf[:0], word), func(r lexicon.Reading) bool {
		return isOpen(r.Tag) && r.Lemma != word && s.lex.Known(r.Lemma)
	}) {
		return true
	}
	for cut := len(word) - 1; cut >= max(3, len(word)-5); cut-- {
		for _, r := range s.lex.AppendReadings(buf[:0], word[:cut]) {
			if isOpen(r.Tag) && s.lex.Known(word[:cut]) &&
				slices.ContainsFunc(s.lex.Forms(r.Lemma, r.Tag.Class()), func(f lexicon.Form) bool { return f.Text == word }) {
				return true
			}
		}
	}
	return false
}

// derivations are the affixes that go with almost any word of a class.
var derivations = [...]struct {
	prefix, suffixes string
	base             lexicon.Features // 0 for a noun
}{
	{"", "heid heden", lexicon.WithoutE},
	{"on", "", lexicon.Prenominal},
	{"her", "", 0},
	{"de", "", lexicon.Infinitive},
	{"her", "", lexicon.Infinitive},
	{"her", "", lexicon.PastParticiple},
	{"voor", "", lexicon.PastParticiple},
	{"aller", "", lexicon.Superlative},
	{"", "achtig achtige loos loze sloos sloze schap vormig vormige", 0},
	{"", "baar bare baarheid ster sters", verbStem},
	{"on", "baar bare baarheid", verbStem},
	{"on", "", lexicon.PastParticiple},
}

// isDerived reports whether word is a listed word of four or more letters with such an affix.
func (s *Speller) isDerived(word string) bool {
	for _, d := range &derivations {
		rest, ok := strings.CutPrefix(word, d.prefix)
		if !ok {
			continue
		}
		for suffix := range strings.SplitSeq(d.suffixes, " ") {
			base, ok := strings.CutSuffix(rest, suffix)
			if d.prefix == "her" && d.base == lexicon.PastParticiple && !s.lex.Known(base) {
				base = morph.Ge(base) // herschaald
			}
			if ok && len(base) >= 4 && len(word) >= 8 && (d.base == verbStem || s.lex.Known(base)) && s.hasReading(base, func(t lexicon.Tag) bool {
				return t.Has(d.base) && !t.Has(lexicon.WithT) && (d.base != 0 || isNoun(t))
			}) {
				return true
			}
		}
	}
	return false
}

// isFromInfinitive reports whether word is a listed infinitive with another ending
// in place of -en: verdraaier, herschikking.
func (s *Speller) isFromInfinitive(word string) bool {
	for _, ending := range [...]string{"er", "ers", "erij", "erijen", "ing", "ingen"} {
		stem, ok := strings.CutSuffix(word, ending)
		if ok && len(stem) >= 5 && s.lex.Known(stem+"en") && (ending[0] == 'i' || !strings.HasSuffix(stem, "r")) &&
			s.hasReading(stem+"en", func(t lexicon.Tag) bool { return t.Has(lexicon.Infinitive) }) {
			return true
		}
	}
	return false
}

// families lists learned endings that imply each other: who knows endoscopie
// can make endoscopisch. The first of a family may also go after a whole word.
var families = [...][]string{
	strings.Fields("iseren iseer iseert iseerde iseerden iserend iserende iseerbaar iseerbare isatie isaties isering"),
	strings.Fields("eren eer eert eerde eerden erend erende eerbaar eerbare eerder eerders atie aties ering eringen ator atoren"),
	strings.Fields("isme ist isten iste istisch istische"),
	strings.Fields("ologie oloog ologen ologe ologisch ologische"),
	strings.Fields("scopie scopieën scoop scopen scopisch scopische"),
	strings.Fields("grafie graaf grafen grafisch grafische"),
	strings.Fields("metrie meter metrisch metrische"),
}

// isLearned reports whether word is a listed word with a related learned ending
// (tokeniseren, laparoscopisch), also as a participle.
func (s *Speller) isLearned(word string) bool {
	if rest, ok := strings.CutPrefix(word, "ge"); ok && morph.EndsIn(rest, "eerd", "eerde") {
		infinitive := morph.WithoutDiaeresis(rest[:strings.LastIndex(rest, "eerd")]) + "eren"
		return s.isLearned(infinitive)
	}
	for i, family := range &families {
		for _, ending := range family {
			root, ok := strings.CutSuffix(word, ending)
			if !ok || len(root) < 5 {
				continue
			}
			whole := (i == 0 || i == 2) && (s.lex.Known(root) || s.lex.Known(letters.Capitalize(root)) || s.lex.Known(root+"isch") || s.lex.Known(root[:len(root)-1]+root[len(root)-2:]))
			if whole || slices.ContainsFunc(family, func(other string) bool {
				return len(other) > 4 && (s.lex.Known(root+other) || i > 2 && other != ending && usage.Of(root+other) != 0) && (i != 1 || other[0] == 'a' || strings.HasPrefix(ending, "eerb"))
			}) {
				return true
			}
		}
	}
	return false
}
