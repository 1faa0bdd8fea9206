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
	Arrow(Arrow)
	Area(Area)
}

// Accept calls the visitor's Path.
func (p Path) Accept(v MarkVisitor) { v.Path(p) }

// Accept calls the visitor's Curve.
func (c Curve) Accept(v MarkVisitor) { v.Curve(c) }

// Accept calls the visitor's Rule.
func (r Rule) Accept(v MarkVisitor) { v.Rule(r) }

// Accept calls the visitor's Dot.
func (d Dot) Accept(v MarkVisitor) { v.Dot(d) }

// Accept calls the visitor's Arrow.
func (a Arrow) Accept(v MarkVisitor) { v.Arrow(a) }

// Accept calls the visitor's Area.
func (a Area) Accept(v MarkVisitor) { v.Area(a) }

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
	// Label names it where it stands: beside it, and towards its end.
	Label string
	// Directed puts arrowheads on a few of its steps, where they are long enough.
	Directed bool
	// Beaded marks each of its points that is far enough from the last.
	Beaded bool
}

// A Curve is the graph of a function, broken at its poles and jumps.
type Curve struct {
	F      func(x float64) float64
	Ink    theme.Role
	Stroke Stroke
	// Shaded tints what lies between the curve and 0, so that the curve still
	// shows where other lines run along it.
	Shaded bool
	// Label names it where it stands.
	Label string
}

// A Rule is an endless straight line.
type Rule struct {
	Through, Along Point
	Ink            theme.Role
	Stroke         Stroke
	// Label names it where it stands.
	Label string
}

// An Arrow points from one place to another.
type Arrow struct {
	From, To Point
	Ink      theme.Role
	Stroke   Stroke
	// Label names it, beside its middle.
	Label string
}

// An Area is a filled polygon: a region, a band or a bar.
type Area struct {
	Outline []Point
	// Ink is best a theme.Tint or theme.Shade where lines will cross it.
	Ink theme.Role
	// Label is written at its centre.
	Label string
}

// Block is the area of a box, whose sides may be infinite.
func Block(box Rect, ink theme.Role) Area {
	return Area{Outline: []Point{box.Min, {box.Max.X, box.Min.Y}, box.Max, {box.Min.X, box.Max.Y}}, Ink: ink}
}

// Named is the path with a label.
func (p Path) Named(label string) Path {
	p.Label = label
	return p
}

// Named is the rule with a label.
func (r Rule) Named(label string) Rule {
	r.Label = label
	return r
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
	return Rule{Through: Point{1, y}, Along: Point{1, 0}, Ink: ink, Stroke: stroke}
}

// Upright is the vertical rule at x. It suits log axes too.
func Upright(x float64, ink theme.Role, stroke Stroke) Rule {
	return Rule{Through: Point{x, 1}, Along: Point{0, 1}, Ink: ink, Stroke: stroke}
}
