package morph

import (
	"strings"
	"testing"
)

func TestLoanVerb(t *testing.T) {
	for english, want := range map[string]string{
		"update":  "updaten update updatet updatete updateten geüpdatet geüpdatete",
		"commit+": "committen commit committe committen gecommit gecommitte",
		"scroll":  "scrollen scrol scrolt scrolde scrolden gescrold gescrolde",
		"promote": "promoten promoot promootte promootten gepromoot gepromote",
	} {
		var got []string
		for _, c := range LoanVerb(strings.CutSuffix(english, "+")) {
			if c.Slot < Ongoing {
				got = append(got, c.Text)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %v, want %s", english, got, want)
		}
	}
}
