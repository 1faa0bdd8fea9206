// Package valley is the scene of block coordinate descent in a valley, beside its rivals.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package valley

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "valley",
	Title: "Block coordinate descent in a valley",
	Idea: []string{
		"A valley has steep walls (σ) and a gently sloping floor (ε). Block coordinate descent minimizes over one block of " +
			"variables at a time, so it cannot follow a floor that runs between the axes. It drops to the floor, then " +
			"zig-zags down it, gaining only a few times ε/σ in each pass.",
		"Two motions add up. Across the floor the path contracts to its zig-zag, at the settling rate: the largest eigenvalue " +
			"of a pass apart from 1. Along the floor it drifts at a steady speed, which is the same for every fixed order.",
		"After Mohlenkamp, Young and Bárány, \"Transient Dynamics of Block Coordinate Descent in a Valley\" (2018).",
	},
	Formulas: []string{
		"f(x) = ε vᵀx + ½ xᵀHx, with |v| = 1 and Hv = 0",
		"update: xᵢ ← xᵢ − ω Hᵢᵢ⁻¹ ∇ᵢf",
		"progress in a pass = 2ε / Σ vᵢᵀHᵢᵢvᵢ × ω/(2−ω)",
		"two blocks: 4 csc²(2θ) ε/σ, at gaps (ε/σ) cot θ and (ε/σ) tan θ",
		"three blocks: settling rate = p₁p₂p₃ / Π(1−pᵢ) ≤ 1/8",
	},
	Presets: []scene.Preset{
		{
			Name:    "two-blocks",
			Point:   "The path drops to the floor, then zig-zags down it.",
			Flags:   "--start 0,1 --iters 6",
			Control: "eps", Readout: "progress",
		},
		{
			Name:    "narrow",
			Point:   "Walls four times as steep make steps a quarter as long.",
			Flags:   "--sigma 4 --start 2.5,1.65 --iters 6",
			View:    "versus",
			Control: "sigma", Readout: "progress",
		},
		{
			Name:    "first-step",
			Point:   "Both orders settle to one speed, but the first step sets a lasting lead.",
			Flags:   "--order cyclic,reverse --eps 0.11 --start 2.5,0.3 --iters 4",
			Beside:  "position",
			Control: "order", Readout: "progress",
		},
		{
			Name:    "three-blocks",
			Point:   "With three blocks the path closes in on its zig-zag, by 1/8 in each pass.",
			Flags:   "--blocks 3 --eps 0.15 --start 1.456,0.8038,1 --iters 4",
			View:    "passes",
			Control: "blocks", Readout: "floor-rate",
		},
		{
			Name:    "triangle",
			Point:   "Seen end-on, three blocks trace a triangle around the floor.",
			Flags:   "--blocks 3 --eps 0.15 --start 1.44,1.29,1.2 --iters 4",
			View:    "shapes",
			Control: "blocks", Readout: "floor-distance",
		},
		{
			Name:    "asymmetric",
			Point:   "One soft wall takes the settling rate close to 1: the floor is slow to reach.",
			Flags:   "--sigma 0.01,1 --blocks 3 --eps 0.002 --start 2,-1,0.5 --iters 40",
			View:    "walls",
			Control: "ratio", Readout: "floor-rate",
		},
		{
			Name:    "over-relaxed",
			Point:   "Overshooting each update by half triples the progress.",
			Flags:   "--relax 1.5 --eps 0.04 --start 2.5,1.6 --iters 8",
			View:    "versus",
			Control: "relax", Readout: "progress",
		},
		{
			Name:    "many-blocks",
			Point:   "Twenty blocks settle as fast as three: eigenvalues stay within radius 1/8.",
			Flags:   "--blocks 20 --eps 0.15 --iters 8",
			View:    "counts",
			Control: "blocks", Readout: "floor-rate",
		},
		{
			Name:    "line-search",
			Point:   "The start sets gradient descent's speed, but not coordinate descent's.",
			Flags:   "--method bcd,gdls --eps 0.1 --start 2.5,1.26 --iters 6",
			View:    "starts",
			Control: "start", Readout: "progress",
		},
		{
			Name:    "extrapolate",
			Point:   "Leap along the trend, relax to the floor, and only then decide.",
			Flags:   "--method extrapolate,bcd --eps 0.06 --leap 4 --start 2.5,1.65 --iters 9",
			View:    "lanes",
			Control: "leap", Readout: "progress",
		},
		{
			Name:    "conjugate",
			Point:   "Conjugate gradients soon find the floor's own direction, and never stop.",
			Flags:   "--method cg,bcd --sigma 0.3,1 --blocks 3 --eps 0.15 --iters 6",
			View:    "lanes",
			Control: "method", Readout: "progress",
		},
	},
	New: func() scene.Model {
		return &setup{
			Valley:  settings.UsualValley(),
			Limits:  settings.UsualLimits(100),
			orders:  settings.Orders{sim.Cyclic},
			methods: []method{blockDescent},
			leap:    16,
		}
	},
}
