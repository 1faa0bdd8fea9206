// Package rootfinding holds the table of root finders and their starting values, for every scene
// that solves an equation. The methods themselves are in sim; it draws nothing.
package rootfinding

import (
	"math"

	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
)

// A Method is a root finder.
type Method struct {
	methods.Traits
	Needs
	// Start sets it to work on an equation.
	Start func(e sim.Equation, s Search) sim.Method
	// Rate is what theory expects of it at a root, with the formula.
	Rate func(e sim.Equation, s Search, root float64) (sim.Rate, string)
}

// Needs are what a root finder reads besides m and a first point.
type Needs struct{ Slope, SecondPoint, Bracket, Gain bool }

// NeedsOf is all that any of some root finders reads.
func NeedsOf(list []Method) (all Needs) {
	for _, m := range list {
		all.Slope = all.Slope || m.Needs.Slope
		all.SecondPoint = all.SecondPoint || m.Needs.SecondPoint
		all.Bracket = all.Bracket || m.Needs.Bracket
		all.Gain = all.Gain || m.Needs.Gain
	}
	return all
}

// Methods is the table of root finders. The caller must not change it.
var Methods = []Method{Newton, Secant, Bisection, FixedPoint}

// Newton follows the tangent to the axis.
var Newton = Method{
	Traits: methods.Traits{Name: "newton"},
	Needs:  Needs{Slope: true},
	Start:  func(e sim.Equation, s Search) sim.Method { return e.Newton(s.Start[0]) },
	Rate: func(e sim.Equation, _ Search, root float64) (sim.Rate, string) {
		return explained(e.NewtonRate(root), 2, "constant = |m″/2m′|")
	},
}

// Secant follows the chord through the last two points.
var Secant = Method{
	Traits: methods.Traits{Name: "secant"},
	Needs:  Needs{SecondPoint: true},
	Start:  func(e sim.Equation, s Search) sim.Method { return e.Secant(s.Start[0], s.second()) },
	Rate: func(e sim.Equation, _ Search, root float64) (sim.Rate, string) {
		return explained(e.SecantRate(root), math.Phi, "constant = |m″/2m′|^0.618")
	},
}

// Bisection halves a bracket.
var Bisection = Method{
	Traits: methods.Traits{Name: "bisection"},
	Needs:  Needs{Bracket: true},
	Start:  func(e sim.Equation, s Search) sim.Method { return e.Bisection(s.Bracket[0], s.Bracket[1]) },
	Rate: func(sim.Equation, Search, float64) (sim.Rate, string) {
		return sim.Rate{Order: 1, Constant: 0.5}, "each step halves the bracket"
	},
}

// FixedPoint adds a multiple of m to x.
var FixedPoint = Method{
	Traits: methods.Traits{Name: "fixed-point"},
	Needs:  Needs{Gain: true},
	Start:  func(e sim.Equation, s Search) sim.Method { return e.FixedPoint(s.Start[0], s.Gain) },
	Rate: func(e sim.Equation, s Search, root float64) (sim.Rate, string) {
		return e.FixedPointRate(root, s.Gain), "constant = |1 + a m′|"
	},
}

// explained gives a rate its formula or, at a root where the order is not the usual one, the reason.
func explained(rate sim.Rate, usualOrder float64, formula string) (sim.Rate, string) {
	switch {
	case rate.Order == 1:
		return rate, "a multiple root makes it linear"
	case rate.Order > usualOrder:
		return rate, "m″ = 0 at the root raises the order"
	}
	return rate, formula
}
