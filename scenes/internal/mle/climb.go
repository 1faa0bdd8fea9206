package mle

import (
	"math"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// climb draws a likelihood of one parameter close up, and names the point that each run ends on.
func (e *estimation) climb(r *scene.Result, graph scene.Panel) scene.Panel {
	f := func(x float64) float64 { return e.Value([]float64{x}) }
	frame := sync.OnceValue(func() figure.Rect { return summit(r, f) })
	base := figure.Plot{X: figure.Axis{Label: e.meanings[0]}}
	base.Add(figure.Curve{F: f, Ink: theme.Guide})
	panel := pictures.PlotPanel("climb", "log-likelihood ℓ", base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Frame = frame()
		for _, run := range r.BackToFront(c) {
			t := r.Runs[run]
			at := func(i int) figure.Point { return figure.Point{X: t.X(i)[0], Y: t.F(i)} }
			last := r.Index(run, c.Step)
			plot.Add(figure.Path{Len: last + 1, At: at, Ink: theme.Run(run), Trail: true, Directed: len(r.Runs) > 1})
			if len(r.Runs) == 1 {
				numberSteps(plot, t.Trace, last, at)
			}
			head := pictures.Head(run, at(last))
			head.Label = e.standing(r, run, c)
			plot.Add(head)
		}
		plot.Add(pictures.Start(figure.Point{X: r.Runs[0].X(0)[0], Y: r.Runs[0].F(0)}))
	})
	panel.Pick = graph.Pick
	panel.Twin = graph.Name
	panel.Costly = true
	panel.Wide = true
	return panel
}

// standing labels a run's head: with its name in a race, and with the kind of point that it has ended on.
func (e *estimation) standing(r *scene.Result, run int, c scene.Cursor) string {
	t := r.Runs[run]
	known := pictures.Arrived(r, run, c) && (t.EndsAt == sim.Maximum || t.EndsAt == sim.Minimum)
	switch {
	case len(r.Runs) > 1 && known:
		return pictures.ProperName(t) + ": a " + string(t.EndsAt)
	case len(r.Runs) > 1:
		return pictures.ProperName(t)
	case known:
		return pictures.ProperName(t) + ": " + string(t.EndsAt) + " at " + words.Brief(t.Last.X[0])
	}
	return ""
}

// numberSteps numbers the first few points of a path, for as long as they stand clear of its head.
func numberSteps(plot *figure.Plot, t *sim.Trace, last int, at func(i int) figure.Point) {
	const most, clearance = 4, 0.1
	for i := t.End(0) + 1; i < min(last, most); i++ {
		if math.Abs(at(i).X-at(last).X) < clearance*plot.Frame.Width() {
			return
		}
		plot.Add(figure.Dot{At: at(i), Shape: '•', Ink: theme.Run(0), Label: pictures.StepName(t, i)})
	}
}

// summit frames the runs' paths, and the graph on either side of them until it falls out of sight.
func summit(r *scene.Result, f func(float64) float64) figure.Rect {
	const strides = 40 // in the paths' width, and the most to go on either side
	onGraph := func(x []float64) figure.Point { return figure.Point{X: x[0], Y: f(x[0])} }
	span := pictures.PathBounds(r, pictures.OnAxis, 0, math.MaxInt).Rect().Drawable()
	var bounds figure.Bounds
	for i := range strides + 1 {
		bounds.Add(onGraph([]float64{span.Min.X + span.Width()*float64(i)/strides}))
	}
	box := bounds.Rect().Drawable()
	floor := box.Min.Y - 0.3*box.Height()
	for _, edge := range []struct{ from, way float64 }{{span.Min.X, -1}, {span.Max.X, 1}} {
		for i := range strides * 5 / 4 {
			p := onGraph([]float64{edge.from + edge.way*span.Width()*float64(i+1)/strides})
			if !numeric.Finite(p.Y) || p.Y < floor {
				break
			}
			bounds.Add(figure.Point{X: p.X, Y: min(p.Y, box.Max.Y+box.Height())})
		}
	}
	box = bounds.Rect().Drawable()
	margin := 0.06 * box.Width()
	return figure.Box(box.Min.X-margin, box.Max.X+margin, floor, box.Max.Y+0.2*box.Height())
}
