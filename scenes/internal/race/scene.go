// Package race is the scene of every optimizer on any function.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package race

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "race",
	Title: "A race of every method",
	Idea: []string{
		"Any methods, on a test function or on your own: press i and type it. They are ranked by iterations and by " +
			"evaluations, since a method with few steps may pay dearly for each. Only a run that checks out at " +
			"the optimum is ranked.",
		"In the map view, press f to bring a method to the front and see what it is thinking: the way its gradient points, " +
			"the trials of its line search, the ellipse of its quadratic model, and the momentum that it carries. " +
			"The close-up view follows its last step, and the basins view colours each start by the minimum that it reaches.",
		"An evaluation is one call of the function, its gradient or its Hessian. Type all as the method to race all nineteen.",
	},
	Formulas: []string{
		"gradient: x ← x − a∇f; backtracking halves a from 1; gdls searches exactly",
		"newton: x ← x − H⁻¹∇f; modified-newton adds a diagonal, then halves",
		"sr1 and bfgs learn H from gradients; cg keeps directions conjugate",
		"momentum: v ← βv − a∇f; nesterov looks ahead; adagrad, rmsprop and adam rescale",
	},
	Presets: []scene.Preset{
		{
			Name:    "banana",
			Point:   "A model of the curvature gets round the bend; the gradient alone crawls.",
			Flags:   "--method bfgs,gdls,modified-newton,nelder-mead --iters 50",
			View:    "duel",
			Beside:  scene.Alone,
			Control: "iters",
			Readout: "value",
		},
		{
			Name:    "newton-leaps",
			Point:   "Pure Newton trusts its model, and leaps out of the valley and back.",
			Flags:   "--method newton,modified-newton",
			View:    "abreast",
			Beside:  scene.Alone,
			Control: "start",
			Readout: "order",
		},
		{
			Name:    "hilltop",
			Point:   "Newton seeks any level point, and finds a maximum; the modified one cannot.",
			Flags:   "--function himmelblau --method newton,modified-newton",
			View:    "landmarks",
			Beside:  "profile",
			Control: "start",
			Readout: "value",
		},
		{
			Name:    "momentum",
			Point:   "In a narrow bowl, momentum turns a crawl into a swing.",
			Flags:   "--function quadratic --method momentum,nesterov,gradient --gain 0.04 --momentum 0.8 --iters 300 --tol 1e-5",
			View:    "abreast",
			Beside:  scene.Alone,
			Control: "momentum",
			Readout: "rate",
		},
		{
			Name:    "saddle",
			Point:   "Rescaled steps leave a saddle quickly, where the plain gradient lingers.",
			Flags:   "--function saddle --start 2,0.001 --method adam,adagrad,gradient --gain 0.1,0.4,0.05 --iters 400 --tol 1e-5",
			View:    "landmarks",
			Beside:  "descent",
			Control: "start",
			Readout: "value",
		},
		{
			Name:    "basins",
			Point:   "Four minima, and which start leads to which.",
			Flags:   "--function himmelblau --method bfgs,newton,gdls",
			View:    "basins",
			Control: "start",
			Readout: "value",
		},
		{
			Name:    "leaps",
			Point:   "Leaping along the trend takes coordinate descent down a curved valley.",
			Flags:   "--method extrapolate,coordinate --iters 400 --tol 1e-6",
			View:    "abreast",
			Beside:  scene.Alone,
			Control: "iters",
			Readout: "value",
		},
		{
			Name:    "everyone",
			Point:   "All nineteen on an easy bowl: those that model its curvature need few steps.",
			Flags:   "--function booth --method all --tol 1e-6",
			View:    "typical",
			Beside:  scene.Alone,
			Control: "function",
			Readout: "iterations",
		},
	},
	New: func() scene.Model {
		usual := []sim.Optimizer{sim.BFGS, sim.ModifiedNewton, sim.Simplex, sim.LineSearch}
		return &setup{
			Objective: settings.UsualObjective("rosenbrock"),
			Limits:    settings.UsualLimits(1000),
			Methods:   settings.UsualMethods(methods.Table(usual, methodOf)...),
		}
	},
}
