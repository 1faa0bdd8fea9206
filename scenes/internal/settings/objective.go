package settings

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"example.com/zigzag/internal/formula"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/sim"
)

// An Objective is a function of several variables, a goal and a start: what the
// scenes for any function share.
type Objective struct {
	FunctionChoice
	Goal  functions.Goal
	Start []float64
	// condition and tilt shape the adjustable quadratic.
	condition, tilt float64
}

// UsualObjective is a built-in function, to be minimized.
func UsualObjective(name string) Objective {
	return Objective{
		FunctionChoice: FunctionChoice{Offered: functions.Objectives, Name: name},
		Goal:           functions.Min,
		condition:      20,
		tilt:           25,
	}
}

// Params declares the function and, last, the start.
func (s *Objective) Params() []param.Param {
	idle := s.Name != "quadratic"
	return append(s.FunctionChoice.Params(),
		param.Param{
			Name: "condition", Label: "κ condition", Help: "the quadratic's ratio of curvatures", Idle: idle,
			Value: param.Number(&s.condition, param.Range{From: 1, To: 1000, Log: true, Allow: param.Within(1e-12, 1e12)}),
		},
		param.Param{
			Name: "tilt", Label: "tilt", Help: "the angle of the quadratic's long axis, in degrees", Idle: idle,
			Value: param.Number(&s.tilt, param.Range{To: 90, Notch: 5, Allow: param.Within(-360, 360)}),
		},
		StartParam(&s.Start),
	)
}

// GoalParam declares --goal.
func (s *Objective) GoalParam() param.Param {
	return param.Param{
		Name: "goal", Label: "goal", Help: "whether to minimize or maximize",
		Value: param.Choice(&s.Goal, functions.Min, functions.Max),
	}
}

// Settle reports whether the function has changed, which also resets the start.
func (s *Objective) Settle(given param.Given) (changed bool, err error) {
	changed, err = s.FunctionChoice.Settle(given)
	if err != nil {
		return false, err
	}
	if s.Name == "quadratic" {
		sin, cos := math.Sincos(s.tilt * math.Pi / 180)
		text := fmt.Sprintf("((%.4g x + %.4g y)² + %s(%.4g y - %.4g x)²)/2", cos, sin, words.Exact(s.condition), cos, sin)
		s.Formula, err = formula.Parse(text)
		if err != nil {
			return false, err
		}
	}
	if !changed && !given.Has("start") {
		return false, nil
	}
	usual := s.Function().Start
	if s.IsTyped() {
		n := len(s.Formula.Variables)
		if n == 0 {
			return false, param.Refuse("formula", "it has no variable; write it in x and y")
		}
		if n == 1 && given.Has("start") && len(s.Start) == 2 { // a function of x and y in which y plays no part
			n = 2
		}
		usual = s.guessStart(n)
	}
	if !given.Has("start") {
		s.Start = usual
	}
	return changed, SettleStart(&s.Start, usual, given)
}

// guessStart finds a point in a typed function's domain, and off the usual
// symmetries, at which the gradient is of some use.
func (s *Objective) guessStart(n int) []float64 {
	o := s.ToMinimize()
	g := make([]float64, n)
	pattern := func(scale, spread float64) []float64 {
		x := make([]float64, n)
		for i := range x {
			x[i] = words.Round(scale*(1+spread*float64(i%2)), 3)
		}
		return x
	}
	for _, scale := range functions.TrialStarts {
		for _, spread := range []float64{-0.4, 0.6, -1.6} {
			x := pattern(scale, spread)
			o.Gradient(g, x)
			slope := floats.Norm(g, 2)
			if numeric.Finite(o.Value(x)) && numeric.Finite(slope) && slope > 0 {
				return x
			}
		}
	}
	return pattern(1.5, -0.4)
}

// ToMinimize is the function to minimize, for one goroutine.
func (s *Objective) ToMinimize() sim.Objective {
	o := s.AsWritten()
	if s.Goal == functions.Max {
		return o.Negated()
	}
	return o
}

// AsWritten is the function itself, whatever the goal.
func (s *Objective) AsWritten() sim.Objective {
	if native := s.Function().Native; native != nil {
		return native()
	}
	e := s.Formula.Evaluator()
	return sim.Objective{Value: e.Value, Gradient: e.Gradient, Hessian: e.Hessian}
}

const (
	// firstStepShare is how far a safe first step goes, as a share of the start's size.
	firstStepShare = 0.3
	// mostCurved is the most variables for which the Hessian is worth working out for a gain.
	mostCurved = 50
	// curvatureShare over the curvature is a quarter of the gain at which descent turns unstable.
	curvatureShare = 0.5
	// fallbackGain is for a start at which the derivatives say nothing.
	fallbackGain = 0.1
)

// FindSafeGain is a gain at which gradient descent is likely to be stable.
func (s *Objective) FindSafeGain() float64 {
	if gain := s.Function().Gain; gain > 0 {
		return gain
	}
	n := len(s.Start)
	o := s.AsWritten()
	g := make([]float64, n)
	o.Gradient(g, s.Start)
	gain := firstStepShare * math.Max(1, floats.Norm(s.Start, 2)) / floats.Norm(g, 2)
	if n <= mostCurved {
		h := mat.NewSymDense(n, nil)
		o.Hessian(h, s.Start)
		gain = math.Min(gain, curvatureShare/mat.Norm(h, 2))
	}
	if !numeric.Finite(gain) || gain == 0 {
		return fallbackGain
	}
	return words.Round(gain, 1)
}

// Subject is the function as a line for the title.
func (s *Objective) Subject() string { return "f = " + s.Reading() }
