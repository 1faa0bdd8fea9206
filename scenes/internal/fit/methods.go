package fit

import (
	"math"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

// A method is a way to lower the sum of squares.
type method struct {
	methods.Traits
	// knows is what it makes of the problem, to follow its name.
	knows string
	start func(p problem) sim.Method
	// speed is its order or rate beside theory, with a note.
	speed func(p problem, t *sim.Trace) (scene.Readout, string)
}

// A problem is what one run is given.
type problem struct {
	regression sim.Regression
	// objective is the regression's sum of squares.
	objective sim.Objective
	from      []float64
	tuning    sim.Tuning
}

var offered = append([]method{gaussNewton, marquardt}, methods.Table(sim.Optimizers(), optimizer)...)

const everyResidual = "exploits that the error is a sum of squares"

var gaussNewton = method{
	Traits: methods.Traits{Name: "gauss-newton"},
	knows:  everyResidual,
	start:  func(p problem) sim.Method { return p.regression.GaussNewton(p.from) },
	speed: func(p problem, t *sim.Trace) (scene.Readout, string) {
		if t.Status != sim.Converged {
			return readouts.StepRate(t, math.NaN())
		}
		return readouts.RateOf("rate a step", t, p.regression.Rate(t.Last.X)), "the residuals set the rate"
	},
}

var marquardt = method{
	Traits: methods.Traits{Name: "levenberg-marquardt"},
	knows:  everyResidual,
	start:  func(p problem) sim.Method { return p.regression.LevenbergMarquardt(p.from) },
	speed:  func(_ problem, t *sim.Trace) (scene.Readout, string) { return readouts.StepRate(t, math.NaN()) },
}

// optimizer takes the sum of squares for any function.
func optimizer(m sim.Optimizer) method {
	return method{
		Traits: methods.TraitsOf(m),
		knows:  "ignores that it is a sum of squares",
		start:  func(p problem) sim.Method { return m.On(p.objective, p.from, p.tuning) },
		speed: func(p problem, t *sim.Trace) (scene.Readout, string) {
			return readouts.Speed(p.objective, t, m, p.tuning)
		},
	}
}
