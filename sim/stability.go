package sim

import (
	"context"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/mat"
)

const (
	// safeGainShare over the Hessian's trace, which bounds every curvature, is well inside any limit.
	safeGainShare = 0.5
	// Theory's limit is cheap, and is found to more digits than are shown. A measured
	// one costs a run for each trial, and a finite run cannot tell more.
	theoryPrecision   = 1e-9
	measuredPrecision = 1e-4
)

// StabilityLimit is the gain at which the spectral radius of a pass, linearised
// at a minimum, reaches 1. It is NaN for an order that is not fixed, and where
// no gain contracts.
func (s Split) StabilityLimit(minimum []float64, order Order) float64 {
	h := mat.NewSymDense(s.Dim, nil)
	s.Hessian(h, minimum)
	stable := func(gain float64) bool { return s.spectralRadius(h, order, gain) < 1 }
	low := safeGainShare / mat.Trace(h)
	if !finite(low) || low <= 0 || !stable(low) {
		return math.NaN()
	}
	return largestHolding(low, theoryPrecision, stable)
}

// Contraction is the spectral radius of a pass at some gain, linearised at a
// minimum, or NaN for an order that is not fixed.
func (s Split) Contraction(minimum []float64, order Order, gain float64) float64 {
	h := mat.NewSymDense(s.Dim, nil)
	s.Hessian(h, minimum)
	return s.spectralRadius(h, order, gain)
}

// spectralRadius is Contraction for a given Hessian.
func (s Split) spectralRadius(h *mat.SymDense, order Order, gain float64) float64 {
	if order != Jacobi && order.Sequence(s.Parts) == nil {
		return math.NaN()
	}
	linear := Split{Dim: s.Dim, Parts: s.Parts, Objective: Objective{
		Value:    func([]float64) float64 { return 0 },
		Gradient: func(g, x []float64) { mat.NewVecDense(s.Dim, g).MulVec(h, mat.NewVecDense(s.Dim, x)) },
	}}
	if s.Closed != nil {
		last := s.Dim - 1
		row := mat.Row(nil, last, h)
		linear.Closed = func(x []float64) float64 { return -dot(row[:last], x[:last]) / row[last] }
	}
	matrix := mat.NewDense(s.Dim, s.Dim, nil)
	for j := range s.Dim {
		unit := make([]float64, s.Dim)
		unit[j] = 1
		matrix.SetCol(j, pass(linear.Steps(Tuning{Gain: gain}), unit, order))
	}
	if values := spectrum(matrix); values != nil {
		return cmplx.Abs(values[0])
	}
	return math.NaN()
}

const (
	// searchGrowth is small, so as not to step over a band of unstable gains.
	searchGrowth = 1.1
	// mostGrowths span twelve orders of magnitude.
	mostGrowths = 300
)

// largestHolding goes up from a value that holds, by tenths, to the first that does
// not, and bisects between the two to a relative precision. It is NaN if it
// finds none.
func largestHolding(low, precision float64, holds func(float64) bool) float64 {
	high := low * searchGrowth
	for tries := 0; holds(high); tries++ {
		if tries == mostGrowths {
			return math.NaN()
		}
		low = high
		high *= searchGrowth
	}
	for high-low > precision*low {
		middle := low/2 + high/2
		if holds(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

const (
	// A trial run's iterations times its variables are held to trialWork, but it
	// always has leastTrialIters in which to show a trend.
	trialWork       = 40_000
	leastTrialIters = 500
	// mostHalvings look seven orders of magnitude below the first gain for one that converges.
	mostHalvings = 24
)

// LargestGain searches for the largest gain at which a run from start still
// converges. It uses trajectories alone, with a budget of its own, and begins
// at a gain that it takes from the curvature at the start. Near the limit a
// run converges too slowly for any budget, so there it counts as converging if
// its steps are still shrinking steadily.
func (s Split) LargestGain(ctx context.Context, start []float64, order Order, seed int) float64 {
	iters := max(leastTrialIters, trialWork/max(2, s.Dim))
	converges := func(gain float64) bool {
		method := Alternate(s.Steps(Tuning{Gain: gain}), start, order, seed)
		return ctx.Err() == nil && settles(ctx, method, iters)
	}
	h := mat.NewSymDense(s.Dim, nil)
	s.Hessian(h, start)
	gain := 1 / mat.Norm(h, 2)
	if !finite(gain) {
		gain = 1
	}
	for tries := 0; !converges(gain); tries++ {
		if tries == mostHalvings {
			return math.NaN()
		}
		gain /= 2
	}
	return largestHolding(gain, measuredPrecision, converges)
}

const (
	// A trial run is cut into trialStretches, and each is measured by its longest step, which evens out swings.
	trialStretches = 8
	// vanishedStep is a share of the run's size, at which steps are close to rounding.
	vanishedStep = 1e-12
	// Steps that die away fall to overallDecay of the first stretch's, and each late
	// stretch to stretchDecay of the one before. On a cycle they level off.
	overallDecay = 1e-3
	stretchDecay = 0.98
	// trialPollInterval is how many iterations pass between looks at the context.
	trialPollInterval = 256
)

// settles reports whether a method's steps die away: they fall to rounding, or
// they have fallen a thousandfold and are still falling through the second half.
func settles(ctx context.Context, m Method, iters int) bool {
	x := slices.Clone(m.Start()[0].X)
	size := norm(x)
	var longest [trialStretches]float64
	for k := 0; k < iters; {
		step, halt := m.Step()
		cancelled := k%trialPollInterval == 0 && ctx.Err() != nil
		if halt != nil || !finite(step.F) || cancelled {
			return false
		}
		if step.Partial {
			continue
		}
		length := distance(step.X, x)
		copy(x, step.X)
		if length <= vanishedStep*(size+norm(x)) {
			return norm(x) < divergenceFactor*(1+size)
		}
		stretch := k * trialStretches / iters
		longest[stretch] = max(longest[stretch], length)
		k++
	}
	for stretch := trialStretches/2 + 1; stretch < trialStretches; stretch++ {
		if !(longest[stretch] < stretchDecay*longest[stretch-1]) {
			return false
		}
	}
	return longest[trialStretches-1] < overallDecay*longest[0]
}
