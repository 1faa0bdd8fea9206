package captions

import (
	"fmt"
	"math"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/sim"
)

// ValleyStep describes step i of a run in a valley.
func ValleyStep(valley *sim.Valley, t *sim.Trace, i int) string {
	if i == 0 {
		return fmt.Sprintf("Starts at %s, %s from the floor.", words.Point(t.X(0)), words.Brief(valley.Across(t.X(0))))
	}
	if sentence := Leap(t, i); sentence != "" {
		return sentence
	}
	from, to := t.X(i-1), t.X(i)
	advance := valley.Along(from) - valley.Along(to)
	way := "down"
	if advance < 0 {
		way = "up"
	}
	side := words.Brief(valley.Across(to)) + " off the floor"
	if numeric.SignedGap(valley, from)*numeric.SignedGap(valley, to) < 0 {
		side = "crossed the floor"
	}
	action := updateVerb(valley) + " every block at once"
	switch {
	case t.Move(i) == sim.MoveSearch:
		action = "Searched along the gradient"
	case t.Move(i) == sim.MoveConjugate:
		action = "Searched along a conjugate direction"
	case t.Block(i) > 0:
		action = updateVerb(valley) + " x" + words.Subscript(t.Block(i))
	}
	return fmt.Sprintf("%s: %s, and %s further %s the valley.", action, side, words.Brief(math.Abs(advance)), way)
}

// updateVerb says what an update does to its block. Only an exact one minimizes.
func updateVerb(valley *sim.Valley) string {
	switch {
	case valley.Relax() > 1:
		return "Overshot in"
	case valley.Relax() < 1:
		return "Stopped short in"
	}
	return "Minimized over"
}
