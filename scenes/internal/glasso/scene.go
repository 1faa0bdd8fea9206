// Package glasso is the scene of the graphical lasso.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package glasso

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "glasso",
	Title: "The graphical lasso: a graph loses its edges",
	Idea: []string{
		"A zero in the inverse of a covariance matrix means that two variables are independent given all the rest. The " +
			"graphical lasso penalises that inverse, X, so that it has zeros, and each entry left is an edge of a graph. It " +
			"updates one row and column at a time, and each update is a lasso.",
		"Raise λ and the graph loses edges. A variable is cut off altogether once λ reaches its largest covariance in size. " +
			"The built-in data come from a ring of six variables, a seventh hung on the first, and an eighth that stands alone.",
	},
	Formulas: []string{
		"maximize log det X − tr SX − λ|X|₁, the diagonal penalised too", "S is the covariance, with divisor n",
	},
	Presets: []scene.Preset{
		{
			Name:    "ring",
			Point:   "A column at a time, the ring that made the data appears. Raise λ to cut it.",
			Flags:   "--lambda 0.4 --tol 1e-4",
			Control: "lambda", Readout: "edges",
		},
		{
			Name:    "dense",
			Point:   "With little penalty, chance links almost everything.",
			Flags:   "--lambda 0.01 --tol 1e-4",
			Control: "lambda", Readout: "edges",
		},
		{
			Name:  "cut-off",
			Point: "A variable is cut off just when λ passes its largest covariance.",
			Flags: "--lambda 0.92 --tol 1e-4",
			View:  "reach", Beside: "links", Control: "lambda", Readout: "isolated",
		},
	},
	New: func() scene.Model {
		return &setup{
			Source: dataset.NewSource(),
			Limits: settings.UsualLimits(200),
			lambda: 0.3,
			orders: settings.Orders{sim.Cyclic},
		}
	},
}
