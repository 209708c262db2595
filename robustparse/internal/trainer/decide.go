package trainer

import (
	"maps"
	"math"
	"slices"

	"github.com/meelezer/meelezer/internal/logistic"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

const (
	// density is how many errors a writer is taken to make in a sentence, of all kinds together.
	// Corrections show which kinds those are, but not how often a sentence needs none.
	density = 1.2
	// evenly is the part of those that is spread over all kinds.
	evenly = 0.07
	// realWeight is how many errors that are put in count as one of a writer's, which is harder to find.
	realWeight = 10
	// caution lowers the rate of the rewordings.
	caution = 0.34
)

// rewordings are the kinds whose repair adds, drops or changes a word of the writer's. A false one does more harm than a false ending.
var rewordings = []mistake.Code{
	mistake.MissingWord, mistake.ExtraWord, mistake.DoubledWord, mistake.WrongWord, mistake.VerbForm, mistake.NounNumber,
}

// decide fits weights for all kinds together, and from there for each kind. It then
// moves each kind's odds from the rate at which it was put in to that of writers.
func (t *Trainer) decide(made, real record) {
	codes := slices.Sorted(maps.Keys(made.Verdicts))
	var all []verdict
	for _, code := range codes {
		all = append(all, made.Verdicts[code]...)
	}
	shared := regress(all, make([]float32, len(konst.Evidence{})), 1)
	t.Model.Decision = map[string][]float32{}
	for _, code := range codes {
		if made.Put[code] == 0 {
			continue
		}
		weights := regress(slices.Concat(made.Verdicts[code], slices.Repeat(real.Verdicts[code], realWeight)), shared, 5)
		t.Model.Decision[string(code)] = weights
		rate := density * shareOf(code, real)
		if slices.Contains(rewordings, code) {
			rate *= caution
		}
		weights[0] += float32(math.Log(rate * float64(made.Sentences) / float64(made.Put[code]+realWeight*len(real.Verdicts[code]))))
		found, alarms := tally(made.Verdicts[code], weights)
		mended, _ := tally(real.Verdicts[code], weights)
		t.logf("%-14s %.2f op 100 zinnen; vindt %.1f%% van %d gemaakte en %d van %d echte fouten, met %.3f keer loos alarm op 100 zinnen", code, 100*rate,
			100*float64(found)/float64(made.Put[code]), made.Put[code], mended, len(real.Verdicts[code]), 100*float64(alarms)/float64(made.Sentences))
	}
}

// shareOf returns the share of a kind among the errors of writers, as far as the network suspects them. Corrections come from
// one sort of writer, while pupils and learners make other errors, so part is spread evenly.
func shareOf(code mistake.Code, real record) float64 {
	share := 1 / float64(len(rates))
	if real.Put[""] == 0 {
		return share
	}
	return evenly*share + (1-evenly)*float64(len(real.Verdicts[code]))/float64(real.Put[""])
}

func tally(verdicts []verdict, weights []float32) (found, alarms int) {
	for _, v := range verdicts {
		if v.Evidence.Odds(weights) > 0 {
			found, alarms = found+nn.Bit(v.Real), alarms+nn.Bit(!v.Real)
		}
	}
	return found, alarms
}

func regress(verdicts []verdict, start []float32, pull float32) []float32 {
	cases := make([]logistic.Case, len(verdicts))
	for k := range verdicts {
		cases[k] = logistic.Case{Evidence: verdicts[k].Evidence[:], Yes: verdicts[k].Real}
	}
	return logistic.Fit(cases, start, pull, 100)
}
