package sim

import "math"

const (
	// leastNoise stands in for rounding where f is 0, as it is once a tail has underflowed.
	leastNoise = 1e-300
	// endlessScales times the point's scale is as far as a level stretch is followed
	// before it counts as endless.
	endlessScales = 1e4
	// At pastEdgeShare of the scale beyond a level stretch, a tail is still within
	// gentleRise times the noise, while the wall of a flat floor is far above it.
	pastEdgeShare = 1e-3
	gentleRise    = 1e3
	// leastGentleRise is the same where f is 0, since a tail climbs out of underflow
	// by many orders of magnitude at a time.
	leastGentleRise = 1e-250
	// maxAsymptoteAxes bounds the cost of searching along the Hessian's axes too.
	maxAsymptoteAxes = 50
)

// isAsymptote reports whether x lies where a slope has faded to nothing: one way
// the function is level for ever, and the other way it comes out of rounding so
// gently that it was never truly level. A trough is level both ways, and the
// edge of a flat floor is sharp.
func (o Objective) isAsymptote(x, g []float64, radius float64) bool {
	n := len(x)
	diagonalAndAxes := sampleDirections(n)[:n+1]
	directions := append(diagonalAndAxes, g)
	if axes, ok := o.principalAxes(x); ok && n <= maxAsymptoteAxes {
		directions = append(directions, axes.directions...)
	}
	f := o.Value(x)
	noise := valueRounding*math.Abs(f) + leastNoise
	scale := 1 + norm(x)
	point := make([]float64, n)
	for _, direction := range directions {
		change := func(t float64) float64 { return math.Abs(o.Value(displace(point, x, direction, t)) - f) }
		edge := levelUntil(change, noise, -radius, scale)
		opposite := levelUntil(change, noise, radius, scale)
		if math.IsInf(edge, 1) {
			edge, opposite = opposite, edge
		}
		if !math.IsInf(opposite, 1) || !finite(edge) {
			continue
		}
		pastEdge := edge + math.Copysign(pastEdgeShare*scale, edge)
		if change(pastEdge) <= gentleRise*noise+leastGentleRise {
			return true
		}
	}
	return false
}

// levelUntil is where a change along a line first passes the noise, on the side
// of the first trial. It is +Inf if that is nowhere.
func levelUntil(change func(t float64) float64, noise, first, scale float64) float64 {
	level, beyond := 0.0, first
	for change(beyond) <= noise {
		if math.Abs(beyond) > endlessScales*scale {
			return math.Inf(1)
		}
		level = beyond
		beyond *= 2
	}
	if level == 0 {
		return beyond
	}
	isLevel := Equation{M: func(t float64) float64 { return math.Copysign(1, noise-change(t)) }}
	_, edge := isLevel.bisect(level, beyond)
	return edge
}
