package sim

import "math"

// A Rate is an order p and a constant C in |eₖ₊₁| ≈ C |eₖ|ᵖ. What theory does
// not know is NaN.
type Rate struct{ Order, Constant float64 }

// Root returns the root that a trace has reached or is closing in on, to full
// precision, or NaN.
func (e Equation) Root(t *Trace) float64 {
	if t.Status != Converged && t.Status != Budget {
		return math.NaN()
	}
	x := t.Last.X[0]
	for range 200 {
		step := e.M(x) / e.Slope(x)
		if !(e.size(x-step) < e.size(x)) {
			break
		}
		x -= step
	}
	if root, found := e.rootNear(x, roundingRadius(math.Abs(x)+1)); found {
		return root
	}
	return math.NaN()
}

// multiplicity estimates k in m ≈ c (x − root)ᵏ, from just beside the root.
func (e Equation) multiplicity(root float64) float64 {
	for _, h := range []float64{1e-3 * math.Abs(root), 1e-3 * (1 + math.Abs(root))} { // the nearer look may see only rounding
		k := h * e.Slope(root+h) / e.M(root+h)
		if whole := math.Round(k); whole >= 1 && math.Abs(k-whole) < 0.05*whole && math.Abs(root) > 1e-12 || h >= 1e-3 && finite(k) {
			return math.Max(whole, 1)
		}
	}
	return 1
}

// inflects reports whether m″ vanishes at the root, which speeds up both the
// tangent and the chord. It also returns m‴ there.
func (e Equation) inflects(root float64) (third float64, ok bool) {
	h := 1e-4 * (1 + math.Abs(root))
	left, right := e.Bend(root-h), e.Bend(root+h)
	return (right - left) / (2 * h), left*right < 0 && math.Abs(e.Bend(root)) < 1e-6*math.Abs(right)
}

// NewtonRate is Newton's rate at a root, which may be NaN.
func (e Equation) NewtonRate(root float64) Rate {
	if k := e.multiplicity(root); k > 1 {
		return Rate{1, 1 - 1/k}
	}
	if third, ok := e.inflects(root); ok {
		return Rate{3, math.Abs(third / (3 * e.Slope(root)))}
	}
	return Rate{2, math.Abs(e.Bend(root) / (2 * e.Slope(root)))}
}

// SecantRate is the secant's rate at a root, which may be NaN.
func (e Equation) SecantRate(root float64) Rate {
	if k := e.multiplicity(root); k > 1 {
		ratio := Equation{M: func(t float64) float64 { return math.Pow(t, k-1)*(t+1) - 1 }}
		constant, _ := ratio.narrow(0, 1)
		return Rate{1, constant}
	}
	if _, ok := e.inflects(root); ok {
		return Rate{2, math.NaN()}
	}
	return Rate{math.Phi, math.Pow(e.NewtonRate(root).Constant, math.Phi-1)}
}

// FixedPointRate is the rate of x ← x + gain × m(x) at a root, which may be NaN.
func (e Equation) FixedPointRate(root, gain float64) Rate {
	return Rate{1, math.Abs(1 + gain*e.Slope(root))}
}
