package markup_test

import (
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// dialects holds, as extracts does, what site generators, templates and packages add.
var dialects = []struct{ ext, source, want string }{
	{".md", "---\nEerst dit.\n\n---\n\nDan dat.", "Eerst dit.¶Dan dat."},
	{".md", "---\n\nLet op: dit telt.\n\n---\nEn dat.", "Let op: dit telt.¶En dat."},
	{".md", "---\n# Kop\n\n---\nTekst.", "Kop¶Tekst."},
	{".md", "---\n\ntitle: weg\ntags:\n- a\n---\nTekst.", "Tekst."},
	{".md", "+++\ntitle = 'weg'\n+++\nTekst.", "Tekst."},
	{".md", "{\n  \"title\": \"weg\"\n}\n\nTekst.", "Tekst."},
	{".md", "!!! warning inline \"Pas op\"\n    Eerst dit.\n\n    ```sh\n    weg\n    ```\n\n    ??? tip\n\n        Dieper.\n\n            weg\n\nBuiten.", "Pas op¶Eerst dit.¶Dieper.¶Buiten."},
	{".md", "=== \"Linux\"\r\n\r\n\tTyp dit.\r\n\r\n???+ note\r\n    En dat.", "Linux¶Typ dit.¶En dat."},
	{".md", "1. Stap\n\n    !!! tip\n\n        Binnen de lijst.", "Stap¶Binnen de lijst."},
	{".md", ":::tip[Een titel]\nEerst.\n:::\n\n::: {.callout-note}\nDan.\n:::\n\n/// note | Kop\nSlot.\n///", "Een titel¶Eerst.¶Dan.¶Kop¶Slot."},
	{".md", "```{note} Kop\n:class: weg\nBinnen.\n```\n\n```{code-cell}\nweg\n```\nBuiten {ref}`x`.", "Kop¶Binnen.¶Buiten □."},
	{".md", "Een^[De *noot* [hier].] zin.\n\n[^a]: Eerst\n  dit.\n\n    Dan dat.\n\nBegrip\n: Uitleg.\n\n    Meer.", "Een zin.¶De *noot* [hier].¶Eerst dit.¶Dan dat.¶Begrip¶Uitleg.¶Meer."},
	{".md", "Het kost $$ veel.\n\nDit blijft.\n\nEn $$ dit {{ ook.\n\nJa }}.", "Het kost $$ veel.¶Dit blijft.¶En $$ dit {{ ook.¶Ja }}."},
	{".md", "> [!NOTE]\n> Lees dit.\n\n{% raw %}\nEn dit.\n{% endraw %}", "Lees dit.¶□¶En dit. □"},
	{".md", "<details>\n<summary>Kop</summary>\nTyp `a , b` nu.\n</details>", "Kop¶Typ □ nu."},
	{".md", "Voor.\n\n{% highlight c %}\n# a\n\n<div>\nb , c\n{% endhighlight %}\nNa.", "Voor.¶□¶Na."},
	{".md", "{{< mermaid >}}\na --> b\n\nc\n{{< /mermaid >}}\n\n{{% notice tip %}}\nLees dit.\n{{% /notice %}}", "□¶□¶Lees dit. □"},
	{".md", "{% comment %}weg{% endcomment %}\n\nZie {% highlight c %} maar.", "□¶Zie □ maar."},
	{".md", "Als\n$$\na\n=\nb\n\n- c\n$$\ngeldt, en \\begin{align}x , y\\end{align} of \\[ z^2 \\] ook.", "Als □ geldt, en □ of □ ook."},
	{".md", "| a |b|\n|-|-|\n| {{ x | y }} | ja |", "a¶b¶□"},
	{".md", "Zie [dit]({{< ref \"a/b\" >}}) en [dat]({{ site.url }}/pad){:target=\"_blank\"}, ![[plaatje.png]] of ++ctrl+c++ :+1: om 14:30:15.\n{: .noot }\n\n*[WW]: weg\n\n[TOC]\n\n--8<-- \"weg.md\"", "Zie dit en dat, □ of □ □ om 14:30:15."},
	{".md", "Dag <naam>, dit is <Tal n={a > b} />, {plaats} en <?= $x ?>. %%weg%%\n\nimport X from './x';\n\nimport is duur.", "Dag □, dit is □, □ en □.¶import is duur."},
	{".md", "De praktijk^a^ telt<sup>[1](#n)</sup>.", "De praktijk telt."},
	{".mdx", "import {\n  A,\n} from 'a'\n\nexport const b = {\n\n  c: 1 }\n\n<Tabs items={['a', () => b]}\n  x=\"y\">\n  <Tab>\n\n    Typ `a , b` en {c.d + 1}.\n\n    ```js\n    weg\n\n    weg\n    ```\n\n  </Tab>\n</Tabs>\n\n{/* weg\n\nweg */}\n\n<CodeBlock>\nweg\n</CodeBlock>\n\nZie <Link to=\"a\">dit</Link>.", "Typ □ en □.¶Zie dit."},
	{".html", "---\nlayout: weg\n---\n<!DOCTYPE html><p>Dag <b></b>, <x-naam/> en <slot></slot>. Ver<a id=\"a\"></a>der.<noscript>Zet aan.</noscript><template><p>Later.</template>", "Dag □, □ en □. Verder.¶Zet aan.¶Later."},
	{".html", `<p <?php if ($a->b) { ?>id="a"<?php } ?>>Dag <?= $a->b ?>, <%= a > b %>, {{ a < b }}, ${c}, [[${d}]] en {{{e}}}.`, "Dag □, □, □, □, □ en □."},
	{".html", `<p>{% if a %}Eerst dit.{% else %}Dan dat.{% endif %}<p><a href="{{ url("a>") }}">Link</a>`, "□¶Eerst dit.□¶Dan dat.□¶Link"},
	{".html", `<script>if (a<b) $$('{{')</script><p>Ja, <code>{{</code> en <code>}}</code>.<div class="mermaid">a --> b</div><p>Nu <span class="katex"><span>x</span></span>.`, "Ja, □ en □.¶Nu □."},
	{".php", "<?php\n$a = 1;\n\n?>\n@if (count($a) > 1)\n<p>Mail ons@voorbeeld.nl</p>\n@endif\n<?php weg();", "□ □¶Mail ons@voorbeeld.nl¶□ □"},
	{".md.j2", "Dag *{{ naam }}*.", "Dag □."},
	{".html", "<p>Eerst<sup>Dit is een hele zin.</sup>", "EerstDit is een hele zin."},
	{".tex", "Voor \\verb|\\begin{document}| en \\texttt{\\end{document}}.\n%\\end{document}\nNa.", "Voor □ en □. Na."},
	{".tex", "\\documentclass{book}\n% \\begin{document}\n\\usepackage{a} weg\n\\newenvironment{b}\n{\\begin{verbatim}}\n{weg}\n\\begin {document}Ja.\\begin{lstlisting}\\end{document}\\end{lstlisting}Ook.\\end{document}", "Ja.¶Ook."},
	{".tex", `Zij zei \enquote{Kom.} en \kader[a]{rood}{Dit is de kern.} bij \opdracht{git push origin main}.`, "Zij zei “Kom.” en □ bij □.¶Dit is de kern."},
	{".tex", `\begin{otherlanguage*}{english}No.\end{otherlanguage*}\begin{otherlanguage*}{dutch}Ja.\end{otherlanguage*}Een \foreignlanguage{french}{non} en \textdutch{wel}.`, "Ja.¶Een □ en wel."},
	{".tex", "Zie \\input waarde.tex en \\mintinline{c}|a , b|, \\path|a , b|, {\\tt a , b} of $a \\text{ als $b$ }$.\n\\include{twee}\nVerder.", "Zie □ en □, □, □ of □. □¶Verder."},
	{".tex", "\\lstnewenvironment{mijn}{}{}\\MakeShortVerb{\\|}\\newcommand{\\be}{\\begin{equation}}\\def\\ee{\\end{equation}}\nAls |a , b| en \\be x , y \\ee gelden.\\begin{mijn}weg\\end{mijn}\\begin{javacode*}{a}weg\\end{javacode*}", "Als □ en □ gelden."},
	{".rnw", "Voor.\n<<>>=\nx@y <- 1\n@\nNa \\Sexpr{x}.\\begin{algorithm}weg\\caption{Kop}\\end{algorithm}", "Voor.¶Na □.¶Kop"},
	{".tex", `Gro\ss e, S\o ren, \v{C}ech, Ne\v sa, \c{c}a, b"yna, \r{A}s, \^{}, \lettrine{E}{en} noot\textsuperscript{a}.`, "Große, Søren, Čech, Neša, ça, bijna, Ås, □, Een noot."},
	{".md", "!!! tip Pas op, één ding!\n\n    Zie [](a.md), daar.", "Pas op, één ding!¶Zie □, daar."},
	{".html", "<p>Het is <script>schrijf(jaar)</script>.", "Het is □."},
	{".tex", `Voor. \iffalse \figuur weg \begin{document} \fi Na.`, "Voor. Na."},
	{".tex", `Zij riep "ego"ist" en "ego"isme is na"ief".`, `Zij riep "egoïst" en "egoïsme is naïef".`},
	{".tex", `Een "uberco"ordinator kwam.`, "Een übercoördinator kwam."},
	{".txt", "Dag {{ naam }}, typ `a , b` bij de auto`s en foto`s.\n\n```\nweg\n\nweg\n```\nJa {of toch niet}.", "Dag □, typ □ bij de auto`s en foto`s.¶□\nJa {of toch niet}."},
	{".md", "De biblio-\ntheek en de ka\u00ad\nbouter.", "De biblio-\ntheek en de ka\u00ad\nbouter."},
}

func TestDialects(t *testing.T) {
	for _, c := range dialects {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			source := strings.ReplaceAll(strings.ReplaceAll(c.source, "\r\n", "\n"), "\n", end)
			if got := show(extract(t, "a"+c.ext, source)); got != c.want {
				t.Errorf("%q:\n got %q\nwant %q", source, got, c.want)
				break
			}
		}
	}
}

// Items that say "door" go on with a sentence, and those that say "los" do not.
func TestItemsThatGoOnNeedNoCapital(t *testing.T) {
	for _, c := range [][2]string{
		{".md", "Zorg dat:\n\n- door gaat.\n- door gaat. los\n\nEen zin.\n\n1. los\n\n# Kop\n\n- los\n\nTyp\n\n    code\n\ndoor"},
		{".html", "<p>Zorg dat<ul><li><p>door gaat.</p><li><b>door</b> gaat.</ul><p>los<h2>Kop</h2><ol><li>los</ol>"},
		{".tex", `Zorg\footnote{Een noot.} dat: \begin{itemize}\compact \item door gaat.\footnote{Nog een.} \item door gaat.\end{itemize} Af. \begin{description}\item los. \item[Dit] door\end{description}`},
		{".txt", "Zorg dat:\na) door gaat.\n\nb) door gaat.\n\nAf.\n1. los"},
	} {
		p := extract(t, c[0], c[1])
		for at := range p.Text {
			goesOn := strings.HasPrefix(p.Text[at:], "door")
			if (goesOn || strings.HasPrefix(p.Text[at:], "los")) && p.Silenced(at, "sentence-capital", "capitals") != goesOn {
				t.Errorf("%s: wrong at %d of %q", c[0], at, p.Text)
			}
		}
	}
}

func TestWithLeadIn(t *testing.T) {
	for ext, source := range map[string]string{
		".md":  "Kijk goed. Zorg dat hij:\n\n- eet;\n- op tijd slaapt;\n- Wakker wordt.",
		".txt": "Kijk goed. Zorg dat hij:\n- eet;\n- op tijd slaapt;\n- Wakker wordt.",
	} {
		p := extract(t, ext, source)
		if text, at, ok := p.WithLeadIn(strings.Index(p.Text, "slaapt"), "verb"); !ok || text != "Zorg dat hij op tijd slaapt;" || text[at:] != "slaapt;" {
			t.Errorf("%s: got %q at %d", ext, text, at)
		}
		if text, _, ok := p.WithLeadIn(strings.Index(p.Text, "wordt"), "verb"); ok {
			t.Errorf("%s: an item with a capital goes on: %q", ext, text)
		}
	}
}

func TestAnEndingAfterAPlaceholderHasNoSpelling(t *testing.T) {
	p := extract(t, ".md", "De {{ n }}ste, {% if a %}toetsenbort{% endif %} en ste.")
	silenced := func(at int) bool { return p.Silenced(at, "unknown-word", "spelling") }
	if !silenced(strings.Index(p.Text, "ste")) || silenced(strings.Index(p.Text, "toets")) || silenced(strings.LastIndex(p.Text, "ste")) {
		t.Errorf("wrong in %q", p.Text)
	}
}

func TestMarksThatNeverCloseAreRefused(t *testing.T) {
	for _, mark := range []string{"<a ", "<% ", "{% highlight %}", "<script>"} {
		if _, err := markup.Extract(markup.HTML, strings.Repeat(mark, 100_000)); err == nil {
			t.Errorf("%q was accepted", mark)
		}
	}
}
