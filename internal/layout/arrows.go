package layout

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
)

// Arrow draws a line with a head, if its end is in view.
func (m *marks) Arrow(arrow figure.Arrow) {
	from, to := m.v.placeOf(arrow.From), m.v.placeOf(arrow.To)
	first := m.beginLine()
	if from.Finite() && to.Finite() {
		m.segment(from, to)
	}
	line := m.endLine(first, penFor(arrow.Ink, arrow.Stroke))
	if n := len(line); n >= 2 && m.v.View.Contains(to) && line[n-2].Finite() {
		m.heads = append(m.heads, arrowhead{line[n-1], line[n-1].Minus(line[n-2]), arrow.Ink})
	}
	m.labels.addToLine(arrow.Label, arrow.Ink, line, aboutMiddle)
}

// An arrowhead has its tip at a point.
type arrowhead struct {
	tip, way Point
	ink      theme.Role
}

// In lines of text, a step must be so long to carry an arrowhead, and so far along from the last.
const arrowedStep, arrowSpacing = 2.2, 7

const mostArrowheads = 8

// direct puts arrowheads on a few long steps of a line.
func (m *marks) direct(line []Point, ink theme.Role) {
	sinceLast, count := math.Inf(1), 0
	for i := 1; i < len(line) && count < mostArrowheads; i++ {
		step := line[i].Minus(line[i-1])
		if !step.Finite() {
			continue
		}
		length := step.Length()
		sinceLast += length
		if length >= arrowedStep*m.line && sinceLast >= arrowSpacing*m.line {
			m.heads = append(m.heads, arrowhead{line[i-1].Towards(line[i], 0.55), step, ink})
			sinceLast = 0
			count++
		}
	}
}

// dart is an arrowhead that points up, with its tip near the origin.
var dart = shape{{Y: -0.3}, {X: 1.05, Y: 2.1}, {Y: 1.55}, {X: -1.05, Y: 2.1}}

// headGlyphs go clockwise from the right.
var headGlyphs = []rune("▸↘▾↙◂↖▴↗")

func (l *Layout) arrowhead(head arrowhead) {
	if head.way.Length() < l.metrics.Marker {
		return
	}
	degrees := math.Atan2(head.way.Y, head.way.X) * 180 / math.Pi
	if l.cells != nil {
		l.cells.Marker(head.tip, headGlyphs[int(math.Round(degrees/45)+8)%8], head.ink)
		return
	}
	l.fillShape(dart.turned(degrees+90), head.tip, l.metrics.Marker, head.ink)
}

// beadSpacing is the least distance between beads, in lines of text.
const beadSpacing = 0.9

// bead marks the points of a path that are far enough apart to count.
func (m *marks) bead(path figure.Path) {
	last := figure.Gap()
	for i := range figure.Sampled(path.Len, m.metrics.PathBudget) {
		value := path.At(i)
		if place := m.v.placeOf(value); m.v.View.Contains(place) {
			if at, _ := m.locate(place); !(at.Minus(last).Length() < beadSpacing*m.line) {
				m.dots = append(m.dots, figure.Dot{At: value, Shape: '•', Ink: path.Ink})
				last = at
			}
		}
	}
}
