// Package cycle is the scene of Powell's cycle, in which alternating minimization never ends.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package cycle

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "cycle",
	Title: "Powell's cycle: exact steps that go round",
	Idea: []string{
		"This function is smooth, and convex in each variable alone. Every update is an exact minimization, and f never " +
			"rises. Yet the path circles six corners of a cube for ever, and at none of them does the gradient vanish.",
		"Near a corner the other two variables almost cancel, so f is almost level along an edge, and the tiny offset " +
			"decides which end wins. The offset halves with every update. Ordinary floats would lose it after some fifty, " +
			"so it is carried exactly. The cycle is fragile: most other orders and starts escape down the diagonal.",
		"Powell's example, after lecture 14 of Yu's \"Optimization for Data Science\" (2022). Drag the cube to turn it.",
	},
	Formulas: []string{
		"f = −xy − yz − zx + Σ (|t| − 1)₊² over t = x, y, z",
		"update: t ← sign(s) + s/2, where s is the sum of the other two",
		"start: (−1−ε, 1+ε/2, −1−ε/4); two passes divide ε by 64",
	},
	Presets: []scene.Preset{
		{
			Name:    "powell",
			Point:   "Exact minimization circles six corners, and none is stationary.",
			Flags:   "--iters 12",
			Beside:  "gradient",
			Control: "eps",
			Readout: "gradient-norm",
		},
		{
			Name:    "for-ever",
			Point:   "Long after floats would have lost the offset, the cycle holds.",
			Flags:   "--iters 400",
			View:    "lasting",
			Control: "iters",
			Readout: "shrink",
		},
		{
			Name:    "escape",
			Point:   "Visit the same variables in another order, and the path escapes.",
			Flags:   "--order cyclic,reverse --iters 12",
			View:    "paths",
			Control: "order",
			Readout: "gradient-norm",
		},
		{
			Name:    "nudged",
			Point:   "A start a hair off Powell's follows the cycle for a while, then leaves.",
			Flags:   "--start -1.5,1.25,-1.1249 --iters 8",
			View:    "swings",
			Control: "start",
			Readout: "gradient-norm",
		},
	},
	New: func() scene.Model {
		return &setup{
			eps:    0.4,
			Limits: settings.UsualLimits(100),
			orders: settings.Orders{sim.Cyclic},
		}
	},
}
