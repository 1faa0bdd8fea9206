package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// An Objective is a function to minimize, with its exact derivatives. Outside
// its domain Value is NaN.
type Objective struct {
	Value    func(x []float64) float64
	Gradient func(g, x []float64)
	Hessian  func(h *mat.SymDense, x []float64)

	negated bool
	// bend, for a quadratic, is dᵀHd: it makes a line search one division.
	curvatureAlong func(d []float64) float64
}

// Negated is −f, for maximizing f. A run that it judges records and speaks of f itself.
func (o Objective) Negated() Objective {
	return Objective{
		negated: !o.negated,
		Value:   func(x []float64) float64 { return -o.Value(x) },
		Gradient: func(g, x []float64) {
			o.Gradient(g, x)
			floats.Scale(-1, g)
		},
		Hessian: func(h *mat.SymDense, x []float64) {
			o.Hessian(h, x)
			h.ScaleSym(-1, h)
		},
	}
}

// restricted is f as a function of the variables from first up to last, with
// the others held as in x.
func (o Objective) restricted(x []float64, first, last int) Objective {
	whole := slices.Clone(x)
	g := make([]float64, len(x))
	h := mat.NewSymDense(len(x), nil)
	at := func(part []float64) []float64 {
		copy(whole[first:last], part)
		return whole
	}
	return Objective{
		Value: func(part []float64) float64 { return o.Value(at(part)) },
		Gradient: func(dst, part []float64) {
			o.Gradient(g, at(part))
			copy(dst, g[first:last])
		},
		Hessian: func(dst *mat.SymDense, part []float64) {
			o.Hessian(h, at(part))
			dst.CopySym(h.SliceSym(first, last))
		},
	}
}

const (
	// A step costs a factorization, so steps times variables are held to polishWork, within these limits.
	polishWork       = 4000
	leastPolishSteps = 4
	mostPolishSteps  = 200
	// polishedStep is a share of |x|. A shorter step changes only the last digits.
	polishedStep = 1e-14
)

// Polish goes downhill from x by modified Newton until that stops helping, and
// returns the point and its value.
func (o Objective) Polish(x []float64) ([]float64, float64) {
	method := newModifiedNewton(o, x)
	last := method.Start()[0]
	for range max(leastPolishSteps, min(mostPolishSteps, polishWork/len(x))) {
		last.X = slices.Clone(last.X)
		step, halt := method.Step()
		if halt != nil || !finite(step.F) {
			break
		}
		settled := distance(step.X, last.X) <= polishedStep*norm(step.X)
		last = step
		if settled {
			break
		}
	}
	return last.X, last.F
}

const (
	// centralStep is a share of a variable. Near ∛ε, it balances truncation against rounding.
	centralStep = 1e-5
	// smallVariableShare of |x| stands in for a variable that is near 0, and originSize for |x| at the origin.
	smallVariableShare = 1e-2
	originSize         = 1e-9
)

// differenced gives a function a Hessian from central differences of its gradient.
func differenced(o Objective) Objective {
	o.Hessian = func(h *mat.SymDense, x []float64) {
		at := slices.Clone(x)
		ahead, behind := make([]float64, len(x)), make([]float64, len(x))
		for j, centre := range x {
			step := centralStep * math.Max(math.Abs(centre), smallVariableShare*norm(x)+originSize)
			at[j] = centre + step
			o.Gradient(ahead, at)
			at[j] = centre - step
			o.Gradient(behind, at)
			at[j] = centre
			for i := range j + 1 {
				h.SetSym(i, j, (ahead[i]-behind[i])/(2*step))
			}
		}
	}
	return o
}
