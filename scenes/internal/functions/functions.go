// Package functions holds the built-in test functions, and what may be sought of one. It is data,
// and knows no settings.
package functions

import (
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/sim"
)

// A Function is a test problem, or a user's formula.
type Function struct {
	Name string
	// Text is the formula, which is read unless there is a native form.
	Text   string
	Native func() sim.Objective
	Start  []float64
	// Window shows its features, where that is known.
	Window figure.Rect
	// MissedMinimum is a minimum to mark, where a method is known to stop short of it.
	MissedMinimum []float64
	// Gain is a step at which gradient descent, or for an equation fixed-point iteration, is safe from Start.
	Gain float64
	// ClosedForm gives the best second variable for the first, where that is known.
	ClosedForm func(x []float64) float64
}

// Objectives are the built-in functions to minimize. The caller must not change them.
var Objectives = []Function{
	{
		Name:       "rosenbrock",
		Text:       "100(y − x²)² + (1 − x)²",
		Native:     sim.Rosenbrock,
		Start:      []float64{-1.2, 1},
		Window:     figure.Box(-1.6, 1.5, -0.4, 1.6),
		Gain:       0.0012,
		ClosedForm: func(t []float64) float64 { return t[0] * t[0] },
	},
	{
		Name:       "quartic",
		Text:       "x⁴ + x² + xy + y²",
		Start:      []float64{1, 1},
		Window:     figure.Box(-1.2, 1.3, -0.7, 1.15),
		Gain:       0.15,
		ClosedForm: func(t []float64) float64 { return -t[0] / 2 },
	},
	{
		Name:   "skewed-quartic",
		Text:   "Σ (bᵢ² + 0.1bᵢ³ + 0.01bᵢ⁴), b = Bθ",
		Native: func() sim.Objective { return sim.SkewedQuartic(10) },
		Start:  slices.Repeat([]float64{1}, 10),
		Gain:   1,
	},
	{
		Name:   "himmelblau",
		Text:   "(x² + y − 11)² + (x + y² − 7)²",
		Start:  []float64{0, 0},
		Window: figure.Box(-5, 5, -4.4, 4.2),
		Gain:   0.01,
	},
	{
		Name:   "beale",
		Text:   "(1.5 − x + xy)² + (2.25 − x + xy²)² + (2.625 − x + xy³)²",
		Start:  []float64{1, 1},
		Window: figure.Box(-0.5, 4, -1, 1.6),
		Gain:   0.02,
	},
	{
		Name:   "booth",
		Text:   "(x + 2y − 7)² + (2x + y − 5)²",
		Start:  []float64{-4, 1},
		Window: figure.Box(-5, 5, 0, 6),
		Gain:   0.05,
	},
	{
		Name:   "goldstein-price",
		Start:  []float64{0.5, -0.2},
		Window: figure.Box(-1.5, 2, -1.4, 1),
		Gain:   1e-5,
		Text:   "(1 + (x + y + 1)²(19 − 14x + 3x² − 14y + 6xy + 3y²))(30 + (2x − 3y)²(18 − 32x + 12x² + 48y − 36xy + 27y²))",
	},
	{
		Name:   "saddle",
		Text:   "x² − y² + y⁴/4",
		Start:  []float64{2, 0.05},
		Window: figure.Box(-2.4, 2.4, -1.8, 1.8),
		Gain:   0.1,
	},
	{
		Name:   "quadratic",
		Text:   "(u² + κv²)/2, on tilted axes u, v",
		Start:  []float64{-2, 0.2},
		Window: figure.Box(-2.4, 1, -1.3, 0.9),
		Gain:   0.08,
	},
	{
		Name:          "mckinnon",
		Text:          "360min(x, 0)² + 6max(x, 0)² + y + y²",
		Start:         []float64{1, 1},
		Window:        figure.Box(-0.4, 1.3, -0.9, 1.15),
		MissedMinimum: []float64{0, -0.5},
		Gain:          0.002,
	},
}
