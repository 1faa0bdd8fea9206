package layout

import (
	"math"

	"example.com/zigzag/internal/figure"
)

// A level label touches a sloping line with one corner only, and seems to float.
// Where text can be turned, it runs along the line.

// The slopes, in radians, between which a label is turned. A gentler one hardly
// needs it, and a steeper one would be hard to read.
const gentlestSlant, steepestSlant = 0.06, 0.85

// A slant is a place for a label along a line.
type slant struct {
	centre Point
	// way is the direction of reading, of length 1.
	way  Point
	size Point
}

// pieces are upright boxes that together stand for the turned label.
func (s slant) pieces() []Rect {
	count := int(s.size.X/s.size.Y) + 1
	step := s.size.X / float64(count)
	half := Point{X: step / 2, Y: s.size.Y / 3}
	boxes := make([]Rect, count)
	for i := range boxes {
		at := s.centre.Plus(s.way.Times(step*(float64(i)+0.5) - s.size.X/2))
		boxes[i] = Rect{Min: at.Minus(half), Max: at.Plus(half)}
	}
	return boxes
}

// bestSlant is the cheapest place for a label on either side of a straight stretch of its line.
func (l *labels) bestSlant(label waitingLabel, size Point) (best slant, least float64) {
	least = math.Inf(1)
	_, length := along(label.line, math.Inf(1))
	if l.cells != nil || length < 1.2*size.X {
		return best, least
	}
	for k, share := range label.shares {
		middle := min(max(share*length, size.X/2), length-size.X/2-l.line)
		from, _ := along(label.line, middle-size.X/2)
		centre, _ := along(label.line, middle)
		to, _ := along(label.line, middle+size.X/2)
		way, straight := readingWay(from, centre, to, size)
		if !straight {
			continue
		}
		for _, side := range []float64{-1, 1} {
			offset := Point{X: -way.Y, Y: way.X}.Times(side * 0.62 * size.Y)
			s := slant{centre.Towards(from.Towards(to, 0.5), 0.5).Plus(offset), way, size}
			if cost := laterCost*(2*float64(k)+(side+1)/2) + l.slantCost(s, label); cost < least {
				best, least = s, cost
			}
		}
	}
	return best, least
}

// readingWay is the direction of a stretch from left to right, and whether it suits a label.
func readingWay(from, centre, to, size Point) (way Point, suits bool) {
	chord := to.Minus(from)
	way = chord.Times(math.Copysign(1/chord.Length(), chord.X))
	slope := math.Abs(math.Asin(way.Y))
	straight := chord.Length() > 0.93*size.X && centre.Minus(from.Towards(to, 0.5)).Length() < size.Y/5
	return way, straight && slope > gentlestSlant && slope < steepestSlant
}

func (l *labels) slantCost(s slant, label waitingLabel) (cost float64) {
	for _, box := range s.pieces() {
		if !l.area.Contains(box.Min) || !l.area.Contains(box.Max) {
			return math.Inf(1)
		}
		cost += float64(l.ink.under(box, 1<<label.Ink)) + l.hiding(box)
	}
	return cost
}

func (l *labels) setSlant(span figure.Span, s slant) {
	start := s.centre.Minus(s.way.Times(s.size.X / 2))
	l.Text(Label{Span: span, At: start, Angle: -math.Asin(s.way.Y), Over: true})
	l.named.add(span.Ink)
	l.taken = append(l.taken, s.pieces()...)
}
