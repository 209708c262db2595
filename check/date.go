package check

import "github.com/meelezer/meelezer/check/internal/notation"

func dateRule() Rule {
	return Rule{
		ID: "impossible-date", Category: Confusion, Title: "Een datum die niet bestaat",
		Explanation: "April, juni, september en november hebben 30 dagen. Februari heeft er 28, en in een schrikkeljaar 29. De andere maanden hebben er 31.",
		Wrong:       []string{"De cursus begint op [31 juni⇒30 juni].", "Zij trouwden op [29 februari 2019⇒28 februari 2019].", "De pas verloopt op [31-11-2031⇒30-11-2031].", "De bus gaat om [9:75⇒9:45] uur."},
		Right:       []string{"Zij is op 29 februari jarig.", "Zij trouwden op 29 februari 2020."},
		find:        using(notation.MissingDates),
	}
}

func weekdayRule() Rule {
	return Rule{
		ID: "weekday", Category: Confusion, Title: "De dag past niet bij de datum",
		Explanation: "Noem je een dag van de week bij een datum met een jaartal, kijk dan op de kalender of ze bij elkaar horen.",
		Wrong:       []string{"Wij vergaderen op [woensdag→donderdag] 6 maart 2025.", "[Vrijdagavond→Zaterdagavond] 1-1-2000 was het stil."},
		Right:       []string{"Wij vergaderen op donderdag 6 maart 2025.", "Wij vergaderen op woensdag 6 maart."},
		find:        using(notation.Weekdays),
	}
}
