// Package figure describes pictures as plain data. Scenes build figures, and
// package layout places them.
package figure

import "example.com/zigzag/theme"

// A Figure is what a panel shows.
type Figure interface{ Accept(Visitor) }

// A Visitor has a method for each kind of figure, so a new kind does not compile
// until the layout knows it.
type Visitor interface {
	Plot(*Plot)
	Table(*Table)
	Matrix(*Matrix)
}

// Accept calls the visitor's Plot.
func (p *Plot) Accept(v Visitor) { v.Plot(p) }

// Accept calls the visitor's Table.
func (t *Table) Accept(v Visitor) { v.Table(t) }

// Accept calls the visitor's Matrix.
func (m *Matrix) Accept(v Visitor) { v.Matrix(m) }

// A Span is text in one colour.
type Span struct {
	Text string
	Ink  theme.Role
	Bold bool
}

// Text is a line of spans.
type Text []Span

// Say is a line in one colour.
func Say(ink theme.Role, text string) Text { return Text{{Text: text, Ink: ink}} }

func (t Text) String() string {
	s := ""
	for _, span := range t {
		s += span.Text
	}
	return s
}

// A Table is rows of text. Where room is short, columns give way from the
// right, and the rows around Focus are kept.
type Table struct {
	// Headline, if any, stands above the table and says what it shows.
	Headline Text
	Columns  []Column
	Rows     []Row
	Focus    int
	// Ranked keeps the first row in sight too.
	Ranked bool
}

// A Column is a heading and an alignment.
type Column struct {
	Title string
	Right bool
	// Elastic lets the column be cut short before others are dropped.
	Elastic bool
}

// A Row has a cell for each column. What room is left may hold a bar, a
// sparkline or a strip.
type Row struct {
	Cells []Text
	// Bar is a share of the room, from 0 to 1, drawn in Ink.
	Bar float64
	Ink theme.Role
	// Spark, if set, is a history drawn in Ink: its height from 0 to 1, at each
	// share of the way along. It is NaN where the history has not got to.
	Spark func(share float64) float64
	// Strip is a sequence of which the end is shown.
	Strip Text
}

// A Matrix is a grid of numbers, coloured by sign and size.
type Matrix struct {
	Labels []string
	At     func(row, column int) float64
	// Lit is the row and column being worked on, or -1.
	Lit int
}
