package gain

import (
	"fmt"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/sim"
)

func caption(t *sim.Trace, i int, m method) string {
	if i == 0 {
		return fmt.Sprintf("Starts at %s, where the loss is %s.", words.Point(t.X(0)), words.Number(t.F(0)))
	}
	action := fmt.Sprintf("Moved block %d down its fresh gradient", t.Block(i))
	switch {
	case t.Block(i) == 0:
		action = "Moved everything at once"
	case m.closedForm && t.Block(i) == 2:
		action = "Set block 2 by its closed form"
	}
	return action + ": " + captions.Change("the loss", t, i) + "."
}

// seen sums up a run.
func seen(t *sim.Trace, gain float64) string {
	return fmt.Sprintf("At gain %s, %s took the loss from %s to %s.",
		words.Brief(gain), words.Plural(t.Iters, "iteration"), words.Brief(t.F(0)), words.Digits(t.Last.F, 2))
}
