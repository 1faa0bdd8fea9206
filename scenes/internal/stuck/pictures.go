package stuck

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

func place(x []float64) figure.Point { return figure.Point{X: x[0], Y: x[1]} }

// isTrapped reports whether a run has ended, short of the minimum, where neither variable can move.
// One that merely stopped early, on a loose tolerance, is not trapped.
func isTrapped(r *scene.Result, puzzle sim.Puzzle, run, step int) bool {
	if r.Runs[run].Status != sim.Stalled || !r.Ended(run, step) {
		return false
	}
	end := r.Runs[run].Last.X
	next := slices.Clone(end)
	puzzle.Update(next, end, 0)
	puzzle.Update(next, end, 1)
	return slices.Equal(next, end)
}

func hasArrived(r *scene.Result, run, step int) bool {
	return r.Runs[run].Status == sim.Converged && r.Ended(run, step)
}

// terrain is the map of f around the runs and the minimum.
func (s *setup) terrain(r *scene.Result, puzzle sim.Puzzle, margin float64) figure.Plot {
	bounds := pictures.PathBounds(r, place, 0, math.MaxInt)
	bounds.Add(place(puzzle.Optimum()))
	field := pictures.CoordinatePlane(s.start, 0, 1).Field("f", pictures.Shareable(puzzle.Value))
	field.Unhatched = true
	return figure.Plot{
		Legend: s.blanks(),
		X:      figure.Axis{Label: "w"}, Y: figure.Axis{Label: "z"}, Equal: true, Frame: bounds.Square(margin), Field: field,
	}
}

// blanks explains the part of a map that has no colour.
func (s *setup) blanks() figure.Text {
	if s.problem != separable {
		return nil
	}
	return figure.Say(theme.Muted, "blank: out of bounds")
}

// creases are the lines along which the problem is not smooth.
func (s *setup) creases() []figure.Mark {
	rule := func(x, y float64, label string) figure.Mark {
		return figure.Rule{Along: figure.Point{X: x, Y: y}, Ink: theme.Guide, Stroke: figure.Dashed, Label: label}
	}
	switch s.problem {
	case kink:
		return []figure.Mark{rule(1, 1, "kink")}
	case constraint:
		return []figure.Mark{figure.Rule{Along: figure.Point{X: -1, Y: 1}, Ink: theme.Text, Label: "allowed: w + z = 0"}}
	default:
		return []figure.Mark{rule(-1, 0, "kink"), rule(0, 1, "kink")}
	}
}

func (s *setup) pickStart(p figure.Point) []param.Setting {
	start := s.feasible(figure.Point{X: words.Round(p.X, 2), Y: words.Round(p.Y, 2)})
	return []param.Setting{{Name: "start", Text: param.FormatNumbers(start)}}
}

func (s *setup) landscape(r *scene.Result, puzzle sim.Puzzle) scene.Panel {
	base := s.terrain(r, puzzle, 0.18)
	if s.problem == constraint { // leaves room to name the moves that are refused
		base.Frame = base.Frame.Padded(0.15)
	}
	base.Marks = s.creases()
	panel := pictures.PlotPanel("landscape", "coordinate descent on a map of f", base, func(plot *figure.Plot, c scene.Cursor) {
		front := r.Runs[c.Front]
		minimum := figure.Dot{At: place(puzzle.Optimum()), Shape: '★', Ink: theme.Good, Label: "minimum"}
		if hasArrived(r, c.Front, c.Step) {
			minimum.Label = "minimum reached"
		}
		plot.Add(minimum)
		if !isTrapped(r, puzzle, c.Front, c.Step) {
			pictures.Trails(plot, r, c, place)
			plot.Add(firstMoves(r, c, c.Front)...)
			return
		}
		end := place(front.Last.X)
		head := pictures.Head(c.Front, end)
		head.Label = "stuck here"
		if s.problem == constraint {
			plot.Add(refused(end, figure.Point{X: minimum.At.X, Y: end.Y}, "w")...)
			plot.Add(refused(end, figure.Point{X: end.X, Y: minimum.At.Y}, "z")...)
		} else {
			plot.Add(figure.Arrow{From: end, To: end.Towards(minimum.At, 0.9), Ink: theme.Good, Label: "way down"})
			pictures.Trails(plot, r, c, place)
		}
		plot.Add(head)
	})
	panel.Pick = s.pickStart
	return panel
}

// firstMoves draws a run's first, long moves one by one: cells then give each an unbroken line.
func firstMoves(r *scene.Result, c scene.Cursor, run int) (marks []figure.Mark) {
	const long = 6
	trail := pictures.Trail(r, c, run, place)
	for i := 1; i < min(trail.Len, long+1); i++ {
		marks = append(marks, figure.Line(trail.Ink, figure.Solid, trail.At(i-1), trail.At(i)))
	}
	return marks
}

// refused is a move of one variable that would leave the constraint.
func refused(from, to figure.Point, variable string) []figure.Mark {
	return []figure.Mark{
		figure.Line(theme.Bad, figure.Solid, from, to),
		figure.Dot{At: to, Shape: '×', Ink: theme.Bad, Label: variable + " alone: off the line"},
	}
}
