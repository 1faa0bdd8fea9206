package stuck

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

func (s *setup) picture(r *scene.Result, puzzle sim.Puzzle) scene.Panel {
	plane := pictures.CoordinatePlane(s.start, 0, 1)
	optimum := plane.Project(puzzle.Optimum())
	bounds := pictures.PathBounds(r, plane.Project, 0, math.MaxInt)
	bounds.Add(optimum)
	base := figure.Plot{
		X: figure.Axis{Label: "w"}, Y: figure.Axis{Label: "z"}, Equal: true, Frame: bounds.Square(0.22),
		Field: plane.Field("f", pictures.Shareable(puzzle.Value)),
	}
	rule := func(x, y float64) figure.Mark {
		return figure.Rule{Along: figure.Point{X: x, Y: y}, Ink: theme.Guide, Stroke: figure.Dashed}
	}
	switch s.problem {
	case kink:
		base.Marks = []figure.Mark{rule(1, 1)}
		base.Legend = figure.Say(theme.Guide, "┄ the kink")
	case constraint:
		base.Marks = []figure.Mark{rule(1, -1)}
		base.Legend = figure.Say(theme.Guide, "┄ w + z = 0")
	case separable:
		base.Marks = []figure.Mark{rule(1, 0), rule(0, 1)}
		base.Legend = figure.Say(theme.Guide, "┄ kinks")
	}
	panel := pictures.PlotPanel("landscape", "landscape", base, func(plot *figure.Plot, c scene.Cursor) {
		front := r.Runs[c.Front]
		if front.Status == sim.Stalled && r.Ended(c.Front, c.Step) {
			end := plane.Project(front.Last.X)
			plot.Legend = figure.Say(theme.Good, "┄ the way down, not taken")
			plot.Add(figure.Line(theme.Good, figure.Dashed, end, optimum))
			plot.Add(figure.Dot{At: end, Shape: ' ', Label: "Nash equilibrium", Ink: theme.Run(c.Front)})
		}
		plot.Add(figure.Dot{At: optimum, Shape: '★', Ink: theme.Good, Label: "minimum"})
		pictures.Trails(plot, r, c, plane.Project)
	})
	panel.Pick = func(p figure.Point) []param.Setting {
		start := s.feasible(figure.Point{X: words.Round(p.X, 2), Y: words.Round(p.Y, 2)})
		return []param.Setting{{Name: "start", Text: param.FormatNumbers(start)}}
	}
	return panel
}

// A line is one through the present point, along which f is charted.
type line struct {
	name string
	ink  theme.Role
	// axis is its direction, or zero for the line towards the minimum.
	axis figure.Point
}

var (
	alongW         = line{"w alone", theme.Run(1), figure.Point{X: 1}}
	alongZ         = line{"z alone", theme.Run(2), figure.Point{Y: 1}}
	towardsMinimum = line{name: "towards the minimum", ink: theme.Good}
)

// slices show f along three lines through the present point: first all in one
// chart, and then each axis by itself.
func (s *setup) slices(r *scene.Result, puzzle sim.Puzzle) []scene.Panel {
	panel := func(name, title string, lines ...line) scene.Panel {
		base := figure.Plot{X: figure.Axis{Label: "move"}, Chart: true}
		return pictures.PlotPanel(name, title, base, func(plot *figure.Plot, c scene.Cursor) {
			x := r.Position(c.Front, c.Step)
			plot.Shot = r.Index(c.Front, c.Step)
			s.drawSlices(plot, puzzle, x, lines)
			plot.Add(pictures.Head(c.Front, figure.Point{Y: puzzle.Value(x)}))
		})
	}
	return []scene.Panel{
		panel("slices", "f along w, z and the diagonal", alongW, alongZ, towardsMinimum),
		panel("slice-w", "f along w alone", alongW),
		panel("slice-z", "f along z alone", alongZ),
	}
}

func (s *setup) drawSlices(plot *figure.Plot, puzzle sim.Puzzle, x []float64, lines []line) {
	const leastReach, leastDepth = 1, 0.2 // keep the frame open at the minimum itself
	optimum := puzzle.Optimum()
	f := puzzle.Value(x)
	gap := math.Hypot(optimum[0]-x[0], optimum[1]-x[1])
	reach := max(1.5*gap, leastReach)
	depth := max(f-puzzle.Value(optimum), leastDepth)
	plot.Frame = figure.Box(-reach/2, reach, f-1.3*depth, f+1.7*depth)
	for _, l := range lines {
		plot.Legend = append(plot.Legend, figure.Span{Text: " " + l.name + " ", Ink: l.ink})
		direction := l.axis
		if l == towardsMinimum {
			direction = figure.Point{X: (optimum[0] - x[0]) / gap, Y: (optimum[1] - x[1]) / gap}
		} else if s.problem == constraint {
			at := figure.Point{X: reach / 4, Y: f + 1.2*depth}
			plot.Add(figure.Dot{At: at, Label: "one alone is infeasible", Ink: theme.Muted})
			continue
		}
		plot.Add(figure.Curve{Ink: l.ink, F: func(t float64) float64 {
			return puzzle.Value([]float64{x[0] + t*direction.X, x[1] + t*direction.Y})
		}})
	}
}
