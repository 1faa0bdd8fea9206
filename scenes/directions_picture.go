package scenes

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

type surveyPicture struct {
	*scene.Result
	settings *directions
}

// speedClass is 0 within twice the slowest, 1 within ten times, and else 2.
func speedClass(factor float64) int {
	class, _ := slices.BinarySearch([]float64{2, 10}, factor)
	return class
}

var speedLegend = figure.Text{{Text: "within 2×  ", Ink: theme.Run(0)}, {Text: "within 10×  ", Ink: theme.Run(1)}, {Text: "faster", Ink: theme.Run(2)}}

// scatter adds the directions that were kept up to the playhead, coloured by speed.
func (p surveyPicture) scatter(plot *figure.Plot, c scene.Cursor, role sim.Role, place func(sim.Probe) figure.Point) {
	var classes [3][]figure.Point
	for i := range min(c.Step, 100) + 1 {
		for _, probe := range p.Runs[0].Probes(i, role) {
			classes[speedClass(probe.F)] = append(classes[speedClass(probe.F)], place(probe))
		}
	}
	for class, points := range classes {
		plot.Add(figure.Line(theme.Run(class), figure.Scatter, points...))
	}
	plot.Legend = speedLegend
}

func (p surveyPicture) angles() scene.Panel {
	atAngle := func(degrees float64) []float64 { return (&bearing{angle: degrees}).shares() }
	base := figure.Plot{X: figure.Axis{Label: "θ"}, Y: figure.Axis{Log: true}, Frame: figure.Box(0, 90, 0.4, 2.4), Marks: []figure.Mark{
		figure.Level(8, theme.Run(0), figure.Dashed), figure.Level(40, theme.Run(1), figure.Dashed),
		figure.Curve{F: func(degrees float64) float64 { return progressOf(atAngle(degrees)) }, Ink: theme.Guide, Shaded: true},
	}}
	panel := plotPanel("angles", "progress of two blocks", base, func(plot *figure.Plot, c scene.Cursor) {
		if s := p.settings; s.blocks == 2 {
			angle := func(first float64) float64 { return math.Acos(math.Sqrt(first)) * 180 / math.Pi }
			p.scatter(plot, c, sim.Vertex, func(probe sim.Probe) figure.Point { return figure.Point{X: angle(probe.X[0]), Y: 4 * probe.F} })
			plot.Add(figure.Dot{At: figure.Point{X: angle(s.shares()[0]), Y: progressOf(s.shares())}, Shape: '◉', Ink: theme.Text})
		}
	})
	panel.Pick = func(at figure.Point) []param.Setting {
		return []param.Setting{{Name: "angle", Text: words.Exact(min(max(math.Round(at.X), 1), 89))}}
	}
	return panel
}

// triangle shows the weights of three blocks, each corner being one block alone.
func (p surveyPicture) triangle() scene.Panel {
	height := math.Sqrt(3) / 2
	place := func(first, second float64) figure.Point {
		return figure.Point{X: second + (1-first-second)/2, Y: height * (1 - first - second)}
	}
	weightsAt := func(x, y float64) [3]float64 { return [3]float64{1 - x - y/height/2, x - y/height/2, y / height} }
	field := &figure.Field{Classes: 3, Unhatched: true, Sampler: func(context.Context) func(x, y float64) float64 {
		return func(x, y float64) float64 {
			if w := weightsAt(x, y); min(w[0], w[1], w[2]) >= 0 {
				return float64(speedClass(progressOf(w[:]) / 3))
			}
			return math.NaN()
		}
	}}
	base := figure.Plot{X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Equal: true, Frame: figure.Box(-0.1, 1.1, -0.03, 0.93), Field: field}
	for i, corner := range []figure.Point{{X: -0.07}, {X: 1.07}, {X: 0.5, Y: height + 0.05}} {
		base.Add(figure.Dot{At: corner, Label: variable("p", i), Ink: theme.Text})
	}
	panel := plotPanel("triangle", "the weights of three blocks", base, func(plot *figure.Plot, c scene.Cursor) {
		p.scatter(plot, c, sim.Vertex, func(probe sim.Probe) figure.Point { return place(probe.X[0], probe.X[1]) })
		w := p.settings.shares()
		plot.Add(figure.Dot{At: place(w[0], w[1]), Shape: '◉', Ink: theme.Text})
	})
	panel.Pick = func(at figure.Point) []param.Setting {
		w := weightsAt(at.X, at.Y)
		for i := range w {
			w[i] = words.Round(max(w[i], 0.01), 2)
		}
		return []param.Setting{{Name: "p", Text: param.FormatNumbers(w[:])}}
	}
	return panel
}

// reason plots speed against the largest weight: Proposition 2.7.
func (p surveyPicture) reason() scene.Panel {
	base := figure.Plot{X: figure.Axis{Label: "largest weight"}, Y: figure.Axis{Log: true}, Frame: figure.Box(0, 1, -0.05, 1.3), Marks: []figure.Mark{
		figure.Level(2, theme.Guide, figure.Dashed), figure.Upright(0.5, theme.Guide, figure.Dashed),
		figure.Dot{At: figure.Point{X: 0.25, Y: 6}, Label: "none here", Ink: theme.Muted},
	}}
	return plotPanel("reason", "speed over the slowest", base, func(plot *figure.Plot, c scene.Cursor) {
		p.scatter(plot, c, sim.Accepted, func(probe sim.Probe) figure.Point { return figure.Point{X: probe.X[0], Y: probe.F} })
	})
}

// rarity plots the share of fast directions against the number of blocks: Proposition 2.9.
func (p surveyPicture) rarity() scene.Panel {
	const most = 12
	base := figure.Plot{X: figure.Axis{Label: "blocks", Whole: true}, Y: figure.Axis{Log: true}, Frame: figure.Box(1.5, most+0.5, -4.2, 0.1)}
	for k := range 2 {
		base.Add(figure.Series{Len: most - 1, Ink: theme.Run(k), At: func(i int) figure.Point {
			return figure.Point{X: float64(i + 2), Y: 1 - slowShares()[i][k]}
		}})
	}
	return plotPanel("rarity", "share faster than 2× and 10×", base, func(plot *figure.Plot, c scene.Cursor) {
		for k, share := range p.Runs[0].X(c.Step) {
			plot.Add(figure.Dot{At: figure.Point{X: float64(p.settings.blocks), Y: 1 - share}, Shape: theme.Marker(k), Ink: theme.Run(k)})
		}
	})
}

// equalFloorRates depends on no setting, so every result shares it.
var equalFloorRates = scene.NewStudy("floor rates", 20, func(_ context.Context, i int) figure.Point {
	blocks := []int{2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 18, 22, 27, 33, 40, 50, 63, 80, 100}[i]
	land, _ := sim.NewValley(sim.ValleyShape{Sigma: []float64{1}, Direction: slices.Repeat([]float64{1}, blocks), BlockSize: 1, Relax: 1}) // symmetric walls never fail
	return figure.Point{X: float64(blocks), Y: land.Forecast(sim.Cyclic).FloorRate}
})

func (p surveyPicture) floorRates() scene.Panel {
	equalFloorRates.For(p.Result)
	base := figure.Plot{X: figure.Axis{Label: "blocks", Log: true}, Frame: figure.Box(0.4, 2.05, 0.105, 0.128), Legend: figure.Say(theme.Guide, "┄ 1/8")}
	base.Add(figure.Level(0.125, theme.Guide, figure.Dashed))
	return plotPanel("floor-rate", "floor rate of equal blocks", base, func(plot *figure.Plot, _ scene.Cursor) {
		found := equalFloorRates.Found()
		plot.Add(figure.Series(figure.Line(theme.Run(0), figure.Solid, found[min(1, len(found)):]...)))
		for _, point := range found {
			if int(point.X) == p.settings.blocks {
				plot.Add(figure.Dot{At: point, Shape: '●', Ink: theme.Run(0), Label: words.Number(point.Y)})
			}
		}
	})
}
