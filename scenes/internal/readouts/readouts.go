// Package readouts holds the readouts that scenes share, each a measurement beside theory. The
// measured side comes from the trace alone. It knows no settings and no figure.
package readouts

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

// MostPolished is the most variables for which a minimum is sought by Newton's method, for theory's sake.
const MostPolished = 60

// negligibleRate is the rate up to which a run has as good as no error left after a step.
const negligibleRate = 1e-3

// Rate sets a linear rate beside theory. It has no trace to find a caveat in: RateOf has.
func Rate(label string, measured, theory float64) scene.Readout {
	return scene.Compare("rate", label, measured, theory).As(scene.Rate).ZeroUpTo(negligibleRate)
}

// RateOf sets a run's own linear rate beside theory, with a caveat if it has not settled.
func RateOf(label string, t *sim.Trace, theory float64) scene.Readout {
	rate := Rate(label, t.Ratio(), theory)
	rate.Caveat = Unsettled(t)
	return rate
}

// settlingIters is about how many iterations a linear rate needs, for the faster motions to die away.
const settlingIters = 20

// Unsettled is why a run cannot yet show its rate near the optimum, or "" if it can.
func Unsettled(t *sim.Trace) string {
	switch {
	case t.Iters < settlingIters:
		return "too few steps to settle"
	case t.Status == sim.Budget:
		return "not yet at the optimum"
	}
	return ""
}

// orderOf sets a run's order beside Newton's. A run that sprints to its end leaves few
// steps to measure; one that never sprints has no such excuse.
func orderOf(t *sim.Trace, measured float64) scene.Readout {
	const (
		sprint        = 0.1 // of the step before
		settlingSteps = 5
	)
	length := func(i int) float64 { return floats.Distance(t.X(i), t.X(i-1), 2) }
	sprints := 0
	for i := t.Len() - 1; i > 1 && length(i) <= sprint*length(i-1); i-- {
		sprints++
	}
	order := scene.Compare("order", "order", measured, 2)
	if sprints > 0 && sprints < settlingSteps {
		order.Caveat = "too few steps to settle"
	}
	return order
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
		return orderOf(t, measured), "order 2 at a regular optimum"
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
	rate := RateOf("rate a step", t, theory)
	switch {
	case rate.Caveat != "" || math.IsNaN(theory):
	case swings(t):
		rate.Caveat = "its steps swing in length"
	case t.Ratio() < theory: // theory's rate is that of the slowest direction
		rate.Caveat = "no slow error was left"
	}
	return rate, note
}

// swings reports whether a run's last steps both grow and shrink, so that a rate depends on where it is measured.
func swings(t *sim.Trace) bool {
	length := func(iter int) float64 { return floats.Distance(t.X(t.End(iter)), t.X(t.End(iter-1)), 2) }
	grew, shrank := false, false
	for iter := max(2, t.Iters-settlingIters); iter <= t.Iters; iter++ {
		grew = grew || length(iter) > length(iter-1)
		shrank = shrank || length(iter) < length(iter-1)
	}
	return grew && shrank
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
