package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// An eigensystem is a Hessian's, taken after each variable is scaled to unit
// curvature, so that units do not matter.
type eigensystem struct {
	curvatures []float64
	directions [][]float64
	// regular says that Newton converged here at full speed, so that the curvatures tell all.
	regular bool
}

const (
	// flatCurvature is the scaled curvature below which a direction counts as
	// having none. It stands well above the rounding of an eigenvalue.
	flatCurvature = 1e-11
	// strayGradient is the share of the gradient that an eigenvector's own error
	// can put along a flat direction. More than that is a true slope.
	strayGradient = 1e-9
)

func isFlat(curvature float64) bool { return math.Abs(curvature) <= flatCurvature }

func (o Objective) principalAxes(x []float64) (eigensystem, bool) {
	n := len(x)
	h := mat.NewSymDense(n, nil)
	o.Hessian(h, x)
	scales := make([]float64, n)
	unitDiagonal(h, scales, h)
	var eigen mat.EigenSym
	if !allFinite(h.RawSymmetric().Data) || !eigen.Factorize(h, true) {
		return eigensystem{}, false
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	axes := eigensystem{curvatures: eigen.Values(nil)}
	for k := range n {
		direction := mat.Col(nil, k, &vectors)
		floats.Mul(direction, scales)
		axes.directions = append(axes.directions, direction)
	}
	return axes, true
}

// newtonStep fills step with Newton's, along the directions that curve. It
// reports whether a flat one slopes, in which case no step finds a level point.
func (e eigensystem) newtonStep(step, g []float64) (sloping bool) {
	clear(step)
	for k, direction := range e.directions {
		slope := dot(g, direction)
		if math.Abs(e.curvatures[k]) > flatCurvature {
			floats.AddScaled(step, -slope/e.curvatures[k], direction)
		} else if math.Abs(slope) > strayGradient*norm(g)*norm(direction) {
			sloping = true
		}
	}
	return sloping
}

const (
	// A step costs an eigensystem, so steps times variables are held to judgeWork.
	// Two steps are the fewest that can be compared, and eighty see x⁴ out.
	judgeWork       = 2000
	leastJudgeSteps = 2
	mostJudgeSteps  = 80
	// On xᵖ Newton's steps shrink by 1 − 1/p. These ratios take in p from 3 to just under 20.
	leastFlatRatio    = 0.6
	greatestFlatRatio = 0.95
	// flatStepRadii is the step below which such a ratio may be only rounding.
	flatStepRadii = 1e-3
	// flatMinimumShare of the point's scale is the furthest that a flat minimum may be.
	flatMinimumShare = 0.02
	// Newton has settled when its step is nothing beside the radius. Past
	// manyVariables it has fewer steps to get there, and less is asked.
	settledRadii        = 1e-6
	roughlySettledRadii = 1e-2
	manyVariables       = 25
	// fullSpeedShrink is a fall in the step that only quadratic convergence gives.
	fullSpeedShrink = 10
)

// flatMinimumRadius widens a radius for a flat minimum such as that of x⁴, from
// which every method stops further off.
func flatMinimumRadius(radius, scale float64) float64 {
	return math.Max(radius, math.Min(farRadii*radius, flatMinimumShare*scale))
}

// stationaryNear follows Newton's method from x, and succeeds if it settles
// within the radius, or within a wider one where it converges only linearly.
func (o Objective) stationaryNear(x []float64, radius float64) ([]float64, eigensystem, bool) {
	n := len(x)
	z := slices.Clone(x)
	g, step := make([]float64, n), make([]float64, n)
	previous := math.Inf(1)
	allowed := radius
	settled := settledRadii * radius
	if n > manyVariables {
		settled = roughlySettledRadii * radius
	}
	for range max(leastJudgeSteps, min(mostJudgeSteps, judgeWork/n)) {
		o.Gradient(g, z)
		axes, ok := o.principalAxes(z)
		if !ok || !allFinite(g) || !finite(o.Value(z)) {
			break
		}
		sloping := axes.newtonStep(step, g)
		length := norm(step)
		ratio := length / previous
		if ratio > leastFlatRatio && ratio < greatestFlatRatio && length > flatStepRadii*radius {
			allowed = flatMinimumRadius(radius, 1+norm(x))
		}
		// Beside a pole Newton's steps are short too, but they grow.
		shrinking := length < previous && finite(previous)
		negligible := length == 0 || length <= pointRounding*norm(z)
		if length <= settled && (shrinking || negligible) {
			fullSpeed := shrinking && length < previous/fullSpeedShrink
			axes.regular = (fullSpeed || allZero(g)) && !slices.ContainsFunc(axes.curvatures, isFlat)
			return z, axes, distance(z, x) <= allowed && !sloping
		}
		floats.Add(z, step)
		previous = length
		if distance(z, x) > farRadii*radius {
			break
		}
	}
	return nil, eigensystem{}, false
}
