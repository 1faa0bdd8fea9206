package captions

import (
	"fmt"
	"math"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// digitsFor is how many digits it takes to see that step i moved.
func digitsFor(t *sim.Trace, i int) int {
	const (
		fewest = 6
		most   = 15     // a float holds no more
		spare  = 3      // the digits shown of the step itself
		tiny   = 1e-300 // keeps a 0 out of the quotient and the logarithm
	)
	if i == 0 {
		return fewest
	}
	from, to := t.X(i - 1)[0], t.X(i)[0]
	relative := math.Abs(to-from) / (math.Abs(to) + tiny)
	needed := spare - math.Log10(relative+tiny)
	return int(min(max(needed, fewest), most))
}

// RootStep describes step i of a root finder.
func RootStep(t *sim.Trace, i int) string {
	digits := digitsFor(t, i)
	number := func(v float64) string { return words.Digits(v, digits) }
	x := number(t.X(i)[0])
	m := words.Brief(t.Gauge(i))
	ends := t.Probes(i, sim.Vertex)
	switch t.Move(i) {
	case sim.MoveTangent:
		return fmt.Sprintf("The tangent at %s meets the axis at %s, where m = %s.", number(t.X(i - 1)[0]), x, m)
	case sim.MoveChord:
		return fmt.Sprintf("The chord through the last two points meets the axis at %s, where m = %s.", x, m)
	case sim.MoveBisect:
		return fmt.Sprintf(
			"The sign changes between %s and %s; midway, m = %s.", number(ends[0].X[0]), number(ends[1].X[0]), m,
		)
	case sim.MoveIterate:
		return fmt.Sprintf("Added the gain times m to x, which gives %s, where m = %s.", x, m)
	case sim.MoveStay:
		return "Stays at " + x + ": there is nothing left to correct."
	default:
		return fmt.Sprintf("Starts at %s, where m = %s.", x, m)
	}
}
