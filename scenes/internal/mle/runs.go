package mle

import (
	"cmp"
	"context"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/scenes/internal/rootfinding"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	e, err := s.estimation(ctx)
	if err != nil {
		return nil, err
	}
	search, err := s.search(e)
	if err != nil {
		return nil, err
	}
	n := len(e.parameters)
	budget, err := s.Budget(s.Limits, s.StepsPerIteration(n), n)
	err = cmp.Or(err, s.Orders.Check(n))
	if err != nil {
		return nil, err
	}
	r := s.NewResult(e.data)
	e.separated = e.regression != nil && e.regression.Separated(ctx)
	r.Problem += string(s.model)
	for _, spec := range s.Runs() {
		p := problem{estimation: e, search: search, tuning: s.TuningOf(spec, s.Seed)}
		p.search.Gain = p.tuning.Gain
		climb, judge := spec.Method.start(p)
		run, err := budget.AddRun(ctx, r, spec.Name, climb, judge)
		if err != nil {
			return nil, err
		}
		if e.separated {
			run.Verdict = sim.Verdict{
				Status: sim.Failed, EndsAt: sim.Unknown,
				Reason: "The classes are separated, so the likelihood rises for ever and no estimate exists.",
			}
		}
		var errors []float64
		if run.Status == sim.Converged {
			errors = e.StandardErrors(run.Last.X)
		}
		speed, note := spec.Method.speed(p, run.Trace)
		run.Readouts = scene.Fixed(
			readouts.Estimates("estimate", "", e.parameters, run.Last.X),
			readouts.Estimates("se", "se ", e.parameters, errors),
			speed,
		)
		run.Note = note
	}
	e.draw(r)
	return r, nil
}

// search is the starting values. For one parameter there may be two, for the secant.
func (s *setup) search(e *estimation) (rootfinding.Search, error) {
	if !s.isScalar() {
		start, err := settings.StartOr(s.start, e.Start)
		return rootfinding.Search{Start: start}, err
	}
	search := rootfinding.Search{Start: s.start, Bracket: s.bracket}
	if search.Start == nil {
		search.Start = e.Start
	}
	if search.Bracket == nil {
		search.Bracket = rootfinding.GuessBracket(e.Score(), search.Start[0])
	}
	return search, search.Check(s.needs())
}
