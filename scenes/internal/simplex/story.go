package simplex

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A story draws the simplices that a run leaves behind on one map.
type story struct {
	picture
	pictures.Map
	// whole frames them all.
	whole figure.Rect
	// folds are the creases in that frame.
	folds func() [][]figure.Point
}

// drawnShapes is how many past simplices are drawn.
const drawnShapes = 120

func (p picture) storyOn(v pictures.Map) story {
	s := story{picture: p, Map: v}
	last := p.Len() - 1
	if p.Status == sim.Diverged {
		last = pictures.LastNearStart(p.Trace)
	}
	var bounds figure.Bounds
	for i := range figure.Sampled(last+1, drawnShapes) {
		bounds.Add(s.shape(i)...)
	}
	if p.Status == sim.Stalled { // room to say so
		end, room := v.Plane.Project(p.Last.X), figure.Point{X: 0.75 * bounds.Rect().Width()}
		bounds.Add(end.Minus(room), end.Plus(room))
	}
	whole := bounds.Square(0.07)
	s.whole = whole
	s.folds = sync.OnceValue(func() [][]figure.Point {
		if p.creases == nil {
			return nil
		}
		return p.creases(2 * max(whole.Width(), whole.Height()))
	})
	return s
}

func (s story) move(i int) pictures.SimplexMove {
	return pictures.SimplexMoveAt(s.Trace, i, s.Plane.Project)
}

// shape is the simplex after step i.
func (s story) shape(i int) []figure.Point { return s.move(i).After(0) }

// verb names a move, without telling the two contractions apart.
func verb(move sim.Move) string {
	name, _, _ := strings.Cut(string(move), "-")
	return name
}

// colourOf gives each verb a colour. A lone run has no need of one to itself.
func colourOf(move sim.Move) int {
	switch move {
	case sim.MoveExpand:
		return 2
	case sim.MoveReflect:
		return 6
	case sim.MoveStart:
		return pictures.Grey
	default:
		return 0
	}
}

// oneColour sets only the first simplex apart.
func oneColour(move sim.Move) int {
	if move == sim.MoveStart {
		return pictures.Grey
	}
	return 0
}

// panel is the map, with the simplices up to the playhead.
func (s story) panel() scene.Panel {
	return s.Panel(s.X(0), func(plot *figure.Plot, c scene.Cursor) {
		plot.Frame = s.whole
		s.drawMoves(plot, c.Step, s.Lag(0, c))
	})
}

// drawWhole pulls back to show every simplex.
func (s story) drawWhole(plot *figure.Plot) {
	plot.Frame = s.whole
	s.drawMoves(plot, s.Len()-1, 0)
}

// drawMoves tells the kinds of move apart, unless there are creases, which matter more.
func (s story) drawMoves(plot *figure.Plot, step int, lag float64) {
	if s.creases != nil {
		s.drawUpTo(plot, step, lag, oneColour)
		return
	}
	s.drawUpTo(plot, step, lag, colourOf)
	s.nameMoves(plot, step)
}

func (s story) drawUpTo(plot *figure.Plot, step int, lag float64, colours func(sim.Move) int) {
	s.drawShapes(plot, step, lag, colours)
	plot.Add(s.creaseLines(true)...)
	if first := s.shape(0); len(first) > 0 {
		plot.Add(figure.Dot{At: first[len(first)-1], Shape: ' ', Ink: theme.Text, Label: "start"})
	}
	head := pictures.Head(0, s.Plane.Project(s.X(step)))
	if s.Ended(0, step) {
		head.Label, head.Ink = s.outcome()
	}
	plot.Add(head)
}

func (s story) creaseLines(named bool) (lines []figure.Mark) {
	for _, crease := range s.folds() {
		line := figure.Line(theme.Text, figure.Dashed, crease...)
		if named && crease[1].Y > crease[0].Y { // each leaves the point in two directions, and needs one name
			line.Label = "crease"
		}
		lines = append(lines, line)
	}
	return lines
}

// drawShapes draws the simplex after each step up to one, in the colour of the move that made it.
func (s story) drawShapes(plot *figure.Plot, to int, lag float64, colours func(sim.Move) int) {
	for i := range figure.Sampled(to+1, drawnShapes) {
		shape := s.shape(i)
		if i == to {
			shape = s.move(i).After(lag)
		}
		if len(shape) > 0 {
			colour := colours(s.Move(i))
			outline := figure.Polygon(theme.Run(colour), figure.Solid, shape...)
			outline.Trail = true
			plot.Add(pictures.FillSimplex(shape, colour), outline)
		}
	}
}

// leastNamed is the least size of a simplex that is named, as a share of the frame's.
const leastNamed = 0.12

// nameMoves names the first move of each kind that is large enough to see, up to a step. If
// there was only one kind, it counts them.
func (s story) nameMoves(plot *figure.Plot, to int) {
	var named []string
	for i := 1; i <= min(to, drawnShapes); i++ {
		name, taken := verb(s.Move(i)), s.move(i).Taken
		isSmall := s.Gauge(i) < leastNamed*max(s.whole.Width(), s.whole.Height())
		if slices.Contains(named, name) || isSmall || len(taken) == 0 {
			continue
		}
		named = append(named, name)
		label := name + "s"
		if to > 1 && s.isAllOneVerb(to) {
			label += " ×" + strconv.Itoa(to)
		}
		plot.Add(figure.Dot{At: taken[0], Shape: '•', Ink: theme.Run(colourOf(s.Move(i))), Label: label})
	}
}

func (s story) isAllOneVerb(to int) bool {
	for i := 2; i <= to; i++ {
		if verb(s.Move(i)) != verb(s.Move(1)) {
			return false
		}
	}
	return true
}

// outcome says what the run's last point is.
func (p picture) outcome() (label string, ink theme.Role) {
	switch {
	case p.Status == sim.Converged && !p.Amiss && p.EndsAt != sim.Unknown:
		return string(p.EndsAt), theme.Good
	case p.Status == sim.Stalled && p.slope > 0 && !math.IsInf(p.slope, 0):
		return "stuck at slope " + words.Digits(p.slope, 2), theme.Bad
	}
	return "", theme.Run(0)
}

// bend is the step at which the best vertex is furthest off the straight way from the start to the end.
func (s story) bend() (step int) {
	start := s.Plane.Project(s.X(0))
	way := s.Plane.Project(s.Last.X).Minus(start)
	furthest := 0.0
	for i := range figure.Sampled(s.Len(), drawnShapes) {
		if off := math.Abs(cross(way, s.Plane.Project(s.X(i)).Minus(start))); off > furthest {
			step = i
			furthest = off
		}
	}
	return step
}

func cross(a, b figure.Point) float64 { return a.X*b.Y - a.Y*b.X }

// elongation is a triangle's longest side over its height from that side.
func elongation(t []figure.Point) float64 {
	longest := max(t[0].Minus(t[1]).Length(), t[1].Minus(t[2]).Length(), t[2].Minus(t[0]).Length())
	return longest * longest / math.Abs(cross(t[1].Minus(t[0]), t[2].Minus(t[0])))
}

// frameOf frames some points closely.
func frameOf(points []figure.Point, margin float64) figure.Rect {
	var bounds figure.Bounds
	bounds.Add(points...)
	return bounds.Square(margin)
}

// journey is the map with a box round the bend, to go beside its close-up.
func (s story) journey() scene.Panel {
	panel := s.Panel(s.X(0), func(plot *figure.Plot, c scene.Cursor) {
		plot.Frame = s.whole
		s.drawUpTo(plot, c.Step, s.Lag(0, c), oneColour)
		if s.Ended(0, c.Step) && s.Status != sim.Budget {
			box := frameOf(s.shape(s.bend()), 0.3)
			above := figure.Point{X: box.Max.X, Y: box.Max.Y + 0.1*s.whole.Height()}
			plot.Add(figure.Polygon(theme.Text, figure.Solid, figure.Block(box, theme.Text).Outline...))
			plot.Add(figure.Dot{At: above, Label: "close-up"})
		}
	})
	panel.Name = "journey"
	panel.Title = "all " + words.Plural(s.Iters, "move")
	panel.Costly = true
	return panel
}

// drawBend shows the simplex at the bend, and how thin it is there.
func (s story) drawBend(plot *figure.Plot) {
	step := s.bend()
	shape := s.shape(step)
	plot.Frame = frameOf(shape, 0.12)
	plot.Legend = figure.Say(theme.Text, "after move "+strconv.Itoa(step))
	plot.Add(pictures.FillSimplex(shape, 0))
	for k, vertex := range shape {
		plot.Add(figure.Line(theme.Run(0), figure.Solid, vertex, shape[(k+1)%len(shape)]))
		plot.Add(figure.Dot{At: vertex, Shape: '●', Ink: theme.Run(0)})
	}
	if len(shape) == 3 {
		top := figure.Point{X: plot.Frame.Centre().X, Y: plot.Frame.Max.Y}
		plot.Add(figure.Dot{At: top, Ink: theme.Run(0), Label: words.Digits(elongation(shape), 2) + "× as long as it is wide"})
	}
}
