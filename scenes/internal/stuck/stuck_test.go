package stuck

import (
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/scenes/internal/scenetest"
)

func TestAnnotationsFollowTheRun(t *testing.T) {
	for _, c := range []struct {
		flags, panel, label string
		times               int
	}{
		{"--preset kink", "landscape", "stuck here", 1},
		{"--preset kink", "slices", "w or z alone: up", 1},
		{"--preset constraint", "landscape", "z alone: off the line", 1},
		{"--problem constraint --start 0,0", "landscape", "stuck here", 0},
		{"--preset separable", "landscape", "minimum reached", 1},
		{"--problem separable --tol 0.3", "landscape", "stuck here", 0},
		{"--problem separable --iters 2", "landscape", "minimum reached", 0},
		{"--preset proximal", "apart", "proximal: 70% steps", 1},
		{"--preset proximal", "apart", "arrives: 28 passes", 1},
		{"--preset separable", "contrast", "kinks along the axes: not stuck", 1},
		{"--preset separable --iters 2", "contrast", "minimum reached", 0},
	} {
		t.Run(c.flags, func(t *testing.T) {
			scenetest.Says(t, scenetest.Compute(t, &Scene, c.flags), c.panel, c.label, c.times)
		})
	}
}

func TestKinkEndsAboveItsMinimum(t *testing.T) {
	value := scenetest.Readout(t, scenetest.Compute(t, &Scene, "--preset kink"), 0, "value")
	scenetest.Near(t, "f at the end", value.Measured, 1e-12, 2)
	scenetest.Near(t, "f at the minimum", value.Theory, 1e-12, 0.75)
}

func TestSlantedKinkDoesStick(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--eps 0.2 --start 3.6,2.9")
	scenetest.Says(t, r, "landscape", "stuck here", 1)
	marks := slantedKink().Marks
	if drawn := marks[len(marks)-1].(figure.Dot).At; drawn != place(r.Runs[0].Last.X) {
		t.Errorf("it is drawn stuck at %v, but sticks at %v", drawn, r.Runs[0].Last.X)
	}
}
