package directions

import (
	"math"
	"testing"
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
