package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/robustparse"
)

func spaceBeforeMarkRule() Rule {
	return Rule{
		ID: "space-at-mark", Category: Punctuation, Title: "Spatie te veel bij een leesteken",
		Explanation: "Een punt, komma, dubbele punt, puntkomma, vraagteken of uitroepteken staat direct achter het woord. " +
			"Ook aan de binnenkant van haakjes komt geen spatie.",
		Wrong: []string{"Ik kom[ ,→,] maar later.", "Kom je ook[ ?→?]", "Hij komt [( →(]misschien[ )→)] morgen.",
			"Neem brood[ ,→, ]melk en kaas mee.", "Zij vroeg: [“ →“]Ga je mee?”"},
		Right: []string{"Ik weet het niet ...", "De schaal is 1 : 50.", "Leuk dat je komt :)", "Bestanden op .pdf zijn welkom.", "Het programma draait op .NET en bewaart alles als .CSV."},
		find:  findSpaceAtMark,
	}
}

func findSpaceAtMark(p *pass) {
	for i := 1; i < len(p.Tokens); i++ {
		gap, mark := p.gap(i), p.Form(i)
		if !isSpaces(gap) {
			continue
		}
		switch {
		case p.Is(i-1, "(") && !p.IsMark(i):
			p.reportBytes(p.Tokens[i-1].From, p.Tokens[i].From, 0.9, "Na een openend haakje komt geen spatie.", "(")
		case p.Is(i-1, "“", "‘", "„", `"`) && p.Is(i-2, ":") && p.gap(i-1) != "" && p.IsWord(i):
			p.reportBytes(p.Tokens[i-1].From, p.Tokens[i].From, 0.8, "Na een openend aanhalingsteken komt geen spatie.", p.Tokens[i-1].Text)
		case mark == "," && p.IsWord(i-1) && p.IsWord(i+1) && p.gap(i+1) == "":
			p.reportBytes(p.Tokens[i-1].To, p.Tokens[i].To, 0.9, "De spatie komt na de komma, niet ervoor.", ", ")
		case !p.Is(i, ",", ".", ";", ":", "?", "!", ")") || p.IsMark(i-1) && !p.Is(i-1, ")", "%"):
		case mark == ":" && (p.IsKind(i-1, robustparse.KindNumber) || len(gap) > 1): // a ratio, or a form with aligned colons
		case mark != "," && mark != ")" && p.Has(i+1) && p.gap(i+1) == "" && (!p.IsCapitalised(i+1) || letters.AllUpper(p.Form(i+1)) || p.Is(i+1, "net")): // .pdf, .NET
		default:
			p.reportBytes(p.Tokens[i-1].To, p.Tokens[i].To, 0.9, "Voor "+quote(mark)+" komt geen spatie.", mark)
		}
	}
}

// isSpaces reports whether a gap has spaces and nothing else. Tabs and line ends are layout.
func isSpaces(gap string) bool { return gap != "" && strings.Trim(gap, " \u00a0") == "" }

func missingSpaceRule() Rule {
	return Rule{
		ID: "missing-space", Category: Punctuation, Title: "Spatie vergeten bij een leesteken",
		Explanation: "Na een komma, een dubbele punt en het einde van een zin komt een spatie. Haakjes hebben een spatie aan de buitenkant.",
		Wrong: []string{"Ik kom[,→, ]maar later.", "Het regent[.→. ]Wij blijven thuis.", "Hij komt morgen[(→ (]als het droog is).",
			"Zij vroeg[:→: ]“Ga je mee?”", "Het sneeuwt (heel even[)→) ]en dan niet meer."},
		Right: []string{"Dat kost 3,50 euro.", "Kijk op voorbeeld.nl om 14:30 uur.", "De leerling(en) en de (oud-)leraren komen ook."},
		find:  findMissingSpace,
	}
}

func findMissingSpace(p *pass) {
	isText := func(i int) bool { return p.IsWord(i) && len(p.Form(i)) > 1 && p.lex.Known(p.Lower(i)) }
	for i := 1; i+1 < len(p.Tokens); i++ {
		if !p.IsMark(i) || p.gap(i) != "" || p.gap(i+1) != "" {
			continue
		}
		mark := p.Form(i)
		switch {
		case p.Is(i, ",", ";") && !p.Is(i-1, ",") && p.IsWord(i+1) && len(p.Form(i+1)) > 1,
			p.Is(i, ":", "?", "!") && p.IsWord(i-1) && isText(i+1),
			mark == "." && p.IsWord(i-1) && isText(i+1) && p.IsCapitalised(i+1) && !letters.AllUpper(p.Form(i+1)):
			p.reportExact(i, i, 0.85, "Na "+quote(mark)+" komt een spatie.", mark+" ")
		case mark == ":" && isText(i-1) && p.Is(i+1, `"`, "“", "‘", "„") && p.IsCapitalised(i+2) && p.gap(i+2) == "",
			mark == ")" && p.IsWord(i-1) && p.gap(i-1) != "" && len(p.Form(i-1)) > 1 && isText(i+1) && p.hasBefore(i, "("):
			p.reportExact(i, i, 0.8, "Na "+quote(mark)+" komt een spatie.", mark+" ")
		case mark == "(" && isText(i-1) && isText(i+1) && p.gap(i+2) != "":
			p.reportExact(i, i, 0.8, "Voor een openend haakje komt een spatie.", " (")
		}
	}
}

func doubleSpaceRule() Rule {
	return Rule{
		ID: "double-space", Category: Punctuation, Title: "Dubbele spatie",
		Explanation: "Tussen twee woorden staat één spatie.",
		Wrong:       []string{"Wij gaan[  → ]morgen weg."},
		Right:       []string{"Naam      Plaats      Datum"},
		find:        findDoubleSpace,
	}
}

func findDoubleSpace(p *pass) {
	if strings.Contains(p.Text, "   ") { // wider gaps line up columns or indent lines
		return
	}
	for i := p.Start + 1; i < len(p.Tokens); i++ {
		if p.gap(i) == "  " && p.IsWord(i) && (p.IsWord(i-1) || p.Is(i-1, ",")) {
			p.reportBytes(p.Tokens[i-1].To, p.Tokens[i].From, 0.8, "Hier staan twee spaties.", " ")
		}
	}
}

func doubledMarkRule() Rule {
	return Rule{
		ID: "doubled-mark", Category: Punctuation, Title: "Dubbel leesteken",
		Explanation: "Eén komma of punt is genoeg. Een beletselteken heeft drie puntjes.",
		Wrong:       []string{"Ik kom[,,→,] maar later.", "Dat is alles[..→.]", "Ga je mee[?.→?]", "Zij verkoopt pennen, schriften [enz..→enz.]"},
		Right:       []string{"Ik weet het niet...", "Hij zei: ,,Ik kom morgen.''", "Meen je dat?!"},
		find:        findDoubledMark,
	}
}

func findDoubledMark(p *pass) {
	const message = "Hier staat een leesteken te veel."
	for i := 1; i < len(p.Tokens); i++ {
		if p.IsKind(i-1, robustparse.KindAbbreviation) && strings.HasSuffix(p.Form(i-1), ".") && p.Is(i, ".") && p.gap(i) == "" {
			p.reportExact(i-1, i, 0.8, "De punt van een afkorting sluit ook de zin af.", p.Tokens[i-1].Text)
		}
		if !p.IsWord(i-1) || p.gap(i) != "" {
			continue
		}
		switch mark := p.Form(i); {
		case mark == "..":
			p.reportExact(i, i, 0.7, message, ".", "...")
		case p.Is(i, ",", ",,") && strings.HasPrefix(p.Text[p.Tokens[i].From:], ",,,"): // A comma, and the start of a quotation.
		case p.Is(i, "?", "!") && p.Is(i+1, ".") && p.gap(i+1) == "":
			p.reportExact(i, i+1, 0.8, message, mark)
		case mark == ",,":
			p.reportExact(i, i, 0.9, message, ",")
		case p.Is(i, ",", ";") && p.Is(i+1, ",", ";", ".") && p.gap(i+1) == "":
			p.reportExact(i, i+1, 0.9, message, p.Form(i+1), mark)
		}
	}
}
