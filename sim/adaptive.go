package sim

import "math"

// The usual settings of the adaptive methods.
const (
	rmsMemory    = 0.9   // the share of RMSProp's mean square that is kept at each step
	adamMemory   = 0.999 // the same for Adam
	divisorGuard = 1e-8  // added to a divisor that may be 0
)

// adaGrad divides each partial derivative by the root of its sum of squares so far.
type adaGrad struct{ sumSquares []float64 }

func newAdaGrad(o Objective, start []float64, t Tuning) Method {
	return newGainMethod(o, start, t, &adaGrad{sumSquares: make([]float64, len(start))})
}

func (r *adaGrad) update(x, g []float64, gain float64) {
	for i, slope := range g {
		r.sumSquares[i] += slope * slope
		x[i] += -gain * slope / (math.Sqrt(r.sumSquares[i]) + divisorGuard)
	}
}

// rmsProp divides each partial derivative by the root of a fading mean of its squares.
type rmsProp struct{ meanSquare []float64 }

func newRMSProp(o Objective, start []float64, t Tuning) Method {
	return newGainMethod(o, start, t, &rmsProp{meanSquare: make([]float64, len(start))})
}

func (r *rmsProp) update(x, g []float64, gain float64) {
	for i, slope := range g {
		r.meanSquare[i] = rmsMemory*r.meanSquare[i] + (1-rmsMemory)*slope*slope
		x[i] += -gain * slope / (math.Sqrt(r.meanSquare[i]) + divisorGuard)
	}
}

// adam is RMSProp on a fading mean of the gradient. Both means begin at 0, and
// are divided by the weight that they have gathered so far.
type adam struct {
	beta             float64
	updates          int
	mean, meanSquare []float64
	kept             []float64 // the part of the last step that came from earlier gradients
}

func newAdam(o Objective, start []float64, t Tuning) Method {
	vector := func() []float64 { return make([]float64, len(start)) }
	return newGainMethod(o, start, t, &adam{beta: t.Momentum, mean: vector(), meanSquare: vector(), kept: vector()})
}

func (r *adam) gradientPoint(x []float64) []float64 { return x }
func (r *adam) coasting() bool                      { return !allZero(r.mean) }
func (r *adam) carried() []float64                  { return r.kept }

func (r *adam) update(x, g []float64, gain float64) {
	r.updates++
	meanWeight := 1 - math.Pow(r.beta, float64(r.updates))
	squareWeight := 1 - math.Pow(adamMemory, float64(r.updates))
	for i, slope := range g {
		r.meanSquare[i] = adamMemory*r.meanSquare[i] + (1-adamMemory)*slope*slope
		size := math.Sqrt(r.meanSquare[i]/squareWeight) + divisorGuard
		scale := -gain / meanWeight / size
		r.kept[i] = scale * r.beta * r.mean[i]
		r.mean[i] = r.beta*r.mean[i] + (1-r.beta)*slope
		x[i] += float64(scale * r.mean[i]) // the conversion keeps any processor from fusing the two roundings
	}
}
