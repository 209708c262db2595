package check

import "github.com/meelezer/meelezer/check/internal/grammar"

func auxiliaryRule() Rule {
	return Rule{
		ID: "perfect-auxiliary", Category: Confusion, Title: "Hebben of zijn",
		Explanation: "De meeste werkwoorden maken de voltooide tijd met hebben. Werkwoorden die een verandering van plaats of toestand noemen, " +
			"doen het met zijn: ‘is gegaan’, ‘is gegroeid’. Dat doen ook ‘zijn’ en ‘blijven’ zelf.",
		Wrong: []string{
			"Zij [heeft→is] naar de markt gegaan.", "Ik weet niet wat er [heeft→is] gebeurd.", "Wij [hebben→zijn] naar het strand gefietst.",
			"Ik [ben→heb] de hele dag gewerkt.", "Hij [is→heeft] een auto gekocht.",
		},
		Right: []string{"Wij hebben uren gefietst.", "Er is hard gewerkt.", "De auto is gekocht.", "Zij heeft de piano verhuisd."},
		find:  using(grammar.Auxiliaries),
	}
}

func tenseRule() Rule {
	return Rule{
		ID: "past-time", Category: Confusion, Title: "De tijd na gisteren",
		Explanation: "Zegt de zin dat iets voorbij is (‘gisteren’, ‘vorige week’, ‘een jaar geleden’), dan staat het werkwoord in de verleden of de voltooide tijd.",
		Wrong:       []string{"Gisteren [koop→kocht] ik een jas.", "Vorige week [zijn→waren] wij in Gent.", "Twee jaar geleden [woont→woonde] zij nog thuis."},
		Right:       []string{"Gisteren heb ik een jas gekocht.", "Sinds gisteren ben ik ziek.", "Het is warmer dan vorige week.", "Dat is twee jaar geleden."},
		find:        using(grammar.Tenses),
	}
}
