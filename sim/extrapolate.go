package sim

import (
	"math"
	"slices"
)

// The moves that extrapolation adds to block descent. The gauge of each is the
// length of the leap, in passes.
const (
	MoveLeap   Move = "leap"
	MoveRelax  Move = "relax"
	MoveAccept Move = "accept"
	MoveRefuse Move = "refuse"
)

const (
	// trendPasses is how many plain passes set the trend for a leap.
	trendPasses = 3
	// firstLeap is in passes. It is short, since no leap has yet shown that the trend holds.
	firstLeap = 4
	// usualLongestLeap is in passes, for a function of which nothing is known.
	usualLongestLeap = 64
	// A refused leap wastes its passes, so leaps shrink faster than they grow.
	leapGrowth = 2
	leapShrink = 4
)

// Extrapolate is the proposal in §4.2 of the valley paper. After a few plain
// passes it leaps along their trend, on a line or a parabola, whichever lands
// lower. One more pass relaxes the point back to the floor, and only then is the
// leap accepted or refused. An accepted leap doubles the next, up to longest
// passes' worth, and a refused one quarters it.
//
// Every iteration holds one pass, so iterations are equal work with Alternate's.
// The problem must keep no state that depends on the point.
func Extrapolate(problem BlockProblem, start []float64, order Order, seed, longest int) Method {
	method := Alternate(problem, start, order, seed)
	inner, ok := method.(*alternation)
	if !ok { // the order is invalid, and the method says so
		return method
	}
	return &extrapolation{inner: inner, longest: float64(longest), length: math.Min(firstLeap, float64(longest))}
}

func newExtrapolatedCoordinates(o Objective, start []float64, t Tuning) Method {
	return Extrapolate(Coordinates(o, len(start)), start, t.Order, t.Seed, usualLongestLeap)
}

type extrapolation struct {
	inner           *alternation
	longest, length float64
	trend           [][]float64 // where the last plain passes ended
	stride          float64     // of the last plain pass
	f               float64     // at the end of the trend
	phase           phase
	extra           int // evaluations beyond the passes'
}

type phase uint8

const (
	trending phase = iota
	relaxing
	deciding
)

func (e *extrapolation) Start() []Step        { return e.inner.Start() }
func (e *extrapolation) longestMove() float64 { return math.Max(e.stride, e.inner.longestMove()) }
func (e *extrapolation) evaluations() int     { return e.extra + e.inner.evaluations() }

func (e *extrapolation) Step() (Step, *Halt) {
	if e.phase == deciding {
		return e.decide(), nil
	}
	if e.phase == trending && len(e.trend) == trendPasses {
		if step, ok := e.leap(); ok {
			return step, nil
		}
	}
	step, halt := e.inner.Step()
	switch {
	case halt != nil:
	case e.phase == relaxing:
		if !step.Partial {
			e.phase = deciding
		}
		step.Move = MoveRelax
		step.Gauge = e.length
		step.Partial = true
	case !step.Partial:
		e.stride = 0
		if len(e.trend) > 0 {
			e.stride = distance(step.X, e.trend[len(e.trend)-1])
		}
		e.trend = append(e.trend, slices.Clone(step.X))
		e.f = step.F
	}
	return step, halt
}

func (e *extrapolation) moveTo(x []float64) {
	copy(e.inner.x, x)
	copy(e.inner.next, x)
}

// leap fails only if both landings lie outside the domain.
func (e *extrapolation) leap() (Step, bool) {
	a, b, c := e.trend[0], e.trend[1], e.trend[2]
	t := e.length
	line, parabola := make([]float64, len(c)), make([]float64, len(c))
	for i := range c {
		line[i] = c[i] + t*(c[i]-b[i])
		parabola[i] = line[i] + t*(t+1)/2*(c[i]-2*b[i]+a[i])
	}
	if e.inner.evaluations() > 0 {
		e.extra += 2
	}
	taken := Probe{Accepted, line, e.inner.problem.Value(line)}
	other := Probe{Refused, parabola, e.inner.problem.Value(parabola)}
	if other.F < taken.F || !finite(taken.F) {
		taken.X, other.X = other.X, taken.X
		taken.F, other.F = other.F, taken.F
	}
	if !finite(taken.F) {
		e.trend = nil
		e.length = math.Max(1, t/leapShrink)
		return Step{}, false
	}
	e.phase = relaxing
	e.moveTo(taken.X)
	return Step{Move: MoveLeap, X: taken.X, F: taken.F, Gauge: t, Partial: true, Probes: []Probe{other}}, true
}

func (e *extrapolation) decide() Step {
	step := Step{Move: MoveAccept, X: e.inner.x, F: e.inner.problem.Value(e.inner.x), Gauge: e.length}
	if step.F < e.f {
		e.length = math.Min(leapGrowth*e.length, e.longest)
	} else {
		step.Move = MoveRefuse
		step.F = e.f
		e.length = math.Max(1, e.length/leapShrink)
		e.moveTo(e.trend[trendPasses-1])
	}
	e.trend = nil
	e.phase = trending
	return step
}
