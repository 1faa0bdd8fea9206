// Package statespace is the scene of identifying a state-space model by seesaw.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package statespace

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/memo"
	"example.com/zigzag/scenes/internal/settings"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "statespace",
	Title: "Identifying a state-space model by seesaw",
	Idea: []string{
		"Many independent runs of one noisy system are observed. The unknowns are the mean μ and variance Σ of the initial " +
			"state, and the process noise q. The seesaw maximizes the Kalman filter's likelihood over μ and Σ, then over q, " +
			"and so on. Its appeal is that software for the first block need not be rewritten to take in the second.",
		"It must reach the same estimate as a joint search over all three. The more Σ and q can stand in for each other, as " +
			"in short runs, the more it zig-zags. After §III of Spall's paper, which gives no numbers; these data are seeded, " +
			"with μ = 2, Σ = 1 and q = 0.5.",
	},
	Formulas: []string{
		"s₀ ~ N(μ, Σ);  sₜ = 0.9 sₜ₋₁ + N(0, q);  yₜ = sₜ + N(0, r)",
		"block 1: μ and Σ;  block 2: q;  joint: modified Newton on all three",
	},
	Presets: []scene.Preset{
		{
			Name:  "same-estimate",
			Point: "Block by block, the seesaw climbs to the joint method's estimate.",
			Flags: "--tol 1e-5",
			View:  "routes", Beside: scene.Alone, Control: "length", Readout: "estimate",
		},
		{
			Name:  "short-runs",
			Point: "With two observations a run, Σ and q are hard to tell apart, and it zig-zags.",
			Flags: "--length 2 --runs 120 --noise 1 --start 2,0.1,1.2 --tol 1e-5",
			View:  "lengths", Beside: scene.Alone, Control: "length", Readout: "rate",
		},
	},
	New: func() scene.Model {
		return &setup{
			Limits:  settings.UsualLimits(200),
			methods: offered,
			runs:    40,
			length:  4,
			noise:   0.5,
			start:   []float64{0, 2.5, 0.1},
			long:    new(memo.Memo[longKey, *scene.Study[*longSample]]),
		}
	},
}
