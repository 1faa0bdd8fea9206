package scenes

import (
	"math"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

// rateReadout sets a linear rate beside theory. The two agree if they would need
// the same number of iterations for a digit, to within a tenth.
func rateReadout(label string, measured, theory float64) scene.Readout {
	within := math.Expm1(0.1*math.Abs(math.Log(theory))) + 1e-6
	if theory == 0 {
		within = 1e-3
	}
	return scene.Compare("rate", label, measured, theory, within)
}

func evaluations(run *scene.Run) scene.Readout {
	return scene.Estimate("evaluations", "evaluations", float64(run.Evaluations))
}

// speedReadout is the order of a method that theory calls superlinear, and the
// linear rate of any other.
func speedReadout(o sim.Objective, t *sim.Trace, m sim.Optimizer, tuning sim.Tuning) (scene.Readout, string) {
	measured, _ := t.Convergence()
	if t.Status != sim.Converged {
		measured = math.NaN()
	}
	switch m {
	case sim.Newton, sim.ModifiedNewton, sim.DiscreteNewton:
		return scene.Compare("order", "order", measured, 2, 0.15), "order 2 at a regular optimum"
	case sim.BFGS, sim.SR1:
		return scene.Estimate("order", "order", measured), "theory: an order from 1 to 2"
	default:
	}
	theory := math.NaN()
	if (t.Status == sim.Converged || t.Status == sim.Budget) && t.Dim() <= mostStudied && (m.UsesGain() || m == sim.Coordinate) {
		optimum, _ := o.Polish(t.Last.X)
		theory = m.Rate(o, optimum, tuning)
	}
	note := "theory: near the optimum"
	if math.IsNaN(theory) {
		note = "theory has no one rate for it"
	}
	return rateReadout("rate a step", t.Ratio(), theory), note
}

// awaited fills in a readout's measured side once a study has found it.
func awaited(study *scene.Study[float64], i int, readout scene.Readout) scene.Readout {
	found := study.Found()
	if readout.Pending = i >= len(found); !readout.Pending {
		readout.Measured = []float64{found[i]}
	}
	return readout
}

// gapReadout sets a duality gap beside the 0 that it is at the optimum, on the
// scale of what the run has gained.
func gapReadout(gap float64, run *scene.Run) scene.Readout {
	return scene.Compare("gap", "duality gap", gap, 0, 1e-3*math.Abs(run.F(0)-run.Last.F)+1e-12*math.Abs(run.Last.F))
}

// estimates is a readout with an entry for each parameter.
func estimates(name, prefix string, parameters []string, values []float64) scene.Readout {
	return scene.Readout{Name: name, Measured: values, Entries: func(i int) string { return prefix + parameters[i] }}
}
