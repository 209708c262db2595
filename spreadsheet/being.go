package spreadsheet

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

type sex uint8

const (
	unknownSex sex = iota
	male
	female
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

// counterparts pairs the words for a man and a woman, for a change of sex by feature.
var counterparts = strings.Fields(`man vrouw  jongen meisje  heer mevrouw  meneer mevrouw  heer dame  vader moeder  zoon dochter
	broer zus  broer zuster  oom tante  opa oma  neef nicht  papa mama  vriend vriendin  koning koningin  prins prinses
	leraar lerares  meester juf  buurman buurvrouw  echtgenoot echtgenote  schrijver schrijfster  acteur actrice
	zanger zangeres  student studente  medewerker medewerkster  directeur directrice  eigenaar eigenares  boer boerin
	verpleger verpleegster  kapper kapster  verkoper verkoopster  kleinzoon kleindochter  grootvader grootmoeder
	bruidegom bruid  held heldin  docent docente  voorzitter voorzitster  speler speelster  winnaar winnares`)

// counterpart returns the word for someone of sex s that goes with lemma, or "".
func counterpart(lemma string, s sex) string {
	for i := 0; i < len(counterparts); i += 2 {
		if man, woman := counterparts[i], counterparts[i+1]; s == female && lemma == man {
			return woman
		} else if s == male && lemma == woman {
			return man
		}
	}
	return ""
}

func beingOf(lex *lexicon.Lexicon, n noun) being {
	lemma := n.lemma
	if n.name {
		lemma = n.form
	}
	if feminineGroups[lemma] {
		return being{human: true, sex: female, group: true}
	}
	switch lex.Sex(lemma) {
	case 0:
		return being{human: otherGroups[lemma], group: otherGroups[lemma], animal: animals[lemma]}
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
		return n.sex == female || (n.human || n.animal) && n.sex == unknownSex && !n.group
	}
	return (n.sex != female || n.group) && (n.human && !n.group || n.animal || !n.neuter || p.role == asPossessive)
}

// pronounFor returns the pronoun that takes the place of w when its noun changes from was to now.
func (r *revision) pronounFor(w *word, was, now noun) pronoun {
	p := w.pronoun
	switch {
	case now.plural:
		p.person = zijPlural
		p.reduced = p.reduced || !now.human
	case now.sex == female, now.sex == unknownSex && (now.human && !now.group || now.animal && was.animal) && p.person == zij && !was.group:
		p.person = zij
	case now.neuter && now.sex == unknownSex && (!now.human || now.group || p.person == het || p.person == zijPlural):
		p.person = het
	default:
		p.person = hij
	}
	return p
}
