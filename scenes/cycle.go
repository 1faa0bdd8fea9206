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

var cycleScene = scene.Scene{
	Name: "cycle", Title: "Powell's cycle: alternating minimization for ever", Topic: topicStart,
	Idea: []string{
		"This function is smooth, and convex in each variable alone. Every update is an exact minimization, and f never " +
			"rises. Yet the path circles six corners of a cube for ever, and at none of them does the gradient vanish.",
		"Near a corner the other two variables almost cancel, so f is almost level along an edge, and the tiny offset " +
			"decides which end wins. The offset halves with every update. Ordinary floats would lose it after some fifty, " +
			"so it is carried exactly. The cycle is fragile: most other orders and starts escape down the diagonal.",
		"Powell's example, after lecture 14 of Yu's \"Optimization for Data Science\" (2022). Drag the cube to turn it.",
	},
	Formulas: []string{
		"f = −xy − yz − zx + Σ (|t| − 1)₊² over t = x, y, z",
		"update: t ← sign(s) + s/2, where s is the sum of the other two",
		"start: (−1−ε, 1+ε/2, −1−ε/4); two passes divide ε by 64",
	},
	Presets: []scene.Preset{
		{Name: "powell", Point: "Exact minimization circles six corners, and none is stationary.", Flags: "--iters 12"},
		{Name: "for-ever", Point: "Long after floats would have lost the offset, the cycle holds.", Flags: "--iters 400"},
		{Name: "escape", Point: "Visit the same variables in another order, and the path escapes.", Flags: "--order cyclic,reverse --iters 12"},
		{Name: "nudged", Point: "A start a hair off Powell's follows the cycle for a while, then leaves.", Flags: "--start -1.5,1.25,-1.1249 --iters 8"},
	},
	New: func() scene.Model { return &cycle{eps: 0.4, limits: limitedTo(100), orders: orders{sim.Cyclic}} },
}

type cycle struct {
	limits
	eps    float64
	orders orders
	// start is empty while ε sets it.
	start []float64
}

func (s *cycle) Params() []param.Param {
	start := startParam(&s.start)
	start.Help = "a start other than Powell's, as x,y,z"
	return s.params("passes", s.orders.random(),
		param.Param{
			Name: "eps", Label: "ε offset", Help: "how far Powell's start lies from its corner",
			Value: param.Number(&s.eps, param.Range{From: 0.001, To: 2, Log: true}),
		},
		s.orders.param("cyclic,reverse", "cyclic,greedy"),
		start,
	)
}

func (s *cycle) Settle(given param.Given) error {
	if given.Has("start") {
		if err := settleStart(&s.start, make([]float64, 3), given); err != nil {
			return err
		}
	} else if given.Has("eps") {
		s.start = nil
	}
	if err := s.orders.settle(3, given); err != nil {
		return err
	}
	return s.fit(3*len(s.orders), 3)
}

func (s *cycle) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Unit: "pass"}
	for _, order := range s.orders {
		powell := sim.NewPowell(s.eps)
		if s.start != nil {
			powell = sim.NewPowellAt(s.start)
		}
		run, err := s.enter(ctx, r, string(order), sim.Alternate(powell, powell.Point(), order, s.seed), powell)
		if err != nil {
			return nil, err
		}
		shrink, slope := math.NaN(), math.NaN()
		run.Note = "theory needs Powell's own run"
		if s.start == nil && s.eps > 0 && slices.Equal(order.Sequence(3), []int{0, 1, 2}) {
			shrink, slope, run.Note = 64, 2, "each update halves the offset"
		}
		run.Readouts = scene.Fixed(
			scene.Compare("shrink", "shrink/2 passes", measureShrink(run.Trace), shrink, 0.01),
			scene.Compare("gradient-norm", "gradient |∇f|", powellSlope(run.Last.X), slope, 0.01),
		)
	}
	r.Pace = max(3, float64(r.Steps())/60)
	r.Views, r.Caption = []scene.Panel{cube(r)}, func(run, i int) string { return cycleCaption(r.Runs[run].Trace, i) }
	r.Charts = []scene.Panel{
		chart{name: "gradient", title: "length of the gradient", value: each(r, powellSlope), include: []float64{0}, levels: func(int) []float64 { return []float64{0} }}.panel(r),
		chart{name: "offset", title: "log₁₀ of the offset", value: func(run, i int) float64 { return logOffset(r.Runs[run].Trace, i) }}.panel(r),
		chart{name: "value", title: "f", value: valueOf(r)}.panel(r),
	}
	return r, nil
}

func powellSlope(x []float64) float64 {
	var g [3]float64
	new(sim.Powell).Gradient(g[:], x)
	return floats.Norm(g[:], 2)
}

// logOffset is log₁₀ of the way from a step's point to the nearest corner of
// the cube. Once the point itself has lost that to rounding, the gauge has it.
func logOffset(t *sim.Trace, i int) float64 {
	offset := 0.0
	for _, v := range t.X(i) {
		offset = max(offset, math.Abs(math.Abs(v)-1))
	}
	if offset < 1e-6 && i > 0 {
		return t.Gauge(i)
	}
	return math.Log10(offset)
}

// measureShrink is the factor by which the last two passes divided the offset.
func measureShrink(t *sim.Trace) float64 {
	if t.Iters < 2 {
		return math.NaN()
	}
	return math.Pow(10, logOffset(t, t.End(t.Iters-2))-logOffset(t, t.End(t.Iters)))
}

func cycleCaption(t *sim.Trace, i int) string {
	if i == 0 {
		return "Starts at " + words.Point(t.X(0)) + "."
	}
	name := "x, y and z at once"
	if block := t.Block(i); block > 0 {
		name = "xyz"[block-1 : block]
	}
	offset := logOffset(t, i)
	if offset > -0.3 || math.IsInf(offset, 0) {
		return fmt.Sprintf("Minimized over %s, to %s, where f = %s.", name, words.Point(t.X(i)), words.Number(t.F(i)))
	}
	power := math.Floor(offset)
	return fmt.Sprintf("Minimized over %s: now %se%d from a corner, yet the gradient is still %s long.",
		name, words.Digits(math.Pow(10, offset-power), 2), int(power), words.Brief(powellSlope(t.X(i))))
}

// turned projects space for a viewer who starts a little off the cube's
// diagonal, from where the cycle is a hexagon.
func turned(turn scene.Turn) projection {
	sinYaw, cosYaw := math.Sincos((turn.Yaw + 32) * math.Pi / 180)
	sinPitch, cosPitch := math.Sincos((turn.Pitch + 22) * math.Pi / 180)
	return func(x []float64) figure.Point {
		depth := x[0]*cosYaw + x[1]*sinYaw
		return figure.Point{X: x[1]*cosYaw - x[0]*sinYaw, Y: x[2]*cosPitch - depth*sinPitch}
	}
}

func cube(r *scene.Result) scene.Panel {
	base := figure.Plot{X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Equal: true, Turnable: true, Frame: figure.Box(-2.3, 2.3, -1.85, 1.85)}
	return plotPanel("cube", "the cube", base, func(plot *figure.Plot, c scene.Cursor) {
		project := turned(c.Turn)
		plot.Whole = survey(r, project, 0, math.MaxInt).Square(0.1)
		var labels []figure.Mark
		for bits := range 8 {
			corner := []float64{-1, -1, -1}
			for axis := range corner {
				if bits>>axis&1 == 1 {
					corner[axis] = 1
				}
			}
			for axis, side := range corner {
				if other := slices.Clone(corner); side < 0 {
					other[axis] = 1
					plot.Add(figure.Line(theme.Ghost, figure.Dashed, project(corner), project(other)))
				}
			}
			if at := project(corner); bits != 0 && bits != 7 { // the two on the diagonal are off the cycle
				labels = append(labels, figure.Dot{At: at, Shape: '◇', Ink: theme.Text},
					figure.Dot{At: figure.Point{X: at.X * 1.42, Y: at.Y * 1.2}, Label: param.FormatNumbers(corner), Ink: theme.Muted})
			}
		}
		plot.Add(labels...)
		plot.Legend = figure.Say(theme.Muted, "◇ the six corners")
		trails(plot, r, c, project)
	})
}
