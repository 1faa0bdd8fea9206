// Package gain is the scene of tuning a constant gain, for the standard method and the seesaw.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package gain

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/memo"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "gain",
	Title: "Tuning a gain: standard against seesaw",
	Idea: []string{
		"Steepest descent with a constant gain is slow when the gain is small, fast near its limit, and unstable beyond. " +
			"Turn the gain with ← and →, and watch the path and the loss. The chart of final loss against gain shows the whole " +
			"story at once, and a click on it sets the gain. Press t to give every method its own best gain, or i " +
			"to type your own loss.",
		"The standard method moves all of θ at once. The seesaw moves one block, then the next with a fresh gradient, and " +
			"often stays stable at a larger gain. The -cf forms set the last variable by its closed form.",
		"Theory gives the limit near the minimum. Further off the loss may curve more, and then the start sets a lower one. " +
			"After Spall's paper on the seesaw method, whose tables and figures the presets compute afresh.",
	},
	Formulas: []string{
		"standard: θ ← θ − a ∇L(θ)",
		"seesaw: for each block in turn, θᵢ ← θᵢ − a ∇ᵢL(θ)",
		"max gain: where the spectral radius of a linearised pass reaches 1",
		"γ: the least share of a block's possible drop that a pass's better step gets",
	},
	Presets: []scene.Preset{
		{
			Name:  "table-4.1",
			Point: "Raise the gain: from slow, to fast, to unstable.",
			Flags: "--tol 0 --iters 50",
			View:  "regimes", Control: "gain", Readout: "rate",
		},
		{
			Name:  "table-4.1-cf",
			Point: "With the closed form and the largest gain, seesaw is far ahead.",
			Flags: "--method standard-cf,seesaw-cf --gain 0.29 --tol 0 --iters 50",
			View:  "loss", Control: "gain", Readout: "rate",
		},
		{
			Name:  "figure-4.1",
			Point: "All four methods at the edge of stability.",
			Flags: "--method all --gain 0.29 --tol 0 --iters 50",
			View:  "limits", Control: "gain", Readout: "rate",
		},
		{
			Name:  "unstable",
			Point: "A hair more gain, and the standard method is thrown out of the bowl.",
			Flags: "--gain 0.3 --tol 0 --iters 30",
			View:  "routes", Control: "gain", Readout: "rate",
		},
		{
			Name:  "figure-4.2",
			Point: "On Rosenbrock, at one gain that suits all four, the closed forms pull ahead.",
			Flags: "--function rosenbrock --method all --tol 0 --iters 10000",
			View:  "finals", Control: "gain", Readout: "rate",
		},
		{
			Name:  "tuned",
			Point: "Each at the paper's own gain for it: the seesaw forms can afford more.",
			Flags: "--function rosenbrock --method all --gain 0.002,0.006,0.0012,0.02 --tol 0 --iters 10000",
			View:  "limits", Control: "gain", Readout: "max-gain",
		},
		{
			Name:  "table-4.2",
			Point: "At a cautious common gain, the standard method is slightly ahead.",
			Flags: "--function skewed-quartic --tol 0",
			View:  "finals", Control: "gain", Readout: "rate",
		},
		{
			Name:  "figure-4.3",
			Point: "Tuned, as in the right half of Table 4.2, seesaw wins by far.",
			Flags: "--function skewed-quartic --gain 2.21,5.45 --tol 0",
			View:  "by-gain", Control: "gain", Readout: "max-gain",
		},
		{
			Name:  "noisy",
			Point: "Under noise both level off at about the same loss: seesaw's lead is gone.",
			Flags: "--function skewed-quartic --gain 2.21,5.45 --noise 0.01 --decay 0.3 --tol 0",
			View:  "noise", Control: "noise", Readout: "max-gain",
		},
	},
	New: func() scene.Model {
		return &setup{
			Objective: settings.UsualObjective("quartic"),
			Limits:    settings.UsualLimits(1000),
			methods:   []method{standard, seesaw},
			orders:    settings.Orders{sim.Cyclic},
			blocks:    2,
			studies:   new(memo.Memo[string, *studies]),
		}
	},
}
