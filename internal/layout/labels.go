package layout

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
)

// labels places the labels of one facet, each where it hides the least.
type labels struct {
	*Layout
	area    Rect
	waiting []waitingLabel
	anchors []Point
	// drawn and named are the inks of the plot's marks, and of its labels.
	drawn, named Inks
	// taken is the room of the markers, and of the labels placed so far.
	taken []Rect
	ink   inkMap
}

type waitingLabel struct {
	figure.Span
	// Its anchors are those from first to end, the best first.
	first, end int
	ways       []Point
	ofLine     bool
	// line is the one that it names, and shares are how far along that its anchors are.
	line   []Point
	shares []float64
}

// A side is the left or the right.
type side float64

const left, right side = -1, 1

func (l *labels) begin(area Rect) {
	l.area = area
	l.waiting, l.anchors, l.taken = l.waiting[:0], l.anchors[:0], l.taken[:0]
}

func (l *labels) avoid(r Rect) { l.taken = append(l.taken, r) }

func (l *labels) isFree(box Rect) bool {
	return !slices.ContainsFunc(l.taken, func(taken Rect) bool { return box.Overlap(taken) > tolerance })
}

// add labels a point: beside it if a marker stands there, and else on it.
func (l *labels) add(span figure.Span, anchor Point, beside bool) {
	label := waitingLabel{Span: span, first: len(l.anchors), end: len(l.anchors) + 1, ways: waysOn}
	if beside {
		label.ways = waysBeside
	}
	l.anchors, l.waiting = append(l.anchors, anchor), append(l.waiting, label)
}

// Where along a line its label may go, as shares of its length, the best first.
var (
	towardsEnd  = []float64{1, 0.88, 0.76, 0.64, 0.52, 0.4, 0.28, 0.16, 0.05}
	aboutMiddle = []float64{0.5, 1, 0.75, 0.25}
)

// leastLabelled is the least height, in lines, of a plot whose lines are named in place.
const leastLabelled = 4

// addToLine labels a line, at one of some shares of its length.
func (l *labels) addToLine(text string, ink theme.Role, line []Point, shares []float64) {
	if text == "" || len(line) == 0 || l.area.Height() < leastLabelled*l.line {
		return
	}
	label := waitingLabel{Span: figure.Span{Text: text, Ink: ink, Bold: true}, first: len(l.anchors), ways: waysAlong, ofLine: true}
	label.line, label.shares = line, shares
	_, length := along(line, math.Inf(1))
	for _, share := range shares {
		anchor, _ := along(line, share*length)
		l.anchors = append(l.anchors, l.seat(anchor))
	}
	label.end = len(l.anchors)
	l.waiting = append(l.waiting, label)
}

// along is the point so far along a line, or its end, and how far along that is.
func along(line []Point, distance float64) (at Point, travelled float64) {
	for i := 1; i < len(line); i++ {
		step := line[i].Minus(line[i-1]).Length()
		if step > 0 && travelled+step >= distance {
			return line[i-1].Towards(line[i], (distance-travelled)/step), distance
		}
		if step > 0 {
			travelled += step
		}
	}
	return line[len(line)-1], travelled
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
	l.named.add(span.Ink)
	l.avoid(box.Inset(-l.digit/2, 0))
}

// The ways from an anchor that a label may lie, the best first. Across, 1 is just
// right of the anchor; down, it is a line.
var (
	waysBeside = []Point{
		{X: 1}, {X: -1}, {Y: -1}, {Y: 1}, {X: 1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: -1}, {X: -1, Y: 1}, {Y: -2}, {Y: 2},
	}
	waysOn    = append([]Point{{}}, waysBeside...)
	waysAlong = waysBeside[:8]
)

// What a label pays for its place, in units of one letter's room of line hidden.
const (
	// hidingCost is for a letter's room of marker or label.
	hidingCost = 20
	// laterCost, for each place further down the list, keeps a label from hopping about to save a dot or two.
	laterCost = 0.25
	// strangerCost is for a letter's room of another line, so near that the label might be taken for its name.
	strangerCost = 0.3
	// floatingCost is for a level label, where one could run along the line.
	floatingCost = 3
	// hopeless is the cost from which a line is better left to the legend.
	hopeless = 2 * hidingCost
)

func (l *labels) draw() {
	if len(l.waiting) == 0 {
		return
	}
	square := Point{X: l.digit, Y: l.line}
	if l.cells == nil { // a line can pass between a label and its neighbours
		square.Y /= 2
	}
	l.ink.trace(l.area, square, l.marks.points, l.marks.lines)
	// A dot's label has the fewest places to choose from, so those go first.
	for _, ofLine := range []bool{false, true} {
		for _, label := range l.waiting {
			if label.ofLine == ofLine {
				l.place(label)
			}
		}
	}
}

func (l *labels) place(label waitingLabel) {
	size := l.fit(&label.Span)
	var best Rect
	least := math.Inf(1)
	for k, anchor := range l.anchors[label.first:label.end] {
		for i, way := range label.ways {
			cost := laterCost * float64(i+2*k)
			if cost >= least {
				break
			}
			box := l.candidate(anchor, size, way)
			cost += l.cost(box)
			if label.ofLine {
				cost += strangerCost * float64(l.ink.under(box.Inset(-2*l.digit, -l.line), 1<<label.Ink))
			}
			if cost < least {
				best, least = box, cost
			}
		}
	}
	if label.ofLine {
		if s, cost := l.bestSlant(label, size); cost < min(least+floatingCost, hopeless) {
			l.setSlant(label.Span, s)
			return
		}
	}
	if least < hopeless || !label.ofLine {
		l.set(label.Span, best)
	}
}

func (l *labels) candidate(anchor, size, way Point) Rect {
	clearance := l.markerBox(anchor).Width()/2 + l.digit
	if way.Y != 0 {
		clearance -= l.digit
	}
	if l.cells == nil {
		way.Y *= 0.85 // letters do not fill their line
	}
	centre := anchor.Plus(Point{X: way.X * (clearance + size.X/2), Y: way.Y * l.line})
	return l.within(Rect{Max: size}.Shifted(centre.X-size.X/2, centre.Y-size.Y/2))
}

func (l *labels) cost(box Rect) float64 { return float64(l.ink.under(box, 0)) + l.hiding(box) }

// hiding is the cost of the markers and labels under a box.
func (l *labels) hiding(box Rect) (cost float64) {
	for _, taken := range l.taken {
		cost += hidingCost * box.Overlap(taken) / (l.digit * l.line)
	}
	return cost
}
