package figure

import (
	"math"

	"example.com/zigzag/theme"
)

// A Mark is something drawn on a plot.
type Mark interface{ Accept(MarkVisitor) }

// A MarkVisitor has a method for each kind of mark, so a new kind does not
// compile until the layout knows it.
type MarkVisitor interface {
	Path(Path)
	Curve(Curve)
	Rule(Rule)
	Dot(Dot)
}

// Accept calls the visitor's Path.
func (p Path) Accept(v MarkVisitor) { v.Path(p) }

// Accept calls the visitor's Curve.
func (c Curve) Accept(v MarkVisitor) { v.Curve(c) }

// Accept calls the visitor's Rule.
func (r Rule) Accept(v MarkVisitor) { v.Rule(r) }

// Accept calls the visitor's Dot.
func (d Dot) Accept(v MarkVisitor) { v.Dot(d) }

// A Stroke is a way to draw a line.
type Stroke uint8

// The strokes.
const (
	Solid Stroke = iota
	Dashed
	Heavy
	// Scatter draws a path's points without joining them.
	Scatter
)

// A Path joins points in order. One that is not finite breaks it.
type Path struct {
	Len    int
	At     func(i int) Point
	Ink    theme.Role
	Stroke Stroke
	// Trail marks the path of a run, which may be kept as a ghost.
	Trail bool
	// Stride, if set, is a typical step. Where that is long enough to stay
	// distinct, a solid path is drawn heavy.
	Stride Point
}

// A Curve is the graph of a function, broken at its poles and jumps.
type Curve struct {
	F      func(x float64) float64
	Ink    theme.Role
	Stroke Stroke
	// Shaded tints what lies between the curve and 0, so that the curve still
	// shows where other lines run along it.
	Shaded bool
}

// A Rule is an endless straight line.
type Rule struct {
	Through, Along Point
	Ink            theme.Role
	Stroke         Stroke
}

// A Dot is a marker, a label, or both.
type Dot struct {
	At    Point
	Shape rune
	Ink   theme.Role
	Label string
	// Pinned keeps it in sight when it is out of view, as an arrow on the edge.
	Pinned bool
}

// Line is the path through some points.
func Line(ink theme.Role, stroke Stroke, points ...Point) Path {
	return Path{Len: len(points), At: func(i int) Point { return points[i] }, Ink: ink, Stroke: stroke}
}

// Polygon is the closed path through some points.
func Polygon(ink theme.Role, stroke Stroke, points ...Point) Path {
	return Path{Len: len(points) + 1, At: func(i int) Point { return points[i%len(points)] }, Ink: ink, Stroke: stroke}
}

// Ellipse is the path centre + a cos t + b sin t.
func Ellipse(ink theme.Role, stroke Stroke, centre, a, b Point) Path {
	const sides = 64
	return Path{Len: sides + 1, Ink: ink, Stroke: stroke, At: func(i int) Point {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / sides)
		return Point{centre.X + a.X*cos + b.X*sin, centre.Y + a.Y*cos + b.Y*sin}
	}}
}

// Level is the horizontal rule at y. It suits log axes too.
func Level(y float64, ink theme.Role, stroke Stroke) Rule {
	return Rule{Point{1, y}, Point{1, 0}, ink, stroke}
}

// Upright is the vertical rule at x. It suits log axes too.
func Upright(x float64, ink theme.Role, stroke Stroke) Rule {
	return Rule{Point{x, 1}, Point{0, 1}, ink, stroke}
}
