package usage_test

import (
	"testing"

	"github.com/meelezer/meelezer/internal/table/usage"
)

func TestCountsSurviveTheirCoding(t *testing.T) {
	for _, count := range []float64{0.2, 1, 37, 5e4} {
		if got := usage.Counted(count).Count(); got < 0.87*count || got > 1.14*count {
			t.Errorf("%v comes back as %v", count, got)
		}
	}
}

func TestTable(t *testing.T) {
	if right, wrong := usage.Of("eigenlijk"), usage.Of("eigelijk"); wrong.Count() == 0 || right.Count() < 100*wrong.Count() || right&usage.English != 0 {
		t.Errorf("got %v and %v", right, wrong)
	}
	if usage.Of("deploy")&usage.EnglishVerb == 0 || usage.Of("owner")&(usage.English|usage.EnglishVerb) != usage.English || usage.Of("kwoxelplu") != 0 {
		t.Error("wrong flags")
	}
}
