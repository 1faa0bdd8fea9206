package fit

import (
	"cmp"
	"context"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	t, err := s.Load(ctx, true, s.builtIn)
	if err != nil {
		return nil, err
	}
	c, err := s.curve(t)
	if err != nil {
		return nil, err
	}
	n := len(c.start)
	budget, err := s.Budget(s.Limits, s.StepsPerIteration(n), n)
	err = cmp.Or(err, s.Orders.Check(n), dataset.CheckRows(c.data, n))
	if err != nil {
		return nil, err
	}
	r := s.NewResult(c.data)
	regression := c.regression()
	r.Subject = c.formula.String() + ";  " + r.Subject
	r.Problem += s.typed
	o := regression.Objective(n)
	var knows []string
	for _, spec := range s.Runs() {
		p := problem{regression: regression, objective: o, from: c.start, tuning: s.TuningOf(spec, s.Seed)}
		run, err := budget.AddRun(ctx, r, spec.Name, spec.Method.start(p), o)
		if err != nil {
			return nil, err
		}
		speed, note := spec.Method.speed(p, run.Trace)
		var errors []float64
		if run.Status == sim.Converged {
			errors = regression.StandardErrors(run.Last.X, run.Last.F)
			if errors == nil {
				note = "no se: the data fix too little"
			}
		}
		run.Readouts = scene.Fixed(
			readouts.Estimates("estimate", "", c.parameters(), run.Last.X),
			readouts.Estimates("se", "se ", c.parameters(), errors),
			speed,
		)
		run.Note = note
		knows = append(knows, spec.Method.knows)
	}
	c.draw(ctx, r, knows)
	models, err := s.models(ctx, r, t, c)
	if err != nil {
		return nil, err
	}
	r.Views = append(r.Views, models...)
	return r, nil
}
