// Package draw puts figures on a canvas.
package draw

import (
	"time"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/tui/internal/canvas"
)

// A Painter draws figures, frame after frame. It keeps the maps that it has
// sampled for as long as each frame asks for them.
type Painter struct {
	*canvas.Canvas
	// Patience is how long to wait for a new map before drawing what there is of it.
	Patience time.Duration
	maps     []*sampledMap
	dots     dots
}

// Begin starts a frame.
func (p *Painter) Begin() {
	p.Clear(p.Area)
	for _, m := range p.maps {
		m.used = false
	}
}

// End finishes a frame, and reports whether a map in it is still filling in.
func (p *Painter) End() (busy bool) {
	kept := p.maps[:0]
	for _, m := range p.maps {
		if m.used {
			kept, busy = append(kept, m), busy || !m.complete
		} else {
			m.job.Cancel()
		}
	}
	clear(p.maps[len(kept):])
	p.maps = kept
	return busy
}

// A Viewport is where a plot was drawn, and the region that it shows.
type Viewport struct {
	canvas.Area
	View figure.Rect
	X, Y figure.Axis
}

// Place is the middle of a cell, as a place along the axes.
func (v Viewport) Place(x, y int) figure.Point {
	return figure.Point{
		X: v.View.Min.X + (float64(x-v.Area.X)+0.5)/float64(v.W)*v.View.Width(),
		Y: v.View.Max.Y - (float64(y-v.Area.Y)+0.5)/float64(v.H)*v.View.Height(),
	}
}

// Value is the middle of a cell, in the plot's own units.
func (v Viewport) Value(x, y int) figure.Point {
	place := v.Place(x, y)
	return figure.Point{X: v.X.Value(place.X), Y: v.Y.Value(place.Y)}
}

func (v Viewport) place(p figure.Point) figure.Point {
	return figure.Point{X: v.X.Place(p.X), Y: v.Y.Place(p.Y)}
}

// dot is the braille dot at a place in view: two across and four down to a cell.
func (v Viewport) dot(place figure.Point) (x, y int) {
	x = int((place.X - v.View.Min.X) / v.View.Width() * float64(2*v.W))
	y = int((v.View.Max.Y - place.Y) / v.View.Height() * float64(4*v.H))
	return min(max(x, 0), 2*v.W-1), min(max(y, 0), 4*v.H-1)
}

// cell is the cell of the canvas at a place in view.
func (v Viewport) cell(place figure.Point) (x, y int) {
	x, y = v.dot(place)
	return v.Area.X + x/2, v.Area.Y + y/4
}
