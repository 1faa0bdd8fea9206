package methods

import "example.com/zigzag/sim"

// Unjudged is the judge of a run that has no answer to check.
type Unjudged struct{}

// Judge finds that the run has merely stopped.
func (Unjudged) Judge([]float64, float64) sim.Verdict { return sim.Verdict{Status: sim.Stalled} }
