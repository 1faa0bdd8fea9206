// Package figure describes pictures as plain data. Scenes build figures; the
// terminal and the exporter draw them.
package figure

import "example.com/zigzag/theme"

// A Figure is a *Plot, a *Table or a *Matrix.
type Figure interface{ figure() }

func (*Plot) figure()   {}
func (*Table) figure()  {}
func (*Matrix) figure() {}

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
}

// A Column is a heading and an alignment.
type Column struct {
	Title string
	Right bool
	// Elastic lets the column be cut short before others are dropped.
	Elastic bool
}

// A Row has a cell for each column. What room is left may hold a bar or a strip.
type Row struct {
	Cells []Text
	// Bar is a share of the room, from 0 to 1, drawn in Ink.
	Bar float64
	Ink theme.Role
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
