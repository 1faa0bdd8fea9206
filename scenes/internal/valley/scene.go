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
		"Two motions add up. Across the floor the path contracts to its zig-zag, at the floor rate: the largest eigenvalue " +
			"of a pass apart from 1. Along the floor it drifts at a steady speed, which is the same for every fixed order.",
		"After Mohlenkamp, Young and Bárány, \"Transient Dynamics of Block Coordinate Descent in a Valley\" (2018).",
	},
	Formulas: []string{
		"f(x) = ε vᵀx + ½ xᵀHx, with |v| = 1 and Hv = 0",
		"update: xᵢ ← xᵢ − ω Hᵢᵢ⁻¹ ∇ᵢf",
		"progress in a pass = 2ε / Σ vᵢᵀHᵢᵢvᵢ × ω/(2−ω)",
		"two blocks: 4 csc²(2θ) ε/σ, at gaps (ε/σ) cot θ and (ε/σ) tan θ",
		"three blocks: floor rate = p₁p₂p₃ / Π(1−pᵢ) ≤ 1/8",
	},
	Presets: []scene.Preset{
		{
			Name:  "two-blocks",
			Point: "The path drops to the floor, then zig-zags down it.",
			Flags: "--iters 11",
		},
		{
			Name:  "narrow",
			Point: "Walls four times as steep make steps a quarter as long.",
			Flags: "--sigma 4 --iters 30",
		},
		{
			Name:  "first-step",
			Point: "Both orders settle to one speed, but the first step sets a lasting lead.",
			Flags: "--order cyclic,reverse --start 2.5,0.3 --iters 6",
		},
		{
			Name:  "three-blocks",
			Point: "With three blocks the path closes in on its zig-zag, by 1/8 in each pass.",
			Flags: "--blocks 3 --eps 0.15 --iters 10",
		},
		{
			Name:  "triangle",
			Point: "Seen end-on, three blocks trace a triangle around the floor.",
			Flags: "--blocks 3 --eps 0.15 --iters 10",
			View:  "end-on",
		},
		{
			Name:  "asymmetric",
			Point: "One soft wall takes the floor rate close to 1, and the floor is slow to reach.",
			Flags: "--sigma 0.01,1 --blocks 3 --eps 0.02 --start 2,-1,1 --iters 96",
		},
		{
			Name:  "over-relaxed",
			Point: "Overshooting each update by half triples the progress.",
			Flags: "--relax 1.5 --eps 0.04 --iters 12",
		},
		{
			Name:  "many-blocks",
			Point: "With twenty blocks the eigenvalues stay inside the circle of radius 1/8.",
			Flags: "--blocks 20 --eps 0.15 --iters 8",
		},
		{
			Name:  "line-search",
			Point: "Gradient descent never nears the floor; its speed depends on where it starts.",
			Flags: "--method bcd,gdls --eps 0.1 --start 2.5,1.45 --iters 8",
		},
		{
			Name:  "extrapolate",
			Point: "Leap along the trend, relax to the floor, and only then decide.",
			Flags: "--method extrapolate,bcd --eps 0.06 --leap 4 --iters 9",
			View:  "apart",
		},
		{
			Name:  "conjugate",
			Point: "Conjugate gradients soon find the floor's own direction, and never stop.",
			Flags: "--method cg,bcd --sigma 0.3,1 --blocks 3 --eps 0.15 --iters 8",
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
