package mistake

import "github.com/meelezer/meelezer/internal/dutch/wordset"

// Present is a verb's present tense. Second is the form after jij.
type Present struct{ First, Second, Third, Plural string }

// Irregular returns the present tense of the six verbs that do not follow the
// pattern of stem and stem+t.
func Irregular(lemma string) (Present, bool) {
	p, ok := irregular[lemma]
	return p, ok
}

var irregular = map[string]Present{
	"zijn":   {"ben", "bent", "is", "zijn"},
	"hebben": {"heb", "hebt", "heeft", "hebben"},
	"kunnen": {"kan", "kunt", "kan", "kunnen"},
	"zullen": {"zal", "zult", "zal", "zullen"},
	"willen": {"wil", "wilt", "wil", "willen"},
	"mogen":  {"mag", "mag", "mag", "mogen"},
}

func functionWords(form string) []Mistake { return closedClass[form] }

// closedClass holds the mistakes that no paradigm gives: determiners of the
// wrong gender, and small words that sound alike or are mixed up in speech.
var closedClass = map[string][]Mistake{
	"de": {{ToHet, "het"}}, "het": {{ToDe, "de"}},
	"deze": {{ToNeuter, "dit"}}, "dit": {{ToCommon, "deze"}},
	"onze": {{ToNeuter, "ons"}}, "ons": {{ToCommon, "onze"}},
	"elke": {{ToNeuter, "elk"}}, "elk": {{ToCommon, "elke"}},
	"iedere": {{ToNeuter, "ieder"}}, "ieder": {{ToCommon, "iedere"}},
	"welke": {{ToNeuter, "welk"}}, "welk": {{ToCommon, "welke"}},
	"die": {{ToDat, "dat"}}, "dat": {{ToDie, "die"}}, "wat": {{WatToDat, "dat"}},

	"als": {{ToDan, "dan"}}, "dan": {{ToAls, "als"}},
	"na": {{ToNaar, "naar"}}, "naar": {{ToNa, "na"}},
	"jou": {{ToPossessive, "jouw"}}, "jouw": {{ToPersonal, "jou"}},
	"u": {{ToPossessive, "uw"}}, "uw": {{ToPersonal, "u"}},
	"me": {{ToPossessive, "mijn"}}, "mij": {{ToPossessive, "mijn"}}, "mijn": {{ToPersonal, "mij"}},
	"hun": {{ToZij, "zij"}},

	// These take -n only when they stand alone and mean people.
	"beide": {{AddN, "beiden"}}, "beiden": {{DropN, "beide"}},
	"alle": {{AddN, "allen"}}, "allen": {{DropN, "alle"}},
	"vele": {{AddN, "velen"}}, "velen": {{DropN, "vele"}},
	"sommige": {{AddN, "sommigen"}}, "sommigen": {{DropN, "sommige"}},
}

// Counts reports whether an adjective is one that gets the -n of beiden and velen by mistake: meerderen weken.
func Counts(form string) bool { return counting[form] }

var counting = wordset.Of(`meerdere enkele andere meeste verschillende volgende overige`)

// WrittenFor returns the words that writers put in place of meant, but not
// the other way round. [Of] gives the mistakes that are mutual.
func WrittenFor(meant string) []string {
	switch meant {
	case "dat":
		return []string{"wat"}
	case "mijn":
		return []string{"me"}
	case "zij", "ze":
		return []string{"hun"}
	}
	if Counts(meant) {
		return []string{meant + "n"}
	}
	return nil
}
