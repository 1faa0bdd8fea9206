package swamp

import (
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
)

// A method is a form of alternating least squares.
type method struct {
	methods.Traits
	// plainName is what a picture calls it.
	plainName string
	start     func(s *setup, tensor *sim.Tensor, from []float64, order sim.Order) sim.Method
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
	Traits:    methods.Traits{Name: "als", UsesOrder: true},
	plainName: "plain method",
	start: func(s *setup, tensor *sim.Tensor, from []float64, order sim.Order) sim.Method {
		return sim.Alternate(tensor, from, order, s.Seed)
	},
	endsAsALS: true,
}

var regularized = method{
	Traits:    methods.Traits{Name: "regularized", UsesOrder: true},
	plainName: "with a fading ridge penalty",
	start: func(s *setup, tensor *sim.Tensor, from []float64, order sim.Order) sim.Method {
		return sim.Alternate(tensor.Regularized(s.ridge, ridgeFade), from, order, s.Seed)
	},
	endsAsALS: true,
}

var extrapolation = method{
	Traits:    methods.TraitsOf(sim.Extrapolation),
	plainName: "leaping along the trend",
	start: func(s *setup, tensor *sim.Tensor, from []float64, order sim.Order) sim.Method {
		return sim.Extrapolate(tensor, from, order, s.Seed, longestLeap)
	},
}
