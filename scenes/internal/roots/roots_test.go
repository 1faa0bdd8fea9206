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
