package annotate

import (
	_ "embed"
	"strings"
	"sync"
)

//go:generate go run ../../../tools/namegen /usr/share/frog/nld names.txt

// compiled has a name on each line, a tab, and a digit for each of entityLabels: how many ninths
// of its uses are of that kind. A line without a tab is a fixed phrase.
//
//go:embed names.txt
var compiled string

type wordLists struct {
	names   map[string]string // to the digits
	phrases map[string]bool   // false for what is only the beginning of a phrase
}

// lists is built on first use, so that commands without these annotations do not pay for it.
var lists = sync.OnceValue(func() wordLists {
	l := wordLists{make(map[string]string, strings.Count(compiled, "\t")), map[string]bool{}}
	for line := range strings.Lines(compiled) {
		entry, shares, isName := strings.Cut(strings.TrimSpace(line), "\t")
		if isName {
			l.names[entry] = shares
			continue
		}
		l.phrases[entry] = true
		for i, r := range entry {
			if r == ' ' && !l.phrases[entry[:i]] {
				l.phrases[entry[:i]] = false
			}
		}
	}
	return l
})
