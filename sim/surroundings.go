package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// The judge looks around a point in these ways, where derivatives cannot be trusted.

// A spread is the range of a function over some points in its domain.
type spread struct{ lowest, highest float64 }

func (o Objective) ring(x []float64, radius float64) spread {
	return o.survey(x, compass(len(x)), radius)
}

// survey looks both ways along each direction, at a distance of radius.
func (o Objective) survey(x []float64, directions [][]float64, radius float64) spread {
	s := spread{math.Inf(1), math.Inf(-1)}
	point := make([]float64, len(x))
	for _, direction := range directions {
		for _, side := range []float64{-radius, radius} {
			if f := o.Value(floats.AddScaledTo(point, x, side/norm(direction), direction)); !math.IsNaN(f) {
				s = spread{math.Min(s.lowest, f), math.Max(s.highest, f)}
			}
		}
	}
	return s
}

// noise is how far rounding moves the function's value at x. Where large terms
// cancel that is far more than an ulp, so it is measured.
func (o Objective) noise(x []float64) float64 {
	f, point, random := o.Value(x), make([]float64, len(x)), Seeded(1)
	noise := 16 * epsilon * math.Abs(f)
	for range 8 {
		for i, v := range x {
			point[i] = v * (1 + 8*epsilon*random.NormFloat64())
		}
		if change := math.Abs(o.Value(point) - f); change < 1e-3*math.Abs(f) { // more would be a jump or a pole
			noise = math.Max(noise, 4*change)
		}
	}
	return noise
}

// jumps reports whether the function drops from x at once, by more than it
// changes over a whole radius on the other side.
func (o Objective) jumps(x []float64, radius float64) bool {
	f, around := o.Value(x), o.ring(x, radius)
	drop := f - o.ring(x, 1e-9*radius).lowest
	return drop > o.noise(x) && drop > 0.5*(f-around.lowest) && drop > 1e-3*(around.highest-f)
}

// curvesAway reports whether descent from just beside x gets below it. That finds
// a way down that bends too much for any straight line from x to follow.
func (o Objective) curvesAway(x []float64, directions [][]float64, reach float64) bool {
	if len(x) == 1 { // a line has no bends
		return false
	}
	f, noise := o.Value(x), o.noise(x)
	for _, direction := range directions[:min(len(directions), 3)] {
		for _, side := range []float64{-reach, reach} {
			beside := floats.AddScaledTo(make([]float64, len(x)), x, side/norm(direction), direction)
			end, lowest := o.Polish(beside)
			if lowest < f-noise && distance(end, x) > reach && f-lowest > 1e-6*math.Abs(o.Value(beside)-f) {
				return true
			}
		}
	}
	return false
}

// compass is the axes, the diagonal, and some seeded directions between them.
func compass(n int) [][]float64 {
	directions := [][]float64{slices.Repeat([]float64{1}, n)}
	random := Seeded(1)
	for k := range n + min(8*(n-1), 32) {
		direction := make([]float64, n)
		if k < n {
			direction[k] = 1
		} else {
			for i := range direction {
				direction[i] = random.NormFloat64()
			}
		}
		directions = append(directions, direction)
	}
	return directions
}

// descends reports whether lower ground leads away from x, to beyond radius.
// A fresh simplex does the looking, because it can follow a crease whose way
// down is too narrow for any fixed set of directions.
func (o Objective) descends(x []float64, radius float64) bool {
	f, n := o.Value(x), len(x)
	noise := o.noise(x)
	lower := func(value float64) bool { return value < f-noise }
	g := make([]float64, n)
	if o.Gradient(g, x); norm(g) > 0 && lower(o.survey(x, [][]float64{g}, 2*radius).lowest) {
		return true
	}
	if lower(o.ring(x, 2*radius).lowest) || o.stillSlopes(x, g, 2*radius) {
		return true
	}
	best, directions := x, compass(n)
	for attempt := range 4 {
		simplex := [][]float64{best}
		for k := range n {
			direction := directions[(1+attempt*n+k)%len(directions)]
			simplex = append(simplex, floats.AddScaledTo(make([]float64, n), best, radius/norm(direction), direction))
		}
		scout := NelderMead(o.Value, simplex, UsualCoefficients())
		for range min(150*n, 1500) {
			step, _ := scout.Step()
			if best = slices.Clone(step.X); distance(best, x) > 2*radius && lower(step.F) {
				return true
			}
		}
	}
	return false
}

// stillSlopes asks the exact gradient whether the way that Newton's method would
// go is still downhill some way on. It sees a slope that values lose in rounding.
func (o Objective) stillSlopes(x, g []float64, reach float64) bool {
	axes, ok := o.principalAxes(x)
	if !ok {
		return false
	}
	way, there := make([]float64, len(x)), make([]float64, len(x))
	for k, direction := range axes.directions {
		floats.AddScaled(way, -dot(g, direction)/math.Max(math.Abs(axes.curvatures[k]), flat), direction)
	}
	point := floats.AddScaledTo(make([]float64, len(x)), x, reach/norm(way), way)
	o.Gradient(there, point)
	return dot(there, way) < 0 && o.Value(point) <= o.Value(x)+16*epsilon*math.Abs(o.Value(x))
}

// levelsOff reports whether x lies where a slope has faded to nothing: one way
// the function is level for ever, and the other way it comes out of rounding so
// gently that it was never truly level. A trough is level both ways, and the
// edge of a flat floor is sharp.
func (o Objective) levelsOff(x, g []float64, radius float64) bool {
	f, scale, point := o.Value(x), 1+norm(x), make([]float64, len(x))
	noise := 16*epsilon*math.Abs(f) + 1e-300
	directions := append(compass(len(x))[:len(x)+1], g)
	if axes, ok := o.principalAxes(x); ok && len(x) <= 50 {
		directions = append(directions, axes.directions...)
	}
	for _, direction := range directions {
		excess := func(t float64) float64 {
			return math.Abs(o.Value(floats.AddScaledTo(point, x, t/norm(direction), direction)) - f)
		}
		// edge is how far the function stays level on one side, which may be for ever.
		edge := func(side float64) float64 {
			level, beyond := 0.0, side*radius
			for ; excess(beyond) <= noise; level, beyond = beyond, 2*beyond {
				if math.Abs(beyond) > 1e4*scale {
					return math.Inf(1)
				}
			}
			if level == 0 {
				return beyond
			}
			_, beyond = Equation{M: func(t float64) float64 { return math.Copysign(1, noise-excess(t)) }}.narrow(level, beyond)
			return beyond
		}
		back, ahead := edge(-1), edge(1)
		if math.IsInf(back, 1) {
			back, ahead = ahead, back
		}
		if math.IsInf(ahead, 1) && finite(back) && excess(back+math.Copysign(1e-3*scale, back)) <= 1e3*noise+1e-250 {
			return true
		}
	}
	return false
}
