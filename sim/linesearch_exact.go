package sim

import "math"

// A sounding is one trial of an exact line search.
type sounding struct{ t, f, slope float64 }

func (l *lineSearcher) sound(t float64) sounding {
	f := l.valueAt(t)
	return sounding{t, f, l.trialSlope()}
}

// beyond reports whether a minimum lies between low, which is going downhill, and s.
func (s sounding) beyond(low sounding) bool {
	return !(s.slope < 0) || !(s.f <= low.f+64*epsilon*math.Abs(low.f))
}

// nearestMinimum goes downhill along d to the first minimum, and leaves it as
// the last point tried.
func (l *lineSearcher) nearestMinimum() (sounding, *Halt) {
	low := sounding{0, l.f, dot(l.g, l.d)}
	if l.objective.bend != nil {
		bend := l.objective.bend(l.d)
		if bend == 0 {
			return low, unbounded("it found a direction along the floor, where f has no lower bound")
		}
		return l.sound(-low.slope / bend), nil
	}
	high := l.sound(l.firstGuess(low))
	for !high.beyond(low) {
		if math.IsInf(high.f, -1) || l.isFar(high.t) {
			return low, noBound()
		}
		l.note(Refused, l.trial, high.f)
		low, high = high, l.sound(2*high.t)
	}
	return l.closeIn(low, high), nil
}

// firstGuess is where the slope would vanish if it went on changing as it does
// at x, but no further than a short way, so as not to leap over a minimum.
func (l *lineSearcher) firstGuess(here sounding) float64 {
	short := 0.1 * l.scale() / norm(l.d)
	near := l.sound(1e-6 * short)
	if guess := near.t * here.slope / (here.slope - near.slope); guess > 0 && guess < short {
		return guess
	}
	return short
}

// closeIn narrows a bracket by secants on the slope, and by halving whenever
// two of them fall on the same side.
func (l *lineSearcher) closeIn(low, high sounding) sounding {
	steepness, last, streak := -low.slope, high, 0
	for range 120 {
		if math.Abs(last.slope) <= 1e-13*steepness && last.f <= low.f+64*epsilon*math.Abs(low.f) {
			return last
		}
		if (high.t-low.t)*norm(l.d) <= 2*epsilon*norm(l.trial) {
			break
		}
		l.note(Refused, l.trial, last.f)
		t := low.t + (high.t-low.t)*low.slope/(low.slope-high.slope)
		if streak > 1 || streak < -1 || !(t > low.t && t < high.t) {
			t, streak = low.t/2+high.t/2, 0
		}
		if last = l.sound(t); last.beyond(low) {
			high, streak = last, max(streak, 0)+1
		} else {
			low, streak = last, min(streak, 0)-1
		}
	}
	if high.f < low.f && finite(high.f) {
		return l.sound(high.t)
	}
	return l.sound(low.t)
}
