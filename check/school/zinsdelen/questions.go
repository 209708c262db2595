package zinsdelen

import (
	"cmp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// question returns the question that finds a piece, made of the pupil's own words.
func (c *clause) question(p *piece) string {
	switch p.role {
	case Persoonsvorm:
		if c.command {
			return "Welk werkwoord geeft de opdracht?"
		}
		return "Welk woord verandert als je de zin in een andere tijd zet?"
	case WerkwoordelijkDeel:
		return "Welke werkwoorden, of stukjes daarvan, horen nog bij ‘" + c.say(Persoonsvorm) + "’?"
	case Onderwerp:
		verb := c.say(Persoonsvorm)
		if c.is(p.head, "ik", "jij", "je", "u") {
			verb = c.finiteFor(lexicon.Third)
		}
		return ask("Wie of wat", verb, c.rest("zich", NaamwoordelijkDeel))
	case LijdendVoorwerp:
		return c.askWith("Wie of wat", BepalingVanGesteldheid)
	case MeewerkendVoorwerp:
		return c.askWith("Aan wie of voor wie", LijdendVoorwerp, NaamwoordelijkDeel)
	case Voorzetselvoorwerp:
		return c.askWith(letters.Capitalize(c.preposition(c.core(p.head)))+" wie of wat", LijdendVoorwerp, NaamwoordelijkDeel)
	case NaamwoordelijkDeel:
		return c.askWith("Wat of hoe")
	case BepalingVanGesteldheid:
		return "Wat zegt hoe het onderwerp of het lijdend voorwerp is of wordt?"
	}
	if word := c.questionWord(p); word != "" {
		return c.askWith(word, LijdendVoorwerp, NaamwoordelijkDeel, Voorzetselvoorwerp, BepalingVanGesteldheid)
	}
	return "Wat blijft er over als je de andere zinsdelen hebt gevonden?"
}

func ask(words ...string) string {
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ") + "?"
}

// askWith asks with the gezegde, the subject and the pieces that have the other roles.
func (c *clause) askWith(start string, others ...Role) string {
	verb, subject := c.say(Persoonsvorm), c.say(Onderwerp)
	if c.command {
		verb, subject = strings.Replace(verb, "wees", "ben", 1), "je"
	}
	if !c.command && (subject == "je" || subject == "jij") && c.tag(c.finite).Has(lexicon.WithT) {
		verb = c.finiteFor(lexicon.Second)
	}
	return ask(start, verb, subject, c.rest("", others...))
}

// finiteFor returns the finite verb as it is before a singular subject of some person.
// One that is misspelled stays as it is, or the question would mend it.
func (c *clause) finiteFor(person lexicon.Features) string {
	verb, tense := c.say(Persoonsvorm), c.tag(c.finite).Features()&(lexicon.Present|lexicon.Past)
	if forms := c.lex.Conjugate(c.lemmaAs(c.finite, lexicon.Finite|tense), person|lexicon.Singular|tense, true); len(forms) > 0 && verb == c.lower(c.finite) {
		return forms[0]
	}
	return verb
}

// rest returns what follows the subject in a question: the reflexive (as written, if none
// is given), the pieces with these roles, and the other verbs.
func (c *clause) rest(reflexive string, roles ...Role) string {
	var early, middle, late []string
	for _, p := range c.pieces {
		switch {
		case p.role == WerkwoordelijkDeel && c.class(p.head) == lexicon.Pronoun:
			early = append(early, cmp.Or(reflexive, c.quote(p)))
		case p.role == WerkwoordelijkDeel:
			late = append(late, c.quote(p))
		case slices.Contains(roles, p.role) && !p.provisional:
			middle = append(middle, c.standIn(p))
		}
	}
	return strings.Join(slices.Concat(early, middle, late), " ")
}

// say returns the pieces with these roles, in the order of the sentence.
func (c *clause) say(roles ...Role) string {
	var texts []string
	for _, p := range c.pieces {
		switch {
		case !slices.Contains(roles, p.role) || p.provisional:
		case p.role == Onderwerp:
			texts = append(texts, c.standIn(p))
		default:
			texts = append(texts, c.quote(p))
		}
	}
	return strings.Join(texts, " ")
}

// standIn returns a piece as it can stand in the middle of a question, where a question word or a clause cannot.
func (c *clause) standIn(p *piece) string {
	asks := slices.ContainsFunc(p.words, func(i int) bool {
		return c.hasRelation(i, fronted) || i < c.finite && c.tag(i).Has(lexicon.Interrogative)
	})
	if !asks && !c.isClause(p.head) {
		return c.quote(p)
	}
	word := "iets"
	switch {
	case p.role == Onderwerp && c.tag(c.finite).Has(lexicon.Plural):
		word = "ze"
	case p.role == Voorzetselvoorwerp:
		word = c.preposition(c.core(p.head)) + " iets"
	case c.class(p.head) == lexicon.Adjective || c.class(p.head) == lexicon.Adverb:
		word = "zo"
	case c.isLiving(p.head):
		word = "iemand"
	case c.isClause(p.head):
		word = "dat"
	}
	return word
}

// quote returns a piece as it was written, but without the capital that starts the sentence.
func (c *clause) quote(p *piece) string {
	var b strings.Builder
	for n, i := range p.words {
		if n > 0 && c.tokens[i-1].Text == "," {
			b.WriteByte(',')
		}
		if n > 0 {
			b.WriteByte(' ')
		}
		text := c.tokens[i].Text
		if (i == 0 || c.isMark(i-1)) && !c.tag(i).Any(lexicon.Proper|lexicon.Abbreviation) && letters.Capitalize(strings.ToLower(text)) == text {
			text = strings.ToLower(text)
		}
		b.WriteString(text)
	}
	return b.String()
}

// adjunctQuestions has the question that goes with the first word of a bijwoordelijke bepaling.
var adjunctQuestions = map[string]string{
	"omdat": "Waarom", "doordat": "Waardoor", "vanwege": "Waarom", "wegens": "Waarom", "daarom": "Waarom", "waarom": "Waarom", "hoe": "Hoe",
	"toen": "Wanneer", "als": "Wanneer", "nadat": "Wanneer", "voordat": "Wanneer", "terwijl": "Wanneer", "zodra": "Wanneer", "tijdens": "Wanneer",
	"na": "Wanneer", "sinds": "Sinds wanneer", "naar": "Waarheen", "met": "Met wie of wat", "zonder": "Zonder wie of wat", "lang": "Hoe lang",
	"onder": "Waar", "achter": "Waar", "naast": "Waar", "tussen": "Waar", "bij": "Waar", "langs": "Waar",
}

// questionWord returns "" for an adjunct that answers no plain question, such as "niet".
func (c *clause) questionWord(p *piece) string {
	head := c.core(p.head)
	object := c.Dependent(head, robustparse.Object)
	anyWord := func(ok func(i int) bool) bool { return !c.isClause(head) && slices.ContainsFunc(p.words, ok) }
	switch word := adjunctQuestions[c.lower(head)]; {
	case c.is(p.words[0], "hoe") && len(p.words) == 2:
		return "Hoe " + c.lower(p.words[1])
	case word != "" && (!c.is(head, "als") || c.isClause(head)):
		return word
	case c.is(head, "om") && c.isClause(head):
		return "Waarom"
	case c.is(head, "door") && len(c.verbs) > 1 && c.tag(c.main()).Has(lexicon.PastParticiple) && c.lemma(c.finite) != "hebben" && !intransitives.has(c.verb):
		return "Door wie of wat"
	case object < 0 && anyWord(func(i int) bool { return frequencies.has(c.lemma(i)) }):
		return "Hoe vaak"
	case object < 0 && anyWord(c.isTime) && anyWord(func(i int) bool { return c.is(i, "hele") || c.tag(i).Has(lexicon.Cardinal) }) && !c.is(head, "geleden"):
		return "Hoe lang"
	case c.isTime(head), c.is(head, "geleden"), c.is(head, "in", "op", "om", "over", "binnen", "rond") && (c.isTime(object) || c.isTime(object+1)):
		return "Wanneer"
	case placeAdverbs.has(c.lower(head)) && object < 0 && !c.is(head, "er"), c.isPlace(head), c.is(head, "in", "op", "aan") && (places.has(c.lemma(object)) || c.hasRelation(p.head, robustparse.PlaceComplement)):
		return "Waar"
	case c.is(head, "uit", "van", "vanuit") && c.hasRelation(p.head, robustparse.PlaceComplement):
		return "Waarvandaan"
	case c.class(head) == lexicon.Adjective && !slices.Contains([]string{"eindelijk", "gelukkig", "natuurlijk", "waarschijnlijk", "echt", "zeker", "gewoon"}, c.lower(head)):
		return "Hoe"
	}
	return ""
}
