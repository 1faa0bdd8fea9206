package scenes

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A projection places a point of a problem in a picture.
type projection func(x []float64) figure.Point

// surveyBudget is how many of a trace's steps are looked at to frame it.
const surveyBudget = 2000

// trails draws each run's path up to the playhead, with its start and its head.
func trails(plot *figure.Plot, r *scene.Result, c scene.Cursor, project projection) {
	trailsOf(plot, r, c, project, r.BackToFront(c)...)
}

// trailsOf is trails for some of the runs, of which the last is in front.
func trailsOf(plot *figure.Plot, r *scene.Result, c scene.Cursor, project projection, order ...int) {
	for _, run := range order {
		t := r.Runs[run].Trace
		path := figure.Path{
			Len: r.Index(run, c.Step) + 1, At: func(i int) figure.Point { return project(t.X(i)) },
			Ink: theme.Run(run), Trail: true,
		}
		if len(order) == 1 { // among several, a heavy path would hide the others
			path.Stride = stride(t, project)
		}
		plot.Add(path)
		for i := max(0, path.Len-tableRows*4); i < path.Len; i++ {
			if t.Move(i) == sim.MoveLeap {
				plot.Add(figure.Dot{At: path.At(i), Shape: '◇', Ink: theme.Run(run)})
			}
		}
	}
	plot.Add(figure.Dot{At: project(r.Runs[order[len(order)-1]].X(0)), Shape: '○', Ink: theme.Text})
	for _, run := range order {
		plot.Add(head(run, project(r.Position(run, c.Step))))
	}
}

// stride is the mean step, along each axis, over a few steps early in a run.
func stride(t *sim.Trace, project projection) (mean figure.Point) {
	from := min(t.Len()/4, 20)
	to := min(from+6, t.Len()-1)
	for i := from; i < to; i++ {
		a, b := project(t.X(i)), project(t.X(i+1))
		mean.X += math.Abs(b.X-a.X) / float64(to-from)
		mean.Y += math.Abs(b.Y-a.Y) / float64(to-from)
	}
	return mean
}

func head(run int, at figure.Point) figure.Dot {
	return figure.Dot{At: at, Shape: theme.Marker(run), Ink: theme.Run(run), Pinned: true}
}

// survey gathers where the runs go between two iterations. Of a run that
// diverges it takes only the beginning, so that the axes stay useful.
func survey(r *scene.Result, project projection, first, last int) *figure.Bounds {
	var bounds figure.Bounds
	for _, run := range r.Runs {
		from, to := run.End(first), run.End(last)
		if run.Status == sim.Diverged {
			to = min(to, max(from, lastNearStart(run.Trace)))
		}
		for i := range figure.Sampled(to-from+1, surveyBudget) {
			bounds.Add(project(run.X(from + i)))
		}
	}
	return &bounds
}

// lastNearStart is the last step before a run first strays far from its start.
func lastNearStart(t *sim.Trace) int {
	size := 1 + math.Max(slices.Max(t.X(0)), -slices.Min(t.X(0)))
	for i := 1; i < t.Len(); i++ {
		if slices.Max(t.X(i)) > 4*size || slices.Min(t.X(i)) < -4*size {
			return i - 1
		}
	}
	return t.Len() - 1
}

// A slice is a plane through a problem's variables: origin + a·across + b·up.
// Its two directions are orthonormal.
type slice struct{ origin, across, up []float64 }

// axes is the slice through a point along two coordinates. Places in it are
// those coordinates themselves.
func axes(through []float64, i, j int) slice {
	s := slice{slices.Clone(through), make([]float64, len(through)), make([]float64, len(through))}
	s.origin[i], s.origin[j], s.across[i], s.up[j] = 0, 0, 1, 1
	return s
}

func (s slice) project(x []float64) (p figure.Point) {
	for i, v := range x {
		p.X += (v - s.origin[i]) * s.across[i]
		p.Y += (v - s.origin[i]) * s.up[i]
	}
	return p
}

// field is a function over the slice. Each call of newValue gives the function
// for one goroutine.
func (s slice) field(label string, newValue func() func(x []float64) float64) *figure.Field {
	field := s.slowField(func(context.Context) func([]float64) float64 { return newValue() })
	field.Label = label
	return field
}

// slowField is field for a function that should give up when ctx ends.
func (s slice) slowField(newValue func(ctx context.Context) func(x []float64) float64) *figure.Field {
	return &figure.Field{Sampler: func(ctx context.Context) func(a, b float64) float64 {
		value, x := newValue(ctx), make([]float64, len(s.origin))
		return func(a, b float64) float64 {
			for i, origin := range s.origin {
				x[i] = origin + a*s.across[i] + b*s.up[i]
			}
			return value(x)
		}
	}}
}

// pick moves a start within the slice, to where a click was.
func (s slice) pick(start []float64) func(figure.Point) []param.Setting {
	return func(to figure.Point) []param.Setting {
		from, moved := s.project(start), slices.Clone(start)
		for i := range moved {
			if s.across[i] != 0 || s.up[i] != 0 {
				moved[i] = words.Round(start[i]+(to.X-from.X)*s.across[i]+(to.Y-from.Y)*s.up[i], 4)
			}
		}
		return []param.Setting{{Name: "start", Text: param.FormatNumbers(moved)}}
	}
}

// shared is for a function that goroutines may share.
func shared(value func(x []float64) float64) func() func(x []float64) float64 {
	return func() func(x []float64) float64 { return value }
}

// plotPanel is a panel whose plot is a fixed base, with marks drawn on it for each cursor.
func plotPanel(name, title string, base figure.Plot, draw func(plot *figure.Plot, c scene.Cursor)) scene.Panel {
	return scene.Panel{Name: name, Title: title, Draw: func(c scene.Cursor) figure.Figure {
		plot := base
		plot.Marks = slices.Clone(base.Marks)
		draw(&plot, c)
		return &plot
	}}
}

// pathPanel is a plot of the runs' paths in a slice, where a click moves the start.
func pathPanel(r *scene.Result, name, title string, base figure.Plot, s slice) scene.Panel {
	panel := plotPanel(name, title, base, func(plot *figure.Plot, c scene.Cursor) { trails(plot, r, c, s.project) })
	panel.Pick = s.pick(r.Runs[0].X(0))
	return panel
}

// mostFacets is how many runs are drawn side by side.
const mostFacets = 4

// sideBySide gives each run a facet of a plot, so that none hides another. Of
// many runs it takes a few, from the one in front.
func sideBySide(plot *figure.Plot, r *scene.Result, c scene.Cursor, draw func(facet *figure.Plot, run int)) {
	first := max(0, min(c.Front, len(r.Runs)-mostFacets))
	for run := first; run < min(len(r.Runs), first+mostFacets); run++ {
		var facet figure.Plot
		draw(&facet, run)
		title := figure.Span{Ink: theme.Run(run), Bold: true}
		if len(r.Runs) > 1 {
			title.Text = r.Runs[run].Name
		}
		plot.Facets = append(plot.Facets, figure.Facet{Title: title, Marks: facet.Marks})
	}
}

// apart is the view of each run's path by itself. There is none of a single run.
func apart(r *scene.Result, base figure.Plot, s slice) []scene.Panel {
	if len(r.Runs) == 1 {
		return nil
	}
	base.Stacked = !base.Equal
	panel := plotPanel("apart", "each run by itself", base, func(plot *figure.Plot, c scene.Cursor) {
		sideBySide(plot, r, c, func(facet *figure.Plot, run int) { trailsOf(facet, r, c, s.project, run) })
	})
	panel.Pick, panel.Costly = s.pick(r.Runs[0].X(0)), true
	return []scene.Panel{panel}
}

// sampleBudget is how many rows of a table are drawn.
const sampleBudget = 400

// points marks some rows of data: as glyphs if they are few, and else as dots.
func points(plot *figure.Plot, rows int, ink theme.Role, at func(row int) figure.Point) {
	if rows > 80 {
		stride := rows/sampleBudget + 1
		plot.Add(figure.Path{Len: rows / stride, At: func(i int) figure.Point { return at(i * stride) }, Ink: ink, Stroke: figure.Scatter})
		return
	}
	for row := range rows {
		plot.Add(figure.Dot{At: at(row), Shape: '•', Ink: ink})
	}
}
