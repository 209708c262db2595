package triphone_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/table/wordindex"
	"github.com/meelezer/meelezer/triphone"
)

func Example() {
	fmt.Println(triphone.Transcribe("handdruk")[0])
	fmt.Println(triphone.Transcribe("chef"))
	fmt.Println(triphone.Nearest("Sjtoedkard", 1))
	// Output:
	// hɑndrʏk
	// [xɛf ʃɛf]
	// [Stuttgart]
}

func TestUsualTranscription(t *testing.T) {
	for word, want := range map[string]string{
		"hond": "hɔnt", "heb": "hɛp", "wordt": "ʋɔrt", // final devoicing
		"bomen": "boːmən", "bommen": "bɔmən", // vowel length
		"gelukkig": "ɣəlʏkəx", "vrolijk": "vroːlək", "de": "də", // schwa
		"cent": "sɛnt", "club": "klʏp", "bureau": "byroː", "actie": "ɑksi", "logisch": "loːɣis",
		"ruïne": "ryinə", "café": "kaːfeː", "ĳs": "ɛis", "bank": "bɑŋk", "auto’s": "ɑutoːs",
	} {
		if got := triphone.Transcribe(word); got[0] != want {
			t.Errorf("Transcribe(%q) = %q, want %q first", word, got, want)
		}
	}
}

func TestHomophonesAreNear(t *testing.T) {
	for pair := range strings.FieldsSeq(`leiden/lijden rauw/rouw lag/lach noot/nood kado/cadeau sjokola/chocola
		kwis/quiz taksi/taxi foto/photo roete/route`) {
		a, b, _ := strings.Cut(pair, "/")
		if d := triphone.Of(a).Distance(triphone.Of(b)); d > 0.3 {
			t.Errorf("%s: distance %v", pair, d)
		}
	}
	man := triphone.Of("man")
	if length, other := man.Distance(triphone.Of("maan")), man.Distance(triphone.Of("pan")); length == 0 || length >= other {
		t.Errorf("man/maan = %v, man/pan = %v", length, other)
	}
}

// The index is stale, and needs go generate ./internal/table/wordindex, when the rules
// have changed so that words are no longer filed under their own sound.
func TestIndexMatchesRules(t *testing.T) {
	if !wordindex.Triphones().IsBuiltFrom(func(word string) [][]byte { return triphone.Of(word).Keys() }) {
		t.Error("the triphone index is stale: run go generate ./internal/table/wordindex")
	}
}

func TestNearest(t *testing.T) {
	for typed, want := range map[string]string{"garisma": "charisma", "sjampanje": "champagne", "buro": "bureau"} {
		if got := triphone.Nearest(typed, 10); !slices.Contains(got, want) {
			t.Errorf("Nearest(%q) = %q, want %q among them", typed, got, want)
		}
	}
	if got := triphone.Nearest("123", 5); len(got) != 0 {
		t.Errorf("a number sounds like %q", got)
	}
}

func FuzzSound(f *testing.F) {
	for _, seed := range []string{"", "-", "é'ë", "\xff", strings.Repeat("x", 200)} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, word string) {
		if d := triphone.Of(word).Distance(triphone.Of(word)); d != 0 {
			t.Errorf("%q is %v away from itself", word, d)
		}
		if n := len(triphone.Nearest(word, 3)); n > 3 {
			t.Errorf("%d words for %q", n, word)
		}
	})
}
