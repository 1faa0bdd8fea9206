package sim

import "math"

// A Rate is an order p and a constant C in |eₖ₊₁| ≈ C |eₖ|ᵖ. What theory does
// not know is NaN.
type Rate struct{ Order, Constant float64 }

const (
	// rootPolishSteps is enough for Newton's method even at a multiple root, where it is linear.
	rootPolishSteps = 200
	// roundingRadius is how far from a double root rounding can hide the residual,
	// as a share of 1 + |x|. It is √ε with room to spare.
	roundingRadius = 1e-6
)

// Root returns the root that a trace has reached or is closing in on, to full
// precision, or NaN.
func (e Equation) Root(t *Trace) float64 {
	if t.Status != Converged && t.Status != Budget {
		return math.NaN()
	}
	x := t.Last.X[0]
	for range rootPolishSteps {
		step := e.M(x) / e.Slope(x)
		if !(e.absResidual(x-step) < e.absResidual(x)) {
			break
		}
		x -= step
	}
	if root, found := e.rootNear(x, roundingRadius*(math.Abs(x)+1)); found {
		return root
	}
	return math.NaN()
}

const (
	// multiplicityOffset is a share of the root's size: near enough for the leading
	// term to rule, and far enough for m to stand out of rounding.
	multiplicityOffset = 1e-3
	// wholeTolerance is how near a whole number, as a share of it, an estimate is believed.
	wholeTolerance = 0.05
	// A root within zeroRoot of 0 has no size of its own to take an offset from.
	zeroRoot = 1e-12
)

// multiplicity estimates k in m ≈ c (x − root)ᵏ, from just beside the root. The
// nearer look may see only rounding, so it must give a whole number to be believed.
func (e Equation) multiplicity(root float64) float64 {
	size := math.Abs(root)
	for _, h := range []float64{multiplicityOffset * size, multiplicityOffset * (1 + size)} {
		k := h * e.Slope(root+h) / e.M(root+h)
		whole := math.Round(k)
		isWhole := whole >= 1 && math.Abs(k-whole) < wholeTolerance*whole && size > zeroRoot
		isClear := h >= multiplicityOffset && finite(k)
		if isWhole || isClear {
			return math.Max(whole, 1)
		}
	}
	return 1
}

const (
	// inflectionOffset is a share of 1 + |root|, over which m″ is all but straight.
	inflectionOffset = 1e-4
	// inflectionShare is how small m″ must be at the root, against its value at that
	// offset, for the two zeros to be one point and not near neighbours.
	inflectionShare = 1e-6
)

// inflects reports whether m″ vanishes at the root, which speeds up both the
// tangent and the chord. It also returns m‴ there.
func (e Equation) inflects(root float64) (third float64, ok bool) {
	h := inflectionOffset * (1 + math.Abs(root))
	left, right := e.Bend(root-h), e.Bend(root+h)
	third = (right - left) / (2 * h)
	return third, left*right < 0 && math.Abs(e.Bend(root)) < inflectionShare*math.Abs(right)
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
		constant, _ := ratio.bisect(0, 1)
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
