package glasso

import (
	"fmt"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

func caption(t *sim.Trace, i int, names []string) string {
	if i == 0 {
		return "Starts from the best diagonal matrix: a graph with no edges."
	}
	j := t.Block(i) - 1
	edges := words.Plural(degree(t.X(i), len(names), j), "edge")
	return fmt.Sprintf("Solved the lasso for %s, which now has %s.", names[j], edges)
}
