package directions

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// mostExact is the most blocks for which theory's shares differ from 1 by more
// than their own error.
const mostExact = 16

// slowShares are theory's shares for two blocks and up.
var slowShares = sync.OnceValue(func() [][]float64 { return sim.SlowShares(mostExact, 2, 10) })

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Unit: "batch", Function: "f = ε·along + ½σ·across²"}
	budget := settings.Limits{Iters: s.Iters}
	run, err := budget.AddRun(ctx, r, "survey", sim.DrawDirections(s.Blocks, s.Seed), methods.Unjudged{})
	if err != nil {
		return nil, err
	}
	drawn := run.Last.F
	shares := run.Last.X
	theory := []float64{1, 1}
	if drawn == 0 {
		shares = []float64{math.NaN(), math.NaN()}
	}
	if s.Blocks <= mostExact {
		theory = slowShares()[s.Blocks-2]
	}
	standardError := 1 / math.Sqrt(max(drawn, 1))
	reason := fmt.Sprintf("It drew %s directions, which fixes each share to about ±%s.",
		words.Count(int(drawn)), words.Digits(standardError, 1))
	run.Verdict = sim.Verdict{Status: sim.Budget, EndsAt: sim.Unknown, Reason: reason}
	weights := s.Shares()
	progress := sim.MeasureProgress(weights, slices.Clone(weights))
	run.Readouts = scene.Fixed(
		scene.Compare("within-2x", "within 2×", shares[0], theory[0]),
		scene.Compare("within-10x", "within 10×", shares[1], theory[1]),
		scene.Compare("progress", "this direction", progress, progressOf(weights)),
	)
	run.Note = "progress in ε/σ; slowest " + words.Number(sim.SlowestProgress(s.Blocks))
	r.Caption = func(_, i int) string {
		if i == 0 {
			return "Each direction is drawn at random, and the descent is run in its valley."
		}
		return fmt.Sprintf(
			"Of %s directions, %.1f%% are within 2× the slowest and %.1f%% within 10×.",
			words.Count(int(run.F(i))), 100*run.X(i)[0], 100*run.X(i)[1],
		)
	}
	p := picture{r, s}
	switch s.Blocks {
	case 2:
		r.Views = []scene.Panel{p.angles(), p.reason(), p.floorRates(), p.turned()}
	case 3:
		r.Views = []scene.Panel{p.triangle(), p.reason(), p.floorRates(), p.angles()}
	default:
		r.Views = []scene.Panel{p.reason(), p.floorRates(), p.angles()}
	}
	r.Views = append(r.Views, p.shares(), p.speeds(), p.halves(), p.leftOver(), p.examples(), p.leanings(), p.landings())
	r.Charts = []scene.Panel{p.rarity()}
	return r, nil
}

// progressOf is theory's progress, in units of ε/σ.
func progressOf(weights []float64) float64 {
	pairs, before := 0.0, 0.0
	for _, p := range weights {
		pairs += p * before
		before += p
	}
	return 1 / pairs
}
