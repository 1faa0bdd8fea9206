package captions

import (
	"fmt"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// OptimizerStep describes step i of any optimizer. label is what the function is
// called, and names are its variables.
func OptimizerStep(t *sim.Trace, i int, label string, names []string) string {
	if i == 0 {
		return fmt.Sprintf("Starts at %s, where %s = %s.", words.Point(t.X(0)), label, words.Number(t.F(0)))
	}
	if len(t.Probes(i, sim.Vertex)) > 0 {
		return SimplexMove(t, i)
	}
	if sentence := Leap(t, i); sentence != "" {
		return sentence
	}
	return action(t, i, names) + ": " + Change(label, t, i) + "."
}

func action(t *sim.Trace, i int, names []string) string {
	reach := "Went to"
	if t.Gauge(i) != 1 {
		reach = "Went " + words.Digits(t.Gauge(i), 2) + " of the way to"
	}
	variable := "every variable"
	if block := t.Block(i); block > 0 {
		variable = names[block-1]
	}
	switch t.Move(i) {
	case sim.MoveNewton:
		return reach + " its model's level point"
	case sim.MoveGaussNewton:
		return reach + " the linearised problem's solution"
	case sim.MoveMarquardt:
		return "Solved the linearised problem, damped by " + words.Digits(t.Gauge(i), 2)
	case sim.MoveShifted:
		return "Made its model a bowl, and went towards the bottom"
	case sim.MoveQuasiNewton:
		return reach + " its learnt model's best point"
	case sim.MoveReset:
		return "With no model yet, searched along the gradient"
	case sim.MoveSearch:
		return "Searched along the gradient"
	case sim.MoveConjugate:
		return "Searched along a conjugate direction"
	case sim.MoveMinimize:
		return "Found the best " + variable + " with the rest held"
	case sim.MoveStay:
		return "Stayed, with nothing left to gain"
	default:
	}
	switch {
	case t.Block(i) > 0:
		return "Stepped " + variable + " by the gradient, at gain " + words.Brief(t.Gauge(i))
	case len(t.Probes(i, sim.Velocity)) > 0:
		return "Added the gradient's push to its momentum"
	}
	return "Stepped by the gradient, at gain " + words.Brief(t.Gauge(i))
}
