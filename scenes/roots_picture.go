package scenes

import (
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

type rootsPicture struct {
	*scene.Result
	settings *roots
	equation sim.Equation // for drawing
	roots    []float64    // where each run is heading, or NaN
}

func span(from, to float64) figure.Rect { return figure.Box(from, to, 0, 0) }

// window is the stretch of x over which the start's slider runs.
func (s *roots) window() figure.Rect {
	if !s.isTyped() {
		return s.chosen().window
	}
	reach := 10.0
	for reach < math.Abs(s.start[0]) && reach < 1e300 {
		reach *= 10
	}
	return span(-reach, reach)
}

// stretch is the part of the axis to draw: the function's own window, the
// starts, the roots, and what the runs visit nearby.
func (p rootsPicture) stretch() (from, to float64) {
	var core figure.Bounds
	for run, t := range p.Runs {
		core.Add(figure.Point{X: t.X(0)[0]}, figure.Point{X: t.X(t.End(0))[0]}, figure.Point{X: p.roots[run]})
		for _, end := range t.Probes(0, sim.Vertex) {
			core.Add(figure.Point{X: end.X[0]})
		}
	}
	if t := p.Runs[0]; t.Status == sim.Failed && p.settings.methods[0] == newtonRoot {
		x := t.Last.X[0]
		core.Add(figure.Point{X: x - p.equation.M(x)/p.equation.Slope(x)})
	}
	if window := p.settings.chosen().window; window != (figure.Rect{}) {
		box := frameAround(window, &core).Padded(0.03)
		return box.Min.X, box.Max.X
	}
	near := core.Square(1)
	if core.Rect().Width() < 0.2*math.Abs(core.Rect().Max.X) {
		reach := 0.6 * math.Abs(core.Rect().Max.X)
		near = near.Scaled(near.Centre(), reach/near.Width(), 1)
		core.Add(near.Corners()...)
	}
	visited := survey(p.Result, func(x []float64) figure.Point { return figure.Point{X: x[0]} }, 0, 8).Rect()
	core.Add(near.Nearest(visited.Min), near.Nearest(visited.Max))
	box := core.Rect().Drawable().Padded(0.3)
	return box.Min.X, box.Max.X
}

func (p rootsPicture) views() []scene.Panel {
	from, to := p.stretch()
	views := []scene.Panel{p.graph(from, to), p.closeUp(), p.basins(from, to)}
	if run := slices.Index(p.settings.methods, fixedPointRoot); run >= 0 && len(p.Runs) == 1 {
		views = slices.Insert(views, 0, p.cobweb(run, from, to))
	} else if run >= 0 {
		views = append(views, p.cobweb(run, from, to))
	}
	if f := p.equation.Objective; f != nil {
		views = append(views, terrain{
			label: "f", names: []string{"x"}, window: span(from, to),
			value: shared(func(x []float64) float64 { return f(x[0]) }),
		}.graph(p.Result))
		views[len(views)-1].Name, views[len(views)-1].Title = "objective", "the function itself"
	}
	for i := range views {
		views[i].Pick = func(at figure.Point) []param.Setting {
			return []param.Setting{{Name: "start", Text: param.FormatNumbers(p.settings.startAt(words.Round(at.X, 4)))}}
		}
	}
	return views
}

func (p rootsPicture) base() figure.Plot {
	return figure.Plot{X: figure.Axis{Label: "x"}, Y: figure.Axis{Label: "m"}, Marks: []figure.Mark{
		figure.Level(0, theme.Ghost, figure.Solid), figure.Curve{F: p.equation.M, Ink: theme.Text, Shaded: true},
	}}
}

func (p rootsPicture) graph(from, to float64) scene.Panel {
	base := p.base()
	base.Frame = graphFrame(p.equation.M, from, to, 0, p.Runs[0].Gauge(0))
	base.Frame.Min.Y = min(base.Frame.Min.Y, -0.15*base.Frame.Max.Y)
	base.Frame.Max.Y = max(base.Frame.Max.Y, -0.15*base.Frame.Min.Y)
	return plotPanel("graph", "the equation m(x) = 0", base, func(plot *figure.Plot, c scene.Cursor) {
		sideBySide(plot, p.Result, c, func(facet *figure.Plot, run int) { p.construct(facet, run, c.Step, tableRows) })
	})
}

// closeUp follows the run in front, however small its steps become.
func (p rootsPicture) closeUp() scene.Panel {
	return plotPanel("close-up", "the last step, close up", p.base(), func(plot *figure.Plot, c scene.Cursor) {
		t, i := p.Runs[c.Front].Trace, p.Index(c.Front, c.Step)
		for back := 0; back < tableRows && i > 1 && math.Abs(t.X(i)[0]-t.X(i - 1)[0]) < 1e-6*math.Abs(t.X(i)[0]); back++ {
			i-- // a shorter step shows only a straight line, and then rounding
		}
		var bounds figure.Bounds
		bounds.Add(residual(t, i), residual(t, max(i-1, 0)), figure.Point{X: t.X(i)[0]})
		for _, end := range t.Probes(i, sim.Vertex) {
			bounds.Add(figure.Point{X: end.X[0], Y: end.F})
		}
		plot.Shot, plot.Frame = i*len(p.Runs)+c.Front, bounds.Rect().Drawable().Padded(0.25)
		p.construct(plot, c.Front, c.Step, p.Index(c.Front, c.Step)-i+1)
	})
}

func residual(t *sim.Trace, i int) figure.Point { return figure.Point{X: t.X(i)[0], Y: t.Gauge(i)} }

// construct draws how a run made its last few steps.
func (p rootsPicture) construct(plot *figure.Plot, run, step, steps int) {
	t, last, ink := p.Runs[run].Trace, p.Index(run, step), theme.Run(run)
	var lines []figure.Point
	var dots []figure.Mark
	for i := range figure.Sampled(last+1, 4*steps) {
		if i <= last-steps && (steps < tableRows || i >= steps/2) { // a long history shows its beginning too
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
		case len(ends) == 0 && t.Iter(i) > 0:
			lines = append(lines, residual(t, i-1), foot, figure.Gap())
		}
	}
	if t.Status == sim.Failed && p.Ended(run, step) && p.settings.methods[run] == newtonRoot { // the tangent that led nowhere
		plot.Add(figure.Rule{Through: residual(t, last), Along: figure.Point{X: 1, Y: p.equation.Slope(t.X(last)[0])}, Ink: theme.Bad})
	}
	path := figure.Line(ink, figure.Solid, lines...)
	path.Trail = true
	plot.Add(append(dots, path, figure.Dot{At: residual(t, 0), Shape: '○', Ink: theme.Text}, head(run, figure.Point{X: t.X(last)[0]}))...)
}

// cobweb draws fixed-point iteration between G(x) = x + a·m(x) and the diagonal.
func (p rootsPicture) cobweb(run int, from, to float64) scene.Panel {
	g := func(x float64) float64 { return x + p.settings.gain*p.equation.M(x) }
	t := p.Runs[run].Trace
	base := figure.Plot{X: figure.Axis{Label: "x"}, Y: figure.Axis{Label: "G"}, Frame: figure.Box(from, to, from, to), Marks: []figure.Mark{
		figure.Rule{Along: figure.Point{X: 1, Y: 1}, Ink: theme.Ghost}, figure.Curve{F: g, Ink: theme.Text},
	}}
	return plotPanel("cobweb", "cobweb of G(x) = x + a·m(x)", base, func(plot *figure.Plot, c scene.Cursor) {
		last := p.Index(run, c.Step)
		at := func(k int) figure.Point { return figure.Point{X: t.X(k / 2)[0], Y: t.X((k + 1) / 2)[0]} }
		plot.Add(figure.Path{Len: 2*last + 1, At: at, Ink: theme.Run(run), Trail: true},
			figure.Dot{At: at(0), Shape: '○', Ink: theme.Text}, head(run, at(2*last)))
	})
}

// basinStarts is how many starts the basins view tries for each method.
const basinStarts = 240

// basins plots where each start ends up, and along the bottom those that do not converge.
func (p rootsPicture) basins(from, to float64) scene.Panel {
	s, e := p.settings, p.settings.equation()
	study := scene.NewStudy("basins", basinStarts*len(p.Runs), func(ctx context.Context, i int) figure.Point {
		x := from + (to-from)*(float64(i/len(p.Runs))+0.5)/basinStarts
		search, limits := s.rootSearch, s.sim()
		search.start, search.bracket = s.startAt(x), []float64{x, s.bracket[1]}
		limits.Iters, limits.Tol = min(limits.Iters, 500), max(limits.Tol, 1e-10)
		outcome, err := sim.Finish(ctx, search.method(e, s.methods[i%len(p.Runs)]), e, limits)
		if err != nil || outcome.Status != sim.Converged {
			return figure.Point{X: x, Y: math.NaN()}
		}
		return figure.Point{X: x, Y: outcome.Last.X[0]}
	}).For(p.Result)
	margin := (to - from) / 8
	base := figure.Plot{X: figure.Axis{Label: "start"}, Y: figure.Axis{Label: "end"}, Frame: figure.Box(from, to, from-margin, to), Legend: figure.Say(theme.Bad, "━ finds no root")}
	return plotPanel("basins", "where each start ends up", base, func(plot *figure.Plot, c scene.Cursor) {
		found := study.Found()
		at := func(k int) figure.Point { return found[k*len(p.Runs)+c.Front] }
		lost := func(k int) figure.Point {
			if at(k).Finite() {
				return figure.Gap()
			}
			return figure.Point{X: at(k).X, Y: from - margin/2}
		}
		count, t := len(found)/len(p.Runs), p.Runs[c.Front]
		plot.Add(figure.Upright(t.X(0)[0], theme.Ghost, figure.Dashed),
			figure.Path{Len: count, At: at, Ink: theme.Run(c.Front), Stroke: figure.Scatter},
			figure.Path{Len: count, At: lost, Ink: theme.Bad, Stroke: figure.Scatter},
			head(c.Front, figure.Point{X: t.X(0)[0], Y: t.X(p.Index(c.Front, c.Step))[0]}))
	})
}

func (p rootsPicture) charts() []scene.Panel {
	errors := chart{name: "error", title: "distance to the root", log: true, value: func(run, i int) float64 {
		return math.Abs(p.Runs[run].X(i)[0] - p.roots[run])
	}}
	if slices.ContainsFunc(p.roots, math.IsNaN) {
		errors.title, errors.value = "size of the residual", func(run, i int) float64 { return math.Abs(p.Runs[run].Gauge(i)) }
	}
	return []scene.Panel{{Name: "digits", Title: "correct digits", Wide: len(p.Runs) > 1, Draw: p.digits}, errors.panel(p.Result)}
}

// digits is the table of iterates, the run in front first, with the correct digits lit.
func (p rootsPicture) digits(c scene.Cursor) figure.Figure {
	order := p.BackToFront(c)
	slices.Reverse(order)
	table := &figure.Table{Columns: []figure.Column{{Title: "k", Right: true}}}
	for _, run := range order {
		table.Columns = append(table.Columns, figure.Column{Title: p.Runs[run].Name, Elastic: true})
	}
	for k := max(0, c.Step-tableRows); k <= c.Step; k++ {
		cells := []figure.Text{cell(theme.Muted, words.Count(k))}
		for _, run := range order {
			if t := p.Runs[run]; k <= t.Iters || k == c.Step {
				cells = append(cells, litDigits(t.X(t.End(k))[0], p.roots[run], theme.Run(run)))
			} else {
				cells = append(cells, nil)
			}
		}
		table.Rows = append(table.Rows, figure.Row{Cells: cells})
	}
	table.Focus = len(table.Rows) - 1
	return table
}

// litDigits prints x with the digits that its error leaves correct in colour.
// It goes by the error, since 0.9999 is close to 1 though no digit matches.
func litDigits(x, root float64, ink theme.Role) figure.Text {
	const decimals = 14
	text := fmt.Sprintf("% .*f", decimals, x)
	point := len(text) - decimals - 1
	if math.Abs(x) >= 1e6 || x != 0 && math.Abs(root) < 1e-6 && root != 0 && math.Abs(root) > 1e-300 && math.Abs(x) < 1e-6 {
		return cell(theme.Muted, fmt.Sprintf("% .10e", x))
	}
	lit := 0
	if miss := math.Abs(x - root); !math.IsNaN(miss) {
		places := int(math.Floor(min(-math.Log10(2*miss), decimals)))
		if lit = max(point+places, 0); places > 0 {
			lit++
		}
	}
	return figure.Text{{Text: text[:lit], Ink: ink, Bold: true}, {Text: text[lit:], Ink: theme.Ghost}}
}

func (p rootsPicture) caption(run, i int) string { return rootCaption(p.Runs[run].Trace, i) }

func rootCaption(t *sim.Trace, i int) string {
	digits := 6 // and more, once the step is too short to show in six
	if i > 0 {
		digits = int(min(max(3-math.Log10(math.Abs(t.X(i)[0]-t.X(i - 1)[0])/(math.Abs(t.X(i)[0])+1e-300)+1e-300), 6), 15))
	}
	number := func(v float64) string { return words.Digits(v, digits) }
	x, m, ends := number(t.X(i)[0]), words.Brief(t.Gauge(i)), t.Probes(i, sim.Vertex)
	switch t.Move(i) {
	case sim.MoveTangent:
		return fmt.Sprintf("The tangent at %s meets the axis at %s, where m = %s.", number(t.X(i - 1)[0]), x, m)
	case sim.MoveChord:
		return fmt.Sprintf("The chord through the last two points meets the axis at %s, where m = %s.", x, m)
	case sim.MoveBisect:
		return fmt.Sprintf("The sign changes between %s and %s; midway, m = %s.", number(ends[0].X[0]), number(ends[1].X[0]), m)
	case sim.MoveIterate:
		return fmt.Sprintf("Added the gain times m to x, which gives %s, where m = %s.", x, m)
	case sim.MoveStay:
		return "Stays at " + x + ": there is nothing left to correct."
	default:
		return fmt.Sprintf("Starts at %s, where m = %s.", x, m)
	}
}
