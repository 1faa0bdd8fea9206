package pictures

import (
	"math"

	"example.com/zigzag/internal/scene"
)

// Pace plays a run within so many seconds, but never at fewer than so many steps a second.
func Pace(r *scene.Result, slowest, seconds float64) float64 {
	return max(slowest, float64(r.Steps())/seconds)
}

// leisurely is the iterations a second at which each can be followed.
const leisurely = 1.5

// PassPace plays a block method slowly enough to follow, and a long run within a minute.
func PassPace(r *scene.Result) float64 {
	perPass := float64(r.PerIteration())
	brisk := min(float64(r.Steps())/8, 4*perPass) // all in eight seconds, up to four passes a second
	return Pace(r, max(4, leisurely*perPass, brisk), 60)
}

// RacePace lets the quickest run be followed, and still ends within half a minute.
func RacePace(r *scene.Result) float64 {
	quickest := math.MaxInt
	for _, run := range r.Runs {
		quickest = min(quickest, run.Iters*r.PerIteration())
	}
	const quickestSeconds = 5
	return Pace(r, max(leisurely*float64(r.PerIteration()), float64(quickest)/quickestSeconds), 30)
}
