package lasso

import (
	"fmt"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/sim"
)

func caption(t *sim.Trace, i int, names []string) string {
	j := t.Block(i) - 1
	switch {
	case i == 0:
		return fmt.Sprintf("Starts with %d of the %d coefficients at zero.", numeric.CountZeros(t.X(0)), t.Dim())
	case j < 0:
		return "Thresholded every coefficient at once: " + captions.Change("f", t, i) + "."
	case t.X(i)[j] != 0:
		return fmt.Sprintf("%s pulls harder than λ, so its coefficient becomes %s.", names[j], words.Number(t.X(i)[j]))
	case t.X(i - 1)[j] != 0:
		return names[j] + " now pulls less than λ, so its coefficient snaps to zero."
	}
	return names[j] + " pulls less than λ, so its coefficient stays at zero."
}
