package draw

import (
	ntcanvas "github.com/NimbleMarkets/ntcharts/canvas"
	"github.com/NimbleMarkets/ntcharts/canvas/graph"
	"github.com/NimbleMarkets/ntcharts/canvas/runes"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// This file is the only way to ntcharts, which draws the line charts and bars.
// A line to NaN, to infinity or far out of range would make it allocate until
// the process dies, so it is given nothing but dots that lie inside the grid.

// series draws a line of a chart on one shared braille grid.
func (d *dots) series(s figure.Series) {
	if s.Len < 2 {
		return
	}
	d.dip(s.Ink, s.Stroke)
	grid := graph.NewBrailleGrid(d.view.W, d.view.H, 0, 1, 0, 1)
	set := func(x, y int) { grid.Set(ntcanvas.Point{X: x, Y: y}) }
	inGrid := func(place figure.Point) (p ntcanvas.Point) {
		p.X, p.Y = d.view.dot(place)
		return p
	}
	d.walk(figure.Path(s), func(a, b figure.Point) {
		a, b, visible := d.view.View.Clip(a, b)
		if !visible {
			return
		}
		from, to := inGrid(a), inGrid(b)
		if max(from.X-to.X, to.X-from.X, from.Y-to.Y, to.Y-from.Y) <= 1 { // most of a long series; it needs no line
			d.pen(from.X, from.Y, set)
			d.pen(to.X, to.Y, set)
			return
		}
		for _, p := range graph.GetLinePoints(from, to) {
			d.pen(p.X, p.Y, set)
		}
	})
	for y, row := range grid.BraillePatterns() {
		for x, pattern := range row {
			if mask := uint8(pattern - runes.BrailleBlockOffset); mask != 0 {
				d.merge(y*d.view.W+x, mask)
			}
		}
	}
}

// Bar fills a share of a row, to an eighth of a cell.
func (p *Painter) Bar(row canvas.Area, share float64, ink theme.Role) {
	if !(share > 0) {
		return
	}
	length := max(min(share, 1)*float64(row.W), 0.125)
	for x := range row.W {
		if part := runes.LeftBlockElementFromFloat64(min(length-float64(x), 1)); length > float64(x) && part != runes.Null {
			p.Put(row.X+x, row.Y, part, ink)
		}
	}
}
