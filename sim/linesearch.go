package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A lineSearcher is what the gradient methods share: a point with its value and
// gradient, a direction, and the searches along it. A searching step's gauge is
// the multiple of the direction that was taken.
type lineSearcher struct {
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

func newLineSearcher(o Objective, start []float64) lineSearcher {
	vector := func() []float64 { return make([]float64, len(start)) }
	return lineSearcher{objective: o, x: slices.Clone(start), g: vector(), d: vector(), trial: vector(), trialG: vector()}
}

func (l *lineSearcher) Start() []Step {
	l.count += 2
	l.f = l.objective.Value(l.x)
	l.objective.Gradient(l.g, l.x)
	return []Step{{Move: MoveStart, X: l.x, F: l.f}}
}

// ready begins a step, or says why the gradient allows none.
func (l *lineSearcher) ready() *Halt {
	l.probes, l.probed = l.probes[:0], l.probed[:0]
	return checkGradient(l.g)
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

func (l *lineSearcher) note(role Role, x []float64, f float64) {
	if len(x) <= maxProbeDim && len(l.probes) < maxTrials {
		l.probed = append(l.probed, x...)
		l.probes = append(l.probes, Probe{role, l.probed[len(l.probed)-len(x):], f})
	}
}

// noteModel keeps the matrix [a b; b c] of a quadratic model in two variables.
func (l *lineSearcher) noteModel(a, b, c float64) {
	l.note(Curvature, []float64{a, b}, 0)
	l.note(Curvature, []float64{b, c}, 0)
}

// valueAt tries x + t d.
func (l *lineSearcher) valueAt(t float64) float64 {
	for i, x := range l.x {
		l.trial[i] = x + t*l.d[i]
	}
	l.count++
	l.sloped = false
	return l.objective.Value(l.trial)
}

// trialSlope is the derivative along d at the last point tried.
func (l *lineSearcher) trialSlope() float64 {
	if !l.sloped {
		l.count++
		l.objective.Gradient(l.trialG, l.trial)
		l.sloped = true
	}
	return dot(l.trialG, l.d)
}

// advance moves to the last point tried, and leaves the old point and gradient
// in trial and trialG.
func (l *lineSearcher) advance(move Move, f, gauge float64) Step {
	l.trialSlope()
	l.x, l.trial, l.g, l.trialG, l.f = l.trial, l.x, l.trialG, l.g, f
	return Step{Move: move, X: l.x, F: f, Gauge: gauge, Probes: l.probes}
}

// scale is a length that is natural at x.
func (l *lineSearcher) scale() float64 { return math.Max(norm(l.x), 1e-3) }

// improves is Armijo's test of the last point tried. Where f is level to
// rounding, a slope that has halved stands in for it.
func (l *lineSearcher) improves(t, f, slope float64) bool {
	if f < l.f && f <= l.f+1e-4*t*slope {
		return !math.IsInf(f, -1) || norm(l.trial) > 10*l.scale()
	}
	return math.Abs(f-l.f) <= 8*epsilon*math.Abs(l.f) && math.Abs(l.trialSlope()) < -slope/2
}

func noHalvingHelps() *Halt { return rest("no shorter step improves on the point") }

// halve takes the first of d, d/2, d/4, … that improves on x.
func (l *lineSearcher) halve(move Move) (Step, *Halt) {
	slope := dot(l.g, l.d)
	for t := 1.0; t > 0; t /= 2 {
		f := l.valueAt(t)
		if floats.Equal(l.trial, l.x) {
			break
		}
		if l.improves(t, f, slope) {
			return l.advance(move, f, t), nil
		}
		l.note(Refused, l.trial, f)
	}
	return Step{}, noHalvingHelps()
}

// wolfe doubles and halves until the step both improves on x and has eased the
// slope, which is what keeps a quasi-Newton matrix definite.
func (l *lineSearcher) wolfe(move Move) (Step, *Halt) {
	slope := dot(l.g, l.d)
	low, high, t := 0.0, math.Inf(1), 1.0
	for range 200 {
		f := l.valueAt(t)
		switch {
		case !l.improves(t, f, slope):
			high = t
		case l.trialSlope() < 0.9*slope:
			low = t
		default:
			return l.advance(move, f, t), nil
		}
		if l.isFar(low) {
			return Step{}, noBound()
		}
		l.note(Refused, l.trial, f)
		if t = math.Min(low/2+high/2, 2*t); high-low < 1e-6*low || floats.Equal(l.trial, l.x) && high < math.Inf(1) {
			break
		}
	}
	if low == 0 {
		return Step{}, noHalvingHelps()
	}
	return l.advance(move, l.valueAt(low), low), nil
}

// isFar reports whether x + t d is so far off that a search still going
// downhill there has no end.
func (l *lineSearcher) isFar(t float64) bool { return t*norm(l.d) > 1e6*escapeFactor*(1+norm(l.x)) }

func noBound() *Halt {
	return unbounded("it found a line along which the function improves without bound")
}
