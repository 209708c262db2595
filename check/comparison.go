package check

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func alsDanRule() Rule {
	return Rule{
		ID: "als-dan", Category: Confusion, Title: "Als of dan",
		Explanation: "Na een vergrotende trap en na anders schrijf je dan. Na even en zo schrijf je als.",
		Wrong:       []string{"De trein is sneller [als→dan] de bus.", "Hij is net zo lang [dan→als] zijn vader."},
		Right:       []string{"Het wordt leuker als jij meedoet.", "Zij verdient meer als arts dan als leraar."},
		find:        findAlsDan,
	}
}

func findAlsDan(p *pass) {
	for _, s := range p.suspects(robustparse.CodeAlsDan) {
		if !p.comparedLater(s) {
			p.reportSuspect(s, explainAlsDan)
		}
	}
}

func explainAlsDan(_ *pass, s robustparse.Suspect) string {
	if strings.EqualFold(s.Meant, "dan") {
		return "Bij een verschil (groter, meer, anders) schrijf je ‘dan’."
	}
	return "Na ‘even’, ‘zo’ of ‘hetzelfde’ schrijf je ‘als’."
}

// comparedLater reports whether the word meant already follows: meer als arts dan als leraar.
func (p *pass) comparedLater(s robustparse.Suspect) bool {
	for i := s.Word + 1; p.Has(i) && !p.IsMark(i); i++ {
		if strings.EqualFold(p.Form(i), s.Meant) {
			return true
		}
	}
	return false
}

func danIkRule() Rule {
	return Rule{
		ID: "dan-ik", Category: Confusion, Title: "Dan ik of dan mij",
		Explanation: "Maak de zin in gedachten af: zij is ouder dan ik (ben). Vergelijk je met het onderwerp, dan schrijf je ik, jij, hij, zij of wij.",
		Wrong:       []string{"Zij is ouder dan [mij→ik].", "Ik loop even snel als [hem→hij]."},
		Right:       []string{"Hij kent jou beter dan mij.", "Dat is voor jou makkelijker dan voor mij."},
		find:        findDanIk,
	}
}

var subjectForms = map[string]string{"mij": "ik", "jou": "jij", "hem": "hij", "haar": "zij", "ons": "wij", "hen": "zij", "hun": "zij"}

// findDanIk reports an object pronoun in a comparison whose clause has no
// object for it to be compared with.
func findDanIk(p *pass) {
	for i := range p.Tokens {
		meant, than := subjectForms[p.Lower(i)], p.word(i-1)
		if meant == "" || !p.Is(i-1, "dan", "als") || than.Relation != robustparse.ComparativeComplement || p.word(i).Head != i-1 {
			continue
		}
		verb := than.Head
		for p.word(verb).Relation == robustparse.Predicate || p.word(verb).Relation == robustparse.Modifier && p.class(verb) != lexicon.Verb {
			verb = p.word(verb).Head
		}
		subject := -1
		if p.class(verb) == lexicon.Verb {
			subject = p.best.Subject(verb)
		}
		if subject >= 0 && !p.hasObject(verb) {
			message := "Je vergelijkt met het onderwerp " + p.quotePhrase(subject) + ". Maak de zin af en je hoort het: " + quote(p.Lower(i-1)+" "+meant) + "."
			p.report(i, i, 0.85, message, meant).Cause = p.span(subject)
		}
	}
}

func (p *pass) hasObject(verb int) bool {
	for _, d := range p.best.Dependents(verb) {
		switch p.word(d).Relation {
		case robustparse.Object, robustparse.IndirectObject, robustparse.PrepositionalObject, robustparse.ReflexiveObject:
			return true
		}
	}
	return false
}
