package sinks

import (
	"fmt"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/sim"
)

func (s *setup) caption(t *sim.Trace, i int) string {
	if i == 0 {
		return "Starts at " + words.Point(t.X(0)) + "."
	}
	block := captions.BlockName("x", t.Block(i))
	step := words.Brief(floats.Distance(t.X(i), t.X(i-1), 2))
	distance := words.Brief(floats.Norm(t.X(i), 2))
	return fmt.Sprintf("Went downhill in %s, by %s: now %s from the %s.", block, step, distance, s.end())
}
