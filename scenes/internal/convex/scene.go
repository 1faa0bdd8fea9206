// Package convex is the scene of the convex function nearest to some data.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package convex

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "convex",
	Title: "The nearest convex function",
	Idea: []string{
		"No formula is assumed, only that the curve bends upwards. That is one constraint for every three neighbouring " +
			"points. The constraints are coupled, so coordinate descent on the fitted values would stick; but the dual has " +
			"only the separable bounds μ ≥ 0, and there it converges.",
		"Each step flattens one bulge, or takes back a push that is no longer needed. A long straight stretch is a narrow " +
			"valley of the dual, and settles slowly. Points with the same abscissa share one fitted value. After Yu's lecture.",
	},
	Formulas: []string{
		"minimize ½|z − y|², with the slopes of z rising", "dual: z = y − Bᵀμ, and μᵢ ← max(0, μᵢ + (Bz)ᵢ/|Bᵢ|²)",
	},
	Presets: []scene.Preset{
		{
			Name:  "bowl",
			Point: "Bulge by bulge, the jagged data are pressed into a bowl.",
			Flags: "--tol 1e-4",
			View:  "pressed", Beside: scene.Alone, Control: "scatter", Readout: "gap",
		},
		{
			Name:  "noisy",
			Point: "More noise makes fewer, longer straight stretches.",
			Flags: "--scatter 1.5 --tol 1e-4",
			View:  "stretches", Beside: scene.Alone, Control: "scatter", Readout: "rate",
		},
		{
			Name:  "orders",
			Point: "Greedy goes straight to the worst bulge, and needs the fewest passes.",
			Flags: "--order greedy,cyclic,random --tol 1e-4",
			View:  "bulge", Beside: scene.Alone, Control: "order", Readout: "rate",
		},
	},
	New: func() scene.Model {
		return &setup{
			Source:  dataset.NewSource(),
			Limits:  settings.UsualLimits(5000),
			scatter: 0.7,
			orders:  settings.Orders{sim.Cyclic},
		}
	},
}
