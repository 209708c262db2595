package main

import (
	"strings"
	"testing"
)

func TestHyphenateFormats(t *testing.T) {
	for args, want := range map[string]string{
		"":              "Een af-bre-king.\r\n",
		"--parse":       "Een af-bre-king.\r\n",
		"--format soft": "Een af\u00adbre\u00adking.\r\n",
		"--format html": "Een af&shy;bre&shy;king.\r\n",
		"--width 8":     "Een af-\r\nbreking.\r\n",
	} {
		if got := meelezer("Een afbreking.\r\n", strings.Fields("hyphenate "+args)...); got != (result{want, "", 0}) {
			t.Errorf("%s: got %+v, want %q", args, got, want)
		}
	}
	for _, args := range []string{"--width 0", "--width 20 --format html", "--format pdf"} {
		if got := meelezer("woord", strings.Fields("hyphenate "+args)...); got.status != 2 || got.stdout != "" {
			t.Errorf("%s: got %+v", args, got)
		}
	}
}

func TestSoftHyphensKeepTheEncoding(t *testing.T) {
	for in, want := range map[string]string{"een caf\xe9 hier": "een ca\xadf\xe9 hier", "\ufefflopen": "\ufefflo\u00adpen"} {
		if got := meelezer(in, "hyphenate", "--format", "soft"); got != (result{want, "", 0}) {
			t.Errorf("%q: got %+q, want %q", in, got.stdout+got.stderr, want)
		}
	}
}
