package school

import (
	"fmt"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A Step is one question of the reasoning, answered for the pupil's sentence.
type Step struct {
	Question string `json:"question"`
	Answer   string `json:"answer"`
}

func step(question, format string, args ...any) Step {
	return Step{question, fmt.Sprintf(format, args...)}
}

const whichRule = "Wat is de regel?"

// Explain works the rule out on the pupil's sentence, and leaves the last step to
// the pupil. It states a rule only if that rule leads to the word that is meant.
func (t *Tutor) Explain(p Problem) []Step {
	var steps []Step
	switch p.Kind {
	case kindSentences:
		steps = p.explainStop()
	case kindPresent:
		steps = t.explainPresent(&p)
	case kindPast:
		steps = t.explainPast(&p)
	case kindParticiple:
		steps = p.explainParticiple()
	case kindSubjectVerb:
		steps = p.explainSubjectVerb()
	case kindGender:
		steps = p.explainGender()
	case kindAdjective:
		steps = p.explainAdjective()
	case kindSpelling, Rare:
		steps = p.explainSpelling()
	}
	if len(steps) > 0 {
		return steps
	}
	rule := lessons[p.Kind].Text[0]
	for _, r := range check.Rules() {
		// Where the kind is not the rule's own category, the lesson fits better.
		if r.ID == p.Rule && categoryKinds[r.Category] == p.Kind {
			rule = r.Explanation
		}
	}
	if cause := p.cause(); cause >= 0 && cause != p.word {
		steps = append(steps, step("Op welk woord moet je letten?", "Op ‘%s’.", p.tokens[cause].Text))
	}
	return append(steps, Step{whichRule, rule})
}

// noun returns the noun that the faulty word must agree with, or -1.
func (p *Problem) noun() int {
	for _, i := range []int{p.cause(), p.parse.Words[p.word].Head} {
		if i >= 0 && i != p.word && p.parse.Words[i].Tag.Class() == lexicon.Noun {
			return i
		}
	}
	return -1
}

// nounSteps names the noun and says what sort it is. It returns nil if the parse does not tell.
func (p *Problem) nounSteps(noun int) []Step {
	if noun < 0 {
		return nil
	}
	tag, text := p.parse.Words[noun].Tag, p.tokens[noun].Text
	var sort string
	switch {
	case tag.Has(lexicon.Plural):
		sort = "meervoud, en een meervoud is altijd een de-woord"
	case tag.Has(lexicon.Diminutive):
		sort = "een verkleinwoord, en dat is altijd een het-woord"
	case tag.Has(lexicon.Gender) || !tag.Any(lexicon.Gender):
		return nil
	case tag.Has(lexicon.Neuter):
		sort = "een het-woord"
	default:
		sort = "een de-woord"
	}
	return []Step{
		step(fmt.Sprintf("Bij welk zelfstandig naamwoord hoort ‘%s’?", p.Text), "Bij ‘%s’.", text),
		step("Wat voor woord is dat?", "‘%s’ is %s.", text, sort),
	}
}

// genderPairs are the words that go with a de-word and with a het-word.
var genderPairs = []string{"de", "het", "deze", "dit", "die", "dat", "onze", "ons", "elke", "elk", "iedere", "ieder", "welke", "welk"}

func (p *Problem) explainGender() []Step {
	steps := p.nounSteps(p.noun())
	if steps == nil || !slices.Contains(genderPairs, p.meant) {
		return steps
	}
	if p.word > p.noun() {
		return append(steps, step(whichRule, "Naar een de-woord wijs je terug met die, naar een het-woord met dat."))
	}
	return append(steps, step(whichRule, "Bij een de-woord horen de, deze, die, onze, elke, iedere en welke. Bij een het-woord horen het, dit, dat, ons, elk, ieder en welk."))
}

func (p *Problem) explainAdjective() []Step {
	noun := p.noun()
	if p.Category != check.Agreement {
		return []Step{
			step("Is dit de persoonsvorm?", "Nee: ‘%s’ zegt hier iets over een zelfstandig naamwoord.", p.Text),
			step(whichRule, "%s", lessons[kindAdjective].Text[1]),
		}
	}
	steps := p.nounSteps(noun)
	if steps == nil {
		return nil
	}
	if det := p.parse.Dependent(noun, robustparse.Determiner); det >= 0 {
		steps = append(steps, step("Wat staat ervoor?", "‘%s’.", p.tokens[det].Text))
	}
	return append(steps, step(whichRule, "Een bijvoeglijk naamwoord krijgt een e, behalve bij een het-woord met een, geen, elk of niets ervoor."))
}

// explainSpelling says where in the word the error lies, and what sort of error it is.
func (p *Problem) explainSpelling() []Step {
	if p.meant == "" {
		return []Step{step("Wat kun je doen?", "Ik weet niet welk woord je bedoelt. Zeg het langzaam en schrijf op wat je hoort, of zoek het op.")}
	}
	written, meant := []rune(p.written()), []rune(p.meant)
	same := 0
	for same < min(len(written), len(meant)) && written[same] == meant[same] {
		same++
	}
	where := step("Waar moet je kijken?", "Aan het begin van het woord.")
	if same > 1 {
		where.Answer = fmt.Sprintf("Het begin is goed: ‘%s’. Kijk naar wat daarna komt.", string(written[:same]))
	}
	if p.Kind == Rare {
		where = step("Is het fout?", "Misschien. ‘%s’ bestaat wel, maar je ziet het bijna nooit. Bedoel je een woord dat erop lijkt?", p.Text)
	}
	return []Step{where, {"Wat is er anders?", spellingAdvice(p.written(), p.meant)}}
}

// spellingRules are the difficulties that school teaches by name. One applies if
// the two words are the same once its spellings, given in pairs, are made alike.
var spellingRules = []struct {
	alike  []string
	advice string
}{
	{[]string{"ij", "ei"}, "De korte ei en de lange ij klinken hetzelfde. Welke van de twee het is, moet je onthouden."},
	{[]string{"ouw", "au", "auw", "au", "ou", "au"}, "Au, auw, ou en ouw klinken hetzelfde. Welke het is, moet je onthouden."},
	{[]string{"ch", "g"}, "De g en de ch klinken hetzelfde. Na een korte klank schrijf je meestal cht, zoals in lucht."},
	{[]string{"dt", "t", "d", "t"}, "Een d klinkt aan het eind als een t. Maak het woord langer, dan hoor je het: honden, katten."},
	{[]string{"b", "p"}, "Een b klinkt aan het eind als een p. Maak het woord langer, dan hoor je het: webben, kippen."},
	{[]string{"z", "s", "v", "f"}, "Luister goed: is het een s of een z, een f of een v? Aan het eind van een woord schrijf je geen z of v."},
	{[]string{"c", "k"}, "De k-klank schrijf je soms met een c, vooral in woorden uit een andere taal."},
	{[]string{"c", "s"}, "De s-klank schrijf je soms met een c, vooral in woorden uit een andere taal."},
	{[]string{"lijk", "luk", "lik", "luk"}, "Je hoort aan het eind ‘luk’, maar je schrijft het zoals in vrolijk."},
	{[]string{"ë", "e", "ï", "i", "ö", "o", "ü", "u", "é", "e", "è", "e", "ê", "e"}, "De letters zijn goed. Kijk naar de puntjes of het streepje op een klinker."},
	{[]string{"'", ""}, "De letters zijn goed. Kijk naar de apostrof: die schrijf je als je het woord anders verkeerd leest, zoals in oma’s."},
}

func spellingAdvice(written, meant string) string {
	for _, rule := range spellingRules {
		if alike := strings.NewReplacer(rule.alike...); alike.Replace(written) == alike.Replace(meant) {
			return rule.advice
		}
	}
	a, b := []rune(written), []rune(meant)
	switch {
	case slices.Equal(slices.Compact([]rune(written)), slices.Compact([]rune(meant))):
		return "Het gaat om één of twee dezelfde letters. Hak het woord in stukjes en luister: is de klank kort, zoals in bak-ker, of lang, zoals in bo-men?"
	case slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b))):
		return "Alle letters zijn er, maar ze staan niet in de goede volgorde."
	case len(a) < len(b):
		return "Er ontbreekt iets. Zeg het woord langzaam: welke klank staat er nog niet?"
	case len(a) > len(b):
		return "Er staat iets te veel. Lees precies wat er staat."
	}
	return "Het woord is lang genoeg, maar niet elke letter klopt. Lees precies wat er staat."
}
