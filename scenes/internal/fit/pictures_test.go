package fit

import (
	"slices"
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestAnnotationsQuoteTheRuns(t *testing.T) {
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset saturation"), "settling",
		"start: error 292", "step 1: error 48.4", "step 9: error 6.2")
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset other-model"), "models",
		"2 parameters, θ1·x/(x + θ2): error 6.2", "3 parameters, a - b·exp(-k·x): error 6.4")
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset no-model --iters 20"), "effort",
		"7 steps, error 6.2", "14 steps, error 6.2")
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset no-model"), "early",
		"error 6.66", "error 41.2", "error 66.5", "needs 7 steps", "needs 64 steps")

	damping := scenetest.Compute(t, &Scene, "--preset damping")
	scenetest.Near(t, "the share of the first step", []float64{damping.Runs[1].Gauge(1)}, 0, 1.0/4)
	scenetest.EndsSaying(t, damping, "routes", "cut to 1/4", "turned", "full step overshoots")
	easy := scenetest.Compute(t, &Scene, "--preset damping --start 10,1.5")
	if said := scenetest.Wording(t, easy, "routes", easy.Steps()); slices.Contains(said, "full step overshoots") {
		t.Errorf("a full step that helps is said to fail: %q", said)
	}
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset damping --iters 2"), "routes",
		"Gauss–Newton: 2 steps, unfinished")
}
