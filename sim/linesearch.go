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
	evaluationCount
	objective Objective
	x, g, d   []float64
	f         float64

	trial, trialG []float64
	hasTrialG     bool // trialG is the gradient at trial
	probes        []Probe
	probed        []float64
}

// maxTrials is how many of a search's trial points are kept for the picture.
const maxTrials = 12

func newLineSearcher(o Objective, start []float64) lineSearcher {
	vector := func() []float64 { return make([]float64, len(start)) }
	return lineSearcher{
		objective: o,
		x:         slices.Clone(start),
		g:         vector(),
		d:         vector(),
		trial:     vector(),
		trialG:    vector(),
	}
}

func (l *lineSearcher) Start() []Step {
	l.count += 2
	l.f = l.objective.Value(l.x)
	l.objective.Gradient(l.g, l.x)
	return []Step{{Move: MoveStart, X: l.x, F: l.f}}
}

// beginStep begins a step, or says why the gradient allows none.
func (l *lineSearcher) beginStep() *Halt {
	l.probes, l.probed = l.probes[:0], l.probed[:0]
	return checkGradient(l.g)
}

func checkGradient(g []float64) *Halt {
	switch {
	case allZero(g):
		return atRest("the gradient is exactly 0")
	case !allFinite(g):
		return atRest("the gradient is not finite")
	}
	return nil
}

func (l *lineSearcher) recordProbe(role Role, x []float64, f float64) {
	if len(x) <= maxProbeDim && len(l.probes) < maxTrials {
		l.probed = append(l.probed, x...)
		l.probes = append(l.probes, Probe{role, l.probed[len(l.probed)-len(x):], f})
	}
}

// recordModel keeps the matrix [a b; b c] of a quadratic model in two variables.
func (l *lineSearcher) recordModel(a, b, c float64) {
	l.recordProbe(Curvature, []float64{a, b}, 0)
	l.recordProbe(Curvature, []float64{b, c}, 0)
}

// valueAt tries x + t d.
func (l *lineSearcher) valueAt(t float64) float64 {
	for i, x := range l.x {
		l.trial[i] = x + t*l.d[i]
	}
	l.count++
	l.hasTrialG = false
	return l.objective.Value(l.trial)
}

// trialSlope is the derivative along d at the last point tried.
func (l *lineSearcher) trialSlope() float64 {
	if !l.hasTrialG {
		l.count++
		l.objective.Gradient(l.trialG, l.trial)
		l.hasTrialG = true
	}
	return dot(l.trialG, l.d)
}

// advance moves to the last point tried, and leaves the old point and gradient
// in trial and trialG.
func (l *lineSearcher) advance(move Move, f, gauge float64) Step {
	l.trialSlope()
	l.x, l.trial = l.trial, l.x
	l.g, l.trialG = l.trialG, l.g
	l.f = f
	return Step{Move: move, X: l.x, F: f, Gauge: gauge, Probes: l.probes}
}

// leastScale stands in for |x| at the origin, which has no length of its own.
const leastScale = 1e-3

// scale is a length that is natural at x.
func (l *lineSearcher) scale() float64 { return math.Max(norm(l.x), leastScale) }

const (
	// sufficientDecrease is Armijo's c₁: the share of the drop that the slope promises which a step must get.
	sufficientDecrease = 1e-4
	// curvatureCondition is Wolfe's c₂, at the value usual for quasi-Newton methods.
	curvatureCondition = 0.9
	// A value of −∞ is taken only from overflowScales away, where it is an overflow. Nearer, it is a pole.
	overflowScales = 10
	// levelValues is the share of |f| within which two values cannot be ranked.
	levelValues = 8 * epsilon
	// mostWolfeTrials ends a search whose bracket neither closes nor runs off.
	mostWolfeTrials = 200
	// narrowestBracket is a share of the step. A narrower bracket holds a kink, where the slope never eases.
	narrowestBracket = 1e-6
	// endlessFactor times 1 + |x| is so far past any diverging run that a search still going down has no end.
	endlessFactor = 1e6 * divergenceFactor
)

// improves is Armijo's test of the last point tried. Where f is level to
// rounding, a slope that has halved stands in for it.
func (l *lineSearcher) improves(t, f, slope float64) bool {
	if f < l.f && f <= l.f+sufficientDecrease*t*slope {
		return !math.IsInf(f, -1) || norm(l.trial) > overflowScales*l.scale()
	}
	return math.Abs(f-l.f) <= levelValues*math.Abs(l.f) && math.Abs(l.trialSlope()) < -slope/2
}

func noHalvingHelps() *Halt { return atRest("no shorter step improves on the point") }

// backtrack takes the first of d, d/2, d/4, … that improves on x.
func (l *lineSearcher) backtrack(move Move) (Step, *Halt) {
	slope := dot(l.g, l.d)
	for t := 1.0; t > 0; t /= 2 {
		f := l.valueAt(t)
		if floats.Equal(l.trial, l.x) {
			break
		}
		if l.improves(t, f, slope) {
			return l.advance(move, f, t), nil
		}
		l.recordProbe(Refused, l.trial, f)
	}
	return Step{}, noHalvingHelps()
}

// wolfe doubles and halves until the step both improves on x and has eased the
// slope, which is what keeps a quasi-Newton matrix definite.
func (l *lineSearcher) wolfe(move Move) (Step, *Halt) {
	slope := dot(l.g, l.d)
	low, high := 0.0, math.Inf(1)
	t := 1.0
	for range mostWolfeTrials {
		f := l.valueAt(t)
		switch {
		case !l.improves(t, f, slope):
			high = t
		case l.trialSlope() < curvatureCondition*slope:
			low = t
		default:
			return l.advance(move, f, t), nil
		}
		if l.isFar(low) {
			return Step{}, unboundedLine()
		}
		l.recordProbe(Refused, l.trial, f)
		t = math.Min(low/2+high/2, 2*t)
		vanished := high < math.Inf(1) && floats.Equal(l.trial, l.x)
		if high-low < narrowestBracket*low || vanished {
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
func (l *lineSearcher) isFar(t float64) bool { return t*norm(l.d) > endlessFactor*(1+norm(l.x)) }

func unboundedLine() *Halt {
	return unbounded("it found a line along which the function improves without bound")
}
