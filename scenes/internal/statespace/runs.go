package statespace

import (
	"context"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	parameters := []string{"μ", "Σ", "q"}
	model := simulate(s.noise, s.runs, s.length, s.Seed)
	r := &scene.Result{
		Unit: "pass", Subject: words.Plural(s.runs, "run") + " of " + words.Plural(s.length, "observation"),
	}
	for _, m := range s.methods {
		run, err := s.AddRun(ctx, r, m.Name, m.start(model, s.start), model)
		if err != nil {
			return nil, err
		}
		errors := readouts.Estimates("se", "se ", parameters, model.Objective().StandardErrors(run.Last.X))
		errors.Minor = true
		speed, note := m.speed(model, run.Trace)
		run.Readouts = scene.Fixed(readouts.Estimates("estimate", "", parameters, run.Last.X), errors, speed)
		run.Note = note
	}
	plot := pictures.ObjectivePlot{
		Label: "ℓ", Names: parameters, NewValue: pictures.Shareable(model.Objective().Value), FirstPair: [2]int{1, 2},
	}
	rows := s.runs * s.length / 4 // the rows of a table that would cost as much to sum
	race := pictures.RaceOverData(r, rows, plot, model.Objective().Negated(), functions.Max)
	r.Caption = func(run, i int) string {
		t := r.Runs[run].Trace
		if t.Block(i) == 0 {
			return race.Describe(run, i)
		}
		moved := []string{"μ and Σ, with q", "q, with μ and Σ"}[t.Block(i)-1]
		return "Maximized over " + moved + " held: " + captions.Change("ℓ", t, i) + "."
	}
	m := variances(r, race.Plot.Maps(r)[0])
	r.Views = append(r.Views, routes(r, m), together(r, m))
	if s.methods[0].Name == seesaw.Name {
		r.Views = append(r.Views, lengths(r, m, s.length, s.longStudy().For(r)))
	}
	for i := range r.Views { // each map runs the filter at every sample
		r.Views[i].Costly = true
	}
	r.Charts = []scene.Panel{band(r, model), pictures.Loss(r, functions.Max)}
	return r, nil
}

// truth is the μ, Σ and q that the data come from.
var truth = []float64{2, 1, 0.5}

// simulate observes the true system.
func simulate(noise float64, runs, length int, seed int) sim.StateSpace {
	return sim.StateSpace{Carry: 0.9, Noise: noise}.Simulate(truth, runs, length, seed)
}
