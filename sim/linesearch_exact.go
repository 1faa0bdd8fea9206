package sim

import "math"

const (
	// searchRounding is the share of |f| by which a value may rise through rounding.
	// It is generous, since near a minimum the slope is the better guide.
	searchRounding = 64 * epsilon
	// firstTrialShare of the point's scale is short enough not to leap over a minimum.
	firstTrialShare = 0.1
	// curvatureTrialShare of that is a step over which the slope's change gives the curvature.
	curvatureTrialShare = 1e-6
	// exactSlopeShare of the first slope is as near 0 as rounding lets a slope come.
	exactSlopeShare = 1e-13
	// mostZoomTrials ends a search at a kink, where the slope never comes near 0.
	mostZoomTrials = 120
	// bracketRounding is the share of |x| at which a bracket's ends are neighbouring floats.
	bracketRounding = 2 * epsilon
)

// A linePoint is one trial of an exact line search: f and its slope at x + t d.
type linePoint struct{ t, f, slope float64 }

func (l *lineSearcher) pointAt(t float64) linePoint {
	f := l.valueAt(t)
	return linePoint{t, f, l.trialSlope()}
}

// beyond reports whether a minimum lies between low, which is going downhill, and p.
func (p linePoint) beyond(low linePoint) bool {
	return !(p.slope < 0) || !p.noHigherThan(low)
}

func (p linePoint) noHigherThan(other linePoint) bool {
	return p.f <= other.f+searchRounding*math.Abs(other.f)
}

// nearestMinimum goes downhill along d to the first minimum, and leaves it as
// the last point tried.
func (l *lineSearcher) nearestMinimum() (linePoint, *Halt) {
	low := linePoint{0, l.f, dot(l.g, l.d)}
	if l.objective.curvatureAlong != nil {
		curvature := l.objective.curvatureAlong(l.d)
		if curvature == 0 {
			return low, unbounded("it found a direction along the floor, where f has no lower bound")
		}
		return l.pointAt(-low.slope / curvature), nil
	}
	high := l.pointAt(l.firstGuess(low))
	for !high.beyond(low) {
		if math.IsInf(high.f, -1) || l.isFar(high.t) {
			return low, unboundedLine()
		}
		l.recordProbe(Refused, l.trial, high.f)
		low = high
		high = l.pointAt(2 * low.t)
	}
	return l.zoom(low, high), nil
}

// firstGuess is where the slope would vanish if it went on changing as it does
// at x, but no further than a short way, so as not to leap over a minimum.
func (l *lineSearcher) firstGuess(here linePoint) float64 {
	short := firstTrialShare * l.scale() / norm(l.d)
	near := l.pointAt(curvatureTrialShare * short)
	guess := near.t * here.slope / (here.slope - near.slope)
	if guess > 0 && guess < short {
		return guess
	}
	return short
}

// zoom narrows a bracket by secants on the slope, and by halving whenever
// two of them fall on the same side.
func (l *lineSearcher) zoom(low, high linePoint) linePoint {
	steepness := -low.slope
	last := high
	streak := 0 // trials in a row that moved the high end or, if negative, the low one
	for range mostZoomTrials {
		if math.Abs(last.slope) <= exactSlopeShare*steepness && last.noHigherThan(low) {
			return last
		}
		if (high.t-low.t)*norm(l.d) <= bracketRounding*norm(l.trial) {
			break
		}
		l.recordProbe(Refused, l.trial, last.f)
		t := low.t + (high.t-low.t)*low.slope/(low.slope-high.slope)
		if streak > 1 || streak < -1 || !(t > low.t && t < high.t) {
			t = low.t/2 + high.t/2
			streak = 0
		}
		last = l.pointAt(t)
		if last.beyond(low) {
			high = last
			streak = max(streak, 0) + 1
		} else {
			low = last
			streak = min(streak, 0) - 1
		}
	}
	if high.f < low.f && finite(high.f) {
		return l.pointAt(high.t)
	}
	return l.pointAt(low.t)
}
