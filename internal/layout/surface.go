package layout

import (
	"math"
	"slices"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/relief"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// The samples along each side of a surface: in cells or of a slow field, and otherwise.
const coarseSurface, fineSurface = 81, 161

// freePlan is the shape of a plan whose axes have units of their own.
const freePlan = 1.3

// solids keeps the last surface, since most frames show the same.
type solids struct {
	solid *relief.Solid
	shape float64
	turn  figure.Turn
}

func (s *solids) of(m *contour.Map, shape float64, turn figure.Turn, area Rect) *relief.Solid {
	switch {
	case s.solid == nil || s.solid.Map != m:
		s.solid = relief.NewSolid(relief.NewTerrain(m), shape, turn, area)
	case s.shape != shape || s.turn != turn || s.solid.Area != area:
		s.solid = relief.NewSolid(s.solid.Terrain, shape, turn, area)
	}
	s.shape, s.turn = shape, turn
	return s.solid
}

// surface draws a plot's field as a solid, with its marks lying on it.
func (d *drawing) surface(plot *figure.Plot) {
	v := Viewport{d.room, plot.Frame.Drawable(), plot.X, plot.Y}
	area := d.room.Inset(leastGutter*d.digit, 0)
	CutBottom(&area, d.line)
	if area.Width() < 2*d.digit || area.Height() < d.line {
		return
	}
	shape, samples := freePlan, fineSurface
	if plot.Equal {
		v.View = v.View.Fitted(min(max(v.View.Width()/v.View.Height(), 1/freePlan), freePlan)).Drawable()
		shape = v.View.Width() / v.View.Height()
	}
	if d.cells != nil || plot.Field.Slow {
		samples = coarseSurface
	}
	d.Viewports = []Viewport{v}
	m := d.Sample(contour.Request{Field: plot.Field, View: v.View, Columns: samples, Rows: samples})
	if m == nil {
		return
	}
	solid := d.solids.of(m, shape, *plot.Surface, area)
	d.Solid(solid)
	d.labels.begin(d.room)
	d.rim(solid)
	var facet figure.Facet
	for _, other := range plot.Facets { // they share the one solid
		facet.Marks = append(facet.Marks, other.Marks...)
	}
	d.marks.draw(&v, solid, plot, facet)
	d.groundAxes(&v, solid)
	d.labels.draw()
	note := d.heightNote(solid)
	if len(d.Legend) > 0 {
		d.Legend = slices.Concat(figure.Text{note, {Text: "  "}}, d.Legend)
	} else {
		d.Legend = figure.Text{note}
	}
}

func (l *Layout) heightNote(solid *relief.Solid) figure.Span {
	bottom, top := solid.Range()
	digits := distinguishingDigits(bottom, top)
	note := "height: " + solid.Map.Field.Label + " from " + l.number(words.Digits(bottom, digits)) +
		" to " + l.number(words.Digits(top, digits))
	if solid.Log {
		note += ", log"
	}
	return figure.Span{Text: note, Ink: theme.Muted}
}

// drapeStep is the longest straight piece of a line on a surface, as a share of the plan.
const drapeStep = 1.0 / 80

// drape adds what can be seen of the ground between two points of the plan to the line in hand.
func (m *marks) drape(a, b Point) {
	steps := int(b.Minus(a).Length()/drapeStep) + 1
	from, fromSeen := m.solid.Locate(a)
	for step := 1; step <= steps; step++ {
		to, toSeen := m.solid.Locate(a.Towards(b, float64(step)/float64(steps)))
		if fromSeen && toSeen {
			m.join(from, to)
		}
		from, fromSeen = to, toSeen
	}
}

// An edge is one side of the plan, in shares from its top left.
type edge struct{ from, to, outwards Point }

// The first two edges run along x, and the others along y, each from the least value to the greatest.
var edges = [4]edge{
	{Point{Y: 1}, Point{X: 1, Y: 1}, Point{Y: 1}},
	{Point{}, Point{X: 1}, Point{Y: -1}},
	{Point{Y: 1}, Point{}, Point{X: -1}},
	{Point{X: 1, Y: 1}, Point{X: 1}, Point{X: 1}},
}

// rim outlines the ground, which also smooths its edge. In cells it would only hide the shading.
func (d *drawing) rim(solid *relief.Solid) {
	if d.cells != nil && !d.metrics.Unshaded {
		return
	}
	m := &d.marks
	m.solid = solid
	first := m.beginLine()
	for _, e := range edges {
		m.drape(e.from, e.to)
		if solid.Faces(e.outwards) {
			m.join(solid.Project(e.from, -relief.Plinth), solid.Project(e.to, -relief.Plinth))
		}
	}
	m.endLine(first, Pen{Ink: theme.Ghost, Weight: Fine})
}

// groundAxes numbers and names the two edges of the base that face the viewer.
func (d *drawing) groundAxes(v *Viewport, solid *relief.Solid) {
	const groundTicks = 5
	for i, e := range edges {
		axis, low, high := v.X, v.View.Min.X, v.View.Max.X
		if i >= 2 {
			axis, low, high = v.Y, v.View.Min.Y, v.View.Max.Y
		}
		from, to := solid.Project(e.from, -relief.Plinth), solid.Project(e.to, -relief.Plinth)
		along := to.Minus(from)
		if !solid.Faces(e.outwards) || math.Abs(along.X) < 2*d.digit {
			continue
		}
		down := Point{X: -along.Y, Y: along.X}.Times(math.Copysign(1/along.Length(), along.X))
		for _, t := range d.ticks(axis, low, high, groundTicks) {
			at := from.Towards(to, (t.place-low)/(high-low))
			d.axisStroke(at, at.Plus(down.Times(d.tickLength())))
			d.beyond(at, down, Small, t.Span, 0)
		}
		d.beyond(from.Towards(to, 0.5), down, Body, figure.Span{Text: axis.Label}, 3)
	}
}

// beyond writes just past a point in some direction. If that place is taken it
// tries so many more, further out, and then gives up.
func (d *drawing) beyond(at, direction Point, size Size, span figure.Span, retries int) {
	extent := Point{X: d.Width(span.Text, size), Y: d.metrics.Lines[size]}
	clearance := (math.Abs(direction.X)*extent.X+math.Abs(direction.Y)*extent.Y)/2 + d.line/4
	for try := range retries + 1 {
		centre := at.Plus(direction.Times(clearance + float64(try)*d.line/2))
		box := d.labels.within(Rect{Max: extent}.Shifted(centre.X-extent.X/2, centre.Y-extent.Y/2))
		if extent.X <= d.room.Width() && d.labels.isFree(box) {
			d.Write(box, size, span)
			d.labels.avoid(box.Inset(-d.digit/2, 0))
			return
		}
	}
}
