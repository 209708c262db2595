package main

import (
	"strings"
	"testing"
)

func TestReadability(t *testing.T) {
	const text = "Wij lazen uw brief. Het bedrag wordt derhalve onverwijld betaald. "
	for _, c := range []struct{ text, args, want string }{
		{text, "", "Woorden per zin     5,0\n"},
		{text, "", "geen score onder de 100 woorden"},
		{text, "", "1. Het bedrag wordt derhalve onverwijld betaald.\n   → moeilijk: ‘derhalve’, ‘onverwijld’; lijdende vorm\n"},
		{strings.Repeat(text, 10), "", "Douma"},
		{text, "--format jsonl", `"words":10,"sentences":2,"sentenceLength":5,"hardWords":0.2,"passives":0.5,"score":null`},
		{"", "", "geen woorden"},
	} {
		if got := meelezer(c.text, strings.Fields("readability "+c.args)...); got.status != 0 || !strings.Contains(got.stdout, c.want) {
			t.Errorf("got %+v, want %q", got, c.want)
		}
	}
	if got := meelezer(text, "readability", "--format", "pdf"); got.status != 2 || got.stdout != "" {
		t.Errorf("got %+v", got)
	}
}
