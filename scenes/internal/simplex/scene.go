// Package simplex is the scene of the Nelder–Mead simplex, move by move.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package simplex

import (
	"math"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "simplex",
	Title: "The Nelder–Mead simplex",
	Idea: []string{
		"Nelder–Mead needs no derivative. It ranks the corners of a simplex, and tries to replace the worst by a point on " +
			"the line through the centroid of the rest: first the reflection, then further out if that was the best yet, " +
			"or nearer in if it was poor. When nothing on the line helps, the whole simplex shrinks towards the best corner.",
		"It is robust, but it can collapse where the function still slopes. In McKinnon's example it contracts for ever " +
			"onto a point that is no minimum, and the verdict says so.",
		"The picture shows the simplex before each move, its ranks, the points refused, and the new simplex in the " +
			"colour of its move. At the end it sets the moments that mattered side by side.",
	},
	Formulas: []string{
		"c = the centroid of all but the worst vertex w",
		"reflect: c + ρ(c − w)        expand: c + ρχ(c − w)",
		"contract outside: c + ργ(c − w)   inside: c − γ(c − w)",
		"shrink: every vertex moves to best + σ(vertex − best)",
	},
	Presets: []scene.Preset{
		{
			Name:    "tumble",
			Point:   "The triangle tumbles downhill, stretching and shrinking as it goes.",
			Flags:   "--tol 1e-4",
			View:    "kinds",
			Beside:  scene.Alone,
			Control: "expand",
			Readout: "value",
		},
		{
			Name:    "banana",
			Point:   "It narrows to fit Rosenbrock's curved valley, and crawls round the bend.",
			Flags:   "--function rosenbrock --side 0.5 --tol 1e-4",
			View:    "narrowing",
			Beside:  scene.Alone,
			Control: "side",
			Readout: "evaluations",
		},
		{
			Name:    "mckinnon",
			Point:   "It contracts onto (0, 0), where the slope is 1: false convergence.",
			Flags:   "--function mckinnon --simplex " + mckinnonSimplex,
			View:    "collapse",
			Beside:  "ground",
			Control: "contract",
			Readout: "gradient-norm",
		},
		{
			Name:    "shrink",
			Point:   "Astride a ridge no point on the line helps, so the whole simplex shrinks.",
			Flags:   "--simplex 3.2,2.3;3.4,-2.4;-3.3,2.6 --tol 1e-4",
			View:    "shrink",
			Beside:  scene.Alone,
			Control: "shrink",
			Readout: "size",
		},
		{
			Name:    "kink",
			Point:   "With no derivative to break, it takes a crease in its stride.",
			Flags:   "--formula abs(x - 1) + 2abs(y + x/2) --start -1,1.5 --side 0.8 --tol 1e-4",
			View:    "stages",
			Beside:  scene.Alone,
			Control: "side",
			Readout: "value",
		},
	},
	New: func() scene.Model {
		return &setup{
			Objective:    settings.UsualObjective("himmelblau"),
			Limits:       settings.UsualLimits(1000),
			Coefficients: sim.UsualCoefficients(),
			side:         1,
		}
	},
}

var mckinnonSimplex = "0,0;1,1;" + param.FormatNumbers([]float64{(1 + math.Sqrt(33)) / 8, (1 - math.Sqrt(33)) / 8})
