package sim

import (
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/mat"
)

// An Optimizer names a method for any smooth function.
type Optimizer string

// The optimizers. Most are from chapter 3 of Zeng's "Computational Statistics".
const (
	GradientDescent Optimizer = "gradient"
	Backtracking    Optimizer = "backtracking"
	LineSearch      Optimizer = "gdls"
	Newton          Optimizer = "newton"
	ModifiedNewton  Optimizer = "modified-newton"
	DiscreteNewton  Optimizer = "discrete-newton"
	FixedHessian    Optimizer = "fixed-hessian"
	SR1             Optimizer = "sr1"
	BFGS            Optimizer = "bfgs"
	Conjugate       Optimizer = "cg"
	Coordinate      Optimizer = "coordinate"
	Seesaw          Optimizer = "seesaw"
	Simplex         Optimizer = "nelder-mead"
	Momentum        Optimizer = "momentum"
	Nesterov        Optimizer = "nesterov"
	AdaGrad         Optimizer = "adagrad"
	RMSProp         Optimizer = "rmsprop"
	Adam            Optimizer = "adam"
	Extrapolation   Optimizer = "extrapolate"
)

// Optimizers lists them all.
func Optimizers() []Optimizer {
	return []Optimizer{
		GradientDescent, Backtracking, LineSearch, Newton, ModifiedNewton, DiscreteNewton, FixedHessian, SR1, BFGS,
		Conjugate, Coordinate, Seesaw, Simplex, Momentum, Nesterov, AdaGrad, RMSProp, Adam, Extrapolation,
	}
}

// Tuning holds the settings of the optimizers. Each reads those that it needs.
type Tuning struct {
	// The gain at iteration k, counted from 0, is Gain/(k+1)^Decay.
	Gain, Decay float64
	// Noise is the standard deviation of what is added to each partial derivative.
	Noise float64
	// Momentum is the share of the last step, or mean gradient, that is kept.
	Momentum float64
	// Order is the order of the coordinates, and has passed Check.
	Order Order
	Seed  int
}

// UsesGain reports whether the optimizer's steps are sized by the gain.
func (m Optimizer) UsesGain() bool {
	return m == GradientDescent || m == Seesaw || m == Momentum || m == Nesterov || m.IsAdaptive()
}

// IsAdaptive reports whether the optimizer divides by the gradient's size, so
// that its gain is a length.
func (m Optimizer) IsAdaptive() bool { return m == AdaGrad || m == RMSProp || m == Adam }

// UsesOrder reports whether the optimizer moves one coordinate at a time.
func (m Optimizer) UsesOrder() bool { return m == Coordinate || m == Seesaw || m == Extrapolation }

// On sets the optimizer to minimize a function from a start.
func (m Optimizer) On(o Objective, start []float64, t Tuning) Method {
	switch m {
	case Backtracking:
		return &backtracking{newWalker(o, start)}
	case LineSearch, Conjugate:
		return newConjugate(o, start, m == Conjugate)
	case Newton, ModifiedNewton, DiscreteNewton, FixedHessian:
		return newNewton(o, start, m)
	case SR1, BFGS:
		return newQuasiNewton(o, start, m)
	case Coordinate:
		return Alternate(Coordinates(o, len(start)), start, t.Order, t.Seed)
	case Seesaw:
		return Alternate(Split{Objective: o, Dim: len(start), Parts: len(start)}.Steps(t), start, t.Order, t.Seed)
	case Simplex:
		return NelderMead(o.Value, SimplexAround(start, 0.25), UsualCoefficients())
	case Extrapolation:
		return Extrapolate(Coordinates(o, len(start)), start, t.Order, t.Seed, 64)
	default:
		return newGainMethod(o, start, m, t)
	}
}

// Rate is the factor by which the optimizer shrinks its error near a minimum.
// It is known for the methods whose step is linear in the gradient, and else NaN.
func (m Optimizer) Rate(o Objective, minimum []float64, t Tuning) float64 {
	n := len(minimum)
	if t.Decay != 0 || t.Noise != 0 || n > 50 {
		return math.NaN()
	}
	split, h := Split{Objective: o, Dim: n, Parts: n}, mat.NewSymDense(n, nil)
	o.Hessian(h, minimum)
	switch m {
	case GradientDescent:
		return split.radius(h, Jacobi, t.Gain)
	case Seesaw:
		return split.radius(h, t.Order, t.Gain)
	case Coordinate:
		return sweepRate(n, t.Order, h.At)
	case Momentum, Nesterov:
		rate := 0.0
		for _, curvature := range spectrum(mat.DenseCopyOf(h)) { // the roots of z² − bz + c
			kept, beta := 1-complex(t.Gain, 0)*curvature, complex(t.Momentum, 0)
			b, c := kept+beta, beta
			if m == Nesterov {
				b, c = kept*(1+beta), kept*beta
			}
			root := cmplx.Sqrt(b*b - 4*c)
			rate = max(rate, cmplx.Abs(b+root)/2, cmplx.Abs(b-root)/2)
		}
		return rate
	default:
		return math.NaN()
	}
}
