package race

import (
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
)

// A method is one of sim's optimizers. This scene has none of its own.
type method struct {
	methods.Traits
	optimizer sim.Optimizer
}

var offered = methods.Table(sim.Optimizers(), methodOf)

func methodOf(m sim.Optimizer) method { return method{methods.TraitsOf(m), m} }

var races = []string{
	"bfgs,modified-newton,nelder-mead,gdls",
	"gradient,momentum,nesterov",
	"adagrad,rmsprop,adam",
	"bfgs,sr1,cg",
}
