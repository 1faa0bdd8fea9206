package draw

import (
	"image"
	"iter"

	ntcanvas "github.com/NimbleMarkets/ntcharts/canvas"
	"github.com/NimbleMarkets/ntcharts/canvas/graph"
	"github.com/NimbleMarkets/ntcharts/canvas/runes"
	"github.com/NimbleMarkets/ntcharts/sparkline"
	"github.com/charmbracelet/lipgloss"

	"example.com/zigzag/internal/layout"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// This file is the only way to ntcharts, which draws every line, bar and sparkline
// in cells. A line to NaN, to infinity or far out of range would make it allocate
// until the process dies, so it is given nothing but dots that lie on the screen.

const blankBraille = runes.BrailleBlockOffset

// A brailleCell is the dots that one line has in one cell.
type brailleCell struct {
	x, y int
	mask uint8
}

// dashPeriod is how many dots of a dashed line there are for each that is drawn.
const dashPeriod = 3

// brailleLine yields the cells that a line passes through.
func brailleLine(points []layout.Point, pen layout.Pen, screen canvas.Area) iter.Seq[brailleCell] {
	return func(yield func(brailleCell) bool) {
		room := inDots(screen).Inset(0.01, 0.01)
		reach := cellsReached(points, room)
		if reach.W == 0 {
			return
		}
		grid := graph.NewBrailleGrid(reach.W, reach.H, 0, 1, 0, 1)
		n := nib{grid: grid, size: image.Pt(dotsAcross*reach.W, dotsDown*reach.H), pen: pen}
		inGrid := func(p layout.Point) image.Point {
			p = room.Nearest(p)
			return image.Pt(int(p.X)-dotsAcross*reach.X, int(p.Y)-dotsDown*reach.Y)
		}
		for piece := range layout.Pieces(points) {
			n.putDown(inGrid(piece[0]))
			for _, p := range piece[1:] {
				n.drawTo(inGrid(p))
			}
		}
		for y, row := range n.grid.BraillePatterns() {
			for x, pattern := range row {
				if pattern != blankBraille && !yield(brailleCell{reach.X + x, reach.Y + y, uint8(pattern - blankBraille)}) {
					return
				}
			}
		}
	}
}

// cellsReached is the least area that holds a line, since a grid costs by its size.
func cellsReached(points []layout.Point, room layout.Rect) canvas.Area {
	var reach image.Rectangle
	for _, p := range points {
		if p.Finite() {
			x, y := cellAt(room.Nearest(p))
			reach = reach.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	return canvas.Area{X: reach.Min.X, Y: reach.Min.Y, W: reach.Dx(), H: reach.Dy()}
}

// A nib draws on a braille grid.
type nib struct {
	grid  *graph.BrailleGrid
	size  image.Point // the grid's, in dots
	pen   layout.Pen
	at    image.Point
	count int // dots along the line, for dashes
}

func (n *nib) putDown(at image.Point) {
	n.at = at
	n.dot(at)
}

func (n *nib) drawTo(to image.Point) {
	step := to.Sub(n.at)
	switch max(step.X, -step.X, step.Y, -step.Y) {
	case 0:
	case 1: // most of a long run, which needs no line
		n.dot(to)
	default:
		for _, p := range graph.GetLinePoints(n.at, to) {
			n.dot(p)
		}
	}
	n.at = to
}

func (n *nib) dot(p image.Point) {
	n.count++
	if n.pen.Dashed && n.count%dashPeriod != 1 {
		return
	}
	n.grid.Set(p)
	if n.pen.Weight == layout.Heavy { // a square of four, which stays on the grid
		p = image.Pt(min(p.X, n.size.X-2), min(p.Y, n.size.Y-2))
		for _, corner := range [4]image.Point{{}, {X: 1}, {Y: 1}, {X: 1, Y: 1}} {
			n.grid.Set(p.Add(corner))
		}
	}
}

// charts keeps the row on which ntcharts draws bars, since its cells are large.
type charts struct{ row ntcanvas.Model }

// thinnest is the least of a cell that a block can fill.
const thinnest = 1.0 / 8

// Bar fills a share of a row, to an eighth of a cell.
func (c *cells) Bar(row layout.Rect, share float64, ink theme.Role) {
	area, scratch := inCells(row), &c.charts.row
	if !(share > 0) || area.W < 1 {
		return
	}
	if scratch.Width() < area.W {
		*scratch = ntcanvas.New(area.W, 1)
	}
	for x := range area.W {
		scratch.SetRune(image.Pt(x, 0), runes.Null)
	}
	graph.DrawRowLeftToRight(scratch, image.Point{}, max(min(share, 1)*float64(area.W), thinnest), lipgloss.Style{})
	c.copyRow(area, scratch, ink)
}

// Sparkline paints a column in each cell, to an eighth of its height.
func (c *cells) Sparkline(row layout.Rect, heights []float64, ink theme.Role) {
	area := inCells(row)
	area.W = min(area.W, len(heights))
	if area.W < 1 {
		return
	}
	chart := sparkline.New(area.W, 1)
	for _, height := range heights[:area.W] {
		if !(height > thinnest) {
			height = thinnest
		}
		chart.Push(min(height, 1))
	}
	chart.DrawColumnsOnly()
	c.copyRow(area, &chart.Canvas, ink)
}

func (c *cells) copyRow(to canvas.Area, from *ntcanvas.Model, ink theme.Role) {
	for x := range to.W {
		if glyph := from.Cell(image.Pt(x, 0)).Rune; glyph != runes.Null {
			c.canvas.Put(to.X+x, to.Y, glyph, ink)
		}
	}
}
