package sim

import "math"

// A sounding is one trial of an exact line search.
type sounding struct{ t, f, slope float64 }

func (w *walker) sound(t float64) sounding {
	f := w.valueAt(t)
	return sounding{t, f, w.trialSlope()}
}

// beyond reports whether a minimum lies between low, which is going downhill, and s.
func (s sounding) beyond(low sounding) bool {
	return !(s.slope < 0) || !(s.f <= low.f+64*epsilon*math.Abs(low.f))
}

// nearestMinimum goes downhill along d to the first minimum, and leaves it as
// the last point tried.
func (w *walker) nearestMinimum() (sounding, *Halt) {
	low := sounding{0, w.f, dot(w.g, w.d)}
	if w.objective.bend != nil {
		bend := w.objective.bend(w.d)
		if bend == 0 {
			return low, unbounded("it found a direction along the floor, where f has no lower bound")
		}
		return w.sound(-low.slope / bend), nil
	}
	high := w.sound(w.firstGuess(low))
	for !high.beyond(low) {
		if math.IsInf(high.f, -1) || w.isFar(high.t) {
			return low, noBound()
		}
		w.note(Refused, w.trial, high.f)
		low, high = high, w.sound(2*high.t)
	}
	return w.closeIn(low, high), nil
}

// firstGuess is where the slope would vanish if it went on changing as it does
// at x, but no further than a short way, so as not to leap over a minimum.
func (w *walker) firstGuess(here sounding) float64 {
	short := 0.1 * w.scale() / norm(w.d)
	near := w.sound(1e-6 * short)
	if guess := near.t * here.slope / (here.slope - near.slope); guess > 0 && guess < short {
		return guess
	}
	return short
}

// closeIn narrows a bracket by secants on the slope, and by halving whenever
// two of them fall on the same side.
func (w *walker) closeIn(low, high sounding) sounding {
	steepness, last, streak := -low.slope, high, 0
	for range 120 {
		if math.Abs(last.slope) <= 1e-13*steepness && last.f <= low.f+64*epsilon*math.Abs(low.f) {
			return last
		}
		if (high.t-low.t)*norm(w.d) <= 2*epsilon*norm(w.trial) {
			break
		}
		w.note(Refused, w.trial, last.f)
		t := low.t + (high.t-low.t)*low.slope/(low.slope-high.slope)
		if streak > 1 || streak < -1 || !(t > low.t && t < high.t) {
			t, streak = low.t/2+high.t/2, 0
		}
		if last = w.sound(t); last.beyond(low) {
			high, streak = last, max(streak, 0)+1
		} else {
			low, streak = last, min(streak, 0)-1
		}
	}
	if high.f < low.f && finite(high.f) {
		return w.sound(high.t)
	}
	return w.sound(low.t)
}
