package pictures

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A Race draws any methods on any function, with what the one in front is thinking.
type Race struct {
	*scene.Result
	Plot ObjectivePlot
	// Objective, if set, gives the arrow of the gradient.
	Objective sim.Objective
}

// Describe is the caption of step i of a run.
func (p Race) Describe(run, i int) string {
	return captions.OptimizerStep(p.Runs[run].Trace, i, p.Plot.Label, p.Plot.Names)
}

// AllViews are the maps, the close-up, each run by itself, and the standings.
func (p Race) AllViews() []scene.Panel {
	views := p.Plot.Panels(p.Result, p.drawProbes)
	if len(p.Plot.Names) > 1 {
		first := p.Plot.Maps(p.Result)[0]
		views = slices.Concat(
			views[:1], []scene.Panel{p.closeUp(first)}, apart(p.Result, first.Base, first.Plane), views[1:],
		)
	}
	standings := p.standings("standings")
	standings.Costly = true
	return append(views, standings)
}

// closeUp frames the front run's last step.
func (p Race) closeUp(v Map) scene.Panel {
	panel := PlotPanel("close-up", "the last step, close up", v.Base, func(plot *figure.Plot, c scene.Cursor) {
		t := p.Runs[c.Front].Trace
		i := p.Index(c.Front, c.Step)
		var bounds figure.Bounds
		bounds.Add(v.Plane.Project(t.X(i)), v.Plane.Project(t.X(max(i-1, 0))), v.Plane.Project(t.X(max(i-2, 0))))
		bounds.Add(Projected(t.Probes(i, sim.Vertex), v.Plane.Project)...)
		plot.Shot = i*len(p.Runs) + c.Front
		plot.Whole = plot.Frame
		if i > 0 {
			plot.Frame = p.Plot.frame(&bounds, 0.6)
		}
		p.drawProbes(plot, c, v.Plane.Project)
		TrailsOf(plot, p.Result, c, v.Plane.Project, c.Front)
	})
	panel.Costly = true // its map is sampled afresh at every step
	return panel
}

// drawProbes draws what the run in front looked at for its last step.
func (p Race) drawProbes(plot *figure.Plot, c scene.Cursor, project Projection) {
	t := p.Runs[c.Front].Trace
	i := p.Index(c.Front, c.Step)
	atAnswer := p.Ended(c.Front, c.Step) && t.Status == sim.Converged // there it has only rounding to think about
	if i == 0 || atAnswer {
		return
	}
	if len(t.Probes(i, sim.Vertex)) > 0 {
		SimplexMoveAt(t, i, project).Draw(plot, c.Front, p.Lag(c.Front, c))
		return
	}
	note := func(text string, ink theme.Role) {
		plot.Legend = append(plot.Legend, figure.Span{Text: " " + text + " ", Ink: ink})
	}
	from := t.X(i - 1)
	arrow := func(vector []float64, scale float64, ink theme.Role) {
		tip := project(floats.AddScaledTo(make([]float64, len(from)), from, scale, vector))
		plot.Add(figure.Line(ink, figure.Solid, project(from), tip), figure.Dot{At: tip, Shape: '•', Ink: ink})
	}
	if p.Objective.Gradient != nil {
		g := make([]float64, len(from))
		p.Objective.Gradient(g, from)
		if model, ok := modelEllipse(t.Probes(i, sim.Curvature), from, g); ok {
			plot.Add(model)
			note("○ model", theme.Guide)
		}
		if !p.Plot.unequalAxes { // on unequal axes it would not look square to the contours
			length := min(plot.Frame.Width(), plot.Frame.Height()) / 6
			arrow(g, -length/floats.Norm(g, 2), theme.Text)
			note("• gradient", theme.Text)
		}
	}
	for _, velocity := range t.Probes(i, sim.Velocity) {
		arrow(velocity.X, 1, theme.Good)
		note("• momentum", theme.Good)
	}
	if trials := Projected(t.Probes(i, sim.Refused), project); len(trials) > 0 {
		for _, trial := range trials {
			plot.Add(figure.Dot{At: trial, Shape: '✗', Ink: theme.Bad})
		}
		note("✗ trial", theme.Bad)
	}
}

// modelEllipse is the contour through x of a quadratic model in two variables.
// A model that is a saddle has none.
func modelEllipse(rows []sim.Probe, x, g []float64) (figure.Path, bool) {
	if len(rows) != 2 {
		return figure.Path{}, false
	}
	a, b, c := rows[0].X[0], rows[0].X[1], rows[1].X[1]
	det := a*c - b*b
	step := figure.Point{X: (b*g[1] - c*g[0]) / det, Y: (b*g[0] - a*g[1]) / det}
	// The step's conjugate, scaled to the same contour.
	root := math.Sqrt(det)
	conjugate := figure.Point{X: g[1] / root, Y: -g[0] / root}
	centre := figure.Point{X: x[0] + step.X, Y: x[1] + step.Y}
	return figure.Ellipse(theme.Guide, figure.Solid, centre, step, conjugate), det > 0
}
