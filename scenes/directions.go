package scenes

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

var directionsScene = scene.Scene{
	Name: "directions", Title: "Almost every direction is slow", Topic: topicBlocks,
	Idea: []string{
		"Block descent is slowest when a valley runs along the diagonal. One might hope that such bad luck is rare. It is " +
			"the rule: this scene draws directions at random, runs the descent in each, and counts those that are within 2 and " +
			"10 times the slowest.",
		"To be more than twice as fast, a direction needs one block to hold over half its weight (Proposition 2.7 of the " +
			"valley paper), and such directions grow exponentially rare as blocks are added (Proposition 2.9).",
		"The floor is reached quickly all the same: the floor rate of equal blocks stays under the conjectured 1/8.",
	},
	Formulas: []string{
		"progress = (ε/σ) / Σ pᵢpⱼ over pairs i < j, with weights pᵢ = |vᵢ|²",
		"slowest = 2n/(n−1) ε/σ, at equal weights",
	},
	Presets: []scene.Preset{
		{Name: "three", Point: "Two thirds of all directions are within twice the slowest.", Flags: "--blocks 3"},
		{Name: "two", Point: "Progress is close to its minimum over half of all angles.", Flags: "--angle 35"},
		{Name: "five", Point: "Only a direction with over half its weight in one block is fast.", Flags: "--blocks 5"},
		{Name: "twenty", Point: "With twenty blocks, next to no direction is fast.", Flags: "--blocks 20"},
		{Name: "floor-rate", Point: "However many equal blocks there are, the floor rate stays under 1/8.", Flags: "--blocks 10", View: "floor-rate"},
	},
	New: func() scene.Model {
		s := &directions{limits: limitedTo(100)}
		s.equalize(3)
		return s
	},
}

type directions struct {
	bearing
	limits
}

func (s *directions) Params() []param.Param {
	params := s.params("batches", true, append([]param.Param{s.blocksParam()}, s.directionParams()...)...)
	for i, p := range params {
		params[i].Idle = p.Idle || p.Name == "tol" || p.Name == "stop" // a survey does not converge
	}
	return params
}

func (s *directions) Settle(given param.Given) error { return s.settle(given) }

// mostExact is the most blocks for which theory's shares differ from 1 by more
// than their own error.
const mostExact = 16

// slowShares are theory's shares for two blocks and up.
var slowShares = sync.OnceValue(func() [][]float64 { return sim.SlowShares(mostExact, 2, 10) })

// unjudged is the judge of a run that has no answer to check.
type unjudged struct{}

func (unjudged) Judge([]float64, float64) sim.Verdict { return sim.Verdict{Status: sim.Stalled} }

func (s *directions) Compute(ctx context.Context) (*scene.Result, error) {
	r, budget := &scene.Result{Unit: "batch"}, limits{iters: s.iters}
	run, err := budget.enter(ctx, r, "survey", sim.DrawDirections(s.blocks, s.seed), unjudged{})
	if err != nil {
		return nil, err
	}
	drawn, shares, theory := run.Last.F, run.Last.X, []float64{1, 1}
	if drawn == 0 {
		shares = []float64{math.NaN(), math.NaN()}
	}
	if s.blocks <= mostExact {
		theory = slowShares()[s.blocks-2]
	}
	run.Verdict = sim.Verdict{Status: sim.Budget, EndsAt: sim.Unknown, Reason: fmt.Sprintf(
		"It drew %s directions, which fixes each share to about ±%s.", words.Count(int(drawn)), words.Digits(1/math.Sqrt(max(drawn, 1)), 1))}
	weights := s.shares()
	run.Readouts = scene.Fixed(
		scene.Compare("within-2x", "within 2×", shares[0], theory[0], 3/math.Sqrt(drawn)),
		scene.Compare("within-10x", "within 10×", shares[1], theory[1], 3/math.Sqrt(drawn)),
		scene.Compare("progress", "this direction", sim.MeasureProgress(weights, slices.Clone(weights)), progressOf(weights), 0.01),
	)
	run.Note = "progress in ε/σ; slowest " + words.Number(sim.SlowestProgress(s.blocks))
	r.Caption = func(_, i int) string {
		if i == 0 {
			return "Each direction is drawn at random, and the descent is run in its valley."
		}
		return fmt.Sprintf("Of %s directions, %.1f%% are within 2× the slowest and %.1f%% within 10×.", words.Count(int(run.F(i))), 100*run.X(i)[0], 100*run.X(i)[1])
	}
	p := surveyPicture{r, s}
	switch s.blocks {
	case 2:
		r.Views = []scene.Panel{p.angles(), p.reason(), p.floorRates()}
	case 3:
		r.Views = []scene.Panel{p.triangle(), p.reason(), p.floorRates(), p.angles()}
	default:
		r.Views = []scene.Panel{p.reason(), p.floorRates(), p.angles()}
	}
	r.Charts = []scene.Panel{p.rarity()}
	return r, nil
}

// progressOf is theory's progress, in units of ε/σ.
func progressOf(weights []float64) float64 {
	pairs, before := 0.0, 0.0
	for _, p := range weights {
		pairs, before = pairs+p*before, before+p
	}
	return 1 / pairs
}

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
