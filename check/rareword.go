package check

import (
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spell"
)

func rareWordRule() Rule {
	return Rule{
		ID: "rare-word", Category: Spelling, Title: "Zeldzaam woord op een vreemde plaats",
		Explanation: "Een tikfout kan toevallig een bestaand woord opleveren. ‘Wort’ bestaat, het is een vloeistof in een brouwerij, " +
			"maar het kan geen persoonsvorm zijn.",
		Wrong: []string{"Hij [wort→wordt] 36 jaar.", "Ik [wort→word] er moe van.", "Het is hier [egt→echt] warm.", "Buiten is het [kout→koud]."},
		Right: []string{"De brouwer kookt de wort.", "Zij praten over een ditje en een datje.", "De haai heeft een vin op zijn rug.", "Hij ruimde de zolder op.", "Kies een bron- en doeltaal."},
		find:  findRareWords,
	}
}

// rareWord is the frequency under which a listed word may be a slip for a commoner one.
const rareWord = 60

// commonLemma is the rank up to which any form of a lemma may be expected.
const commonLemma = 3000

func (p *pass) isRare(i int) bool { return p.lex.Frequency(p.Lower(i)) < rareWord }

const rareMessage = " bestaat wel, maar is zeldzaam en lijkt hier een tikfout."

func findRareWords(p *pass) {
	for _, s := range slices.Concat(p.suspects(robustparse.CodeWrongWord), p.suspects(robustparse.CodeHomophone)) {
		// Training has more rare words that are slips than rare words that are meant, so only a sure one counts.
		if i := s.Word; p.isRare(i) && s.Confidence > 0.9 && !strings.Contains(p.Form(i), "-") && !p.inFormula(i) && !p.inEnglishPhrase(i) && !slices.Contains(p.lex.Words(), p.Lower(i)) {
			s.Confidence = min(s.Confidence, 0.85)
			p.reportSuspect(s, func(*pass, robustparse.Suspect) string { return quote(p.Lower(i)) + rareMessage })
		}
	}
	for i, t := range p.Tokens {
		word := p.Lower(i)
		if !p.IsWord(i) || p.unknown[i] || t.Form != word && (i != p.Start || p.lex.Flags(t.Form) != 0 || hasUpper(t.Form[1:])) || len(word) < 3 || len(word) > 10 {
			continue
		}
		if p.lex.Frequency(word) >= rareWord || !p.lex.Known(word) || withoutAccents(word) != word || strings.Trim(word, "-") != word ||
			p.seemsBorrowed(i) || p.inFormula(i) || p.inListedPhrase(i) || p.inEnglishPhrase(i) {
			continue
		}
		if meant, chance := p.commonerWords(i); len(meant) > 0 && !slices.Contains(p.lex.Words(), word) {
			p.report(i, i, chance, quote(word)+rareMessage, meant...)
		}
	}
}

// commonerWords returns the words that are likelier to be meant than a rare word,
// by frequency and by fit, and the chance of the first.
func (p *pass) commonerWords(i int) (meant []string, chance float64) {
	word := p.Lower(i)
	own := p.speller.Cost(word)
	isNoun := p.class(i) == lexicon.Noun && p.canBe(word, lexicon.Noun, 0) && (p.opensNounPhrase(i-1) || p.class(i-1) == lexicon.Numeral) &&
		(!p.Is(i-1, "het") || p.canBe(word, lexicon.Noun, lexicon.Neuter))
	isVerb := p.class(i) == lexicon.Verb && p.canBe(word, lexicon.Verb, p.tag(i).Features())
	var likelier []spell.Suggestion
	for _, s := range p.speller.Neighbours(word) {
		commoner := math.Log(float64(p.lex.Frequency(s.Text)+1) / float64(p.lex.Frequency(word)+1))
		fitsBetter := max(0, min(6, p.parse.FitOf(i, s.Text)-p.parse.FitOf(i, word)))
		// The weights are a logistic fit of slips put into running text against that text itself.
		odds := math.Exp(0.76*(own-s.Cost) + 0.43*commoner + 0.25*fitsBetter - 0.23*float64(min(len(word), 7)) - 2)
		if rank := p.lex.Rank(p.word(i).Lemma); rank > 0 && rank < commonLemma && fitsBetter == 0 {
			odds /= 3 // laad, vang
		}
		if p.class(i-1) == lexicon.Article && !p.canBe(word, lexicon.Noun, 0) && !p.canBe(word, lexicon.Adjective, 0) && p.share(s.Text, lexicon.Noun) > 0.5 {
			odds *= 4 // een afsprak
		}
		if odds > 1 && !p.sharesLemma(word, s.Text) && (!isNoun || p.share(s.Text, lexicon.Noun) > 0.05) &&
			(!isVerb || p.share(s.Text, lexicon.Verb) > 0.05 && p.canBe(s.Text, lexicon.Verb, p.tag(i).Features())) {
			likelier, chance = append(likelier, s), max(chance, min(0.85, odds/(1+odds)))
		}
	}
	for _, s := range p.rank(i, likelier) {
		meant = append(meant, s.Text)
	}
	return meant[:min(len(meant), maxSuggestions)], chance
}

// sharesLemma reports whether two words are forms of one, which grammar must choose between.
func (p *pass) sharesLemma(a, b string) bool {
	others := p.lex.AppendReadings(nil, b)
	return slices.ContainsFunc(p.lex.AppendReadings(nil, a), func(r lexicon.Reading) bool {
		return r.Tag.Class() == lexicon.Verb && slices.ContainsFunc(others, func(o lexicon.Reading) bool { return o.Lemma == r.Lemma })
	})
}
