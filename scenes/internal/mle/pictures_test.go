package mle

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
	"example.com/zigzag/sim"
)

func TestAnEndIsNamedOnlyOnceItIsReached(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--preset cauchy")
	scenetest.EndsSaying(t, r, "climb", "Newton: a minimum", "Fisher scoring: a maximum")
	if early := strings.Join(scenetest.Wording(t, r, "climb", 1), ";"); strings.Contains(early, "imum") {
		t.Errorf("after one step it says %q", early)
	}
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset cauchy --start 3"), "climb", "Newton: a maximum")
}

func TestTheShareOfWeightIsThatOfTheRowsNearTheBoundary(t *testing.T) {
	doses := []float64{-6, -4, -1, -0.5, 0.5, 1, 4, 7}
	r := scenetest.Compute(t, &Scene, "--model logistic --method fisher --data "+
		scenetest.File(t, "x,y\n-6,0\n-4,0\n-1,0\n-0.5,1\n0.5,0\n1,1\n4,1\n7,1\n"))
	x := r.Runs[0].Last.X
	var near, total float64
	for _, dose := range doses {
		p := sim.Sigmoid(x[0] + x[1]*dose)
		total += p * (1 - p)
		if dose >= -1 && dose <= 1 {
			near += p * (1 - p)
		}
	}
	scenetest.EndsSaying(t, r, "weights", fmt.Sprintf("50%% of rows, %.0f%% of weight", 100*near/total))
}

func TestOnlyASeparatedSlopeIsStillGrowing(t *testing.T) {
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset separated"), "slope", "103, and still growing")
	r := scenetest.Compute(t, &Scene, "--preset logistic")
	if got := scenetest.Wording(t, r, "slope", r.Steps()); !slices.Equal(got, []string{"1.99"}) {
		t.Errorf("a slope that settles is labelled %q", got)
	}
}
