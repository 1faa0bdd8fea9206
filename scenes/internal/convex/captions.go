package convex

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

func caption(shape *sim.Convex, t *sim.Trace, i int) string {
	if i == 0 {
		return "Starts at the data themselves, bulges and all."
	}
	block := t.Block(i) - 1
	points := shape.Points(block)
	at := words.Number(shape.X[points[len(points)/2]])
	bulge := shape.Bulge(t.X(i-1), block)
	switch {
	case slices.Equal(t.X(i), t.X(i-1)):
		return "At " + at + " the curve already bends upwards, so nothing moves."
	case bulge > 0:
		return fmt.Sprintf("At %s the curve bulged by %s, so the three points are put in line.", at, words.Brief(bulge))
	}
	return "At " + at + " an earlier push is no longer all needed, and is taken back."
}
