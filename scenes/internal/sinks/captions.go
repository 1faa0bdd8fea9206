package sinks

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
)

func (s *setup) caption(t *sim.Trace, i int) string {
	if i == 0 {
		return "Starts at " + words.Point(t.X(0)) + "."
	}
	block := captions.BlockName("x", t.Block(i))
	step := words.Brief(floats.Distance(t.X(i), t.X(i-1), 2))
	distance := words.Brief(floats.Norm(t.X(i), 2))
	return fmt.Sprintf("Went downhill in %s, by %s: now %s from the %s.", block, step, distance, s.landmark())
}

// distanceAfter is how far a run is from the sink or the saddle after a pass.
func distanceAfter(t *sim.Trace, pass int) float64 { return floats.Norm(t.X(t.End(pass)), 2) }

// steadyFactor is what each pass from the second up to one given multiplied the
// distance by, if they all agree. The first only finds the floor.
func steadyFactor(t *sim.Trace, passes int) (factor float64, steady bool) {
	const agreement = 0.01 // as a share of the factor's distance from 1
	if passes < 3 {
		return 0, false
	}
	factorOf := func(pass int) float64 { return distanceAfter(t, pass) / distanceAfter(t, pass-1) }
	factor = factorOf(passes)
	for i := range figure.Sampled(passes-1, pictures.GlanceSteps) {
		if !(math.Abs(factorOf(i+2)-factor) < agreement*math.Abs(1-factor)) {
			return 0, false
		}
	}
	return factor, true
}

func (s *setup) seen(t *sim.Trace) string {
	if factor, steady := steadyFactor(t, t.Iters); steady {
		return fmt.Sprintf("Each pass after the first multiplied the distance by %s.", words.Brief(factor))
	}
	if t.Iters == 0 {
		return ""
	}
	last := distanceAfter(t, t.Iters)
	return fmt.Sprintf("It ended %s from the %s, and pass %s changed that by %s.",
		words.Brief(last), s.landmark(), words.Count(t.Iters), words.Brief(math.Abs(last-distanceAfter(t, t.Iters-1))))
}
