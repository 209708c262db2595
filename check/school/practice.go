package school

import (
	"fmt"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/check/school/zinsdelen"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// A Task is an exercise on a sentence that the pupil wrote.
type Task struct {
	Kind        string   `json:"kind"` // one of [TaskKinds]
	Task        string   `json:"task"`
	Sentence    string   `json:"sentence"`
	Answers     []string `json:"answers"` // each is right
	Explanation string   `json:"explanation"`
	// To point out a part, the pupil picks some of Words: those with the indexes in Picks.
	Words []string `json:"words,omitempty"`
	Picks []int    `json:"picks,omitempty"`
}

// TaskKinds lists the kinds of task: fill in the verb, make it plural, put it in the past, point out a part.
func TaskKinds() []string { return []string{"verb", "plural", "past", "parts"} }

// longestTask is the number of tokens that a pupil may be asked to type again.
const longestTask = 16

// A model is a faultless sentence of one main clause, on whose parts the parser and school grammar agree.
type model struct {
	*parsed.Sentence
	tutor           *Tutor
	parse           zinsdelen.Parse
	parts           []zinsdelen.Part
	level           int
	finite, subject int // tokens; subject is -1 in a command
}

// Tasks returns the exercises that a sentence gives at a level (0 is the highest), in the order of [TaskKinds].
// A sentence with an error gives none, and each is left out unless its answer is sure.
func (t *Tutor) Tasks(parse zinsdelen.Parse, sentence string, level int) (tasks []Task) {
	sentence = strings.Join(strings.Fields(sentence), " ")
	if n := len(robustparse.Tokenize(sentence)); n > longestTask || !strings.ContainsAny(sentence[max(0, len(sentence)-1):], ".?!") || len(t.Problems(sentence)) > 0 {
		return nil
	}
	s, best := zinsdelen.Analyse(t.lex, parse, sentence, level), t.check(sentence).Parse
	if !s.Sure || len(best.Analyses) == 0 || len(best.Analyses[0].Errors) > 0 || s.Parts[len(s.Parts)-1].Clause > 0 {
		return nil
	}
	m := model{Sentence: parsed.New(t.lex, sentence, best), tutor: t, parse: parse, parts: s.Parts, level: level}
	m.finite = m.Find(func(i int) bool { return m.isIn(i, zinsdelen.Persoonsvorm) })
	if m.subject = m.Subject(m.finite); m.IsFinite(m.finite) && m.isIn(m.subject, zinsdelen.Onderwerp) {
		tasks = slices.Concat(m.fillInVerb(), m.makePlural(), m.makePast())
	}
	return append(tasks, m.pointOut()...)
}

func (m *model) isIn(i int, role zinsdelen.Role) bool {
	return m.Has(i) && slices.ContainsFunc(m.parts, func(p zinsdelen.Part) bool {
		return p.Role == role && p.From <= m.Tokens[i].From && m.Tokens[i].To <= p.To
	})
}

func (m *model) hasLearnt(id KindID) bool {
	kind, _ := KindOf(id)
	return m.level == 0 || kind.Level <= m.level
}

// eitherNumber holds the subjects that do not tell whether the verb is singular or plural.
var eitherNumber = wordset.Of(`zij ze die wie wat welke dit dat of aantal paar groep heleboel hoop boel helft deel stel`)

// verb returns the dictionary reading of the finite verb, if only one verb has that form.
func (m *model) verb() (reading lexicon.Reading, ok bool) {
	for _, r := range m.Lex.AppendReadings(nil, m.Lower(m.finite)) {
		if r.Tag != m.Tag(m.finite) {
			continue
		}
		if ok && r.Lemma != reading.Lemma {
			return reading, false
		}
		reading, ok = r, true
	}
	return reading, ok
}

// forms returns the spellings that the subject asks of a verb. They come from the rules, not from what was written.
func (m *model) forms(lemma string, tense lexicon.Features) []string {
	forms := m.inUse(m.Lex.Conjugate(lemma, m.Agreement(m.subject)|tense, m.subject == m.finite+1))
	for i, form := range forms {
		forms[i] = m.Cased(m.finite, m.finite, form)
	}
	return forms
}

// isRareBeside reports whether a form is hardly used, beside another: "zonnen" beside "zon", "wies" beside "waste".
func (m *model) isRareBeside(form, other string) bool {
	return 20*m.Lex.Frequency(form) < m.Lex.Frequency(other)
}

// inUse returns the preferred spelling of a form, and those others that are in use.
func (m *model) inUse(forms []string) []string {
	return slices.DeleteFunc(slices.Clone(forms), func(form string) bool { return m.isRareBeside(form, forms[0]) })
}

// with returns the sentence with another text in the place of token i.
func (m *model) with(i int, text string) string {
	return m.Text[:m.Tokens[i].From] + text + m.Text[m.Tokens[i].To:]
}

func (m *model) fillInVerb() []Task {
	reading, ok := m.verb()
	kind, tense := kindPresent, "tegenwoordige"
	if reading.Tag.Has(lexicon.Past) {
		kind, tense = kindPast, "verleden"
	}
	if !ok || !m.hasLearnt(kind) || eitherNumber[m.Lower(m.subject)] {
		return nil
	}
	forms := m.forms(reading.Lemma, reading.Tag.Features()&lexicon.Past)
	if !slices.Contains(forms, m.Tokens[m.finite].Text) {
		return nil
	}
	p := Problem{Kind: kind, sentence: m.Text, tokens: m.Tokens, parse: m.Analysis, word: m.finite, meant: m.Lower(m.finite), reading: reading}
	steps := m.tutor.Explain(p)
	return []Task{{
		Kind: "verb", Task: fmt.Sprintf("Vul de %s tijd van ‘%s’ in.", tense, reading.Lemma), Sentence: m.with(m.finite, "…"), Answers: forms,
		Explanation: fmt.Sprintf("Het onderwerp is ‘%s’. %s", p.phrase(m.subject), steps[len(steps)-1].Answer),
	}}
}

// rewrite returns what the spreadsheet makes of the sentence, if it touches only what may change and the result checks clean.
func (m *model) rewrite(change spreadsheet.Change, mayChange func(token int) bool) (string, bool) {
	edits, err := spreadsheet.New(m.Lex, spreadsheet.Parse(m.parse), spreadsheet.Document{Text: m.Text}).Change(change)
	if err != nil || len(edits) == 0 {
		return "", false
	}
	for _, e := range edits {
		if !mayChange(m.Find(func(i int) bool { return m.Tokens[i].To > e.From })) {
			return "", false
		}
	}
	after := spreadsheet.Apply(m.Text, edits)
	return after, len(m.tutor.check(after).Findings) == 0
}

// makePlural takes only a subject such as "de hond", in a sentence where nothing else might go with it:
// not "zijn bal", nor "is een poedel".
func (m *model) makePlural() []Task {
	noun := m.Word(m.subject)
	plurals := m.inUse(m.Lex.Inflect(noun.Lemma, lexicon.MustTag("N(soort,mv,basis)")))
	mayFollow := m.Find(func(i int) bool {
		owned := m.Class(i) == lexicon.Pronoun && m.Tag(i).Has(lexicon.Third) && m.Tag(i).Any(lexicon.Possessive|lexicon.Personal|lexicon.Reflexive)
		return owned && !m.isIn(i, zinsdelen.Onderwerp) || m.IsFinite(i) && i != m.finite || m.HasRole(i, robustparse.Predicate) && m.Class(i) != lexicon.Adjective
	})
	if noun.Tag.Class() != lexicon.Noun || noun.Tag.Any(lexicon.Plural|lexicon.Proper) || eitherNumber[m.Lower(m.subject)] || mayFollow >= 0 ||
		!m.Is(m.Child(m.subject, robustparse.Determiner), "de", "het", "die", "dat", "deze", "dit", "mijn", "ons", "onze") ||
		len(plurals) == 0 || m.isRareBeside(plurals[0], noun.Lemma) {
		return nil
	}
	after, ok := m.rewrite(spreadsheet.Change{At: m.Tokens[m.subject].From, Feature: spreadsheet.Plural},
		func(i int) bool { return i == m.finite || m.isIn(i, zinsdelen.Onderwerp) })
	if !ok {
		return nil
	}
	answers := []string{after}
	for _, other := range plurals[1:] {
		answers = append(answers, strings.Replace(after, plurals[0], other, 1))
	}
	return []Task{{
		Kind: "plural", Task: fmt.Sprintf("Zet ‘%s’ in het meervoud. Schrijf de hele zin op.", m.Tokens[m.subject].Text), Sentence: m.Text, Answers: slices.Compact(answers),
		Explanation: "Wordt het onderwerp meervoud, dan wordt de persoonsvorm dat ook.",
	}}
}

// notPast holds the words that a sentence cannot keep in the past tense.
var notPast = wordset.Of(`morgen overmorgen straks nu binnenkort volgend volgende later vanavond zo dan`)

func (m *model) makePast() []Task {
	reading, ok := m.verb()
	if !ok || !m.hasLearnt(kindPast) || !reading.Tag.Has(lexicon.Present) ||
		m.Find(func(i int) bool {
			return notPast[m.Lower(i)] || i != m.finite && (m.IsFinite(i) || m.IsVerb(i) && m.Tag(i).Has(lexicon.PastParticiple))
		}) >= 0 {
		return nil
	}
	after, ok := m.rewrite(spreadsheet.Change{Convert: "verleden"}, func(i int) bool { return i == m.finite })
	var answers []string
	for _, form := range m.forms(reading.Lemma, lexicon.Past) {
		answers = append(answers, m.with(m.finite, form))
	}
	if !ok || !slices.Contains(answers, after) {
		return nil
	}
	return []Task{{
		Kind: "past", Task: "Zet de zin in de verleden tijd. Schrijf de hele zin op.", Sentence: m.Text, Answers: answers,
		Explanation: fmt.Sprintf("Alleen de persoonsvorm verandert: ‘%s’.", m.Tokens[m.finite].Text),
	}}
}

// askable has the roles that a pupil is asked to point out, with their articles.
var askable = map[zinsdelen.Role]string{
	zinsdelen.Persoonsvorm: "de", zinsdelen.Onderwerp: "het", zinsdelen.LijdendVoorwerp: "het",
	zinsdelen.MeewerkendVoorwerp: "het", zinsdelen.Voorzetselvoorwerp: "het", zinsdelen.NaamwoordelijkDeel: "het",
}

// pointOut asks for each role that exactly one part has.
func (m *model) pointOut() (tasks []Task) {
	if m.Find(func(i int) bool { return i != m.finite && m.IsFinite(i) }) >= 0 {
		return nil // a subordinate clause has these roles too
	}
	for _, part := range m.parts {
		if askable[part.Role] == "" || slices.ContainsFunc(m.parts, func(other zinsdelen.Part) bool { return other.Role == part.Role && other.From != part.From }) {
			continue
		}
		task := Task{
			Kind: "parts", Task: fmt.Sprintf("Wijs %s %s aan.", askable[part.Role], part.Role), Sentence: m.Text, Answers: []string{part.Text},
			Explanation: part.Question,
		}
		for i, token := range m.Tokens {
			if token.Kind == robustparse.KindPunctuation {
				continue
			}
			if m.isIn(i, part.Role) {
				task.Picks = append(task.Picks, len(task.Words))
			}
			task.Words = append(task.Words, token.Text)
		}
		tasks = append(tasks, task)
	}
	return tasks
}
