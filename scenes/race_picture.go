package scenes

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A racePicture draws any methods on any function, with what the one in front is thinking.
type racePicture struct {
	*scene.Result
	terrain terrain
	// objective, if set, gives the arrow of the gradient.
	objective sim.Objective
}

func (p racePicture) views() []scene.Panel {
	views := p.terrain.panels(p.Result, p.thoughts)
	if len(p.terrain.names) > 1 {
		first := p.terrain.views(p.Result)[0]
		views = slices.Concat(views[:1], []scene.Panel{p.closeUp(first)}, apart(p.Result, first.base, first.slice), views[1:])
	}
	standings := p.standings("standings")
	standings.Costly = true
	return append(views, standings)
}

// closeUp frames the front run's last step.
func (p racePicture) closeUp(v terrainView) scene.Panel {
	panel := plotPanel("close-up", "the last step, close up", v.base, func(plot *figure.Plot, c scene.Cursor) {
		t, i := p.Runs[c.Front].Trace, p.Index(c.Front, c.Step)
		var bounds figure.Bounds
		bounds.Add(v.slice.project(t.X(i)), v.slice.project(t.X(max(i-1, 0))), v.slice.project(t.X(max(i-2, 0))))
		bounds.Add(projected(t.Probes(i, sim.Vertex), v.slice.project)...)
		if plot.Shot, plot.Whole = i*len(p.Runs)+c.Front, plot.Frame; i > 0 {
			plot.Frame = p.terrain.frame(&bounds, 0.6)
		}
		p.thoughts(plot, c, v.slice.project)
		trailsOf(plot, p.Result, c, v.slice.project, c.Front)
	})
	panel.Costly = true // its map is sampled afresh at every step
	return panel
}

// thoughts draws what the run in front looked at for its last step.
func (p racePicture) thoughts(plot *figure.Plot, c scene.Cursor, project projection) {
	t, i := p.Runs[c.Front].Trace, p.Index(c.Front, c.Step)
	if i == 0 || p.Ended(c.Front, c.Step) && t.Status == sim.Converged { // at the answer it has only rounding to think about
		return
	}
	if len(t.Probes(i, sim.Vertex)) > 0 {
		drawSimplexMove(plot, t, i, project, theme.Run(c.Front))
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
	if p.objective.Gradient != nil {
		g := make([]float64, len(from))
		p.objective.Gradient(g, from)
		if model, ok := modelEllipse(t.Probes(i, sim.Curvature), from, g); ok {
			plot.Add(model)
			note("○ model", theme.Guide)
		}
		if !p.terrain.unequal { // on unequal axes it would not look square to the contours
			arrow(g, -min(plot.Frame.Width(), plot.Frame.Height())/6/floats.Norm(g, 2), theme.Text)
			note("• gradient", theme.Text)
		}
	}
	for _, velocity := range t.Probes(i, sim.Velocity) {
		arrow(velocity.X, 1, theme.Good)
		note("• momentum", theme.Good)
	}
	if trials := projected(t.Probes(i, sim.Refused), project); len(trials) > 0 {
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
	return figure.Ellipse(theme.Guide, figure.Solid, figure.Point{X: x[0] + step.X, Y: x[1] + step.Y}, step, figure.Point{X: g[1] / root, Y: -g[0] / root}), det > 0
}

// succeeded reports whether a run converged to what was sought.
func succeeded(run scene.Run) bool { return run.Status == sim.Converged && !run.Amiss }

// ranking is the standings as a chart. A single run has none.
func (p racePicture) ranking() []scene.Panel {
	if len(p.Runs) == 1 {
		return nil
	}
	return []scene.Panel{p.standings("ranking")}
}

// standings ranks the runs that have succeeded by the playhead.
func (p racePicture) standings(name string) scene.Panel {
	order := make([]int, len(p.Runs))
	for run := range order {
		order[run] = run
	}
	cost := func(run int, of func(scene.Run) int) int {
		if !succeeded(p.Runs[run]) {
			return math.MaxInt
		}
		return of(p.Runs[run])
	}
	iterations, evaluations := func(r scene.Run) int { return r.Iters }, func(r scene.Run) int { return r.Evaluations }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(cost(a, iterations), cost(b, iterations)) })
	ranked := func(run int, of func(scene.Run) int) figure.Text {
		rank := 1
		for other := range p.Runs {
			if cost(other, of) < cost(run, of) {
				rank++
			}
		}
		place := "   "
		if succeeded(p.Runs[run]) {
			place = fmt.Sprintf("%3s", "#"+strconv.Itoa(rank))
		}
		return figure.Text{{Text: strconv.Itoa(of(p.Runs[run])) + " "}, {Text: place, Ink: theme.Muted}}
	}
	return scene.Panel{Name: name, Title: "standings", Wide: true, Twin: "standings", Draw: func(c scene.Cursor) figure.Figure {
		table := &figure.Table{Focus: slices.Index(order, c.Front), Columns: []figure.Column{
			{Title: "method", Elastic: true}, {Title: "iters", Right: true}, {Title: "evals", Right: true}, {Title: "verdict"},
		}}
		for _, run := range order {
			cells := []figure.Text{runCell(p.Result, run), cell(theme.Muted, strconv.Itoa(p.Runs[run].Iter(p.Index(run, c.Step)))+"    ")}
			if t := p.Runs[run]; p.Ended(run, c.Step) {
				verdict := cell(t.Headline().Ink, string(t.Status))
				if t.Amiss {
					verdict[0].Text = "at a " + string(t.EndsAt)
				}
				cells = append(cells[:1], ranked(run, iterations), ranked(run, evaluations), verdict)
			}
			table.Rows = append(table.Rows, figure.Row{Cells: cells})
		}
		return table
	}}
}

func (p racePicture) caption(run, i int) string {
	t := p.Runs[run].Trace
	if i == 0 {
		return fmt.Sprintf("Starts at %s, where %s = %s.", words.Point(t.X(0)), p.terrain.label, words.Number(t.F(0)))
	}
	if len(t.Probes(i, sim.Vertex)) > 0 {
		return simplexCaption(t, i)
	}
	return cmp.Or(leapCaption(t, i), p.action(t, i)+": "+change(p.terrain.label, t, i)+".")
}

func (p racePicture) action(t *sim.Trace, i int) string {
	reach := "Went to"
	if t.Gauge(i) != 1 {
		reach = "Went " + words.Digits(t.Gauge(i), 2) + " of the way to"
	}
	variable := "every variable"
	if block := t.Block(i); block > 0 {
		variable = p.terrain.names[block-1]
	}
	switch t.Move(i) {
	case sim.MoveNewton:
		return reach + " its model's level point"
	case sim.MoveGaussNewton:
		return reach + " the linearised problem's solution"
	case sim.MoveMarquardt:
		return "Solved the linearised problem, damped by " + words.Digits(t.Gauge(i), 2)
	case sim.MoveShifted:
		return "Made its model a bowl, and went towards the bottom"
	case sim.MoveQuasiNewton:
		return reach + " its learnt model's best point"
	case sim.MoveReset:
		return "With no model yet, searched along the gradient"
	case sim.MoveSearch:
		return "Searched along the gradient"
	case sim.MoveConjugate:
		return "Searched along a conjugate direction"
	case sim.MoveMinimize:
		return "Found the best " + variable + " with the rest held"
	case sim.MoveStay:
		return "Stayed, with nothing left to gain"
	default:
	}
	switch {
	case t.Block(i) > 0:
		return "Stepped " + variable + " by the gradient, at gain " + words.Brief(t.Gauge(i))
	case len(t.Probes(i, sim.Velocity)) > 0:
		return "Added the gradient's push to its momentum"
	}
	return "Stepped by the gradient, at gain " + words.Brief(t.Gauge(i))
}
