package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// The judge looks around a point in these ways, where derivatives cannot be trusted.

// A valueRange is the range of a function over some points in its domain.
type valueRange struct{ lowest, highest float64 }

// displace sets dst to the point at a signed distance from x along a direction, and returns it.
func displace(dst, x, direction []float64, by float64) []float64 {
	return floats.AddScaledTo(dst, x, by/norm(direction), direction)
}

// rangeAround looks all around x, at a distance of radius.
func (o Objective) rangeAround(x []float64, radius float64) valueRange {
	return o.rangeAlong(x, sampleDirections(len(x)), radius)
}

// rangeAlong looks both ways along each direction, at a distance of radius.
func (o Objective) rangeAlong(x []float64, directions [][]float64, radius float64) valueRange {
	seen := valueRange{lowest: math.Inf(1), highest: math.Inf(-1)}
	point := make([]float64, len(x))
	for _, direction := range directions {
		for _, side := range []float64{-radius, radius} {
			f := o.Value(displace(point, x, direction, side))
			if !math.IsNaN(f) {
				seen.lowest = math.Min(seen.lowest, f)
				seen.highest = math.Max(seen.highest, f)
			}
		}
	}
	return seen
}

// Each variable after the first adds obliquePerVariable directions between the
// axes, up to mostOblique, which bounds the cost of a look.
const (
	obliquePerVariable = 8
	mostOblique        = 32
)

// sampleDirections are the diagonal, the axes, and some seeded directions between them.
func sampleDirections(n int) [][]float64 {
	directions := [][]float64{slices.Repeat([]float64{1}, n)}
	for k := range n {
		axis := make([]float64, n)
		axis[k] = 1
		directions = append(directions, axis)
	}
	random := Seeded(1)
	for range min(obliquePerVariable*(n-1), mostOblique) {
		direction := make([]float64, n)
		for i := range direction {
			direction[i] = random.NormFloat64()
		}
		directions = append(directions, direction)
	}
	return directions
}

const (
	// Noise is sampled at noiseSamples points, each noiseJitter of x away: a few
	// ulps, which change the rounding and next to nothing else.
	noiseSamples = 8
	noiseJitter  = 8 * epsilon
	// noiseMargin allows for so few samples having missed the worst.
	noiseMargin = 4
	// greatestNoise is a share of |f|. A larger change is a jump or a pole.
	greatestNoise = 1e-3
)

// noise is how far rounding moves the function's value at x. Where large terms
// cancel that is far more than an ulp, so it is measured.
func (o Objective) noise(x []float64) float64 {
	f := o.Value(x)
	point := make([]float64, len(x))
	random := Seeded(1)
	noise := valueRounding * math.Abs(f)
	for range noiseSamples {
		for i, v := range x {
			point[i] = v * (1 + noiseJitter*random.NormFloat64())
		}
		change := math.Abs(o.Value(point) - f)
		if change < greatestNoise*math.Abs(f) {
			noise = math.Max(noise, noiseMargin*change)
		}
	}
	return noise
}

const (
	// jumpRadii is so short a way that a continuous function has hardly changed.
	jumpRadii = 1e-9
	// A jump is most of the fall over a whole radius, and is not lost beside the rise.
	jumpShareOfFall = 0.5
	jumpShareOfRise = 1e-3
)

// jumps reports whether the function drops from x at once, by much of what it
// changes over a whole radius.
func (o Objective) jumps(x []float64, radius float64) bool {
	f := o.Value(x)
	around := o.rangeAround(x, radius)
	fall, rise := f-around.lowest, around.highest-f
	drop := f - o.rangeAround(x, jumpRadii*radius).lowest
	return drop > o.noise(x) && drop > jumpShareOfFall*fall && drop > jumpShareOfRise*rise
}

const (
	// curveDirections is how many of the least curved axes are tried, each at the cost of two descents.
	curveDirections = 3
	// curveDropShare of the climb to a descent's start is more than the descent's own error.
	curveDropShare = 1e-6
)

// descendsAlongCurve reports whether descent from just beside x gets below it. That
// finds a way down that bends too much for any straight line from x to follow.
func (o Objective) descendsAlongCurve(x []float64, directions [][]float64, offset float64) bool {
	if len(x) == 1 { // a line has no bends
		return false
	}
	f := o.Value(x)
	noise := o.noise(x)
	for _, direction := range directions[:min(len(directions), curveDirections)] {
		for _, side := range []float64{-offset, offset} {
			beside := displace(make([]float64, len(x)), x, direction, side)
			end, lowest := o.Polish(beside)
			leadsAway := lowest < f-noise && distance(end, x) > offset
			if leadsAway && f-lowest > curveDropShare*math.Abs(o.Value(beside)-f) {
				return true
			}
		}
	}
	return false
}

// descentRadii is how far off lower ground must be. From there, a minimum within
// one radius of the point is no nearer than the point is.
const descentRadii = 2

// descends reports whether lower ground leads away from x, to beyond radius.
func (o Objective) descends(x []float64, radius float64) bool {
	lower := o.Value(x) - o.noise(x)
	beyond := descentRadii * radius
	g := make([]float64, len(x))
	o.Gradient(g, x)
	if norm(g) > 0 && o.rangeAlong(x, [][]float64{g}, beyond).lowest < lower {
		return true
	}
	if o.rangeAround(x, beyond).lowest < lower {
		return true
	}
	return o.stillSlopes(x, g, beyond) || o.simplexDescends(x, radius, lower)
}

const (
	// A simplex can collapse on a crease, so it is begun afresh, turned another way.
	simplexRestarts = 4
	// A simplex needs more steps in more variables, but a verdict must stay quick.
	simplexStepsPerVariable = 150
	mostSimplexSteps        = 1500
)

// simplexDescends reports whether Nelder–Mead gets away from x to a value below
// lower. It can follow a crease whose way down is too narrow for any fixed set of directions.
func (o Objective) simplexDescends(x []float64, radius, lower float64) bool {
	n := len(x)
	directions := sampleDirections(n)
	best := x
	for attempt := range simplexRestarts {
		simplex := [][]float64{best}
		for k := range n {
			direction := directions[(1+attempt*n+k)%len(directions)]
			simplex = append(simplex, displace(make([]float64, n), best, direction, radius))
		}
		search := NelderMead(o.Value, simplex, UsualCoefficients())
		for range min(simplexStepsPerVariable*n, mostSimplexSteps) {
			step, _ := search.Step()
			best = slices.Clone(step.X)
			if distance(best, x) > descentRadii*radius && step.F < lower {
				return true
			}
		}
	}
	return false
}

// stillSlopes asks the exact gradient whether the way that Newton's method would
// go is still downhill some way on. It sees a slope that values lose in rounding.
func (o Objective) stillSlopes(x, g []float64, offset float64) bool {
	axes, ok := o.principalAxes(x)
	if !ok {
		return false
	}
	way := make([]float64, len(x))
	for k, direction := range axes.directions {
		curvature := math.Max(math.Abs(axes.curvatures[k]), flatCurvature)
		floats.AddScaled(way, -dot(g, direction)/curvature, direction)
	}
	point := displace(make([]float64, len(x)), x, way, offset)
	gradientThere := make([]float64, len(x))
	o.Gradient(gradientThere, point)
	f := o.Value(x)
	return dot(gradientThere, way) < 0 && o.Value(point) <= f+valueRounding*math.Abs(f)
}
