// Package figure describes pictures as plain data. Scenes build figures; the
// terminal and the exporter draw them.
package figure

import (
	"slices"

	"example.com/zigzag/theme"
)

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

// Visible are the rows to show in so many lines: the columns' titles if there is
// room for them, and then the rows up to the focus.
func (t *Table) Visible(lines int) []Row {
	var rows []Row
	if slices.ContainsFunc(t.Columns, func(c Column) bool { return c.Title != "" }) && (lines > 3 || lines > len(t.Rows)) {
		rows, lines = make([]Row, 1), lines-1
		for _, column := range t.Columns {
			rows[0].Cells = append(rows[0].Cells, Say(theme.Muted, column.Title))
		}
	}
	lines = min(max(lines, 0), len(t.Rows))
	first := max(0, min(t.Focus-lines+1, len(t.Rows)-lines))
	if t.Ranked && first > 0 && lines > 1 {
		rows, first, lines = append(rows, t.Rows[0]), first+1, lines-1
	}
	return append(rows, t.Rows[first:first+lines]...)
}

// SignTint is the background of a matrix's entry that is not 0.
func SignTint(v float64) theme.Role {
	if v < 0 {
		return theme.Tint(1)
	}
	return theme.Tint(0)
}
