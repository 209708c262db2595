package lsp

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"testing"
)

func TestLinesFollowChanges(t *testing.T) {
	lineEnd := regexp.MustCompile(`\r\n|\r|\n`)
	random, s := rand.New(rand.NewPCG(1, 2)), newSource("")
	for range 2000 {
		from := random.IntN(len(s.text) + 1)
		s = s.replace(from, min(len(s.text), from+random.IntN(4)), []string{"", "a", "\r", "\n", "\r\n", "\na\r"}[random.IntN(6)])
		want := []int{0}
		for _, at := range lineEnd.FindAllStringIndex(s.text, -1) {
			want = append(want, at[1])
		}
		if !slices.Equal(s.lines, want) {
			t.Fatalf("%q has lines at %v, want %v", s.text, s.lines, want)
		}
	}
}
