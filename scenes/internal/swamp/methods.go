package swamp

import (
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
)

// A method is a form of alternating least squares.
type method struct {
	methods.Traits
	start func(s *setup, tensor *sim.Tensor, from []float64, order sim.Order) sim.Method
	// endsAsALS says that its last passes are plain ones, whose rate theory knows.
	endsAsALS bool
}

const (
	// ridgeFade is the share of the ridge that is left after a pass.
	ridgeFade = 0.9
	// longestLeap, in passes, is of the order of a swamp's length.
	longestLeap = 256
)

var offered = []method{als, regularized, extrapolation}

var als = method{
	Traits: methods.Traits{Name: "als", UsesOrder: true},
	start: func(s *setup, tensor *sim.Tensor, from []float64, order sim.Order) sim.Method {
		return sim.Alternate(tensor, from, order, s.Seed)
	},
	endsAsALS: true,
}

var regularized = method{
	Traits: methods.Traits{Name: "regularized", UsesOrder: true},
	start: func(s *setup, tensor *sim.Tensor, from []float64, order sim.Order) sim.Method {
		return sim.Alternate(tensor.Regularized(s.ridge, ridgeFade), from, order, s.Seed)
	},
	endsAsALS: true,
}

var extrapolation = method{
	Traits: methods.TraitsOf(sim.Extrapolation),
	start: func(s *setup, tensor *sim.Tensor, from []float64, order sim.Order) sim.Method {
		return sim.Extrapolate(tensor, from, order, s.Seed, longestLeap)
	},
}
