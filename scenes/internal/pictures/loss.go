package pictures

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/sim"
)

// Loss shows how far each run's f is from the best that any reaches, on a
// log scale. Where f only falls towards 0, it shows f itself.
func Loss(r *scene.Result, g functions.Goal) scene.Panel { return lossChart(r, g).Panel(r) }

func lossChart(r *scene.Result, g functions.Goal) Chart {
	sign := 1.0
	title := "f − best f"
	if g == functions.Max {
		sign = -1
		title = "best f − f"
	}
	best := math.Inf(1)
	for _, run := range r.Runs {
		if run.Status != sim.Diverged || len(r.Runs) == 1 {
			for i := range figure.Sampled(run.Len(), scalingSteps) {
				best = min(best, sign*run.F(i))
			}
		}
	}
	start := r.Runs[0].F(0)
	if best == sign*start && start == r.Runs[0].Last.F { // it never improved, so there is no gap to take the log of
		return Chart{Name: "loss", Title: "f", Value: ValueOfF(r)}
	}
	const nearlyZero = 1e-3 // the share of its start below which f is taken to be heading for 0
	towardsZero := best >= 0 && best <= nearlyZero*start
	if g != functions.Max && (towardsZero || math.IsInf(best, 1)) {
		best = 0
		title = "f"
	}
	return Chart{
		Name: "loss", Title: title, Log: true, Value: func(run, i int) float64 { return sign*r.Runs[run].F(i) - best },
	}
}

// sparkDecades is how far below its start a sparkline follows the loss.
const sparkDecades = 10

// spark is a run's loss up to the playhead, on a log scale, along the time of the longest run.
func (ch Chart) spark(r *scene.Result, run int, c scene.Cursor) func(share float64) float64 {
	steps, reached := float64(r.Steps()), float64(min(c.Step, r.Runs[run].Iters*r.PerIteration()))
	return func(share float64) float64 {
		if !ch.Log || share*steps > reached {
			return math.NaN()
		}
		left := ch.Value(run, r.Index(run, int(share*steps))) / ch.Value(run, 0)
		return 1 + math.Log10(max(left, 0))/sparkDecades
	}
}
