package statespace

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/scenes/internal/scenetest"
	"example.com/zigzag/sim"
)

func TestSeesawAndJointAgreeEvenAtTheEdge(t *testing.T) {
	for seed := range 20 {
		runs := scenetest.Compute(t, &Scene, fmt.Sprint("--noise 5 --runs 20 --iters 2000 --seed ", seed)).Runs
		a, b := runs[0], runs[1]
		if a.Status != sim.Converged || b.Status != sim.Converged || floats.Distance(a.Last.X, b.Last.X, 2) > 1e-5 {
			t.Errorf("seed %d: %v at %v, and %v at %v", seed, a.Verdict, a.Last.X, b.Verdict, b.Last.X)
		}
	}
}
