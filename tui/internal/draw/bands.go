package draw

import (
	"slices"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// Map paints as much of a field as has been sampled, from the middle of each quarter of a cell.
func (c *cells) Map(area layout.Rect, field *figure.Field, view figure.Rect) *contour.Scale {
	a := inCells(area)
	columns, rows := 2*a.W, 2*a.H
	middles := view.Inset(view.Width()/float64(2*columns), view.Height()/float64(2*rows))
	m := c.Sample(contour.Request{Field: field, View: middles, Columns: columns, Rows: rows})
	if m == nil {
		return nil
	}
	picture := c.cellMap(m)
	for y := range a.H {
		copy(c.canvas.Cells(a.Row(y)), picture.cells[y*a.W:])
	}
	if !c.canvas.Theme.Banded() {
		return nil
	}
	return m.Scale
}

// A cellMap is a map as cells, by rows.
type cellMap struct {
	of    *contour.Map
	theme *theme.Theme
	cells []canvas.Cell
}

// cellMap paints a map, unless this frame or the last has.
func (c *cells) cellMap(m *contour.Map) *cellMap {
	same := func(picture *cellMap) bool { return picture.of == m && picture.theme == c.canvas.Theme }
	if i := slices.IndexFunc(c.bands, same); i >= 0 {
		return c.bands[i]
	}
	if i := slices.IndexFunc(c.oldBands, same); i >= 0 {
		c.bands = append(c.bands, c.oldBands[i])
	} else {
		c.bands = append(c.bands, newCellMap(m, c.canvas.Theme))
	}
	return c.bands[len(c.bands)-1]
}

// hatchPeriod is how many cells apart the strokes are that mark a field as undefined.
const hatchPeriod = 4

var undefined = [4]theme.Role{theme.Paper, theme.Paper, theme.Paper, theme.Paper}

// newCellMap paints a map that has two samples across and two down for each cell.
func newCellMap(grid *contour.Map, t *theme.Theme) *cellMap {
	width, height := grid.Columns/2, grid.Rows/2
	m := &cellMap{grid, t, make([]canvas.Cell, width*height)}
	inks, banded := inkGrid{make([]theme.Role, len(grid.Values)), grid.Columns}, t.Banded()
	grid.Scale.Inks(inks.roles, grid.Values)
	for y := range height {
		for x := range width {
			cell, corners := &m.cells[y*width+x], inks.corners(x, y)
			switch {
			case corners == undefined && (x+2*y)%hatchPeriod == 0 && !grid.Field.Unhatched:
				*cell = canvas.Cell{Rune: t.Glyph('╱'), Ink: theme.Border, Paper: theme.Paper}
			case banded:
				*cell = bandCell(corners, t.Tier)
			case corners[0] == theme.Paper:
				*cell = canvas.Blank
			case grid.Field.Classes > 0:
				class := int(corners[0] - theme.Tint(0))
				*cell = canvas.Cell{Rune: t.Glyph(theme.Marker(class)), Ink: theme.Run(class), Paper: theme.Paper}
			default:
				*cell = inks.contourCell(x, y, t.Tier, bandZone)
			}
		}
	}
	return m
}

// An inkGrid is the colour of each sample.
type inkGrid struct {
	roles   []theme.Role
	columns int
}

// corners are a cell's: top left, top right, bottom left and bottom right.
func (g inkGrid) corners(x, y int) [4]theme.Role {
	upper := 2*y*g.columns + 2*x
	lower := upper + g.columns
	return [4]theme.Role{g.roles[upper], g.roles[upper+1], g.roles[lower], g.roles[lower+1]}
}

// bandCell draws four corners in two colours. The commoner is the background,
// which is what a path over the cell keeps.
func bandCell(corners [4]theme.Role, tier theme.Tier) canvas.Cell {
	cell := canvas.Cell{Rune: ' ', Paper: corners[0]}
	if corners[1] == corners[2] || corners[1] == corners[3] {
		cell.Paper = corners[1]
	} else if corners[2] == corners[3] {
		cell.Paper = corners[2]
	}
	quadrants := 0
	for bit, ink := range corners {
		if ink != cell.Paper && tier != theme.ASCII {
			quadrants |= 1 << bit
			cell.Ink = ink
		}
	}
	cell.Rune = canvas.Quadrants[quadrants]
	return cell
}

// bandsPerContour thins the lines that stand in for bands, which would else run together.
const bandsPerContour = 3

func bandZone(band theme.Role) theme.Role { return (band - theme.Band(0) + 1) / bandsPerContour }

// contourDots is the lower braille dot of each corner.
var contourDots = [4]uint8{0x02, 0x10, 0x40, 0x80}

// contourCell draws the changes of zone in a cell: as fine dots if the font has them.
func (g inkGrid) contourCell(x, y int, tier theme.Tier, zoneOf func(theme.Role) theme.Role) canvas.Cell {
	zone := func(i int) theme.Role { return zoneOf(g.roles[i]) }
	var mask uint8
	for corner, dot := range contourDots {
		row, column := 2*y+corner/2, 2*x+corner%2
		i := row*g.columns + column
		changesBelow := column%2 == 0 && i+g.columns < len(g.roles) && zone(i) != zone(i+g.columns)
		changesBeside := column+1 < g.columns && zone(i) != zone(i+1)
		if changesBelow || changesBeside {
			mask |= dot
		}
	}
	cell := canvas.Cell{Rune: '.', Ink: theme.Contour, Paper: theme.Paper}
	switch {
	case mask == 0:
		return canvas.Blank
	case tier == theme.Braille:
		cell.Rune = dotGlyph(mask, tier)
	}
	return cell
}
