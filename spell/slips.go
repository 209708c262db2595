package spell

import (
	"math"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/letters"
)

// What a slip costs, in nats: minus the logarithm of how often it is made.
const (
	wrongKey     = 8.0 // any letter for any other
	nearKey      = 6.0 // a neighbour on the keyboard, instead of a letter or beside it
	wrongVowel   = 5.5
	wrongAccent  = 1.2 // an accent or diaeresis missing, too many or the wrong one
	swapped      = 4.5 // two letters in the wrong order
	swappedApart = 7.0 // the same, with one between them
	missedLetter = 5.0
	extraLetter  = 7.0
	missedPair   = 7.5 // two letters in a row, as when a syllable is skipped
	extraPair    = 9.5
	linkLetter   = 3.5 // an s or n missing or too many
	wrongEnding  = 5.5 // a last letter that is an ending on other words
	doubled      = 2.8 // one letter for two, or two for one
	heldKey      = 0.3 // each further repeat
	missedMark   = 1.5 // hyphen, apostrophe or full stop
	extraMark    = 2.0
	missedSpace  = 2.5
	firstLetter  = 1.5 // on top: writers seldom get the first letter wrong
)

// A confusion is a pair of spellings that writers take for each other.
type confusion struct {
	a, b string
	cost float32
}

// confusions hold in both directions. A $ is the end of the word.
var confusions = [...]confusion{
	// Verb endings ('t kofschip), and other sounds that lose their voice.
	{"d$", "t$", 1.8}, {"dt$", "d$", 1.6}, {"dt$", "t$", 2.2}, {"d", "t", 3.8}, {"dt", "d", 3.8}, {"dt", "t", 3.8},
	{"de$", "te$", 1.8}, {"den$", "ten$", 1.8},
	{"dd", "tt", 3.8}, {"b", "p", 4.2}, {"s", "z", 3.8}, {"f", "v", 3.8}, {"g", "ch", 3}, {"gg", "ch", 3.5},
	// One sound, two spellings.
	{"ei", "ij", 2.8}, {"au", "ou", 2.8}, {"ouw", "ou", 3.5}, {"auw", "au", 3.5}, {"ij", "y", 3.2}, {"ij", "u", 5},
	{"i", "ie", 3}, {"i", "y", 2.8}, {"ie", "y", 3.2}, {"i", "j", 5}, {"j", "y", 4.5}, {"ng", "n", 4.5}, {"ng", "nk", 4.5},
	{"isch", "ies", 3}, {"sch", "s", 4.5}, {"e", "u", 4.8}, {"e", "i", 4.8},
	// As children write.
	{"luk", "lijk", 2.8}, {"sg", "sch", 2.8}, {"ew", "eeuw", 2.8}, {"iew", "ieuw", 2.8}, {"oe", "oei", 3.5}, {"e$", "en$", 4}, {"sie", "tie", 3.5}, {"oj", "ooi", 3.5}, {"aj", "aai", 3.5},
	// Loan words, and the spellings that were allowed until 1995 (kontakt, produkt).
	{"c", "k", 2.2}, {"cc", "kk", 2.5}, {"c", "s", 3.5}, {"ck", "k", 3.5}, {"qu", "kw", 2.8}, {"qu", "k", 3.5},
	{"x", "ks", 2.8}, {"x", "ct", 4.5}, {"th", "t", 3}, {"ph", "f", 2.8}, {"rh", "r", 3}, {"ae", "e", 3.2}, {"oe", "e", 4.5},
	{"eau", "o", 3.2}, {"ou", "oe", 3.8}, {"u", "oe", 4.5}, {"ch", "sj", 3.5}, {"sh", "sj", 3.5}, {"ti", "si", 4.5},
	{"é", "ee", 2.5}, {"ée", "ee", 1.5}, {"ies$", "y's$", 2.5}, {"tion", "tie", 4}, {"que", "k", 4},
	// A long vowel is doubled before -tje and takes an apostrophe before -s.
	{"a'", "aa", 2}, {"o'", "oo", 2}, {"u'", "uu", 2}, {"i'", "ie", 2.5}, {"é'", "ee", 2.5},
}

// keyboard is the QWERTY layout; each row starts half a key further right.
var keyboard = [...]string{"qwertyuiop", "asdfghjkl", "zxcvbnm"}

// neighbours has, for each letter, a bit for each key beside it.
var neighbours = func() (near [26]uint32) {
	for y, row := range keyboard {
		for x := range len(row) {
			for _, d := range [...][2]int{{-1, 0}, {1, 0}, {0, -1}, {1, -1}, {-1, 1}, {0, 1}} {
				if x2, y2 := x+d[0], y+d[1]; y2 >= 0 && y2 < len(keyboard) && x2 >= 0 && x2 < len(keyboard[y2]) {
					near[row[x]-'a'] |= 1 << (keyboard[y2][x2] - 'a')
				}
			}
		}
	}
	return near
}()

func areNeighbours(a, b rune) bool {
	return a >= 'a' && a <= 'z' && b >= 'a' && b <= 'z' && neighbours[a-'a']&(1<<(b-'a')) != 0
}

// A typing is a word as it was typed, prepared to be compared with many others.
type typing struct {
	text     []rune
	extra    []float32       // the cost of each letter if it is one too many
	rewrites [][]replacement // the confusions that end with each letter

	meant  []rune // scratch
	missed []float32
	table  []float32
}

// A replacement says that the last n typed letters may stand for others.
type replacement struct {
	n     int
	meant []rune
	cost  float32
}

func newTyping(word string) *typing {
	t := &typing{text: appendLower(nil, word)}
	t.rewrites = make([][]replacement, len(t.text))
	whole, i := string(t.text), 0
	for at, r := range whole {
		t.extra = append(t.extra, extraCost(t.text, i))
		sofar := whole[:at+len(string(r))]
		for _, c := range &confusions {
			if strings.HasSuffix(sofar, c.a) {
				t.rewrites[i] = append(t.rewrites[i], replacement{len([]rune(c.a)), []rune(c.b), c.cost})
			}
			if strings.HasSuffix(sofar, c.b) {
				t.rewrites[i] = append(t.rewrites[i], replacement{len([]rune(c.b)), []rune(c.a), c.cost})
			}
		}
		i++
	}
	return t
}

// appendLower appends word in small letters, and a $ for its end.
func appendLower(dst []rune, word string) []rune {
	for _, r := range word {
		dst = append(dst, unicode.ToLower(r))
	}
	return append(dst, '$')
}

// cost returns the cheapest series of slips that turns meant into what was typed.
// It ignores capitals.
func (t *typing) cost(word string) float64 {
	typed, meant := t.text, appendLower(t.meant[:0], word)
	missed, table := t.missed[:0], append(t.table[:0], 0)
	for j := range meant {
		missed = append(missed, missedCost(meant, j))
		table = append(table, table[j]+missed[j])
	}
	width := len(table)
	for i, a := range typed {
		table = append(table, table[i*width]+t.extra[i])
		for j, b := range meant {
			at := len(table)
			best := least(table[at-width]+t.extra[i], table[at-1]+missed[j])
			switch diagonal := table[at-width-1]; {
			case a == b:
				best = least(best, diagonal)
			case diagonal+wrongAccent < best:
				best = least(best, diagonal+wrongCost(a, b, i))
			}
			if i > 0 && j > 0 && a == meant[j-1] && b == typed[i-1] {
				best = least(best, table[at-2*width-2]+swapped)
			}
			if i > 1 && j > 1 && a == meant[j-2] && b == typed[i-2] && typed[i-1] == meant[j-1] {
				best = least(best, table[at-3*width-3]+swappedApart)
			}
			if j > 1 {
				best = least(best, table[at-2]+missedPair)
			}
			if i > 1 {
				best = least(best, table[at-2*width]+extraPair)
			}
			for _, r := range t.rewrites[i] {
				if endsWith(meant[:j+1], r.meant) {
					best = least(best, table[at-r.n*width-len(r.meant)]+r.cost)
				}
			}
			table = append(table, best)
		}
	}
	t.meant, t.missed, t.table = meant, missed, table
	return math.Round(float64(table[len(table)-1])*10) / 10
}

// least is min without its care for NaN, which would double the time of cost.
func least(a, b float32) float32 {
	if b < a {
		return b
	}
	return a
}

func endsWith(text, end []rune) bool {
	for k := 1; k <= len(end); k++ {
		if k > len(text) || text[len(text)-k] != end[len(end)-k] {
			return false
		}
	}
	return true
}

func wrongCost(typed, meant rune, i int) float32 {
	cost := float32(wrongKey)
	switch base := letters.Base(typed); {
	case base != 0 && base == letters.Base(meant):
		return wrongAccent
	case isMark(typed) && (isMark(meant) || meant == ' '):
		return extraMark
	case letters.IsVowel(typed) && letters.IsVowel(meant):
		cost = wrongVowel
	case areNeighbours(typed, meant):
		cost = nearKey
	}
	return cost + atStart(i)
}

func missedCost(meant []rune, j int) float32 {
	switch r := meant[j]; {
	case isMark(r):
		return missedMark
	case r == ' ':
		return missedSpace
	case j > 0 && letters.Base(r) == letters.Base(meant[j-1]):
		return doubled
	case isLink(meant, j):
		return linkLetter
	}
	return missedLetter + atStart(j)
}

func extraCost(typed []rune, i int) float32 {
	switch r := typed[i]; {
	case isMark(r) || r == ' ':
		return extraMark
	case i > 2 && r == typed[i-1] && r == typed[i-2] && r == typed[i-3]:
		return heldKey
	case i > 1 && r == typed[i-1] && r == typed[i-2]:
		return doubled / 2
	case i > 0 && r == typed[i-1]:
		return doubled
	case isLink(typed, i):
		return linkLetter
	case i > 2 && i == len(typed)-2 && strings.ContainsRune("dtens", r):
		return wrongEnding
	case i > 0 && areNeighbours(r, typed[i-1]), i+1 < len(typed) && areNeighbours(r, typed[i+1]):
		return nearKey + atStart(i)
	}
	return extraLetter + atStart(i)
}

// isLink reports whether the letter at i could be the -s- or -n- between the
// parts of a compound.
func isLink(word []rune, i int) bool {
	return i >= 3 && len(word)-i > 3 && (word[i] == 's' || word[i] == 'n' && word[i-1] == 'e')
}

func isMark(r rune) bool { return r == '-' || r == '\'' || r == '.' }

func atStart(i int) float32 {
	if i == 0 {
		return firstLetter
	}
	return 0
}
