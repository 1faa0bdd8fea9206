package scenes

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A terrain is how to draw a function of any number of variables under its runs.
type terrain struct {
	label  string
	names  []string
	value  func() func(x []float64) float64
	window figure.Rect
	peaks  bool
	// marked, if set, is a minimum to mark.
	marked []float64
	// unequal says that the variables have units of their own.
	unequal bool
	// slow says that the function is too costly to evaluate for every frame.
	slow bool
	// first, if set, is the pair of variables to show first.
	first [2]int
}

// A terrainView is one picture of a terrain, before the runs are drawn on it.
type terrainView struct {
	name, title string
	base        figure.Plot
	slice       slice
}

// views are the map or, above two variables, some slices through where the
// first run ends: the plane that holds most of its path, and pairs of coordinates.
func (t terrain) views(r *scene.Result) []terrainView {
	through, n := r.Runs[0].Last.X, len(t.names)
	if r.Runs[0].Status == sim.Diverged {
		through = r.Runs[0].X(0)
	}
	if n == 2 {
		return []terrainView{t.view(r, "map", "map", axes(through, 0, 1), t.names[0], t.names[1])}
	}
	var views []terrainView
	if plane, ok := pathPlane(r.Runs[0].Trace, through); ok && !t.unequal {
		views = append(views, t.view(r, "plane", "the plane of the path", plane, "towards the start", "sideways"))
	}
	pairs := [][2]int{{0, 1}, {0, n - 1}, {n - 2, n - 1}}
	if i := slices.Index(pairs, t.first); i > 0 {
		pairs[0], pairs[i] = pairs[i], pairs[0]
	}
	for _, pair := range pairs {
		a, b := t.names[pair[0]], t.names[pair[1]]
		views = append(views, t.view(r, fmt.Sprintf("slice-%d-%d", pair[0]+1, pair[1]+1), "slice of "+a+" and "+b, axes(through, pair[0], pair[1]), a, b))
	}
	return views
}

func (t terrain) view(r *scene.Result, name, title string, s slice, x, y string) terrainView {
	base := figure.Plot{X: figure.Axis{Label: x}, Y: figure.Axis{Label: y}, Equal: !t.unequal, Field: s.field(t.label, t.value)}
	base.Field.Peaks, base.Field.Slow = t.peaks, t.slow
	if t.marked != nil {
		base.Add(figure.Dot{At: s.project(t.marked), Shape: '★', Ink: theme.Good, Label: "minimum"})
	}
	whole := survey(r, s.project, 0, math.MaxInt)
	var ends figure.Bounds
	for _, run := range r.Runs {
		if ends.Add(s.project(run.X(0))); run.Status != sim.Diverged && run.Status != sim.Failed {
			ends.Add(s.project(run.Last.X))
		}
	}
	if t.window != (figure.Rect{}) {
		base.Frame, base.Whole = frameAround(t.window, &ends), whole.Square(0.08)
		return terrainView{name, title, base, s}
	}
	// A wild excursion must not shrink the rest of the picture to nothing.
	core := t.frame(&ends, 1.5)
	ends.Add(core.Nearest(whole.Rect().Min), core.Nearest(whole.Rect().Max))
	base.Frame, base.Whole = t.frame(&ends, 0.3), t.frame(whole, 0.08)
	return terrainView{name, title, base, s}
}

func (t terrain) frame(b *figure.Bounds, margin float64) figure.Rect {
	if t.unequal {
		return b.Rect().Drawable().Padded(margin)
	}
	return b.Square(margin)
}

// frameAround is a window, grown if need be to hold some points with a margin.
func frameAround(window figure.Rect, b *figure.Bounds) figure.Rect {
	if window.Contains(b.Rect().Min) && window.Contains(b.Rect().Max) {
		return window
	}
	b.Add(window.Corners()...)
	return b.Rect().Padded(0.06)
}

// pathPlane is the slice through a point that holds a run's start, and the
// step that strays furthest from the line between the two.
func pathPlane(t *sim.Trace, through []float64) (slice, bool) {
	s := slice{origin: through, across: floats.SubTo(make([]float64, len(through)), t.X(0), through)}
	floats.Scale(1/floats.Norm(s.across, 2), s.across)
	furthest, side := 0.0, make([]float64, len(through))
	for i := range figure.Sampled(lastNearStart(t)+1, 200) {
		floats.SubTo(side, t.X(i), through)
		floats.AddScaled(side, -floats.Dot(side, s.across), s.across)
		if length := floats.Norm(side, 2); length > furthest {
			furthest, s.up = length, slices.Clone(side)
			floats.Scale(1/length, s.up)
		}
	}
	return s, furthest > 1e-9*floats.Distance(t.X(0), through, 2)
}

// panels draws the runs on each view. decorate, if set, adds marks behind the paths.
func (t terrain) panels(r *scene.Result, decorate func(plot *figure.Plot, c scene.Cursor, project projection)) []scene.Panel {
	if len(t.names) == 1 {
		return []scene.Panel{t.graph(r)}
	}
	var panels []scene.Panel
	for _, v := range t.views(r) {
		panel := plotPanel(v.name, v.title, v.base, func(plot *figure.Plot, c scene.Cursor) {
			if decorate != nil {
				decorate(plot, c, v.slice.project)
			}
			trails(plot, r, c, v.slice.project)
		})
		panel.Pick = v.slice.pick(r.Runs[0].X(0))
		panels = append(panels, panel)
	}
	return panels
}

// graph draws a function of one variable, with the runs hopping along it.
func (t terrain) graph(r *scene.Result) scene.Panel {
	value := t.value()
	f := func(x float64) float64 { return value([]float64{x}) }
	span := survey(r, func(x []float64) figure.Point { return figure.Point{X: x[0]} }, 0, math.MaxInt).Square(0.35)
	if t.window != (figure.Rect{}) {
		span = figure.Box(min(span.Min.X, t.window.Min.X), max(span.Max.X, t.window.Max.X), 0, 0)
	}
	base := figure.Plot{X: figure.Axis{Label: t.names[0]}, Y: figure.Axis{Label: t.label}}
	var table *scene.Study[figure.Point]
	if t.slow {
		const samples = 100
		table = scene.NewStudy("the graph", samples, func(_ context.Context, i int) figure.Point {
			x := span.Min.X + span.Width()*float64(i)/(samples-1)
			return figure.Point{X: x, Y: t.value()([]float64{x})}
		}).For(r)
	} else {
		base.Frame = graphFrame(f, span.Min.X, span.Max.X, r.Runs[0].F(0))
		base.Add(figure.Curve{F: f, Ink: theme.Guide})
	}
	panel := plotPanel("graph", "graph of "+t.label, base, func(plot *figure.Plot, c scene.Cursor) {
		if t.slow {
			bounds := figure.Bounds{}
			bounds.Add(table.Found()...)
			box := bounds.Rect().Drawable().Padded(0.1)
			plot.Chart, plot.Frame = true, figure.Box(span.Min.X, span.Max.X, box.Min.Y, box.Max.Y)
			plot.Add(figure.Line(theme.Guide, figure.Solid, table.Found()...))
		}
		for _, run := range r.BackToFront(c) {
			trace, last := r.Runs[run].Trace, r.Index(run, c.Step)
			at := func(i int) figure.Point { return figure.Point{X: trace.X(i)[0], Y: trace.F(i)} }
			plot.Add(figure.Path{Len: last + 1, At: at, Ink: theme.Run(run), Trail: true},
				figure.Dot{At: at(0), Shape: '○', Ink: theme.Text}, head(run, at(last)))
		}
	})
	panel.Pick = func(p figure.Point) []param.Setting {
		return []param.Setting{{Name: "start", Text: words.Exact(words.Round(p.X, 4))}}
	}
	return panel
}

// graphFrame frames a function between two abscissas. It leaves out the few
// wildest values, so that a pole does not flatten the rest.
func graphFrame(f func(float64) float64, from, to float64, include ...float64) figure.Rect {
	const samples = 64
	var values []float64
	for i := range samples + 1 {
		if v := f(from + (to-from)*float64(i)/samples); finite(v) {
			values = append(values, v)
		}
	}
	var bounds figure.Bounds
	if slices.Sort(values); len(values) > 0 {
		low, high := values[len(values)/8], values[len(values)-1-len(values)/8]
		bounds.Add(figure.Point{Y: max(values[0], low-(high-low))}, figure.Point{Y: min(values[len(values)-1], high+(high-low))})
	}
	for _, v := range include {
		bounds.Add(figure.Point{Y: v})
	}
	box := bounds.Rect().Drawable().Padded(0.1)
	return figure.Box(from, to, box.Min.Y, box.Max.Y)
}
