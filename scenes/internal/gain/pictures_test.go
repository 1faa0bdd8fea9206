package gain

import (
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestThePresentGainTakesThePlaceOfItsKind(t *testing.T) {
	for gain, want := range map[string]string{"0.01": "gain 0.01: slow", "0.2": "gain 0.2: fast", "0.4": "gain 0.4: unstable"} {
		r := scenetest.Compute(t, &Scene, "--preset table-4.1 --gain "+gain)
		scenetest.EndsSaying(t, r, "regimes", want)
		scenetest.Says(t, r, "regimes", "thrown out", 1)
	}
}

func TestAnnotationsAgreeWithTheRuns(t *testing.T) {
	for _, c := range []struct{ preset, panel, want string }{
		{"table-4.1-cf", "loss", "7 more digits"},
		{"figure-4.1", "limits", "all run at 0.29: just inside every limit"},
		{"unstable", "routes", "gain 0.3 is past its limit, 0.298"},
		{"unstable", "routes", "gain 0.3 is within its limit, 0.304"},
		{"table-4.2", "finals", "9.94 digits: just ahead"},
		{"tuned", "limits", "up to 0.00625"},
		{"noisy", "noise", "with noise: stalls at 2e-4"},
	} {
		scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset "+c.preset), c.panel, c.want)
	}
	if got, want := scenetest.Compute(t, &Scene, "--preset table-4.1").Runs[0].Ending(),
		"At gain 0.15, 50 iterations took the loss from 4 to 1e-8."; got != want {
		t.Errorf("it ends with %q", got)
	}
}
