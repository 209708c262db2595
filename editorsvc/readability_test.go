package editorsvc

import (
	"strings"
	"testing"
)

func TestReadability(t *testing.T) {
	c := dial(t, Options{})
	c.open("a", "😀 Wij lazen uw brief. Het bedrag wordt derhalve onverwijld betaald.")
	var got readabilityReply
	c.send(`{"type":"readability","doc":"a"}`)
	c.expect("readability", &got)
	if got.Words != 10 || got.Passives != 0.5 || got.Score != nil || !strings.Contains(got.Source, "Douma") || len(got.Hardest) != 1 || got.Hardest[0].span != (span{23, 68}) {
		t.Errorf("got %+v", got)
	}
}
