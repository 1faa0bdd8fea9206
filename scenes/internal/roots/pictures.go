package roots

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/rootfinding"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

type picture struct {
	*scene.Result
	setup    *setup
	equation sim.Equation // for drawing
	roots    []float64    // where each run is heading, or NaN
}

// huddled is the share of their size within which the starts and roots are too close to frame by themselves.
const huddled = 0.2

// stretch is the part of the axis to draw: the function's own window, the
// starts, the roots, and what the runs visit nearby.
func (p picture) stretch() (from, to float64) {
	var core figure.Bounds
	for run, t := range p.Runs {
		core.Add(figure.Point{X: t.X(0)[0]}, figure.Point{X: t.X(t.End(0))[0]}, figure.Point{X: p.roots[run]})
		for _, end := range t.Probes(0, sim.Vertex) {
			core.Add(figure.Point{X: end.X[0]})
		}
	}
	if t := p.Runs[0]; t.Status == sim.Failed && p.setup.methods[0].Needs.Slope {
		x := t.Last.X[0]
		core.Add(figure.Point{X: x - p.equation.M(x)/p.equation.Slope(x)})
	}
	if window := p.setup.Function().Window; window != (figure.Rect{}) {
		box := pictures.FrameAround(window, &core).Padded(0.03)
		return box.Min.X, box.Max.X
	}
	near := core.Square(1)
	if core.Rect().Width() < huddled*math.Abs(core.Rect().Max.X) {
		reach := 0.6 * math.Abs(core.Rect().Max.X)
		near = near.Scaled(near.Centre(), reach/near.Width(), 1)
		core.Add(near.Corners()...)
	}
	const earlyIters = 8 // later ones are at the root already, or lost
	visited := pictures.PathBounds(p.Result, pictures.OnAxis, 0, earlyIters).Rect()
	core.Add(near.Nearest(visited.Min), near.Nearest(visited.Max))
	box := core.Rect().Drawable().Padded(0.3)
	return box.Min.X, box.Max.X
}

func (p picture) views() []scene.Panel {
	from, to := p.stretch()
	views := []scene.Panel{p.graph(from, to), p.closeUp(), p.basins(from, to)}
	run := slices.IndexFunc(p.setup.methods, func(m rootfinding.Method) bool { return m.Needs.Gain })
	if run >= 0 && len(p.Runs) == 1 {
		views = slices.Insert(views, 0, p.cobweb(run, from, to))
	} else if run >= 0 {
		views = append(views, p.cobweb(run, from, to))
	}
	views = append(views, p.firstStep())
	if run := slices.IndexFunc(p.setup.methods, func(m rootfinding.Method) bool { return m.Needs.Bracket }); run >= 0 {
		views = append(views, p.brackets(run))
	}
	if run := slices.IndexFunc(p.setup.methods, func(m rootfinding.Method) bool { return m.Needs.Slope }); run >= 0 {
		views = append(views, p.tangents(run))
	}
	touch, slowdown := p.doubleRoot(from, to)
	views = append(views, touch)
	if f := p.equation.Objective; f != nil {
		objective := pictures.ObjectivePlot{
			Label: "f", Names: []string{"x"}, Window: pictures.Span(from, to),
			NewValue: pictures.Shareable(func(x []float64) float64 { return f(x[0]) }),
		}.Graph(p.Result)
		objective.Name = "objective"
		objective.Title = "the function itself"
		views = append(views, objective)
	}
	for i := range views {
		views[i].Pick = func(at figure.Point) []param.Setting {
			return []param.Setting{{Name: "start", Text: param.FormatNumbers(p.setup.StartAt(words.Round(at.X, 4)))}}
		}
	}
	return append(views, p.progress(), p.digitsPanel(), p.gains(), p.neighbours(from, to), slowdown) // a click on these names no x
}

func (p picture) base() figure.Plot {
	return figure.Plot{X: figure.Axis{Label: "x"}, Y: figure.Axis{Label: "m"}, Marks: []figure.Mark{
		figure.Level(0, theme.Ghost, figure.Solid), p.curve(),
	}}
}

func (p picture) curve() figure.Curve { return figure.Curve{F: p.equation.M, Ink: theme.Text} }

// rootMark names the root that a run is heading for, if there is one.
func (p picture) rootMark(run int) []figure.Mark {
	if math.IsNaN(p.roots[run]) {
		return nil
	}
	return []figure.Mark{figure.Dot{At: figure.Point{X: p.roots[run]}, Shape: '◇', Ink: theme.Text, Label: "root"}}
}

func (p picture) graph(from, to float64) scene.Panel {
	base := p.base()
	base.Frame = pictures.GraphFrame(p.equation.M, from, to, 0, p.Runs[0].Gauge(0))
	base.Frame.Min.Y = min(base.Frame.Min.Y, -0.15*base.Frame.Max.Y)
	base.Frame.Max.Y = max(base.Frame.Max.Y, -0.15*base.Frame.Min.Y)
	panel := pictures.PlotPanel("graph", "the equation m(x) = 0", base, func(plot *figure.Plot, c scene.Cursor) {
		pictures.SideBySide(plot, p.Result, c, func(facet *figure.Plot, run int) {
			p.construct(facet, run, c.Step, historySteps)
		})
		plot.Add(p.numbered(c.Step)...)
	})
	panel.Wide = true
	return panel
}

// historySteps is how many of a run's latest steps are drawn.
const historySteps = 40

// runawaySteps is how many tangents of a diverging run are drawn. Later ones cross the graph as stray lines.
const runawaySteps = 4

// tooShort reports whether step i would show only a straight line, and then rounding.
func tooShort(t *sim.Trace, i int) bool {
	const shortest = 1e-6 // relative to x
	from, to := t.X(i - 1)[0], t.X(i)[0]
	return math.Abs(to-from) < shortest*math.Abs(to)
}

// closeUp follows the run in front, however small its steps become.
func (p picture) closeUp() scene.Panel {
	return pictures.PlotPanel("close-up", "the last step, close up", p.base(), func(plot *figure.Plot, c scene.Cursor) {
		t := p.Runs[c.Front].Trace
		i := p.Index(c.Front, c.Step)
		for back := 0; back < historySteps && i > 1 && tooShort(t, i); back++ {
			i--
		}
		var bounds figure.Bounds
		bounds.Add(residual(t, i), residual(t, max(i-1, 0)), figure.Point{X: t.X(i)[0]})
		for _, end := range t.Probes(i, sim.Vertex) {
			bounds.Add(figure.Point{X: end.X[0], Y: end.F})
		}
		plot.Shot = i*len(p.Runs) + c.Front
		plot.Frame = bounds.Rect().Drawable().Padded(0.25)
		p.construct(plot, c.Front, c.Step, p.Index(c.Front, c.Step)-i+1)
	})
}

func residual(t *sim.Trace, i int) figure.Point { return figure.Point{X: t.X(i)[0], Y: t.Gauge(i)} }

// construct draws how a run made its last few steps.
func (p picture) construct(plot *figure.Plot, run, step, steps int) {
	t := p.Runs[run].Trace
	last := p.Index(run, step)
	ink := theme.Run(run)
	var lines []figure.Point
	var dots []figure.Mark
	for i := range figure.Sampled(last+1, 4*steps) {
		recent := i > last-steps
		opening := steps >= historySteps && i < steps/2 // a long history shows its beginning too
		if !recent && !opening {
			continue
		}
		foot := figure.Point{X: t.X(i)[0]}
		plot.Add(figure.Line(ink, figure.Dashed, foot, residual(t, i)))
		dots = append(dots, figure.Dot{At: residual(t, i), Shape: '•', Ink: ink})
		switch ends := t.Probes(i, sim.Vertex); {
		case len(ends) == 2 && i == last:
			plot.Add(figure.Line(ink, figure.Heavy, figure.Point{X: ends[0].X[0]}, figure.Point{X: ends[1].X[0]}))
			for _, end := range ends {
				plot.Add(figure.Upright(end.X[0], ink, figure.Solid))
			}
		case len(ends) == 1:
			lines = append(lines, figure.Point{X: ends[0].X[0], Y: ends[0].F}, residual(t, i-1), foot, figure.Gap())
		case len(ends) == 0 && t.Iter(i) > 0 && (t.Status != sim.Diverged || i <= runawaySteps || steps < historySteps):
			lines = append(lines, residual(t, i-1), foot, figure.Gap())
		}
	}
	// A tangent that led nowhere is drawn too.
	if t.Status == sim.Failed && p.Ended(run, step) && p.setup.methods[run].Needs.Slope {
		plot.Add(figure.Rule{
			Through: residual(t, last), Along: figure.Point{X: 1, Y: p.equation.Slope(t.X(last)[0])}, Ink: theme.Bad,
		})
	}
	path := figure.Line(ink, figure.Solid, lines...)
	path.Trail = true
	path.Directed = true
	if p.setup.methods[run].Needs.Slope && len(p.Runs) == 1 {
		path.Label = "Newton's tangents"
	}
	plot.Add(path, p.curve()) // again, so that no tangent erases it
	plot.Add(dots...)
	plot.Add(figure.Dot{At: residual(t, 0), Shape: '○', Ink: theme.Text, Label: "start"})
	plot.Add(pictures.Head(run, figure.Point{X: t.X(last)[0]}))
}

// cobweb draws fixed-point iteration between G(x) = x + a·m(x) and the diagonal.
func (p picture) cobweb(run int, from, to float64) scene.Panel {
	g := func(x float64) float64 { return x + p.setup.Gain*p.equation.M(x) }
	t := p.Runs[run].Trace
	base := figure.Plot{
		X: figure.Axis{Label: "x"}, Y: figure.Axis{Label: "next x"}, Frame: figure.Box(from, to, from, to),
		Marks: []figure.Mark{
			figure.Rule{Along: figure.Point{X: 1, Y: 1}, Ink: theme.Ghost, Label: "next x = x"},
			figure.Curve{F: g, Ink: theme.Text, Label: "x + a·m(x)"},
		},
	}
	return pictures.PlotPanel("cobweb", "fixed-point iteration", base, func(plot *figure.Plot, c scene.Cursor) {
		last := p.Index(run, c.Step)
		at := func(k int) figure.Point { return figure.Point{X: t.X(k / 2)[0], Y: t.X((k + 1) / 2)[0]} }
		plot.Add(figure.Path{Len: 2*last + 1, At: at, Ink: theme.Run(run), Trail: true},
			figure.Dot{At: at(0), Shape: '○', Ink: theme.Text, Label: "start"}, pictures.Head(run, at(2*last)))
		if _, factor := t.Convergence(); t.Status == sim.Converged && factor < 1 && last > 1 {
			above := figure.Point{X: t.Last.X[0], Y: max(at(1).Y, at(3).Y, t.Last.X[0]) + (to-from)/12}
			plot.Add(figure.Dot{At: above, Ink: theme.Run(run), Label: "closes in ×" + words.Digits(factor, 2) + " a step"})
		}
	})
}
