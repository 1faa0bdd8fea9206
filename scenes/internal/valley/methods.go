package valley

import (
	"math"

	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
)

// A method is a way down the valley.
type method struct {
	methods.Traits
	// title is its name in plain words.
	title string
	start func(s *setup, valley *sim.Valley, order sim.Order) sim.Method
	// theory is what is expected of it, with the formula.
	theory func(s *setup, valley *sim.Valley, order sim.Order) (sim.Forecast, string)
	// contracts says that it has a floor rate to measure.
	contracts bool
}

var offered = []method{blockDescent, lineSearch, extrapolation, conjugate}

var blockDescent = method{
	Traits: methods.Traits{Name: "bcd", UsesOrder: true},
	title:  "coordinate descent",
	start: func(s *setup, valley *sim.Valley, order sim.Order) sim.Method {
		return sim.Alternate(valley, s.Start, order, s.Seed)
	},
	theory: func(s *setup, valley *sim.Valley, order sim.Order) (sim.Forecast, string) {
		return valley.Forecast(order), s.ProgressFormula(order)
	},
	contracts: true,
}

var lineSearch = method{
	Traits: methods.TraitsOf(sim.LineSearch),
	title:  "gradient descent",
	start:  onObjective(sim.LineSearch),
	theory: func(s *setup, valley *sim.Valley, _ sim.Order) (sim.Forecast, string) {
		forecast := sim.Forecast{Progress: valley.LineSearchProgress(s.Start), FloorRate: math.NaN()}
		if len(s.Sigma) > 1 {
			return forecast, noFormula(sim.LineSearch)
		}
		return forecast, "progress = (ε/σ)(1 + (r² + r⁻²)/2)"
	},
}

var extrapolation = method{
	Traits: methods.TraitsOf(sim.Extrapolation),
	title:  "coordinate descent with leaps",
	start: func(s *setup, valley *sim.Valley, order sim.Order) sim.Method {
		return sim.Extrapolate(valley, s.Start, order, s.Seed, s.leap)
	},
	theory: noTheory(sim.Extrapolation),
}

var conjugate = method{
	Traits: methods.TraitsOf(sim.Conjugate),
	title:  "conjugate gradients",
	start:  onObjective(sim.Conjugate),
	theory: noTheory(sim.Conjugate),
}

// onObjective starts an optimizer that takes the valley for any function.
func onObjective(m sim.Optimizer) func(*setup, *sim.Valley, sim.Order) sim.Method {
	return func(s *setup, valley *sim.Valley, _ sim.Order) sim.Method {
		return m.On(valley.Objective(), s.Start, sim.Tuning{})
	}
}

func noTheory(m sim.Optimizer) func(*setup, *sim.Valley, sim.Order) (sim.Forecast, string) {
	return func(*setup, *sim.Valley, sim.Order) (sim.Forecast, string) {
		return sim.Forecast{Progress: math.NaN(), FloorRate: math.NaN()}, noFormula(m)
	}
}

func noFormula(m sim.Optimizer) string { return "no formula for " + string(m) }
