package scenes

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

var sinksScene = scene.Scene{
	Name: "sinks", Title: "Into a sink, and out of a saddle", Topic: topicBlocks,
	Idea: []string{
		"A valley may end in a sink, or begin at a saddle. The path bounces between two curves: on one the first variable " +
			"is at its best, and on the other the second. Where the curves cross at an angle, each pass gains a fixed share " +
			"of what is left. Where they meet in a cusp, the steps shrink as the cube of the distance, and the path all but stops.",
		"A negative ε turns each sink into a saddle, which is as slow to leave as the sink is to reach. The discontinuous " +
			"kind is the model of the swamps in tensor approximation. After §3 of the valley paper.",
	},
	Formulas: []string{
		"s = vᵀx along the floor, and q = |x|² − s² across it",
		"hyperbolic: εs²/2 + σq/2        quartic: εs⁴/4 + σq/2",
		"discontinuous: εs²/2 + σq/(2|x|²)",
		"for small ε/σ, progress = (ε/σ) sᵏ / Σ pᵢpⱼ, with k = 1, 3, 3",
	},
	Presets: []scene.Preset{
		{Name: "hyperbolic", Point: "Between two lines, each pass gains a fixed share of what is left.", Flags: "--iters 14"},
		{Name: "quartic", Point: "In a cusp the steps shrink as s³, and the sink is never quite reached.", Flags: "--kind quartic --iters 40"},
		{Name: "discontinuous", Point: "Walls that steepen without bound make the same cusp.", Flags: "--kind discontinuous --iters 40"},
		{Name: "saddle", Point: "Out of a saddle, the steps grow by a fixed factor.", Flags: "--eps -0.06 --start 0.1,0.05 --iters 12"},
		{Name: "slow-saddle", Point: "Out of a cusp, nothing seems to happen for a long time: a swamp.", Flags: "--kind quartic --eps -0.06 --start 0.2,0.2 --iters 25"},
	},
	New: func() scene.Model {
		return &sinks{bearing: bearing{blocks: 2, angle: 45}, limits: limitedTo(100), kind: sim.Hyperbolic, eps: 0.06, sigma: 1, orders: orders{sim.Cyclic}}
	},
}

type sinks struct {
	bearing
	limits
	kind       sim.SinkKind
	eps, sigma float64
	orders     orders
	start      []float64
}

func (s *sinks) Params() []param.Param {
	return s.params("passes", s.orders.random(), slices.Concat([]param.Param{
		{
			Name: "eps", Label: "ε slope", Help: "the strength of the floor; negative makes a saddle",
			Value: param.Number(&s.eps, param.Range{From: 0.001, To: 0.5, Log: true}),
		},
		{Name: "kind", Label: "kind", Help: "how the valley ends", Value: param.Choice(&s.kind, sim.Hyperbolic, sim.Quartic, sim.Discontinuous)},
		{
			Name: "end", Label: "end", Help: "a sink, or a saddle: the sign of ε", Derived: true,
			Value: param.Switch(s.end, s.setEnd, "sink", "saddle"),
		},
		{
			Name: "sigma", Label: "σ walls", Help: "the curvature of the walls",
			Value: param.Number(&s.sigma, param.Range{From: 0.1, To: 100, Log: true, Allow: param.Above(0)}),
		},
	}, s.directionParams(), []param.Param{s.orders.param("cyclic,reverse"), s.blocksParam(), startParam(&s.start)})...)
}

func (s *sinks) end() string {
	if s.eps < 0 {
		return "saddle"
	}
	return "sink"
}

func (s *sinks) setEnd(end string) {
	if s.eps = math.Abs(s.eps); end == "saddle" {
		s.eps = -s.eps
	}
}

func (s *sinks) Settle(given param.Given) error {
	if err := s.settle(given); err != nil {
		return err
	}
	usual := slices.Repeat([]float64{words.Round(1.3/math.Sqrt(float64(s.blocks)), 2)}, s.blocks)
	usual[0] = words.Round(1.4*usual[0], 2)
	if err := settleStart(&s.start, usual, given); err != nil {
		return err
	}
	if err := s.orders.settle(s.blocks, given); err != nil {
		return err
	}
	return s.fit(len(s.orders)*s.blocks, s.blocks)
}

func (s *sinks) Compute(ctx context.Context) (*scene.Result, error) {
	sink := sim.Sink{Kind: s.kind, Eps: s.eps, Sigma: s.sigma, Floor: s.direction()}
	r := &scene.Result{Unit: "pass", Problem: s.end()}
	for _, order := range s.orders {
		run, err := s.enter(ctx, r, string(order), sim.Alternate(sim.Coordinates(sink.Objective(), s.blocks), s.start, order, s.seed), sink)
		if err != nil {
			return nil, err
		}
		from, to := sink.Along(run.X(run.End(max(run.Iters-1, 0)))), sink.Along(run.Last.X)
		progress, theory := from-to, sink.Progress(from/2+to/2)
		if run.Iters == 0 {
			progress = math.NaN()
		}
		if order.Sequence(s.blocks) == nil {
			theory = math.NaN()
		}
		run.Readouts = scene.Fixed(
			scene.Compare("progress", "last pass", progress, theory, 0.1),
			scene.Compare("power", "power k", run.Power(sink.Along), sink.Power(), 0.05),
		)
		run.Note = "progress ≈ (ε/σ) sᵏ / Σ pᵢpⱼ"
	}
	r.Pace = passPace(r)
	r.Caption = func(run, i int) string {
		t := r.Runs[run]
		if i == 0 {
			return "Starts at " + words.Point(t.X(0)) + "."
		}
		return fmt.Sprintf("Went downhill in %s, by %s: now %s from the %s.",
			blockName("x", t.Block(i)), words.Brief(floats.Distance(t.X(i), t.X(i-1), 2)), words.Brief(floats.Norm(t.X(i), 2)), s.end())
	}
	r.Views = []scene.Panel{s.picture(r, sink)}
	r.Charts = []scene.Panel{
		powerLaw(r, sink),
		chart{name: "distance", title: "distance from the " + s.end(), log: true, value: each(r, func(x []float64) float64 { return floats.Norm(x, 2) })}.panel(r),
	}
	return r, nil
}

func (s *sinks) picture(r *scene.Result, sink sim.Sink) scene.Panel {
	origin := make([]float64, s.blocks)
	plane, base := axes(origin, 0, 1), figure.Plot{X: figure.Axis{Label: "x₁"}, Y: figure.Axis{Label: "x₂"}, Equal: true}
	if s.blocks > 2 {
		level, _ := sim.NewValley(sim.ValleyShape{Sigma: []float64{1}, Direction: sink.Floor, BlockSize: 1}) // symmetric walls never fail
		plane, base = slice{origin, sink.Floor, level.Axes(1)[0]}, figure.Plot{X: figure.Axis{Label: "along"}, Y: figure.Axis{Label: "u₁"}, Equal: true}
	}
	bounds := survey(r, plane.project, 0, math.MaxInt)
	bounds.Add(figure.Point{})
	base.Frame, base.Field = bounds.Square(0.06), plane.field("f", shared(sink.Objective().Value))
	if s.blocks == 2 {
		base.Add(bounceCurve(sink, 0, base.Frame), bounceCurve(sink, 1, base.Frame))
		base.Legend = figure.Say(theme.Guide, "┄ x₁ or x₂ at its best")
	}
	base.Add(figure.Dot{Shape: '+', Ink: theme.Text, Label: s.end()})
	return pathPanel(r, "landscape", "landscape", base, plane)
}

// bounceCurve is where a block's update lands, from points along the floor.
func bounceCurve(sink sim.Sink, block int, frame figure.Rect) figure.Path {
	const samples = 48
	reach := 1.2 * math.Hypot(max(frame.Max.X, -frame.Min.X), max(frame.Max.Y, -frame.Min.Y))
	problem, points := sim.Coordinates(sink.Objective(), 2), make([]figure.Point, samples+1)
	for i := range points {
		x := floats.ScaleTo(make([]float64, 2), reach*(2*float64(i)/samples-1), sink.Floor)
		landing := slices.Clone(x)
		if points[i] = figure.Gap(); problem.Update(landing, x, block) == nil {
			points[i] = figure.Point{X: landing[0], Y: landing[1]}
		}
	}
	return figure.Line(theme.Guide, figure.Dashed, points...)
}

// powerLaw plots each pass's progress against its distance, where a power is a slope.
func powerLaw(r *scene.Result, sink sim.Sink) scene.Panel {
	pass := func(t *sim.Trace, i int) figure.Point { // the first pass only finds the floor
		from, to := sink.Along(t.X(t.End(i+1))), sink.Along(t.X(t.End(i+2)))
		return figure.Point{X: math.Abs(from+to) / 2, Y: math.Abs(from - to)}
	}
	var bounds figure.Bounds
	for _, run := range r.Runs {
		for i := range figure.Sampled(run.Iters-1, 200) {
			p := pass(run.Trace, i)
			bounds.Add(figure.Point{X: math.Log10(p.X), Y: math.Log10(p.Y)})
		}
	}
	base := figure.Plot{X: figure.Axis{Label: "s", Log: true}, Y: figure.Axis{Log: true}, Chart: true, Frame: bounds.Rect().Drawable().Padded(0.1)}
	base.Add(figure.Curve{F: func(s float64) float64 { return math.Abs(sink.Progress(s)) }, Ink: theme.Guide, Stroke: figure.Dashed})
	return plotPanel("power", "progress against s, log–log", base, func(plot *figure.Plot, c scene.Cursor) {
		for _, run := range r.BackToFront(c) {
			t := r.Runs[run].Trace
			plot.Add(figure.Series{Len: t.Iter(r.Index(run, c.Step)) - 1, At: func(i int) figure.Point { return pass(t, i) }, Ink: theme.Run(run), Trail: true})
		}
	})
}
