package scenes

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

var directionsScene = scene.Scene{
	Name: "directions", Title: "Almost every direction is slow", Topic: topicBlocks,
	Idea: []string{
		"Block descent is slowest when a valley runs along the diagonal. One might hope that such bad luck is rare. It is " +
			"the rule: this scene draws directions at random, runs the descent in each, and counts those that are within 2 and " +
			"10 times the slowest.",
		"To be more than twice as fast, a direction needs one block to hold over half its weight (Proposition 2.7 of the " +
			"valley paper), and such directions grow exponentially rare as blocks are added (Proposition 2.9).",
		"The floor is reached quickly all the same: the floor rate of equal blocks stays under the conjectured 1/8.",
	},
	Formulas: []string{
		"progress = (ε/σ) / Σ pᵢpⱼ over pairs i < j, with weights pᵢ = |vᵢ|²",
		"slowest = 2n/(n−1) ε/σ, at equal weights",
	},
	Presets: []scene.Preset{
		{Name: "three", Point: "Two thirds of all directions are within twice the slowest.", Flags: "--blocks 3"},
		{Name: "two", Point: "Progress is close to its minimum over half of all angles.", Flags: "--angle 35"},
		{Name: "five", Point: "Only a direction with over half its weight in one block is fast.", Flags: "--blocks 5"},
		{Name: "twenty", Point: "With twenty blocks, next to no direction is fast.", Flags: "--blocks 20"},
		{Name: "floor-rate", Point: "However many equal blocks there are, the floor rate stays under 1/8.", Flags: "--blocks 10", View: "floor-rate"},
	},
	New: func() scene.Model {
		s := &directions{limits: limitedTo(100)}
		s.equalize(3)
		return s
	},
}

type directions struct {
	bearing
	limits
}

func (s *directions) Params() []param.Param {
	params := s.params("batches", true, append([]param.Param{s.blocksParam()}, s.directionParams()...)...)
	for i, p := range params {
		params[i].Idle = p.Idle || p.Name == "tol" || p.Name == "stop" // a survey does not converge
	}
	return params
}

func (s *directions) Settle(given param.Given) error { return s.settle(given) }

// mostExact is the most blocks for which theory's shares differ from 1 by more
// than their own error.
const mostExact = 16

// slowShares are theory's shares for two blocks and up.
var slowShares = sync.OnceValue(func() [][]float64 { return sim.SlowShares(mostExact, 2, 10) })

func (s *directions) Compute(ctx context.Context) (*scene.Result, error) {
	r, budget := &scene.Result{Unit: "batch"}, limits{iters: s.iters}
	run, err := budget.enter(ctx, r, "survey", sim.DrawDirections(s.blocks, s.seed), unjudged{})
	if err != nil {
		return nil, err
	}
	drawn, shares, theory := run.Last.F, run.Last.X, []float64{1, 1}
	if drawn == 0 {
		shares = []float64{math.NaN(), math.NaN()}
	}
	if s.blocks <= mostExact {
		theory = slowShares()[s.blocks-2]
	}
	run.Verdict = sim.Verdict{Status: sim.Budget, EndsAt: sim.Unknown, Reason: fmt.Sprintf(
		"It drew %s directions, which fixes each share to about ±%s.", words.Count(int(drawn)), words.Digits(1/math.Sqrt(max(drawn, 1)), 1))}
	weights := s.shares()
	run.Readouts = scene.Fixed(
		scene.Compare("within-2x", "within 2×", shares[0], theory[0], 3/math.Sqrt(drawn)),
		scene.Compare("within-10x", "within 10×", shares[1], theory[1], 3/math.Sqrt(drawn)),
		scene.Compare("progress", "this direction", sim.MeasureProgress(weights, slices.Clone(weights)), progressOf(weights), 0.01),
	)
	run.Note = "progress in ε/σ; slowest " + words.Number(sim.SlowestProgress(s.blocks))
	r.Caption = func(_, i int) string {
		if i == 0 {
			return "Each direction is drawn at random, and the descent is run in its valley."
		}
		return fmt.Sprintf("Of %s directions, %.1f%% are within 2× the slowest and %.1f%% within 10×.", words.Count(int(run.F(i))), 100*run.X(i)[0], 100*run.X(i)[1])
	}
	p := surveyPicture{r, s}
	switch s.blocks {
	case 2:
		r.Views = []scene.Panel{p.angles(), p.reason(), p.floorRates()}
	case 3:
		r.Views = []scene.Panel{p.triangle(), p.reason(), p.floorRates(), p.angles()}
	default:
		r.Views = []scene.Panel{p.reason(), p.floorRates(), p.angles()}
	}
	r.Charts = []scene.Panel{p.rarity()}
	return r, nil
}

// progressOf is theory's progress, in units of ε/σ.
func progressOf(weights []float64) float64 {
	pairs, before := 0.0, 0.0
	for _, p := range weights {
		pairs, before = pairs+p*before, before+p
	}
	return 1 / pairs
}
