package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// Judge asks whether a stationary point, or a kink with no descent, lies near
// x. It never compares the gradient with a fixed number, which would depend on
// the function's units and would pass every asymptote.
func (o Objective) Judge(x []float64, radius float64) Verdict {
	g := make([]float64, len(x))
	o.Gradient(g, x)
	point, axes, stationary := o.stationaryNear(x, radius)
	f, near := o.Value(x), o.ring(x, radius)
	if !axes.regular {
		if far := o.ring(x, 100*radius); finite(far.lowest) && far.lowest > near.lowest && near.lowest-f > far.lowest-near.lowest+o.noise(x) {
			return singular("the function has no bound there, as at a pole")
		}
		if o.levelsOff(x, g, radius) {
			return unsolved("the function only levels off there, as towards an asymptote")
		}
	}
	// At the edge of a domain Newton's step can vanish beside a huge slope.
	stationary = stationary && o.slopeAt(point)*radius <= 1e3*math.Max(near.highest-f, f-near.lowest)+1e3*o.noise(x)
	if stationary && o.jumps(point, radius) {
		return unsolved("the function jumps there, and better points lie just beside it")
	} else if stationary {
		return o.classify(point, axes, radius, norm(g))
	}
	if o.descends(x, radius) {
		if !allFinite(g) {
			return unsolved("better points lie beside this one")
		}
		return unsolved("this is no optimum: the slope there is still " + brief(norm(g)))
	}
	if near.lowest == f && near.highest == f {
		return levelGround()
	}
	best, _ := o.endings()
	return solved(best, "no direction improves on this local "+string(best))
}

// endings are what the bottom of a bowl and the top of a hill are to the user.
func (o Objective) endings() (bottom, top Ending) {
	if o.negated {
		return Maximum, Minimum
	}
	return Minimum, Maximum
}

func (o Objective) isNegated() bool { return o.negated }

func (o Objective) slopeAt(x []float64) float64 {
	g := make([]float64, len(x))
	o.Gradient(g, x)
	return norm(g)
}

func levelGround() Verdict {
	return unsolved("the function is level to rounding all around, as on a plateau")
}

// principal is a Hessian's eigensystem, taken after each variable is scaled to
// unit curvature, so that units do not matter.
type principal struct {
	curvatures []float64
	directions [][]float64
	// regular says that Newton converged here at full speed, so that the curvatures tell all.
	regular bool
}

// flat is the scaled curvature below which a direction counts as having none.
const flat = 1e-11

func (o Objective) principalAxes(x []float64) (principal, bool) {
	n := len(x)
	h := mat.NewSymDense(n, nil)
	o.Hessian(h, x)
	scales := make([]float64, n)
	unitDiagonal(h, scales, h)
	var eigen mat.EigenSym
	if !allFinite(h.RawSymmetric().Data) || !eigen.Factorize(h, true) {
		return principal{}, false
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	axes := principal{curvatures: eigen.Values(nil)}
	for k := range n {
		direction := mat.Col(nil, k, &vectors)
		floats.Mul(direction, scales)
		axes.directions = append(axes.directions, direction)
	}
	return axes, true
}

// stationaryNear follows Newton's method from x, and succeeds if it settles
// close by. Around a flat minimum such as that of x⁴, where Newton is only
// linear, every method stops further off, and close by is a hundred radii.
func (o Objective) stationaryNear(x []float64, radius float64) ([]float64, principal, bool) {
	n := len(x)
	z, g, step := slices.Clone(x), make([]float64, n), make([]float64, n)
	previous, allowed := math.Inf(1), radius
	for range max(2, min(80, 2000/n)) {
		o.Gradient(g, z)
		axes, ok := o.principalAxes(z)
		if !ok || !allFinite(g) || !finite(o.Value(z)) {
			break
		}
		clear(step)
		sloping := false
		for k, direction := range axes.directions {
			slope := dot(g, direction)
			if math.Abs(axes.curvatures[k]) > flat {
				floats.AddScaled(step, -slope/axes.curvatures[k], direction)
			} else if math.Abs(slope) > 1e-9*norm(g)*norm(direction) {
				sloping = true
			}
		}
		length := norm(step)
		if ratio := length / previous; ratio > 0.6 && ratio < 0.95 && length > 1e-3*radius {
			allowed = math.Max(radius, math.Min(100*radius, 0.02*(1+norm(x))))
		}
		// Beside a pole Newton's steps are short too, but they grow.
		settled := length <= 1e-6*radius || length <= 1e-2*radius && n > 25
		if settled && (length == 0 || length < previous && finite(previous) || length <= 4*epsilon*norm(z)) {
			axes.regular = (length < previous/10 && finite(previous) || allZero(g)) && !slices.ContainsFunc(axes.curvatures, func(c float64) bool { return math.Abs(c) <= flat })
			return z, axes, distance(z, x) <= allowed && !sloping
		}
		floats.Add(z, step)
		if previous = length; distance(z, x) > 100*radius {
			break
		}
	}
	return nil, principal{}, false
}

// classify names a stationary point by its curvatures, and by the values
// around it where the curvatures do not tell.
func (o Objective) classify(z []float64, axes principal, radius, slope float64) Verdict {
	rises, falls := slices.Max(axes.curvatures) > flat, slices.Min(axes.curvatures) < -flat
	f, noise := o.Value(z), o.noise(z)
	directions := slices.Concat(axes.directions, compass(len(z)))
	for _, r := range []float64{radius, 30 * radius, 1000 * radius} {
		if axes.regular {
			break
		}
		around := o.survey(z, directions, r)
		up, down := around.highest > f+noise, around.lowest < f-noise
		rises, falls = rises || up, falls || down
		if up || down {
			break
		}
	}
	falls = falls || !axes.regular && o.curvesAway(z, axes.directions, 30*radius)
	gradient := "the gradient is " + brief(slope)
	bottom, top := o.endings()
	switch {
	case rises && falls:
		return amiss(Saddle, gradient+" at a saddle, which is no optimum")
	case rises:
		return solved(bottom, gradient+" at a local "+string(bottom))
	case falls:
		return amiss(top, gradient+" at a local "+string(top)+", the opposite of what was sought")
	}
	return levelGround()
}
