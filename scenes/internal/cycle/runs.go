package cycle

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Unit: "pass", Function: "f = −xy − yz − zx + Σ (|t| − 1)₊² over t = x, y, z"}
	for _, order := range s.orders {
		powell := sim.NewPowell(s.eps)
		if s.start != nil {
			powell = sim.NewPowellAt(s.start)
		}
		run, err := s.AddRun(ctx, r, string(order), sim.Alternate(powell, powell.Point(), order, s.Seed), powell)
		if err != nil {
			return nil, err
		}
		shrink, slope := math.NaN(), math.NaN()
		run.Note = "theory needs Powell's own run"
		if s.start == nil && s.eps > 0 && slices.Equal(order.Sequence(3), []int{0, 1, 2}) {
			shrink = 64
			slope = 2
			run.Note = "each update halves the offset"
		}
		trace := run.Trace
		run.Seen = func() string {
			return fmt.Sprintf("By pass %d, f is %.3g and the gradient has length %.3g.", trace.Iters, trace.Last.F, powellSlope(trace.Last.X))
		}
		run.Readouts = scene.Fixed(
			scene.Compare("shrink", "shrink/2 passes", measureShrink(run.Trace), shrink),
			scene.Compare("gradient-norm", "gradient |∇f|", powellSlope(run.Last.X), slope),
		)
	}
	r.Pace = pictures.Pace(r, 3, 60)
	powells, err := s.fromPowellsStart(ctx)
	if err != nil {
		return nil, err
	}
	r.Views = []scene.Panel{cube(r), s.swings(r, powells), s.paths(r), lasting(r)}
	r.Caption = func(run, i int) string { return caption(r.Runs[run].Trace, i) }
	r.Charts = charts(r)
	return r, nil
}

func powellSlope(x []float64) float64 {
	var g [3]float64
	new(sim.Powell).Gradient(g[:], x)
	return floats.Norm(g[:], 2)
}

// leastPlainOffset is the smallest offset that the point itself still holds to ten digits.
const leastPlainOffset = 1e-6

// logOffset is log₁₀ of the way from a step's point to the nearest corner of
// the cube. Once the point itself has lost that to rounding, the gauge has it.
func logOffset(t *sim.Trace, i int) float64 {
	offset := 0.0
	for _, v := range t.X(i) {
		offset = max(offset, math.Abs(math.Abs(v)-1))
	}
	if offset < leastPlainOffset && i > 0 {
		return t.Gauge(i)
	}
	return math.Log10(offset)
}

// measureShrink is the factor by which the last two passes divided the offset.
func measureShrink(t *sim.Trace) float64 {
	if t.Iters < 2 {
		return math.NaN()
	}
	return math.Pow(10, logOffset(t, t.End(t.Iters-2))-logOffset(t, t.End(t.Iters)))
}
