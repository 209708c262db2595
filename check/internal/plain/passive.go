package plain

import (
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A passive is a participle with worden, or with zijn and an agent.
type passive struct {
	*parsed.Sentence
	verb, auxiliary int
	door            int // the preposition of the agent; -1 if it is not named
}

func passiveAt(s *parsed.Sentence, i int) (passive, bool) {
	if !s.Tag(i).Has(lexicon.PastParticiple | lexicon.Free) {
		return passive{}, false
	}
	p := passive{s, i, s.Auxiliary(i), -1}
	p.door = s.Find(func(j int) bool {
		return s.Is(j, "door") && (s.Head(j) == i || s.Head(j) == p.auxiliary) && canAct(s, s.Child(j, robustparse.Object))
	})
	return p, s.IsPassive(i) || s.Lemma(p.auxiliary) == "zijn" && p.door >= 0 && !takesZijn()["altijd zijn"][s.Lemma(i)] && !s.Is(i, "geraakt", "getreden")
}

// HasPassive reports whether a sentence has a clause in the passive.
func HasPassive(s *parsed.Sentence) bool {
	return s.Find(func(i int) bool { _, ok := passiveAt(s, i); return ok }) >= 0
}

// canAct tells an agent (door de gemeente) from a cause or a way (door de regen).
func canAct(s *parsed.Sentence, i int) bool {
	if s.Class(i) == lexicon.Conjunction {
		i = s.Child(i, robustparse.Conjunct)
	}
	lemma := s.Lemma(i)
	if parts := s.Lex.Split(lemma); parts != nil && !actions()["handelt"][lemma] {
		lemma = parts[len(parts)-1]
	}
	isThing := s.Lex.Flags(s.Form(i))&lexicon.Place != 0 || strings.Contains(s.Form(i), "-") || s.Lex.Known(s.Lower(i)) && s.Child(i, robustparse.Determiner) >= 0 // de Wet
	isName := s.IsCapitalised(i) && (!isThing || letters.AllUpper(s.Form(i)))
	return asSubject[s.Lower(i)] != "" || isName || actions()["handelt"][strings.ToLower(lemma)] || s.IsWord(i) && s.Lex.IsPerson(strings.ToLower(s.Lemma(i)))
}

var (
	asSubject = map[string]string{"mij": "ik", "me": "ik", "jou": "jij", "u": "u", "hem": "hij", "haar": "zij", "ons": "wij", "jullie": "jullie", "hen": "zij", "iedereen": "iedereen", "niemand": "niemand"}
	asObject  = map[string]string{"ik": "mij", "jij": "jou", "hij": "hem", "wij": "ons", "we": "ons"}
)

// Passives returns the passives that name their agent, and those that hide one whom the reader needs to know.
func Passives(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i := range s.Tokens {
		p, ok := passiveAt(s, i)
		if !ok {
			continue
		}
		hit := parsed.Hit{First: i, Last: i, Confidence: 0.68}
		switch {
		case p.door >= 0:
			agent := s.Child(p.door, robustparse.Object)
			name := asSubject[s.Lower(agent)]
			if first, last, whole := s.Extent(agent); name == "" && whole && last-first < 5 {
				name = s.Plain(first, last)
			} else if name == "" {
				name = s.Form(agent)
			}
			hit.Message = "Dit is de lijdende vorm. De zin is directer met " + parsed.Quote(name) + " als onderwerp."
			if repair, ok := p.active(); ok {
				hit.Repairs = []parsed.Repair{repair}
			}
		case s.IsMain(s.Top(i)) && actions()["vraagt om wie het doet"][s.Lemma(i)] && s.InClause(i, func(j int) bool { return s.Is(j, "door") }) < 0:
			hit.Message = "Dit is de lijdende vorm, en de lezer ziet niet wie het doet. Noem die als onderwerp."
		default:
			continue
		}
		hits = append(hits, hit)
	}
	return hits
}

// A phrase is a run of tokens around a head.
type phrase struct{ head, first, last int }

// simplePhrase returns the phrase of a word, if it can move as a whole: it has no clause or mark in it.
func simplePhrase(s *parsed.Sentence, head int) (phrase, bool) {
	if head < 0 {
		return phrase{}, false
	}
	first, last, whole := s.Extent(head)
	awkward := s.Find(func(i int) bool {
		return i >= first && i <= last && (s.IsMark(i) || s.IsVerb(i) || s.Is(i, "geen", "niets", "niemand", "zich"))
	})
	return phrase{head, first, last}, whole && awkward < 0 && !s.Is(last+1, "(", ",", "/", "’", "'", `"`, "”") && !s.Is(first-1, "‘", "'", `"`, "“", ")")
}

// active returns the sentence with the agent as its subject. It fails if the clause is not simple enough to be sure of.
func (p passive) active() (parsed.Repair, bool) {
	finite := p.Top(p.verb)
	subjectAt := p.Doer(p.verb)
	agent, agentOK := simplePhrase(p.Sentence, p.Child(p.door, robustparse.Object))
	subject, subjectOK := simplePhrase(p.Sentence, p.Child(finite, robustparse.Subject))
	isRelative := subjectAt >= 0 && subjectAt == p.Head(finite) && p.Is(subjectAt, "die", "dat")
	shared := p.HasRole(finite, robustparse.Conjunct) || p.Head(p.verb) != p.auxiliary || p.auxiliary != finite && p.Head(p.auxiliary) != finite
	if !agentOK || !subjectOK && !isRelative || shared || !p.IsFinite(finite) || agent.first != p.door+1 || p.Is(p.door-1, "of", "en", "alleen", "uitsluitend", "slechts", "ook", "mede") || p.IsNumber(p.Start) || p.Is(subject.head, "zij", "ze") && !isRelative ||
		p.InClause(p.verb, func(i int) bool { return p.Is(i, "er") || p.Head(i) == p.verb && p.HasRole(i, robustparse.Object) }) >= 0 {
		return parsed.Repair{}, false
	}
	doer := p.Plain(agent.first, agent.last)
	if pronoun := asSubject[p.Lower(agent.head)]; pronoun != "" && agent.first == agent.last {
		doer = pronoun
	}
	d := p.Draft()
	d.Set(p.door, agent.last, "")
	inverted := p.IsMain(finite)
	if isRelative {
		d.After(subjectAt, doer)
		inverted = false
	} else {
		inverted = p.swap(d, finite, subject, doer) && inverted
	}
	ok := p.setVerbs(d, finite, p.Agreement(agent.head)|p.Tag(finite).Features()&lexicon.Past, inverted)
	return d.Repair("Maak de zin actief"), ok
}

// swap puts the agent where the subject was, and the subject where an object belongs. It
// reports whether the agent comes after the finite verb.
func (p passive) swap(d *parsed.Draft, finite int, subject phrase, doer string) (inverted bool) {
	object := p.Plain(subject.first, subject.last)
	if pronoun := asObject[p.Lower(subject.head)]; pronoun != "" && subject.first == subject.last {
		object = pronoun
	}
	switch {
	case p.IsMain(finite) && p.door < finite: // Door de raad wordt het plan besproken.
		d.Set(p.door, p.door, doer)
		d.Set(subject.first, subject.last, object)
	case p.IsMain(finite) && subject.last < finite:
		d.Set(subject.first, subject.last, doer)
		d.After(finite, object)
	default:
		d.Set(subject.first, subject.last, doer+" "+object)
		return true
	}
	return false
}

// setVerbs makes the verbs active, and the finite one agree with its new subject.
func (p passive) setVerbs(d *parsed.Draft, finite int, f lexicon.Features, inverted bool) bool {
	lemma := p.Lemma(p.verb)
	particle, proper := p.Lex.Separable(lemma)
	conjugate := func(lemma string) bool {
		form := parsed.First(p.Lex.Conjugate(lemma, f, inverted))
		d.Set(finite, finite, form)
		return form != "" && p.Lex.Known(lemma)
	}
	switch {
	case p.Lemma(p.auxiliary) == "zijn":
		return p.auxiliary == finite && conjugate("hebben")
	case p.auxiliary != finite: // kan worden verlengd
		d.Set(min(p.verb, p.auxiliary), max(p.verb, p.auxiliary), lemma)
		return (p.verb-p.auxiliary == 1 || p.auxiliary-p.verb == 1) && p.Lex.Known(lemma) && conjugate(p.Lemma(finite)) && p.Lemma(finite) != "willen"
	case !strings.HasPrefix(p.Lower(p.verb), particle):
		return false
	case p.IsMain(finite):
		d.Set(p.verb, p.verb, particle)
		return conjugate(proper)
	}
	d.Set(p.verb, p.verb, "")
	return conjugate(lemma)
}
