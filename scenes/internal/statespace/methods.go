package statespace

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

// A method is a way to maximize the likelihood.
type method struct {
	methods.Traits
	start func(model sim.StateSpace, from []float64) sim.Method
	// speed is its order or rate beside theory, with a note.
	speed func(model sim.StateSpace, t *sim.Trace) (scene.Readout, string)
}

var offered = []method{seesaw, joint}

var seesaw = method{
	Traits: methods.Traits{Name: "seesaw"},
	start: func(model sim.StateSpace, from []float64) sim.Method {
		return sim.Alternate(model, from, sim.Cyclic, 0)
	},
	speed: func(model sim.StateSpace, t *sim.Trace) (scene.Readout, string) {
		theory := sim.PassRate(model, t.Last.X, sim.Cyclic, 0)
		return readouts.RateOf("rate a pass", t, theory), "rate: how far the blocks are tied"
	},
}

var joint = method{
	Traits: methods.Traits{Name: "joint"},
	start:  sim.StateSpace.Joint,
	speed: func(model sim.StateSpace, t *sim.Trace) (scene.Readout, string) {
		return readouts.Speed(model.Objective().Negated(), t, sim.ModifiedNewton, sim.Tuning{})
	},
}
