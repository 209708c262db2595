package check

import (
	"strings"

	"github.com/meelezer/meelezer/check/internal/grammar"
	"github.com/meelezer/meelezer/check/internal/notation"
	"github.com/meelezer/meelezer/spreadsheet"
)

func questionMarkRule() Rule {
	return Rule{
		ID: "question-mark", Category: Punctuation, Title: "Vraagteken vergeten",
		Explanation: "Een vraag begint met een vraagwoord of met de persoonsvorm, en eindigt met een vraagteken. " +
			"Vertel je alleen dat iemand iets vraagt, dan komt er een punt.",
		Wrong: []string{"Hoe laat begint de [film.→film?]", "Heb je mijn sleutels [gezien.→gezien?]", "Waarom kom je [niet→niet?]"},
		Right: []string{"Zij vroeg hoe laat de film begint.", "Wat is het hier koud.", "Wie zoekt, zal vinden.", "Gaat u zitten.", "Heb je tijd, bel me dan."},
		find:  using(grammar.Questions),
	}
}

func unpairedMarkRule() Rule {
	return Rule{
		ID: "unpaired-mark", Category: Punctuation, Title: "Haakje of aanhalingsteken zonder partner",
		Explanation: "Haakjes en aanhalingstekens komen in paren: wat je opent, sluit je ook weer, met een teken van dezelfde soort.",
		Wrong: []string{
			"Neem een jas mee [(het kan regenen.→(het kan regenen).]", "Zij riep: [“Kom binnen!→“Kom binnen!”]", "Wij gaan [morgen)→morgen] naar zee.",
			"Hij las ‘De avonden[\"→’] voor.",
		},
		Right: []string{
			"Je kunt a) lopen of b) fietsen.", "Dat was gezellig :)", "Zij zei: “Ik ben moe. Ik ga slapen. Tot morgen.”",
			"Dat is Kees' fiets.", "Het regende. (Dat doet het vaak. Niemand keek ervan op.)",
		},
		find: findMisfits, findInParagraph: findUnpairedMarks,
	}
}

func findMisfits(p *pass) {
	for _, m := range notation.Misfits(p.Text, p.Tokens) {
		// The shape is the point here, so it must not follow the writer's apostrophes.
		p.reportBytes(m.From, m.To, 0.7, "Wat je opent met "+m.Opener+", sluit je met "+m.Closer+".").Suggestions = []string{m.Closer}
	}
}

func findUnpairedMarks(p *pass) {
	for _, l := range notation.Loners(p.Text) {
		mark := p.Text[l.From:l.To]
		name := "Dit aanhalingsteken"
		if strings.ContainsAny(mark, "()[]") {
			name = "Dit haakje"
		}
		drop := Fix{"Haal het weg", []spreadsheet.Edit{{From: l.From, To: l.To}}}
		if l.Closer == "" {
			p.reportBytes(l.From, l.To, 0.65, name+" sluit iets wat in deze alinea niet is geopend.").Fixes = []Fix{drop}
			continue
		}
		shut := Fix{"Sluit het met " + l.Closer, []spreadsheet.Edit{{From: l.CloseAt, To: l.CloseAt, Text: l.Closer}}}
		p.reportBytes(l.From, l.To, 0.7, name+" wordt in deze alinea niet gesloten.").Fixes = []Fix{shut, drop}
	}
}
