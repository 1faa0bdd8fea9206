package pictures

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/theme"
)

// Graph draws a function of one variable, with the runs hopping along it.
func (t ObjectivePlot) Graph(r *scene.Result) scene.Panel {
	value := t.NewValue()
	f := func(x float64) float64 { return value([]float64{x}) }
	span := PathBounds(r, OnAxis, 0, math.MaxInt).Square(0.35)
	if t.Window != (figure.Rect{}) {
		span = figure.Box(min(span.Min.X, t.Window.Min.X), max(span.Max.X, t.Window.Max.X), 0, 0)
	}
	base := figure.Plot{X: figure.Axis{Label: t.Names[0]}, Y: figure.Axis{Label: t.Label}}
	var table *scene.Study[figure.Point]
	if t.slow {
		const samples = 100
		table = scene.NewStudy("the graph", samples, func(_ context.Context, i int) figure.Point {
			x := span.Min.X + span.Width()*float64(i)/(samples-1)
			return figure.Point{X: x, Y: t.NewValue()([]float64{x})}
		}).For(r)
	} else {
		base.Frame = GraphFrame(f, span.Min.X, span.Max.X, r.Runs[0].F(0))
		base.Add(figure.Curve{F: f, Ink: theme.Guide})
	}
	panel := PlotPanel("graph", "graph of "+t.Label, base, func(plot *figure.Plot, c scene.Cursor) {
		if t.slow {
			bounds := figure.Bounds{}
			bounds.Add(table.Found()...)
			box := bounds.Rect().Drawable().Padded(0.1)
			plot.Chart = true
			plot.Frame = figure.Box(span.Min.X, span.Max.X, box.Min.Y, box.Max.Y)
			plot.Add(figure.Line(theme.Guide, figure.Solid, table.Found()...))
		}
		for _, run := range r.BackToFront(c) {
			trace := r.Runs[run].Trace
			last := r.Index(run, c.Step)
			at := func(i int) figure.Point { return figure.Point{X: trace.X(i)[0], Y: trace.F(i)} }
			plot.Add(figure.Path{Len: last + 1, At: at, Ink: theme.Run(run), Trail: true},
				figure.Dot{At: at(0), Shape: '○', Ink: theme.Text}, Head(run, at(last)))
		}
	})
	panel.Pick = func(p figure.Point) []param.Setting {
		return []param.Setting{{Name: "start", Text: words.Exact(words.Round(p.X, 4))}}
	}
	return panel
}

// GraphFrame frames a function between two abscissas. It leaves out the few
// wildest values, so that a pole does not flatten the rest.
func GraphFrame(f func(float64) float64, from, to float64, include ...float64) figure.Rect {
	const samples = 64
	var values []float64
	for i := range samples + 1 {
		if v := f(from + (to-from)*float64(i)/samples); numeric.Finite(v) {
			values = append(values, v)
		}
	}
	var bounds figure.Bounds
	slices.Sort(values)
	if len(values) > 0 {
		low, high := values[len(values)/8], values[len(values)-1-len(values)/8]
		reach := high - low
		bounds.Add(figure.Point{Y: max(values[0], low-reach)})
		bounds.Add(figure.Point{Y: min(values[len(values)-1], high+reach)})
	}
	for _, v := range include {
		bounds.Add(figure.Point{Y: v})
	}
	box := bounds.Rect().Drawable().Padded(0.1)
	return figure.Box(from, to, box.Min.Y, box.Max.Y)
}
