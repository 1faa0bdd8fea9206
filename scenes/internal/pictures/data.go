package pictures

import (
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// DrawnRows is how many rows of a table are drawn.
const DrawnRows = 400

// MostGlyphs is the most rows that can each have a glyph without covering the curve.
const MostGlyphs = 80

// DataPoints marks some rows of data: as glyphs if they are few, and else as dots.
func DataPoints(plot *figure.Plot, rows int, ink theme.Role, at func(row int) figure.Point) {
	if rows > MostGlyphs {
		stride := rows/DrawnRows + 1
		plot.Add(figure.Path{
			Len: rows / stride, At: func(i int) figure.Point { return at(i * stride) }, Ink: ink, Stroke: figure.Scatter,
		})
		return
	}
	for row := range rows {
		plot.Add(figure.Dot{At: at(row), Shape: '•', Ink: ink})
	}
}

// QuickRows is the most rows over which a function may be evaluated for every frame.
const QuickRows = 1000

// RaceOverData is a race over a function that sums over some rows. It gives the
// result its pace, views and captions.
func RaceOverData(r *scene.Result, rows int, t ObjectivePlot, o sim.Objective, g functions.Goal) Race {
	t.unequalAxes = true
	t.goal = g
	t.slow = rows > QuickRows
	p := Race{Result: r, Plot: t}
	if !t.slow {
		p.Objective = o
	}
	r.Pace = RacePace(r)
	r.Views = p.AllViews()
	r.Caption = p.Describe
	return p
}
