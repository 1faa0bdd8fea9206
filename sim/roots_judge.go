package sim

import "math"

// Judge looks for a root near x. A small residual proves nothing, since a
// function may be tiny or may fade away: it must fall to nothing against its
// own values a little further off.
func (e Equation) Judge(x []float64, radius float64) Verdict {
	root, found := e.rootNear(x[0], radius)
	m := e.M(x[0])
	switch {
	case found && e.Objective == nil:
		return solved(Root, "the root checks out, with residual "+formatNumber(m))
	case found:
		return e.classify(root, radius)
	case m == 0:
		return unsolved("the function is 0 to rounding over a whole stretch here, as on an asymptote")
	}
	if _, _, crosses := e.crossing(x[0], radius); crosses {
		return breakdown("the sign changes there at a pole or a jump, not at a root")
	}
	return unsolved("no root is near: the residual is " + formatNumber(m))
}

// classify tells what a root of the derivative is to the objective.
func (e Equation) classify(root, radius float64) Verdict {
	left, right := sign(e.M(root-radius)), sign(e.M(root+radius))
	switch {
	case left < 0 && right > 0:
		return solved(Minimum, "the slope vanishes at a local minimum")
	case left > 0 && right < 0:
		return solved(Maximum, "the slope vanishes at a local maximum")
	case left == right && left != 0:
		return amiss(Saddle, "the slope vanishes at a level inflection, which is no optimum")
	}
	return solved(Unknown, "the slope vanishes there")
}

// absResidual is |m(x)|, and +Inf outside the domain.
func (e Equation) absResidual(x float64) float64 {
	if m := math.Abs(e.M(x)); !math.IsNaN(m) {
		return m
	}
	return math.Inf(1)
}

// rootNear returns a root within radius of x, to full precision.
func (e Equation) rootNear(x, radius float64) (root float64, found bool) {
	if e.M(x) == 0 {
		return x, e.isIsolatedZero(x, radius)
	}
	if a, b, crosses := e.crossing(x, radius); crosses {
		return e.crossingRoot(x, radius, a, b)
	}
	return e.touchingRoot(x, radius)
}

// farResidual is the lesser |m| of the two sides, well away from x.
func (e Equation) farResidual(x, radius float64) float64 {
	return math.Min(e.absResidual(x-farRadii*radius), e.absResidual(x+farRadii*radius))
}

// leastZeroStretch is longer than the stretch that rounding makes 0 around a multiple root.
const leastZeroStretch = 0.1

// isIsolatedZero reports whether m, which is 0 at x, leaves 0 on both sides.
func (e Equation) isIsolatedZero(x, radius float64) bool {
	stretch := math.Max(farRadii*radius, leastZeroStretch)
	staysZero := func(side float64) bool { return e.M(x+side*radius) == 0 && e.M(x+side*stretch) == 0 }
	return !staysZero(-1) && !staysZero(1)
}

const (
	// As a bracket closes on a root, |m| falls to under rootShare of its size
	// around. At a jump it stays, and at a pole it grows.
	rootShare = 0.1
	// At an objective's kink the slope jumps, and that is an optimum all the same
	// if it grows no more than kinkGrowth times.
	kinkGrowth = 2
)

// crossingRoot closes in on a change of sign between a and b, and reports whether it is a root.
func (e Equation) crossingRoot(x, radius, a, b float64) (root float64, found bool) {
	around := math.Max(e.absResidual(x-radius), e.absResidual(x+radius))
	if math.IsInf(around, 1) {
		around = math.Max(e.absResidual(a), e.absResidual(b))
	}
	around = math.Max(around, e.farResidual(x, radius))
	a, b = e.bisect(a, b)
	remaining := math.Max(e.absResidual(a), e.absResidual(b))
	isKink := e.Objective != nil && remaining <= kinkGrowth*around
	return a, isKink || remaining <= rootShare*around
}

const (
	// ternarySteps each keep two thirds of an interval, and leave 1e-21 of it.
	ternarySteps = 120
	// touchShare is how deep a dip in |m| must be, against its rim, to reach the
	// axis. Even a double root is only 1e-4 of the rim at one radius.
	touchShare = 1e-7
)

// touchingRoot looks for a root that only touches the axis: the bottom of a dip in |m|.
func (e Equation) touchingRoot(x, radius float64) (root float64, found bool) {
	a, b := x-radius, x+radius
	for range ternarySteps {
		left, right := a+(b-a)/3, b-(b-a)/3
		atLeft, atRight := e.absResidual(left), e.absResidual(right)
		tieKeepsX := atLeft == atRight && x < right
		if atLeft < atRight || tieKeepsX {
			b = right
		} else {
			a = left
		}
	}
	if e.absResidual(b) < e.absResidual(a) {
		a = b
	}
	rim := e.farResidual(x, radius)
	return a, finite(rim) && e.absResidual(a) < touchShare*rim
}

// The search for a change of sign widens from very near x, so as not to step
// over two at once. Both are powers of two, so it ends at the radius exactly.
const (
	firstCrossingRadii = 0x1p-40
	crossingGrowth     = 4
)

// crossing finds a short interval beside x over which m changes sign.
func (e Equation) crossing(x, radius float64) (a, b float64, found bool) {
	here := sign(e.M(x))
	for r := radius * firstCrossingRadii; r <= radius; r *= crossingGrowth {
		for _, end := range []float64{x - r, x + r} {
			if sign(e.M(end))*here < 0 {
				return x, end, true
			}
		}
	}
	return 0, 0, false
}

// mostBisections leave 1e-60 of a bracket. Only towards 0 could floats go on.
const mostBisections = 200

// bisect closes in on a change of sign, as far as floats allow.
func (e Equation) bisect(a, b float64) (float64, float64) {
	side := sign(e.M(a))
	for range mostBisections {
		middle := a/2 + b/2
		m := e.M(middle)
		switch {
		case middle == a || middle == b || math.IsNaN(m):
			return a, b
		case m == 0:
			return middle, middle
		case sign(m) == side:
			a = middle
		default:
			b = middle
		}
	}
	return a, b
}
