// Package plain gives advice on plain language: hard words, long and tangled sentences,
// passives, verbs turned into nouns, and double negations. None of it is an error.
package plain

import (
	"cmp"
	"strings"
	"sync"

	"github.com/meelezer/meelezer/check/internal/lists"
	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/check/internal/substitute"
)

var (
	hardWords = sync.OnceValue(func() *substitute.List { return substitute.Load("moeilijke-woorden") })
	takesZijn = sync.OnceValue(func() map[string]map[string]bool { return lists.Words("hulpwerkwoorden") })
	actions   = sync.OnceValue(func() map[string]map[string]bool { return lists.Words("handelingen") })
)

// Listed returns the places of the list of hard words in a sentence.
func Listed(s *parsed.Sentence) []substitute.Match { return hardWords().Find(s) }

// Words returns the hard and official words that have a plain one.
func Words(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for _, m := range Listed(s) {
		advice := "Je kunt het weglaten."
		if m.Better != nil {
			advice = "Gewoner is " + parsed.Quote(strings.Join(m.Better, "’ of ‘")) + "."
		}
		message := cmp.Or(m.Note, parsed.Quote(m.Listed)+" is moeilijk of formeel. "+advice)
		hits = append(hits, parsed.Hit{First: m.First, Last: m.Last, Confidence: 0.7, Message: message, Repairs: m.Repairs})
	}
	return hits
}
