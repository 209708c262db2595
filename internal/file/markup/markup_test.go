package markup_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// In the wanted prose, ¶ ends a paragraph and □ is the placeholder.
var extracts = []struct{ ext, source, want string }{
	{".txt", "Een cafe\u0301\u00a0in Bel\u00adgie\u0308.\r\nJa.\r\rNee  dus.", "Een café in België.\nJa.¶Nee  dus."},
	{".md", "# Kop {#kop}\n\nHij *word* met `go run` en\n[een link](http://a.nl \"t\") blij.", "Kop¶Hij word met □ en een link blij."},
	{".md", "---\ntitle: fout\n---\nTekst.\n\n```go\nfout\n```\n\n    fout\n", "Tekst."},
	{".md", "> Een\r\n> zin.\r\n\r\n- [x] een\r\n- twee  \r\n  drie", "Een zin.¶een¶twee\ndrie"},
	{".md", "Als $x_1 * y$ geldt, kost het $5 of $6.\n\n$$\na = b\n$$\n\nKlaar {{< ref \"a\" >}}.", "Als □ geldt, kost het $5 of $6.¶□¶Klaar □."},
	{".md", "Zie[^1] ![een kat](k.png) hier.\n\n[^1]: Een noot.", "Zie □ hier.¶een kat¶Een noot."},
	{".md", "| a | b |\n|---|---|\n| één | `x` |", "a¶b¶één¶□"},
	{".md", "Druk op <kbd>Ctrl</kbd>, caf&eacute; \\*ja\\* \\[sic\\] <https://a.nl>.\n\n<div>\nBlok\n</div>", "Druk op □, café *ja* [sic] □.¶Blok"},
	{".md", "::: tip\nLet op [[Pagina]].\n:::\n\n[a]: http://a.nl", "Let op □."},
	{".html", "<title>Kop</title><style>p{}</style><p>Hij <b>wor</b>d\n   caf&eacute;&nbsp;<code>a<i>b</i></code>.<p>R&D<br>ja", "Kop¶Hij word café □.¶R&D\nja"},
	{".html", `<html lang="en"><p>Een <i lang="en">big deal</i>.<p lang="fr">Non<p>Ja<sup>1</sup> \(x\).<pre>a<b>b</b></pre>`, "Een □.¶Ja □."},
	{".html", "<p>Een <code>open</p><p>Verder <script/>hier &eacuten.</p>", "Een □¶Verder hier én."},
	{".tex", "\\documentclass{article}\n\\title{Kop}\\def\\x{y}\n\\begin{document}\nHij \\emph{word} % nee\n  $x$ \\cite[p.~2]{a}.\n\nJa.\\end{document} nee", "Kop¶Hij word □ □.¶Ja."},
	{".tex", "Een\\footnote{Een \\textbf{noot}.} zin\\label{a}.\n\\section*{Kop}Tekst", "Een zin.¶Een noot.¶Kop¶Tekst"},
	{".tex", "caf\\'e, Belgi\\\"{e}, na\\\"\\i ef, ge\"eerd, af\\-bre\\-ken, ``10\\%''~--~ja", "café, België, naïef, geëerd, afbreken, “10%” – ja"},
	{".tex", "Als \\begin{equation*}a\\end{equation*} en \\verb|%{| en \\[b\\] gelden.\\begin{verbatim}\nfout\n\\end{verbatim}", "Als □ en □ en □ gelden."},
	{".tex", "\\begin{itemize}\\item een \\item[b] \\href{a%20b}{twee}\\end{itemize}\\begin{tabular}{ll}a & b\\\\ c\\end{tabular}", "een¶twee¶a¶b¶c"},
	{".tex", "Een $ open.\n\nVerder \\iets{ hier.", "Een □ open.¶Verder □ hier."},
}

func extract(t testing.TB, ext, source string) *markup.Prose {
	t.Helper()
	p, err := markup.Extract(markup.FormatOf(ext), source)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func show(p *markup.Prose) string {
	return strings.NewReplacer(" \n\n", "¶", "\n\n", "¶", markup.Placeholder, "□").Replace(strings.TrimSpace(p.Text))
}

func TestExtract(t *testing.T) {
	for _, c := range extracts {
		if got := show(extract(t, c.ext, c.source)); got != c.want {
			t.Errorf("%q:\n got %q\nwant %q", c.source, got, c.want)
		}
	}
}

func TestExtractLines(t *testing.T) {
	for _, format := range []markup.Format{markup.Plain, markup.Markdown, markup.HTML, markup.LaTeX} {
		if p, _ := markup.ExtractLines(format, "een\r\ntwee\n\ndrie"); show(p) != "een¶twee¶drie" {
			t.Errorf("format %d: got %q", format, p.Text)
		}
	}
}

func TestPlacesPointIntoTheSource(t *testing.T) {
	for _, c := range []struct{ ext, source, word, want string }{
		{".txt", "a\r\nbe\u00adde\u0301 c", "bedé", "be\u00adde\u0301"},
		{".md", "> een **vet**\n> woord", "vet", "vet"},
		{".html", "<p>het <b>caf&eacute;</b>", "café", "caf&eacute;"},
		{".tex", `Een\footnote{de noot} zin`, "noot", "noot"},
	} {
		p := extract(t, c.ext, c.source)
		at := strings.Index(p.Text, c.word)
		from, to := p.Source(at, at+len(c.word))
		if back, ok := p.Offset(from); c.source[from:to] != c.want || back != at || !ok {
			t.Errorf("%q: got %q, and back %d for %d", c.source, c.source[from:to], back, at)
		}
	}
}

func TestReplace(t *testing.T) {
	for _, c := range []struct{ ext, source, old, new, want string }{
		{".txt", "het ge\u00adbeurd\r\n", "gebeurd", "gebeurt", "het ge\u00adbeurt\r\n"},
		{".md", "hij **wor**d", "word", "wordt", "hij **wor**dt"},
		{".md", "hij *word* ziek", "word", "wordt", "hij *wordt* ziek"},
		{".md", "is *beurd*", "beurd", "gebeurd", "is *gebeurd*"},
		{".md", "de *de* kat", "de de", "de", ""},
		{".md", "a `b` c", "a \uFFFC c", "a c", ""},
		{".md", "en", "en", "*", ""},
		{".html", "<p>ideeen", "ideeen", "ideeën", "<p>idee&#235;n"},
		{".html", "<p>één ideeen", "ideeen", "ideeën", "<p>één ideeën"},
		{".tex", "ideeen", "ideeen", "ideeën", `idee\"{e}n`},
	} {
		p, got := extract(t, c.ext, c.source), ""
		at := strings.Index(p.Text, c.old)
		if edit, ok := p.Replace(at, at+len(c.old), c.new); ok {
			got = markup.Apply(c.source, []markup.Edit{edit})
		}
		if got != c.want {
			t.Errorf("%q: got %q, want %q", c.source, got, c.want)
		}
	}
}

func TestCommentsSilence(t *testing.T) {
	for ext, source := range map[string]string{
		".md":   "luid\nstil <!-- meelezer-ignore -->\nluid\n\n<!-- meelezer-ignore verb -->\n\nstil\nluid <!-- meelezer-ignore style -->\nluid `<!-- meelezer-ignore -->`",
		".html": "luid <!-- meelezer-off -->stil\n<p>stil<!-- meelezer-on --> luid",
		".tex":  "stil % meelezer-ignore: a, stem-t\nluid\n% meelezer-ignore\nstil\nluid",
	} {
		p := extract(t, ext, source)
		for at := range p.Text {
			word := p.Text[at:min(at+4, len(p.Text))]
			if (word == "stil" || word == "luid") && p.Silenced(at, "stem-t", "verb") != (word == "stil") {
				t.Errorf("%s: wrong for %q at %d of %q", ext, word, at, p.Text)
			}
		}
	}
}

func TestDeepMarkdownIsRefused(t *testing.T) {
	for _, mark := range []string{">", "- ", "[", "*a_ ", "[a]("} {
		if _, err := markup.Extract(markup.Markdown, strings.Repeat(mark, 200_000)+"a"); err == nil {
			t.Errorf("%q was accepted", mark)
		}
	}
}

func TestWideTableNeedsItsCells(t *testing.T) {
	head := strings.Repeat("a|", 1000) + "\n" + strings.Repeat("-|", 1000) + "\n"
	if _, err := markup.Extract(markup.Markdown, head+strings.Repeat("b\n", 1000)); err == nil {
		t.Error("a million empty cells were accepted")
	}
	if _, err := markup.Extract(markup.Markdown, head+"b\n\n"+strings.Repeat("c\n", 1000)); err != nil {
		t.Errorf("the lines after a table count as its rows: %v", err)
	}
}

func TestDeepListOverManyBlankLinesIsRefused(t *testing.T) {
	if _, err := markup.Extract(markup.Markdown, strings.Repeat("- ", 100)+"a"+strings.Repeat("\n", 10_000)); err == nil {
		t.Error("accepted")
	}
}

func TestDeepNestingKeepsTheProse(t *testing.T) {
	for ext, pair := range map[string][2]string{".html": {"<div><b>", "</b></div>"}, ".tex": {`\emph{`, "}"}} {
		if got := show(extract(t, ext, strings.Repeat(pair[0], 20_000)+"diep"+strings.Repeat(pair[1], 20_000))); got != "diep" {
			t.Errorf("%s: got %.40q", ext, got)
		}
	}
}

// FuzzExtract holds every reader to valid prose whose places lie in the source.
func FuzzExtract(f *testing.F) {
	for _, c := range append(extracts, dialects...) {
		f.Add(uint8(markup.FormatOf(c.ext)), c.source)
	}
	f.Fuzz(func(t *testing.T, format uint8, source string) {
		read := markup.Extract
		if format&8 != 0 {
			read = markup.ExtractLines
		}
		p, err := read(markup.Format(format%8%5), source)
		if err != nil || !utf8.ValidString(source) {
			return
		}
		if !utf8.ValidString(p.Text) {
			t.Fatalf("invalid prose %q", p.Text)
		}
		for at, r := range p.Text {
			end := at + utf8.RuneLen(r)
			from, to := p.Source(at, end)
			if !utf8.ValidString(source[from:to]) {
				t.Fatalf("%q maps to %q", r, source[from:to])
			}
			p.Silenced(at, "sentence-capital", "")
			p.WithLeadIn(at, "verb")
			if edit, ok := p.Replace(at, end, "x"); ok && (edit.From < from || edit.To > to) {
				t.Fatalf("edit %v outside %d-%d", edit, from, to)
			}
		}
	})
}
