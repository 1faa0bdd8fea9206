// Package swamp is the scene of a swamp in tensor approximation.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package swamp

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "swamp",
	Title: "A swamp in tensor approximation",
	Idea: []string{
		"This is the problem behind the valley paper. A 3×3×3 tensor is a sum of two products of vectors, and alternating " +
			"least squares looks for them, one mode at a time. When the two true factors of each mode are far apart it needs " +
			"about ten passes. When they are nearly parallel, the error sits on a plateau for thousands: a swamp.",
		"A swamp is a narrow valley. Its narrowness is the ratio of the Hessian's largest curvature to its smallest, " +
			"leaving out the directions that only trade length between factors. A transient swamp ends, and the error drops " +
			"again. A terminal one reaches all the way to the solution. A fading ridge helps with the first, " +
			"and leaping with both.",
	},
	Formulas: []string{
		"f = |T − a₁×b₁×c₁ − a₂×b₂×c₂|², with outer products",
		"regularized: each update adds λ|x − x₀|², with λ falling by a tenth in each pass",
	},
	Presets: []scene.Preset{
		{
			Name:  "terminal",
			Point: "Nearly parallel factors: a quick drop, and then a crawl to the very end.",
			View:  "crawl", Beside: scene.Alone, Control: "collinearity", Readout: "rate",
			Flags: "--iters 3000",
		},
		{
			Name:  "easy",
			Point: "With the factors well apart, a dozen passes do, and not thousands.",
			View:  "contrast", Beside: "angles", Control: "collinearity", Readout: "passes",
			Flags: "--collinearity 0.2",
		},
		{
			Name:   "transient",
			Point:  "From this start the error sits on a plateau, and then escapes.",
			Beside: scene.Alone, Control: "seed", Readout: "passes",
			Flags: "--collinearity 0.6 --seed 115",
		},
		{
			Name:   "ridge",
			Point:  "From the same start, a fading ridge steers round the swamp.",
			Beside: scene.Alone, Control: "lambda", Readout: "passes",
			Flags: "--collinearity 0.6 --seed 115 --method regularized,als",
		},
		{
			Name:   "leaps",
			Point:  "Leaping along the trend crosses even a terminal swamp.",
			Beside: scene.Alone, Control: "method", Readout: "passes",
			Flags: "--method extrapolate,als --iters 600",
		},
	},
	New: func() scene.Model {
		return &setup{
			Limits:       settings.UsualLimits(5000),
			collinearity: 0.95,
			ridge:        0.1,
			methods:      []method{als},
			orders:       settings.Orders{sim.Cyclic},
		}
	},
}
