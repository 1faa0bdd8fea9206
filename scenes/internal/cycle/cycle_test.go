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
		{"--preset for-ever", "lasting", []string{"starts 0.4 off a corner", "passes 399–400: still going round", "now only 1e-362 off a corner"}},
		{"--preset escape", "swings", []string{"order x, y, z: loops for ever", "order z, y, x: escapes"}},
		{"--preset escape", "paths", []string{"stuck at f = 1", "order z, y, x: escapes downhill"}},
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
