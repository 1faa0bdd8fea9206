package lasso

import (
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/scenetest"
)

func TestAnnotationsFollowTheRun(t *testing.T) {
	for _, c := range []struct {
		flags, panel, label string
		times               int
	}{
		{"--preset snap", "snap", "pass 1: keeps 7 of 8", 1},
		{"--preset snap", "snap", "snapped to 0", 4},
		{"--lambda 0", "snap", "snapped to 0", 0},
		{"--preset weak", "penalty", "weak λ = 0.005: keeps 7 of 8", 1},
		{"--preset strong", "penalty", "strong λ = 1.2: keeps 2 of 8", 1},
		{"--preset strong", "penalty", "1.6, shrunk by 38%", 1},
		{"--preset strong", "penalty", "real effect lost!", 1},
		{"--preset weak", "penalty", "-0.13 spurious", 1},
		{"--preset orders", "updates", "0 wasted", 1},
		{"--lambda 10 --order jacobi --iters 1", "updates", "8 wasted", 1},
	} {
		t.Run(c.flags, func(t *testing.T) {
			scenetest.Says(t, scenetest.Compute(t, &Scene, c.flags), c.panel, c.label, c.times)
		})
	}
}

func TestGapPanelHasACurveWithoutAPenalty(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--lambda 0")
	i, _ := scene.Place(r.Charts, "gap")
	plot := r.Charts[i].Draw(scene.Cursor{Step: r.Steps()}).(*figure.Plot)
	curve := plot.Marks[0].(figure.Path)
	if first, last := curve.At(1).Y, curve.At(curve.Len-1).Y; !(first > 1 && last < 1e-7) {
		t.Errorf("the move falls from %v to %v", first, last)
	}
}
