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
	// Patience is how long a frame waits for its new maps before it draws what there is of them.
	Patience time.Duration
	// CellSize, if not zero, is a cell's size in pixels, and has plots drawn as images.
	CellSize image.Point
	// NoScales leaves out the colour scales of maps, until the frame ends.
	NoScales bool

	maps   maps
	cells  cells
	layout *layout.Layout
	pixels *pixels // nil in cells
}

// Begin starts a frame.
func (p *Painter) Begin() {
	p.Clear(p.Area)
	p.NoScales = false
	p.maps.begin(p.Patience)
	newCanvas := p.cells.canvas != p.Canvas
	p.cells.begin(p.Canvas, &p.maps)
	if newCanvas {
		p.layout = layout.New(&p.cells)
	}
	switch {
	case p.CellSize == image.Point{}:
		p.pixels = nil
	case p.pixels == nil || p.pixels.theme != p.Theme || p.pixels.cell != p.CellSize:
		p.pixels = newPixels(p.Theme, p.CellSize, &p.maps)
	default:
		p.pixels.used = 0
	}
}

// End finishes a frame, and reports whether a map in it is still filling in.
func (p *Painter) End() (busy bool) { return p.maps.end() }

// tallPlot is the height of box from which ticks get a row of their own, and leave
// the bottom border to the key.
const tallPlot = 14

// Drawn is what became of a plot.
type Drawn struct {
	// Viewports has one for each facet.
	Viewports []Viewport
	// Inks are those that it has used, and Unnamed those that it has drawn and not named.
	Inks, Unnamed layout.Inks
}

// Figure draws a figure inside a box that is already bordered.
func (p *Painter) Figure(box canvas.Area, f figure.Figure) Drawn {
	plot, isPlot := f.(*figure.Plot)
	if !isPlot {
		p.layout.Draw(f, inDots(box.Inset(2, 1)))
		return Drawn{}
	}
	placed, cell := p.plot(box, plot)
	if p.NoScales {
		placed.Scale = nil
	}
	border := box.Inset(1, 0).Row(box.H - 1)
	key := inDots(border.Inset(1, 0))
	if cell == cellInDots && placed.NameAt > 0 {
		key.Max.X = placed.NameAt - 3*dotsAcross
	}
	if box.H >= tallPlot || cell != cellInDots || plot.X.Bare && plot.X.Label == "" {
		p.layout.Key(key, placed)
	}
	p.PartBorder(border)
	drawn := Drawn{Inks: placed.Inks, Unnamed: placed.Unnamed}
	for _, v := range placed.Viewports {
		drawn.Viewports = append(drawn.Viewports, newViewport(v, cell))
	}
	return drawn
}

// plot draws in pixels if it can, and returns the size of a cell to the device that drew.
func (p *Painter) plot(box canvas.Area, plot *figure.Plot) (layout.Placed, layout.Point) {
	room := box.Inset(1, 1)
	if p.pixels != nil && room.W > 0 && room.H > 0 {
		if placed, ok := p.pixels.draw(p.Canvas, room, plot); ok {
			return placed, p.pixels.cellInPoints()
		}
	}
	ticksOnBorder := box.H < tallPlot && !plot.X.Bare
	nameOnBorder := box.H >= tallPlot && layout.HasLongName(plot.X)
	if plot.Surface == nil && (ticksOnBorder || nameOnBorder) {
		room.H++
	}
	p.cells.plot = plot
	return p.layout.Draw(plot, inDots(room)), cellInDots
}

// Fade greys what has been drawn in an area, and every image, to show that they are out of date.
func (p *Painter) Fade(a canvas.Area) {
	p.Canvas.Fade(a)
	if p.pixels != nil {
		p.pixels.fade()
	}
}
