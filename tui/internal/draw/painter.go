// Package draw paints figures on a canvas, where package layout places them.
package draw

import (
	"image"
	"time"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/tui/internal/canvas"
)

// A Painter draws figures, frame after frame.
type Painter struct {
	*canvas.Canvas
	// Patience is how long to wait for a new map before drawing what there is of it.
	Patience time.Duration
	// CellSize, if not zero, is a cell's size in pixels, and has plots drawn as images.
	CellSize image.Point

	maps   maps
	cells  cells
	layout *layout.Layout
}

// Begin starts a frame.
func (p *Painter) Begin() {
	p.Clear(p.Area)
	p.maps.begin(p.Patience)
	p.cells.begin(p.Canvas, &p.maps)
	if p.layout == nil {
		p.layout = layout.New(&p.cells)
	}
}

// End finishes a frame, and reports whether a map in it is still filling in.
func (p *Painter) End() (busy bool) { return p.maps.end() }

// tallPlot is the height of box from which ticks get a row of their own, and leave
// the bottom border to the key.
const tallPlot = 14

// Figure draws a figure inside a box that is already bordered. For a plot it
// returns where: in one place, or one for each facet.
func (p *Painter) Figure(box canvas.Area, f figure.Figure) []Viewport {
	plot, isPlot := f.(*figure.Plot)
	if !isPlot {
		p.layout.Draw(f, inDots(box.Inset(2, 1)))
		return nil
	}
	room, border := box.Inset(1, 1), box.Inset(1, 0).Row(box.H-1)
	if box.H < tallPlot && !plot.X.Bare {
		room.H++
	}
	p.cells.plot = plot
	placed := p.layout.Draw(plot, inDots(room))
	if box.H >= tallPlot {
		p.layout.Key(inDots(border.Inset(1, 0)), placed.Scale, plot.Legend)
	}
	p.PartBorder(border)
	viewports := make([]Viewport, len(placed.Viewports))
	for i, v := range placed.Viewports {
		viewports[i] = newViewport(v, cellInDots)
	}
	return viewports
}
