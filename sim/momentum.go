package sim

import (
	"math/cmplx"

	"gonum.org/v1/gonum/mat"
)

// heavyBall is Polyak's rule: v ← βv − gain × g, and then x ← x + v.
type heavyBall struct {
	beta     float64
	velocity []float64
	kept     []float64 // βv, as it was in the last update
}

func heavyBallAtRest(n int, beta float64) heavyBall {
	return heavyBall{beta: beta, velocity: make([]float64, n), kept: make([]float64, n)}
}

func newHeavyBall(o Objective, start []float64, t Tuning) Method {
	rule := heavyBallAtRest(len(start), t.Momentum)
	return newGainMethod(o, start, t, &rule)
}

func (r *heavyBall) gradientPoint(x []float64) []float64 { return x }
func (r *heavyBall) coasting() bool                      { return !allZero(r.velocity) }
func (r *heavyBall) carried() []float64                  { return r.kept }

func (r *heavyBall) update(x, g []float64, gain float64) {
	for i, slope := range g {
		r.kept[i] = r.beta * r.velocity[i]
		r.velocity[i] = r.kept[i] - gain*slope
		x[i] += r.velocity[i]
	}
}

// nesterov is the heavy ball with its gradient taken where momentum alone would land.
type nesterov struct {
	heavyBall
	ahead []float64
}

func newNesterov(o Objective, start []float64, t Tuning) Method {
	rule := &nesterov{heavyBall: heavyBallAtRest(len(start), t.Momentum), ahead: make([]float64, len(start))}
	return newGainMethod(o, start, t, rule)
}

func (r *nesterov) gradientPoint(x []float64) []float64 {
	for i, v := range r.velocity {
		r.ahead[i] = x[i] + r.beta*v
	}
	return r.ahead
}

// A recurrence gives b and c in eₖ₊₁ = b eₖ − c eₖ₋₁, for the error along an axis
// of the Hessian that a plain gradient step would multiply by plain.
type recurrence func(plain, beta complex128) (b, c complex128)

func heavyBallRate(h *mat.SymDense, t Tuning) float64 {
	return momentumRate(h, t, func(plain, beta complex128) (b, c complex128) {
		return plain + beta, beta
	})
}

func nesterovRate(h *mat.SymDense, t Tuning) float64 {
	return momentumRate(h, t, func(plain, beta complex128) (b, c complex128) {
		return plain * (1 + beta), plain * beta
	})
}

// momentumRate is the largest root of z² − bz + c over the Hessian's axes.
func momentumRate(h *mat.SymDense, t Tuning, coefficients recurrence) float64 {
	rate := 0.0
	for _, curvature := range spectrum(mat.DenseCopyOf(h)) {
		plain := 1 - complex(t.Gain, 0)*curvature
		b, c := coefficients(plain, complex(t.Momentum, 0))
		root := cmplx.Sqrt(b*b - 4*c)
		rate = max(rate, cmplx.Abs(b+root)/2, cmplx.Abs(b-root)/2)
	}
	return rate
}
