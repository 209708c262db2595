package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestRewrite(t *testing.T) {
	const chore = "Ik heb mijn fiets gepoetst.\n"
	for _, c := range []struct{ args, text, want string }{
		{"--change kat=katten", "De kat slaapt.\r\n", "De katten slapen.\r\n"},
		{"--change kat@2=poesje", "De kat ziet de kat.", "De kat ziet het poesje."},
		{"--feature kat=meervoud", "\ufeffDe kat slaapt.", "\ufeffDe katten slapen."},
		{"--feature kat=plural", "De kat slaapt in het caf\xe9.", "De katten slapen in het caf\xe9."},
		{"--convert wij --change fiets=horloge", chore, "Wij hebben ons horloge gepoetst.\n"},
		{"--convert wij --unlink mijn", chore, "Wij hebben mijn fiets gepoetst.\n"},
		{"--change kat=katten --link dier=kat", "De kat slaapt. Het dier is moe.", "De katten slapen. De dieren zijn moe."},
		{"--change kat=katten --unlink kat@3", "De kat eet. De kat rust. De kat speelt.", "De katten eten. De katten rusten. De kat speelt."},
		{"--links", "De kat eet. Een andere kat kijkt. De kat rust.", "kat: kat, kat@3\n"},
		{"--convert verleden --convert wij", chore, "Wij hadden onze fiets gepoetst.\n"},
		{"--links --link mijn=Ik", chore + "Ik loop.", "ik: Ik, mijn (bevestigd), Ik@2\n"},
		{"--convert wij --diff", chore, "--- -\n+++ -\n@@ -1 +1 @@\n-" + chore + "+Wij hebben onze fiets gepoetst.\n"},
		{"--change fiets=auto --format jsonl", chore,
			`{"file":"-","line":1,"column":13,"text":"fiets","insert":"auto","reason":"Dit woord is veranderd."}` + "\n"},
	} {
		if got := meelezer(c.text, strings.Fields("rewrite "+c.args)...); got != (result{c.want, "", 0}) {
			t.Errorf("%s: got %+v, want %q", c.args, got, c.want)
		}
	}
}

func TestRewriteTakesAPhraseAndNamesItsDoubts(t *testing.T) {
	got := meelezer("De kat slaapt.\nMijn man en ik ook.", "rewrite", "--change", "De kat=Onze honden", "--convert", "wij")
	if got.status != 0 || got.stdout != "Onze honden slapen.\nMijn man en ik ook." || !strings.HasPrefix(got.stderr, "-:2:1: let op: In ‘Mijn man en ik’") {
		t.Errorf("got %+v", got)
	}
}

func TestRewriteExplainsWhatItCannotDo(t *testing.T) {
	for args, want := range map[string]string{
		"":                            "zeg wat er moet veranderen",
		"--change boeken=boek":        "-:2:8: Na ‘drie’",
		"--change fiets=step":         "staat niet in de tekst",
		"--change boeken":             "voor en na de =",
		"--feature boeken=tweevoud":   "meervoud",
		"--convert gij":               "gij",
		"--convert wij --write":       "--write",
		"--convert wij --links":       "tonen alleen",
		"--convert wij --save a.txt":  ".json",
		"--links --choose boeken=999": "Zoveel ontledingen",
	} {
		got := meelezer("Dag.\nIk heb drie boeken.", strings.Fields("rewrite "+args)...)
		if got.status != 2 || got.stdout != "" || !strings.Contains(got.stderr, want) {
			t.Errorf("%s: got %+v, want %s", args, got, want)
		}
	}
}

func TestRewriteWritesMarkdownInPlace(t *testing.T) {
	path := filepath.Join(t.TempDir(), "stuk.md")
	if err := os.WriteFile(path, []byte("# Titel\n\nIk **lees** [mijn brief](ik.html).\n\n    ik ben code\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	got := meelezer("", "rewrite", "--convert", "wij", "--write", path)
	data, _ := os.ReadFile(path)
	if got != (result{}) || string(data) != "# Titel\n\nWij **lezen** [onze brief](ik.html).\n\n    ik ben code\n" {
		t.Errorf("got %+v and %q", got, data)
	}
}

func TestRewriteChangesANoteInTheMiddleOfASentence(t *testing.T) {
	path := filepath.Join(t.TempDir(), "stuk.tex")
	if err := os.WriteFile(path, []byte(`Ik loop\footnote{Ik ben moe.} naar mijn huis.`), 0o600); err != nil {
		t.Fatal(err)
	}
	if got := meelezer("", "rewrite", "--convert", "wij", path); got != (result{`Wij lopen\footnote{Wij zijn moe.} naar ons huis.`, "", 0}) {
		t.Errorf("got %+v", got)
	}
}

func TestRewriteKeepsWhatThePageAddsToADocument(t *testing.T) {
	const document = `{"format":"meelezer-document","version":1,"text":%q,"links":[{"word":{"from":%d,"to":%d,"text":"mijn"},"target":null}],` +
		`"choices":[],"markup":"markdown","ignored":[%s{"from":%d,"to":%d,"text":"hoet","rule":"unknown-word"}]}`
	before := fmt.Sprintf(document, "😀 Ik **zoek** mijn hoet.\n\n    ik ben code\n", 14, 18, `{"from":2,"to":4,"text":"Ik","rule":"x"},`, 19, 23)
	want := fmt.Sprintf(document, "😀 Wij **zoeken** mijn hoet.\n\n    ik ben code\n", 17, 21, "", 22, 26)
	path, other := filepath.Join(t.TempDir(), "a.json"), filepath.Join(t.TempDir(), "b.json")
	if err := os.WriteFile(path, []byte(before), 0o600); err != nil {
		t.Fatal(err)
	}
	got := meelezer("", "rewrite", "--convert", "wij", "--write", "--save", other, path)
	for _, path := range []string{path, other} {
		data, _ := os.ReadFile(path)
		var compact bytes.Buffer
		if err := json.Compact(&compact, data); err != nil || got != (result{}) || compact.String() != want {
			t.Errorf("got %+v and %s", got, data)
		}
	}
}

func TestRewriteKeepsDecisionsInADocument(t *testing.T) {
	path := filepath.Join(t.TempDir(), "brief.meelezer.json")
	meelezer("Ik nam mijn hoed van de kapstok.", "rewrite", "--unlink", "mijn", "--choose", "van=2", "--save", path)
	meelezer("", "rewrite", "--convert", "wij", "--write", path)
	if got := meelezer("", "rewrite", "--parses", "van", path); !strings.Contains(got.stdout, "Wij namen mijn hoed") ||
		!strings.HasSuffix(strings.Split(got.stdout, "\n")[2], "(gekozen)") {
		t.Errorf("got %+v", got)
	}
	if got := meelezer("", "rewrite", "--change", "Wij=Hij", path); got.stdout != "Hij nam mijn hoed van de kapstok." {
		t.Errorf("got %+v", got)
	}
}
