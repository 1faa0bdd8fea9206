// Package lasso is the scene of the lasso by coordinate descent.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package lasso

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/memo"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "lasso",
	Title: "The lasso: coefficients snap to zero",
	Idea: []string{
		"The penalty λ|w|₁ has a kink at every zero, but it is separable, so coordinate descent converges. Each update is a " +
			"soft threshold: a coefficient whose pull on the residual is weaker than λ becomes exactly 0. Raise λ, and they " +
			"drop out one by one; the path over λ shows when. A click on it sets λ.",
		"In the built-in data a, d and g matter, and each has a look-alike neighbour that does not. The duality gap bounds " +
			"how far the objective is from its minimum. Columns are not scaled unless you ask. Zeng's λ is n times this one.",
	},
	Formulas: []string{
		"f(w, b) = |y − b − Xw|²/2n + λ|w|₁",
		"wⱼ ← soft(xⱼᵀr/n + vⱼwⱼ, λ)/vⱼ, with r the residual and vⱼ = |xⱼ|²/n",
	},
	Presets: []scene.Preset{
		{
			Name:  "snap",
			Point: "Look-alike columns take a share at first, and then snap to zero.",
			Flags: "--tol 1e-10",
			View:  "snap", Beside: scene.Alone, Control: "lambda", Readout: "nonzero",
		},
		{
			Name:  "weak",
			Point: "With hardly any penalty, almost every column keeps a coefficient.",
			Flags: "--lambda 0.005 --tol 1e-4",
			View:  "penalty", Beside: scene.Alone, Control: "lambda", Readout: "nonzero",
		},
		{
			Name:  "strong",
			Point: "A strong penalty keeps only the largest effects, and shrinks even those.",
			Flags: "--lambda 1.2 --tol 1e-4",
			View:  "penalty", Beside: scene.Alone, Control: "lambda", Readout: "nonzero",
		},
		{
			Name:  "orders",
			Point: "Greedy spends no updates on coefficients that stay at zero.",
			Flags: "--order greedy,cyclic,random",
			View:  "updates", Beside: scene.Alone, Control: "order", Readout: "nonzero",
		},
	},
	New: func() scene.Model {
		return &setup{
			Source:   dataset.NewSource(),
			Limits:   settings.UsualLimits(1000),
			lambda:   0.2,
			scale:    "none",
			orders:   settings.Orders{sim.Cyclic},
			prepared: new(memo.Memo[designKey, *preparedDesign]),
		}
	},
}
