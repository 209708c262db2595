// Package logistic fits the weights by which evidence adds up to the log odds of a yes.
package logistic

import (
	"math"
	"slices"
)

// A Case is evidence of which the answer is known. The first number is always 1.
type Case struct {
	Evidence []float32
	Yes      bool
}

// Odds returns the weighted sum of the evidence. What has no weight counts for nothing.
func Odds(evidence, weights []float32) (odds float32) {
	for i, v := range evidence[:min(len(evidence), len(weights))] {
		odds += weights[i] * v
	}
	return odds
}

// Chance turns log odds into a probability.
func Chance(odds float32) float32 { return float32(1 / (1 + math.Exp(-float64(odds)))) }

// Truth returns 1 for true and 0 for false.
func Truth(b bool) float32 {
	if b {
		return 1
	}
	return 0
}

// Fit finds the weights by coordinate descent. It pulls each but the first towards its start.
func Fit(cases []Case, start []float32, pull float32, rounds int) []float32 {
	weights, odds := slices.Clone(start), make([]float32, len(cases))
	for k, c := range cases {
		odds[k] = Odds(c.Evidence, weights)
	}
	for range rounds {
		for i := range weights {
			slope, curve := pull*(start[i]-weights[i]), pull
			if i == 0 {
				slope, curve = slope/20, curve/20
			}
			for k, c := range cases {
				if v := c.Evidence[i]; v != 0 {
					chance := Chance(odds[k])
					slope, curve = slope+v*(Truth(c.Yes)-chance), curve+v*v*chance*(1-chance)
				}
			}
			step := max(-0.5, min(0.5, slope/curve))
			weights[i] += step
			for k, c := range cases {
				odds[k] += step * c.Evidence[i]
			}
		}
	}
	return weights
}
