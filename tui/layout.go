package tui

import (
	"slices"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/tui/internal/canvas"
)

// A layout is where the panels go. An empty area is a panel that has given way.
type layout struct {
	main, controls, readouts canvas.Area
	// sides hold the first of the charts and other views.
	sides []canvas.Area
}

// needs is what the panels would like: rows of controls and readouts, and the
// side panels in order of importance.
type needs struct {
	controls, readouts int
	sides              []scene.Panel
}

const (
	borders = 2
	// tallBody is the height from which the charts get a row of their own.
	tallBody = 25
	// leastChart is the height of the smallest chart worth drawing.
	leastChart = 6
	// mostReadouts is how many rows the readouts may take from the other panels.
	mostReadouts = 12
)

// arrange shares out the body of the screen. The main picture keeps the left,
// and the rest give way from the last chart up.
func arrange(body canvas.Area, n needs, projector bool) layout {
	var l layout
	column := body.From(body.Right() - min(max(body.W*35/100, 34), 60))
	if body.W < 76 {
		column = body.From(body.Right() - 29)
	}
	l.main = canvas.Area{X: body.X, Y: body.Y, W: body.W - column.W, H: body.H}
	partnered := len(n.sides) > 0 && n.sides[0].Partner && body.H >= 2*leastChart+2
	if partnered {
		n.sides = n.sides[1:]
	}
	if projector {
		n.sides = nil
	}
	if body.H >= tallBody && len(n.sides) > 0 {
		height := min(max(body.H*30/100, 8), 20)
		l.main.H, column.H = body.H-height, body.H-height
		inRow := n.sides
		if len(inRow) > 2 && column.H-n.controls-n.readouts-2*borders >= leastChart+2 { // keep one for the column
			inRow = inRow[:len(inRow)-1]
		}
		l.sides = spread(canvas.Area{X: body.X, Y: l.main.Bottom(), W: body.W, H: height}, inRow)
	}
	// What is left in the column after a fair share for both holds one more chart.
	controls, readouts := min(n.controls, 4)+borders, n.readouts+borders
	chart := 0
	if len(n.sides) > len(l.sides) {
		if len(l.sides) > 0 {
			controls = n.controls + borders
		} else if column.H >= 3*leastChart {
			readouts = min(readouts, max(column.H-controls-leastChart, 5))
		}
		if spare := column.H - controls - readouts; spare >= leastChart+2*min(len(l.sides), 1) {
			chart = max(min(spare, 8), spare-(n.controls+borders-controls), spare*2/3)
		}
	}
	room := column.H - chart
	readouts = min(readouts, room-min(controls, max(room/2, min(6, room-5))))
	controls = min(n.controls+borders, room-readouts)
	l.controls = canvas.Area{X: column.X, Y: column.Y, W: column.W, H: controls}
	l.readouts = canvas.Area{X: column.X, Y: l.controls.Bottom(), W: column.W, H: room - controls}
	if chart > 0 {
		l.sides = append(l.sides, canvas.Area{X: column.X, Y: l.readouts.Bottom(), W: column.W, H: chart})
	}
	if partnered {
		var partner canvas.Area
		l.main, partner = halves(l.main)
		l.sides = slices.Insert(l.sides, 0, partner)
	}
	return l
}

// halves cuts an area in two, whichever way leaves them less thin.
func halves(a canvas.Area) (first, second canvas.Area) {
	if a.W >= 3*a.H {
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
		width := max(34, 3*row.H)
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
