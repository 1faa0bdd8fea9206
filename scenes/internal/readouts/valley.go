package readouts

import (
	"math"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// FloorRate is the measured contraction of block descent across the floor. It
// is NaN unless every pass is the same linear map.
func FloorRate(valley *sim.Valley, t *sim.Trace, order sim.Order) float64 {
	if order != sim.Jacobi && order.Sequence(valley.Blocks()) == nil {
		return math.NaN()
	}
	return t.Contraction()
}

// Valley sets a run's progress, its measured floor rate and its gaps to the floor beside its forecast.
func Valley(valley *sim.Valley, t *sim.Trace, order sim.Order, rate float64, forecast sim.Forecast) []scene.Readout {
	var blocks []int // the labels must not hold on to the trace: a sweep keeps readouts
	gaps := scene.Readout{
		Name: "floor-distance", Theory: forecast.Distances,
		Entries: func(i int) string {
			if i < len(blocks) && blocks[i] > 0 {
				return "gap after x" + words.Subscript(blocks[i])
			}
			return "gap to floor"
		},
	}
	for i := t.End(max(t.Iters-1, 0)) + 1; i < t.Len(); i++ {
		gaps.Measured = append(gaps.Measured, valley.Across(t.X(i)))
		blocks = append(blocks, t.Block(i))
	}
	all := []scene.Readout{
		scene.Compare("progress", "progress/pass", t.Drift(valley.Along), forecast.Progress),
		scene.Compare("floor-rate", "settling rate", rate, forecast.FloorRate).As(scene.Rate).ZeroUpTo(negligibleRate),
		gaps,
	}
	for i := range all {
		all[i].Caveat = unsettled(t, order, forecast)
	}
	return all
}

// unsettled is why a run need not yet match its forecast, or "".
func unsettled(t *sim.Trace, order sim.Order, forecast sim.Forecast) string {
	const faded = 1e-4 // the share of the transient that may be left when measuring begins, half way through
	switch {
	case order == sim.Random:
		return "theory is a long-run mean"
	case math.Pow(forecast.FloorRate, float64(t.Iters/2)) > faded:
		return "too few passes to settle"
	}
	return ""
}
