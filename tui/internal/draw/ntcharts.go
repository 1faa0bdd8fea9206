package draw

import (
	"image"
	"math"
	"slices"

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

// A dashed line has so many dots drawn in each period.
const dashDots, dashPeriod = 3, 5

// A nib turns lines into dots.
type nib struct {
	pen   layout.Pen
	dots  []image.Point
	count int // dots along the line, drawn or not
}

// trace is the dots of a line. They last until the next call.
func (n *nib) trace(points []layout.Point, pen layout.Pen, screen canvas.Area) []image.Point {
	n.pen, n.dots, n.count = pen, n.dots[:0], 0
	room := inDots(screen).Inset(0.01, 0.01)
	onScreen := func(p layout.Point) image.Point {
		p = room.Nearest(p)
		return image.Pt(int(p.X), int(p.Y))
	}
	for piece := range layout.Pieces(points) {
		from := onScreen(piece[0])
		n.dot(from)
		for _, p := range piece[1:] {
			to := onScreen(p)
			n.segment(from, to)
			from = to
		}
	}
	if pen.Weight == layout.Heavy {
		n.thicken()
	}
	return n.dots
}

func (n *nib) segment(from, to image.Point) {
	switch step := to.Sub(from); max(step.X, -step.X, step.Y, -step.Y) {
	case 0:
	case 1: // most of a long run, which needs no line
		n.dot(to)
	default:
		for _, p := range graph.GetLinePoints(from, to) {
			n.dot(p)
		}
	}
}

func (n *nib) dot(p image.Point) {
	if !n.pen.Dashed || n.count%dashPeriod < dashDots {
		n.dots = append(n.dots, p)
	}
	n.count++
}

// thicken makes each dot a square of four, within the cells that the line reaches.
func (n *nib) thicken() {
	count, end := len(n.dots), cellsReached(n.dots).Max
	n.dots = slices.Grow(n.dots, 3*count)[:4*count]
	for i := count - 1; i >= 0; i-- {
		x, y := min(n.dots[i].X, dotsAcross*end.X-2), min(n.dots[i].Y, dotsDown*end.Y-2)
		copy(n.dots[4*i:], []image.Point{{x, y}, {x + 1, y}, {x, y + 1}, {x + 1, y + 1}})
	}
}

func cellsReached(dots []image.Point) image.Rectangle {
	first, last := image.Pt(math.MaxInt, math.MaxInt), image.Point{}
	for _, p := range dots {
		first = image.Pt(min(first.X, p.X), min(first.Y, p.Y))
		last = image.Pt(max(last.X, p.X), max(last.Y, p.Y))
	}
	return image.Rect(first.X/dotsAcross, first.Y/dotsDown, last.X/dotsAcross+1, last.Y/dotsDown+1)
}

// chartLine draws the dots of a chart's line on a braille grid, and then on the canvas.
func (c *cells) chartLine(dots []image.Point, pen layout.Pen) {
	reach := cellsReached(dots)
	grid := runes.NewPatternDotsGrid(dotsAcross*reach.Dx(), dotsDown*reach.Dy())
	for _, p := range dots {
		grid.Set(p.X-dotsAcross*reach.Min.X, p.Y-dotsDown*reach.Min.Y)
	}
	for y, row := range grid.BraillePatterns() {
		for x, pattern := range row {
			if pattern != blankBraille {
				c.merge(reach.Min.X+x, reach.Min.Y+y, uint8(pattern-blankBraille), pen)
			}
		}
	}
}

// dotMasks has the braille of each dot of a cell, by row and column.
var dotMasks = func() (masks [dotsDown][dotsAcross]uint8) {
	for i := range dotsDown * dotsAcross {
		grid := runes.NewPatternDotsGrid(dotsAcross, dotsDown)
		grid.Set(i%dotsAcross, i/dotsAcross)
		masks[i/dotsAcross][i%dotsAcross] = uint8(grid.BraillePatterns()[0][0] - blankBraille)
	}
	return masks
}()

// pathLine puts the dots of any other line straight on the canvas. A grid is made
// afresh for each line, and one as large as the main picture doubles a frame's cost.
func (c *cells) pathLine(dots []image.Point, pen layout.Pen) {
	for _, p := range dots {
		c.merge(p.X/dotsAcross, p.Y/dotsDown, dotMasks[p.Y%dotsDown][p.X%dotsAcross], pen)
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
