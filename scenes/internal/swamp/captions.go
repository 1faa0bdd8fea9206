package swamp

import (
	"strconv"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/sim"
)

func caption(t *sim.Trace, i int) string {
	if i == 0 {
		return "Starts from six factors, with a squared error of " + words.Number(t.F(0)) + "."
	}
	if sentence := captions.Leap(t, i); sentence != "" {
		return sentence
	}
	mode := "every mode"
	if t.Block(i) > 0 {
		mode = "mode " + strconv.Itoa(t.Block(i))
	}
	return "Solved least squares for " + mode + ": " + captions.Change("the error", t, i) + "."
}
