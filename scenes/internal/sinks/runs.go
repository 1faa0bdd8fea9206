package sinks

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	sink := sim.Sink{Kind: s.kind, Eps: s.eps, Sigma: s.sigma, Floor: s.Direction()}
	r := &scene.Result{Unit: "pass", Problem: s.end()}
	for _, order := range s.orders {
		blocks := sim.Coordinates(sink.Objective(), s.Blocks)
		run, err := s.AddRun(ctx, r, string(order), sim.Alternate(blocks, s.start, order, s.Seed), sink)
		if err != nil {
			return nil, err
		}
		from := sink.Along(run.X(run.End(max(run.Iters-1, 0))))
		to := sink.Along(run.Last.X)
		progress := from - to
		theory := sink.Progress(from/2 + to/2)
		if run.Iters == 0 {
			progress = math.NaN()
		}
		if order.Sequence(s.Blocks) == nil {
			theory = math.NaN()
		}
		run.Readouts = scene.Fixed(
			scene.Compare("progress", "last pass", progress, theory),
			scene.Compare("power", "power k", run.Power(sink.Along), sink.Power()),
		)
		run.Note = "progress ≈ (ε/σ) sᵏ / Σ pᵢpⱼ"
	}
	r.Pace = pictures.PassPace(r)
	r.Caption = func(run, i int) string { return s.caption(r.Runs[run].Trace, i) }
	r.Views = []scene.Panel{s.picture(r, sink)}
	r.Charts = []scene.Panel{
		powerLaw(r, sink),
		pictures.Chart{
			Name: "distance", Title: "distance from the " + s.end(), Log: true,
			Value: pictures.OfPoint(r, func(x []float64) float64 { return floats.Norm(x, 2) }),
		}.Panel(r),
	}
	return r, nil
}
