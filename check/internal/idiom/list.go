// Package idiom finds near misses of fixed phrases. The list gives the right phrases, so
// that nobody need foresee each mistake.
//
// A near miss can be good Dutch of its own: "door de man" is one letter from "door de mand".
// So the less there is to recognise a phrase by, the less it may differ. Only a phrase with
// the endings of the old cases may differ in several words, since nothing else looks like it.
package idiom

import (
	"strings"
	"sync"

	"github.com/meelezer/meelezer/check/internal/lists"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
)

// A word is one of a phrase or a sentence, with the keys that it is compared by.
type word struct{ text, sound, stem string }

func newWord(text string) word {
	s := sound(text)
	return word{text, s, stem(s)}
}

type phrase struct {
	text    string
	words   []word
	verbs   []string // one of them must be in the sentence
	oldCase bool
	weight  int // the words to recognise it by: all but the small ones, and its verb
}

// An anchor is the word with index at of a phrase.
type anchor struct {
	*phrase
	at int
}

type list struct {
	byStem  map[string][]anchor
	byWhole map[string]*phrase // by their letters without spaces; also by the mistakes that the list names
	starts  wordset.Set        // the beginnings of those keys
	right   wordset.Set        // with spaces
}

// small words say little about which phrase is meant.
var small = wordset.Of(`de het een den der des te ten ter in op aan van voor met bij naar na uit om over onder tot door tegen per
	en of als dan niet geen er zijn haar je mijn hun ons dat die dit zo wat is 's 't`)

var phrases = sync.OnceValue(func() *list { return compile(lists.Read("uitdrukkingen")) })

func compile(rows []lists.Row) *list {
	l := &list{map[string][]anchor{}, map[string]*phrase{}, wordset.Set{}, wordset.Set{}}
	for _, row := range rows {
		text, verbs, _ := strings.Cut(strings.TrimSuffix(row.Left, "}"), " {")
		if l.right[strings.ToLower(text)] = true; row.Section == "ook goed" {
			continue
		}
		p := &phrase{text: text, oldCase: row.Section == "oude naamvallen"}
		if verbs != "" {
			p.verbs, p.weight = strings.Split(verbs, "/"), 1
		}
		for i, text := range strings.Fields(strings.ToLower(text)) {
			w := newWord(text)
			if p.words = append(p.words, w); !small[text] {
				p.weight++
			}
			if !small[text] || p.oldCase && len(w.stem) > 1 {
				l.byStem[w.stem] = append(l.byStem[w.stem], anchor{p, i})
			}
		}
		for _, spelling := range append(lists.Items(row.Right), text) {
			key := strings.ToLower(strings.ReplaceAll(spelling, " ", ""))
			for n := range len(key) {
				l.starts[key[:n+1]] = true
			}
			l.byWhole[key] = p
		}
	}
	return l
}
