package figure

import (
	"math"
	"slices"
	"testing"
)

func TestACurveBreaksAtPolesAndJumpsOnly(t *testing.T) {
	for name, c := range map[string]struct {
		f      func(float64) float64
		pieces int
	}{
		"1/x":        {func(x float64) float64 { return 1 / (x - 0.013) }, 2},
		"1/x²":       {func(x float64) float64 { return 1 / ((x - 0.013) * (x - 0.013)) }, 2},
		"tan":        {math.Tan, 3},
		"a jump":     {func(x float64) float64 { return math.Copysign(1, x-0.3) }, 2},
		"a gap":      {func(x float64) float64 { return math.Sqrt(x*x - 1) }, 2},
		"steep":      {func(x float64) float64 { return math.Tanh(1000 * (x - 0.013)) }, 1},
		"a kink":     {math.Abs, 1},
		"very large": {func(x float64) float64 { return math.Exp(30 * x) }, 1},
	} {
		view := Box(-3, 3, -4, 4)
		path, pieces, drawing := Curve{F: c.f}.Trace(Axis{}, view, 100), 0, false
		for i := 1; i < path.Len; i++ {
			a, b := path.At(i-1), path.At(i)
			_, _, visible := view.Clip(a, b)
			if visible = visible && a.Finite() && b.Finite(); visible && !drawing {
				pieces++
			}
			drawing = visible
		}
		if pieces != c.pieces {
			t.Errorf("%s is drawn in %d pieces, want %d", name, pieces, c.pieces)
		}
	}
}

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

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		axis      Axis
		low, high float64
		want      []string
	}{
		{Axis{}, -0.13, 0.35, []string{"-0.1", "0", "0.1", "0.2", "0.3"}},
		{Axis{Whole: true}, 0, 2, []string{"0", "1", "2"}},
		{Axis{Log: true}, -16, 1, []string{"1e-15", "1e-10", "1e-5", "1"}},
		{Axis{Log: true}, -1.1, 0.6, []string{"0.1", "0.3", "1", "3"}},
		{Axis{}, 0.99985, 1.00015, []string{"0.9999", "1", "1.0001"}},
	} {
		var got []string
		for _, tick := range c.axis.Ticks(c.low, c.high, 5) {
			got = append(got, tick.Label)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%v to %v has the ticks %v, want %v", c.low, c.high, got, c.want)
		}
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
