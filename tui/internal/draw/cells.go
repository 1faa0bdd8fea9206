package draw

import (
	"math"
	"math/bits"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/relief"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// The unit of the cell device is the braille dot, which is about square.
const dotsAcross, dotsDown = 2, 4

var cellInDots = layout.Point{X: dotsAcross, Y: dotsDown}

func inDots(a canvas.Area) layout.Rect {
	return layout.Rect{
		Min: layout.Point{X: float64(a.X * dotsAcross), Y: float64(a.Y * dotsDown)},
		Max: layout.Point{X: float64(a.Right() * dotsAcross), Y: float64(a.Bottom() * dotsDown)},
	}
}

func cellAt(at layout.Point) (x, y int) {
	return int(math.Floor(at.X / dotsAcross)), int(math.Floor(at.Y / dotsDown))
}

func inCells(r layout.Rect) canvas.Area {
	x, y := cellAt(r.Min)
	right, bottom := cellAt(r.Max)
	return canvas.Area{X: x, Y: y, W: right - x, H: bottom - y}
}

// cells is the device that paints with characters.
type cells struct {
	canvas *canvas.Canvas
	*maps
	// lines are those drawn so far, for each cell of the canvas.
	lines []lineCell
	// quarters are those of each cell of a row that a fill covers.
	quarters []uint8
	// plot is the one being drawn.
	plot   *figure.Plot
	nib    nib
	charts charts
	// bands are the maps that this frame and the last have painted.
	bands, oldBands []*cellMap
	solid           relief.Picture
}

var _ layout.CellDevice = (*cells)(nil)

func (c *cells) begin(on *canvas.Canvas, m *maps) {
	c.canvas, c.maps = on, m
	c.lines = slices.Grow(c.lines[:0], on.W*on.H)[:on.W*on.H]
	clear(c.lines)
	c.bands, c.oldBands = c.oldBands[:0], c.bands
}

func (c *cells) Metrics() layout.Metrics {
	return layout.Metrics{
		Lines:      [layout.Sizes]float64{dotsDown, dotsDown, dotsDown},
		Grain:      0.25,
		Marker:     1,
		PathBudget: 1000,
		Unshaded:   !c.canvas.Theme.Banded(),
	}
}

func (c *cells) Cell() layout.Point { return cellInDots }

func (c *cells) Width(text string, _ layout.Size) float64 {
	return float64(dotsAcross * c.canvas.Width(text))
}

func (c *cells) Text(label layout.Label) {
	x, y := cellAt(label.At)
	c.canvas.Print(c.canvas.Row(y).From(x), label.Span)
	if !label.Over || y < 0 || y >= c.canvas.H {
		return
	}
	for column := max(x, 0); column < min(x+words.Width(label.Text), c.canvas.W); column++ {
		if cell := c.canvas.At(column, y); layout.IsFullInk(cell.Paper) {
			cell.Ink = theme.Paper
			cell.Bold = true
		}
	}
}

func (c *cells) Marker(at layout.Point, shape rune, ink theme.Role) {
	x, y := cellAt(at)
	c.canvas.Put(x, y, shape, ink)
}

// Fill gives a background to the cells that are inside, and fills quarters of those on the edge. Lines stay.
func (c *cells) Fill(outline []layout.Point, ink theme.Role) {
	var bounds figure.Bounds
	bounds.Add(outline...)
	reach := inCells(bounds.Rect())
	left, right := max(reach.X, 0), min(reach.Right()+1, c.canvas.W)
	if left >= right {
		return
	}
	c.quarters = slices.Grow(c.quarters[:0], right-left)[:right-left]
	var buffer [8]float64
	for y := max(reach.Y, 0); y <= min(reach.Bottom(), c.canvas.H-1); y++ {
		clear(c.quarters)
		for half := range 2 {
			edges := crossings(buffer[:0], outline, (float64(y)+0.25+0.5*float64(half))*dotsDown)
			for i := 1; i < len(edges); i += 2 {
				first, end := int(math.Round(edges[i-1])), int(math.Round(edges[i]))
				for dot := max(first, dotsAcross*left); dot < min(end, dotsAcross*right); dot++ {
					c.quarters[dot/dotsAcross-left] |= 1 << (2*half + dot%dotsAcross)
				}
			}
		}
		for i, covered := range c.quarters {
			if covered != 0 {
				c.tint(left+i, y, covered, ink)
			}
		}
	}
}

// tint fills some quarters of a cell. Those that are most of it are its background, which a line over it keeps.
func (c *cells) tint(x, y int, quarters uint8, ink theme.Role) {
	const all = 0b1111
	t, cell, lines := c.canvas.Theme, c.canvas.At(x, y), c.lines[y*c.canvas.W+x]
	behind := cell.Paper
	if quarters != all && cell.Rune == canvas.Quadrants[all^quarters] { // another fill has the rest
		behind, cell.Paper = cell.Ink, cell.Ink
	}
	if bits.OnesCount8(quarters) > 2 {
		cell.Paper = ink
	}
	switch {
	case lines.mask != 0 || lines.arms != 0:
	case !t.Banded() && ink >= theme.Run(0) && ink < theme.Tint(0): // a bar, which must show without colour too
		*cell = canvas.Cell{Rune: t.Glyph(canvas.Quadrants[quarters]), Ink: ink, Paper: behind}
	case quarters == all || !t.Banded() || t.Tier == theme.ASCII:
		cell.Rune = ' '
	case cell.Paper == ink:
		cell.Rune, cell.Ink = canvas.Quadrants[all^quarters], behind
	default:
		cell.Rune, cell.Ink = canvas.Quadrants[quarters], ink
	}
}

// crossings appends where an outline's rings cross a height, from left to right.
func crossings(list []float64, outline []layout.Point, y float64) []float64 {
	for ring := range layout.Pieces(outline) {
		from := ring[len(ring)-1]
		for _, to := range ring {
			if (from.Y > y) != (to.Y > y) {
				list = append(list, from.Towards(to, (y-from.Y)/(to.Y-from.Y)).X)
			}
			from = to
		}
	}
	slices.Sort(list)
	return list
}
