package valley

import (
	"fmt"
	"math"
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestAValleyThatNearlyFollowsAnAxis(t *testing.T) {
	for _, angle := range []float64{0.3, 0.01, 89.99} {
		r := scenetest.Compute(t, &Scene, fmt.Sprint("--eps 0.1 --angle ", angle))
		tan := math.Tan(angle * math.Pi / 180)
		scenetest.Near(t, "floor rate", scenetest.Readout(t, r, 0, "floor-rate").Measured, 0, 0)
		scenetest.Near(t, "gaps", scenetest.Readout(t, r, 0, "floor-distance").Theory, 1e-6, 0.1/tan, 0.1*tan)
	}
}
