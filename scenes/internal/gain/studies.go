package gain

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

// studies are what is known of every gain at once. They do not depend on
// the present gain, so they hold still while it is dragged.
type studies struct {
	specs []methods.RunSpec[method]
	// minimum is the one nearest the start, or nil. lowest is the loss there, or 0.
	minimum []float64
	lowest  float64
	theory  []float64 // each run's limit
	// limits are measured, one for each run. losses are final, gain by gain and then run by run.
	limits, losses *scene.Study[float64]
	// regimes are the first run at a slow, a fast and an unstable gain.
	regimes *scene.Study[*sim.Trace]
	// horizon is the iteration at which losses are compared.
	horizon   int
	low, high float64 // the ends of the gains tried, in powers of ten
}

const (
	// triedGains is how many gains the chart has, evenly spread on a log scale.
	triedGains = 56
	// studyWork bounds one run of a study, in updates of one variable.
	studyWork = 400_000
	// fewestStudiedIters are allowed however large the problem is.
	fewestStudiedIters = 100
)

// nearestMinimum is the minimum that the start leads to and the loss there, or else nil and 0.
func (s *setup) nearestMinimum() (minimum []float64, loss float64) {
	const (
		polishedTo = 1e-6  // relative to the point's size
		zeroLoss   = 1e-20 // the share of the first loss that is left of 0 by rounding
	)
	if len(s.Start) > readouts.MostPolished {
		return nil, 0
	}
	o := s.ToMinimize()
	x, f := o.Polish(s.Start)
	size := 1 + max(slices.Max(x), -slices.Min(x))
	if o.Judge(x, polishedTo*size).EndsAt != sim.Minimum || !numeric.Finite(f) {
		return nil, 0
	}
	if math.Abs(f) < zeroLoss*math.Abs(o.Value(s.Start)) {
		return x, 0
	}
	return x, f
}

// horizon is the iteration at which to compare losses. Long after a run has
// converged every gain would look alike, so it is a quarter of a pilot run.
func (s *setup) horizon(spec methods.RunSpec[method]) int {
	const (
		longestPilot = 2000 // it is run while the user waits
		shortest     = 20   // before this, slow and fast gains have not parted
	)
	horizon := s.studiedIters()
	pilot := s.try(context.Background(), spec, s.safe, s.Tol, min(horizon, longestPilot))
	if pilot.Status != sim.Converged {
		return horizon
	}
	quarter := int(words.Round(float64(pilot.Iters)/4, 1))
	return min(horizon, max(shortest, quarter))
}

func (s *setup) study() *studies {
	g := &studies{specs: s.runs()}
	g.minimum, g.lowest = s.nearestMinimum()
	g.horizon = s.horizon(g.specs[0])
	// The gains tried reach a little past every limit that lies on the slider.
	top := s.safe * 3
	for _, spec := range g.specs {
		limit := math.NaN()
		if g.minimum != nil {
			limit = s.split(spec.Method).StabilityLimit(g.minimum, spec.Order)
		}
		g.theory = append(g.theory, limit)
		if limit > top {
			top = min(limit, 30*s.safe)
		}
	}
	g.low, g.high = math.Log10(s.safe/10), math.Log10(top*1.5)
	g.limits = scene.NewStudy("gain limits", len(g.specs), func(ctx context.Context, run int) float64 {
		return s.split(g.specs[run].Method).LargestGain(ctx, s.Start, g.specs[run].Order, s.Seed)
	}).Reporting()
	g.losses = scene.NewStudy("trying gains", triedGains*len(g.specs), func(ctx context.Context, i int) float64 {
		spec := g.specs[i%len(g.specs)]
		gain := g.gain(float64(i / len(g.specs)))
		return s.try(ctx, spec, gain, 0, g.horizon).Last.F - g.lowest
	})
	g.regimes = scene.NewStudy("three gains", len(regimeNames), func(ctx context.Context, i int) *sim.Trace {
		return s.traced(ctx, g.specs[0], g.typicalGain(regime(i)))
	})
	return g
}

// gain is the one at a place among those tried.
func (g *studies) gain(place float64) float64 {
	return math.Pow(10, g.low+(g.high-g.low)*place/(triedGains-1))
}

func (s *setup) studiedIters() int {
	return min(s.Iters, max(studyWork/len(s.Start)/s.blocks, fewestStudiedIters))
}

// try is one run without its trace. One that is lost ends at an infinite loss.
func (s *setup) try(ctx context.Context, spec methods.RunSpec[method], gain, tol float64, iters int) sim.Outcome {
	method, judge := s.start(spec, gain)
	if tol == 0 {
		judge = methods.Unjudged{}
	}
	outcome, err := sim.Finish(ctx, method, judge, sim.Limits{Iters: iters, Tol: tol, Rule: s.Rule})
	if err != nil || outcome.Status == sim.Diverged || outcome.Status == sim.Failed {
		outcome.Last.F = math.Inf(1)
	}
	return outcome
}

// caveat excuses a limit that is lower than theory's, which holds only near the minimum.
func (g *studies) caveat(run int) string {
	if g.limit(run) < g.theory[run] {
		return "the start sets the limit"
	}
	return ""
}

// limit is the largest gain at which a run is stable, or NaN until that has been measured.
func (g *studies) limit(run int) float64 {
	if found := g.limits.Found(); run < len(found) {
		return found[run]
	}
	return math.NaN()
}

// best is the gain tried that gave a run its least loss, or NaN until all have been tried.
func (g *studies) best(run int) float64 {
	gain, least := math.NaN(), math.Inf(1)
	if losses := g.losses.Found(); g.losses.Done() {
		for i := range triedGains {
			if loss := losses[i*len(g.specs)+run]; loss < least {
				gain, least = g.gain(float64(i)), loss
			}
		}
	}
	return gain
}

// traced is one run with its trace, or nil if there is no such gain.
func (s *setup) traced(ctx context.Context, spec methods.RunSpec[method], gain float64) *sim.Trace {
	if !numeric.Finite(gain) || gain <= 0 {
		return nil
	}
	method, judge := s.start(spec, gain)
	trace, err := sim.Run(ctx, method, judge, sim.Limits{Iters: s.studiedIters(), Tol: s.Tol, Rule: s.Rule})
	if err != nil {
		return nil
	}
	return trace
}
