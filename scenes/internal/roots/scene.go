// Package roots is the scene of four root finders on one equation.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package roots

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/rootfinding"
	"example.com/zigzag/scenes/internal/settings"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "roots",
	Title: "Four ways to find a root",
	Idea: []string{
		"Each method solves m(x) = 0. To find an optimum of f, it solves f′(x) = 0. Newton follows the tangent to the axis, " +
			"and doubles its correct digits each time. The secant follows a chord instead: it needs no derivative, and gains " +
			"62% more digits a step. Bisection halves a bracket, slowly and surely. Fixed-point iteration adds a multiple of m.",
		"Newton converges from anywhere if m is twice differentiable, convex and has a root. It also does from anywhere in " +
			"[a, b] if m changes sign there, m′ is never 0, m″ keeps its sign, and the tangents at a and b both meet the axis " +
			"inside. Otherwise it may cycle or run away: the basins view shows where each start ends up.",
		"After chapter 3 of Zeng's \"Computational Statistics\" (2026).",
	},
	Formulas: []string{
		"Newton: x ← x − m/m′; order 2, constant |m″/2m′|",
		"secant: m′ replaced by the slope of the last chord; order 1.618",
		"bisection: order 1, constant ½",
		"fixed point: x ← x + a·m(x); order 1, constant |1 + a m′|",
	},
	Presets: []scene.Preset{
		{
			Name:    "newton-secant",
			Point:   "Newton doubles its correct digits; the secant, with no derivative, is close.",
			Flags:   "--tol 1e-12",
			View:    "gains",
			Control: "start",
			Readout: "order",
		},
		{
			Name:    "bisection",
			Point:   "Halving a bracket never fails, and gains a digit in 3.3 steps.",
			Flags:   "--method bisection --tol 1e-6",
			View:    "brackets",
			Control: "bracket",
			Readout: "constant",
		},
		{
			Name:    "cobweb",
			Point:   "Fixed-point iteration spirals in, by the same factor each time.",
			Flags:   "--function cosine --method fixed-point --tol 1e-6",
			Control: "gain",
			Readout: "constant",
		},
		{
			Name:    "all-four",
			Point:   "Newton and the secant gain digits ever faster; the others, at a steady pace.",
			Flags:   "--method newton,secant,bisection,fixed-point --tol 1e-10",
			View:    "progress",
			Control: "method",
			Readout: "order",
		},
		{
			Name:    "cycles",
			Point:   "The tangent at 0 leads to 1, and the tangent at 1 leads back to 0.",
			Flags:   "--function cubic --method newton --iters 24",
			View:    "tangents",
			Control: "start",
			Readout: "order",
		},
		{
			Name:    "runs-away",
			Point:   "Each tangent overshoots further than the last.",
			Flags:   "--function arctan --method newton",
			View:    "tangents",
			Control: "start",
			Readout: "order",
		},
		{
			Name:    "double-root",
			Point:   "Where the curve only touches the axis, Newton merely halves the error.",
			Flags:   "--function double-root --tol 1e-6",
			View:    "touch",
			Beside:  "slowdown",
			Control: "start",
			Readout: "constant",
		},
		{
			Name:    "basins",
			Point:   "Starts that are close together can end far apart.",
			Flags:   "--function three-roots --method newton,secant",
			Control: "start",
			Readout: "order",
			View:    "neighbours",
		},
	},
	New: func() scene.Model {
		return &setup{
			FunctionChoice: settings.FunctionChoice{Offered: equations, Name: "log-ratio"},
			Limits:         settings.UsualLimits(200),
			methods:        []rootfinding.Method{rootfinding.Newton, rootfinding.Secant},
		}
	},
}
