package draw

import (
	"context"
	"math"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
	"example.com/zigzag/tui/internal/job"
)

// A mapKey is everything that a sampled map depends on.
type mapKey struct {
	field         *figure.Field
	view          figure.Rect
	width, height int
	theme         *theme.Theme
}

// A sampledMap is a field being sampled, coarsely at first, off the UI loop.
type sampledMap struct {
	mapKey
	job            *job.Job
	picture        atomic.Pointer[mapPicture]
	used, complete bool
}

type mapPicture struct {
	cells  []canvas.Cell
	levels figure.Levels
}

// field draws as much of a field as has been sampled, and returns that.
func (p *Painter) field(v Viewport, field *figure.Field) *mapPicture {
	m := p.sampled(mapKey{field, v.View, v.W, v.H, p.Theme})
	m.used, m.complete = true, m.job.Wait(0)
	picture := m.picture.Load()
	if picture != nil {
		for y := range v.H {
			copy(p.Cells(v.Row(y)), picture.cells[y*v.W:])
		}
	}
	return picture
}

func (p *Painter) sampled(key mapKey) *sampledMap {
	for _, m := range p.maps {
		if m.mapKey == key {
			return m
		}
	}
	m := &sampledMap{mapKey: key}
	m.job = job.Start(m.sample)
	// A quick map is worth waiting for whole. Of a slow one, a coarse picture will do.
	if p.Patience == job.Forever || !m.job.Wait(p.Patience/3) && m.picture.Load() == nil {
		m.job.Wait(p.Patience)
	}
	p.maps = append(p.maps, m)
	return m
}

// grids are reused, since a drag makes a new map for every frame.
var grids sync.Pool

type grid struct {
	values []float64
	inks   []theme.Role
}

// sample takes four values a cell. Each sweep halves the spacing of the last,
// and a slow field is shown now and then as it fills in. A field that the first
// sweep finds quick is then taken in one.
func (m *sampledMap) sample(ctx context.Context) {
	const coarsest, quick = 16, 2 * time.Millisecond
	w, h := 2*m.width, 2*m.height
	g, reused := grids.Get().(*grid)
	if !reused {
		g = new(grid)
	}
	defer grids.Put(g)
	g.values, g.inks = slices.Grow(g.values[:0], w*h)[:w*h], slices.Grow(g.inks[:0], w*h)[:w*h]
	at := m.field.Sampler(ctx)
	dx, dy := m.view.Width()/float64(w), m.view.Height()/float64(h)
	shown, interval := time.Now(), quick
	for spacing, fresh := coarsest, true; spacing > 0; spacing, fresh = spacing/2, false {
		if spacing == coarsest/2 && time.Since(shown) < quick/32 {
			spacing, fresh = 1, true
		}
		for y := 0; y < h; y += spacing {
			first, stride := 0, spacing
			if !fresh && y%(2*spacing) == 0 { // the last sweep took every other one
				first, stride = spacing, 2*spacing
			}
			for x := first; x < w; x += stride {
				value := at(m.view.Min.X+(float64(x)+0.5)*dx, m.view.Max.Y-(float64(y)+0.5)*dy)
				if g.values[y*w+x] = value; spacing > 1 {
					fill(g.values, w, canvas.Area{X: x, Y: y, W: min(spacing, w-x), H: min(spacing, h-y)}, value)
				}
			}
			if ctx.Err() != nil {
				return
			}
			if (spacing < coarsest || y+spacing >= h) && time.Since(shown) > interval {
				m.picture.Store(m.paint(g))
				shown, interval = time.Now(), 50*time.Millisecond
			}
		}
	}
	m.picture.Store(m.paint(g))
}

func fill(values []float64, width int, a canvas.Area, value float64) {
	for y := a.Y; y < a.Bottom(); y++ {
		row := values[y*width+a.X:][:a.W]
		for x := range row {
			row[x] = value
		}
	}
}

func (m *sampledMap) paint(g *grid) *mapPicture {
	picture := &mapPicture{cells: make([]canvas.Cell, m.width*m.height), levels: m.field.Levels(g.values)}
	inks, w, banded := g.inks, 2*m.width, m.theme.Banded()
	for i, value := range g.values {
		inks[i] = m.field.Ink(value, &picture.levels)
	}
	for y := range m.height {
		for x := range m.width {
			top := 2*y*w + 2*x
			corners := [4]theme.Role{inks[top], inks[top+1], inks[top+w], inks[top+w+1]}
			cell := &picture.cells[y*m.width+x]
			if banded {
				*cell = bandCell(corners, m.theme.Tier)
			} else {
				*cell = m.contourCell(inks, top)
			}
			if corners == [4]theme.Role{theme.Paper, theme.Paper, theme.Paper, theme.Paper} && (x+2*y)%4 == 0 && !m.field.Unhatched {
				*cell = canvas.Cell{Rune: m.theme.Glyph('╱'), Ink: theme.Border, Paper: theme.Paper} // hatched: undefined
			}
		}
	}
	return picture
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
	quadrant := 0
	for bit, ink := range corners {
		if ink != cell.Paper && tier != theme.ASCII {
			quadrant, cell.Ink = quadrant|1<<bit, ink
		}
	}
	cell.Rune = canvas.Quadrants[quadrant]
	return cell
}

// contourCell draws every third change of band in the cell whose first sample is
// at top: as fine dots if the font has them. A map of classes shows each class by
// its marker.
func (m *sampledMap) contourCell(inks []theme.Role, top int) canvas.Cell {
	w, cell := 2*m.width, canvas.Blank
	if class := int(inks[top] - theme.Tint(0)); m.field.Classes > 0 || inks[top] == theme.Paper {
		if inks[top] != theme.Paper {
			cell.Rune, cell.Ink = m.theme.Glyph(theme.Marker(class)), theme.Run(class)
		}
		return cell
	}
	differ := func(i, j int) bool {
		return j < len(inks) && (inks[i]-theme.Band(0)+1)/3 != (inks[j]-theme.Band(0)+1)/3
	}
	var mask uint8
	for corner := range 4 {
		row, column := corner/2, corner%2
		if i := top + row*w + column; differ(i, i+w) && column == 0 || differ(i, i+1) && (i+1)%w != 0 {
			mask |= brailleBit[2*row+1][column]
		}
	}
	if cell.Ink = theme.Contour; mask != 0 && m.theme.Tier == theme.Braille {
		cell.Rune = dotGlyph(mask, theme.Braille)
	} else if mask != 0 {
		cell.Rune = '.'
	}
	return cell
}

// colourScale draws the bands between the first and last levels, at the left of
// an edge, and returns the column after them.
func (p *Painter) colourScale(edge canvas.Area, field *figure.Field, picture *mapPicture) int {
	if picture == nil || field.Classes > 0 || !p.Theme.Banded() || edge.W < 32 {
		return edge.X
	}
	low, high := picture.levels[0], picture.levels[len(picture.levels)-1]
	digits := 2
	for digits < 6 && math.Abs(high-low) < math.Abs(high)*math.Pow10(1-digits) {
		digits++
	}
	x := p.Print(edge, figure.Span{Text: " " + field.Label + " "}, figure.Span{Text: words.Digits(low, digits) + " ", Ink: theme.Muted})
	strip := p.Cells(canvas.Area{X: x, Y: edge.Y, W: theme.Bands})
	for i := range strip {
		strip[i] = canvas.Cell{Rune: ' ', Paper: field.Band(i)}
	}
	return p.Write(edge.From(x+theme.Bands), theme.Muted, " "+words.Digits(high, digits)+" ")
}
