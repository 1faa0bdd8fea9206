package sim

import "math"

// roundingRadius is how far from a double root rounding can hide the residual,
// with room to spare.
func roundingRadius(x float64) float64 { return 1e-6 * math.Max(math.Abs(x), 1e-6) }

// Judge looks for a root near x. A small residual proves nothing, since a
// function may be tiny or may fade away: it must fall to nothing against its
// own values a little further off.
func (e Equation) Judge(x []float64, radius float64) Verdict {
	root, found := e.rootNear(x[0], radius)
	m := e.M(x[0])
	switch {
	case found && e.Objective == nil:
		return solved(Root, "the root checks out, with residual "+brief(m))
	case found:
		return e.classify(root, radius)
	case m == 0:
		return unsolved("the function is 0 to rounding over a whole stretch here, as on an asymptote")
	}
	if _, _, crosses := e.crossing(x[0], radius); crosses {
		return singular("the sign changes there at a pole or a jump, not at a root")
	}
	return unsolved("no root is near: the residual is " + brief(m))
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

// size is |m(x)|, and +Inf outside the domain.
func (e Equation) size(x float64) float64 {
	if m := math.Abs(e.M(x)); !math.IsNaN(m) {
		return m
	}
	return math.Inf(1)
}

// rootNear returns a root within radius of x, to full precision.
func (e Equation) rootNear(x, radius float64) (root float64, found bool) {
	if e.M(x) == 0 {
		reach := math.Max(100*radius, 0.1)
		flat := func(side float64) bool { return e.M(x+side*radius) == 0 && e.M(x+side*reach) == 0 }
		return x, !flat(-1) && !flat(1)
	}
	if a, b, crosses := e.crossing(x, radius); crosses {
		before := math.Max(e.size(x-radius), e.size(x+radius))
		if math.IsInf(before, 1) {
			before = math.Max(e.size(a), e.size(b))
		}
		a, b = e.narrow(a, b)
		before = math.Max(before, math.Min(e.size(x-100*radius), e.size(x+100*radius)))
		kink := e.Objective != nil && e.size(a) <= 2*before && e.size(b) <= 2*before
		return a, kink || math.Max(e.size(a), e.size(b)) <= 0.1*before
	}
	// A root that only touches the axis is the bottom of a dip in |m|.
	a, b := x-radius, x+radius
	for range 120 {
		left, right := a+(b-a)/3, b-(b-a)/3
		if l, r := e.size(left), e.size(right); l < r || l == r && x < right {
			b = right
		} else {
			a = left
		}
	}
	if e.size(b) < e.size(a) {
		a = b
	}
	rim := math.Min(e.size(x-100*radius), e.size(x+100*radius))
	return a, finite(rim) && e.size(a) < 1e-7*rim
}

// crossing finds a short interval beside x over which m changes sign.
func (e Equation) crossing(x, radius float64) (a, b float64, found bool) {
	here := sign(e.M(x))
	for r := radius * 0x1p-40; r <= radius; r *= 4 {
		for _, end := range []float64{x - r, x + r} {
			if sign(e.M(end))*here < 0 {
				return x, end, true
			}
		}
	}
	return 0, 0, false
}

// narrow bisects a change of sign as far as floats allow.
func (e Equation) narrow(a, b float64) (float64, float64) {
	side := sign(e.M(a))
	for range 200 {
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
