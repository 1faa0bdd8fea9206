package directions

import (
	"math"
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
	"example.com/zigzag/sim"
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

func TestALaneGoesAsFarAsItsHeadingSays(t *testing.T) {
	for _, blocks := range []int{2, 3, 5, 100} {
		for share, class := range map[float64]int{0.5: 0, 0.65: 0, 0.92: 1} {
			weights := leaning(blocks, share)
			path := zigzag(weights)
			progress := path[len(path)-1].X / lanePasses
			if math.Abs(progress/progressOf(weights)-1) > 1e-3 || speedClass(progress/sim.SlowestProgress(blocks)) != class {
				t.Errorf("%d blocks, %v in the first: progress is %v, and theory's %v", blocks, share, progress, progressOf(weights))
			}
		}
	}
}
