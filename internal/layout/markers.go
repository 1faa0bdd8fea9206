package layout

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
)

// A shape is a marker's outline, about the origin and of radius about 1.
type shape []Point

// regular is a polygon with a corner at the top. With two radii, its corners alternate.
func regular(corners int, radii ...float64) shape {
	s := make(shape, corners)
	for i := range s {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(corners))
		s[i] = Point{X: sin, Y: -cos}.Times(radii[i%len(radii)])
	}
	return s
}

// turned is the shape turned clockwise.
func (s shape) turned(degrees float64) shape {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	s = slices.Clone(s)
	for i, p := range s {
		s[i] = Point{X: p.X*cos - p.Y*sin, Y: p.X*sin + p.Y*cos}
	}
	return s
}

// with is both shapes as one.
func (s shape) with(other shape) shape { return slices.Concat(s, shape{figure.Gap()}, other) }

// without is the shape with a hole.
func (s shape) without(hole shape) shape {
	hole = slices.Clone(hole)
	slices.Reverse(hole)
	return s.with(hole)
}

// cross has four arms, each of half a thickness.
func cross(half float64) (s shape) {
	const reach = 1.15
	arm := shape{{X: -half, Y: -reach}, {X: half, Y: -reach}, {X: half, Y: -half}}
	for quarter := range 4 {
		s = append(s, arm.turned(90*float64(quarter))...)
	}
	return s
}

func circle(radius float64) shape { return regular(20, radius) }

var (
	disc     = circle(1)
	triangle = regular(3, 1.3)
	arrow    = shape{{Y: -1.2}, {X: 1.1, Y: 0.9}, {Y: 0.3}, {X: -1.1, Y: 0.9}}

	// shapes are the outlines of the characters that serve as markers.
	shapes = map[rune]shape{
		'●': disc,
		'•': circle(0.6),
		'○': circle(1.1).without(circle(0.72)),
		'◉': circle(1.3).without(circle(0.98)).with(circle(0.62)),
		'◆': regular(4, 1.3),
		'◇': regular(4, 1.35).without(regular(4, 0.85)),
		'■': regular(4, 1.25).turned(45),
		'▲': triangle,
		'▶': triangle.turned(90),
		'▼': triangle.turned(180),
		'◀': triangle.turned(270),
		'★': regular(10, 1.6, 0.68),
		'+': cross(0.16),
		'✚': cross(0.36),
		'✗': cross(0.22).turned(45),
		'✖': cross(0.36).turned(45),
		'↑': arrow,
		'→': arrow.turned(90),
		'↓': arrow.turned(180),
		'←': arrow.turned(270),
	}
)

// marker draws a shape about a point. One that has no outline is set as a letter.
func (l *Layout) marker(at Point, glyph rune, ink theme.Role) {
	switch outline, known := shapes[glyph]; {
	case glyph == ' ':
	case l.cells != nil:
		l.cells.Marker(at, glyph, ink)
	case known:
		l.fillShape(outline, at, l.metrics.Marker, ink)
	default:
		at.X -= l.Width(string(glyph), Body) / 2
		l.Text(Label{Span: figure.Span{Text: string(glyph), Ink: ink}, At: at, Over: true})
	}
}

// markerBox is the room that a marker takes.
func (l *Layout) markerBox(at Point) Rect {
	half := Point{X: l.metrics.Marker, Y: l.metrics.Marker}
	if l.cells != nil {
		half = l.cells.Cell().Times(0.5)
	}
	return Rect{Min: at.Minus(half), Max: at.Plus(half)}
}

func (l *Layout) fillShape(s shape, at Point, radius float64, ink theme.Role) {
	l.outline = l.outline[:0]
	for _, p := range s {
		l.outline = append(l.outline, at.Plus(p.Times(radius)))
	}
	l.Fill(l.outline, ink)
}

// Box fills a rectangle.
func (l *Layout) Box(r Rect, ink theme.Role) {
	l.outline = append(l.outline[:0], r.Min, Point{X: r.Max.X, Y: r.Min.Y}, r.Max, Point{X: r.Min.X, Y: r.Max.Y})
	l.Fill(l.outline, ink)
}
