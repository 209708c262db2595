package model

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// Three words in four are among the commonest thousand. Their gates take 4 kB each.
const commonCount, gatedCount = 4096, 1024

// commonWords keeps the commonest words once they have been looked up: by rank,
// without and with a capital. An entry follows from the model and the built-in
// lexicon alone, so no result depends on what was parsed before.
type commonWords [commonCount][2]atomic.Pointer[Word]

// commonWord returns the shared entry for a form, or nil if it has none.
func (m *Model) commonWord(form string) *Word {
	if m.common == nil || form == "" {
		return nil
	}
	key, capital := form, form[0] >= 'A' && form[0] <= 'Z'
	if capital {
		key = strings.ToLower(form[:1]) + form[1:]
	}
	rank, ok := m.Vocabulary.index[key]
	if !ok || rank >= commonCount {
		return nil
	}
	entry := &m.common[rank][nn.Bit(capital)]
	w := entry.Load()
	if w == nil {
		if w = m.newWord(lexicon.Default(), strings.Clone(form)); rank < gatedCount {
			w.gates = slices.Clone(m.firstGates(new(nn.Arena), []*Word{w}).Row(0))
		}
		entry.Store(w)
	}
	return w
}

// sameIn reports whether a writer's own words leave the readings as they are.
func (w *Word) sameIn(lex *lexicon.Lexicon) bool {
	readings, listed := readingsOf(lex, w.Form)
	return listed == w.Listed && slices.Equal(readings, w.Readings)
}
