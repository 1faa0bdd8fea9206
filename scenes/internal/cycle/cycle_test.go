package cycle

import (
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestLabelsSayWhatHappened(t *testing.T) {
	for _, c := range []struct {
		flags, panel string
		want         []string
	}{
		{"--preset powell", "gradient", []string{"stuck at 2"}},
		{"--preset for-ever", "lasting", []string{"0.4 from the exact loop", "by pass 400: still the same loop", "1e-362 from it: beyond floats"}},
		{"--preset escape", "swings", []string{"order x, y, z: loops for ever", "order z, y, x: escapes"}},
		{"--preset nudged", "swings", []string{"Powell's start: loops for ever", "start moved by 0.0001: escapes", "leaves in pass 5"}},
	} {
		scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, c.flags), c.panel, c.want...)
	}
}

func TestSeenGivesTheValueAndTheGradient(t *testing.T) {
	got := scenetest.Compute(t, &Scene, "--preset powell").Runs[0].Seen()
	if want := "By pass 12, f is 1 and the gradient has length 2."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
