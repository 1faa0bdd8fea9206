// Package sinks is the scene of a valley that ends in a sink or begins at a saddle.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package sinks

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "sinks",
	Title: "Into a sink, and out of a saddle",
	Idea: []string{
		"A valley may end in a sink, or begin at a saddle. The path bounces between two curves: on one the first variable " +
			"is at its best, and on the other the second. Where the curves cross at an angle, each pass gains a fixed share " +
			"of what is left. Where they meet in a cusp, the steps shrink as the cube of the distance, and " +
			"the path all but stops.",
		"A negative ε turns each sink into a saddle, which is as slow to leave as the sink is to reach. The discontinuous " +
			"kind is the model of the swamps in tensor approximation. After §3 of the valley paper.",
	},
	Formulas: []string{
		"s = vᵀx along the floor, and q = |x|² − s² across it",
		"hyperbolic: εs²/2 + σq/2        quartic: εs⁴/4 + σq/2",
		"discontinuous: εs²/2 + σq/(2|x|²)",
		"for small ε/σ, progress = (ε/σ) sᵏ / Σ pᵢpⱼ, with k = 1, 3, 3",
	},
	Presets: []scene.Preset{
		{
			Name:    "hyperbolic",
			Point:   "Between two lines, each pass gains a fixed share of what is left.",
			Flags:   "--eps 0.1 --start 1.5,1.1 --iters 8",
			Beside:  "remaining",
			Control: "eps", Readout: "progress",
		},
		{
			Name:    "quartic",
			Point:   "Near a flat minimum the steps shrink as distance³, and never quite get there.",
			Flags:   "--kind quartic --start 1.1,0.95 --iters 30",
			View:    "versus",
			Control: "kind", Readout: "power",
		},
		{
			Name:    "discontinuous",
			Point:   "Walls that steepen without bound also choke the steps, short of the minimum.",
			Flags:   "--kind discontinuous --start 1.1,0.95 --iters 30",
			View:    "versus",
			Control: "kind", Readout: "power",
		},
		{
			Name:    "saddle",
			Point:   "Out of a saddle, the steps grow by a fixed factor.",
			Flags:   "--eps -0.08 --start 0.27,0.35 --iters 5",
			Beside:  "remaining",
			Control: "end", Readout: "progress",
		},
		{
			Name:    "slow-saddle",
			Point:   "Out of a flat saddle, nothing seems to happen for a long time: a swamp.",
			Flags:   "--kind quartic --eps -0.06 --start 0.14,0.14 --iters 52",
			View:    "escape",
			Control: "kind", Readout: "power",
		},
	},
	New: func() scene.Model {
		return &setup{
			FloorDirection: settings.FloorDirection{Blocks: 2, Angle: 45},
			Limits:         settings.UsualLimits(100),
			kind:           sim.Hyperbolic,
			eps:            0.06,
			sigma:          1,
			orders:         settings.Orders{sim.Cyclic},
		}
	},
}
