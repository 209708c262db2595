package main

import (
	"os"
	"runtime/debug"
)

// collectSooner trades a little time for memory, unless GOGC is set: garbage may
// grow to this percentage of the heap. Most of the heap is the model's numbers,
// which cost the collector nothing but would double its headroom.
func collectSooner(percent int) (undo func()) {
	if os.Getenv("GOGC") != "" {
		return func() {}
	}
	before := debug.SetGCPercent(percent)
	return func() { debug.SetGCPercent(before) }
}
