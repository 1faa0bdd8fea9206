package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A walker is what the gradient methods share: a point with its value and
// gradient, a direction, and the searches along it. A searching step's gauge is
// the multiple of the direction that was taken.
type walker struct {
	tally
	objective Objective
	x, g, d   []float64
	f         float64

	trial, trialG []float64
	sloped        bool // trialG is the gradient at trial
	probes        []Probe
	probed        []float64
}

// maxTrials is how many of a search's trial points are kept for the picture.
const maxTrials = 12

func newWalker(o Objective, start []float64) walker {
	vector := func() []float64 { return make([]float64, len(start)) }
	return walker{objective: o, x: slices.Clone(start), g: vector(), d: vector(), trial: vector(), trialG: vector()}
}

func (w *walker) Start() []Step {
	w.count += 2
	w.f = w.objective.Value(w.x)
	w.objective.Gradient(w.g, w.x)
	return []Step{{Move: MoveStart, X: w.x, F: w.f}}
}

// ready begins a step, or says why the gradient allows none.
func (w *walker) ready() *Halt {
	w.probes, w.probed = w.probes[:0], w.probed[:0]
	return checkGradient(w.g)
}

func checkGradient(g []float64) *Halt {
	switch {
	case allZero(g):
		return rest("the gradient is exactly 0")
	case !allFinite(g):
		return rest("the gradient is not finite")
	}
	return nil
}

func (w *walker) note(role Role, x []float64, f float64) {
	if len(x) <= maxProbeDim && len(w.probes) < maxTrials {
		w.probed = append(w.probed, x...)
		w.probes = append(w.probes, Probe{role, w.probed[len(w.probed)-len(x):], f})
	}
}

// noteModel keeps the matrix [a b; b c] of a quadratic model in two variables.
func (w *walker) noteModel(a, b, c float64) {
	w.note(Curvature, []float64{a, b}, 0)
	w.note(Curvature, []float64{b, c}, 0)
}

// valueAt tries x + t d.
func (w *walker) valueAt(t float64) float64 {
	for i, x := range w.x {
		w.trial[i] = x + t*w.d[i]
	}
	w.count++
	w.sloped = false
	return w.objective.Value(w.trial)
}

// trialSlope is the derivative along d at the last point tried.
func (w *walker) trialSlope() float64 {
	if !w.sloped {
		w.count++
		w.objective.Gradient(w.trialG, w.trial)
		w.sloped = true
	}
	return dot(w.trialG, w.d)
}

// advance moves to the last point tried, and leaves the old point and gradient
// in trial and trialG.
func (w *walker) advance(move Move, f, gauge float64) Step {
	w.trialSlope()
	w.x, w.trial, w.g, w.trialG, w.f = w.trial, w.x, w.trialG, w.g, f
	return Step{Move: move, X: w.x, F: f, Gauge: gauge, Probes: w.probes}
}

// scale is a length that is natural at x.
func (w *walker) scale() float64 { return math.Max(norm(w.x), 1e-3) }

// improves is Armijo's test of the last point tried. Where f is level to
// rounding, a slope that has halved stands in for it.
func (w *walker) improves(t, f, slope float64) bool {
	if f < w.f && f <= w.f+1e-4*t*slope {
		return !math.IsInf(f, -1) || norm(w.trial) > 10*w.scale()
	}
	return math.Abs(f-w.f) <= 8*epsilon*math.Abs(w.f) && math.Abs(w.trialSlope()) < -slope/2
}

func noHalvingHelps() *Halt { return rest("no shorter step improves on the point") }

// halve takes the first of d, d/2, d/4, … that improves on x.
func (w *walker) halve(move Move) (Step, *Halt) {
	slope := dot(w.g, w.d)
	for t := 1.0; t > 0; t /= 2 {
		f := w.valueAt(t)
		if floats.Equal(w.trial, w.x) {
			break
		}
		if w.improves(t, f, slope) {
			return w.advance(move, f, t), nil
		}
		w.note(Refused, w.trial, f)
	}
	return Step{}, noHalvingHelps()
}

// wolfe doubles and halves until the step both improves on x and has eased the
// slope, which is what keeps a quasi-Newton matrix definite.
func (w *walker) wolfe(move Move) (Step, *Halt) {
	slope := dot(w.g, w.d)
	low, high, t := 0.0, math.Inf(1), 1.0
	for range 200 {
		f := w.valueAt(t)
		switch {
		case !w.improves(t, f, slope):
			high = t
		case w.trialSlope() < 0.9*slope:
			low = t
		default:
			return w.advance(move, f, t), nil
		}
		if w.isFar(low) {
			return Step{}, noBound()
		}
		w.note(Refused, w.trial, f)
		if t = math.Min(low/2+high/2, 2*t); high-low < 1e-6*low || floats.Equal(w.trial, w.x) && high < math.Inf(1) {
			break
		}
	}
	if low == 0 {
		return Step{}, noHalvingHelps()
	}
	return w.advance(move, w.valueAt(low), low), nil
}

// isFar reports whether x + t d is so far off that a search still going
// downhill there has no end.
func (w *walker) isFar(t float64) bool { return t*norm(w.d) > 1e6*escapeFactor*(1+norm(w.x)) }

func noBound() *Halt {
	return unbounded("it found a line along which the function improves without bound")
}
