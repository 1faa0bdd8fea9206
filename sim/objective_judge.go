package sim

import (
	"math"
	"slices"
)

// farRadii is how many radii from a point a judge looks to see the function
// away from it: far enough to be clear of the point, and still local.
const farRadii = 100

// Judge asks whether a stationary point, or a kink with no descent, lies near
// x. It never compares the gradient with a fixed number, which would depend on
// the function's units and would pass every asymptote.
func (o Objective) Judge(x []float64, radius float64) Verdict {
	g := make([]float64, len(x))
	o.Gradient(g, x)
	point, axes, stationary := o.stationaryNear(x, radius)
	f := o.Value(x)
	near := o.rangeAround(x, radius)
	if !axes.regular {
		if o.isPole(x, f, near, radius) {
			return breakdown("the function has no bound there, as at a pole")
		}
		if o.isAsymptote(x, g, radius) {
			return unsolved("the function only levels off there, as towards an asymptote")
		}
	}
	if stationary && o.slopeFitsValues(point, x, f, near, radius) {
		if o.jumps(point, radius) {
			return unsolved("the function jumps there, and better points lie just beside it")
		}
		return o.classify(point, axes, radius, norm(g))
	}
	if o.descends(x, radius) {
		if !allFinite(g) {
			return unsolved("better points lie beside this one")
		}
		return unsolved("this is no optimum: the slope there is still " + formatNumber(norm(g)))
	}
	if near.lowest == f && near.highest == f {
		return plateau()
	}
	best, _ := o.endings()
	return solved(best, "no direction improves on this local "+string(best))
}

// isPole reports whether f drops by more over the last radius to x than over all
// the way in from far off. near is its range at one radius.
func (o Objective) isPole(x []float64, f float64, near valueRange, radius float64) bool {
	far := o.rangeAround(x, farRadii*radius)
	if !finite(far.lowest) || !(far.lowest > near.lowest) {
		return false
	}
	return near.lowest-f > far.lowest-near.lowest+o.noise(x)
}

// slopeExcess is how many times the change that is seen in f its slope may
// predict. It is generous, being meant only for slopes that grow without bound.
const slopeExcess = 1e3

// slopeFitsValues reports whether the slope at a point is in keeping with the
// values around x. At the edge of a domain Newton's step can vanish beside a huge slope.
func (o Objective) slopeFitsValues(point, x []float64, f float64, near valueRange, radius float64) bool {
	g := make([]float64, len(point))
	o.Gradient(g, point)
	change := math.Max(near.highest-f, f-near.lowest)
	return norm(g)*radius <= slopeExcess*change+slopeExcess*o.noise(x)
}

// endings are what the bottom of a bowl and the top of a hill are to the user.
func (o Objective) endings() (bottom, top Ending) {
	if o.negated {
		return Maximum, Minimum
	}
	return Minimum, Maximum
}

func (o Objective) isNegated() bool { return o.negated }

func plateau() Verdict {
	return unsolved("the function is level to rounding all around, as on a plateau")
}

// A flat function may not rise out of rounding within one radius. So it is
// looked at again, each time about thirty times further off.
const (
	secondLookRadii = 30
	lastLookRadii   = 1000
)

// classify names a stationary point by its curvatures, and by the values
// around it where the curvatures do not tell.
func (o Objective) classify(z []float64, axes eigensystem, radius, slope float64) Verdict {
	rises := slices.Max(axes.curvatures) > flatCurvature
	falls := slices.Min(axes.curvatures) < -flatCurvature
	if !axes.regular {
		up, down := o.firstChange(z, axes.directions, radius)
		rises = rises || up
		falls = falls || down || o.descendsAlongCurve(z, axes.directions, secondLookRadii*radius)
	}
	gradient := "the gradient is " + formatNumber(slope)
	bottom, top := o.endings()
	switch {
	case rises && falls:
		return amiss(Saddle, gradient+" at a saddle, which is no optimum")
	case rises:
		return solved(bottom, gradient+" at a local "+string(bottom))
	case falls:
		return amiss(top, gradient+" at a local "+string(top)+", the opposite of what was sought")
	}
	return plateau()
}

// firstChange tells which ways f goes from z, at the nearest look that shows more than noise.
func (o Objective) firstChange(z []float64, axes [][]float64, radius float64) (up, down bool) {
	f := o.Value(z)
	noise := o.noise(z)
	directions := slices.Concat(axes, sampleDirections(len(z)))
	for _, radii := range []float64{1, secondLookRadii, lastLookRadii} {
		around := o.rangeAlong(z, directions, radii*radius)
		up = around.highest > f+noise
		down = around.lowest < f-noise
		if up || down {
			break
		}
	}
	return up, down
}
