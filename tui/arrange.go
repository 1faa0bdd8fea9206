package tui

import (
	"slices"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// An arrangement is where the panels go. An empty area is a panel that has given way.
type arrangement struct {
	main, controls, readouts canvas.Area
	// sides hold the first of the charts and other views.
	sides []canvas.Area
	trim  trim
}

// A trim is what surrounds the controls and the readouts.
type trim uint8

const (
	boxed trim = iota
	// headed has only a heading, in a strip under the picture.
	headed
	// bare is one row, for the projector.
	bare
)

// needs is what the panels would like: rows of controls and readouts, and the
// side panels in order of importance.
type needs struct {
	main                     scene.Panel
	sides                    []scene.Panel
	controls, readouts, runs int
}

const (
	borders = 2
	// tallBody is the height from which the charts get a row of their own.
	tallBody = 27
	// wideBody is the width from which a wide picture can spare a column, and the column can hold a chart.
	wideBody = 110
	// leastChart is the height of the smallest chart worth drawing.
	leastChart = 8
)

// arrange shares out the body of the screen. A few things, large, beat many small:
// the main picture keeps most, and the rest give way from the last chart up.
func arrange(body canvas.Area, n needs, projector bool) (a arrangement) {
	partnered := len(n.sides) > 0 && n.sides[0].Partner && body.H >= leastChart+4
	if partnered {
		n.sides = n.sides[1:]
	}
	switch {
	case projector:
		a = overStrip(body, 1, bare)
	case body.W < wideBody && (partnered || n.main.Wide):
		a = overStrip(body, 1+min(max(n.runs, 2, body.H/6-1), body.H/6), headed)
	default:
		a = besideColumn(body, n)
	}
	if partnered {
		var partner canvas.Area
		a.main, partner = halves(a.main)
		a.sides = slices.Insert(a.sides, 0, partner)
	}
	return a
}

// overStrip gives the picture the whole width, over so many rows of controls and readouts.
func overStrip(body canvas.Area, rows int, t trim) arrangement {
	body.H -= rows
	strip := canvas.Area{X: body.X, Y: body.Bottom(), W: body.W, H: rows}
	controls := strip
	controls.W = min(body.W*44/100, 48)
	return arrangement{main: body, controls: controls, readouts: strip.From(controls.Right()), trim: t}
}

// besideColumn puts the controls and the readouts on the right, and charts wherever there is room for them.
func besideColumn(body canvas.Area, n needs) (a arrangement) {
	column := body.From(body.Right() - min(max(body.W*32/100, 32), 56, body.W/2))
	a.main = canvas.Area{X: body.X, Y: body.Y, W: body.W - column.W, H: body.H}
	if body.H >= tallBody && len(n.sides) > 0 {
		height := min(max(body.H*30/100, leastChart), 20)
		a.main.H, column.H = body.H-height, body.H-height
		a.sides = spread(canvas.Area{X: body.X, Y: a.main.Bottom(), W: body.W, H: height}, n.sides)
	}
	controls, readouts := n.controls+borders, n.readouts+borders
	if spare := column.H - controls - readouts; spare >= leastChart && body.W >= wideBody && len(n.sides) > len(a.sides) {
		column.H -= spare
		a.sides = append(a.sides, canvas.Area{X: column.X, Y: column.Bottom(), W: column.W, H: spare})
	}
	controls = min(controls, max(column.H-readouts, column.H*2/5))
	a.controls = canvas.Area{X: column.X, Y: column.Y, W: column.W, H: controls}
	a.readouts = canvas.Area{X: column.X, Y: a.controls.Bottom(), W: column.W, H: column.H - controls}
	return a
}

// surround draws a panel's trim. It returns what is inside, and what is left of its top and bottom edges.
func (m *model) surround(box canvas.Area, t trim, title string) (inner, top, bottom canvas.Area) {
	switch p := &m.painter; t {
	case boxed:
		return box.Inset(1, 1), p.Box(box, title), box.Inset(1, 0).Row(box.H - 1)
	case headed:
		inner = canvas.Area{X: box.X + 1, Y: box.Y + 1, W: box.W - 2, H: box.H - 1}
		top = box.Inset(1, 0).Row(0)
		return inner, top.From(p.Write(top, theme.Muted, " "+title+" ")), canvas.Area{}
	default:
		return box.Inset(1, 0), canvas.Area{}, canvas.Area{}
	}
}

// halves cuts an area in two, whichever way leaves them less thin.
func halves(a canvas.Area) (first, second canvas.Area) {
	if a.W >= 5*a.H/2 {
		return canvas.Area{X: a.X, Y: a.Y, W: (a.W + 1) / 2, H: a.H}, a.From(a.X + (a.W+1)/2)
	}
	top := (a.H + 1) / 2
	return canvas.Area{X: a.X, Y: a.Y, W: a.W, H: top}, canvas.Area{X: a.X, Y: a.Y + top, W: a.W, H: a.H - top}
}

// spread puts as many panels in a row as fit, and shares out what is left.
func spread(row canvas.Area, panels []scene.Panel) []canvas.Area {
	var widths []int
	total := 0
	for _, panel := range panels {
		width := max(38, 4*row.H)
		if panel.Narrow {
			width = 2*row.H + 7
		} else if panel.Wide {
			width = 52
		}
		if total+width > row.W && total > 0 {
			break
		}
		widths, total = append(widths, width), total+width
	}
	areas := make([]canvas.Area, len(widths))
	x, used := row.X, 0
	for i, width := range widths {
		used += width
		areas[i] = canvas.Area{X: x, Y: row.Y, W: row.X + used*row.W/total - x, H: row.H}
		x = areas[i].Right()
	}
	return areas
}
