//go:build linux

package main

import (
	"fmt"
	"io"
	"math"
)

// A pair is the cost of a program on next to nothing, and on the real input.
type pair struct{ start, full cost }

// net is the time without start-up. It is NaN if the program did not run, or if the input was
// too small to show.
func (p pair) net() float64 {
	if p.full.seconds <= p.start.seconds {
		return math.NaN()
	}
	return p.full.seconds - p.start.seconds
}

type results struct {
	check, parse, suggest, languageTool, frog, hunspell, lookUp pair
	checkLong, manyOnOne, manyOnTwo, fewOnTwo                   cost
	binaryMB                                                    float64
}

// filesSlack is how far the garbage collector's timing alone moves the peak of a process.
const filesSlack = 1.15

func (r *results) print(w io.Writer, t texts, misspellings int) {
	row := func(work, ours, peers, target string, met bool) {
		fmt.Fprintf(w, "| %s | %s | %s | %s | %s |\n", work, ours, peers, target, map[bool]string{true: "yes", false: "**no**"}[met])
	}
	f := fmt.Sprintf
	words, perWord := float64(t.common.words()), 1000/float64(misspellings)
	afterStart := func(c cost) float64 { return pair{r.check.start, c}.net() }
	fmt.Fprint(w, "| Work | Meelezer | Peers | Target | Met |\n|---|---|---|---|---|\n")

	ours, theirs := words/r.check.net(), words/r.languageTool.net()
	row("Full check, one core", f("%.0f words/s", ours), "", "≥ 10,000 words/s", ours >= 10000)
	row("… beside LanguageTool, warm", f("%.1f×", ours/theirs), f("LanguageTool: %.0f words/s", theirs), "≥ 30×", ours/theirs >= 30)
	theirs = words / r.lookUp.net()
	row("… in time, beside Hunspell only looking the words up", f("%.1f×", theirs/ours), f("Hunspell: %.0f words/s", theirs), "≤ 4×", theirs/ours <= 4)

	ours, theirs = words/r.parse.net(), words/r.frog.net()
	row("Full parse, two cores", f("%.0f words/s, %.0f×", ours, ours/theirs), f("Frog: %.0f words/s", theirs), "≥ 50×", ours/theirs >= 50)

	ours, theirs = r.suggest.net()*perWord, r.hunspell.net()*perWord
	row("Suggestions for one misspelling", f("%.2f ms, %.0f×", ours, theirs/ours), f("Hunspell: %.1f ms", theirs), "≥ 50×", theirs/ours >= 50)

	ours = 1000 * r.check.start.seconds
	row("Start to first result", f("%.0f ms", ours),
		f("LanguageTool: %.1f s; Frog: %.1f s; Hunspell: %.2f s", r.languageTool.start.seconds, r.frog.start.seconds, r.hunspell.start.seconds),
		"≤ 100 ms", ours <= 100)
	row("Peak memory, one document", f("%.0f MB; %.0f MB for ten times the text", r.check.full.megabytes, r.checkLong.megabytes),
		f("LanguageTool: %.0f MB; Frog: %.0f MB; Hunspell: %.0f MB", r.languageTool.full.megabytes, r.frog.full.megabytes, r.hunspell.full.megabytes),
		"≤ 120 MB", max(r.check.full.megabytes, r.checkLong.megabytes) <= 120)
	row("Binary size", f("%.1f MB", r.binaryMB), "", "≤ 75 MB", r.binaryMB <= 75)

	ours = r.manyOnOne.seconds / r.manyOnTwo.seconds
	row(f("Two cores against one, %d files", len(t.long)), f("%.2f×", ours), "", "≥ 1.8×", ours >= 1.8)

	ours = 10 * (afterStart(r.checkLong) / float64(t.long.words())) / (r.check.net() / words)
	row("Time for ten times the text", f("%.1f×", ours), "", "≤ 11×", ours <= 11)
	row(f("Peak memory, %d and %d files", len(t.common), len(t.long)), f("%.0f MB and %.0f MB", r.fewOnTwo.megabytes, r.manyOnTwo.megabytes),
		"", "level (within 15%)", r.manyOnTwo.megabytes <= filesSlack*r.fewOnTwo.megabytes)
}
