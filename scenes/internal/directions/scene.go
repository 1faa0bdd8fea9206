// Package directions is the scene of how rare a fast direction of the floor is.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package directions

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/settings"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "directions",
	Title: "Almost every direction is slow",
	Idea: []string{
		"Block descent is slowest when a valley runs along the diagonal. One might hope that such bad luck is rare. It is " +
			"the rule: this scene draws directions at random, runs the descent in each, and counts those that are within 2 and " +
			"10 times the slowest.",
		"To be more than twice as fast, a direction needs one block to hold over half its weight (Proposition 2.7 of the " +
			"valley paper), and such directions grow exponentially rare as blocks are added (Proposition 2.9).",
		"The floor is reached quickly all the same: the floor rate of equal blocks stays under the conjectured 1/8.",
	},
	Formulas: []string{
		"progress = (ε/σ) / Σ pᵢpⱼ over pairs i < j, with weights pᵢ = |vᵢ|²",
		"slowest = 2n/(n−1) ε/σ, at equal weights",
	},
	Presets: []scene.Preset{
		{
			Name:  "three",
			Point: "Two thirds of all directions are within twice the slowest.",
			Flags: "--blocks 3",
			View:  "examples", Beside: scene.Alone, Control: "blocks", Readout: "within-2x",
		},
		{
			Name:  "two",
			Point: "Progress is close to its minimum over half of all angles.",
			Flags: "--angle 35",
			View:  "turned", Beside: scene.Alone, Control: "angle", Readout: "within-2x",
		},
		{
			Name:  "five",
			Point: "Only a direction with over half its weight in one block is fast.",
			Flags: "--blocks 5",
			View:  "leanings", Beside: scene.Alone, Control: "blocks", Readout: "within-2x",
		},
		{
			Name:  "twenty",
			Point: "With twenty blocks, next to no direction is fast.",
			Flags: "--blocks 20",
			View:  "shares", Beside: scene.Alone, Control: "blocks", Readout: "within-2x",
		},
		{
			Name:  "floor-rate",
			Point: "However many equal blocks there are, the floor rate stays under 1/8.",
			Flags: "--blocks 10",
			View:  "landings", Beside: scene.Alone, Control: "blocks", Readout: "within-2x",
		},
	},
	New: func() scene.Model {
		s := &setup{Limits: settings.UsualLimits(100)}
		s.SetEqualBlocks(3)
		return s
	},
}
