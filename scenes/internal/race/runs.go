package race

import (
	"context"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Subject: s.Subject(), Problem: s.Name + s.Typed}
	o := s.ToMinimize()
	list := s.Runs()
	for _, spec := range list {
		tuning := s.TuningOf(spec, s.Seed)
		run, err := s.AddRun(ctx, r, spec.Name, spec.Method.optimizer.On(o, s.Start, tuning), o)
		if err != nil {
			return nil, err
		}
		speed, note := readouts.Speed(o, run.Trace, spec.Method.optimizer, tuning)
		value := scene.Estimate("value", "f at the end", run.Last.F)
		iterations := scene.Estimate("iterations", "iterations", float64(run.Iters))
		count := readouts.Evaluations(run)
		iterations.Minor = len(list) > 1 // the standings have them
		count.Minor = iterations.Minor
		run.Readouts = scene.Fixed(speed, value, iterations, count)
		run.Note = note
		run.Seen = func() string { return captions.Progress("f", run.Trace) }
	}
	picture := pictures.Race{Result: r, Plot: pictures.PlotOf(&s.Objective), Objective: s.ToMinimize()}
	r.Pace = pictures.RacePace(r)
	r.Caption = picture.Describe
	r.Views = picture.AllViews()
	r.Charts = append(picture.Ranking(), pictures.Loss(r, s.Goal))
	entrants := entrants{Result: r, specs: list}
	if len(s.Start) > 1 {
		course := newCourse(entrants, picture.Plot, s.AsWritten())
		r.Views = append(r.Views, s.basins(r, course.Map), course.abreast(), course.landmarks())
		r.Views = append(r.Views, course.profile(), course.descent(), course.duel(), course.typical())
	}
	r.Views = append(r.Views, entrants.finish(), entrants.byFamily())
	return r, nil
}
