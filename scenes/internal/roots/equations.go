package roots

import (
	"math"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
)

// equations are the built-in ones. A window's sides are also its bracket.
var equations = []functions.Function{
	{Name: "log-ratio", Text: "ln(x)/(1 + x)", Start: []float64{2, 2.3}, Window: pictures.Span(1.8, 5), Gain: 30},
	{Name: "cosine", Text: "cos(x) − x", Start: []float64{0.1, 0.3}, Window: pictures.Span(-0.1, 1.4), Gain: 1},
	{Name: "cubic", Text: "x³ − 2x + 2", Start: []float64{0, 0.2}, Window: pictures.Span(-2.1, 1.7), Gain: -0.1},
	{Name: "arctan", Text: "atan(x)", Start: []float64{1.45, 1.3}, Window: pictures.Span(-4, 5), Gain: -0.5},
	{
		Name: "double-root", Text: "(x − 1)²(x + 2)", Start: []float64{2.4, 2.2}, Window: pictures.Span(-0.2, 2.6),
		Gain: -0.1,
	},
	{Name: "three-roots", Text: "x³ − x", Start: []float64{0.46, 0.5}, Window: pictures.Span(-1.4, 1.5), Gain: -0.3},
}

// guessStart finds a start inside the domain, where the tangent is not level.
func guessStart(e sim.Equation) []float64 {
	for _, x := range functions.TrialStarts {
		if numeric.Finite(e.M(x)) && numeric.Finite(e.M(1.1*x)) && numeric.Finite(1/e.Slope(x)) {
			return []float64{x, words.Round(1.1*x, 3)}
		}
	}
	return []float64{1.5, 1.65}
}

// equation is m(x) = 0, for one goroutine. m is f, or f′ if the goal is an optimum.
func (s *setup) equation() sim.Equation {
	e := s.Formula.Evaluator()
	order := 0
	f := func(x float64) float64 { return e.Derivative(0, x) }
	var objective func(float64) float64
	if s.goal != functions.Root {
		objective = f
		order = 1
	}
	derivative := func(order int) func(float64) float64 {
		return func(x float64) float64 {
			if order > 0 && !numeric.Finite(f(x)) { // the slope of ln x has a value even where ln x has none
				return math.NaN()
			}
			return e.Derivative(order, x)
		}
	}
	return sim.Equation{
		M: derivative(order), Slope: derivative(order + 1), Bend: derivative(order + 2), Objective: objective,
	}
}
