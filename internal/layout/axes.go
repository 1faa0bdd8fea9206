package layout

import (
	"example.com/zigzag/internal/figure"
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

// nameRoom is the room that an axis keeps for its name alone.
func (l *Layout) nameRoom(axis figure.Axis) float64 {
	if l.metrics.Spacious && axis.Label != "" {
		return l.line
	}
	return 0
}

func (l *Layout) xAxisHeight(axis figure.Axis) float64 {
	if axis.Bare && axis.Label == "" {
		return 0
	}
	return l.tickLength() + l.metrics.Lines[Small] + l.nameRoom(axis)
}

func (l *Layout) gutterFor(axis figure.Axis, ticks []tick) float64 {
	if axis.Bare {
		return l.nameRoom(axis)
	}
	widest := leastGutter * l.Width("0", Small)
	for _, t := range ticks {
		widest = max(widest, l.Width(t.text, Small))
	}
	return l.nameRoom(axis) + widest + l.tickGap()
}

// yTicks are on every other line of a short axis, and further apart on a long one.
func (l *Layout) yTicks(v *Viewport) []tick {
	lines := int(v.Area.Height() / l.line)
	most := max(3, min((lines+1)/2, 3+lines/4))
	return l.typeset(ticks(v.Y, v.View.Min.Y, v.View.Max.Y, most))
}

// xTicks are six digits apart on a short axis, and further on a long one.
func (l *Layout) xTicks(v *Viewport) []tick {
	digits := int(v.Area.Width() / l.digit)
	most := max(3, min(digits/6, 3+digits/12))
	return l.typeset(ticks(v.X, v.View.Min.X, v.View.Max.X, most))
}

func (l *Layout) typeset(ticks []tick) []tick {
	for i := range ticks {
		ticks[i].text = l.number(ticks[i].text)
	}
	return ticks
}

func (l *Layout) axisStroke(from, to Point) {
	if l.cells == nil {
		l.outline = append(l.outline[:0], from, to)
		l.Line(l.outline, axisPen)
	}
}

func (d *drawing) yAxis(v *Viewport, gutter float64, ticks []tick) {
	left := v.Area.Min.X
	column := figure.Box(left-gutter, left-d.tickGap(), v.Area.Min.Y, v.Area.Max.Y)
	free := d.yName(v, column)
	if !v.Y.Bare {
		d.axisStroke(v.Area.Min, Point{X: left, Y: v.Area.Max.Y})
	}
	half := d.metrics.Lines[Small] / 2
	for i := len(ticks) - 1; i >= 0; i-- {
		y := v.At(figure.Point{X: v.View.Min.X, Y: ticks[i].place}).Y
		d.axisStroke(Point{X: left - d.tickLength(), Y: y}, Point{X: left, Y: y})
		y = max(d.seat(Point{Y: y}).Y, d.room.Min.Y+half)
		if y-half+tolerance >= free {
			row := figure.Box(column.Min.X, column.Max.X, y-half, y+half)
			d.WriteRight(row, Small, figure.Span{Text: ticks[i].text, Ink: theme.Muted})
			free = row.Max.Y
		}
	}
}

// namedHeight is the least height, in lines, at which the y axis gives up its top tick to its name.
const namedHeight = 7

// yName names the y axis, and returns the height from which its column is free for ticks.
func (d *drawing) yName(v *Viewport, column Rect) float64 {
	name := figure.Span{Text: v.Y.Label}
	width := d.Width(name.Text, Body)
	switch {
	case name.Text == "":
	case d.metrics.Spacious:
		if width > column.Height() {
			name.Text, width = d.shortened(name.Text, Body, column.Height()), column.Height()
		}
		d.Text(Label{Span: name, At: Point{X: column.Min.X + d.line/2, Y: column.Centre().Y + width/2}, Turned: true})
	case column.Height() < namedHeight*d.line:
	case width <= column.Width():
		d.WriteRight(CutTop(&column, d.line), Body, name)
		return column.Min.Y
	default:
		d.labels.corner(name, left)
	}
	return column.Min.Y - d.line/2
}

func (d *drawing) xAxis(v *Viewport) {
	if d.xAxisHeight(v.X) == 0 {
		return
	}
	bottom := v.Area.Max.Y
	strip := figure.Box(v.Area.Min.X, v.Area.Max.X, bottom+d.tickLength(), bottom+d.xAxisHeight(v.X))
	row := CutTop(&strip, d.metrics.Lines[Small])
	name := figure.Span{Text: v.X.Label}
	switch {
	case name.Text == "":
	case d.metrics.Spacious:
		d.writeCentred(strip, Body, name)
	case d.Width(name.Text, Body) < row.Width()/2:
		row.Max.X = d.WriteRight(row.Inset(d.digit, 0), Body, name) - d.digit
	}
	if !v.X.Bare {
		d.axisStroke(Point{X: v.Area.Min.X, Y: bottom}, v.Area.Max)
	}
	if len(d.Viewports) == 0 { // the first number may reach into the gutter
		row.Min.X = d.room.Min.X
	}
	for _, t := range d.xTicks(v) {
		x := v.At(figure.Point{X: t.place, Y: v.View.Min.Y}).X
		d.axisStroke(Point{X: x, Y: bottom}, Point{X: x, Y: bottom + d.tickLength()})
		width := d.Width(t.text, Small)
		start := d.wholeCells(Point{X: d.seat(Point{X: x}).X - width/2}).X
		// A number at either end may slide inwards, for as long as it stays under its tick.
		start = max(min(start, row.Max.X-width), row.Min.X)
		if start <= x+tolerance && x <= start+width+tolerance && start+width <= row.Max.X+tolerance {
			row.Min.X = start
			row.Min.X = d.Write(row, Small, figure.Span{Text: t.text, Ink: theme.Muted}) + d.digit
		}
	}
}
