package figure

import (
	"math"
	"slices"
	"testing"
)

func TestClipGivesOnlyPointsInView(t *testing.T) {
	view := Box(0, 1, 0, 1)
	values := []float64{0.5, -1, 2, 1e300, -1e300, math.MaxFloat64, math.Inf(1), math.NaN()}
	for _, a := range values {
		for _, b := range values {
			for _, c := range values {
				if from, to, visible := view.Clip(Point{a, b}, Point{c, 0.25}); visible && (!view.Contains(from) || !view.Contains(to)) {
					t.Errorf("(%v, %v) to (%v, 0.25) gives %v to %v", a, b, c, from, to)
				}
			}
		}
	}
	if from, to, _ := view.Clip(Point{1e300, 0.5}, Point{0.25, 0.5}); math.Abs(from.X-1) > 1e-12 || to != (Point{0.25, 0.5}) {
		t.Errorf("a long segment gives %v to %v", from, to)
	}
}

func TestSampledKeepsBothEndsWithinItsBudget(t *testing.T) {
	for _, n := range []int{1, 999, 1001, 1_000_000} {
		got := slices.Collect(Sampled(n, 1000))
		if got[0] != 0 || got[len(got)-1] != n-1 || len(got) > 1002 || n <= 1000 && len(got) != n || !slices.IsSorted(got) {
			t.Errorf("%d gives %d indices, up to %d", n, len(got), got[len(got)-1])
		}
	}
}
