package roots

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/rootfinding"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.FunctionChoice
	rootfinding.Search
	settings.Limits
	goal    functions.Goal
	methods []rootfinding.Method
}

func (s *setup) Params() []param.Param {
	needs := rootfinding.NeedsOf(s.methods)
	own := []param.Param{
		{
			Name: "start", Label: "start", Help: "where to start: a, or a,b for the secant",
			Value: param.Sliding(&s.Start, nil, s.startSlider()),
		},
		methods.Choice[rootfinding.Method]{
			Field: &s.methods, Offered: rootfinding.Methods,
			Races: []string{"newton,secant", "newton,secant,bisection,fixed-point"},
		}.Param(),
	}
	own = slices.Concat(own, s.FunctionChoice.Params(), []param.Param{
		{
			Name: "gain", Label: "a gain", Help: "the multiple of m that fixed-point iteration adds", Idle: !needs.Gain,
			Value: param.Number(&s.Gain, param.Range{From: 0.01, To: 200, Log: true}),
		},
		{
			Name: "bracket", Label: "bracket", Help: "the interval that bisection halves, as a,b", Idle: !needs.Bracket,
			Value: param.Numbers(&s.Bracket, nil),
		},
		{
			Name: "goal", Label: "goal", Help: "a root of the function, or a root of its derivative",
			Value: param.Choice(&s.goal, functions.Root, functions.Min, functions.Max),
		},
	})
	return s.Limits.Params("iterations", false, own...)
}

// startSlider moves the start across the window, in some thirty notches of a power of ten.
func (s *setup) startSlider() param.Value {
	window := s.window()
	notch := math.Pow(10, math.Round(math.Log10(window.Width()/30)))
	get := func() float64 { return s.Start[0] }
	set := func(x float64) { s.Start = s.StartAt(x) }
	return param.Computed(get, set, param.Range{From: window.Min.X, To: window.Max.X, Notch: notch})
}

func (s *setup) Settle(given param.Given) error {
	changed, err := s.FunctionChoice.Settle(given)
	if err != nil {
		return err
	}
	if len(s.Formula.Variables) != 1 {
		return param.Refuse("formula", "an equation has one variable; write it in x alone")
	}
	if changed {
		s.resetFor(given)
	}
	return s.Check(rootfinding.NeedsOf(s.methods))
}

// resetFor gives a new function its usual goal and starting values, but for those that were given.
func (s *setup) resetFor(given param.Given) {
	if !given.Has("goal") {
		s.goal = functions.Root
		if s.Name == "log-ratio" {
			s.goal = functions.Max
		}
	}
	f := s.Function()
	if !given.Has("start") {
		s.Start = f.Start
		if s.IsTyped() {
			s.Start = guessStart(s.equation())
		}
	}
	if !given.Has("bracket") {
		s.Bracket = []float64{f.Window.Min.X, f.Window.Max.X}
		if s.IsTyped() {
			s.Bracket = rootfinding.GuessBracket(s.equation(), s.Start[0])
		}
	}
	if !given.Has("gain") {
		s.Gain = f.Gain
		if s.IsTyped() {
			s.Gain = 1
		}
	}
}

// widestReach keeps the slider's width finite.
const widestReach = 1e300

// window is the stretch of x over which the start's slider runs.
func (s *setup) window() figure.Rect {
	if !s.IsTyped() {
		return s.Function().Window
	}
	reach := 10.0
	for reach < math.Abs(s.Start[0]) && reach < widestReach {
		reach *= 10
	}
	return pictures.Span(-reach, reach)
}
