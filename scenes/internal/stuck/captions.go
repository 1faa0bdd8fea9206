package stuck

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

func caption(t *sim.Trace, i int) string {
	name := []string{"w and z", "w", "z"}[t.Block(i)]
	switch {
	case i == 0:
		return "Starts at " + words.Point(t.X(0)) + "."
	case slices.Equal(t.X(i), t.X(i-1)):
		return "Tried " + name + " alone: it is already at its best, so nothing moves."
	}
	return fmt.Sprintf("Updated %s, to %s, where f = %s.", name, words.Point(t.X(i)), words.Number(t.F(i)))
}
