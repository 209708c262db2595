package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/triphone"
)

// passesAsName reports whether an unknown word can be left alone as a name, without
// the cost of looking for suggestions.
func (p *pass) passesAsName(i int) bool {
	form := p.Form(i)
	if !letters.StartsUpper(form) {
		// A sound compound, which the lexicon happens to list only as a rare name.
		if name := letters.Capitalize(form); p.lex.Known(name) && p.lex.Frequency(name) < common && !p.isCountryWord(name) && p.lex.Split(form) != nil {
			return true
		}
		// iPod and eBay; the small words inside a name: Leonardo da Vinci; a species: (Parus ater).
		return hasUpper(form) && !strings.Contains(form, "-") && !p.lex.Known(p.Lower(i)) ||
			len(form) <= 4 && p.tag(i-1).Has(lexicon.Proper) && p.IsCapitalised(i+1) ||
			p.IsCapitalised(i-1) && p.unknown[i-1] && !p.IsWord(i+1) && !p.Is(i+1, ".")
	}
	switch {
	case hasUpper(form[1:]) && len(form) > 3 && startsLower(form[1:]) && p.lex.Known(p.Lower(i)): // AutoCorrectie
		return true
	case letters.AllUpper(form): // an abbreviation, unless the neighbours show that this is shouted text
		return !letters.AllUpper(p.Form(i-1)) && !letters.AllUpper(p.Form(i+1)) || p.speller.MayBeName(letters.Capitalize(p.Lower(i)))
	case p.isUnheardOpener(i) && (!p.IsCapitalised(i+1) || letters.AllUpper(p.Form(i+1))):
		return false
	case p.IsCapitalised(i-1) || p.IsCapitalised(i+1) || p.Has(i+1) && p.unknown[i+1] && i > p.Start:
		return true
	case (p.opensSentence(i) || p.namesPlace(i)) && !(strings.HasSuffix(form, "'s") && p.class(i+1) == lexicon.Noun):
		return false
	}
	return p.speller.MayBeName(form)
}

// opensSentence reports whether token i may have its capital only for standing first.
func (p *pass) opensSentence(i int) bool {
	return i == p.Start && p.IsWord(i+1) && len(p.Form(i)) > 3
}

// isUnheardOpener reports whether token i stands first and occurs in no text, as
// most names do.
func (p *pass) isUnheardOpener(i int) bool {
	return i == p.Start && len(p.Form(i)) > 4 && usage.Of(p.Lower(i)) == 0
}

// namesPlace reports whether token i is a long word where one expects a place.
func (p *pass) namesPlace(i int) bool { return p.Is(i-1, "naar", "in", "uit") && len(p.Form(i)) >= 8 }

// The confidence of a word that is merely unknown, and the least of a misspelling,
// which is shown even if no one suggestion stands out.
const (
	merelyUnknown = DefaultMinConfidence
	misspelled    = 0.55
)

// doubt returns the confidence of a non-word: the chance that its first suggestion
// is right. It is under the threshold for what seems a name, a loan or a term.
func (p *pass) doubt(m misspelling) float64 {
	form := p.Form(m.at)
	if letters.StartsUpper(form) {
		return p.doubtOfName(m)
	}
	borrowed := p.seemsBorrowed(m.at)
	switch {
	case m.wrong < likely && (borrowed || p.mayBeMeant(m.at)):
		return 0.3
	case m.wrong < likely:
		return merelyUnknown
	case strings.HasSuffix(m.suggestions[0], "."): // The rule for abbreviations explains that.
		return 0.3
	case m.slip == capitalSlip && !p.isCountryWord(m.suggestions[0]):
		// Many a loan is listed only as somebody's name.
		if name := m.suggestions[0]; borrowed || p.IsCapitalised(m.at-1) || !p.lex.Known(name) || p.lex.Frequency(name) < common {
			return 0.35
		}
		return m.sure(0.7)
	case m.slip == anySlip && !startsLower(form): // 10minuten, which a rule for notation explains better
		return misspelled
	}
	return m.sure(0.99)
}

// mayBeMeant reports whether anything speaks for an unknown word that is no likely slip:
// it is in use, follows from other words, or is shaped like a term or an abbreviation.
func (p *pass) mayBeMeant(i int) bool {
	form := p.Form(i)
	inUse := usage.Of(form) != 0 || usage.Of(strings.TrimRight(form, "'s")) != 0
	formed := p.speller.Cost(form) < p.speller.Cost(strings.Repeat("q", len(form))) // which nothing accounts for
	return inUse || formed || p.seemsTerm(i) || len(form) < 5 || !morph.HasVowel(form) || p.joinsTwoWords(form)
}

// joinsTwoWords reports whether a word is two that are in use, of which the last can head a compound. The speller
// does not trust every such pair: bevestigingsbias, bewustekeuzegesprek.
func (p *pass) joinsTwoWords(word string) bool {
	inUse := func(part string) bool { return p.lex.Known(part) || usage.Of(part).Count() >= 1 }
	for at := 4; at <= len(word)-4; at++ {
		front, head := word[:at], word[at:]
		heads := p.share(head, lexicon.Noun)+p.share(head, lexicon.Adjective) > 0.5 || !p.lex.Known(head) && (inUse(head) || p.lex.Split(head) != nil)
		if heads && (inUse(front) || p.lex.Known(strings.TrimSuffix(front, "s"))) {
			return true
		}
	}
	return false
}

// sure returns the chance of the first suggestion, in a case where at most a
// share of such words are errors.
func (m misspelling) sure(share float64) float64 { return max(misspelled, share*m.first) }

func (p *pass) doubtOfName(m misspelling) float64 {
	form := p.Form(m.at)
	if len(m.suggestions) == 0 {
		return 0.1
	}
	meant := m.suggestions[0]
	small := strings.ToLower(meant)
	switch {
	case m.at == p.Start && m.wrong >= likely && p.lex.Known(small) &&
		(!p.tag(m.at).Has(lexicon.Proper) || p.isUnheardOpener(m.at) && (p.lex.Frequency(small) >= everyday || len(form) > 8) || len(form) > 5 && p.lex.Frequency(small) >= common || len(form) > 7 && soundsLike(form, meant)):
		return m.sure(0.85)
	case !p.speller.MayBeName(form):
		return m.sure(0.85)
	case p.namesPlace(m.at) && p.lex.Known(meant) && p.lex.Frequency(meant) >= common/2 && soundsLike(form, meant):
		return 0.6
	}
	return 0.15
}

func soundsLike(a, b string) bool { return triphone.Of(a).Distance(triphone.Of(b)) < 1 }

// isCountryWord reports whether a name is that of a place, or an adjective made of one.
func (p *pass) isCountryWord(name string) bool {
	return p.lex.Flags(name)&lexicon.Place != 0 || p.canBe(name, lexicon.Adjective, 0)
}

// seemsBorrowed reports whether the surroundings of an unknown word suggest another
// language: it stands next to a second unknown word, as in the Latin name of a
// species, or it is set apart by quotes or brackets.
func (p *pass) seemsBorrowed(i int) bool {
	opens := func(j int) bool { return p.Is(j, "(", "'", `"`, "“", "„", "«") }
	closes := func(j int) bool { return p.Is(j, ")", "'", `"`, "”", "»") }
	isStrange := func(j int) bool { return p.Has(j) && p.unknown[j] }
	return isStrange(i-1) || isStrange(i+1) || p.isForeignWord(i) ||
		opens(i-1) && (closes(i+1) || closes(i+2)) || opens(i-2) && closes(i+1)
}

// inFormula reports whether token i touches a sign of code, mathematics or a path.
func (p *pass) inFormula(i int) bool {
	isSign := func(j int) bool { return p.IsMark(j) && strings.ContainsAny(p.Form(j), `\+=&^{}<>|`) }
	return isSign(i-1) && p.gap(i) == "" || (isSign(i+1) || p.Is(i+1, "(")) && p.gap(i+1) == ""
}

// learnedEndings are those of scientific and technical terms, of which any lexicon lacks most.
var learnedEndings = strings.Fields(`isme ïsme ist isten isch ische iteit iteiten atie aties ering ieten iet ase ose ine ines ide iden
	geen gene genen genese logie grafie ium aal ale air aire eel ele ief ieve eus euze oïde ator sis eren eert eerd eerde`)

// namesTerm holds the words that announce a term.
var namesTerm = wordset.Of(`zogenaamde zogenoemde zogeheten zgn. woord term begrip naam uitdrukking voorvoegsel achtervoegsel genaamd`)

// seemsTerm reports whether an unknown word is presented as a term, or is shaped like one.
func (p *pass) seemsTerm(i int) bool {
	word := p.Form(i)
	return len(word) >= 8 && morph.EndsIn(word, learnedEndings...) || strings.Contains(word, "-") ||
		namesTerm[p.Lower(i-1)] || p.Is(i-2, "ook") && p.Is(i-1, "wel") || p.Is(i+1, "genoemd", "genaamd", "geheten")
}
