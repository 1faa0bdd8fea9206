// Package stuck is the scene of alternating minimization stuck at a point that is no minimum.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package stuck

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "stuck",
	Title: "Stuck or not: kinks and constraints",
	Idea: []string{
		"Alternating minimization stops where no single variable can do better. That is a Nash equilibrium, and it need " +
			"not be a minimum: both slices through the point are at their lowest, while a diagonal still descends.",
		"The convergence theorems ask that whatever is not smooth, a kink or a constraint, be separable: a sum or a product " +
			"over single variables. max(w, z) is not, nor is w + z = 0. |w| + |z| in a box is, and there the method converges, " +
			"whether its update is exact, a proximal gradient step, or proximally damped. After lecture 14 of Yu's course.",
	},
	Formulas: []string{
		"kink: max(w, z) + ε((w−2)² + (z−2)²), lowest at w = z = 2 − 1/(4ε)",
		"constraint: w² + z² on the line w + z = 0",
		"separable: ½(a² + 1.6ab + b²) + λ(|w| + |z|), a = w − 2, b = z − ½, in a box",
	},
	Presets: []scene.Preset{
		{
			Name:   "kink",
			Point:  "Neither variable can move off the kink, though the diagonal descends.",
			Flags:  "--start 3.4,2.9",
			Beside: "slices", Control: "eps", Readout: "value",
		},
		{
			Name:   "constraint",
			Point:  "A constraint ties w to z, so neither can move alone: it is stuck at once.",
			Flags:  "--problem constraint",
			Beside: scene.Alone, Control: "start", Readout: "value",
		},
		{
			Name:  "separable",
			Point: "Kinks along the axes do no harm: it meets both, and reaches the minimum.",
			Flags: "--problem separable --lambda 1.2 --tol 1e-5",
			View:  "contrast", Beside: scene.Alone, Control: "lambda", Readout: "value",
		},
		{
			Name:  "proximal",
			Point: "The update need not be exact: a proximal step gets there too.",
			Flags: "--problem separable --method exact,proximal,damped --gain 0.7 --start 0,2.2 --tol 1e-5",
			View:  "apart", Beside: scene.Alone, Control: "gain", Readout: "value",
		},
	},
	New: func() scene.Model {
		return &setup{
			Limits:    settings.UsualLimits(200),
			problem:   kink,
			eps:       0.1,
			orders:    settings.Orders{sim.Cyclic},
			separable: sim.Separable{Lambda: 0.6, Box: 2.5, Gain: 0.5},
			updates:   []method{updateBy(sim.Exact)},
		}
	},
}
