package draw

import (
	"example.com/zigzag/internal/relief"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// Solid paints four pixels in each cell. With too few colours, it draws the outline and the contours.
func (c *cells) Solid(solid *relief.Solid) {
	a, t := inCells(solid.Area), c.canvas.Theme
	c.solid.Paint(solid, 2*a.W, 2*a.H, false)
	inks := inkGrid{c.solid.Pixels, c.solid.Width}
	for y := range a.H {
		row := c.canvas.Cells(a.Row(y))
		for x := range row {
			if t.Banded() {
				row[x] = litCell(inks.corners(x, y), t)
			} else {
				row[x] = inks.contourCell(x, y, t.Tier, litZone)
			}
		}
	}
}

// litZone is the band of a lit colour, whatever its light.
func litZone(role theme.Role) theme.Role {
	if role == theme.Paper {
		return role
	}
	return role - (role-theme.Lit(0, 0))%theme.Lights
}

// litCell draws four corners in the two of their colours that differ most, since no two need be the same.
func litCell(corners [4]theme.Role, t *theme.Theme) canvas.Cell {
	apart := func(a, b theme.Role) int {
		p, q := t.RGB(a), t.RGB(b)
		red, green, blue := int(p.R)-int(q.R), int(p.G)-int(q.G), int(p.B)-int(q.B)
		return red*red + green*green + blue*blue
	}
	first, second, most := corners[0], corners[0], 0
	for i, a := range corners {
		for _, b := range corners[:i] {
			if distance := apart(a, b); distance > most {
				first, second, most = a, b, distance
			}
		}
	}
	for i, corner := range corners {
		corners[i] = first
		if apart(corner, second) < apart(corner, first) {
			corners[i] = second
		}
	}
	return bandCell(corners, t.Tier)
}
