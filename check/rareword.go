package check

import (
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

func rareWordRule() Rule {
	return Rule{
		ID: "rare-word", Category: Spelling, Title: "Zeldzaam woord op een vreemde plaats",
		Explanation: "Een tikfout kan toevallig een bestaand woord opleveren. ‘Wort’ bestaat, het is een vloeistof in een brouwerij, " +
			"maar het kan geen persoonsvorm zijn.",
		Wrong: []string{"Hij [wort→wordt] 36 jaar.", "Ik [wort→word] er moe van.", "Ik hoop [datje→dat je] komt."},
		Right: []string{"De brouwer kookt de wort.", "Zij praten over een ditje en een datje."},
		find:  findRareWords,
	}
}

func findRareWords(p *pass) {
	for i, t := range p.tokens {
		if !p.isWord(i) || p.unknown[i] || p.isCapitalised(i) || len(t.Form) < 4 || len(t.Form) > 10 {
			continue
		}
		word := p.lower(i)
		if p.lex.Frequency(word) >= common || !p.lex.Known(word) || withoutAccents(word) != word || word != t.Form && p.lex.Flags(t.Form) != 0 {
			continue
		}
		if meant := p.commonerWords(i); meant != nil {
			p.report(i, i, 0.7, quote(word)+" bestaat wel, maar past hier niet.", meant...)
		}
	}
}

// commonerWords returns what may have been meant by a rare word that does not fit its place.
func (p *pass) commonerWords(i int) []string {
	word := p.lower(i)
	if p.share(word, lexicon.Noun) == 1 && p.class(i-1) == lexicon.Verb { // a bare noun made of two small words
		for cut := 2; cut < len(word)-1; cut++ {
			if p.lex.Frequency(word[:cut]) >= everyday && subjectPronouns[word[cut:]] && p.canBe(word[:cut], lexicon.Conjunction, 0) {
				return []string{word[:cut] + " " + word[cut:]}
			}
		}
	}
	if p.canBe(word, p.class(i), 0) || p.class(i) != lexicon.Verb && p.parse.FitOf(i, word) > worstFit {
		return nil
	}
	var meant []string
	for _, s := range p.rank(i, p.speller.Suggest(word)) {
		if p.lex.Frequency(s.Text) > 100*(p.lex.Frequency(word)+1) && p.parse.FitOf(i, s.Text) > p.parse.FitOf(i, word) && soundsLike(word, s.Text) {
			meant = append(meant, s.Text)
		}
	}
	return meant
}

var subjectPronouns = wordset.Of(`ik je jij hij ze zij we wij`)
