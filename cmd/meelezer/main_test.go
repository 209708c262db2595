package main

import (
	"strings"
	"testing"
)

// A result is what a user sees of one run.
type result struct {
	stdout, stderr string
	status         int
}

// meelezer runs a command line in this process.
func meelezer(stdin string, args ...string) result {
	var stdout, stderr strings.Builder
	status := run(append([]string{}, args...), strings.NewReader(stdin), &stdout, &stderr)
	return result{stdout.String(), stderr.String(), status}
}

func TestUsageErrorsAreOneLineOfDutch(t *testing.T) {
	for args, want := range map[string]string{
		"completon":         `onbekende opdracht "completon"; bedoel je "completion"?`,
		"help zzz":          `onbekende opdracht "zzz"; zie 'meelezer --help'`,
		"completion --snel": `onbekende optie --snel; zie 'meelezer completion --help'`,
		"completion csh":    `noem je shell: bash, zsh, fish of powershell`,
	} {
		if got := meelezer("", strings.Fields(args)...); got != (result{"", "meelezer: " + want + "\n", 2}) {
			t.Errorf("%s: got %+v, want %s", args, got, want)
		}
	}
}

func TestEveryCommandHasHelpWithExamples(t *testing.T) {
	for _, cmd := range commands() {
		if got := meelezer("", cmd.Name(), "--help"); got.status != 0 || !strings.Contains(got.stdout, "Voorbeelden:") {
			t.Errorf("%s --help: %+v", cmd.Name(), got)
		}
	}
}

func TestVersion(t *testing.T) {
	if got := meelezer("", "--version"); got != (result{"meelezer " + currentVersion() + "\n", "", 0}) {
		t.Errorf("got %+v", got)
	}
}
