package figure

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/theme"
)

// A Plot is marks on a pair of axes, over an optional field.
type Plot struct {
	X, Y Axis
	// Frame is the region to show. On a log axis it is in powers of ten.
	Frame Rect
	// Shot numbers the frames of a plot that follows the playhead. The app
	// moves its view when the shot changes, and not when a parameter does.
	Shot int
	// Whole, if not empty, is the region that holds the whole run.
	Whole Rect
	// Chart says that the frame should follow the data when a parameter changes.
	Chart bool
	// Equal makes a unit as long on one axis as on the other.
	Equal bool
	// Turnable says that the plot follows the cursor's Turn.
	Turnable bool
	Field    *Field
	// Marks are drawn in order, so the last is in front.
	Marks []Mark
	// Live, if set, gives marks that the sampling of the field discovers.
	Live func() []Mark
	// Facets, if any, repeat the plot side by side, each with more marks of its own.
	Facets []Facet
	// Stacked keeps the facets one above another, to be compared along x.
	Stacked bool
	// Legend names marks other than the runs.
	Legend Text
}

// A Facet is one of several copies of a plot.
type Facet struct {
	Title Span
	Marks []Mark
}

// Copies are the facets to draw. A plot with none is drawn once.
func (p *Plot) Copies() []Facet {
	if len(p.Facets) == 0 {
		return make([]Facet, 1)
	}
	return p.Facets
}

// Grid is the columns and rows in which the facets come out nearest to half
// again as wide as tall, in room of the given ratio of width to height.
func (p *Plot) Grid(ratio float64) (columns, rows int) {
	facets, best := len(p.Copies()), math.Inf(1)
	if p.Stacked {
		return 1, facets
	}
	for c := 1; c <= facets; c++ {
		r := (facets + c - 1) / c
		if miss := math.Abs(math.Log(ratio*float64(r)/float64(c)/1.5)) + 0.4*float64(c*r-facets); miss < best {
			best, columns, rows = miss, c, r
		}
	}
	return columns, rows
}

// An Axis is one direction of a plot.
type Axis struct {
	Label string
	Log   bool
	// Whole keeps ticks on whole numbers.
	Whole bool
	// Bare leaves the ticks out.
	Bare bool
}

// Place is where a value lies along the axis. On a log axis 0 lies below
// everything, and a negative value nowhere.
func (a Axis) Place(v float64) float64 {
	if a.Log {
		return math.Max(math.Log10(v), -400)
	}
	return v
}

// Value undoes Place.
func (a Axis) Value(place float64) float64 {
	if a.Log {
		return math.Pow(10, place)
	}
	return place
}

// A Field is a function shown as bands of colour. It is sampled again only
// when the view or the pointer changes, so a scene makes each field once.
type Field struct {
	Label string
	// Sampler returns the function, for use on one goroutine. It is NaN where
	// undefined. A slow one should give up when ctx ends.
	Sampler func(ctx context.Context) func(x, y float64) float64
	// Classes, if not 0, says that values are the indices of so many tints.
	Classes int
	// Slow says that a value is too costly for a fine grid.
	Slow bool
	// Unhatched leaves blank what is undefined.
	Unhatched bool
	// Peaks puts the fine bands at the high values, for a function to maximize.
	Peaks bool
}

// A Mark is a Path, a Series, a Curve, a Rule or a Dot.
type Mark interface{ mark() }

func (Path) mark()   {}
func (Series) mark() {}
func (Curve) mark()  {}
func (Rule) mark()   {}
func (Dot) mark()    {}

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

// A Series is a path in a line chart.
type Series Path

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

// Add puts marks in front of those already there.
func (p *Plot) Add(marks ...Mark) { p.Marks = append(p.Marks, marks...) }

// All is the marks of one facet: the plot's, the facet's own, and the live ones.
func (p *Plot) All(facet Facet) []Mark {
	marks := slices.Concat(p.Marks, facet.Marks)
	if p.Live != nil {
		marks = append(marks, p.Live()...)
	}
	return marks
}

// Behind puts marks just behind the plot's first trail.
func (p *Plot) Behind(marks []Mark) {
	first := slices.IndexFunc(p.Marks, func(mark Mark) bool { return ghostOf(mark) != nil })
	if first < 0 {
		first = len(p.Marks)
	}
	p.Marks = slices.Insert(p.Marks, first, marks...)
}

// ghostOf is a trail in the ghost's colour, and nil for any other mark.
func ghostOf(mark Mark) Mark {
	if path, ok := mark.(Path); ok && path.Trail {
		path.Ink, path.Stroke, path.Stride = theme.Ghost, Solid, Point{}
		return path
	}
	if series, ok := mark.(Series); ok && series.Trail {
		series.Ink = theme.Ghost
		return series
	}
	return nil
}

// Ghosts are the plot's trails in the ghost's colour.
func (p *Plot) Ghosts() []Mark {
	var ghosts []Mark
	for _, facet := range append([]Facet{{Marks: p.Marks}}, p.Facets...) {
		for _, mark := range facet.Marks {
			if ghost := ghostOf(mark); ghost != nil {
				ghosts = append(ghosts, ghost)
			}
		}
	}
	return ghosts
}
