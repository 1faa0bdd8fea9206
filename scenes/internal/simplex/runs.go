package simplex

import (
	"context"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

// levelSlope is the share of the first gradient below which the last counts as 0.
const levelSlope = 1e-3

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	o := s.ToMinimize()
	vertices := s.vertices
	if vertices == nil {
		vertices = sim.SimplexAround(s.Start, s.side)
	}
	r := &scene.Result{Subject: s.Subject(), Problem: s.Name + s.Typed}
	run, err := s.AddRun(ctx, r, string(sim.Simplex), sim.NelderMead(o.Value, vertices, s.Coefficients), o)
	if err != nil {
		return nil, err
	}
	slope := func(x []float64) float64 {
		g := make([]float64, len(x))
		o.Gradient(g, x)
		return floats.Norm(g, 2)
	}
	picture := picture{Result: r, Trace: run.Trace, slope: slope(run.Last.X)}
	level := levelSlope * slope(run.X(0))
	gradient := scene.Compare("gradient-norm", "gradient |∇f|", picture.slope, 0).ZeroUpTo(level)
	switch {
	case run.Status == sim.Budget:
		gradient.Caveat = "not yet at the optimum"
	case run.Status == sim.Stalled:
		gradient.Caveat = "it stopped on a slope"
	case run.Status == sim.Converged && !(picture.slope <= level) && onCrease(o, run.Trace):
		gradient.Caveat = "∇f jumps at a crease"
		picture.creases = func(reach float64) [][]figure.Point { return creasesFrom(o, run.Last.X, reach) }
	}
	run.Seen = func() string { return captions.Progress("f", run.Trace) }
	run.Readouts = scene.Fixed(
		scene.Estimate("value", "best f", run.Last.F),
		gradient,
		scene.Estimate("size", "simplex size", run.Last.Gauge),
		readouts.Evaluations(run),
	)
	run.Note = "a smooth minimum has ∇f = 0"
	r.Pace = pictures.Pace(r, 1.5, 60)
	r.Views = picture.views(pictures.PlotOf(&s.Objective), s.AsWritten())
	r.Caption = picture.caption
	r.Charts = []scene.Panel{
		{Name: "moves", Title: "moves", Draw: picture.moves},
		pictures.Loss(r, s.Goal),
		pictures.Chart{
			Name: "size", Title: "size of the simplex", Log: true, Value: func(_, i int) float64 { return run.Gauge(i) },
		}.Panel(r),
	}
	return r, nil
}
