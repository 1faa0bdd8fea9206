package directions

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

type picture struct {
	*scene.Result
	setup *setup
}

// speedClass is 0 within twice the slowest, 1 within ten times, and else 2.
func speedClass(factor float64) int {
	class, _ := slices.BinarySearch([]float64{2, 10}, factor)
	return class
}

var speedLegend = figure.Text{
	{Text: "within 2×  ", Ink: theme.Run(0)},
	{Text: "within 10×  ", Ink: theme.Run(1)},
	{Text: "faster", Ink: theme.Run(2)},
}

// scatteredBatches is how many batches are drawn. More would only fill the plot.
const scatteredBatches = 100

// scatter adds the directions that were kept up to the playhead, coloured by speed.
func (p picture) scatter(plot *figure.Plot, c scene.Cursor, role sim.Role, place func(sim.Probe) figure.Point) {
	var classes [3][]figure.Point
	for i := range min(c.Step, scatteredBatches) + 1 {
		for _, probe := range p.Runs[0].Probes(i, role) {
			classes[speedClass(probe.F)] = append(classes[speedClass(probe.F)], place(probe))
		}
	}
	for class, points := range classes {
		plot.Add(figure.Line(theme.Run(class), figure.Scatter, points...))
	}
	plot.Legend = speedLegend
}

// The progress of equal blocks, in units of ε/σ.
const (
	slowestOfTwo   = 4
	slowestOfThree = 3
)

func (p picture) angles() scene.Panel {
	atAngle := func(degrees float64) []float64 { return (&settings.FloorDirection{Angle: degrees}).Shares() }
	base := figure.Plot{
		X: figure.Axis{Label: "θ"}, Y: figure.Axis{Log: true}, Frame: figure.Box(0, 90, 0.4, 2.4),
		Marks: []figure.Mark{
			figure.Level(2*slowestOfTwo, theme.Run(0), figure.Dashed),
			figure.Level(10*slowestOfTwo, theme.Run(1), figure.Dashed),
			figure.Curve{
				F: func(degrees float64) float64 { return progressOf(atAngle(degrees)) }, Ink: theme.Guide, Shaded: true,
			},
		},
	}
	panel := pictures.PlotPanel("angles", "progress of two blocks", base, func(plot *figure.Plot, c scene.Cursor) {
		if p.setup.Blocks != 2 {
			return
		}
		angle := func(first float64) float64 { return math.Acos(math.Sqrt(first)) * 180 / math.Pi }
		p.scatter(plot, c, sim.Vertex, func(probe sim.Probe) figure.Point {
			return figure.Point{X: angle(probe.X[0]), Y: slowestOfTwo * probe.F}
		})
		shares := p.setup.Shares()
		plot.Add(figure.Dot{At: figure.Point{X: angle(shares[0]), Y: progressOf(shares)}, Shape: '◉', Ink: theme.Text})
	})
	panel.Pick = func(at figure.Point) []param.Setting {
		return []param.Setting{{Name: "angle", Text: words.Exact(min(max(math.Round(at.X), 1), 89))}}
	}
	return panel
}

// leastPicked keeps a click off the triangle's sides, where a block has no minimizer.
const leastPicked = 0.01

// triangle shows the weights of three blocks, each corner being one block alone.
func (p picture) triangle() scene.Panel {
	height := math.Sqrt(3) / 2
	place := func(first, second float64) figure.Point {
		return figure.Point{X: second + (1-first-second)/2, Y: height * (1 - first - second)}
	}
	weightsAt := func(x, y float64) [3]float64 { return [3]float64{1 - x - y/height/2, x - y/height/2, y / height} }
	field := &figure.Field{Classes: 3, Unhatched: true, Sampler: func(context.Context) func(x, y float64) float64 {
		return func(x, y float64) float64 {
			if w := weightsAt(x, y); min(w[0], w[1], w[2]) >= 0 {
				return float64(speedClass(progressOf(w[:]) / slowestOfThree))
			}
			return math.NaN()
		}
	}}
	base := figure.Plot{
		X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Equal: true, Frame: figure.Box(-0.1, 1.1, -0.03, 0.93),
		Field: field,
	}
	for i, corner := range []figure.Point{{X: -0.07}, {X: 1.07}, {X: 0.5, Y: height + 0.05}} {
		base.Add(figure.Dot{At: corner, Label: captions.Variable("p", i), Ink: theme.Text})
	}
	panel := pictures.PlotPanel("triangle", "the weights of three blocks", base, func(plot *figure.Plot, c scene.Cursor) {
		p.scatter(plot, c, sim.Vertex, func(probe sim.Probe) figure.Point { return place(probe.X[0], probe.X[1]) })
		w := p.setup.Shares()
		plot.Add(figure.Dot{At: place(w[0], w[1]), Shape: '◉', Ink: theme.Text})
	})
	panel.Pick = func(at figure.Point) []param.Setting {
		w := weightsAt(at.X, at.Y)
		for i := range w {
			w[i] = words.Round(max(w[i], leastPicked), 2)
		}
		return []param.Setting{{Name: "p", Text: param.FormatNumbers(w[:])}}
	}
	return panel
}
