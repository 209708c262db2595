package languagetool

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/editorsvc/internal/document"
	"github.com/meelezer/meelezer/editorsvc/internal/fair"
	"github.com/meelezer/meelezer/spreadsheet"
)

func newAPI() *api {
	a, _ := New(Options{
		Lanes: fair.NewLanes(), InFlight: &fair.Budget{Max: maxBody},
		Admit: func(http.ResponseWriter, *http.Request, url.Values) bool { return true }, OnCheck: func(*check.Result) {},
	}).(*api)
	return a
}

// post sends a form under a Content-Type that says otherwise, as some clients do.
func post(ctx context.Context, a *api, form string) *httptest.ResponseRecorder {
	r, w := httptest.NewRequestWithContext(ctx, "POST", "/v2/check", strings.NewReader(form)), httptest.NewRecorder()
	r.Header.Set("Content-Type", "application/json")
	a.ServeHTTP(w, r)
	return w
}

func ask(t *testing.T, form string) (r reply) {
	t.Helper()
	w := post(t.Context(), newAPI(), form)
	if err := json.Unmarshal(w.Body.Bytes(), &r); err != nil || r.Matches == nil || r.SentenceRanges == nil {
		t.Fatalf("%s: got %d %s", form, w.Code, w.Body)
	}
	return r
}

// repairs shows what the matches would replace in the original, and by what.
func repairs(original string, matches []match) string {
	var all []string
	for _, m := range matches {
		s := string(utf16.Decode(utf16.Encode([]rune(original))[m.Offset : m.Offset+m.Length]))
		if len(m.Replacements) > 0 {
			s += "→" + m.Replacements[0].Value
		}
		all = append(all, s)
	}
	return strings.Join(all, ", ")
}

func TestAMatch(t *testing.T) {
	r := ask(t, "language=nl-NL&text=Hoi 😀! Mijn toetsenbort is stuk; jammer.")
	if len(r.Matches) != 1 || r.Language.Code != "nl-NL" || fmt.Sprint(r.SentenceRanges) != "[[0 7] [8 41]]" {
		t.Fatalf("got %+v", r)
	}
	m := r.Matches[0]
	got := fmt.Sprintln(m.Offset, m.Length, m.Context.Offset, m.Replacements[0].Value, m.Rule.ID, m.Rule.Category.ID, m.Type.TypeName, m.Sentence)
	if want := "13 11 13 toetsenbord MORFOLOGIK_RULE_NL_NL TYPOS UnknownWord Mijn toetsenbort is stuk; jammer.\n"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestMarkupCountsInOffsetsAndIsNeverReplaced(t *testing.T) {
	for _, c := range []struct{ parts, want string }{ // text|markup=meaning|text…
		{"|<p 😀>=|Mijn |<b>=|toetsenbort|</b>=|.", "toetsenbort→toetsenbord"},
		{"Dat is een |&#102;=f|ietz.", "&#102;ietz→fiets"},
		{"Ik zie de |<b>=|de man.", "de <b>de"},
		{"Ik zie de|<p>=\n\n|De man lacht.", ""},
		{"Neem Dummy0 en Ina12 of |$x$=Dummies| mee.", ""},
	} {
		var annotations []map[string]string
		original := ""
		for i, part := range strings.Split(c.parts, "|") {
			if markup, meaning, _ := strings.Cut(part, "="); i%2 == 1 {
				annotations, original = append(annotations, map[string]string{"markup": markup, "interpretAs": meaning}), original+markup
			} else {
				annotations, original = append(annotations, map[string]string{"text": part}), original+part
			}
		}
		data, _ := json.Marshal(map[string]any{"annotation": annotations})
		if got := repairs(original, ask(t, "language=nl&data="+url.QueryEscape(string(data))).Matches); got != c.want {
			t.Errorf("%s: got %q, want %q", original, got, c.want)
		}
	}
}

func TestChoiceOfRules(t *testing.T) {
	const text, spelling, doubled = "Mijn toetsenbort. Ik zie de de man.", "toetsenbort→toetsenbord", "de de→de"
	for form, want := range map[string]string{
		"disabledRules=WHITESPACE_RULE&useragent=x":                         spelling + ", " + doubled,
		"mode=allButTextLevelOnly":                                          spelling + ", " + doubled,
		"mode=textLevelOnly":                                                "",
		"disabledRules=DOUBLED_WORD,X":                                      spelling,
		"disabledCategories=TYPOS":                                          doubled,
		"enabledOnly=true&enabledCategories=TYPOS":                          spelling,
		"enabledOnly=true&enabledRules=doubled-word":                        doubled,
		"disabledCategories=CONFUSED_WORDS,TYPOS&enabledRules=DOUBLED_WORD": doubled,
	} {
		if got := repairs(text, ask(t, "language=nl&text="+text+"&"+form).Matches); got != want {
			t.Errorf("%s: got %q, want %q", form, got, want)
		}
	}
}

func TestEveryCategoryHasAName(t *testing.T) {
	for _, c := range check.Categories() {
		if categories[c].ID == "" {
			t.Errorf("%s has none", c)
		}
	}
}

func TestAutoLeavesOtherLanguagesAlone(t *testing.T) {
	for text, want := range map[string]string{
		"Mijn toetsenbort": "nl",
		"toetsenbort":      "nl",
		"Ik las The Lord of the Rings op mijn telefon.": "nl",
		"We hope that the weather is better tomorrow.":  "en",
		"Please send more information.":                 "en",
		"Das Wetter ist heute nicht schön.":             "de",
		"Le chat de ma voisine dort dans le jardin.":    "fr",
		"Dzisiaj pogoda jest bardzo ładna.":             "zz",
	} {
		r := ask(t, "language=auto&text="+text)
		if got := r.Language.Detected.Code; got != want || (len(r.Matches) > 0) != (want == "nl") {
			t.Errorf("%s: got %s with %d matches", text, got, len(r.Matches))
		}
	}
}

func TestAutoJudgesByParagraph(t *testing.T) {
	english := "Abstrakt\n\n" + strings.Repeat("We show that teh method is sound and that it scales. ", 100)
	for _, gap := range []string{"\n", "\n\n"} {
		text := english + gap + "Nieuw toetsenbort\n\nHij word ziek." + gap + "They say that teh end is near."
		r := ask(t, "language=auto&text="+url.QueryEscape(text))
		if got := repairs(text, r.Matches); got != "toetsenbort→toetsenbord, word→wordt" || r.Language.Detected.Code != "nl" {
			t.Errorf("got %q in %+v", got, r.Language)
		}
	}
}

func TestPreferredLanguagesSettleDoubt(t *testing.T) {
	for form, want := range map[string]string{
		"text=toetsenbort&preferredLanguages=en,nl":                    "nl",
		"text=toetsenbort&preferredLanguages=en-GB,de":                 "en",
		"text=my toetsenbort":                                          "en",
		"text=my toetsenbort&preferredLanguages=nl":                    "nl",
		"text=Dat is mijn toetsenbort.&preferredLanguages=en":          "nl",
		"text=They say that teh end is near.&preferredLanguages=nl,de": "en",
	} {
		if r := ask(t, "language=auto&"+form); r.Language.Detected.Code != want || want != "nl" && len(r.Matches) > 0 {
			t.Errorf("%s: got %+v", form, r)
		}
	}
	if got := ask(t, "language=auto&text=Hoi&preferredVariants=en-US,nl-BE").Language.Code; got != "nl-BE" {
		t.Errorf("got variant %s", got)
	}
}

// call returns the status and the body of an answer.
func call(a *api, method, target string) string {
	w := httptest.NewRecorder()
	a.ServeHTTP(w, httptest.NewRequest(method, target, nil))
	return fmt.Sprint(w.Code, " ", w.Body)
}

func TestWords(t *testing.T) {
	const checkIt = "/v2/check?language=nl&text=Mijn+toetsenbort."
	kept := newAPI()
	kept.dictionary.path = filepath.Join(t.TempDir(), "woorden.txt")
	for _, step := range []struct {
		api                  *api
		method, target, want string
	}{
		{newAPI(), "GET", "/v2/words", `200 {"words":[]}`},
		{newAPI(), "POST", "/v2/words/add?word=a", "403 Error: "},
		{newAPI(), "POST", "/v2/words/delete?word=a", `200 {"deleted":false}`},
		{kept, "GET", "/v2/words/add?word=toetsenbort", "405 Error: "},
		{kept, "POST", "/v2/words/add?word=a%0Ab", "400 Error: "},
		{kept, "POST", "/v2/words/add?word=toetsenbort&username=ik", `200 {"added":true}`},
		{kept, "POST", "/v2/words/add?word=toetsenbort", `200 {"added":false}`},
		{kept, "GET", checkIt, `"matches":[]`},
		{kept, "POST", "/v2/words/add?mode=batch&words=snirpel+flup", `200 {"added":true}`},
		{kept, "GET", "/v2/words?offset=1&limit=1", `200 {"words":["snirpel"]}`},
		{kept, "GET", "/v2/words?limit=-1", "400 Error: "},
		{kept, "POST", "/v2/words/delete?word=toetsenbort", `200 {"deleted":true}`},
		{kept, "GET", checkIt, spellerID},
	} {
		if got := call(step.api, step.method, step.target); !strings.Contains(got, step.want) {
			t.Errorf("%s %s: got %s", step.method, step.target, got)
		}
	}
}

func TestInfo(t *testing.T) {
	a := newAPI()
	a.Check.Disable = []string{"doubled-word"}
	if got := call(a, "GET", "/v2/info"); !strings.HasPrefix(got, `200 {"software":{"name":"Meelezer"`) {
		t.Errorf("got %s", got)
	}
	var info struct {
		Parameter struct{ MaxTextLength int }
		Rules     []map[string]string
	}
	err := json.Unmarshal([]byte(strings.TrimPrefix(call(a, "GET", "/v2/configinfo?language=nl-NL"), "200")), &info)
	if err != nil || info.Parameter.MaxTextLength != maxText || len(info.Rules) != len(check.Rules()) {
		t.Fatalf("got %+v, %v", info, err)
	}
	got := map[string]string{}
	for _, r := range info.Rules {
		got[r["ruleId"]] = r["categoryId"] + "," + r["isDefaultOff"] + "," + r["isTextLevelRule"] + "," + r["isDictionaryBasedSpellingRule"]
	}
	for id, want := range map[string]string{spellerID: "TYPOS,,,yes", "DOUBLED_WORD": "CONFUSED_WORDS,yes,,", "CONSISTENT_SPELLING": "STYLE,yes,yes,"} {
		if got[id] != want {
			t.Errorf("%s: got %s, want %s", id, got[id], want)
		}
	}
	if got := call(a, "GET", "/v2/configinfo?language=fi"); !strings.HasPrefix(got, "400 Error: ") {
		t.Errorf("got %s", got)
	}
}

func TestAFixBecomesOneReplacement(t *testing.T) {
	in, _ := newInput([]annotation{{Text: new("Kijk, de stukken is weg.")}})
	f := check.Finding{From: 17, To: 19, Fixes: []check.Fix{{Edits: []spreadsheet.Edit{{From: 6, To: 8, Text: "het"}, {From: 9, To: 16, Text: "stuk"}}}}}
	m := newAPI().match(in, struct{ From, To int }{0, 24}, f)
	if got := repairs(in.text, []match{m}); got != "de stukken is→het stuk is" {
		t.Errorf("got %q", got)
	}
}

func TestErrors(t *testing.T) {
	for form, want := range map[string]int{
		"text=Hoi": 400, "language=nl": 400, "language=en-US&text=Hi": 400, "language=nl&text=a&data={}": 400,
		"language=nl&data={}": 400, "language=nl&data=[": 400, `language=nl&data={"annotation":[{}]}`: 400,
		"language=nl&text=%ff": 400, "language=nl&text=5%": 400, "language=nl&text=a&mode=x": 400, "language=nl&text=a&enabledOnly=true": 400,
		"language=nl&text=" + strings.Repeat("a", maxText+1): 413, strings.Repeat("a", maxBody+1): 413,
	} {
		if w := post(t.Context(), newAPI(), form); w.Code != want || !strings.HasPrefix(w.Body.String(), "Error: ") {
			t.Errorf("%.50s: got %d %.80s", form, w.Code, w.Body)
		}
	}
}

func TestOverload(t *testing.T) {
	const form = "language=nl&text=Hoi."
	a := newAPI()
	gone, cancel := context.WithCancel(t.Context())
	cancel()
	if w := post(gone, a, form); !strings.Contains(w.Body.String(), `"incompleteResults":true`) {
		t.Errorf("out of time: got %s", w.Body)
	}
	a.running.Take(maxRunning)
	if got := post(t.Context(), a, form).Code; got != 503 {
		t.Errorf("busy: got %d", got)
	}
	for _, c := range a.clients {
		c.rate.Size = 0
	}
	if got := post(t.Context(), a, form).Code; got != 429 {
		t.Errorf("too fast: got %d", got)
	}
}

// FuzzCheck sends any form.
func FuzzCheck(f *testing.F) {
	f.Add("language=auto&text=Hij word 😀&level=picky&mode=all")
	f.Add("language=nl_BE&text=de de&enabledOnly=true&enabledRules=DOUBLED_WORD&disabledCategories=TYPOS,style&mode=textLevelOnly")
	f.Add(`language=nl&data={"annotation":[{"text":"de "},{"markup":"","interpretAs":"de. a"},{"text":"b ,Dummy0"},{"markup":"<b>"}]}`)
	a := newAPI()
	f.Fuzz(func(t *testing.T, form string) {
		a.clients = nil // or the rate would run out
		w := post(t.Context(), a, form[:min(len(form), 200)])
		var r reply
		if err := json.Unmarshal(w.Body.Bytes(), &r); (err == nil) != (w.Code == 200) || w.Code != 200 && w.Code != 400 {
			t.Fatalf("got %d %s", w.Code, w.Body)
		}
		for _, m := range r.Matches {
			if m.Offset < 0 || m.Length < 0 || m.Offset+m.Length > len(form) || m.Context.Offset+m.Context.Length > document.Units(m.Context.Text) {
				t.Errorf("got %+v", m)
			}
		}
	})
}

// FuzzAnnotations sends text around markup. A match lies in the original, and its
// replacements leave markup that means nothing alone.
func FuzzAnnotations(f *testing.F) {
	f.Add("Hij wo", "<b>", "", "rd 😀 ,de de")
	f.Add("de Dummy0 caf", "&eacute;", "é", "e. hij")
	f.Add("a ", "", "\n\n", " Ina1")
	a := newAPI()
	f.Fuzz(func(t *testing.T, before, markup, meaning, after string) {
		if len(before+meaning+after) > 60 || !utf8.ValidString(before+" "+markup+" "+after) {
			t.Skip()
		}
		data, _ := json.Marshal(map[string][]annotation{"annotation": {{Text: &before}, {Markup: &markup, InterpretAs: meaning}, {Text: &after}}})
		r, err := a.check(t.Context(), a.Lanes.NewShare(), url.Values{"language": {"nl"}, "level": {"picky"}, "data": {string(data)}})
		if err != nil {
			t.Fatal(err)
		}
		from, to := document.Units(before), document.Units(before+markup)
		for _, m := range r.Matches {
			_, startsWell := document.Offset(before+markup+after, m.Offset)
			_, endsWell := document.Offset(before+markup+after, m.Offset+m.Length)
			losesMarkup := meaning == "" && from < to && m.Offset < to && from < m.Offset+m.Length && len(m.Replacements) > 0
			if !startsWell || !endsWell || m.Length < 0 || losesMarkup {
				t.Errorf("got %+v", m)
			}
		}
	})
}
