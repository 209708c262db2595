package check

import (
	"sync"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/check/internal/substitute"
)

func contaminationRule() Rule {
	return Rule{
		ID: "contamination", Category: Confusion, Title: "Contaminatie of dubbele vorm",
		Explanation: "Bij een contaminatie lopen twee woorden of uitdrukkingen door elkaar: ‘duur zijn’ en ‘veel kosten’ worden ‘duur kosten’. " +
			"Bij een dubbele vorm zeg je hetzelfde twee keer. Kies een van de twee.",
		Wrong: []string{
			"Zij [irriteerden→ergerden] zich aan de muziek.", "Daar heb ik me vaak aan [geïrriteerd→geërgerd].", "Hij [beseft zich→beseft] dat het menens is.",
			"Een nieuwe fiets [kost→is] duur.", "Dit is de [meest mooiste→mooiste] plek.", "Zij vroeg [of dat→of] ik meeging.",
			"Ik heb [nooit geen→nooit] geluk.",
		},
		Right: []string{"Die muziek irriteert me.", "Ik weet niet of dat waar is.", "Hij zei dat hij ziek was of dat hij moest werken.", "Dit is het meest gelezen boek."},
		find:  using(substituting("verhaspelingen", 0.85)),
	}
}

func confusedVerbRule() Rule {
	return Rule{
		ID: "confused-verb", Category: Confusion, Title: "Kennen of kunnen, liggen of leggen",
		Explanation: "Je kent iets of iemand, en je kunt iets doen. Je legt iets ergens neer, en daarna ligt het er.",
		Wrong: []string{
			"Hij [kent→kan] goed zwemmen.", "Wij [kunnen→kennen] de buurman al jaren.", "De krant [legt→ligt] op de stoep.", "Zij [ligt→legt] de sleutel op de kast.",
		},
		Right: []string{"Ik heb hem leren kennen.", "Dat kan ik ook.", "Hij ligt de hele dag op de bank.", "Zij legt het goed uit."},
		find:  using(substituting("verwisselingen", 0.8)),
	}
}

// substituting returns the finder for a list of errors, whose notes are the messages.
func substituting(list string, confidence float64) func(*parsed.Sentence) []parsed.Hit {
	return func(s *parsed.Sentence) (hits []parsed.Hit) {
		for _, m := range errorLists()[list].Find(s) {
			hits = append(hits, parsed.Hit{First: m.First, Last: m.Last, Confidence: confidence, Message: m.Note, Repairs: m.Repairs})
		}
		return hits
	}
}

var errorLists = sync.OnceValue(func() map[string]*substitute.List {
	loaded := map[string]*substitute.List{}
	for _, name := range []string{"verhaspelingen", "verhaspelde-uitdrukkingen", "verwisselingen", "klankwoorden", "voorzetsels-in-de-zin"} {
		loaded[name] = substitute.Load(name)
	}
	return loaded
})
