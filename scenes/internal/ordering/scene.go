// Package ordering is the scene of greedy against fixed orders of the blocks.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package ordering

import (
	"math"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "ordering",
	Title: "Greedy against fixed orders",
	Idea: []string{
		"Does greedy beat a fixed order here, and by how many passes? The title line gives the answer. Every fixed order " +
			"settles to the same speed, so the race among them is decided in the first few updates, and the lead then lasts. " +
			"A lead is counted in the passes that a fixed order needs to make it up.",
		"Greedy takes the block that lowers f the most. Far from the floor that means the block that gets nearest to it, " +
			"even if that is up the valley. The choices table shows what each block would have gained, in f and along the floor.",
		"Set ε, σ, the weights p and the start to your own valley, and type any list of orders, such as greedy,2-3-1,random. " +
			"Drag the start to move it; the starts view colours each start by the order that ends ahead.",
	},
	Formulas: []string{
		"fixed orders: progress = 2ε / Σ vᵢᵀHᵢᵢvᵢ; random: half of that",
		"lead in passes = lead along the floor / the fixed orders' progress",
		"from (0, v₂, …, v_d), greedy takes block 1 and climbs if ε < σ(d−2)/2d",
	},
	Presets: []scene.Preset{
		{
			Name:  "trap",
			Point: "Greedy takes the largest drop in f, which leads up the valley.",
			Flags: "--blocks 3 --eps 0.03 --start " + trapStart + " --order greedy,2-3-1 --iters 10",
			View:  "lanes", Beside: scene.Alone, Control: "eps", Readout: "lead",
		},
		{
			Name:  "two-blocks",
			Point: "With two blocks, the greedy first step wins.",
			Flags: "--angle 35 --eps 0.08 --start 2.5,0.3 --order greedy,reverse --iters 6",
			View:  "stairs", Beside: scene.Alone, Control: "angle", Readout: "lead",
		},
		{
			Name:  "one-speed",
			Point: "All fixed orders settle to one speed; only their first steps differ.",
			Flags: "--p 0.5,0.3,0.2 --eps 0.05 --start 1,-0.5,1.5 --order 1-2-3,2-3-1,3-1-2,3-2-1 --iters 14",
			View:  "phases", Beside: scene.Alone, Control: "order", Readout: "progress",
		},
		{
			Name:  "random",
			Point: "A random order often repeats a block, and so goes at half the speed.",
			Flags: "--blocks 3 --eps 0.05 --order random,shuffle,cyclic --iters 200",
			View:  "repeats", Beside: scene.Alone, Control: "order", Readout: "progress",
		},
		{
			Name:  "greedy-wins",
			Point: "With very unequal blocks greedy favours the big ones, and stays faster.",
			Flags: "--p .48,.48,.01,.01,.01,.01 --eps 0.01 --start 0,0,0,0,0,0 --order greedy,cyclic --iters 8",
			View:  "shares", Beside: scene.Alone, Control: "order", Readout: "progress",
		},
		{
			Name:  "starts",
			Point: "Which order ends ahead depends on the side from which it starts.",
			Flags: "--blocks 3 --eps 0.03 --start " + trapStart + " --order greedy,1-2-3,2-3-1,3-1-2 --iters 10",
			View:  "swap", Beside: scene.Alone, Control: "eps", Readout: "lead",
		},
	},
	New: func() scene.Model {
		s := &setup{
			Valley: settings.UsualValley(),
			Limits: settings.UsualLimits(100),
			orders: settings.Orders{sim.Greedy, sim.Cyclic},
		}
		s.SetEqualBlocks(3)
		return s
	},
}

var trapStart = param.FormatNumbers([]float64{0, 1 / math.Sqrt(3), 1 / math.Sqrt(3)})
