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
		{"--preset bowl", "pressed", "start, through the data: 5 bulges", 1},
		{"--preset bowl", "pressed", "pass 58: 0 bulges, convex", 1},
		{"--preset noisy", "stretches", "more noise (1.5): 3 pieces", 1},
		{"--scatter 0", "stretches", "less noise (0): 13 pieces", 1},
		{"--preset orders", "bulge", "29 passes", 1},
		{"--preset orders --iters 5", "bulge", "5 passes", 0},
	} {
		t.Run(c.flags, func(t *testing.T) {
			scenetest.Says(t, scenetest.Compute(t, &Scene, c.flags), c.panel, c.label, c.times)
		})
	}
}
