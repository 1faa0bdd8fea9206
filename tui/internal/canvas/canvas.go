// Package canvas is a grid of cells, and its encoding for a terminal.
package canvas

import "example.com/zigzag/theme"

// A Cell is one character with its colours.
type Cell struct {
	// Rune is 0 in the second half of a wide character, and negative for one of the canvas's clusters.
	Rune       rune
	Ink, Paper theme.Role
	Bold       bool
}

// Blank is an empty cell.
var Blank = Cell{Rune: ' ', Paper: theme.Paper}

// An Area is a rectangle of cells.
type Area struct{ X, Y, W, H int }

// Right is the column after the last.
func (a Area) Right() int { return a.X + a.W }

// Bottom is the row after the last.
func (a Area) Bottom() int { return a.Y + a.H }

// Contains reports whether a cell lies in the area.
func (a Area) Contains(x, y int) bool { return x >= a.X && x < a.Right() && y >= a.Y && y < a.Bottom() }

// Inset is the area without a margin at its sides, and one at its top and bottom.
func (a Area) Inset(x, y int) Area { return Area{a.X + x, a.Y + y, max(a.W-2*x, 0), max(a.H-2*y, 0)} }

// Row is one row of the area, counted from its top.
func (a Area) Row(i int) Area { return Area{a.X, a.Y + i, a.W, 1} }

// From is the part of the area from column x on.
func (a Area) From(x int) Area { return Area{x, a.Y, max(a.Right()-x, 0), a.H} }

// A Canvas is a screen being drawn.
type Canvas struct {
	Area
	Theme    *theme.Theme
	cells    []Cell
	images   []Image
	clusters clusters
	// sent is what the terminal shows, or is empty if that is not known.
	sent []Cell
}

// New returns a blank canvas.
func New(width, height int, t *theme.Theme) *Canvas {
	c := &Canvas{Area: Area{W: width, H: height}, Theme: t, cells: make([]Cell, width*height)}
	c.Clear(c.Area)
	return c
}

// Cells are the cells of an area's first row.
func (c *Canvas) Cells(a Area) []Cell {
	from, to := max(a.X, 0), min(a.Right(), c.W)
	if a.Y < 0 || a.Y >= c.H || from >= to {
		return nil
	}
	return c.cells[a.Y*c.W+from : a.Y*c.W+to]
}

// At is one cell, which must be on the canvas.
func (c *Canvas) At(x, y int) *Cell { return &c.cells[y*c.W+x] }

// Clear blanks an area.
func (c *Canvas) Clear(a Area) {
	c.uncover(a)
	var first []Cell
	for y := range a.H {
		row := c.Cells(a.Row(y))
		if copy(row, first) > 0 { // copying is much quicker than setting each
			continue
		}
		for x := range row {
			row[x] = Blank
		}
		first = row
	}
}

// Fade draws what is in an area without its colours, to show that it is out of date.
func (c *Canvas) Fade(a Area) {
	for y := range a.H {
		row := c.Cells(a.Row(y))
		for x, cell := range row {
			if cell.Paper == theme.Paper || cell.Ink < theme.Tint(0) {
				row[x].Ink = theme.Ghost
			}
		}
	}
}

// Put draws a narrow glyph over a cell, which keeps its background.
func (c *Canvas) Put(x, y int, r rune, ink theme.Role) {
	if c.Contains(x, y) {
		cell := &c.cells[y*c.W+x]
		cell.Rune, cell.Ink, cell.Bold = c.Theme.Glyph(r), ink, false
	}
}

// Quadrants are indexed by four bits: top left, top right, bottom left, bottom right.
var Quadrants = [16]rune([]rune(" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"))
