package gain

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
)

// tune finds each method's best gain: the one that converges soonest or, failing
// that, ends lowest. It scans the gains, and twice more around the best.
func (s *setup) tune(ctx context.Context, g *studies) ([]param.Setting, error) {
	tuned := make([]float64, len(s.methods))
	for _, spec := range slices.Backward(g.specs) { // of a method under several orders, the first decides
		tuned[spec.Place] = s.bestGain(ctx, g, spec)
		if report := scene.Progress(ctx); report != nil {
			report(1 - float64(spec.Place)/float64(len(s.methods)))
		}
		if tuned[spec.Place] == 0 {
			return nil, param.Refuse("", "no gain keeps "+spec.Name+" finite from this start; try another start")
		}
	}
	return []param.Setting{{Name: "gain", Text: param.FormatNumbers(tuned)}}, nil
}

// bestGain is the best for one run, or 0 if none keeps it finite.
func (s *setup) bestGain(ctx context.Context, g *studies, spec methods.RunSpec[method]) float64 {
	const (
		firstPlace = -triedGains / 2 // the scan begins below the chart's gains
		lastPlace  = 4 * triedGains  // and goes on above them, while that helps
		eachSide   = 5               // the trials on each side of the best, in a finer scan
	)
	best := sim.Outcome{Last: sim.Step{F: math.Inf(1)}}
	var bestPlace, bestGain float64
	consider := func(place float64) {
		gain := words.Round(g.gain(place), 3)
		outcome := s.try(ctx, spec, gain, s.Tol, s.studiedIters())
		if isBetter(outcome, best) {
			best = outcome
			bestPlace = place
			bestGain = gain
		}
	}
	for place := firstPlace; place < lastPlace; place++ {
		improving := bestPlace >= float64(place-2)
		if place >= triedGains && !improving {
			break
		}
		consider(float64(place))
	}
	for _, width := range []float64{1, 1.0 / eachSide} {
		centre := bestPlace
		for k := -eachSide; k <= eachSide; k++ {
			consider(centre + width*float64(k)/eachSide)
		}
	}
	return bestGain
}

func isBetter(a, b sim.Outcome) bool {
	converged := a.Status == sim.Converged
	switch {
	case converged != (b.Status == sim.Converged):
		return converged
	case converged && a.Iters != b.Iters:
		return a.Iters < b.Iters
	}
	return a.Last.F < b.Last.F
}
