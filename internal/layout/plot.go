package layout

import (
	"math"

	"example.com/zigzag/internal/figure"
)

// Plot draws each facet in a grid, with the axes along its left and its bottom.
func (d *drawing) Plot(plot *figure.Plot) {
	d.Legend = plot.Legend
	if plot.Surface != nil && plot.Field != nil {
		d.surface(plot)
		return
	}
	facets := plot.Facets
	if len(facets) == 0 {
		facets = make([]figure.Facet, 1)
	}
	grid := d.fitGrid(plot, len(facets))
	if grid.first.Area.Width() < 2*d.digit || grid.first.Area.Height() < d.line {
		return
	}
	for i, facet := range facets {
		v := grid.viewport(i)
		d.labels.begin(v.Area)
		if plot.Field != nil {
			d.Scale = d.Map(v.Area, plot.Field, v.View)
		}
		d.marks.draw(&v, nil, plot, facet)
		if i%grid.columns == 0 {
			d.yAxis(&v, grid.gutter, grid.yTicks)
		}
		if i/grid.columns == grid.rows-1 {
			d.xAxis(&v)
		}
		d.labels.corner(facet.Title, right)
		d.labels.draw()
		d.Viewports = append(d.Viewports, v)
	}
}

// A grid is where a plot's facets go. They are all of one size.
type grid struct {
	columns, rows int
	first         Viewport
	pitch         Point   // from one facet to the next
	gutter        float64 // the room for the y axis
	yTicks        []tick
}

func (g *grid) viewport(facet int) Viewport {
	v := g.first
	v.Area = v.Area.Shifted(float64(facet%g.columns)*g.pitch.X, float64(facet/g.columns)*g.pitch.Y)
	return v
}

// fitGrid leaves a gutter wide enough for the ticks, which depend in turn on the
// room that is left.
func (d *drawing) fitGrid(plot *figure.Plot, facets int) grid {
	room := d.room
	CutBottom(&room, d.xAxisHeight(plot.X))
	g := grid{columns: 1, rows: facets}
	if !plot.Stacked {
		g.columns, g.rows = gridShape(facets, room.Width()/max(room.Height(), d.line))
	}
	gap := Point{X: d.digit, Y: d.line / 2}
	if d.cells != nil {
		gap = d.cells.Cell()
	}
	g.gutter = d.gutterFor(plot.Y, nil)
	for range 2 {
		g.pitch = d.wholeCells(Point{
			X: (room.Width() - g.gutter + gap.X) / float64(g.columns),
			Y: (room.Height() + gap.Y) / float64(g.rows),
		})
		corner := room.Min.Plus(Point{X: g.gutter})
		area := Rect{Min: corner, Max: corner.Plus(g.pitch).Minus(gap)}
		g.first = Viewport{area, plot.Frame.Drawable(), plot.X, plot.Y}
		if plot.Equal && area.Width() > 0 && area.Height() > 0 {
			g.first.View = g.first.View.Fitted(area.Width() / area.Height()).Drawable()
		}
		g.yTicks = d.yTicks(&g.first)
		widest := d.wholeCells(Point{X: room.Width() / 3}).X
		needed := min(d.gutterFor(plot.Y, g.yTicks), widest)
		if needed <= g.gutter {
			break
		}
		g.gutter = needed
	}
	g.gutter = g.first.Area.Min.X - room.Min.X
	return g
}

const (
	// facetShape is the best ratio of a facet's width to its height.
	facetShape = 1.5
	// emptyFacetCost weighs a hole in the grid against the log of a miss in shape.
	emptyFacetCost = 0.4
)

// gridShape is the columns and rows that suit so many facets, in a room of the
// given ratio of width to height.
func gridShape(facets int, ratio float64) (columns, rows int) {
	columns, rows = 1, facets
	best := math.Inf(1)
	for c := 1; c <= facets; c++ {
		r := (facets + c - 1) / c
		shape := ratio * float64(r) / float64(c)
		miss := math.Abs(math.Log(shape/facetShape)) + emptyFacetCost*float64(c*r-facets)
		if miss < best {
			best, columns, rows = miss, c, r
		}
	}
	return columns, rows
}
