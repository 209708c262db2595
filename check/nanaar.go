package check

import (
	"strings"

	"github.com/meelezer/meelezer/robustparse"
)

func naNaarRule() Rule {
	return Rule{
		ID: "na-naar", Category: Confusion, Title: "Na of naar",
		Explanation: "Na betekent later dan. Naar geeft een richting aan, en hoort bij werkwoorden als kijken en luisteren.",
		Wrong:       []string{"Ik luister graag [na→naar] muziek.", "[Naar→Na] afloop dronken we koffie."},
		Right:       []string{"Na het eten gaan we naar buiten."},
		find: suspected(robustparse.CodeNaNaar, func(_ *pass, s robustparse.Suspect) string {
			if strings.EqualFold(s.Meant, "na") {
				return "Het gaat hier om ‘later dan’, dus je schrijft ‘na’."
			}
			return "‘Na’ betekent ‘later dan’; hier hoort ‘naar’."
		}),
	}
}
