package sinks

import (
	"strings"
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

// On the diagonal a hyperbolic pass multiplies the distance by ((σ − ε)/(σ + ε))². In a
// cusp, 1/s² changes by 8ε/σ in a pass.
func TestAnnotationsAgreeWithTheory(t *testing.T) {
	for _, c := range []struct{ flags, panel, label, ending string }{
		{"hyperbolic", "remaining", "×0.669 each pass", "multiplied the distance by 0.669."},
		{"saddle", "remaining", "×1.38 each pass", "multiplied the distance by 1.38."},
		{"quartic", "along", "still 0.26 away", "It ended 0.26 from the minimum, and pass 30 changed that by 0.0043."},
		{"quartic", "versus", "flat minimum: 0.26 away (steps ∝ distance³)", ""},
		{"discontinuous", "versus", "ordinary minimum: 0.0011 away (steps ∝ distance)", ""},
		{"slow-saddle", "escape", "ordinary saddle: doubles in 3 passes", ""},
		{"slow-saddle", "escape", "flat saddle: doubles in 40 passes", ""},
		{"slow-saddle", "remaining", "40 passes just to double", "It ended 1.25 from the saddle"},
	} {
		r := scenetest.Compute(t, &Scene, "--preset "+c.flags)
		if got := strings.Join(scenetest.Wording(t, r, c.panel, r.Steps()), "; "); !strings.Contains(got, c.label) {
			t.Errorf("%s: %s lacks %q in %q", c.flags, c.panel, c.label, got)
		}
		if got := r.Runs[0].Ending(); !strings.Contains(got, c.ending) {
			t.Errorf("%s ends with %q, want %q", c.flags, got, c.ending)
		}
	}
}

func TestACuspHasNoSteadyFactor(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--preset quartic")
	if got := strings.Join(scenetest.Wording(t, r, "remaining", r.Steps()), "; "); strings.Contains(got, "each pass") {
		t.Errorf("it says %q", got)
	}
}
