package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"reflect"
	"strings"
	"testing"
)

func TestLanguageToolPlacesBecomeCodePoints(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.FormValue("text") != "😀 ex-mna" {
			_, _ = fmt.Fprint(w, `{"matches": []}`)
			return
		}
		_, _ = fmt.Fprint(w, `{"matches": [{"offset": 6, "length": 3, "replacements": [{"value": "man"}],
			"rule": {"id": "R", "issueType": "misspelling", "category": {"id": "TYPOS"}}}]}`)
	}))
	defer server.Close()
	for command, want := range map[string]string{
		"check": `{"line":2,"column":6,"text":"mna","rule":"TYPOS/misspelling/R","category":"spelling","suggestions":["man"]}`,
		"suggest": `{"word":"goed","correct":true,"suggestions":[]}` + "\n" +
			`{"word":"😀 ex-mna","correct":false,"suggestions":["😀 ex-man"]}`,
	} {
		var out strings.Builder
		if err := run(server.URL, []string{command}, strings.NewReader("goed\n😀 ex-mna\n"), &out); err != nil {
			t.Fatal(err)
		}
		if got := strings.TrimSpace(out.String()); got != want {
			t.Errorf("%s:\n got %s\nwant %s", command, got, want)
		}
	}
}

func TestReadIspell(t *testing.T) {
	const answer = "@(#) banner\n*\n\n& fuot 2 5: fout, fut\n# xqz 10\n\n"
	want := [][]finding{nil, {
		{Column: 5, Text: "fuot", Rule: "hunspell", Category: "spelling", Suggestions: []string{"fout", "fut"}},
		{Column: 10, Text: "xqz", Rule: "hunspell", Category: "spelling"},
	}}
	if got, err := readIspell(answer, 2); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
	if _, err := readIspell(answer, 3); err == nil {
		t.Error("a missing answer went unnoticed")
	}
}

func TestWithoutQuotes(t *testing.T) {
	if got, want := withoutQuotes("'s Avonds 'twee auto's’ ''"), "'s Avonds  twee auto's    "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
