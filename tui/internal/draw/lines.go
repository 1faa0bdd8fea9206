package draw

import (
	"math/bits"

	"example.com/zigzag/internal/layout"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// A lineCell is what lines have left in a cell, which can have only one colour:
// braille dots, or the arms of a box-drawing character.
type lineCell struct {
	mask   uint8
	arms   arms
	ink    theme.Role
	dashed bool
}

// Line paints in box-drawing characters if it runs along the axes in long steps,
// and else in braille. Each cell keeps its background.
func (c *cells) Line(points []layout.Point, pen layout.Pen) {
	t := c.canvas.Theme
	if !c.plot.Even && isStepped(points) {
		c.steppedLine(points, pen)
		return
	}
	// Without colour, only its weight tells a path from a contour.
	amongContours := c.plot.Field != nil && t.Depth == theme.NoColour && t.Tier == theme.Braille
	if pen.Weight == layout.Firm && (t.Projector && !smears(points) || amongContours) {
		pen.Weight = layout.Heavy
	}
	switch dots := c.nib.trace(points, pen, c.canvas.Area); {
	case len(dots) == 0:
	case c.plot.Chart:
		c.chartLine(dots, pen)
	default:
		c.pathLine(dots, pen)
	}
}

// smears reports whether a heavy line would turn a path into a band: it often turns
// sharply, after steps of only a few dots.
func smears(points []layout.Point) bool {
	const shortStep, manyTurns = 7, 4
	turns := 0
	for i := 2; i < len(points) && turns < manyTurns; i++ {
		before, after := points[i-1].Minus(points[i-2]), points[i].Minus(points[i-1])
		if before.X*after.X+before.Y*after.Y <= 0 && after.Length() > 1 && after.Length() < shortStep {
			turns++
		}
	}
	return turns == manyTurns
}

// claim readies a cell for a line, and reports whether the line may draw there.
// A dashed line gives way to any other, so that it is never taken for part of one.
func (cell *lineCell) claim(pen layout.Pen) bool {
	inked := cell.mask != 0 || cell.arms != 0
	if inked && pen.Dashed && !cell.dashed {
		return false
	}
	if cell.dashed && (cell.ink != pen.Ink || !pen.Dashed) {
		*cell = lineCell{}
	}
	cell.ink, cell.dashed = pen.Ink, pen.Dashed
	return true
}

// merge adds dots to a cell. Where two solid lines meet, both keep their dots, and so their shapes.
func (c *cells) merge(x, y int, mask uint8, pen layout.Pen) {
	cell := &c.lines[y*c.canvas.W+x]
	if cell.arms != 0 && isRun(cell.ink) && !isRun(pen.Ink) || !cell.claim(pen) {
		return
	}
	cell.mask, cell.arms = cell.mask|mask, 0
	c.canvas.Put(x, y, dotGlyph(cell.mask, c.canvas.Theme.Tier), pen.Ink)
}

func isRun(ink theme.Role) bool { return ink >= theme.Run(0) }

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
