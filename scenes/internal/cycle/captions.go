package cycle

import (
	"fmt"
	"math"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// nearCorner is log₁₀ of the offset, about a half, within which a point counts as at a corner.
const nearCorner = -0.3

func caption(t *sim.Trace, i int) string {
	if i == 0 {
		return "Starts at " + words.Point(t.X(0)) + "."
	}
	name := "x, y and z at once"
	if block := t.Block(i); block > 0 {
		name = "xyz"[block-1 : block]
	}
	offset := logOffset(t, i)
	if offset > nearCorner || math.IsInf(offset, 0) {
		return fmt.Sprintf("Minimized over %s, to %s, where f = %s.", name, words.Point(t.X(i)), words.Number(t.F(i)))
	}
	power := math.Floor(offset)
	return fmt.Sprintf("Minimized over %s: now %se%d from a corner, yet the gradient is still %s long.",
		name, words.Digits(math.Pow(10, offset-power), 2), int(power), words.Brief(powellSlope(t.X(i))))
}
