package school

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// subject returns the head word of the faulty verb's subject, or -1.
func (p *Problem) subject() int {
	if su := p.parse.Subject(p.word); su >= 0 {
		return su
	}
	if cause := p.cause(); cause >= 0 && slices.Contains([]lexicon.Class{lexicon.Noun, lexicon.Pronoun}, p.parse.Words[cause].Tag.Class()) {
		return cause
	}
	return -1
}

// finiteSteps names the persoonsvorm and the onderwerp.
func (p *Problem) finiteSteps() []Step {
	steps := []Step{step("Wat is de persoonsvorm?", "‘%s’: dat verandert in een andere tijd.", p.Text)}
	if su := p.subject(); su >= 0 {
		steps = append(steps, step("Wat is het onderwerp?", "‘%s’.", p.phrase(su)))
	}
	return steps
}

// stem returns the ik-vorm of the verb that is meant, and the step that finds it.
func (t *Tutor) stem(p *Problem) (string, Step) {
	stems := t.lex.Inflect(p.reading.Lemma, lexicon.MustTag("WW(pv,tgw,ev)"))
	if len(stems) == 0 {
		return "", Step{}
	}
	stem := stems[0]
	if i := slices.IndexFunc(stems, func(s string) bool { return p.meant == s || strings.HasPrefix(p.meant, s+"t") }); i >= 0 {
		stem = stems[i] // houd, not hou
	}
	return stem, step("Wat is de stam?", "De ik-vorm van ‘%s’: ‘%s’.", p.reading.Lemma, stem)
}

func (t *Tutor) explainPresent(p *Problem) []Step {
	stem, stemStep := t.stem(p)
	if stem == "" {
		return nil
	}
	su, subject := p.subject(), ""
	if su >= 0 {
		subject = strings.ToLower(p.tokens[su].Form)
	}
	var rule string
	switch bare := p.meant == stem; {
	case p.reading.Tag.Has(lexicon.Plural):
		rule = "Bij een onderwerp in het meervoud schrijf je het hele werkwoord."
	case bare && subject == "ik":
		rule = "Bij ‘ik’ schrijf je alleen de stam. Er komt niets achter."
	case bare && su > p.word && (subject == "je" || subject == "jij"):
		rule = "Staat ‘jij’ of ‘je’ als onderwerp áchter de persoonsvorm, dan schrijf je alleen de stam. Vergelijk: loop jij?"
	case bare && strings.HasSuffix(stem, "t"):
		rule = "De stam eindigt al op een t. Er komt geen tweede t bij."
	case bare && su < 0:
		rule = "In een opdracht zonder onderwerp schrijf je alleen de stam. Vergelijk: loop door!"
	case p.meant == stem+"t":
		rule = "Bij jij, u, hij, zij, het of één ander mens of ding schrijf je stam + t."
		if strings.HasSuffix(stem, "d") {
			rule += " Dat doe je ook als je de t niet hoort. Vul maar eens ‘lopen’ in."
		}
		if next := p.word + 1; next < len(p.tokens) && next != su && p.tokens[next].Form == "je" {
			rule += " Let op: ‘je’ is hier niet het onderwerp."
		}
	case p.meant == stem+"at":
		rule = "Bij jij, u, hij, zij, het of één ander mens of ding schrijf je stam + t. De lange klank schrijf je dan met twee letters."
	default:
		return append(p.finiteSteps(), step(whichRule, "‘%s’ volgt de gewone regel niet. Zeg het rijtje op: ik …, jij …, hij ….", p.reading.Lemma))
	}
	return append(p.finiteSteps(), stemStep, Step{whichRule, rule})
}

// kofschip looks up the last letter of the infinitive without -en: the z of
// verhuizen, not the s of its stem. It returns the letter that the ending starts with.
func kofschip(infinitive string) (ending string, s Step) {
	const question = "Zit de laatste letter in ’t kofschip?"
	root := []rune(strings.TrimSuffix(strings.TrimSuffix(infinitive, "en"), "ën"))
	if len(root) == 0 {
		return "", Step{}
	}
	last := string(root[len(root)-1])
	if strings.HasSuffix(string(root), "ch") {
		last = "ch"
	}
	if slices.Contains([]string{"t", "k", "f", "s", "ch", "p", "x"}, last) {
		return "t", step(question, "Haal -en van ‘%s’ af. De laatste letter is dan de %s. Die hoort bij ’t kofschip (t, k, f, s, ch, p en ook x).", infinitive, last)
	}
	return "d", step(question, "Haal -en van ‘%s’ af. De laatste letter is dan de %s. Die hoort niet bij ’t kofschip (t, k, f, s, ch, p en ook x).", infinitive, last)
}

func (t *Tutor) explainPast(p *Problem) []Step {
	stem, stemStep := t.stem(p)
	ending, kofschipStep := kofschip(p.reading.Lemma)
	suffix, ok := strings.CutPrefix(p.meant, stem)
	if !ok || suffix != ending+"e" && suffix != ending+"en" {
		return append(p.finiteSteps(), step(whichRule,
			"‘%s’ volgt in de verleden tijd de gewone regel niet. Zeg de vorm met ‘wij’ ervoor, dan hoor je of het een d of een t is. Er komt nooit een extra t achter.", p.reading.Lemma))
	}
	rule := "In ’t kofschip: stam + te. Niet in ’t kofschip: stam + de."
	if strings.HasSuffix(suffix, "n") {
		rule = "Het onderwerp is meervoud. In ’t kofschip: stam + ten. Niet in ’t kofschip: stam + den."
	}
	if strings.HasSuffix(stem, ending) {
		rule += " Dat geldt ook als de stam al op een " + ending + " eindigt."
	}
	return append(p.finiteSteps(), stemStep, kofschipStep, Step{whichRule, rule})
}

func (p *Problem) explainParticiple() []Step {
	what := step("Is dit de persoonsvorm?", "Nee, hier hoort het voltooid deelwoord van ‘%s’.", p.reading.Lemma)
	for _, i := range []int{p.cause(), p.parse.Words[p.word].Head} {
		if i >= 0 && i != p.word && p.parse.Words[i].Tag.Has(lexicon.Finite) {
			what = step(what.Question, "Nee, de persoonsvorm is ‘%s’. Daarbij hoort het voltooid deelwoord van ‘%s’.", p.tokens[i].Text, p.reading.Lemma)
			break
		}
	}
	ending, kofschipStep := kofschip(p.reading.Lemma)
	if !strings.HasSuffix(p.reading.Lemma, "en") || !strings.HasSuffix(p.meant, ending) {
		return []Step{what, step(whichRule, "Bij dit werkwoord helpt ’t kofschip je niet. Maak het woord langer en luister, of zoek het op.")}
	}
	return []Step{what, kofschipStep, step(whichRule, "In ’t kofschip: het voltooid deelwoord eindigt op een t. Niet in ’t kofschip: het eindigt op een d. Het eindigt nooit op dt.")}
}

func (p *Problem) explainSubjectVerb() []Step {
	su := p.subject()
	if su < 0 {
		return nil
	}
	number := "Om één: het is enkelvoud."
	if p.reading.Tag.Has(lexicon.Plural) {
		number = "Om meer dan één: het is meervoud."
	}
	if head := p.tokens[su].Text; p.parse.Words[su].Tag.Class() == lexicon.Noun && strings.Count(p.phrase(su), " ") > 1 {
		number += " Het belangrijkste woord is ‘" + head + "’."
	}
	return append(p.finiteSteps(), Step{"Gaat het om één of om meer?", number},
		step(whichRule, "De persoonsvorm past zich aan het onderwerp aan. Welke vorm van ‘%s’ hoort bij ‘%s’?", p.reading.Lemma, p.phrase(su)))
}
