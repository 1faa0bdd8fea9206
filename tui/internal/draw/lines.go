package draw

import (
	"math/bits"

	"example.com/zigzag/internal/layout"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// A dotCell is the braille dots that lines have left in a cell, which can have only one colour.
type dotCell struct {
	mask uint8
	ink  theme.Role
}

// distinctStride is the length of step, in dots, from which a heavy path still shows its corners.
const distinctStride = 5

// Line paints in braille. Each cell keeps its background.
func (c *cells) Line(points []layout.Point, pen layout.Pen) {
	t := c.canvas.Theme
	// Without colour, only its weight tells a path from a contour.
	amongContours := c.plot.Field != nil && t.Depth == theme.NoColour && t.Tier == theme.Braille
	if pen.Weight == layout.Firm && (t.Projector || amongContours || pen.Stride >= distinctStride) {
		pen.Weight = layout.Heavy
	}
	switch dots := c.nib.trace(points, pen, c.canvas.Area); {
	case len(dots) == 0:
	case c.plot.Chart:
		c.chartLine(dots, pen.Ink)
	default:
		c.pathLine(dots, pen.Ink)
	}
}

func isRun(ink theme.Role) bool { return ink >= theme.Run(0) }

// merge adds dots to a cell. Where two runs meet, both keep their dots, and so
// their shapes. Anything else gives way, so that a guide line is never taken for
// part of a run.
func (c *cells) merge(x, y int, mask uint8, ink theme.Role) {
	cell := &c.dots[y*c.canvas.W+x]
	if bothRuns := isRun(cell.ink) && isRun(ink); cell.ink != ink && !bothRuns {
		cell.mask = 0
	}
	cell.mask |= mask
	cell.ink = ink
	c.canvas.Put(x, y, dotGlyph(cell.mask, c.canvas.Theme.Tier), ink)
}

// quadrantDots are the braille dots of each quadrant, in the order of canvas.Quadrants' bits.
var quadrantDots = [4]uint8{0x03, 0x18, 0x44, 0xa0}

// dotGlyph is the nearest that a tier has to some braille dots.
func dotGlyph(mask uint8, tier theme.Tier) rune {
	if tier == theme.Braille {
		return blankBraille + rune(mask)
	}
	quadrants := 0
	for bit, dots := range quadrantDots {
		if mask&dots != 0 {
			quadrants |= 1 << bit
		}
	}
	switch {
	case tier == theme.Blocks:
		return canvas.Quadrants[quadrants]
	case bits.OnesCount8(mask) == 1:
		return rune(" ''?.???."[quadrants])
	}
	return rune(` ''-.|/+.\|+_++*`[quadrants])
}
