// Package captions says in words what a step did, for the steps that several scenes take. It reads
// traces, and knows no settings and no figure.
package captions

import (
	"fmt"
	"math"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// rounding is the relative change in f that is too small to call a rise or a fall.
const rounding = 1e-14

// Change says which way a step took f.
func Change(name string, t *sim.Trace, i int) string {
	way := "fell to"
	if math.Abs(t.F(i)-t.F(i-1)) <= rounding*math.Abs(t.F(i)) {
		way = "stayed at"
	} else if t.F(i) > t.F(i-1) {
		way = "rose to"
	}
	return name + " " + way + " " + words.Number(t.F(i))
}

// Leap describes the moves that extrapolation adds, and is empty for others.
func Leap(t *sim.Trace, i int) string {
	f := words.Number(t.F(i))
	switch t.Move(i) {
	case sim.MoveLeap:
		return fmt.Sprintf(
			"Leapt %s ahead along the trend, to f = %s. The decision waits.", words.Plural(int(t.Gauge(i)), "pass"), f,
		)
	case sim.MoveRelax:
		return "Relaxed back towards the floor after the leap, to f = " + f + "."
	case sim.MoveAccept:
		return "Accepted the leap: after relaxing, f = " + f + " beats where it left from."
	case sim.MoveRefuse:
		return "Refused the leap, which was no better even after relaxing, and went back."
	default:
		return ""
	}
}

// Progress says where a whole run took a function.
func Progress(name string, t *sim.Trace) string {
	return fmt.Sprintf(
		"In %s, %s went from %s to %s.",
		words.Plural(t.Iters, "iteration"), name, words.Number(t.F(0)), words.Number(t.Last.F),
	)
}
