package readouts

import (
	"testing"

	"example.com/zigzag/sim"
)

func TestOnlyAShortOrUnfinishedRunIsUnsettled(t *testing.T) {
	for _, c := range []struct {
		iters  int
		status sim.Status
		want   string
	}{
		{5, sim.Converged, "too few steps to settle"},
		{100, sim.Budget, "not yet at the optimum"},
		{100, sim.Converged, ""},
	} {
		var trace sim.Trace
		trace.Iters = c.iters
		trace.Status = c.status
		if got := Unsettled(&trace); got != c.want {
			t.Errorf("%s after %d: %q, want %q", c.status, c.iters, got, c.want)
		}
	}
}
