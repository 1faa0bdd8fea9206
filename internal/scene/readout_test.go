package scene

import (
	"math"
	"testing"
)

func TestOneRuleMarksEveryReadout(t *testing.T) {
	pair := func(measured, theory float64) Readout { return Compare("", "", measured, theory) }
	unsettled := pair(1.6, 2)
	unsettled.Caveat = "too few steps"
	for _, c := range []struct {
		readout Readout
		want    Mark
	}{
		{pair(0.37, 0.36), Agrees},
		{pair(0.0821, 0.075), Disagrees},
		{pair(2.4e-4, 3.4e-4).As(Rate), Disagrees},
		{pair(0.99, 0.999).As(Rate), Disagrees},
		{pair(0.99491, 0.9949).As(Rate), Agrees},
		{pair(1e-9, 0).ZeroUpTo(1e-6), Agrees},
		{pair(1e-3, 0).ZeroUpTo(1e-6), Disagrees},
		{pair(0.1, 0.125).As(Bound), WithinBound},
		{pair(0.126, 0.125).As(Bound), Disagrees},
		{pair(1, 0.75).As(Optimum), ""},
		{pair(1, math.NaN()), ""},
		{unsettled, Excused},
	} {
		if got := c.readout.Lines(1)[0].Mark; got != c.want {
			t.Errorf("%+v is marked %q, want %q", c.readout, got, c.want)
		}
	}
	if note := (Run{Note: "a formula", Readouts: Fixed(unsettled)}).Footnote(); note != "≈ too few steps" {
		t.Errorf("the note is %q", note)
	}
}
