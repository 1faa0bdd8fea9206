package stuck

import (
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A line is one through the present point, along which f is charted.
type line struct {
	name string
	ink  theme.Role
	// axis is its direction, or zero for the line towards the minimum.
	axis figure.Point
}

var (
	alongW         = line{"w alone", theme.Text, figure.Point{X: 1}}
	alongZ         = line{"z alone", theme.Muted, figure.Point{Y: 1}}
	towardsMinimum = line{name: "both together", ink: theme.Good}
)

// slices show f along three lines through the present point: first all in one
// chart, and then each axis by itself.
func (s *setup) slices(r *scene.Result, puzzle sim.Puzzle) []scene.Panel {
	panel := func(name, title string, lines ...line) scene.Panel {
		base := figure.Plot{X: figure.Axis{Label: "move"}, Y: figure.Axis{Label: "f"}, Chart: true}
		return pictures.PlotPanel(name, title, base, func(plot *figure.Plot, c scene.Cursor) {
			x := r.Position(c.Front, c.Step)
			plot.Shot = r.Index(c.Front, c.Step)
			shown := lines
			if s.problem == kink && isTrapped(r, puzzle, c.Front, c.Step) && slices.Contains(lines, towardsMinimum) {
				// On the kink the two axes give the same curve, and one would hide the other.
				shown = []line{{"w or z alone: up", theme.Bad, alongW.axis}, {name: "both at once: down", ink: theme.Good}}
			}
			s.drawSlices(plot, puzzle, x, shown)
			plot.Add(pictures.Head(c.Front, figure.Point{Y: puzzle.Value(x)}))
		})
	}
	return []scene.Panel{
		panel("slices", "f after a move from here", alongW, alongZ, towardsMinimum),
		panel("slice-w", "f along w alone", alongW),
		panel("slice-z", "f along z alone", alongZ),
	}
}

func (s *setup) drawSlices(plot *figure.Plot, puzzle sim.Puzzle, x []float64, lines []line) {
	const leastReach, leastDepth = 1, 0.2 // keep the frame open at the minimum itself
	way := place(puzzle.Optimum()).Minus(place(x))
	f := puzzle.Value(x)
	reach := max(1.3*way.Length(), leastReach)
	depth := max(f-puzzle.Value(puzzle.Optimum()), leastDepth)
	plot.Frame = figure.Box(-reach, reach, f-1.3*depth, f+1.5*depth)
	for _, l := range lines {
		direction := l.axis
		from := -reach
		if direction == (figure.Point{}) {
			direction = way.Times(1 / way.Length())
			from = 0
		} else if s.problem == constraint {
			plot.Legend = figure.Say(theme.Muted, "one alone is infeasible")
			continue
		}
		const samples = 120
		plot.Add(figure.Path{Len: samples + 1, Ink: l.ink, Label: l.name, At: func(i int) figure.Point {
			t := from + (reach-from)*float64(i)/samples
			return figure.Point{X: t, Y: puzzle.Value([]float64{x[0] + t*direction.X, x[1] + t*direction.Y})}
		}})
	}
}
