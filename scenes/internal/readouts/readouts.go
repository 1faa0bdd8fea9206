// Package readouts holds the readouts that scenes share, each a measurement beside theory. The
// measured side comes from the trace alone. It knows no settings and no figure.
package readouts

import (
	"math"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

// MostPolished is the most variables for which a minimum is sought by Newton's method, for theory's sake.
const MostPolished = 60

// negligibleRate is the rate up to which a run has as good as no error left after a step.
const negligibleRate = 1e-3

// Rate sets a linear rate beside theory.
func Rate(label string, measured, theory float64) scene.Readout {
	return scene.Compare("rate", label, measured, theory).As(scene.Rate).ZeroUpTo(negligibleRate)
}

// Evaluations counts a run's calls of the function and its derivatives.
func Evaluations(run *scene.Run) scene.Readout {
	return scene.Estimate("evaluations", "evaluations", float64(run.Evaluations))
}

// Speed is the order of a method that theory calls superlinear, and the
// linear rate of any other. It comes with a note.
func Speed(o sim.Objective, t *sim.Trace, m sim.Optimizer, tuning sim.Tuning) (scene.Readout, string) {
	measured, _ := t.Convergence()
	if t.Status != sim.Converged {
		measured = math.NaN()
	}
	switch m {
	case sim.Newton, sim.ModifiedNewton, sim.DiscreteNewton:
		return scene.Compare("order", "order", measured, 2), "order 2 at a regular optimum"
	case sim.BFGS, sim.SR1:
		return scene.Estimate("order", "order", measured), "theory: an order from 1 to 2"
	default:
	}
	theory := math.NaN()
	settled := t.Status == sim.Converged || t.Status == sim.Budget
	linear := m.UsesGain() || m == sim.Coordinate
	if settled && linear && t.Dim() <= MostPolished {
		optimum, _ := o.Polish(t.Last.X)
		theory = m.Rate(o, optimum, tuning)
	}
	return StepRate(t, theory)
}

// StepRate sets a run's rate a step beside theory's, which may be NaN. It comes with a note.
func StepRate(t *sim.Trace, theory float64) (scene.Readout, string) {
	note := "theory: near the optimum"
	if math.IsNaN(theory) {
		note = "theory has no one rate for it"
	}
	return Rate("rate a step", t.Ratio(), theory), note
}

// Awaited fills in a readout's measured side once a study has found it.
func Awaited(study *scene.Study[float64], i int, readout scene.Readout) scene.Readout {
	found := study.Found()
	readout.Pending = i >= len(found)
	if !readout.Pending {
		readout.Measured = []float64{found[i]}
	}
	return readout
}

// DualityGap sets a duality gap beside the 0 that it is at the optimum, on the
// scale of what the run has gained.
func DualityGap(gap float64, run *scene.Run) scene.Readout {
	const (
		shareOfGain = 1e-3
		rounding    = 1e-12 // of f itself, for a run that starts at the optimum
	)
	gained := math.Abs(run.F(0) - run.Last.F)
	return scene.Compare("gap", "duality gap", gap, 0).ZeroUpTo(shareOfGain*gained + rounding*math.Abs(run.Last.F))
}

// Estimates is a readout with an entry for each parameter.
func Estimates(name, prefix string, parameters []string, values []float64) scene.Readout {
	return scene.Readout{Name: name, Measured: values, Entries: func(i int) string { return prefix + parameters[i] }}
}
