package roots

import (
	"context"
	"math"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

// settledIters is about how many steps a run needs for its order to be measured.
const settledIters = 10

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Subject: "m = " + s.Reading(), Problem: s.Reading() + string(s.goal)}
	if s.goal != functions.Root {
		r.Subject = "m = f′, where f = " + s.Reading()
	}
	e := s.equation()
	picture := picture{Result: r, setup: s, equation: s.equation()}
	for _, m := range s.methods {
		run, err := s.AddRun(ctx, r, m.Name, m.Start(e, s.Search), e)
		if err != nil {
			return nil, err
		}
		run.Amiss = run.Amiss || s.isOpposite(run.EndsAt)
		root := e.Root(run.Trace)
		order, constant := run.Convergence()
		if run.Status != sim.Converged && run.Status != sim.Budget {
			order, constant = math.NaN(), math.NaN()
		}
		theory, formula := m.Rate(e, s.Search, root)
		run.Note = formula
		trace := run.Trace
		run.Seen = func() string { return seen(trace) }
		orders := scene.Compare("order", "order", order, theory.Order)
		constants := scene.Compare("constant", "constant", constant, theory.Constant)
		if run.Iters < settledIters {
			orders.Caveat = "too few steps to have settled"
			constants.Caveat = orders.Caveat
		}
		run.Readouts = scene.Fixed(orders, constants, readouts.Evaluations(run))
		picture.roots = append(picture.roots, root)
	}
	r.Pace = pictures.Pace(r, 1.4, 12)
	r.Views = picture.views()
	r.Charts = picture.charts()
	r.Caption = picture.caption
	return r, nil
}

// isOpposite reports whether an ending is the other kind of optimum than the goal.
func (s *setup) isOpposite(ending sim.Ending) bool {
	return s.goal == functions.Min && ending == sim.Maximum || s.goal == functions.Max && ending == sim.Minimum
}
