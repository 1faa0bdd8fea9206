package fit

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// roads is each run on the map, beside the full first step that it refused, if it did.
func (c *curve) roads(ctx context.Context, r *scene.Result, m pictures.Map) scene.Panel {
	m.Base.Frame = pictures.RouteFrame(r, m)
	m.Base.Field.Label = "squared error"
	m.Base.X.Label = "parameter " + m.Base.X.Label
	title := "routes over the squared error"
	from := m.Plane.Project(c.start)
	full, refused := c.refusedStep(ctx, r)
	to := m.Plane.Project(full)
	if refused {
		title += ": two cures for too long a step"
		reach := m.Base.Frame.Scaled(m.Base.Frame.Centre(), 1.7, 1.45)
		for tries := 0; tries < 1000 && reach.Nearest(to) != to; tries++ { // it may land far out of sight
			to = to.Towards(from, 0.02)
		}
		var bounds figure.Bounds
		bounds.Add(m.Base.Frame.Min, m.Base.Frame.Max, from.Towards(to, 1.06))
		m.Base.Frame = bounds.Rect()
	}
	panel := pictures.Routes(r, title, m, func(facet *figure.Plot, c scene.Cursor, run int) {
		t := r.Runs[run].Trace
		cured := refused && r.Index(run, c.Step) > 0 && cure(t) != ""
		if cured {
			facet.Add(figure.Arrow{From: from, To: to, Ink: theme.Bad},
				figure.Dot{At: to, Shape: ' ', Ink: theme.Bad, Label: "full step overshoots"})
		}
		pictures.Route(facet, r, c, run, m.Plane.Project)
		if cured {
			note := figure.Dot{At: m.Plane.Project(t.X(1)), Shape: '•', Ink: theme.Run(run), Label: cure(t)}
			if t.Move(1) == sim.MoveMarquardt { // a turn shows where the step sets out
				note.At = from.Towards(note.At, 0.35)
				note.Shape = ' '
			}
			facet.Add(note)
		}
	})
	draw := panel.Draw
	panel.Draw = func(c scene.Cursor) figure.Figure {
		f := draw(c)
		if plot, ok := f.(*figure.Plot); ok && refused && len(r.Runs) <= 2 {
			for run, t := range r.Runs {
				if t.Status == sim.Converged && cure(t.Trace) != "" {
					plot.Facets[run].Title.Text = pictures.ProperName(t) + " " + remedies[t.Move(1)]
				}
			}
		}
		return f
	}
	return panel
}

// remedies is what each method does to a step that is too long.
var remedies = map[sim.Move]string{sim.MoveMarquardt: "turns it", sim.MoveGaussNewton: "shortens it"}

// refusedStep is where the full Gauss–Newton step from the start would land, and
// whether a run had to cure it because the error is greater there.
func (c *curve) refusedStep(ctx context.Context, r *scene.Result) (full []float64, refused bool) {
	if !slices.ContainsFunc(r.Runs, func(run scene.Run) bool { return cure(run.Trace) != "" }) {
		return c.start, false
	}
	regression := c.regression()
	o := regression.Objective(len(c.start))
	t, err := sim.Run(ctx, regression.GaussNewton(c.start), o, sim.Limits{Iters: 1})
	if err != nil || cure(t) == "" {
		return c.start, false
	}
	for j, x := range c.start {
		full = append(full, x+(t.X(1)[j]-x)/t.Gauge(1))
	}
	return full, o.Value(full) > t.F(0)
}

// cure says how a run's first step differs from the full Gauss–Newton step, if it does.
func cure(t *sim.Trace) string {
	switch {
	case t.Len() < 2:
	case t.Move(1) == sim.MoveMarquardt:
		return "turned"
	case t.Move(1) == sim.MoveGaussNewton && t.Gauge(1) > 0 && t.Gauge(1) < 1:
		return "cut to 1/" + words.Exact(math.Round(1/t.Gauge(1)))
	}
	return ""
}

// headStart shows each run's curve at the step by which the quickest has all but fitted the data.
func (c *curve) headStart(r *scene.Result, knows []string) scene.Panel {
	base := c.axes()
	base.Abreast = true
	c.addData(&base)
	iter := firstFit(r)
	title := "the fit after " + words.Plural(iter, "step") + " of each method, and its gaps (red) to the data"
	if knows[0] == everyResidual && !slices.Contains(knows[1:], everyResidual) {
		title = "the fit after " + words.Plural(iter, "step") + ": only " + pictures.ProperName(r.Runs[0]) + " exploits the sum of squares"
	}
	note := func(height float64, ink theme.Role, label string) figure.Dot {
		at := figure.Point{X: base.Frame.Min.X + 0.6*base.Frame.Width(), Y: base.Frame.Min.Y + height*base.Frame.Height()}
		return figure.Dot{At: at, Ink: ink, Label: label}
	}
	panel := pictures.PlotPanel("early", title, base, func(plot *figure.Plot, cursor scene.Cursor) {
		for run, t := range r.Runs[:min(len(r.Runs), pictures.MostFacets)] {
			i := min(r.Index(run, cursor.Step), t.End(min(iter, t.Iters)))
			marks := c.withMisses(c.graph(t.X(i), theme.Run(run)))
			label := pictures.StepsTaken(r, run, cursor)
			if pictures.Arrived(r, run, cursor) {
				label = "needs " + label
			}
			plot.Facets = append(plot.Facets, figure.Facet{
				Title: figure.Span{Text: pictures.ProperName(t), Ink: theme.Run(run), Bold: true},
				Marks: append(marks, note(0.26, theme.Bad, "error "+words.Brief(t.F(i))), note(0.08, theme.Run(run), label)),
			})
		}
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}

// firstFit is the first iteration at which a run's error is within a tenth of the least that any reaches.
func firstFit(r *scene.Result) int {
	least := math.Inf(1)
	for _, t := range r.Runs {
		if t.Last.F < least {
			least = t.Last.F
		}
	}
	const most = 100
	for iter := 1; iter < most; iter++ {
		if slices.ContainsFunc(r.Runs, func(t scene.Run) bool { return t.F(t.End(min(iter, t.Iters))) <= 1.1*least }) {
			return iter
		}
	}
	return most
}

// effort gives each run a bar as long as its count of steps, under what it makes of the problem.
func effort(r *scene.Result, knows []string) scene.Panel {
	longest := float64(max(1, r.Steps()/r.PerIteration()))
	base := figure.Plot{
		X: figure.Axis{Label: "steps", Whole: true}, Y: figure.Axis{Bare: true}, Chart: true,
		Frame: figure.Box(0, 1.5*longest, -float64(len(r.Runs)), 0),
	}
	panel := pictures.PlotPanel("effort", "steps that each method takes to fit the curve", base, func(plot *figure.Plot, c scene.Cursor) {
		for run, t := range r.Runs {
			i := r.Index(run, c.Step)
			steps, top := float64(t.Iter(i)), -float64(run)
			name := figure.Span{Text: pictures.ProperName(t), Ink: theme.Run(run)}
			bar := figure.Box(0, steps, top-0.9, top-0.42)
			if len(r.Runs) <= pictures.MostFacets {
				plot.Add(figure.Dot{At: figure.Point{Y: top - 0.22}, Ink: name.Ink, Label: name.Text + " " + knows[run]})
			} else { // a lane is too thin for a line of words above its bar
				bar = figure.Box(0, steps, top-0.85, top-0.15)
				plot.Y.Bare = false
				plot.Y.Ticks = append(plot.Y.Ticks, figure.Tick{Value: bar.Centre().Y, Span: name})
			}
			plot.Add(figure.Block(bar, name.Ink), figure.Dot{
				At: figure.Point{X: steps + longest/50, Y: bar.Centre().Y}, Shape: ' ', Ink: name.Ink,
				Label: pictures.StepsTaken(r, run, c) + ", error " + words.Brief(t.F(i)),
			})
		}
		slices.Reverse(plot.Y.Ticks)
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}

// models sets the typed model beside the usual one, fitted to the same built-in data.
func (s *setup) models(ctx context.Context, r *scene.Result, t *table.Table, typed *curve) ([]scene.Panel, error) {
	if s.typed == "" || s.Path != "" || len(typed.data.Names) != 2 {
		return nil, nil
	}
	usual, err := (&setup{Source: s.Source}).curve(t)
	if err != nil {
		return nil, nil //nolint:nilerr // it does not suit the chosen response, so there is nothing to compare
	}
	regression := usual.regression()
	const ample = 50 // iterations, for two parameters
	limits := sim.Limits{Iters: ample, Tol: 1e-6}
	fitted, err := sim.Run(ctx, regression.GaussNewton(usual.start), regression.Objective(len(usual.start)), limits)
	if err != nil {
		return nil, err
	}
	base := typed.axes()
	rival := usual.graph(fitted.Last.X, theme.Run(len(r.Runs)))
	name := func(c *curve, f, height float64, ink theme.Role) figure.Dot {
		at := figure.Point{X: base.Frame.Min.X + 0.62*base.Frame.Width(), Y: base.Frame.Min.Y + height*base.Frame.Height()}
		label := words.Plural(len(c.start), "parameter") + ", " + c.formula.String() + ": error " + words.Brief(f)
		return figure.Dot{At: at, Ink: ink, Label: label}
	}
	base.Add(rival, name(usual, fitted.Last.F, 0.38, rival.Ink))
	title := "two formulas, fitted to the same data"
	if ratio := r.Runs[0].Last.F / fitted.Last.F; math.Abs(ratio-1) < 0.1 {
		title += ": they fit about equally well"
	}
	panel := pictures.PlotPanel("models", title, base, func(plot *figure.Plot, c scene.Cursor) {
		ink := theme.Run(c.Front)
		own := typed.graph(pictures.Gliding(r, c.Front, c), ink)
		plot.Add(own, woven(rival, base.Frame), name(typed, r.Runs[c.Front].F(r.Index(c.Front, c.Step)), 0.2, ink))
		typed.addData(plot)
	})
	panel.Wide = true
	panel.Costly = true
	return []scene.Panel{panel}, nil
}

// woven is every other stretch of a graph. Drawn over a curve that hides the graph, it lets both show.
func woven(graph figure.Curve, frame figure.Rect) figure.Curve {
	const stretches = 18
	whole := graph.F
	graph.F = func(x float64) float64 {
		if int(stretches*(x-frame.Min.X)/frame.Width())%2 == 0 {
			return math.NaN()
		}
		return whole(x)
	}
	return graph
}
