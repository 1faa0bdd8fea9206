package sim

import (
	"math"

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

// optimizers is the one table of methods, in the order in which they are offered.
var optimizers = []optimizerEntry{
	{name: GradientDescent, build: newGradientDescent, rate: gradientDescentRate, traits: usesGain},
	{name: Backtracking, build: untuned(newBacktracking)},
	{name: LineSearch, build: untuned(newSteepestDescent)},
	{name: Newton, build: untuned(newNewton)},
	{name: ModifiedNewton, build: untuned(newModifiedNewton)},
	{name: DiscreteNewton, build: untuned(newDiscreteNewton)},
	{name: FixedHessian, build: untuned(newFixedHessian)},
	{name: SR1, build: untuned(newSR1)},
	{name: BFGS, build: untuned(newBFGS)},
	{name: Conjugate, build: untuned(newConjugateGradient)},
	{name: Coordinate, build: newCoordinateDescent, rate: coordinateDescentRate, traits: usesOrder},
	{name: Seesaw, build: newSeesaw, rate: seesawRate, traits: usesGain | usesOrder},
	{name: Simplex, build: untuned(newUsualNelderMead)},
	{name: Momentum, build: newHeavyBall, rate: heavyBallRate, traits: usesGain | usesMomentum},
	{name: Nesterov, build: newNesterov, rate: nesterovRate, traits: usesGain | usesMomentum},
	{name: AdaGrad, build: newAdaGrad, traits: usesGain | adaptive},
	{name: RMSProp, build: newRMSProp, traits: usesGain | adaptive},
	{name: Adam, build: newAdam, traits: usesGain | usesMomentum | adaptive},
	{name: Extrapolation, build: newExtrapolatedCoordinates, traits: usesOrder},
}

// An optimizerEntry is all that the package knows of one optimizer.
type optimizerEntry struct {
	name  Optimizer
	build builder
	// rate is the linear rate at a minimum with Hessian h. It is nil if theory has none.
	rate   func(h *mat.SymDense, t Tuning) float64
	traits trait
}

// A builder sets a method to minimize a function from a start.
type builder func(o Objective, start []float64, t Tuning) Method

// untuned is the builder of a method that has no settings.
func untuned(build func(o Objective, start []float64) Method) builder {
	return func(o Objective, start []float64, _ Tuning) Method { return build(o, start) }
}

// A trait says how an optimizer reads its Tuning. Traits combine with |.
type trait uint8

const (
	usesGain trait = 1 << iota
	usesMomentum
	usesOrder
	adaptive
)

// entry is the optimizer's row of the table, or nil if it has none.
func (m Optimizer) entry() *optimizerEntry {
	for i := range optimizers {
		if optimizers[i].name == m {
			return &optimizers[i]
		}
	}
	return nil
}

func (m Optimizer) has(t trait) bool {
	entry := m.entry()
	return entry != nil && entry.traits&t != 0
}

// Optimizers lists them all.
func Optimizers() []Optimizer {
	names := make([]Optimizer, len(optimizers))
	for i, entry := range optimizers {
		names[i] = entry.name
	}
	return names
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
func (m Optimizer) UsesGain() bool { return m.has(usesGain) }

// UsesMomentum reports whether the optimizer keeps a share of its last step, or mean gradient.
func (m Optimizer) UsesMomentum() bool { return m.has(usesMomentum) }

// IsAdaptive reports whether the optimizer divides by the gradient's size, so
// that its gain is a length.
func (m Optimizer) IsAdaptive() bool { return m.has(adaptive) }

// UsesOrder reports whether the optimizer moves one coordinate at a time.
func (m Optimizer) UsesOrder() bool { return m.has(usesOrder) }

// On sets the optimizer to minimize a function from a start. With a name that
// is not among Optimizers, the run fails at its start and says so.
func (m Optimizer) On(o Objective, start []float64, t Tuning) Method {
	entry := m.entry()
	if entry == nil {
		return newInvalidMethod(start, o.Value(start), unknownName("optimizer", m, Optimizers()))
	}
	return entry.build(o, start, t)
}

// maxRateDim bounds the cost of a rate, which is an eigenvalue problem.
const maxRateDim = 50

// Rate is the factor by which the optimizer shrinks its error near a minimum.
// It is known for the methods whose step is linear in the gradient, and else NaN.
func (m Optimizer) Rate(o Objective, minimum []float64, t Tuning) float64 {
	entry := m.entry()
	if entry == nil || entry.rate == nil {
		return math.NaN()
	}
	if t.Decay != 0 || t.Noise != 0 || len(minimum) > maxRateDim {
		return math.NaN()
	}
	h := mat.NewSymDense(len(minimum), nil)
	o.Hessian(h, minimum)
	return entry.rate(h, t)
}
