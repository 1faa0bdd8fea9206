package ordering

import (
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestOrderingAnswersItsQuestion(t *testing.T) {
	// The first updates differ by 2/3 along the floor, and a pass gains 3ε/σ.
	r := scenetest.Compute(t, &Scene, "--preset trap")
	scenetest.Near(t, "lead", scenetest.Readout(t, r, 0, "lead").Measured, 1e-6, -2.0/3/0.09)
	if want := "greedy trails 2-3-1 by 7.41 passes, after 10"; r.Subject != want {
		t.Errorf("the answer is %q, want %q", r.Subject, want)
	}
	if want := "greedy went 0.09 a pass in its second half, as did every order."; r.Runs[0].Seen() != want {
		t.Errorf("it saw %q, want %q", r.Runs[0].Seen(), want)
	}
	random := scenetest.Compute(t, &Scene, "--order random")
	if spread := scenetest.Readout(t, random, 0, "spread").Measured[0]; !(spread > 2 && spread < 8) {
		t.Errorf("the spread over seeds is %v passes", spread)
	}
}
