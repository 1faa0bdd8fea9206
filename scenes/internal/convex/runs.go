package convex

import (
	"cmp"
	"context"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	data, err := s.data(ctx)
	if err != nil {
		return nil, err
	}
	shape := sim.NewConvex(data.Columns[0], data.Columns[1])
	budget, err := s.Budget(s.Limits, len(s.orders)*shape.Blocks(), data.Len())
	err = cmp.Or(err, s.orders.Check(shape.Blocks()))
	if err != nil {
		return nil, err
	}
	r := s.NewResult(data)
	r.Unit = "pass"
	for _, order := range s.orders {
		problem := sim.NewConvex(shape.X, shape.Y)
		run, err := budget.AddRun(ctx, r, string(order), sim.Alternate(problem, problem.Start(), order, s.Seed), problem)
		if err != nil {
			return nil, err
		}
		run.Readouts = scene.Fixed(
			readouts.DualityGap(problem.Gap(run.Last.X), run), readouts.RateOf("rate a pass", run.Trace, problem.Rate(order)),
		)
		run.Note = "the straight parts set the rate"
	}
	r.Pace = pictures.Pace(r, 8, 40)
	r.Caption = func(run, i int) string { return caption(shape, r.Runs[run].Trace, i) }
	r.Views = []scene.Panel{
		fitOverData(r, shape, data.Names), pressed(r, shape, data.Names), s.stretches(r, shape, data.Names), worstBulge(r, shape),
	}
	r.Charts = []scene.Panel{
		pictures.PerPassChart(r, "gap", "duality gap", pictures.OfPoint(r, shape.Gap)), slopes(r, shape, data.Names[0]),
	}
	return r, nil
}
