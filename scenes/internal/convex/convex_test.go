package convex

import (
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestAnnotationsFollowTheRun(t *testing.T) {
	for _, c := range []struct {
		flags, panel, label string
		times               int
	}{
		{"--preset bowl", "pressed", "start, at the data: 5 bulges", 1},
		{"--preset bowl", "pressed", "pass 58: 0 bulges", 1},
		{"--preset noisy", "stretches", "3 straight pieces", 1},
		{"--scatter 0", "stretches", "13 straight pieces", 2},
		{"--preset orders", "bulge", "greedy: 29 passes", 1},
		{"--preset orders --iters 5", "bulge", "greedy: 5 passes", 0},
	} {
		t.Run(c.flags, func(t *testing.T) {
			scenetest.Says(t, scenetest.Compute(t, &Scene, c.flags), c.panel, c.label, c.times)
		})
	}
}
