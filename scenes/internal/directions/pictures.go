package directions

import (
	"fmt"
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
	{Text: "within 2× the slowest  ", Ink: theme.Run(0)},
	{Text: "within 10×  ", Ink: theme.Run(1)},
	{Text: "faster", Ink: theme.Run(2)},
}

// scatteredBatches is how many batches are drawn. More would only fill the plot.
const scatteredBatches = 40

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

// The angles between which two blocks are within twice the slowest: where sin² 2θ ≥ 1/2.
const (
	slowFrom = 22.5
	slowTo   = 67.5
)

func (p picture) angles() scene.Panel {
	const top = 6 // times the slowest
	speedAt := func(degrees float64) float64 {
		return progressOf((&settings.FloorDirection{Angle: degrees}).Shares()) / slowestOfTwo
	}
	under := func(from, to float64, ink theme.Role) figure.Area {
		outline := []figure.Point{{X: to}, {X: from}}
		for degrees := from; degrees <= to; degrees += 0.5 {
			outline = append(outline, figure.Point{X: degrees, Y: min(speedAt(degrees), top)})
		}
		return figure.Area{Outline: outline, Ink: ink}
	}
	tick := func(value float64, text string) figure.Tick {
		return figure.Tick{Value: value, Span: figure.Span{Text: text}}
	}
	base := figure.Plot{
		X: figure.Axis{Label: "the valley's angle to the x₁ axis", Ticks: []figure.Tick{
			tick(0, "0°"), tick(slowFrom, "22.5°"), tick(45, "45°: diagonal"), tick(slowTo, "67.5°"), tick(90, "90°"),
		}},
		Y:     figure.Axis{Ticks: []figure.Tick{tick(1, "slowest"), tick(2, "2× that"), tick(4, "4×"), tick(top, "6× or more")}},
		Frame: figure.Box(0, 90, 0, top),
		Marks: []figure.Mark{
			under(0, slowFrom, theme.Run(1)), under(slowTo, 90, theme.Run(1)), under(slowFrom, slowTo, theme.Run(0)),
			figure.Line(theme.Run(0), figure.Solid, figure.Point{X: slowFrom, Y: 2}, figure.Point{X: slowTo, Y: 2}),
			figure.Dot{At: figure.Point{X: 45, Y: 2.7}, Ink: theme.Run(0), Label: "half of all angles: slow"},
			figure.Dot{At: figure.Point{X: 45, Y: 5.3}, Ink: theme.Run(1), Label: "← fast only near an axis →"},
		},
	}
	const title = "speed of two-block descent down a valley, by the valley's angle"
	panel := pictures.PlotPanel("angles", title, base, func(plot *figure.Plot, _ scene.Cursor) {
		if p.setup.Blocks == 2 {
			degrees := math.Acos(math.Sqrt(p.setup.Shares()[0])) * 180 / math.Pi
			at := figure.Point{X: degrees, Y: min(speedAt(degrees), top)}
			plot.Add(figure.Dot{At: at, Shape: '◉', Ink: theme.Text, Label: "θ"})
		}
	})
	panel.Wide = true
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
	base := figure.Plot{
		X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Equal: true, Frame: figure.Box(-0.35, 1.35, -0.03, 0.93),
	}
	base.Add(band(1, 2, theme.Tint(0)), band(2, 10, theme.Run(1)), band(10, math.Inf(1), theme.Run(2)))
	base.Legend = speedLegend
	for i, corner := range []figure.Point{{X: -0.28, Y: 0.04}, {X: 1.28, Y: 0.04}, {X: 0.82, Y: height}} {
		base.Add(figure.Dot{At: corner, Label: "along " + captions.Variable("x", i) + ": fast", Ink: theme.Text})
	}
	panel := pictures.PlotPanel("triangle", "speed in every direction of a valley", base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Add(p.slowShare(c, figure.Point{X: 0.5, Y: 0.13}))
		w := p.setup.Shares()
		plot.Add(figure.Dot{At: place(w[0], w[1]), Shape: '◉', Ink: theme.Text, Label: "this valley"})
	})
	panel.Wide = true
	panel.Pick = func(at figure.Point) []param.Setting {
		w := weightsAt(at.X, at.Y)
		for i := range w {
			w[i] = words.Round(max(w[i], leastPicked), 2)
		}
		return []param.Setting{{Name: "p", Text: param.FormatNumbers(w[:])}}
	}
	return panel
}

// slowShare labels a region with the share of the directions drawn so far that fell in it.
func (p picture) slowShare(c scene.Cursor, at figure.Point) figure.Dot {
	if c.Step == 0 {
		return figure.Dot{At: at, Ink: theme.Text, Label: "slow"}
	}
	return figure.Dot{At: at, Ink: theme.Text, Label: fmt.Sprintf("slow: %.0f%% of all", 100*p.Runs[0].X(c.Step)[0])}
}

// band is the part of the triangle between two factors of the slowest.
func band(from, to float64, ink theme.Role) figure.Area {
	inner := slowerThan(from)
	slices.Reverse(inner)
	return figure.Area{Outline: append(slowerThan(to), inner...), Ink: ink}
}

// slowerThan outlines the part of the triangle within a factor of the slowest. Progress depends only
// on the distance from the centre, so it is a disc, cut off by the sides.
func slowerThan(factor float64) []figure.Point {
	const corners = 120
	inradius := math.Sqrt(3) / 6
	radius := 2 * inradius * math.Sqrt(1-1/factor)
	var outline []figure.Point
	for i := range corners + 1 {
		angle := 2 * math.Pi * float64(i) / corners // from straight down
		toSide := inradius / math.Cos(math.Remainder(angle, 2*math.Pi/3))
		reach := min(radius, toSide)
		outline = append(outline, figure.Point{X: 0.5 + reach*math.Sin(angle), Y: inradius - reach*math.Cos(angle)})
	}
	return outline
}
