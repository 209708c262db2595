package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

// A being is what decides which pronoun stands for a noun. That goes by sex
// before gender: het meisje … haar.
type being struct {
	human  bool
	sex    sex
	group  bool // a body of people, which counts as human
	animal bool
}

// feminineGroups are referred to with zij and haar.
var feminineGroups = wordset.Of(`gemeente regering overheid commissie vereniging stichting organisatie partij politie school
	bank directie redactie familie firma onderneming instelling universiteit provincie maatschappij jury oppositie
	fractie kerk unie rechtbank afdeling corporatie coöperatie`)

// Otherwise than things, animals and the other groups act and own: de hond ligt in zijn mand,
// but "het boek ligt op zijn bureau" is about someone else's desk.
var (
	otherGroups = wordset.Of("bedrijf bestuur kabinet team elftal gezin volk land ministerie parlement leger orkest koor personeel publiek raad club ploeg groep klas")
	animals     = wordset.Of(`dier hond kat poes kater pup puppy paard pony koe kalf stier schaap lam geit varken big kip haan kuiken eend gans
		zwaan vogel mus merel duif uil papegaai konijn haas muis rat hamster cavia egel eekhoorn vos wolf beer leeuw tijger olifant
		aap ezel hert vis haai walvis kikker slang schildpad spin bij mier vlinder`)
)

// personEndings make a word for a person, also where the lexicon does not say so.
var personEndings = strings.Fields("sist nist list rist tist itant icant iair tair iër iaan genoot noom peut 'er")

func beingOf(lex *lexicon.Lexicon, n noun) being {
	lemma := n.lemma
	if n.name {
		lemma = n.form
	}
	if feminineGroups[lemma] {
		return being{human: true, sex: female, group: true}
	}
	if s := titles[lemma]; s != unknownSex {
		return being{human: true, sex: s}
	}
	known := lex.Sex(lemma)
	if n.name && known != lexicon.Masculine && known != lexicon.Feminine && sexOfName(lex, lemma) != unknownSex {
		return being{human: true, sex: sexOfName(lex, lemma)}
	}
	switch known {
	case 0:
		return being{human: otherGroups[lemma] || !n.name && len(lemma) > 5 && hasEnding(lemma, personEndings...), group: otherGroups[lemma], animal: animals[lemma]}
	case lexicon.Masculine:
		return being{human: true, sex: male}
	case lexicon.Feminine:
		return being{human: true, sex: female}
	}
	return being{human: true}
}

// accepts reports whether a pronoun of person p can stand for the noun.
func (n noun) accepts(p pronoun) bool {
	switch {
	case !p.person.third() || p.person.plural() != n.plural:
		return false
	case n.plural:
		return n.human || n.animal || p.reduced || p.role == asPossessive // things are "ze", never "zij" or "hen"
	case p.person == het:
		return n.neuter && n.sex == unknownSex
	case p.person == zij:
		return n.sex == female || (n.human || n.animal) && n.sex == unknownSex && !n.group || n.isFeminineWord()
	}
	return (n.sex != female || n.group) && (n.human && !n.group || n.animal || !n.neuter || p.role == asPossessive)
}

// strain tells how much less likely p is to stand for the noun than for a person: de directie betreurt zijn vertrek.
func (n noun) strain(p pronoun) float64 {
	switch thing := !n.human && !n.animal && !n.plural; {
	case n.group && n.sex == female && p.person == hij:
		return 10
	case n.group && p.person == hij, thing && p.person == zij:
		return 5
	}
	return 0
}

// isFeminineWord reports whether formal Dutch may call a thing zij: de regeling … zij geldt.
func (n noun) isFeminineWord() bool {
	return !n.human && !n.neuter && hasEnding(n.lemma, "ing", "heid", "tie", "teit")
}

func hasEnding(word string, endings ...string) bool {
	return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(word, ending) })
}

// pronounFor returns the pronoun that takes the place of w when its noun changes from was to now.
func (r *revision) pronounFor(w *word, was, now noun) pronoun {
	p := w.pronoun
	switch {
	case now.speaker != 0:
		p.person = now.speaker
	case now.plural:
		p.reduced = p.reduced || !now.human || p.person == het
		p.person = zijPlural
	case now.sex == female, now.sex == unknownSex && (now.human && !now.group || now.animal && was.animal || now.isFeminineWord()) && p.person == zij && !was.group:
		p.person = zij
	case now.neuter && now.sex == unknownSex && (!now.human || now.group || p.person == het || p.person == zijPlural):
		p.person = het
	default:
		p.person = hij
	}
	return p
}
