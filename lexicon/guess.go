package lexicon

import (
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/morph"
)

var (
	nameTags        = mustTags("SPEC(deeleigen) N(eigen,ev,basis,zijd,stan) N(eigen,ev,basis,onz,stan) N(eigen,ev,basis,genus,stan)")
	nameWithSTags   = mustTags("N(eigen,ev,basis,gen) N(eigen,mv,basis)")
	cardinalTags    = mustTags("TW(hoofd,prenom,stan) TW(hoofd,vrij) TW(hoofd,nom,zonder-n,basis)")
	ordinalTags     = mustTags("TW(rang,prenom,stan) TW(rang,nom,zonder-n)")
	symbolTags      = mustTags("SPEC(symb) SPEC(deeleigen)")
	punctuationTags = mustTags("LET() SPEC(symb)")
	truncatedTags   = mustTags("SPEC(afgebr)")
	shortenedTags   = mustTags("SPEC(afk) SPEC(deeleigen) SPEC(symb)")
	foreignTags     = mustTags("SPEC(vreemd)")
)

func appendTags(dst []Reading, lemma string, tags []Tag) []Reading {
	for _, tag := range tags {
		if r := (Reading{Lemma: lemma, Tag: tag}); !slices.Contains(dst, r) {
			dst = append(dst, r)
		}
	}
	return dst
}

// AppendGuesses appends the readings that an unlisted token may have, the
// likeliest first and with a Count of 0. It knows punctuation, numbers, stress
// accents (écht), names and compounds, and judges other words by their ending.
// It always appends at least one reading.
func (l *Lexicon) AppendGuesses(dst []Reading, form string) []Reading {
	var buf [32]Reading
	return append(dst, l.guess(buf[:0], form)...)
}

func (l *Lexicon) guess(dst []Reading, form string) []Reading {
	lower := strings.ToLower(form)
	digits := strings.TrimRight(lower, "stde")
	hasLetters := strings.ContainsFunc(form, unicode.IsLetter)
	switch {
	case !hasLetters && !strings.ContainsFunc(form, unicode.IsNumber):
		return appendTags(dst, form, punctuationTags)
	case !hasLetters:
		return appendTags(appendTags(dst, form, cardinalTags), form, symbolTags)
	case digits != "" && strings.Trim(digits, "0123456789") == "" && strings.HasSuffix(lower, "e"):
		return appendTags(dst, digits, ordinalTags)
	case strings.HasSuffix(form, "-"):
		return appendTags(dst, form, truncatedTags)
	case strings.HasSuffix(form, "."):
		return appendTags(dst, form, shortenedTags)
	case morph.Cardinal(lower):
		return appendTags(dst, lower, cardinalTags)
	}
	if cardinal, ok := morph.Ordinal(lower); ok {
		return appendTags(dst, cardinal, ordinalTags)
	}
	if dst = l.AppendReadings(dst, l.reaccented(lower)); len(dst) > 0 {
		return uncounted(dst)
	}
	name := strings.ContainsFunc(form, unicode.IsUpper)
	if strings.Contains(form, "-") || !name {
		dst = l.guessCompound(dst, form)
	}
	if name {
		if dst = appendTags(dst, form, nameTags); strings.HasSuffix(form, "s") {
			dst = appendTags(dst, strings.TrimSuffix(form[:len(form)-1], "'"), nameWithSTags)
		}
		dst = l.guessCompound(dst, lower)
	}
	if strings.ContainsFunc(form, func(r rune) bool { return !unicode.IsLetter(r) && r != '-' && r != '\'' }) {
		dst = appendTags(dst, form, symbolTags)
	}
	// A split is no proof (a loan word may happen to end in a Dutch one), but a long head nearly is.
	if _, head := l.cutHead(lower); len(head) < 5 || len(dst) == 0 {
		dst = l.guessByEnding(dst, lower)
	}
	return dst
}

// reaccented returns the known word that differs from form only by stress accents
// (écht) or by a diaeresis that was left out (geinstalleerd), or "".
func (l *Lexicon) reaccented(form string) string {
	if plain := morph.StripAccents(form); plain != form && l.Known(plain) {
		return plain
	}
	for at := 1; at < len(form) && len(form) <= maxCompound; at++ {
		if morph.Clash(form[:at], form[at:]) {
			if marked := morph.Affix(form[:at], form[at:]); marked != form && l.Known(marked) {
				return marked
			}
		}
	}
	return ""
}

func uncounted(readings []Reading) []Reading {
	for i := range readings {
		readings[i].Count = 0
	}
	return readings
}

// guessCompound gives a compound the readings of its head.
func (l *Lexicon) guessCompound(dst []Reading, form string) []Reading {
	front, head := l.cutHead(form)
	var buf [24]Reading
	for _, r := range l.AppendReadings(buf[:0], head) {
		if heads(front, r.Tag) {
			dst = appendTags(dst, front+r.Lemma, []Tag{r.Tag})
		}
		// A participle that has become part of a longer word is an adjective: computergestuurd.
		if r.Tag.Class() == Verb && r.Tag.Has(Prenominal) && !r.Tag.Has(Infinitive) {
			dst = l.guessAs(dst, form, Adjective)
		}
	}
	return dst
}

// guessByEnding tries each open class in which the word could be a regular form.
func (l *Lexicon) guessByEnding(dst []Reading, form string) []Reading {
	if len(form) > maxCompound {
		return appendTags(dst, form, symbolTags)
	}
	classes := []Class{Noun, Adjective, Verb}
	switch bare := strings.TrimSuffix(form, "e"); {
	case morph.EndsIn(bare, "ig", "isch", "lijk", "baar", "bar", "loos", "loz", "ief", "iev", "eus", "euz"):
		classes = []Class{Adjective, Noun}
	case morph.EndsIn(form, "heid", "heden", "ing", "ingen", "teit", "tie", "ties", "itis", "logie", "scopie", "tomie", "isme", "je", "jes"):
		classes = []Class{Noun}
	case morph.EndsIn(form, "eren", "eert", "eerd", "eerde", "eerden", "end", "ende") ||
		strings.HasPrefix(form, "ge") && morph.EndsIn(bare, "d", "t"):
		classes = []Class{Verb, Adjective, Noun}
	}
	for _, class := range classes {
		dst = l.guessAs(dst, form, class)
	}
	return appendTags(dst, form, foreignTags)
}

// guessAs appends the readings of form under the first lemmas whose regular paradigm holds it.
func (l *Lexicon) guessAs(dst []Reading, form string, class Class) []Reading {
	seen := len(dst)
	for _, lemma := range lemmaCandidates(form, class) {
		for _, f := range regularForms(lemma, class) {
			taken := slices.ContainsFunc(dst[seen:], func(r Reading) bool { return r.Tag == f.Tag })
			if f.Text == form && !taken {
				dst = appendTags(dst, lemma, []Tag{f.Tag})
			}
		}
	}
	return dst
}

// regularForms returns every form that the spelling rules allow a lemma.
func regularForms(lemma string, class Class) []Form {
	var cells []morph.Cell
	switch class {
	case Noun:
		cells = nounCells(lemma, guessGender(lemma), "", morph.Diminutives(lemma)[0])
		for _, plural := range morph.Plurals(lemma) {
			cells = append(cells, morph.Cell{Slot: morph.Plural, Text: plural})
		}
	case Adjective:
		cells = []morph.Cell{{Slot: morph.Base, Text: lemma}}
		for _, withE := range morph.AdjectiveE(lemma) {
			cells = append(cells, morph.Adjective(lemma, withE)...)
		}
	case Verb:
		prefix, _ := morph.CutPrefix(lemma)
		if stems := morph.Stems(lemma); stems != nil {
			cells = morph.WeakVerb(lemma, stems[0], prefix == "")
		}
	}
	return formsOf(cells)
}

// inflections lists the endings to take off a form to find its lemma.
var inflections = [...][]string{
	Noun:      {"tjes", "tje", "pjes", "pje", "jes", "je", "'s", "s", "ën", "en", "n"},
	Adjective: {"ste", "ere", "er", "e"},
	Verb:      {"ende", "end", "den", "ten", "de", "te", "d", "t"},
}

// lemmaCandidates undoes inflection in all plausible ways; most results are no word.
func lemmaCandidates(form string, class Class) []string {
	var lemmas []string
	if rest, ok := strings.CutSuffix(form, "heden"); ok && class == Noun {
		return []string{rest + "heid"}
	}
	if class == Verb && morph.EndsIn(form, "en") {
		lemmas = append(lemmas, form)
	}
	for _, ending := range inflections[class] {
		rest, ok := strings.CutSuffix(form, ending)
		switch {
		case !ok || len(rest) < 3:
		case class == Verb && ending[0] == 'e':
			lemmas = append(lemmas, rest+"en")
		case class == Verb:
			for _, stem := range []string{strings.TrimPrefix(rest, "ge"), rest} {
				lemmas = append(lemmas, morph.Affix(morph.Open(stem)[0], "en"))
			}
		case ending[0] == 'e':
			lemmas = append(append(lemmas, morph.Stems(rest+"en")...), rest)
		default:
			lemmas = append(lemmas, rest)
		}
	}
	switch {
	case class == Verb && lemmas == nil && !morph.EndsIn(form, "e"):
		return []string{morph.Affix(morph.Open(form)[0], "en")}
	case class == Verb, class == Adjective && morph.EndsIn(form, "e") && lemmas != nil:
		return lemmas
	}
	return append(lemmas, form)
}
