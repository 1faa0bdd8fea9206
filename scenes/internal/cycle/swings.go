package cycle

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

const (
	// swingPasses is the most passes over which the swings of x can be told apart.
	swingPasses = 12
	// farOut is how far from 0 an escape is followed.
	farOut = 9
)

// fromPowellsStart is the run to set beside one from a start of the user's: from the start of
// Powell's that has the same x. There is none if that x is inside the cube.
func (s *setup) fromPowellsStart(ctx context.Context) (*sim.Trace, error) {
	if s.start == nil || s.start[0] >= -1 || len(s.orders) > 1 {
		return nil, nil
	}
	powell := sim.NewPowell(-1 - s.start[0])
	limits := s.ForDriver()
	limits.Iters = min(limits.Iters, swingPasses)
	return sim.Run(ctx, sim.Alternate(powell, powell.Point(), s.orders[0], s.Seed), powell, limits)
}

// swing is x as a staircase, from the end of one pass to a step.
func swing(t *sim.Trace, firstPass, last int, ink theme.Role) figure.Path {
	from := t.End(firstPass)
	at := func(step, held int) figure.Point {
		return figure.Point{X: pictures.IterationAt(t, step), Y: t.X(held)[0]}
	}
	corners := []figure.Point{at(from, from)}
	for i := from + 1; i <= last; i++ {
		if t.X(i)[0] != t.X(i - 1)[0] {
			corners = append(corners, at(i, i-1), at(i, i))
		}
	}
	path := figure.Line(ink, figure.Solid, append(corners, at(last, last))...)
	path.Trail = true
	return path
}

// escape is the first step, up to the last, at which f is below 0, which it never is on the cycle.
func escape(t *sim.Trace, last int) (step int, escaped bool) {
	for i := range last + 1 {
		if t.F(i) < 0 {
			return i, true
		}
	}
	return 0, false
}

// fate draws a run's first swings under its name, and says what came of them.
func fate(t *sim.Trace, name string, last int, ink theme.Role) figure.Facet {
	last = min(last, t.End(swingPasses))
	facet := figure.Facet{Title: figure.Span{Text: name, Ink: ink, Bold: true}, Marks: []figure.Mark{swing(t, 0, last, ink)}}
	if i, escaped := escape(t, last); escaped {
		facet.Title.Text += ": escapes"
		at := figure.Point{X: pictures.IterationAt(t, i), Y: t.X(i)[0]}
		facet.Marks = append(facet.Marks, figure.Dot{At: at, Shape: '●', Ink: ink, Label: fmt.Sprintf("leaves in pass %d", t.Iter(i))})
	} else if t.Status == sim.Cycling && t.Iter(last) > 2 {
		facet.Title.Text += ": loops for ever"
	}
	return facet
}

func orderName(order sim.Order) string {
	if order != sim.Cyclic && order != sim.Reverse {
		return "order " + string(order)
	}
	var names []string
	for _, block := range order.Sequence(3) {
		names = append(names, "xyz"[block:block+1])
	}
	return "order " + strings.Join(names, ", ")
}

func swingAxes() figure.Plot {
	return figure.Plot{X: figure.Axis{Label: "pass", Whole: true}, Y: figure.Axis{Label: "x", Whole: true}, Chart: true, Abreast: true}
}

// swings sets the runs side by side, after the one from Powell's start if there is one.
func (s *setup) swings(r *scene.Result, powells *sim.Trace) scene.Panel {
	low, high := -1.5, 1.5
	for _, t := range r.Runs {
		for i := range t.End(swingPasses) + 1 {
			low, high = min(low, t.X(i)[0]), max(high, t.X(i)[0])
		}
	}
	base := swingAxes()
	base.Frame = figure.Box(0, float64(max(1, min(r.Steps()/r.PerIteration(), swingPasses))), max(low, -farOut), min(high, farOut)).Padded(0.04)
	panel := pictures.PlotPanel("swings", "minimizing over one variable at a time: where x goes", base, func(plot *figure.Plot, c scene.Cursor) {
		if powells != nil {
			plot.Facets = []figure.Facet{fate(powells, "Powell's start", min(r.Index(0, c.Step), powells.Len()-1), theme.Run(1))}
		}
		first := max(0, min(c.Front, len(r.Runs)-pictures.MostFacets))
		for run := first; run < min(len(r.Runs), first+pictures.MostFacets); run++ {
			t := r.Runs[run].Trace
			name := orderName(s.orders[run])
			if powells != nil {
				name = fmt.Sprintf("start moved by %.2g", floats.Distance(t.X(0), powells.X(0), 2))
			}
			plot.Facets = append(plot.Facets, fate(t, name, r.Index(run, c.Step), theme.Run(run)))
		}
	})
	panel.Wide = true
	return panel
}

// lostToFloats is log₁₀ of the offset that a float near 1 can no longer hold.
const lostToFloats = -16

// route is a run's path between two steps.
func route(t *sim.Trace, from, to int, project pictures.Projection, ink theme.Role) figure.Path {
	return figure.Path{Len: to - from + 1, Ink: ink, Trail: true, Directed: true, At: func(i int) figure.Point { return project(t.X(from + i)) }}
}

// paths sets the runs side by side as seen down the z axis, each with the value of f that it has come to.
func (s *setup) paths(r *scene.Result) scene.Panel {
	const reach = 5.5
	above := func(x []float64) figure.Point { return figure.Point{X: x[0], Y: x[1]} }
	seen := figure.Box(-2, 2, -2, 2)
	for _, t := range r.Runs {
		for i := range t.End(swingPasses) + 1 {
			p := above(t.X(i))
			seen = figure.Box(max(-reach, min(seen.Min.X, p.X)), min(reach, max(seen.Max.X, p.X)), max(-reach, min(seen.Min.Y, p.Y)), min(reach, max(seen.Max.Y, p.Y)))
		}
	}
	base := figure.Plot{X: figure.Axis{Label: "x", Whole: true}, Y: figure.Axis{Label: "y", Whole: true}, Chart: true, Abreast: true, Frame: seen}
	panel := pictures.PlotPanel("paths", "coordinate descent on f(x, y, z): the path in x and y", base, func(plot *figure.Plot, c scene.Cursor) {
		first := max(0, min(c.Front, len(r.Runs)-pictures.MostFacets))
		for run := first; run < min(len(r.Runs), first+pictures.MostFacets); run++ {
			t, ink := r.Runs[run].Trace, theme.Run(run)
			last := min(r.Index(run, c.Step), t.End(swingPasses))
			for last > 0 && max(math.Abs(t.X(last)[0]), math.Abs(t.X(last)[1])) > reach {
				last--
			}
			facet := fate(t, orderName(s.orders[run]), r.Index(run, c.Step), ink)
			head := pictures.Head(run, above(t.X(last)))
			head.Label = "f = " + words.Digits(t.F(last), 2)
			if _, escaped := escape(t, last); escaped && t.F(r.Index(run, c.Step)) < t.F(last) {
				head.Label += " and falling"
				facet.Title.Text += " downhill"
			} else if t.Status == sim.Cycling && t.Iter(last) > 2 {
				head.Label = "stuck at " + head.Label
			}
			facet.Marks = []figure.Mark{
				route(t, 0, last, above, ink), figure.Dot{At: above(t.X(0)), Shape: '○', Ink: theme.Text, Label: "start"}, head,
			}
			plot.Facets = append(plot.Facets, facet)
		}
	})
	panel.Wide = true
	return panel
}

// lasting sets the latest lap of the run in front beside its first.
func lasting(r *scene.Result) scene.Panel {
	const lap = 2 // passes
	base := figure.Plot{X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Equal: true, Abreast: true, Frame: figure.Box(-2.3, 2.3, -2.2, 1.6)}
	panel := pictures.PlotPanel("lasting", "coordinate descent on x, y, z: its path, early and late", base, func(plot *figure.Plot, c scene.Cursor) {
		t, ink := r.Runs[c.Front].Trace, theme.Run(c.Front)
		last := r.Index(c.Front, c.Step)
		project := turned(scene.Turn{})
		edges, corners := wireframe(project, theme.Ghost)
		spell := func(first, last, noted int, outcome string) figure.Facet {
			title := "passes " + words.Count(first+1) + "–" + words.Count(first+lap)
			if t.Status == sim.Cycling && t.Iter(last) >= lap {
				title += outcome
			}
			facet := figure.Facet{Title: figure.Span{Text: title, Ink: ink, Bold: true}}
			facet.Marks = slices.Concat(edges, []figure.Mark{route(t, t.End(first), last, project, ink)}, corners)
			if offset := logOffset(t, noted); offset < 0 && !math.IsInf(offset, 0) {
				label := fmt.Sprintf("starts %.2g off a corner", math.Pow(10, offset))
				if noted > 0 {
					label = fmt.Sprintf("now %.2g off a corner", math.Pow(10, offset))
				}
				if offset < lostToFloats {
					label = fmt.Sprintf("now only 1e%.0f off a corner", offset)
				}
				facet.Marks = append(facet.Marks, figure.Dot{At: figure.Point{Y: -2}, Ink: theme.Text, Label: label})
			}
			return facet
		}
		plot.Shot = t.Iter(last)
		plot.Facets = []figure.Facet{
			spell(0, min(last, t.End(lap)), 0, ": round six corners"), spell(max(0, t.Iter(last)-lap), last, last, ": still going round"),
		}
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}

// stuckGradient says on the gradient's chart where it is, and where it would have to be.
func stuckGradient(r *scene.Result, chart scene.Panel) scene.Panel {
	draw := chart.Draw
	chart.Draw = func(c scene.Cursor) figure.Figure {
		f := draw(c)
		if plot, ok := f.(*figure.Plot); ok {
			plot.Even = true
			plot.Add(figure.Level(0, theme.Good, figure.Dashed).Named("a minimum needs 0"))
			if t := r.Runs[c.Front]; t.Status == sim.Cycling && r.Ended(c.Front, c.Step) {
				slope := powellSlope(t.Last.X)
				plot.Add(figure.Dot{At: figure.Point{X: 0.6 * float64(t.Iters), Y: slope}, Ink: theme.Run(c.Front), Label: "stuck at " + words.Brief(slope)})
			}
		}
		return f
	}
	return chart
}
