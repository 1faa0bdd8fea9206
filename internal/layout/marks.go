package layout

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/relief"
	"example.com/zigzag/theme"
)

// marks turns the marks of one facet into lines, fills and markers.
type marks struct {
	*Layout
	v *Viewport
	// solid, if not nil, is the surface that the marks lie on.
	solid *relief.Solid
	// points are those of every line so far, with a gap between two lines.
	points []Point
	lines  []drawnLine
	// Arrowheads and dots wait until the lines are drawn, so that none is drawn over.
	heads []arrowhead
	dots  []figure.Dot
}

func (m *marks) draw(v *Viewport, solid *relief.Solid, plot *figure.Plot, facet figure.Facet) {
	m.v, m.solid = v, solid
	m.points, m.lines = m.points[:0], m.lines[:0]
	m.heads, m.dots = m.heads[:0], m.dots[:0]
	m.visit(plot.Marks)
	m.visit(facet.Marks)
	if plot.Live != nil {
		m.visit(plot.Live())
	}
	for _, head := range m.heads {
		m.arrowhead(head)
	}
	for _, dot := range m.dots {
		m.placeDot(dot)
	}
}

func (m *marks) visit(list []figure.Mark) {
	for _, mark := range list {
		mark.Accept(m)
	}
}

func penFor(ink theme.Role, stroke figure.Stroke) Pen {
	pen := Pen{Ink: ink, Weight: Fine, Dashed: stroke == figure.Dashed}
	switch {
	case stroke == figure.Heavy:
		pen.Weight = Heavy
	case stroke == figure.Solid && ink >= theme.Run(0):
		pen.Weight = Firm
	}
	return pen
}

// Path draws what is in view of a path.
func (m *marks) Path(path figure.Path) {
	if path.Stroke == figure.Scatter {
		m.scatter(path)
		return
	}
	first, last := m.beginLine(), figure.Gap()
	for i := range figure.Sampled(path.Len, m.metrics.PathBudget) {
		next := m.v.placeOf(path.At(i))
		if last.Finite() && next.Finite() {
			m.segment(last, next)
		}
		last = next
	}
	line := m.endLine(first, penFor(path.Ink, path.Stroke))
	if path.Directed {
		m.direct(line, path.Ink)
	}
	if path.Beaded {
		m.bead(path)
	}
	m.labels.addToLine(path.Label, path.Ink, line, towardsEnd)
}

// beginLine returns where the next line's points will begin.
func (m *marks) beginLine() int {
	m.points = append(m.points, figure.Gap())
	return len(m.points)
}

// locate is the point of the device at a place in view, and whether it can be seen.
func (m *marks) locate(place figure.Point) (at Point, seen bool) {
	if m.solid == nil {
		return m.v.At(place), true
	}
	return m.solid.Locate(m.v.share(place))
}

// segment adds what is in view between two places to the line in hand.
func (m *marks) segment(a, b figure.Point) {
	a, b, visible := m.v.View.Clip(a, b)
	switch {
	case !visible:
	case m.solid != nil:
		m.drape(m.v.share(a), m.v.share(b))
	default:
		m.join(m.v.At(a), m.v.At(b))
	}
}

// join adds to the line in hand. It leaves out a point that would not show apart from the last.
func (m *marks) join(from, to Point) {
	if last := m.points[len(m.points)-1]; !last.Finite() {
		m.points = append(m.points, from, to)
	} else if m.apart(last, from) {
		m.points = append(m.points, figure.Gap(), from, to)
	} else if m.apart(last, to) {
		m.points = append(m.points, to)
	}
}

func (m *marks) apart(a, b Point) bool {
	return math.Abs(a.X-b.X)+math.Abs(a.Y-b.Y) > m.metrics.Grain
}

// endLine draws the line in hand, and returns its points.
func (m *marks) endLine(first int, pen Pen) []Point {
	line := m.points[first:]
	if len(line) > 0 {
		m.Line(line, pen)
		m.noteLine(first, pen.Ink)
	}
	return line
}

func (m *marks) noteLine(first int, ink theme.Role) {
	m.lines = append(m.lines, drawnLine{first, len(m.points), ink})
	m.labels.drawn.add(ink)
}

// scatterRadius is the radius of a scattered point, as a share of a marker's.
const scatterRadius = 0.38

// scatter draws a path's points without joining them. In cells, a few are drawn heavy.
func (m *marks) scatter(path figure.Path) {
	first := m.beginLine()
	for i := range figure.Sampled(path.Len, m.metrics.PathBudget) {
		place := m.v.placeOf(path.At(i))
		if !m.v.View.Contains(place) {
			continue
		}
		if at, seen := m.locate(place); seen {
			m.points = append(m.points, at, at, figure.Gap())
		}
	}
	if end := len(m.points) - 1; end > first {
		m.labels.addToLine(path.Label, path.Ink, m.points[end-2:end], towardsEnd[:1])
	}
	if m.cells != nil {
		pen := Pen{Ink: path.Ink, Weight: Fine}
		if path.Len < m.metrics.PathBudget/2 {
			pen.Weight = Heavy
		}
		m.endLine(first, pen)
		return
	}
	m.noteLine(first, path.Ink)
	for i := first; i < len(m.points); i += 3 {
		m.fillShape(disc, m.points[i], scatterRadius*m.metrics.Marker, path.Ink)
	}
}

// mostCurveSamples bounds the cost of a graph on a fine device.
const mostCurveSamples = 400

// Curve draws the graph of a function.
func (m *marks) Curve(curve figure.Curve) {
	samples := min(int(m.v.Area.Width()), mostCurveSamples)
	points := trace(curve.F, m.v.X, m.v.View, samples)
	if curve.Shaded && m.solid == nil {
		m.shade(points)
	}
	m.Path(figure.Line(curve.Ink, curve.Stroke, points...).Named(curve.Label))
}

// shade fills between each unbroken stretch of a graph and 0.
func (m *marks) shade(graph []figure.Point) {
	inView := func(value figure.Point) Point { return m.v.At(m.v.View.Nearest(m.v.placeOf(value))) }
	zero := inView(figure.Point{X: 1}).Y
	stretch := m.outline[:0]
	for _, value := range append(graph, figure.Gap()) {
		if value.Finite() {
			stretch = append(stretch, inView(value))
		} else if n := len(stretch); n > 0 {
			stretch = append(stretch, Point{X: stretch[n-1].X, Y: zero}, Point{X: stretch[0].X, Y: zero})
			m.Fill(stretch, theme.Shade)
			stretch = stretch[:0]
		}
	}
	m.outline = stretch
}

// Rule draws the part of an endless line that crosses the view.
func (m *marks) Rule(rule figure.Rule) {
	first := m.beginLine()
	if from, to := crossing(m.v.placeOf(rule.Through), rule.Along, m.v.View); from.Finite() && to.Finite() {
		m.segment(from, to)
	}
	m.labels.addToLine(rule.Label, rule.Ink, m.endLine(first, penFor(rule.Ink, rule.Stroke)), towardsEnd)
}

// Dot keeps a dot until the lines are drawn.
func (m *marks) Dot(dot figure.Dot) { m.dots = append(m.dots, dot) }

// placeDot draws a dot's marker, and hands its label on. A pinned dot that is out
// of view goes to the edge, with an arrow for its shape, and one behind a ridge is grey.
func (m *marks) placeDot(dot figure.Dot) {
	view, place := m.v.View, m.v.placeOf(dot.At)
	if !view.Contains(place) {
		if !dot.Pinned || !place.Finite() {
			return
		}
		if dot.Shape != 0 && m.solid == nil {
			dot.Shape = pointer(view, place)
		}
		if _, edge, crosses := view.Clip(view.Centre(), place); crosses {
			place = edge
		}
		place = view.Nearest(place)
	}
	at, seen := m.locate(place)
	if !seen && !dot.Pinned || !at.Finite() {
		return
	}
	if !seen {
		dot.Ink = theme.Ghost
	}
	at = m.seat(at)
	if isArrow(dot.Shape) && m.cells == nil {
		at = m.v.Area.Inset(m.metrics.Marker, m.metrics.Marker).Nearest(at)
	}
	if dot.Shape != 0 {
		m.marker(at, dot.Shape, dot.Ink)
		m.labels.drawn.add(dot.Ink)
		m.labels.avoid(m.markerBox(at))
	}
	if dot.Label != "" {
		m.labels.add(figure.Span{Text: dot.Label, Ink: dot.Ink, Bold: true}, at, dot.Shape != 0)
	}
}

// pointer is the arrow that shows which way a place lies out of view.
func pointer(view figure.Rect, place figure.Point) rune {
	x := (place.X - view.Centre().X) / view.Width()
	y := (place.Y - view.Centre().Y) / view.Height()
	switch {
	case x >= math.Abs(y):
		return '→'
	case -x >= math.Abs(y):
		return '←'
	case y > 0:
		return '↑'
	}
	return '↓'
}

func isArrow(shape rune) bool { return shape >= '←' && shape <= '↓' }
