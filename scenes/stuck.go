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

var stuckScene = scene.Scene{
	Name: "stuck", Title: "Stuck at a point that is no minimum", Topic: topicBlocks,
	Idea: []string{
		"Alternating minimization stops where no single variable can do better. That is a Nash equilibrium, and it need " +
			"not be a minimum: both slices through the point are at their lowest, while a diagonal still descends.",
		"The convergence theorems ask that whatever is not smooth, a kink or a constraint, be separable: a sum or a product " +
			"over single variables. max(w, z) is not, nor is w + z = 0. |w| + |z| in a box is, and there the method converges, " +
			"whether its update is exact, a proximal gradient step, or proximally damped. After lecture 14 of Yu's course.",
	},
	Formulas: []string{
		"kink: max(w, z) + ε((w−2)² + (z−2)²), lowest at w = z = 2 − 1/(4ε)",
		"constraint: w² + z² on the line w + z = 0",
		"separable: ½(a² + 1.6ab + b²) + λ(|w| + |z|), a = w − 2, b = z − ½, in a box",
	},
	Presets: []scene.Preset{
		{Name: "kink", Point: "Neither variable can move off the kink, though the diagonal descends.", Flags: "--start 3.4,2.9"},
		{Name: "constraint", Point: "No feasible point can move at all.", Flags: "--problem constraint"},
		{Name: "separable", Point: "Kinks along the axes do no harm.", Flags: "--problem separable --tol 1e-5"},
		{Name: "proximal", Point: "The update need not be exact: a proximal step gets there too.", Flags: "--problem separable --method exact,proximal,damped --tol 1e-5"},
	},
	New: func() scene.Model {
		return &stuck{
			limits: limitedTo(200), problem: kink, eps: 0.1, orders: orders{sim.Cyclic},
			separable: sim.Separable{Lambda: 0.6, Box: 2.5, Gain: 0.5}, updates: []sim.Prox{sim.Exact},
		}
	},
}

type puzzleName string

const (
	kink       puzzleName = "kink"
	constraint puzzleName = "constraint"
	separable  puzzleName = "separable"
)

type stuck struct {
	limits
	problem   puzzleName
	eps       float64
	separable sim.Separable
	updates   []sim.Prox
	orders    orders
	start     []float64
}

func (s *stuck) Params() []param.Param {
	idle := s.problem != separable
	return s.params("passes", s.orders.random(),
		param.Param{Name: "problem", Label: "problem", Help: "the example", Value: param.Choice(&s.problem, kink, constraint, separable)},
		param.Param{
			Name: "eps", Label: "ε pull", Help: "the weight of the kink's quadratic", Idle: s.problem != kink,
			Value: param.Number(&s.eps, param.Range{From: 0.05, To: 2, Log: true, Allow: param.Within(1e-100, 1e100)}),
		},
		param.Param{
			Name: "lambda", Label: "λ penalty", Help: "the weight of |w| + |z|", Idle: idle,
			Value: param.Number(&s.separable.Lambda, param.Range{To: 2.5, Notch: 0.1, Allow: param.AtLeast(0)}),
		},
		param.Param{
			Name: "method", Label: "update", Help: "the separable problem's update; a list races them", Idle: idle,
			Value: param.Entries[sim.Prox]{Field: &s.updates, Names: []sim.Prox{sim.Exact, sim.Proximal, sim.Damped}, Races: []string{"exact,proximal,damped"}},
		},
		param.Param{
			Name: "gain", Label: "η gain", Help: "the step of a proximal or damped update", Idle: idle,
			Value: param.Number(&s.separable.Gain, param.Range{From: 0.05, To: 3, Log: true, Allow: param.Above(0)}),
		},
		param.Param{
			Name: "box", Label: "box", Help: "the bound on |w| and |z|", Idle: idle,
			Value: param.Number(&s.separable.Box, param.Range{From: 0.5, To: 3, Notch: 0.1, Allow: param.Above(0)}),
		},
		startParam(&s.start), s.orders.param("cyclic,reverse"),
	)
}

func (s *stuck) Settle(given param.Given) error {
	if given.Has("problem") && !given.Has("start") {
		s.start = nil
	}
	usual := map[puzzleName][]float64{kink: {2, 2}, constraint: {1, -1}, separable: {-2, 2.2}}[s.problem]
	if err := settleStart(&s.start, usual, given); err != nil {
		return err
	}
	feasible := s.feasible(figure.Point{X: s.start[0], Y: s.start[1]})
	if given.Has("start") && !slices.Equal(feasible, s.start) {
		return param.Refuse("start", "it breaks the problem's constraint; try "+param.FormatNumbers(feasible))
	}
	s.start = feasible
	return s.orders.settle(2, given)
}

// feasible is the nearest point that the problem allows.
func (s *stuck) feasible(p figure.Point) []float64 {
	switch box := s.separable.Box; s.problem {
	case constraint:
		return []float64{p.X/2 - p.Y/2, p.Y/2 - p.X/2}
	case separable:
		return []float64{min(max(p.X, -box), box), min(max(p.Y, -box), box)}
	default:
		return []float64{p.X, p.Y}
	}
}

func (s *stuck) puzzle(update sim.Prox) sim.Puzzle {
	switch s.problem {
	case kink:
		return sim.Kink{Eps: s.eps}
	case constraint:
		return sim.Coupled{}
	default:
		p := s.separable
		p.Prox = update
		return p
	}
}

func (s *stuck) Compute(ctx context.Context) (*scene.Result, error) {
	r, puzzle := &scene.Result{Unit: "pass", Problem: string(s.problem)}, s.puzzle(sim.Exact)
	updates := []sim.Prox{sim.Exact}
	if s.problem == separable {
		updates = s.updates
	}
	optimum := puzzle.Optimum()
	for _, e := range byOrder(entrants(updates, s.orders, always), len(updates) == 1 && s.problem != separable) {
		run, err := s.enter(ctx, r, e.name, sim.Alternate(s.puzzle(e.method), s.start, e.order, s.seed), puzzle)
		if err != nil {
			return nil, err
		}
		run.Readouts = scene.Fixed(
			scene.Readout{Name: "optimum", Entries: func(i int) string { return "wz"[i:i+1] + " at the end" }, Measured: run.Last.X, Theory: optimum, Within: 1e-3},
			scene.Compare("value", "f at the end", run.Last.F, puzzle.Value(optimum), 1e-3),
		)
		run.Note = "theory is the true minimum"
	}
	r.Pace = max(1.5, float64(r.Steps())/10)
	r.Caption = func(run, i int) string { return stuckCaption(r.Runs[run].Trace, i) }
	r.Views, r.Charts = []scene.Panel{s.picture(r, puzzle)}, s.slices(r, puzzle)
	return r, nil
}

func stuckCaption(t *sim.Trace, i int) string {
	name := []string{"w and z", "w", "z"}[t.Block(i)]
	switch {
	case i == 0:
		return "Starts at " + words.Point(t.X(0)) + "."
	case slices.Equal(t.X(i), t.X(i-1)):
		return "Tried " + name + " alone: it is already at its best, so nothing moves."
	}
	return fmt.Sprintf("Updated %s, to %s, where f = %s.", name, words.Point(t.X(i)), words.Number(t.F(i)))
}

func (s *stuck) picture(r *scene.Result, puzzle sim.Puzzle) scene.Panel {
	plane := axes(s.start, 0, 1)
	optimum := plane.project(puzzle.Optimum())
	bounds := survey(r, plane.project, 0, math.MaxInt)
	bounds.Add(optimum)
	base := figure.Plot{X: figure.Axis{Label: "w"}, Y: figure.Axis{Label: "z"}, Equal: true, Frame: bounds.Square(0.22), Field: plane.field("f", shared(puzzle.Value))}
	rule := func(x, y float64) figure.Mark {
		return figure.Rule{Along: figure.Point{X: x, Y: y}, Ink: theme.Guide, Stroke: figure.Dashed}
	}
	switch s.problem {
	case kink:
		base.Marks, base.Legend = []figure.Mark{rule(1, 1)}, figure.Say(theme.Guide, "┄ the kink")
	case constraint:
		base.Marks, base.Legend = []figure.Mark{rule(1, -1)}, figure.Say(theme.Guide, "┄ w + z = 0")
	case separable:
		base.Marks, base.Legend = []figure.Mark{rule(1, 0), rule(0, 1)}, figure.Say(theme.Guide, "┄ kinks")
	}
	panel := plotPanel("landscape", "landscape", base, func(plot *figure.Plot, c scene.Cursor) {
		front := r.Runs[c.Front]
		if end := plane.project(front.Last.X); front.Status == sim.Stalled && r.Ended(c.Front, c.Step) {
			plot.Legend = figure.Say(theme.Good, "┄ the way down, not taken")
			plot.Add(figure.Line(theme.Good, figure.Dashed, end, optimum), figure.Dot{At: end, Shape: ' ', Label: "Nash equilibrium", Ink: theme.Run(c.Front)})
		}
		plot.Add(figure.Dot{At: optimum, Shape: '★', Ink: theme.Good, Label: "minimum"})
		trails(plot, r, c, plane.project)
	})
	panel.Pick = func(p figure.Point) []param.Setting {
		return []param.Setting{{Name: "start", Text: param.FormatNumbers(s.feasible(figure.Point{X: words.Round(p.X, 2), Y: words.Round(p.Y, 2)}))}}
	}
	return panel
}

// slices show f along three lines through the present point: first all in one
// chart, and then each by itself.
func (s *stuck) slices(r *scene.Result, puzzle sim.Puzzle) []scene.Panel {
	names, inks := []string{"w alone", "z alone", "towards the minimum"}, []theme.Role{theme.Run(1), theme.Run(2), theme.Good}
	panel := func(name, title string, lines ...int) scene.Panel {
		return plotPanel(name, title, figure.Plot{X: figure.Axis{Label: "move"}, Chart: true}, func(plot *figure.Plot, c scene.Cursor) {
			i, optimum := r.Index(c.Front, c.Step), puzzle.Optimum()
			x := r.Runs[c.Front].X(i)
			gap := math.Hypot(optimum[0]-x[0], optimum[1]-x[1])
			reach, f := max(1.5*gap, 1), puzzle.Value(x)
			depth := max(f-puzzle.Value(optimum), 0.2)
			plot.Shot, plot.Frame = i, figure.Box(-reach/2, reach, f-1.3*depth, f+1.7*depth)
			for _, line := range lines {
				d := [][2]float64{{1, 0}, {0, 1}, {(optimum[0] - x[0]) / gap, (optimum[1] - x[1]) / gap}}[line]
				if plot.Legend = append(plot.Legend, figure.Span{Text: " " + names[line] + " ", Ink: inks[line]}); s.problem == constraint && line < 2 {
					plot.Add(figure.Dot{At: figure.Point{X: reach / 4, Y: f + 1.2*depth}, Label: "one alone is infeasible", Ink: theme.Muted})
					continue
				}
				plot.Add(figure.Curve{Ink: inks[line], F: func(t float64) float64 { return puzzle.Value([]float64{x[0] + t*d[0], x[1] + t*d[1]}) }})
			}
			plot.Add(head(c.Front, figure.Point{Y: f}))
		})
	}
	return []scene.Panel{
		panel("slices", "f along w, z and the diagonal", 0, 1, 2), panel("slice-w", "f along w alone", 0), panel("slice-z", "f along z alone", 1),
	}
}
