package layout

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
)

// labels places the labels of one facet, each where it hides the least.
type labels struct {
	*Layout
	area    Rect
	waiting []waitingLabel
	// taken is the room of the markers, and of the labels placed so far.
	taken []Rect
	ink   inkMap
}

type waitingLabel struct {
	figure.Span
	anchor Point
	// beside says that a marker stands on the anchor.
	beside bool
}

// A side is the left or the right.
type side float64

const left, right side = -1, 1

func (l *labels) begin(area Rect) {
	l.area, l.waiting, l.taken = area, l.waiting[:0], l.taken[:0]
}

func (l *labels) avoid(r Rect) { l.taken = append(l.taken, r) }

func (l *labels) isFree(box Rect) bool {
	return !slices.ContainsFunc(l.taken, func(taken Rect) bool { return box.Overlap(taken) > tolerance })
}

func (l *labels) add(span figure.Span, anchor Point, beside bool) {
	l.waiting = append(l.waiting, waitingLabel{span, anchor, beside})
}

// corner puts a label in a top corner, whatever is there.
func (l *labels) corner(span figure.Span, s side) {
	if span.Text == "" {
		return
	}
	size := l.fit(&span)
	box := Rect{Max: size}.Shifted(l.area.Min.X+l.digit/2, l.area.Min.Y)
	if s == right {
		box = Rect{Max: size}.Shifted(l.area.Max.X-l.digit-size.X, l.area.Min.Y)
	}
	l.set(span, l.within(box))
}

// fit cuts a label to the facet's width, and returns its size.
func (l *labels) fit(span *figure.Span) Point {
	if l.Width(span.Text, Body) > l.area.Width() {
		span.Text = l.shortened(span.Text, Body, l.area.Width())
	}
	return Point{X: l.Width(span.Text, Body), Y: l.line}
}

// within slides a box into the facet, and on to whole cells.
func (l *labels) within(box Rect) Rect {
	size := box.Max.Minus(box.Min)
	corners := Rect{Min: l.area.Min, Max: l.area.Max.Minus(size)}
	corner := l.wholeCells(corners.Nearest(box.Min).Plus(Point{X: tolerance, Y: tolerance}))
	return Rect{Min: corner, Max: corner.Plus(size)}
}

func (l *labels) set(span figure.Span, box Rect) {
	l.Text(Label{Span: span, At: Point{X: box.Min.X, Y: box.Centre().Y}, Over: true})
	l.avoid(box.Inset(-l.digit/2, 0))
}

// The ways from an anchor that a label may lie, the best first. Across, 1 is just
// right of the anchor; down, it is a line.
var (
	waysBeside = []Point{
		{X: 1}, {X: -1}, {Y: -1}, {Y: 1}, {X: 1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: -1}, {X: -1, Y: 1}, {Y: -2}, {Y: 2},
	}
	waysOn = append([]Point{{}}, waysBeside...)
)

// What a label pays for its place, in units of one letter's room of line hidden.
const (
	// hidingCost is for a letter's room of marker or label.
	hidingCost = 20
	// laterWayCost keeps a label from hopping about to save a dot or two.
	laterWayCost = 0.25
)

func (l *labels) draw() {
	if len(l.waiting) == 0 {
		return
	}
	l.ink.trace(l.area, Point{X: l.digit, Y: l.line}, l.marks.points)
	for _, label := range l.waiting {
		size := l.fit(&label.Span)
		ways := waysOn
		if label.beside {
			ways = waysBeside
		}
		var best Rect
		least := math.Inf(1)
		for i, way := range ways {
			box := l.candidate(label.anchor, size, way)
			if cost := l.cost(box) + laterWayCost*float64(i); cost < least {
				best, least = box, cost
			}
		}
		l.set(label.Span, best)
	}
}

func (l *labels) candidate(anchor, size, way Point) Rect {
	clearance := l.markerBox(anchor).Width()/2 + l.digit
	if way.Y != 0 {
		clearance -= l.digit
	}
	centre := anchor.Plus(Point{X: way.X * (clearance + size.X/2), Y: way.Y * l.line})
	return l.within(Rect{Max: size}.Shifted(centre.X-size.X/2, centre.Y-size.Y/2))
}

func (l *labels) cost(box Rect) float64 {
	cost := float64(l.ink.under(box))
	for _, taken := range l.taken {
		cost += hidingCost * box.Overlap(taken) / (l.digit * l.line)
	}
	return cost
}

// An inkMap records which parts of an area lines pass through, a letter's room at a time.
type inkMap struct {
	origin, letter Point
	columns, rows  int
	inked          []bool
}

func (m *inkMap) trace(area Rect, letter Point, points []Point) {
	m.origin, m.letter = area.Min, letter
	m.columns, m.rows = int(area.Width()/letter.X)+1, int(area.Height()/letter.Y)+1
	m.inked = slices.Grow(m.inked[:0], m.columns*m.rows)[:m.columns*m.rows]
	clear(m.inked)
	for i := 1; i < len(points); i++ {
		from, to := points[i-1], points[i]
		if !from.Finite() || !to.Finite() {
			continue
		}
		steps := int(to.Minus(from).Length()/letter.X) + 1
		for step := range steps + 1 {
			column, row := m.square(from.Towards(to, float64(step)/float64(steps)))
			m.inked[row*m.columns+column] = true
		}
	}
}

func (m *inkMap) square(at Point) (column, row int) {
	column = int((at.X - m.origin.X) / m.letter.X)
	row = int((at.Y - m.origin.Y) / m.letter.Y)
	return min(max(column, 0), m.columns-1), min(max(row, 0), m.rows-1)
}

// under counts the inked squares under a box.
func (m *inkMap) under(box Rect) (count int) {
	box = box.Inset(m.letter.X/4, m.letter.Y/4)
	firstColumn, firstRow := m.square(box.Min)
	lastColumn, lastRow := m.square(box.Max)
	for row := firstRow; row <= lastRow; row++ {
		for column := firstColumn; column <= lastColumn; column++ {
			if m.inked[row*m.columns+column] {
				count++
			}
		}
	}
	return count
}
