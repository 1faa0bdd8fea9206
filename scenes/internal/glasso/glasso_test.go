package glasso

import (
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestAnnotationsFollowTheRun(t *testing.T) {
	for _, c := range []struct {
		flags, panel, label string
		times               int
	}{
		{"--preset ring", "graph", "λ = 0.4: just right", 1},
		{"--preset ring", "graph", "λ = 0.8: 3 links lost", 1},
		{"--preset dense", "graph", "λ = 0.01: 17 false links", 1},
		{"--columns g,h,a", "graph", "the truth: 1 link", 1},
		{"--preset cut-off", "reach", "cut off", 5},
		{"--lambda 2", "reach", "linked", 0},
	} {
		t.Run(c.flags, func(t *testing.T) {
			scenetest.Says(t, scenetest.Compute(t, &Scene, c.flags), c.panel, c.label, c.times)
		})
	}
}
