package school

import (
	"cmp"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/lexicon"
)

// A KindID names a kind of error. Teachers' links and error corpora hold these names.
type KindID string

// The kinds of error.
const (
	kindSentences   KindID = "sentences"
	kindSpelling    KindID = "spelling"
	kindJoining     KindID = "joining"
	Rare            KindID = "rare"
	kindCapitals    KindID = "capitals"
	kindPunctuation KindID = "punctuation"
	kindPresent     KindID = "present"
	kindPast        KindID = "past"
	kindParticiple  KindID = "participle"
	kindInfinitive  KindID = "infinitive"
	kindSubjectVerb KindID = "subject-verb"
	kindGender      KindID = "gender"
	kindAdjective   KindID = "adjective"
	kindConfusion   KindID = "confusion"
	kindNumber      KindID = "number"
	kindComplete    KindID = "complete"
	kindOrder       KindID = "order"
	kindStyle       KindID = "style"
)

// A Kind is a kind of error as school teaches it.
type Kind struct {
	ID     KindID `json:"id"`
	Title  string `json:"title"`
	Level  int    `json:"level"` // the first level at which it has been taught
	Hint   string `json:"hint"`  // the second step of help
	Lesson Lesson `json:"lesson"`
}

// A Level is a stage of school. It reports its own kinds and those of the levels below.
type Level struct {
	Level int    `json:"level"`
	Title string `json:"title"`
}

// Levels returns the levels, lowest first.
func Levels() []Level {
	return []Level{{1, "Groep 4 en 5"}, {2, "Groep 6"}, {3, "Groep 7 en 8"}, {4, "Middelbare school"}}
}

// Kinds returns the kinds in the order in which a text is mended: full stops, words, marks, verbs, the sentence.
func Kinds() []Kind {
	kinds := []Kind{
		{ID: kindSentences, Level: 1, Title: "Zinnen maken", Hint: "Hier is een zin af. Lees het hardop: hoor je dat je even stopt?"},
		{ID: kindSpelling, Level: 1, Title: "Woorden spellen", Hint: "Dit woord ken ik niet zo. Kijk goed naar de letters."},
		{ID: kindJoining, Level: 2, Title: "Aan elkaar of los", Hint: "Is dit één woord, of zijn het er meer?"},
		{ID: Rare, Level: 1, Title: "Zeldzame woorden", Hint: "Dit woord bestaat, maar je ziet het niet vaak. Het lijkt op een gewoon woord. Welk van de twee bedoel je?"},
		{ID: kindCapitals, Level: 1, Title: "Hoofdletters", Hint: "Moet hier een hoofdletter of een kleine letter staan?"},
		{ID: kindPunctuation, Level: 2, Title: "Leestekens", Hint: "Kijk naar het leesteken en de spaties eromheen."},
		{ID: kindPresent, Level: 2, Title: "Tegenwoordige tijd", Hint: "Dit is een werkwoord in de tegenwoordige tijd. Kijk naar het eind van het woord."},
		{ID: kindPast, Level: 3, Title: "Verleden tijd", Hint: "Dit is een werkwoord in de verleden tijd. Kijk naar het eind van het woord."},
		{ID: kindParticiple, Level: 3, Title: "Voltooid deelwoord", Hint: "Hier hoort een voltooid deelwoord te staan. Kijk naar het eind van het woord."},
		{ID: kindInfinitive, Level: 3, Title: "Het hele werkwoord", Hint: "Dit is een werkwoord, maar niet de persoonsvorm. Welke vorm hoort hier?"},
		{ID: kindSubjectVerb, Level: 2, Title: "Onderwerp en persoonsvorm", Hint: "Dit werkwoord past niet bij het onderwerp van de zin."},
		{ID: kindGender, Level: 2, Title: "De of het, die of dat", Hint: "Dit woord past niet bij het zelfstandig naamwoord waar het bij hoort."},
		{ID: kindAdjective, Level: 3, Title: "Bijvoeglijk naamwoord", Hint: "Dit woord zegt iets over een zelfstandig naamwoord. Kijk naar het eind van het woord."},
		{ID: kindConfusion, Level: 3, Title: "Verwisselde woorden", Hint: "Dit is goed gespeld, maar het past niet op deze plek. Lees de zin eens hardop."},
		{ID: kindNumber, Level: 2, Title: "Enkelvoud of meervoud", Hint: "Gaat het hier om één, of om meer dan één? Kijk naar het woord ervoor."},
		{ID: kindComplete, Level: 2, Title: "Een woord te weinig of te veel", Hint: "Lees de zin hardop en wijs elk woord aan. Mis je hier een woord, of blijft er een over?"},
		{ID: kindOrder, Level: 3, Title: "Woordvolgorde", Hint: "De woorden zijn goed, maar het werkwoord staat niet op zijn plaats."},
		{ID: kindStyle, Level: 4, Title: "Stijl", Hint: "Dit is niet fout, maar het kan mooier of duidelijker."},
	}
	for i := range kinds {
		kinds[i].Lesson = lessons[kinds[i].ID]
	}
	return kinds
}

// KindOf returns the kind with an id.
func KindOf(id KindID) (Kind, bool) {
	for _, kind := range Kinds() {
		if kind.ID == id {
			return kind, true
		}
	}
	return Kind{}, false
}

var categoryKinds = map[check.Category]KindID{
	check.Capitals:    kindCapitals,
	check.Punctuation: kindPunctuation,
	check.Confusion:   kindConfusion,
	check.Style:       kindStyle,
}

// ruleKinds holds the rules whose kind the word that was meant does not show.
var ruleKinds = map[string]KindID{"noun-number": kindNumber, "missing-word": kindComplete, "extra-word": kindComplete, "word-order": kindOrder}

// classify goes by the word that was meant, not by the rule that found the
// error: "fietsde" is a non-word to the checker, but a matter of 't kofschip at school.
func (p *Problem) classify() KindID {
	if kind := cmp.Or(ruleKinds[p.Rule], categoryKinds[p.Category]); kind != "" {
		return kind
	}
	tag := p.reading.Tag
	isVerb := tag.Class() == lexicon.Verb
	endingOnly := without(p.written(), "dt") == without(p.meant, "dt")
	switch {
	case p.Category == check.Spelling && p.written() != p.meant && without(p.written(), " -") == without(p.meant, " -"):
		return kindJoining
	case p.Category == check.Spelling && p.written() == p.meant:
		return kindCapitals
	case p.Category == check.Spelling && !(isVerb && endingOnly):
		return kindSpelling
	case tag.Class() == lexicon.Adjective || isVerb && tag.Has(lexicon.Prenominal):
		return kindAdjective
	case p.Category == check.Agreement && !isVerb:
		return kindGender
	case p.Category == check.Agreement && !endingOnly:
		return kindSubjectVerb
	case tag.Has(lexicon.PastParticiple):
		return kindParticiple
	case tag.Has(lexicon.Past):
		return kindPast
	case tag.Has(lexicon.Infinitive):
		return kindInfinitive
	}
	return kindPresent
}

// without returns s with the given letters left out.
func without(s, letters string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(letters, r) {
			return -1
		}
		return r
	}, s)
}
