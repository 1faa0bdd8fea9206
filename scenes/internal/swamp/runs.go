package swamp

import (
	"context"
	"math"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

const (
	// exactFit is the squared error that counts as a fit.
	exactFit = 1e-12
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Unit: "pass", Function: "f = |T − a₁×b₁×c₁ − a₂×b₂×c₂|²"}
	tensor := sim.NewTensor(s.collinearity)
	start, _ := settings.StartOr(s.start, sim.RandomFactors(s.Seed)) // Settle has checked it
	for _, spec := range methods.Cross(s.methods, s.orders) {
		run, err := s.AddRun(ctx, r, spec.Name, spec.Method.start(s, tensor, start, spec.Order), tensor)
		if err != nil {
			return nil, err
		}
		rate := math.NaN()
		if spec.Method.endsAsALS {
			rate = tensor.Rate(spec.Order)
		}
		reached, atTruth := tensor.Narrowness(run.Last.X), tensor.Narrowness(tensor.Truth)
		run.Readouts = scene.Fixed(
			scene.Estimate("passes", "passes to 1e-12", passesToFit(run.Trace)),
			readouts.Rate("rate a pass", run.Ratio(), rate),
			scene.Compare("narrowness", "narrowness", reached, atTruth),
		)
		run.Note = "theory is at the true factors"
	}
	r.Pace = pictures.Pace(r, 6, 10)
	r.Caption = func(run, i int) string { return caption(r.Runs[run].Trace, i) }
	r.Views = []scene.Panel{
		pictures.Chart{Name: "error", Title: "squared error", Log: true, Value: pictures.ValueOfF(r)}.Panel(r),
	}
	r.Charts = []scene.Panel{factors(r, tensor), narrowness(r, tensor)}
	return r, nil
}

func passesToFit(t *sim.Trace) float64 {
	for iter := range t.Iters + 1 {
		if t.F(t.End(iter)) <= exactFit {
			return float64(iter)
		}
	}
	return math.NaN()
}
