package sinks

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

func (s *setup) picture(r *scene.Result, sink sim.Sink) scene.Panel {
	origin := make([]float64, s.Blocks)
	plane := pictures.CoordinatePlane(origin, 0, 1)
	base := figure.Plot{X: figure.Axis{Label: "x₁"}, Y: figure.Axis{Label: "x₂"}, Equal: true}
	if s.Blocks > 2 {
		shape := sim.ValleyShape{Sigma: []float64{1}, Direction: sink.Floor, BlockSize: 1}
		level, _ := sim.NewValley(shape) // symmetric walls never fail
		plane = pictures.Plane{Origin: origin, Across: sink.Floor, Up: level.Axes(1)[0]}
		base = figure.Plot{X: figure.Axis{Label: "along"}, Y: figure.Axis{Label: "u₁"}, Equal: true}
	}
	bounds := pictures.PathBounds(r, plane.Project, 0, math.MaxInt)
	bounds.Add(figure.Point{})
	base.Frame = bounds.Square(0.06)
	base.Field = plane.Field("f", pictures.Shareable(sink.Objective().Value))
	if s.Blocks == 2 {
		base.Add(bounceCurve(sink, 0, base.Frame), bounceCurve(sink, 1, base.Frame))
		base.Legend = figure.Say(theme.Guide, "┄ x₁ or x₂ at its best")
	}
	base.Add(figure.Dot{Shape: '+', Ink: theme.Text, Label: s.end()})
	return pictures.PathPanel(r, "landscape", "landscape", base, plane)
}

// bounceCurve is where a block's update lands, from points along the floor.
func bounceCurve(sink sim.Sink, block int, frame figure.Rect) figure.Path {
	const samples = 48
	reach := 1.2 * math.Hypot(max(frame.Max.X, -frame.Min.X), max(frame.Max.Y, -frame.Min.Y))
	problem := sim.Coordinates(sink.Objective(), 2)
	points := make([]figure.Point, samples+1)
	for i := range points {
		x := floats.ScaleTo(make([]float64, 2), reach*(2*float64(i)/samples-1), sink.Floor)
		landing := slices.Clone(x)
		points[i] = figure.Gap()
		if problem.Update(landing, x, block) == nil {
			points[i] = figure.Point{X: landing[0], Y: landing[1]}
		}
	}
	return figure.Line(theme.Guide, figure.Dashed, points...)
}

// powerLaw plots each pass's progress against its distance, where a power is a slope.
func powerLaw(r *scene.Result, sink sim.Sink) scene.Panel {
	pass := func(t *sim.Trace, i int) figure.Point { // the first pass only finds the floor
		from, to := sink.Along(t.X(t.End(i+1))), sink.Along(t.X(t.End(i+2)))
		return figure.Point{X: math.Abs(from+to) / 2, Y: math.Abs(from - to)}
	}
	var bounds figure.Bounds
	for _, run := range r.Runs {
		for i := range figure.Sampled(run.Iters-1, pictures.GlanceSteps) {
			p := pass(run.Trace, i)
			bounds.Add(figure.Point{X: math.Log10(p.X), Y: math.Log10(p.Y)})
		}
	}
	base := figure.Plot{
		X: figure.Axis{Label: "s", Log: true}, Y: figure.Axis{Log: true}, Chart: true,
		Frame: bounds.Rect().Drawable().Padded(0.1),
	}
	base.Add(figure.Curve{
		F: func(s float64) float64 { return math.Abs(sink.Progress(s)) }, Ink: theme.Guide, Stroke: figure.Dashed,
	})
	return pictures.PlotPanel("power", "progress against s, log–log", base, func(plot *figure.Plot, c scene.Cursor) {
		for _, run := range r.BackToFront(c) {
			t := r.Runs[run].Trace
			plot.Add(figure.Path{
				Len: t.Iter(r.Index(run, c.Step)) - 1, At: func(i int) figure.Point { return pass(t, i) }, Ink: theme.Run(run),
				Trail: true,
			})
		}
	})
}
