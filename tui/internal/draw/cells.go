package draw

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/relief"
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
	// dots are the lines drawn so far, for each cell of the canvas.
	dots []dotCell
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
	c.dots = slices.Grow(c.dots[:0], on.W*on.H)[:on.W*on.H]
	clear(c.dots)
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
}

func (c *cells) Marker(at layout.Point, shape rune, ink theme.Role) {
	x, y := cellAt(at)
	c.canvas.Put(x, y, shape, ink)
}

// Fill gives a background to each cell whose middle is inside. Lines stay.
func (c *cells) Fill(outline []layout.Point, ink theme.Role) {
	top, bottom := math.Inf(1), math.Inf(-1)
	for _, p := range outline {
		if p.Finite() {
			top, bottom = min(top, p.Y), max(bottom, p.Y)
		}
	}
	var buffer [8]float64
	for y := max(int(top/dotsDown), 0); y <= min(int(bottom/dotsDown), c.canvas.H-1); y++ {
		edges := crossings(buffer[:0], outline, (float64(y)+0.5)*dotsDown)
		for i := 1; i < len(edges); i += 2 {
			first, end := int(math.Round(edges[i-1]/dotsAcross)), int(math.Round(edges[i]/dotsAcross))
			for x := max(first, 0); x < min(end, c.canvas.W); x++ {
				c.tint(x, y, ink)
			}
		}
	}
}

func (c *cells) tint(x, y int, paper theme.Role) {
	cell := c.canvas.At(x, y)
	cell.Paper = paper
	if c.dots[y*c.canvas.W+x].mask == 0 {
		cell.Rune = ' '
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
