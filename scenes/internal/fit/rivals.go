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

// roads is each run on the map, with the first step that it had to cut short.
func roads(r *scene.Result, m pictures.Map) scene.Panel {
	m.Base.Frame = pictures.RouteFrame(r, m)
	return pictures.Routes(r, "routes over the squared error", m, func(facet *figure.Plot, c scene.Cursor, run int) {
		t := r.Runs[run].Trace
		for i := 1; i <= min(r.Index(run, c.Step), pictures.GlanceSteps); i++ {
			if label := restraint(t, i); label != "" {
				facet.Add(figure.Dot{At: m.Plane.Project(t.X(i)), Shape: '•', Ink: theme.Run(run), Label: label})
				break
			}
		}
		pictures.Route(facet, r, c, run, m.Plane.Project)
	})
}

// restraint says how step i fell short of the full Gauss–Newton step, if it did.
func restraint(t *sim.Trace, i int) string {
	switch {
	case t.Move(i) == sim.MoveMarquardt:
		return "damping turns the step"
	case t.Move(i) == sim.MoveGaussNewton && t.Gauge(i) > 0 && t.Gauge(i) < 1:
		halvings := int(math.Round(-math.Log2(t.Gauge(i))))
		return "step halved " + words.Plural(halvings, "time")
	}
	return ""
}

// effort gives each run a bar as long as its count of steps, under what it makes of the problem.
func effort(r *scene.Result, knows []string) scene.Panel {
	longest := float64(max(1, r.Steps()/r.PerIteration()))
	base := figure.Plot{
		X: figure.Axis{Label: "steps", Whole: true}, Y: figure.Axis{Bare: true}, Chart: true,
		Frame: figure.Box(0, 1.5*longest, -float64(len(r.Runs)), 0),
	}
	panel := pictures.PlotPanel("effort", "steps to reach the fit", base, func(plot *figure.Plot, c scene.Cursor) {
		for run, t := range r.Runs {
			i := r.Index(run, c.Step)
			steps, top := float64(t.Iter(i)), -float64(run)
			name := figure.Span{Text: pictures.ProperName(t), Ink: theme.Run(run)}
			bar := figure.Box(0, steps, top-0.78, top-0.47)
			if len(r.Runs) <= pictures.MostFacets {
				plot.Add(figure.Dot{At: figure.Point{Y: top - 0.3}, Ink: name.Ink, Label: name.Text + " " + knows[run]})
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
	base.Abreast = true
	typed.addData(&base)
	facet := func(c *curve, x []float64, f float64, ink theme.Role) figure.Facet {
		graph := c.graph(x, ink)
		graph.Label = "squared error " + words.Brief(f)
		title := words.Plural(len(x), "parameter") + ": " + c.formula.String()
		return figure.Facet{Title: figure.Span{Text: title, Ink: ink, Bold: true}, Marks: []figure.Mark{graph}}
	}
	panel := pictures.PlotPanel("models", "two formulas, fitted to the same data", base, func(plot *figure.Plot, c scene.Cursor) {
		f := r.Runs[c.Front].F(r.Index(c.Front, c.Step))
		plot.Facets = []figure.Facet{
			facet(usual, fitted.Last.X, fitted.Last.F, theme.Guide),
			facet(typed, pictures.Gliding(r, c.Front, c), f, theme.Run(c.Front)),
		}
	})
	panel.Wide = true
	panel.Costly = true
	return []scene.Panel{panel}, nil
}
