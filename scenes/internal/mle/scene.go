// Package mle is the scene of maximum likelihood, for a sample or a logistic regression.
//
// It gives out only Scene. It may use the shared packages beside it, and never another scene.
package mle

import (
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/settings"
)

// Scene is the declaration, for the catalogue.
var Scene = scene.Scene{
	Name:  "mle",
	Title: "Maximum likelihood",
	Idea: []string{
		"A method climbs the log-likelihood ℓ, while the model's density moves over the sample. Newton uses the observed " +
			"curvature; Fisher scoring uses its expectation, which is always a hilltop; bfgs begins from that " +
			"and learns the rest.",
		"Newton seeks any level point. The Cauchy likelihood has four maxima, and from a poor start Newton lands on a " +
			"minimum between them. In logistic regression scoring is iteratively reweighted least squares, and if a line " +
			"separates the classes no estimate exists.",
		"Standard errors come from the observed information. The chi-square and Cauchy samples are those of Zeng's " +
			"lecture; the others are seeded. Give your own with --data.",
	},
	Formulas: []string{
		"Newton: θ ← θ − ℓ′/ℓ″        scoring: θ ← θ + ℓ′/I(θ)",
		"Weibull density: αλ t^(α−1) exp(−λ tᵅ)",
		"logistic: P(y = 1) = 1/(1 + exp(−η)), with IRLS weights P(1 − P)",
	},
	Presets: []scene.Preset{
		{
			Name:    "chi-square",
			Point:   "As Newton climbs the likelihood, the density slides onto the sample.",
			Flags:   "--start 1",
			View:    "sliding",
			Control: "method", Readout: "estimate",
		},
		{
			Name:   "cauchy",
			Point:  "From 1.5 Newton lands on a minimum, where scoring climbs to a maximum.",
			Flags:  "--model cauchy --method newton,fisher --start 1.5 --tol 1e-5",
			Beside: scene.Alone, Control: "start", Readout: "estimate",
		},
		{
			Name:  "weibull",
			Point: "Three methods, three routes, one estimate.",
			Flags: "--model weibull --method newton,fisher,bfgs --start 0.8,0.3",
			View:  "routes", Beside: scene.Alone, Control: "method", Readout: "estimate",
		},
		{
			Name:  "logistic",
			Point: "Rows near the boundary carry the weight.",
			Flags: "--model logistic --method fisher",
			View:  "outcomes", Beside: "weights", Control: "overlap", Readout: "estimate",
		},
		{
			Name:  "separated",
			Point: "A line separates the classes, so the slopes grow for ever.",
			Flags: "--model logistic --method fisher --overlap 0 --iters 15",
			View:  "outcomes", Beside: "slope", Control: "overlap", Readout: "estimate",
		},
	},
	New: func() scene.Model {
		return &setup{
			Source:  dataset.NewSource(),
			Limits:  settings.UsualLimits(200),
			Methods: settings.UsualMethods(newton),
			model:   chiSquare,
			overlap: 1,
		}
	},
}
