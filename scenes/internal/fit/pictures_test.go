package fit

import (
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestAnnotationsQuoteTheRuns(t *testing.T) {
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset saturation"), "settling",
		"start: error 292", "step 1: error 48.4", "step 9: error 6.2")
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset other-model"), "models",
		"squared error 6.2", "squared error 6.4")
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset no-model --iters 20"), "effort",
		"7 steps, error 6.2", "14 steps, error 6.2")

	damping := scenetest.Compute(t, &Scene, "--preset damping")
	scenetest.Near(t, "the share of the first step", []float64{damping.Runs[1].Gauge(1)}, 0, 1.0/8)
	scenetest.EndsSaying(t, damping, "routes", "step halved 3 times", "Gauss–Newton: 8 steps")
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset damping --iters 2"), "routes",
		"Gauss–Newton: 2 steps, unfinished")
}
