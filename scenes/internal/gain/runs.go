package gain

import (
	"context"
	"math"
	"strings"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Subject: "L = " + s.Reading(), Problem: s.Name + s.Typed}
	list := s.runs()
	studies := s.studies.Get(s.apartFromGain(), s.study)
	for _, spec := range list {
		method, judge := s.start(spec, s.GainOf(spec.Place))
		if _, err := s.AddRun(ctx, r, spec.Name, method, judge); err != nil {
			return nil, err
		}
	}
	gammas := scene.NewStudy("γ", len(list), func(_ context.Context, run int) float64 {
		return leastGamma(s.split(list[run].Method), r.Runs[run].Trace)
	}).Reporting().For(r)
	studies.limits.For(r)
	studies.losses.For(r)
	studies.regimes.For(r)
	for run, spec := range list {
		theory := math.NaN()
		if studies.minimum != nil && s.Decay == 0 && s.Noise == 0 {
			theory = s.split(spec.Method).Contraction(studies.minimum, spec.Order, s.GainOf(spec.Place))
		}
		rate := readouts.RateOf("rate a pass", r.Runs[run].Trace, theory)
		r.Runs[run].Readouts = func() []scene.Readout {
			limit := scene.Compare("max-gain", "max gain", math.NaN(), studies.theory[run])
			limit = readouts.Awaited(studies.limits, run, limit)
			limit.Caveat = studies.caveat(run)
			gamma := readouts.Awaited(gammas, run, scene.Estimate("gamma", "γ, share of drop", math.NaN()))
			gamma.Minor = len(list) > 1
			return []scene.Readout{limit, rate, gamma}
		}
		r.Runs[run].Note = "limit: spectral radius = 1"
		r.Runs[run].Seen = func() string { return seen(r.Runs[run].Trace, s.GainOf(spec.Place)) }
	}
	r.Caption = func(run, i int) string { return caption(r.Runs[run].Trace, i, list[run].Method) }
	r.Actions = []scene.Action{{
		Key: "t", Label: "tune", Outcome: "Tuned. In the order of the methods, the best gains are",
		Settings: func(ctx context.Context) ([]param.Setting, error) { return s.tune(ctx, studies) },
	}}
	picture{r, s, studies}.addPanels()
	return r, nil
}

// apartFromGain is the settings that the studies depend on.
func (s *setup) apartFromGain() string {
	var key strings.Builder
	for _, p := range s.Params() {
		if p.Name != "gain" && !p.Derived {
			key.WriteString(p.Value.String() + "\n")
		}
	}
	return key.String()
}

// leastGamma is the γ of Theorem 1 over a run's first passes: in each, the
// better block's share of its possible drop.
func leastGamma(split sim.Split, t *sim.Trace) float64 {
	const (
		mostPasses = 20
		work       = 400 // bounds the passes of a large problem, since each γ minimizes over a block
	)
	least := math.Inf(1)
	passes := min(t.Iters, work/split.Dim/split.Parts, mostPasses)
	for iter := 1; iter <= passes; iter++ {
		best := math.Inf(-1)
		for i := t.End(iter-1) + 1; i <= t.End(iter); i++ {
			for block := range split.Parts {
				if t.Block(i) == 0 || t.Block(i) == block+1 {
					if gamma := split.Gamma(t.X(i-1), t.X(i), block); gamma > best {
						best = gamma
					}
				}
			}
		}
		if numeric.Finite(best) {
			least = min(least, best)
		}
	}
	if !numeric.Finite(least) {
		return math.NaN()
	}
	return least
}
