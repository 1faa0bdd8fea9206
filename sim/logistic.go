package sim

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A Logistic is a regression of outcomes, each 0 or 1, on some columns. Its
// parameters are the intercept, and then a slope for each column.
type Logistic struct {
	Columns  [][]float64
	Outcomes []float64
}

// Sigmoid is the probability at a linear predictor.
func Sigmoid(eta float64) float64 { return 1 / (1 + math.Exp(-eta)) }

// Predictor is the linear predictor of one row.
func (l Logistic) Predictor(x []float64, row int) float64 {
	eta := x[0]
	for j, column := range l.Columns {
		eta += x[j+1] * column[row]
	}
	return eta
}

// margins are the predictors, with their signs set so that positive is right.
func (l Logistic) margins(x []float64) []float64 {
	margins := slices.Repeat(x[:1], len(l.Outcomes))
	for j, column := range l.Columns {
		floats.AddScaled(margins, x[j+1], column)
	}
	for i, y := range l.Outcomes {
		margins[i] *= 2*y - 1
	}
	return margins
}

// Likelihood is the model's. Its expected and observed information are the same.
func (l Logistic) Likelihood() Likelihood {
	information := func(h *mat.SymDense, x []float64) {
		weights := l.margins(x)
		for i, m := range weights {
			weights[i] = Sigmoid(m) * Sigmoid(-m)
		}
		h.SetSym(0, 0, floats.Sum(weights))
		weighted := make([]float64, len(weights))
		for j, column := range l.Columns {
			h.SetSym(0, j+1, floats.Sum(floats.MulTo(weighted, weights, column)))
			for k := j; k < len(l.Columns); k++ {
				h.SetSym(j+1, k+1, floats.Dot(weighted, l.Columns[k]))
			}
		}
	}
	return Likelihood{
		Objective: Objective{
			Value: func(x []float64) (sum float64) {
				for _, m := range l.margins(x) {
					sum += math.Min(m, 0) - math.Log1p(math.Exp(-math.Abs(m)))
				}
				return sum
			},
			Gradient: func(g, x []float64) {
				residuals := l.margins(x)
				for i, m := range residuals {
					residuals[i] = (2*l.Outcomes[i] - 1) * Sigmoid(-m)
				}
				g[0] = floats.Sum(residuals)
				for j, column := range l.Columns {
					g[j+1] = floats.Dot(residuals, column)
				}
			},
			Hessian: func(h *mat.SymDense, x []float64) {
				information(h, x)
				h.ScaleSym(-1, h)
			},
		},
		Information: information,
		Start:       make([]float64, len(l.Columns)+1),
	}
}

const (
	// mostSeparationSteps is far more than Newton's method needs where an estimate exists.
	mostSeparationSteps = 60
	// On separated data each step widens some margin by about 1. A step that widens
	// one by separatingMargin is such a step, and one under settledMargin has converged.
	separatingMargin = 0.1
	settledMargin    = 1e-4
	// onPlaneShare of the widest margin is rounding, for a row that lies on the plane.
	onPlaneShare = 1e-9
)

// Separated reports whether some plane has no row on its wrong side. The
// likelihood then rises for ever along its normal, and no estimate exists.
// Newton's steps turn towards that normal, so each is tried as the proof.
func (l Logistic) Separated(ctx context.Context) bool {
	model := l.Likelihood()
	method := newModifiedNewton(model.Negated(), model.Start)
	x := slices.Clone(model.Start)
	method.Start()
	for iter := 0; iter < mostSeparationSteps && ctx.Err() == nil; iter++ {
		step, halt := method.Step()
		if halt != nil {
			return false
		}
		floats.SubTo(x, step.X, x)
		margins := l.margins(x)
		widest := slices.Max(margins)
		pointSeparates := slices.Min(l.margins(step.X)) > 0
		stepSeparates := widest > separatingMargin && slices.Min(margins) >= -onPlaneShare*widest
		if pointSeparates || stepSeparates {
			return true
		}
		copy(x, step.X)
		if widest < settledMargin {
			return false
		}
	}
	return false
}

const (
	// constantColumn is the share of a column's length that rounding can leave after centring.
	constantColumn = 1e-13
	// explainedColumn is the share of its spread below which a column adds nothing.
	// The information holds its square, which is then lost in rounding.
	explainedColumn = 1e-7
)

// Redundant is the first column that a constant and the columns before it
// explain to within rounding, or -1.
func Redundant(columns [][]float64) int {
	var basis [][]float64
	for j, column := range columns {
		u, _ := centred(column)
		spread := norm(u)
		if !(spread > constantColumn*norm(column)) || !(orthogonalize(u, basis, nil) > explainedColumn*spread) {
			return j
		}
		basis = append(basis, u)
	}
	return -1
}
