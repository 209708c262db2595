package check

import "github.com/meelezer/meelezer/check/internal/idiom"

const fixedPhrase = "fixed-phrase"

func fixedPhraseRule() Rule {
	return Rule{
		ID: fixedPhrase, Category: Confusion, Title: "Vaste uitdrukking",
		Explanation: "Een vaste uitdrukking heeft één vorm. Vaak zit er een oud woord of een oude naamval in, die je verder nergens meer hoort. " +
			"Die vorm kun je niet beredeneren: je moet hem onthouden of opzoeken.",
		Wrong: []string{
			"De nooduitgang moet [ten alle tijden→te allen tijde] vrij blijven.", "De bezoekers kwamen [in grote getalen→in groten getale].",
			"Wij wonen [op de begaande grond→op de begane grond].", "Dat had ik [zo ie zo→sowieso] gedaan.",
			"Zij maakten [korte meten→korte metten] met de plaag.", "[Met namen→Met name] de kinderen genoten.",
		},
		Right: []string{"Hij werd door de man geholpen.", "Wij besloten de kast daar te plaatsen.", "Bij deze bakker is het brood lekker.", "Dit is een lijst met namen."},
		find:  using(idiom.Find, substituting("verhaspelde-uitdrukkingen", 0.88)),
	}
}
