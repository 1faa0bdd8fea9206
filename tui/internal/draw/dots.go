package draw

import (
	"math"
	"math/bits"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// dots is a layer of lines at the resolution of braille. It is laid over the
// canvas at the end, so that each cell keeps its band as its background.
type dots struct {
	view  Viewport
	cells []dotCell
	heavy bool // every run's line is heavy

	ink    theme.Role
	stroke figure.Stroke
	count  int // dots along the present line, for dashes
}

type dotCell struct {
	mask uint8
	ink  theme.Role
}

// brailleBit is the bit of each dot of a cell, by row and column.
var brailleBit = [4][2]uint8{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

func (d *dots) reset(v Viewport, heavy bool) {
	d.view, d.heavy = v, heavy
	d.cells = slices.Grow(d.cells[:0], v.W*v.H)[:v.W*v.H]
	clear(d.cells)
}

func isRun(ink theme.Role) bool { return ink >= theme.Run(0) }

// dip takes up an ink for the next line.
func (d *dots) dip(ink theme.Role, stroke figure.Stroke) {
	if d.heavy && stroke == figure.Solid && isRun(ink) {
		stroke = figure.Heavy
	}
	d.ink, d.stroke, d.count = ink, stroke, 0
}

// merge adds dots to a cell, which can have only one colour. Where two runs
// meet, both keep their dots, and so their shapes. Anything else gives way, so
// that a guide line is never taken for part of a run.
func (d *dots) merge(cell int, mask uint8) {
	c := &d.cells[cell]
	if bothRuns := isRun(c.ink) && isRun(d.ink); c.ink != d.ink && !bothRuns {
		c.mask = 0
	}
	c.mask, c.ink = c.mask|mask, d.ink
}

func (d *dots) set(x, y int) {
	if x < 2*d.view.W && y < 4*d.view.H {
		d.merge(y/4*d.view.W+x/2, brailleBit[y%4][x%2])
	}
}

// pen puts down the next dot of a line, in the present stroke.
func (d *dots) pen(x, y int, set func(x, y int)) {
	d.count++
	switch d.stroke {
	case figure.Dashed:
		if d.count%3 == 1 {
			set(x, y)
		}
	case figure.Heavy:
		set(x, y)
		set(x+1, y)
		set(x, y+1)
		set(x+1, y+1)
	default:
		set(x, y)
	}
}

// segment joins two places, by Bresenham's method.
func (d *dots) segment(a, b figure.Point) {
	a, b, visible := d.view.View.Clip(a, b)
	if !visible {
		return
	}
	x, y := d.view.dot(a)
	endX, endY := d.view.dot(b)
	dx, dy := max(endX-x, x-endX), -max(endY-y, y-endY)
	stepX, stepY := min(max(endX-x, -1), 1), min(max(endY-y, -1), 1)
	for slack := dx + dy; ; {
		d.pen(x, y, d.set)
		if x == endX && y == endY {
			return
		}
		twice := 2 * slack
		if twice >= dy {
			slack, x = slack+dy, x+stepX
		}
		if twice <= dx {
			slack, y = slack+dx, y+stepY
		}
	}
}

// walk visits the segments of a path, between places that are finite.
func (d *dots) walk(path figure.Path, visit func(a, b figure.Point)) {
	last := figure.Gap()
	for i := range figure.Sampled(path.Len, pathBudget) {
		next := d.view.place(path.At(i))
		if path.Stroke == figure.Scatter {
			last = next
		}
		if last.Finite() && next.Finite() {
			visit(last, next)
		}
		last = next
	}
}

func (d *dots) path(path figure.Path) {
	d.dip(path.Ink, path.Stroke)
	v := d.view
	if stride := math.Hypot(path.Stride.X/v.View.Width()*float64(2*v.W), path.Stride.Y/v.View.Height()*float64(4*v.H)); stride >= 5 && v.H >= 12 {
		d.stroke = figure.Heavy
	}
	if path.Stroke == figure.Scatter && path.Len < pathBudget/2 {
		d.stroke = figure.Heavy
	}
	d.walk(path, d.segment)
}

func (d *dots) flush(c *canvas.Canvas) {
	for i, cell := range d.cells {
		if cell.mask != 0 {
			c.Put(d.view.Area.X+i%d.view.W, d.view.Area.Y+i/d.view.W, dotGlyph(cell.mask, c.Theme.Tier), cell.ink)
		}
	}
}

func dotGlyph(mask uint8, tier theme.Tier) rune {
	if tier == theme.Braille {
		return 0x2800 + rune(mask)
	}
	quadrant := 0
	for bit, part := range [4]uint8{0x03, 0x18, 0x44, 0xa0} {
		if mask&part != 0 {
			quadrant |= 1 << bit
		}
	}
	switch {
	case tier == theme.Blocks:
		return canvas.Quadrants[quadrant]
	case bits.OnesCount8(mask) == 1:
		return rune(" ''?.???."[quadrant])
	}
	return rune(` ''-.|/+.\|+_++*`[quadrant])
}
