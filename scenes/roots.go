package scenes

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

var rootsScene = scene.Scene{
	Name: "roots", Title: "Newton against the secant", Topic: topicStart,
	Idea: []string{
		"Each method solves m(x) = 0. To find an optimum of f, it solves f′(x) = 0. Newton follows the tangent to the axis, " +
			"and doubles its correct digits each time. The secant follows a chord instead: it needs no derivative, and gains " +
			"62% more digits a step. Bisection halves a bracket, slowly and surely. Fixed-point iteration adds a multiple of m.",
		"Newton converges from anywhere if m is twice differentiable, convex and has a root. It also does from anywhere in " +
			"[a, b] if m changes sign there, m′ is never 0, m″ keeps its sign, and the tangents at a and b both meet the axis " +
			"inside. Otherwise it may cycle or run away: the basins view shows where each start ends up.",
		"After chapter 3 of Zeng's \"Computational Statistics\" (2026).",
	},
	Formulas: []string{
		"Newton: x ← x − m/m′; order 2, constant |m″/2m′|",
		"secant: m′ replaced by the slope of the last chord; order 1.618",
		"bisection: order 1, constant ½",
		"fixed point: x ← x + a·m(x); order 1, constant |1 + a m′|",
	},
	Presets: []scene.Preset{
		{Name: "newton-secant", Point: "Newton doubles its correct digits; the secant is close behind, with no derivative.", Flags: "--tol 1e-12"},
		{Name: "bisection", Point: "Halving a bracket never fails, and gains a digit in 3.3 steps.", Flags: "--method bisection --tol 1e-6"},
		{Name: "cobweb", Point: "Fixed-point iteration spirals in, by the same factor each time.", Flags: "--function cosine --method fixed-point --tol 1e-6"},
		{Name: "all-four", Point: "Orders 2, 1.618, 1 and 1, on one equation.", Flags: "--method newton,secant,bisection,fixed-point --tol 1e-10"},
		{Name: "cycles", Point: "The tangent at 0 leads to 1, and the tangent at 1 leads back to 0.", Flags: "--function cubic --method newton --iters 24"},
		{Name: "runs-away", Point: "Each tangent overshoots further than the last.", Flags: "--function arctan --method newton"},
		{Name: "double-root", Point: "Where the curve only touches the axis, Newton merely halves the error.", Flags: "--function double-root --tol 1e-6"},
		{Name: "basins", Point: "Starts that are close together can end far apart.", Flags: "--function three-roots --method newton,secant", View: "basins"},
	},
	New: func() scene.Model {
		return &roots{pick: pick{offered: equations, name: "log-ratio"}, limits: limitedTo(200), methods: []rootMethod{newtonRoot, secantRoot}}
	},
}

// For an equation, a window's sides are also its bracket.
var equations = []function{
	{name: "log-ratio", text: "ln(x)/(1 + x)", start: []float64{2, 2.3}, window: span(1.8, 5), gain: 30},
	{name: "cosine", text: "cos(x) − x", start: []float64{0.1, 0.3}, window: span(-0.1, 1.4), gain: 1},
	{name: "cubic", text: "x³ − 2x + 2", start: []float64{0, 0.2}, window: span(-2.1, 1.7), gain: -0.1},
	{name: "arctan", text: "atan(x)", start: []float64{1.45, 1.3}, window: span(-4, 5), gain: -0.5},
	{name: "double-root", text: "(x − 1)²(x + 2)", start: []float64{2.4, 2.2}, window: span(-0.2, 2.6), gain: -0.1},
	{name: "three-roots", text: "x³ − x", start: []float64{0.46, 0.5}, window: span(-1.4, 1.5), gain: -0.3},
}

type rootMethod = sim.Optimizer

const (
	newtonRoot     rootMethod = "newton"
	secantRoot     rootMethod = "secant"
	bisectionRoot  rootMethod = "bisection"
	fixedPointRoot rootMethod = "fixed-point"
)

// A rootSearch is the starting values of the methods for one equation.
type rootSearch struct {
	start, bracket []float64
	gain           float64
}

// second is the secant's second point: the one given, or else one near the first.
func (s rootSearch) second() float64 {
	if len(s.start) > 1 {
		return s.start[1]
	}
	return s.start[0] + 0.05*math.Max(math.Abs(s.start[0]), 1)
}

func (s rootSearch) method(e sim.Equation, m rootMethod) sim.Method {
	switch m {
	case secantRoot:
		return e.Secant(s.start[0], s.second())
	case bisectionRoot:
		return e.Bisection(s.bracket[0], s.bracket[1])
	case fixedPointRoot:
		return e.FixedPoint(s.start[0], s.gain)
	default:
		return e.Newton(s.start[0])
	}
}

func (s rootSearch) check(methods []rootMethod) error {
	switch {
	case len(s.start) > 2:
		return param.Refuse("start", "an equation has one variable; give one value, or two for the secant")
	case slices.Contains(methods, secantRoot) && s.start[0] == s.second():
		return param.Refuse("start", "the secant needs two different points; give them as a,b")
	case len(s.bracket) != 2 || s.bracket[0] == s.bracket[1]:
		return param.Refuse("bracket", "a bracket has two different ends; give them as a,b")
	}
	return nil
}

type roots struct {
	pick
	rootSearch
	limits
	goal    goal
	methods []rootMethod
}

func (s *roots) Params() []param.Param {
	window := s.window()
	first := param.Computed(func() float64 { return s.start[0] }, func(x float64) { s.start = s.startAt(x) },
		param.Range{From: window.Min.X, To: window.Max.X, Notch: math.Pow(10, math.Round(math.Log10(window.Width()/30)))})
	return s.limits.params("iterations", false, slices.Concat([]param.Param{
		{Name: "start", Label: "start", Help: "where to start: a, or a,b for the secant", Value: param.Sliding(&s.start, nil, first)},
		{Name: "method", Label: "method", Help: "the method; a list races them", Value: param.Entries[rootMethod]{
			Field: &s.methods, Names: []rootMethod{newtonRoot, secantRoot, bisectionRoot, fixedPointRoot},
			Races: []string{"newton,secant", "newton,secant,bisection,fixed-point"},
		}},
	}, s.pick.params(), []param.Param{
		{
			Name: "gain", Label: "a gain", Help: "the multiple of m that fixed-point iteration adds", Idle: !slices.Contains(s.methods, fixedPointRoot),
			Value: param.Number(&s.gain, param.Range{From: 0.01, To: 200, Log: true}),
		},
		{
			Name: "bracket", Label: "bracket", Help: "the interval that bisection halves, as a,b", Idle: !slices.Contains(s.methods, bisectionRoot),
			Value: param.Numbers(&s.bracket, nil),
		},
		{Name: "goal", Label: "goal", Help: "a root of the function, or a root of its derivative", Value: param.Choice(&s.goal, goalRoot, goalMin, goalMax)},
	})...)
}

// startAt moves the start, and the secant's second point with it.
func (s rootSearch) startAt(x float64) []float64 {
	start := []float64{x}
	if len(s.start) > 1 {
		start = append(start, words.Round(x+s.start[1]-s.start[0], 10))
	}
	return start
}

func (s *roots) Settle(given param.Given) error {
	changed, err := s.pick.settle(given)
	if err != nil {
		return err
	}
	if n := len(s.formula.Variables); n != 1 {
		return param.Refuse("formula", "an equation has one variable; write it in x alone")
	}
	if changed && !given.Has("goal") {
		if s.goal = goalRoot; s.name == "log-ratio" {
			s.goal = goalMax
		}
	}
	usual := rootSearch{s.chosen().start, []float64{s.chosen().window.Min.X, s.chosen().window.Max.X}, s.chosen().gain}
	if !s.isTyped() && !changed {
		return s.check(s.methods)
	}
	if changed && !given.Has("start") {
		if s.start = usual.start; s.isTyped() {
			s.start = guessRootStart(s.equation())
		}
	}
	if s.isTyped() {
		usual.bracket, usual.gain = guessBracket(s.equation(), s.start[0]), 1
	}
	if changed && !given.Has("bracket") {
		s.bracket = usual.bracket
	}
	if changed && !given.Has("gain") {
		s.gain = usual.gain
	}
	return s.check(s.methods)
}

// guessRootStart finds a start inside the domain, where the tangent is not level.
func guessRootStart(e sim.Equation) []float64 {
	for _, x := range []float64{1.5, 0.4, -1.5, -0.4, 5, -5, 0.05, 40, 1000} {
		if finite(e.M(x)) && finite(e.M(1.1*x)) && finite(1/e.Slope(x)) {
			return []float64{x, words.Round(1.1*x, 3)}
		}
	}
	return []float64{1.5, 1.65}
}

// guessBracket widens an interval from a point until the sign changes.
func guessBracket(e sim.Equation, x float64) []float64 {
	for width := 0.125; width < 1e6; width *= 2 {
		for _, end := range []float64{words.Round(x+width, 10), words.Round(x-width, 10)} {
			if e.M(x)*e.M(end) < 0 {
				return []float64{min(x, end), max(x, end)}
			}
		}
	}
	return []float64{x - max(1, math.Abs(x)), x + max(1, math.Abs(x))}
}

// equation is m(x) = 0, for one goroutine. m is f, or f′ if the goal is an optimum.
func (s *roots) equation() sim.Equation {
	e, order := s.formula.Evaluator(), 0
	f := func(x float64) float64 { return e.Derivative(0, x) }
	var objective func(float64) float64
	if s.goal != goalRoot {
		objective, order = f, 1
	}
	derivative := func(order int) func(float64) float64 {
		return func(x float64) float64 {
			if order > 0 && !finite(f(x)) { // the slope of ln x has a value even where ln x has none
				return math.NaN()
			}
			return e.Derivative(order, x)
		}
	}
	return sim.Equation{M: derivative(order), Slope: derivative(order + 1), Bend: derivative(order + 2), Objective: objective}
}

func (s *roots) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Subject: "m = " + s.reading(), Problem: s.reading() + string(s.goal)}
	if s.goal != goalRoot {
		r.Subject = "m = f′, where f = " + s.reading()
	}
	e := s.equation()
	picture := rootsPicture{Result: r, settings: s, equation: s.equation()}
	for _, m := range s.methods {
		run, err := s.enter(ctx, r, string(m), s.method(e, m), e)
		if err != nil {
			return nil, err
		}
		run.Amiss = run.Amiss || s.goal == goalMin && run.EndsAt == sim.Maximum || s.goal == goalMax && run.EndsAt == sim.Minimum
		root := e.Root(run.Trace)
		order, constant := run.Convergence()
		if run.Status != sim.Converged && run.Status != sim.Budget {
			order, constant = math.NaN(), math.NaN()
		}
		var theory sim.Rate
		theory, run.Note = s.rate(e, m, root)
		run.Readouts = scene.Fixed(
			scene.Compare("order", "order", order, theory.Order, 0.15),
			scene.Compare("constant", "constant", constant, theory.Constant, 0.3),
			evaluations(run),
		)
		picture.roots = append(picture.roots, root)
	}
	r.Pace = max(1.4, float64(r.Steps())/12)
	r.Views, r.Charts, r.Caption = picture.views(), picture.charts(), picture.caption
	return r, nil
}

func (s rootSearch) rate(e sim.Equation, m rootMethod, root float64) (rate sim.Rate, formula string) {
	switch m {
	case bisectionRoot:
		return sim.Rate{Order: 1, Constant: 0.5}, "each step halves the bracket"
	case fixedPointRoot:
		return e.FixedPointRate(root, s.gain), "constant = |1 + a m′|"
	case secantRoot:
		rate, formula = e.SecantRate(root), "constant = |m″/2m′|^0.618"
	default:
		rate, formula = e.NewtonRate(root), "constant = |m″/2m′|"
	}
	switch {
	case rate.Order == 1:
		formula = "a multiple root makes it linear"
	case rate.Order == 3 || m == secantRoot && rate.Order == 2:
		formula = "m″ = 0 at the root raises the order"
	}
	return rate, formula
}
