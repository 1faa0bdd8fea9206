package layout

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// leastGutter is in digits. It holds most ticks, so that the plot seldom shifts as they change.
const leastGutter = 4

var axisPen = Pen{Ink: theme.Muted, Weight: Hair}

// tickLength is how far a tick's stroke stands out. Cells have no room for strokes.
func (l *Layout) tickLength() float64 {
	if l.cells != nil {
		return 0
	}
	return l.line / 5
}

// tickGap is the room between the y axis and its numbers.
func (l *Layout) tickGap() float64 {
	if l.cells != nil {
		return l.digit
	}
	return 2 * l.tickLength()
}

// HasLongName reports whether an axis has a name that would crowd out its ticks.
func HasLongName(axis figure.Axis) bool { return words.Width(axis.Label) > leastGutter+1 }

// The least heights of room, in lines, in which a long name gets a line of its own.
const roomyInCells, roomy = 13, 7

// nameRoom is the room that an axis keeps for its name alone.
func (d *drawing) nameRoom(axis figure.Axis) float64 {
	lines := float64(roomy)
	if d.cells != nil {
		lines = roomyInCells
	}
	if axis.Label != "" && d.metrics.Spacious || HasLongName(axis) && d.room.Height() >= lines*d.line {
		return d.line
	}
	return 0
}

// turnedRoom is the room for the y axis's name, where text can be turned.
func (d *drawing) turnedRoom(axis figure.Axis) float64 {
	if d.cells != nil {
		return 0
	}
	return d.nameRoom(axis)
}

func (d *drawing) xAxisHeight(axis figure.Axis) float64 {
	if axis.Bare && (axis.Label == "" || d.nameRoom(axis) > 0) {
		return d.nameRoom(axis)
	}
	return d.tickLength() + d.metrics.Lines[Small] + d.nameRoom(axis)
}

func (d *drawing) gutterFor(axis figure.Axis, ticks []tick) float64 {
	if axis.Bare {
		return d.turnedRoom(axis)
	}
	widest := leastGutter * d.Width("0", Small)
	for _, t := range ticks {
		widest = max(widest, d.Width(t.Text, Small))
	}
	return d.turnedRoom(axis) + widest + d.tickGap()
}

// yTickCount is one for every other line of a short axis, and fewer on a long one.
func yTickCount(lines int) int { return max(3, min((lines+1)/2, 3+lines/5)) }

func (l *Layout) yTicks(v *Viewport) []tick {
	return l.ticks(v.Y, v.View.Min.Y, v.View.Max.Y, yTickCount(int(v.Area.Height()/l.line)))
}

// xTicks are six digits apart on a short axis, further on a long one, and never so many that they touch.
func (l *Layout) xTicks(v *Viewport) []tick {
	digits := int(v.Area.Width() / l.digit)
	for most := max(3, min(digits/6, 3+digits/12)); ; most-- {
		list := l.ticks(v.X, v.View.Min.X, v.View.Max.X, most)
		if most <= 2 || !l.crowded(v, list) {
			return list
		}
	}
}

func (l *Layout) crowded(v *Viewport, ticks []tick) bool {
	for i := 1; i < len(ticks); i++ {
		apart := (ticks[i].place - ticks[i-1].place) / v.View.Width() * v.Area.Width()
		if apart < (l.Width(ticks[i-1].Text, Small)+l.Width(ticks[i].Text, Small))/2+2*l.digit {
			return true
		}
	}
	return false
}

// ticks are the axis's own, or else round numbers, well set.
func (l *Layout) ticks(axis figure.Axis, low, high float64, most int) []tick {
	if axis.Ticks != nil {
		return ownTicks(axis, low, high)
	}
	list := roundTicks(axis, low, high, most)
	for i := range list {
		list[i].Text = l.number(list[i].Text)
	}
	return list
}

func (l *Layout) axisStroke(from, to Point) {
	if l.cells == nil {
		l.outline = append(l.outline[:0], from, to)
		l.Line(l.outline, axisPen)
	}
}

func (d *drawing) yAxis(v *Viewport, gutter float64, ticks []tick, named bool) {
	left := v.Area.Min.X
	column := figure.Box(left-gutter, left-d.tickGap(), v.Area.Min.Y, v.Area.Max.Y)
	if !v.Y.Bare {
		d.axisStroke(v.Area.Min, Point{X: left, Y: v.Area.Max.Y})
	}
	half := d.metrics.Lines[Small] / 2
	free, highest := column.Min.Y-half, column.Max.Y
	for i := len(ticks) - 1; i >= 0; i-- {
		y := v.At(figure.Point{X: v.View.Min.X, Y: ticks[i].place}).Y
		d.axisStroke(Point{X: left - d.tickLength(), Y: y}, Point{X: left, Y: y})
		y = min(max(d.seat(Point{Y: y}).Y, d.room.Min.Y+half), d.room.Max.Y-half)
		if y-half+tolerance >= free {
			row := figure.Box(column.Min.X, column.Max.X, y-half, y+half)
			d.WriteRight(row, Small, ticks[i].Span)
			d.labels.named.add(ticks[i].Ink)
			free, highest = row.Max.Y, min(highest, row.Min.Y)
		}
	}
	if v.Y.Label != "" && (named || d.turnedRoom(v.Y) > 0) {
		d.yName(figure.Span{Text: v.Y.Label}, column, highest, d.turnedRoom(v.Y) > 0)
	}
}

// leastNamed is the least height, in lines, of a plot that can spare a corner for the y axis's name.
const leastNamed = 6

// yName writes the y axis's name: along it, or above its highest tick, or else in the plot's corner.
func (d *drawing) yName(name figure.Span, column Rect, highestTick float64, turned bool) {
	width := d.Width(name.Text, Body)
	switch {
	case turned && width <= column.Height():
		d.Text(Label{Span: name, At: Point{X: column.Min.X + d.line/2, Y: column.Centre().Y + width/2}, Angle: math.Pi / 2})
	case width <= column.Width() && column.Min.Y+d.line <= highestTick+tolerance:
		d.WriteRight(CutTop(&column, d.line), Body, name)
	case column.Height() >= leastNamed*d.line:
		d.labels.corner(name, left)
	}
}

// xAxis draws the axis under a facet. The first of a row may reach into the gutter, and the last has the name.
func (d *drawing) xAxis(v *Viewport, first, last bool) {
	if d.xAxisHeight(v.X) == 0 {
		return
	}
	bottom := v.Area.Max.Y
	strip := figure.Box(d.room.Min.X, d.room.Max.X, bottom, bottom+d.xAxisHeight(v.X))
	name, ticks := figure.Span{Text: v.X.Label}, d.xTicks(v)
	nameRow := CutBottom(&strip, d.nameRoom(v.X))
	row := figure.Box(v.Area.Min.X, v.Area.Max.X, bottom+d.tickLength(), strip.Max.Y)
	switch {
	case name.Text == "" || !last:
	case nameRow.Height() > 0 && d.metrics.Spacious:
		d.writeCentred(nameRow, Body, name)
	case nameRow.Height() > 0:
		d.NameAt = d.WriteRight(nameRow.Inset(d.digit, 0), Body, name)
	case d.leavesTicks(v, ticks, d.Width(name.Text, Body)):
		row.Max.X = d.WriteRight(row.Inset(d.digit, 0), Body, name) - d.digit
	}
	if !v.X.Bare {
		d.axisStroke(Point{X: v.Area.Min.X, Y: bottom}, v.Area.Max)
	}
	if first {
		row.Min.X = d.room.Min.X
	}
	for _, t := range ticks {
		x := v.At(figure.Point{X: t.place, Y: v.View.Min.Y}).X
		d.axisStroke(Point{X: x, Y: bottom}, Point{X: x, Y: bottom + d.tickLength()})
		width := d.Width(t.Text, Small)
		start := d.wholeCells(Point{X: d.seat(Point{X: x}).X - width/2}).X
		// A number at either end may slide inwards, for as long as it stays under its tick.
		start = max(min(start, row.Max.X-width), row.Min.X)
		if start <= x+tolerance && x <= start+width+tolerance && start+width <= row.Max.X+tolerance {
			row.Min.X = start
			row.Min.X = d.Write(row, Small, t.Span) + d.digit
			d.labels.named.add(t.Ink)
		}
	}
}

// leavesTicks reports whether a name at the right end of the x axis would leave it two ticks.
func (d *drawing) leavesTicks(v *Viewport, ticks []tick, name float64) bool {
	end := v.Area.Max.X - name - 2*d.digit
	if len(ticks) < 2 {
		return end > v.Area.Min.X
	}
	return v.At(figure.Point{X: ticks[1].place}).X+d.Width(ticks[1].Text, Small)/2 <= end
}
