package model

import (
	"math/rand/v2"
	"testing"
)

func TestOracleBuildsAnyTree(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	swaps := 0
	for range 500 {
		order := rng.Perm(1 + rng.IntN(12))
		targets, active := make([]Target, len(order)), make([]int, len(order))
		for k, w := range order {
			active[k], targets[w] = k, Target{Head: -1}
			if k > 0 {
				targets[w] = Target{Head: order[rng.IntN(k)], Label: rng.IntN(5)}
			}
		}
		views, moves := oracle(targets, active, 0)
		arcs := 0
		for k, move := range moves {
			top, second := views[k].Words[0], views[k].Words[1]
			if move == Swap {
				swaps++
				if second > top {
					t.Fatalf("%v: swaps back", targets)
				}
			}
			if move < firstArc {
				continue
			}
			arcs++
			label, topIsHead := move.Arc()
			if topIsHead {
				top, second = second, top
			}
			if want := (Target{Head: second, Label: label}); targets[top] != want {
				t.Fatalf("%v: word %d gets %v", targets, top, want)
			}
		}
		if arcs != len(order)-1 {
			t.Fatalf("%v: %d arcs", targets, arcs)
		}
	}
	if swaps == 0 {
		t.Error("no tree had crossing arcs")
	}
}
