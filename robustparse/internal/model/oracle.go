package model

import "github.com/meelezer/meelezer/robustparse/internal/nn"

// oracle returns the moves that build a tree, and the view before each, leaving
// out the shifts that are forced. active lists the words that take part; offset
// is added to the words in the views.
//
// It swaps as late as it can, after Nivre, Kuhlmann and Hall (2009): not while
// the next word belongs to a piece that needs no swap.
func oracle(targets []Target, active []int, offset int) (views []View, moves []Move) {
	children := make([][]int, len(targets))
	root := active[0]
	for _, i := range active {
		if h := targets[i].Head; h >= 0 {
			children[h] = append(children[h], i)
		} else {
			root = i
		}
	}
	order, next := make([]int, len(targets)), 0
	var number func(int)
	number = func(h int) {
		k := 0
		for ; k < len(children[h]) && children[h][k] < h; k++ {
			number(children[h][k])
		}
		order[h], next = next, next+1
		for _, c := range children[h][k:] {
			number(c)
		}
	}
	number(root)

	// run makes every arc that it can, and returns for each word the head it got.
	run := func(swap func(top, second, ahead int) bool) []int {
		views, moves = views[:0], moves[:0]
		heads, got, labels := make([]int, len(targets)), make([]int, len(targets)), make([]uint64, len(targets))
		var stack, input []int
		for k := range active {
			heads[active[k]] = -1
			input = append(input, active[len(active)-1-k])
		}
		complete := func(d, h int) bool { return targets[d].Head == h && got[d] == len(children[d]) }
		for len(input) > 0 || len(stack) > 1 {
			move, n := Shift, len(stack)
			if n >= 2 {
				top, second, ahead := stack[n-1], stack[n-2], fromEnd(input, 0)
				switch {
				case complete(second, top):
					move = Arc(targets[second].Label, true)
				case complete(top, second):
					move = Arc(targets[top].Label, false)
				case swap(top, second, ahead):
					move = Swap
				case ahead < 0:
					return heads
				}
				v := View{[slots]int{top, second, fromEnd(stack, 2), ahead}, [2]int{targets[top].Tag, targets[second].Tag}, [2]uint64{labels[top], labels[second]}}
				for k, w := range v.Words {
					v.Words[k] += offset * nn.Bit(w >= 0)
				}
				views, moves = append(views, v), append(moves, move)
			}
			switch move {
			case Shift:
				stack, input = append(stack, fromEnd(input, 0)), input[:len(input)-1]
			case Swap:
				input, stack = append(input, stack[n-2]), append(stack[:n-2], stack[n-1])
			default:
				label, topIsHead := move.Arc()
				h, d := stack[n-2+nn.Bit(topIsHead)], stack[n-1-nn.Bit(topIsHead)]
				heads[d], stack = h, append(stack[:n-2], h)
				got[h]++
				labels[h] |= 1 << label
			}
		}
		return heads
	}
	pieces := run(func(_, _, _ int) bool { return false })
	piece := func(w int) int {
		for pieces[w] >= 0 {
			w = pieces[w]
		}
		return w
	}
	run(func(top, second, ahead int) bool {
		return order[top] < order[second] && (ahead < 0 || piece(top) != piece(ahead))
	})
	return views, moves
}

func fromEnd(s []int, k int) int {
	if k >= len(s) {
		return -1
	}
	return s[len(s)-1-k]
}
