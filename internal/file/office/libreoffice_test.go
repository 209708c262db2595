package office

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// seen is what LibreOffice finds in a file; testdata/writer.py says how it writes paragraphs.
type seen struct{ Authors, Comments, Accepted, Rejected []string }

// inLibreOffice opens files in Writer, and accepts and rejects their changes there.
func inLibreOffice(t *testing.T, files map[string][]byte) (found map[string]seen) {
	pythons := []string{"/usr/bin/python3", "python3"}
	i := slices.IndexFunc(pythons, func(python string) bool { return exec.Command(python, "-c", "import uno").Run() == nil })
	if _, err := exec.LookPath("soffice"); err != nil || i < 0 {
		t.Skip("this needs LibreOffice Writer and its Python module (libreoffice-writer and python3-uno)")
	}
	dir, run := t.TempDir(), exec.CommandContext(t.Context(), pythons[i], "testdata/writer.py")
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
		run.Args = append(run.Args, filepath.Join(dir, name))
	}
	var stderr strings.Builder
	run.Stderr = &stderr
	if out, err := run.Output(); err != nil || json.Unmarshal(out, &found) != nil {
		t.Fatal(err, stderr.String())
	}
	return found
}

// mends are made in verslag.docx and verslag.odt: what stands before, what goes and what comes.
var mends = [][3]string{
	{"De tuin ", "word", "wordt"},         // in two runs
	{"groter.", " Hij meet", " Zij telt"}, // after a note
	{"m2", " &", ""},                      // after a superscript
	{"Lees de ", "volledige ", ""},        // in a link
	{"zelf", "", " maar"},                 // near a field
	{"Het ", "hek", "tuinhek"},            // after a tracked deletion
	{"schuur ", "word", "wordt"},          // in a tracked insertion
	{"gedaan. Het ", "pad", "erf"},        // under a comment
	{"\n", "nee", "neen"},                 // in a table
	{"Drie ", "  ", ""},
	{"beheerder ", "vind", "vindt"}, // in a note
	{"kader ", "word", "wordt"},     // in a text box
	{"verslag ", "word", "wordt"},   // in the header
}

// mended does the same to the paragraphs that LibreOffice shows.
var mended = strings.NewReplacer("/rd/", "/rdt/", "Hij meet", "Zij telt", "^ &", "^", "_de _*_volledige_*_ handleiding_", "_de handleiding_", "zelf", "zelf maar",
	"Het hek", "Het tuinhek", "schuur word", "schuur wordt", "Het pad", "Het erf", ": nee", ": neen", "Drie   ", "Drie ", "kader word", "kader wordt", "vind", "vindt", "verslag word", "verslag wordt")

func replaced(lines []string, r *strings.Replacer) []string {
	return strings.Split(r.Replace(strings.Join(lines, "¶")), "¶")
}

func TestInLibreOffice(t *testing.T) {
	reshaped := strings.NewReplacer("Wij snoeien de heg.\n", "", "het gras.", "het gras.\nWij harken.", " en bekijk", "\nen bekijk", "\nDe tuin", "\nVooraf.\nDe tuin")
	files := map[string][]byte{}
	for _, ext := range []string{".docx", ".odt"} {
		data := fixture(t, "verslag"+ext)
		text, _, _ := Text(data)
		var edits, hyphens []markup.Edit
		for _, m := range mends {
			from := strings.Index(text, m[0]+m[1]) + len(m[0])
			edits = append(edits, markup.Edit{From: from, To: from + len(m[1]), Text: m[2]})
		}
		slices.SortFunc(edits, func(a, b markup.Edit) int { return a.From - b.From })
		field := strings.Index(text, "jaarverslag zelf")
		remarks := []Remark{{0, 3, "Kop?", nil}, {field, field + 4, "Veld?", []markup.Edit{{From: field, To: field + 4}}}}
		for _, e := range edits {
			remarks = append(remarks, Remark{e.From, e.To, "Daarom.", []markup.Edit{e}})
		}
		for _, at := range []int{strings.Index(text, "verslag"), strings.Index(text, "leiding")} {
			hyphens = append(hyphens, markup.Edit{From: at, To: at, Text: softHyphen})
		}
		var tracked int
		var err error
		files["original"+ext] = data
		if files["reviewed"+ext], tracked, err = Review(data, Reviewer{"Meelezer", time.Date(2026, 3, 1, 12, 0, 0, 0, time.UTC)}, remarks); err != nil || tracked != len(mends) {
			t.Fatal(tracked, err)
		}
		whole := reshaped.Replace(markup.Apply(text, hyphens))
		var skipped []Skipped
		if files["edited"+ext], skipped, err = Edit(data, []markup.Edit{{To: len(text), Text: whole}}); err != nil || skipped != nil {
			t.Fatal(skipped, err)
		}
	}

	// Comments among notes, and on them, beside an earlier comment.
	files["notes.docx"] = fixture(t, "noten.docx")
	text, _, _ := Text(files["notes.docx"])
	var remarks []Remark
	for _, at := range regexp.MustCompile(`\w+\.`).FindAllStringIndex(text, -1) {
		remarks = append(remarks, Remark{at[0], at[1], "Harder.", []markup.Edit{{From: at[1] - 1, To: at[1], Text: "!"}}})
	}
	files["noted.docx"], _, _ = Review(files["notes.docx"], Reviewer{Name: "Meelezer"}, remarks)

	found := inLibreOffice(t, files)
	notes, noted := found["notes.docx"].Accepted, found["noted.docx"]
	want := seen{[]string{"Meelezer"}, noted.Comments, replaced(notes, strings.NewReplacer(".", "!")), notes}
	if diff := cmp.Diff(want, noted); diff != "" || len(notes) != 6 || len(noted.Comments) != 11 {
		t.Errorf("noted.docx: %s%q", diff, noted)
	}
	for _, ext := range []string{".docx", ".odt"} {
		original, reviewed := found["original"+ext], found["reviewed"+ext]
		if slices.Equal(original.Accepted, original.Rejected) {
			t.Fatalf("%s: LibreOffice did not accept or reject: %q", ext, original.Accepted)
		}
		want := seen{[]string{"Meelezer", "Redactie"}, reviewed.Comments, replaced(original.Accepted, mended), original.Rejected}
		if diff := cmp.Diff(want, reviewed); diff != "" {
			t.Errorf("reviewed%s: %s", ext, diff)
		}
		all := strings.Join(reviewed.Comments, "¶")
		if strings.Count(all, "Daarom.") != len(mends) || len(reviewed.Comments) != len(mends)+3 || !strings.Contains(all, "Redactie: Welk pad?") {
			t.Errorf("reviewed%s has the comments %q", ext, reviewed.Comments)
		}

		body, _, _ := strings.Cut(original.Accepted[1], ": ")
		edited := strings.NewReplacer("jaarverslag*", "jaar\u00adverslag*¶"+body+": Vooraf.", "handleiding_ en bekijk", "hand\u00adleiding_¶"+body+": en bekijk",
			"snoeien de heg", "maaien het gras", "maaien het gras", "harken")
		want = seen{original.Authors, original.Comments, replaced(original.Accepted, edited), replaced(original.Rejected, edited)}
		if diff := cmp.Diff(want, found["edited"+ext]); diff != "" {
			t.Errorf("edited%s: %s", ext, diff)
		}
	}
}
