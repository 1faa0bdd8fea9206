package layout

import (
	"slices"

	"example.com/zigzag/theme"
)

// Inks is a set of the colours that runs have.
type Inks uint64

// Has reports whether an ink is in the set.
func (s Inks) Has(ink theme.Role) bool { return s&(1<<ink) != 0 }

func (s *Inks) add(ink theme.Role) { *s |= 1 << ink }

// An inkMap records which inks pass through each part of an area, a letter's room at a time.
type inkMap struct {
	origin, letter Point
	columns, rows  int
	squares        []Inks
}

// A drawnLine is a stretch of the points that have been drawn.
type drawnLine struct {
	first, end int
	ink        theme.Role
}

func (m *inkMap) trace(area Rect, letter Point, points []Point, lines []drawnLine) {
	m.origin, m.letter = area.Min, letter
	m.columns, m.rows = int(area.Width()/letter.X)+1, int(area.Height()/letter.Y)+1
	m.squares = slices.Grow(m.squares[:0], m.columns*m.rows)[:m.columns*m.rows]
	clear(m.squares)
	for _, line := range lines {
		for i := line.first + 1; i < line.end; i++ {
			if points[i-1].Finite() && points[i].Finite() {
				m.traceSegment(points[i-1], points[i], line.ink)
			}
		}
	}
}

func (m *inkMap) traceSegment(from, to Point, ink theme.Role) {
	steps := int(to.Minus(from).Length()/m.letter.X) + 1
	for step := range steps + 1 {
		column, row := m.square(from.Towards(to, float64(step)/float64(steps)))
		m.squares[row*m.columns+column].add(ink)
	}
}

func (m *inkMap) square(at Point) (column, row int) {
	column = int((at.X - m.origin.X) / m.letter.X)
	row = int((at.Y - m.origin.Y) / m.letter.Y)
	return min(max(column, 0), m.columns-1), min(max(row, 0), m.rows-1)
}

// under counts the squares under a box that have any ink but some.
func (m *inkMap) under(box Rect, but Inks) (count int) {
	box = box.Inset(m.letter.X/4, m.letter.Y/4)
	firstColumn, firstRow := m.square(box.Min)
	lastColumn, lastRow := m.square(box.Max)
	for row := firstRow; row <= lastRow; row++ {
		for _, inks := range m.squares[row*m.columns:][firstColumn : max(lastColumn, firstColumn)+1] {
			if inks&^but != 0 {
				count++
			}
		}
	}
	return count
}

// IsFullInk reports whether a background is as strong as text, so that only the paper's colour shows on it.
func IsFullInk(role theme.Role) bool {
	return role == theme.Good || role == theme.Bad || role == theme.Ghost || role >= theme.Run(0) && role < theme.Tint(0)
}
