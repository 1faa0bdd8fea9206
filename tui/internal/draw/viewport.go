package draw

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/tui/internal/canvas"
)

// A Viewport is the cells in which a plot was drawn, and the region that it shows.
type Viewport struct {
	canvas.Area
	View figure.Rect

	placed layout.Viewport
	cell   layout.Point // in the units of the device that drew it
}

// newViewport has the cells whose middles lie in the plot.
func newViewport(v layout.Viewport, cell layout.Point) Viewport {
	left, right := math.Round(v.Area.Min.X/cell.X), math.Round(v.Area.Max.X/cell.X)
	top, bottom := math.Round(v.Area.Min.Y/cell.Y), math.Round(v.Area.Max.Y/cell.Y)
	area := canvas.Area{X: int(left), Y: int(top), W: int(right - left), H: int(bottom - top)}
	return Viewport{area, v.View, v, cell}
}

func (v Viewport) middle(x, y int) layout.Point {
	return layout.Point{X: (float64(x) + 0.5) * v.cell.X, Y: (float64(y) + 0.5) * v.cell.Y}
}

// Place is the middle of a cell, as a place along the axes.
func (v Viewport) Place(x, y int) figure.Point { return v.placed.Place(v.middle(x, y)) }

// Value is the middle of a cell, in the plot's own units.
func (v Viewport) Value(x, y int) figure.Point { return v.placed.Value(v.middle(x, y)) }
