package scenes

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"example.com/zigzag/internal/formula"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// A goal is what is sought of a function.
type goal string

const (
	goalRoot goal = "root"
	goalMin  goal = "min"
	goalMax  goal = "max"
)

// A surface is a function of several variables, a goal and a start: what the
// scenes for any function share.
type surface struct {
	pick
	goal  goal
	start []float64
	// condition and tilt shape the adjustable quadratic.
	condition, tilt float64
}

func surfaceOf(name string) surface {
	return surface{pick: pick{offered: surfaces, name: name}, goal: goalMin, condition: 20, tilt: 25}
}

func (s *surface) params() []param.Param {
	idle := s.name != "quadratic"
	return append(s.pick.params(),
		param.Param{
			Name: "condition", Label: "κ condition", Help: "the quadratic's ratio of curvatures", Idle: idle,
			Value: param.Number(&s.condition, param.Range{From: 1, To: 1000, Log: true, Allow: param.Within(1e-12, 1e12)}),
		},
		param.Param{
			Name: "tilt", Label: "tilt", Help: "the angle of the quadratic's long axis, in degrees", Idle: idle,
			Value: param.Number(&s.tilt, param.Range{To: 90, Notch: 5, Allow: param.Within(-360, 360)}),
		},
		startParam(&s.start),
	)
}

func (s *surface) goalParam() param.Param {
	return param.Param{Name: "goal", Label: "goal", Help: "whether to minimize or maximize", Value: param.Choice(&s.goal, goalMin, goalMax)}
}

// settle reports whether the function has changed, which also resets the start.
func (s *surface) settle(given param.Given) (changed bool, err error) {
	if changed, err = s.pick.settle(given); err != nil {
		return false, err
	}
	if s.name == "quadratic" {
		sin, cos := math.Sincos(s.tilt * math.Pi / 180)
		text := fmt.Sprintf("((%.4g x + %.4g y)² + %s(%.4g y - %.4g x)²)/2", cos, sin, words.Exact(s.condition), cos, sin)
		if s.formula, err = formula.Parse(text); err != nil {
			return false, err
		}
	}
	if !changed && !given.Has("start") {
		return false, nil
	}
	usual := s.chosen().start
	if s.isTyped() {
		n := len(s.formula.Variables)
		if n == 0 {
			return false, param.Refuse("formula", "it has no variable; write it in x and y")
		}
		if n == 1 && given.Has("start") && len(s.start) == 2 { // a function of x and y in which y plays no part
			n = 2
		}
		usual = s.guessStart(n)
	}
	if !given.Has("start") {
		s.start = usual
	}
	return changed, settleStart(&s.start, usual, given)
}

// guessStart finds a point in a typed function's domain, and off the usual
// symmetries, at which the gradient is of some use.
func (s *surface) guessStart(n int) []float64 {
	o, g := s.objective(), make([]float64, n)
	pattern := func(scale, spread float64) []float64 {
		x := make([]float64, n)
		for i := range x {
			x[i] = words.Round(scale*(1+spread*float64(i%2)), 3)
		}
		return x
	}
	for _, scale := range []float64{1.5, 0.4, -1.5, -0.4, 5, -5, 0.05, 40, 1000} {
		for _, spread := range []float64{-0.4, 0.6, -1.6} {
			x := pattern(scale, spread)
			if o.Gradient(g, x); finite(o.Value(x)) && finite(floats.Norm(g, 2)) && floats.Norm(g, 2) > 0 {
				return x
			}
		}
	}
	return pattern(1.5, -0.4)
}

func finite(v float64) bool { return v-v == 0 }

// objective is the function to minimize, for one goroutine.
func (s *surface) objective() sim.Objective {
	o := s.plain()
	if s.goal == goalMax {
		return o.Negated()
	}
	return o
}

// plain is the function itself, whatever the goal.
func (s *surface) plain() sim.Objective {
	if native := s.chosen().native; native != nil {
		return native()
	}
	e := s.formula.Evaluator()
	return sim.Objective{Value: e.Value, Gradient: e.Gradient, Hessian: e.Hessian}
}

// safeGain is a gain at which gradient descent is likely to be stable.
func (s *surface) safeGain() float64 {
	if gain := s.chosen().gain; gain > 0 {
		return gain
	}
	n, o := len(s.start), s.plain()
	g := make([]float64, n)
	o.Gradient(g, s.start)
	gain := 0.3 * math.Max(1, floats.Norm(s.start, 2)) / floats.Norm(g, 2)
	if n <= 50 {
		h := mat.NewSymDense(n, nil)
		o.Hessian(h, s.start)
		gain = math.Min(gain, 0.5/mat.Norm(h, 2))
	}
	if !finite(gain) || gain == 0 {
		return 0.1
	}
	return words.Round(gain, 1)
}

func (s *surface) subject() string { return "f = " + s.reading() }

func (s *surface) terrain() terrain {
	t := terrain{label: "f", window: s.chosen().window, marked: s.chosen().missed, peaks: s.goal == goalMax, names: []string{"x", "y"}}
	t.value = func() func([]float64) float64 { return s.plain().Value }
	switch n := len(s.start); {
	case s.isTyped() && len(s.formula.Variables) == n:
		t.names = s.formula.Variables
	case n > 2:
		t.names = variables("x", n)
	}
	return t
}
