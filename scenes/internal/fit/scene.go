// Package fit is the scene of fitting a curve by least squares.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package fit

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/settings"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "fit",
	Title: "Fitting a curve by least squares",
	Idea: []string{
		"The curve moves over the data as the parameters move over the map of the residual sum of squares. Gauss–Newton " +
			"solves the linearised problem, and halves the step until it helps. Levenberg–Marquardt damps it instead, which " +
			"turns it towards the gradient while the fit is poor.",
		"Press i to type a model, and give your own table with --data. A name in the model that is no column is a " +
			"parameter, and starts at 1 unless the start names it, as in b1=500,b2=1e-4. Standard errors are " +
			"as NIST reports them.",
	},
	Formulas: []string{
		"f(θ) = Σ (y − m(x; θ))²; by default m = θ₁x/(x + θ₂)",
		"Gauss–Newton: θ ← θ + (JᵀJ)⁻¹Jᵀr",
		"Levenberg–Marquardt: θ ← θ + (JᵀJ + μD²)⁻¹Jᵀr",
	},
	Presets: []scene.Preset{
		{
			Name:  "saturation",
			Point: "A few linearised steps lay the curve on the data.",
			Flags: "--start θ1=6,θ2=3.5 --tol 1e-9",
			View:  "settling", Beside: scene.Alone, Control: "scatter", Readout: "estimate",
		},
		{
			Name:  "damping",
			Point: "When the full step overshoots, halving shortens it and damping turns it.",
			Flags: "--method levenberg-marquardt,gauss-newton --start θ1=8,θ2=6 --tol 1e-6",
			View:  "routes", Beside: scene.Alone, Control: "start", Readout: "estimate",
		},
		{
			Name:  "other-model",
			Point: "Another formula, with three parameters, fits the same data about as well.",
			Flags: "--formula a − b exp(−k x) --start a=5,b=2,k=0.2 --method levenberg-marquardt --tol 1e-6",
			View:  "models", Beside: scene.Alone, Control: "formula", Readout: "estimate",
		},
		{
			Name:  "no-model",
			Point: "A method that ignores the sum of squares needs many more steps.",
			Flags: "--method gauss-newton,bfgs,nelder-mead --start θ1=6,θ2=3.5 --tol 1e-6",
			View:  "early", Beside: scene.Alone, Control: "method", Readout: "estimate",
		},
	},
	New: func() scene.Model {
		return &setup{
			Source:  dataset.NewSource(),
			Limits:  settings.UsualLimits(500),
			Methods: settings.UsualMethods(gaussNewton),
			scatter: 0.4,
		}
	},
}
