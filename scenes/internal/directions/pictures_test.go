package directions

import (
	"math"
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestTheOutlineIsWhereProgressDoubles(t *testing.T) {
	height := math.Sqrt(3) / 2
	inside := 0
	for _, at := range slowerThan(2) {
		weights := []float64{1 - at.X - at.Y/height/2, at.X - at.Y/height/2, at.Y / height}
		factor := progressOf(weights) / slowestOfThree
		onSide := min(weights[0], weights[1], weights[2]) < 1e-9
		if !onSide {
			inside++
		}
		if factor > 2+1e-9 || !onSide && factor < 2-1e-9 {
			t.Errorf("at %v progress is %v times the slowest", weights, factor)
		}
	}
	if inside == 0 {
		t.Error("the outline cuts off no corner")
	}
}

func TestOnlyLopsidedDirectionsAreFast(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--preset five")
	spread, lopsided := picture{Result: r}.byHalf(r.Steps())
	if spread.all == 0 || spread.fast != 0 || lopsided.fast == 0 {
		t.Errorf("spread directions tally %+v, and lopsided ones %+v", spread, lopsided)
	}
}
