package lasso

import (
	"cmp"
	"context"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	t, err := s.Load(ctx, true, s.builtIn)
	if err != nil {
		return nil, err
	}
	data, err := s.SelectRegression(t)
	if err != nil {
		return nil, err
	}
	n := len(data.Names) - 1
	start, badStart := settings.StartOr(s.start, make([]float64, n))
	budget, err := s.Budget(s.Limits, len(s.orders)*n, n)
	err = cmp.Or(badStart, err, s.orders.Check(n))
	if err != nil {
		return nil, err
	}
	key := designKey{s.Path, s.Response, s.Columns, s.scale, s.Decimal, s.Seed}
	design := s.prepared.Get(key, func() *preparedDesign { return s.prepare(data) })
	r := s.NewResult(data)
	r.Unit = "pass"
	for _, order := range s.orders {
		problem := design.Lasso(s.lambda, start)
		run, err := budget.AddRun(ctx, r, string(order), sim.Alternate(problem, start, order, s.Seed), problem)
		if err != nil {
			return nil, err
		}
		w := run.Last.X
		run.Readouts = scene.Fixed(
			scene.Estimate("nonzero", "non-zero", float64(n-numeric.CountZeros(w))),
			readouts.DualityGap(problem.Gap(w), run),
			readouts.RateOf("rate a pass", run.Trace, design.Rate(w, order)),
			scene.Estimate("intercept", "intercept", design.Intercept(w)),
		)
		run.Note = "all are 0 from λ = " + words.Brief(design.largest)
	}
	design.path.For(r)
	r.Pace = pictures.PassPace(r)
	r.Caption = func(run, i int) string { return caption(r.Runs[run].Trace, i, data.Names) }
	names := data.Names[:n]
	idle := s.idleColumns(data.Names)
	r.Views = []scene.Panel{
		coefficients(r, names), snapping(r, design, names, idle), s.twoPenalties(r, design, names, idle), updates(r, names),
	}
	r.Charts = []scene.Panel{
		s.overLambda(r, design, names),
		s.gap(r),
		pictures.Loss(r, functions.Min),
	}
	return r, nil
}
