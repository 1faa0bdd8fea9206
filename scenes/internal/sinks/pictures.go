package sinks

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// floorPlane is the slice that lays the floor level.
func floorPlane(sink sim.Sink) pictures.Plane {
	level, _ := sim.NewValley(sim.ValleyShape{Sigma: []float64{1}, Direction: sink.Floor, BlockSize: 1}) // symmetric walls never fail
	return pictures.Plane{Origin: make([]float64, len(sink.Floor)), Across: sink.Floor, Up: level.Axes(1)[0]}
}

func (s *setup) landscape(r *scene.Result, sink sim.Sink) scene.Panel {
	plane := pictures.CoordinatePlane(make([]float64, s.Blocks), 0, 1)
	base := figure.Plot{X: figure.Axis{Label: "x₁"}, Y: figure.Axis{Label: "x₂"}, Equal: true}
	if s.Blocks > 2 {
		plane = floorPlane(sink)
		base = figure.Plot{X: figure.Axis{Label: "along the floor"}, Y: figure.Axis{Label: "across"}, Equal: true}
	}
	bounds := pictures.PathBounds(r, plane.Project, 0, math.MaxInt)
	bounds.Add(figure.Point{})
	if s.eps < 0 { // a saddle is known by the ground that falls away behind it too
		bounds.Add(bounds.Rect().Centre().Times(-0.5))
	}
	base.Frame = bounds.Square(0.06)
	s.furnish(&base, sink, plane)
	return pictures.PathPanel(r, "landscape", "coordinate descent", base, plane)
}

// levelFrame holds the paths and the end, with the floor across its middle.
func levelFrame(r *scene.Result, plane pictures.Plane) figure.Rect {
	bounds := pictures.PathBounds(r, plane.Project, 0, math.MaxInt)
	bounds.Add(figure.Point{})
	box := bounds.Rect()
	tall := max(-box.Min.Y, box.Max.Y)
	return figure.Box(box.Min.X, box.Max.X, -tall, tall).Drawable().Padded(0.06)
}

// along stretches the valley across its floor, so that a wedge can be told from a cusp.
func (s *setup) along(r *scene.Result, sink sim.Sink) scene.Panel {
	plane := floorPlane(sink)
	base := figure.Plot{
		X: figure.Axis{Label: "along the floor"}, Y: figure.Axis{Bare: true},
		Frame: levelFrame(r, plane),
	}
	s.furnish(&base, sink, plane)
	title := "the path, in a cusp"
	if sink.Power() == 1 {
		title = "the path, in a wedge"
	}
	panel := pictures.PlotPanel("along", title, base, func(plot *figure.Plot, c scene.Cursor) {
		pictures.Trails(plot, r, c, plane.Project)
		if t := r.Runs[c.Front]; s.eps > 0 && t.Status == sim.Budget && t.Iters > 0 && r.Ended(c.Front, c.Step) {
			head := pictures.Head(c.Front, plane.Project(t.Last.X))
			head.Label = "still " + words.Digits(floats.Norm(t.Last.X, 2), 2) + " away"
			plot.Add(head)
		}
	})
	panel.Pick = plane.PickStart(s.start)
	return panel
}

// furnish gives a framed plot its map, its end, and the two curves that the path bounces between.
func (s *setup) furnish(plot *figure.Plot, sink sim.Sink, plane pictures.Plane) {
	plot.Field = plane.Field("f", pictures.Shareable(sink.Objective().Value))
	if s.Blocks == 2 {
		plot.Add(bounceCurve(sink, 0, plot.Frame, plane), bounceCurve(sink, 1, plot.Frame, plane))
	}
	plot.Add(figure.Dot{Shape: '+', Ink: theme.Text, Label: s.landmark()})
}

// bounceCurve is where a block's update lands, from points along the floor.
func bounceCurve(sink sim.Sink, block int, frame figure.Rect, plane pictures.Plane) figure.Path {
	const samples = 48
	reach := 1.2 * math.Hypot(max(frame.Max.X, -frame.Min.X), max(frame.Max.Y, -frame.Min.Y))
	problem := sim.Coordinates(sink.Objective(), 2)
	points := make([]figure.Point, samples+1)
	for i := range points {
		x := floats.ScaleTo(make([]float64, 2), reach*(2*float64(i)/samples-1), sink.Floor)
		landing := slices.Clone(x)
		points[i] = figure.Gap()
		if problem.Update(landing, x, block) == nil {
			points[i] = plane.Project(landing)
		}
	}
	return figure.Line(theme.Guide, figure.Solid, points...).Named("best " + captions.Variable("x", block))
}
