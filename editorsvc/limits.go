package editorsvc

import (
	"time"
	"unicode/utf8"
)

// The limits lie well above real use; docs/operations.md states them.
const (
	defaultMaxConnections = 2000
	defaultMaxText        = 32 << 20
	maxInFlight           = 256 << 20
	maxParsedText         = 1 << 20 // with more text open than this, parses are kept only on request

	maxMessage        = 8 << 20
	maxSkipped        = 8 * maxMessage // past this, a message is not even read to its end
	maxQueued         = 4              // messages that wait for a session; then TCP pushes back
	maxDocuments      = 64             // for one connection
	maxConnectionText = 8 << 20
	maxChanges        = 10_000
	maxName           = 1024 // bytes in a doc or an id
	maxWord           = 100  // characters
	maxWords          = 20_000
	maxRuleNames      = 1000
	maxStyles         = 50_000
)

// patience holds the limits on time and rate.
type patience struct {
	write, ping, silence time.Duration
	pause                time.Duration // after which a writer is taken to have stopped typing
	rate, burst          float64       // messages a second, and at once
}

func defaultPatience() patience {
	return patience{write: 10 * time.Second, ping: 20 * time.Second, silence: time.Minute, pause: time.Second, rate: 2000, burst: 20_000}
}

// checkWord refuses a word that no language has.
func checkWord(word string) error {
	if utf8.RuneCountInString(word) > maxWord {
		return refuse(codeLimit, "een woord mag hoogstens %d tekens lang zijn", maxWord)
	}
	return nil
}
