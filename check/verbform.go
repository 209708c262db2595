package check

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func verbFormRule() Rule {
	return Rule{
		ID: "verb-form", Category: Verb, Title: "Vorm na een hulpwerkwoord",
		Explanation: "Een zin heeft één persoonsvorm. Na kunnen, moeten, willen, zullen en na te volgt het hele werkwoord. " +
			"Na hebben, zijn en worden volgt het voltooid deelwoord.",
		Wrong: []string{
			"Hij moet vandaag lang [werkt→werken].", "Zij heeft de brief vanochtend [schrijven→geschreven].",
			"Wij zullen het pakket morgen [gebracht→brengen].",
		},
		Right: []string{"Zij heeft de trein zien vertrekken.", "Hij is vissen.", "Dat moet vandaag nog worden gedaan."},
		find:  suspected(robustparse.CodeVerbForm, explainVerbForm),
	}
}

func explainVerbForm(p *pass, s robustparse.Suspect) string {
	form := "het hele werkwoord"
	if s.Tag.Has(lexicon.PastParticiple) {
		form = "het voltooid deelwoord"
	}
	if !p.isVerb(s.Cause) && !p.Is(s.Cause, "te") {
		return "Hier hoort " + form + ": " + quote(s.Meant) + "."
	}
	return "Bij " + quote(p.Lower(s.Cause)) + " hoort " + form + ": " + quote(s.Meant) + "."
}
