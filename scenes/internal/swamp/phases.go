package swamp

import (
	"math"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

const (
	// exactFit is the squared error that counts as a fit.
	exactFit = 1e-12
	// A swamp is at least shortestSwamp passes in a row, each of which changes the error by less than slowChange of it.
	shortestSwamp = 30
	slowChange    = 0.02
	// steepFall is the factor by which the error falls in a drop or an escape. On a plateau it falls by less than plateauFall.
	steepFall   = 100
	plateauFall = 3
)

func errorAfter(t *sim.Trace, pass int) float64 { return t.F(t.End(pass)) }

// passesToFit is NaN if the run never fits.
func passesToFit(t *sim.Trace) float64 {
	for pass := range t.Iters + 1 {
		if errorAfter(t, pass) <= exactFit {
			return float64(pass)
		}
	}
	return math.NaN()
}

// A stretch is the part of a run between the ends of two passes.
type stretch struct {
	trace    *sim.Trace
	from, to int
}

// swampOf is a run's longest stretch of slow passes before it fits.
func swampOf(t *sim.Trace) stretch {
	longest := stretch{trace: t}
	from := 0
	for pass := 1; pass <= t.Iters && errorAfter(t, pass-1) > exactFit; pass++ {
		slow := math.Abs(errorAfter(t, pass)/errorAfter(t, pass-1)-1) < slowChange
		if !slow {
			from = pass
		} else if pass-from > longest.passes() {
			longest = stretch{t, from, pass}
		}
	}
	return longest
}

func (s stretch) passes() int { return s.to - s.from }

func (s stretch) isSwamp() bool { return s.passes() >= shortestSwamp }

// fall is the factor by which the error fell.
func (s stretch) fall() float64 { return errorAfter(s.trace, s.from) / errorAfter(s.trace, s.to) }

// gain is the mean share of the error that a pass took away, as a percentage.
func (s stretch) gain() string {
	return words.Digits(100*(1-math.Pow(s.fall(), -1/float64(s.passes()))), 2) + "%"
}

func (s stretch) before() stretch { return stretch{s.trace, 0, s.from} }

func (s stretch) after() stretch { return stretch{s.trace, s.to, s.trace.Iters} }

// escaped reports whether the run sped up again short of a fit.
func (s stretch) escaped() bool {
	return s.isSwamp() && errorAfter(s.trace, s.to) > exactFit && s.after().fall() >= steepFall
}

// seen is what a run showed, if that was a swamp that it did not leave.
func (s stretch) seen() string {
	if !s.isSwamp() || s.to < s.trace.Iters || s.fall() <= 1 {
		return ""
	}
	return "Still in the swamp: since pass " + words.Count(s.from) + " the error has fallen by only " + s.gain() +
		" a pass on average, to " + words.Brief(errorAfter(s.trace, s.to)) + "."
}
