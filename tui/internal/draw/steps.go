package draw

import (
	"image"
	"math"

	"example.com/zigzag/internal/layout"
	"example.com/zigzag/theme"
)

// A staircase, a cobweb or a level is far plainer in box-drawing characters than
// in braille, so long as a cell is small against its steps.

// isStepped reports whether a line runs only along the axes, and most of its first
// steps are about a cell long or more. Later ones are not weighed, so that a path
// keeps its look as it plays.
func isStepped(points []layout.Point) bool {
	const (
		weighed = 8
		level   = 1e-3 // the most that a step along an axis strays from it, in dots
	)
	long, short := 0, 0
	for i := 1; i < len(points); i++ {
		step := points[i].Minus(points[i-1])
		across, down := math.Abs(step.X), math.Abs(step.Y)
		switch {
		case !step.Finite():
		case min(across, down) > level && max(across, down) >= 1: // a shorter step may be several, run together
			return false
		case long+short >= weighed:
		case across >= 1.5*dotsAcross || down >= 0.85*dotsDown:
			long++
		case i < len(points)-1: // the last may be gliding
			short++
		}
	}
	return long > 2*short
}

// arms are the sides of a cell that a line reaches.
type arms uint8

const (
	leftArm arms = 1 << iota
	rightArm
	upArm
	downArm
)

// The characters for each set of arms.
var (
	lightArms  = []rune(" ───│┘└┴│┐┌┬│┤├┼")
	heavyArms  = []rune(" ━━━┃┛┗┻┃┓┏┳┃┫┣╋")
	dashedArms = []rune(" ╌╌╌╎┘└┴╎┐┌┬╎┤├┼")
	asciiArms  = []rune(" ---|+++|+++|+++")
)

func (c *cells) steppedLine(points []layout.Point, pen layout.Pen) {
	room := inDots(c.canvas.Area).Inset(0.01, 0.01)
	for piece := range layout.Pieces(points) {
		at := image.Pt(cellAt(room.Nearest(piece[0])))
		for _, p := range piece[1:] {
			for to := image.Pt(cellAt(room.Nearest(p))); at != to; {
				step, out, in := towards(at, to)
				c.addArm(at, out, pen)
				at = at.Add(step)
				c.addArm(at, in, pen)
			}
		}
	}
}

// towards is one step from a cell to another, with the arm that it leaves by and the one that it enters by.
func towards(from, to image.Point) (step image.Point, out, in arms) {
	switch {
	case to.X > from.X:
		return image.Pt(1, 0), rightArm, leftArm
	case to.X < from.X:
		return image.Pt(-1, 0), leftArm, rightArm
	case to.Y > from.Y:
		return image.Pt(0, 1), downArm, upArm
	}
	return image.Pt(0, -1), upArm, downArm
}

func (c *cells) addArm(at image.Point, arm arms, pen layout.Pen) {
	cell := &c.lines[at.Y*c.canvas.W+at.X]
	inked := cell.mask != 0 || cell.arms != 0
	if inked && isRun(cell.ink) && !isRun(pen.Ink) {
		return
	}
	if inked && cell.ink != pen.Ink && !pen.Dashed { // it passes over, and does not join
		cell.arms = 0
	}
	if !cell.claim(pen) {
		return
	}
	cell.mask, cell.arms = 0, cell.arms|arm
	glyphs := lightArms
	switch {
	case c.canvas.Theme.Tier == theme.ASCII:
		glyphs = asciiArms
	case pen.Dashed:
		glyphs = dashedArms
	case pen.Weight >= layout.Firm:
		glyphs = heavyArms
	}
	c.canvas.Put(at.X, at.Y, glyphs[cell.arms], pen.Ink)
}
