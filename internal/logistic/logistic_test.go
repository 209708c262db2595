package logistic

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestFitFindsTheWeightsBack(t *testing.T) {
	rng, want := rand.New(rand.NewPCG(1, 1)), []float32{-1, 2, 0}
	cases := make([]Case, 4000)
	for k := range cases {
		evidence := []float32{1, float32(rng.NormFloat64()), Truth(k%2 == 0)}
		cases[k] = Case{evidence, rng.Float32() < Chance(Odds(evidence, want))}
	}
	for i, got := range Fit(cases, make([]float32, 3), 1, 30) {
		if math.Abs(float64(got-want[i])) > 0.2 {
			t.Errorf("weight %d is %v, want about %v", i, got, want[i])
		}
	}
}
