package roots

import (
	"math"
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestRootsAndTheirOrders(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--method all --start 3,3.2 --bracket 1,5 --gain 1 --tol 1e-11 --iters 5000")
	for run, want := range [][2]float64{{2, 0.6051821}, {math.Phi, 0.7332}, {1, 0.5}, {1, 0.98311}} {
		scenetest.Near(t, "root", r.Runs[run].Last.X, 1e-9, 3.591121476668622)
		scenetest.Near(t, "order", scenetest.Readout(t, r, run, "order").Measured, 0.05, want[0])
		scenetest.Near(t, "constant", scenetest.Readout(t, r, run, "constant").Measured, 0.1, want[1])
		scenetest.Near(t, "theory", scenetest.Readout(t, r, run, "constant").Theory, 1e-4, want[1])
	}
	double := scenetest.Compute(t, &Scene, "--preset double-root")
	scenetest.Near(t, "Newton at a double root", scenetest.Readout(t, double, 0, "constant").Theory, 1e-9, 0.5)
	scenetest.Near(t, "the secant there", scenetest.Readout(t, double, 1, "constant").Measured, 1e-3, math.Phi-1)
}

func TestNewtonDoublesItsCorrectPlaces(t *testing.T) {
	run := scenetest.Compute(t, &Scene, "--preset newton-secant").Runs[0]
	for k, want := range map[int]int{4: 2, 5: 4, 6: 9} {
		if got := int(correctPlaces(run.X(run.End(k))[0], 3.591121476668622)); got != want {
			t.Errorf("step %d has %d correct places, want %d", k, got, want)
		}
	}
}

func TestLabelsSayWhatHappened(t *testing.T) {
	for _, c := range []struct {
		preset, panel string
		want          []string
	}{
		{"newton-secant", "gains", []string{"Newton, using the derivative", "about ×2 a step", "about ×1.6 a step", "2", "4", "9", "14"}},
		{"bisection", "brackets", []string{"3.2 wide", "1.6 wide", "0.2 wide"}},
		{"cobweb", "cobweb", []string{"closes in ×0.67 a step"}},
		{"all-four", "progress", []string{"newton: 8 steps", "bisection: 34 steps"}},
		{"cycles", "tangents", []string{"step 1: from 0 to 1", "step 2: from 1 back to 0, for ever"}},
		{"runs-away", "tangents", []string{"step 1: misses by 1.6", "step 3: misses by 2.9"}},
		{"double-root", "slowdown", []string{"touches: ×0.5 a step", "crosses: 6 steps"}},
		{"basins", "neighbours", []string{"Newton from 0.44 finds root 0", "Newton from 0.46 finds root 1", "Newton from 0.48 finds root -1"}},
	} {
		scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset "+c.preset), c.panel, c.want...)
	}
}

func TestSeenSaysHowFarItGot(t *testing.T) {
	got := scenetest.Compute(t, &Scene, "--preset cycles").Runs[0].Seen()
	if want := "By step 24 it is at x = 0, where m is 2."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
