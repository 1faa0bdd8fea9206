package sinks

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
)

// smallShare is the share of its distance that a pass may cover, and still be small to theory.
const smallShare = 0.1

// function is the sink as a formula in the distances along its floor and across it.
func (s *setup) function() string {
	floor, walls := "½ε·along²", "½σ·across²"
	if s.kind == sim.Quartic {
		floor = "¼ε·along⁴"
	}
	if s.kind == sim.Discontinuous {
		walls += "/|x|²"
	}
	return fmt.Sprintf("f = %s + %s, ε = %s, σ = %s", floor, walls, words.Brief(s.eps), words.Brief(s.sigma))
}

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	sink := sim.Sink{Kind: s.kind, Eps: s.eps, Sigma: s.sigma, Floor: s.Direction()}
	r := &scene.Result{Unit: "pass", Problem: s.end(), Function: s.function()}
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
		last := scene.Compare("progress", "last pass", progress, theory)
		power := scene.Compare("power", "power law", run.Power(sink.Along), sink.Power())
		if math.Abs(progress) > smallShare*math.Abs(to) {
			last.Caveat = "theory is for small steps"
			power.Caveat = last.Caveat
		}
		run.Readouts = scene.Fixed(last, power)
		trace := run.Trace
		run.Seen = func() string { return s.seen(trace) }
		run.Note = "progress ≈ (ε/σ) sᵏ / Σ pᵢpⱼ"
	}
	r.Pace = pictures.PassPace(r)
	r.Caption = func(run, i int) string { return s.caption(r.Runs[run].Trace, i) }
	pair := s.contrast(ctx, r, sink)
	r.Views = []scene.Panel{s.landscape(r, sink), s.along(r, sink), s.remaining(r), pair.versus(), pair.escape()}
	r.Charts = []scene.Panel{
		s.powerLaw(r, sink),
		pictures.Chart{
			Name: "distance", Title: "distance from the " + s.landmark(), Log: true,
			Value: pictures.OfPoint(r, func(x []float64) float64 { return floats.Norm(x, 2) }),
		}.Panel(r),
		s.walls(sink),
	}
	return r, nil
}
