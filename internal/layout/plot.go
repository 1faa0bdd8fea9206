package layout

import (
	"cmp"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
)

// Plot draws each facet in a grid, with the axes along its left and its bottom.
func (d *drawing) Plot(plot *figure.Plot) {
	d.Legend = plot.Legend
	d.labels.drawn, d.labels.named = 0, 0
	switch {
	case plot.Surface != nil && plot.Field != nil:
		d.surface(plot)
	case slices.ContainsFunc(plot.Facets, func(f figure.Facet) bool { return f.Frame != figure.Rect{} }):
		d.separateFacets(plot)
	case len(plot.Facets) == 0:
		d.facets(plot, make([]figure.Facet, 1))
	default:
		d.facets(plot, plot.Facets)
	}
	if len(plot.Facets) > 1 && d.room.Height() < leastScaled*d.line {
		d.Scale = nil
	}
	d.Inks, d.Unnamed = d.labels.drawn|d.labels.named, d.labels.drawn&^d.labels.named
}

// leastScaled is the height, in lines, under which facets leave no eye to spare for a colour scale.
const leastScaled = 20

// separateFacets gives each facet axes of its own.
func (d *drawing) separateFacets(plot *figure.Plot) {
	whole := d.room
	columns, rows := d.gridShape(plot, len(plot.Facets))
	pitch := d.wholeCells(Point{X: (whole.Width() + d.digit) / float64(columns), Y: whole.Height() / float64(rows)})
	for i, facet := range plot.Facets {
		corner := whole.Min.Plus(Point{X: float64(i%columns) * pitch.X, Y: float64(i/columns) * pitch.Y})
		d.room = Rect{Min: corner, Max: corner.Plus(pitch).Minus(Point{X: d.digit})}
		own := *plot
		own.Frame = cmp.Or(facet.Frame, plot.Frame)
		d.facets(&own, plot.Facets[i:i+1])
	}
	d.room = whole
}

// facets draws facets that share their axes.
func (d *drawing) facets(plot *figure.Plot, facets []figure.Facet) {
	grid := d.fitGrid(plot, facets)
	if grid.first.Area.Width() < 2*d.digit || grid.first.Area.Height() < d.line {
		return
	}
	for i, facet := range facets {
		v := grid.viewport(i)
		d.labels.begin(v.Area)
		if field := cmp.Or(facet.Field, plot.Field); field != nil {
			d.Scale = d.Map(v.Area, field, v.View)
		}
		d.marks.draw(&v, nil, plot, facet)
		if i%grid.columns == 0 {
			d.yAxis(&v, grid.gutter, grid.yTicks, i == 0)
		}
		if i/grid.columns == grid.rows-1 {
			d.xAxis(&v, i%grid.columns == 0, i == len(facets)-1)
		}
		d.facetTitle(v.Area, facet.Title, grid.titled)
		d.labels.draw()
		d.Viewports = append(d.Viewports, v)
	}
}

func (d *drawing) facetTitle(area Rect, title figure.Span, above bool) {
	if above {
		d.Write(figure.Box(area.Min.X, area.Max.X, area.Min.Y-d.line, area.Min.Y), Body, title)
		d.labels.named.add(title.Ink)
	} else {
		d.labels.corner(title, right)
	}
}

// A grid is where a plot's facets go. They are all of one size.
type grid struct {
	columns, rows int
	first         Viewport
	pitch         Point   // from one facet to the next
	gutter        float64 // the room for the y axis
	yTicks        []tick
	// titled says that each facet has a line above it for its title.
	titled bool
}

func (g *grid) viewport(facet int) Viewport {
	v := g.first
	v.Area = v.Area.Shifted(float64(facet%g.columns)*g.pitch.X, float64(facet/g.columns)*g.pitch.Y)
	return v
}

// leastTitled is the height, in lines, from which a facet can spare one for its title.
const leastTitled = 3

// fitGrid leaves a gutter wide enough for the ticks, which depend in turn on the
// room that is left.
func (d *drawing) fitGrid(plot *figure.Plot, facets []figure.Facet) (g grid) {
	room := d.room
	CutBottom(&room, d.xAxisHeight(plot.X))
	g.columns, g.rows = d.gridShape(plot, len(facets))
	gap := Point{X: d.digit, Y: d.line / 2}
	if d.cells != nil {
		gap = d.cells.Cell()
	}
	if !plot.X.Bare && plot.Field == nil { // so that one axis's last number is not read with the next one's first
		gap.X *= 3
	}
	g.titled = room.Height() >= leastTitled*d.line*float64(g.rows) &&
		slices.ContainsFunc(facets, func(f figure.Facet) bool { return f.Title.Text != "" })
	if g.titled {
		gap.Y = CutTop(&room, d.line).Height()
	}
	g.gutter = d.gutterFor(plot.Y, nil)
	for range 2 {
		g.pitch = d.wholeCells(Point{
			X: (room.Width() - g.gutter + gap.X) / float64(g.columns),
			Y: (room.Height() + gap.Y) / float64(g.rows),
		})
		corner := room.Min.Plus(Point{X: g.gutter})
		area := Rect{Min: corner, Max: corner.Plus(g.pitch).Minus(gap)}
		g.first, g.yTicks = d.fitView(plot, area)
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

// fitView chooses what an area shows of a plot, and the ticks of its y axis.
func (d *drawing) fitView(plot *figure.Plot, area Rect) (Viewport, []tick) {
	frame := plot.Frame.Drawable()
	v := Viewport{area, frame, plot.X, plot.Y}
	if !(area.Width() > 0 && area.Height() > 0) {
		return v, nil
	}
	if plot.Equal {
		v.View = frame.Fitted(area.Width() / area.Height()).Drawable()
	}
	if d.cells == nil || plot.Y.Bare {
		return v, d.yTicks(&v)
	}
	rows := snapRows(plot.Y, frame, v.View.Height(), int(area.Height()/d.line))
	if rows.step == 0 {
		return v, d.yTicks(&v)
	}
	v.View.Min.Y, v.View.Max.Y = rows.low, rows.high
	if plot.Equal {
		v.View = v.View.Scaled(v.View.Centre(), v.View.Height()*area.Width()/area.Height()/v.View.Width(), 1).Drawable()
	}
	if plot.Y.Ticks != nil {
		return v, d.yTicks(&v)
	}
	return v, stepTicks(plot.Y, rows.low, rows.high, rows.step)
}

const (
	// facetShape is the best ratio of a facet's width to its height.
	facetShape = 1.5
	// emptyFacetCost weighs a hole in the grid against the log of a miss in shape.
	emptyFacetCost = 0.4
)

// gridShape is the columns and rows that suit so many facets.
func (d *drawing) gridShape(plot *figure.Plot, facets int) (columns, rows int) {
	if plot.Abreast {
		return facets, 1
	}
	columns, rows = 1, facets
	ratio, best := d.room.Width()/max(d.room.Height(), d.line), math.Inf(1)
	for c := 1; c <= facets && !plot.Stacked; c++ {
		r := (facets + c - 1) / c
		shape := ratio * float64(r) / float64(c)
		miss := math.Abs(math.Log(shape/facetShape)) + emptyFacetCost*float64(c*r-facets)
		if miss < best {
			best, columns, rows = miss, c, r
		}
	}
	return columns, rows
}
