package sim

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// The moves of the gradient methods.
const (
	MoveDescend   Move = "descend"
	MoveSearch    Move = "search"
	MoveConjugate Move = "conjugate"
)

// backtracking steps by the whole gradient, halved until that helps.
type backtracking struct{ walker }

func (b *backtracking) Step() (Step, *Halt) {
	if halt := b.ready(); halt != nil {
		return Step{}, halt
	}
	floats.ScaleTo(b.d, -1, b.g)
	return b.halve(MoveDescend)
}

// conjugate searches exactly along the gradient or, with memory, along Polak
// and Ribière's direction, which it drops whenever that fails to lead downhill.
type conjugate struct {
	walker
	memory, begun bool
	previous      []float64 // the last direction, over the length of its gradient
}

func newConjugate(o Objective, start []float64, memory bool) Method {
	return &conjugate{walker: newWalker(o, start), memory: memory, previous: make([]float64, len(start))}
}

func (c *conjugate) Step() (Step, *Halt) {
	if halt := c.ready(); halt != nil {
		return Step{}, halt
	}
	// Directions are in units of the gradient's length, which may be tiny or huge.
	move, size := MoveSearch, norm(c.g)
	floats.ScaleTo(c.d, -1/size, c.g)
	if c.begun {
		before := norm(c.trialG)
		share := (size + dot(c.d, c.trialG)) / before
		if floats.AddScaledTo(c.previous, c.d, share, c.previous); share > 0 && dot(c.previous, c.g) < 0 {
			move = MoveConjugate
			copy(c.d, c.previous)
		}
	}
	copy(c.previous, c.d)
	c.begun = c.memory
	found, halt := c.nearestMinimum()
	if halt != nil {
		return Step{}, halt
	}
	return c.advance(move, found.f, found.t*norm(c.d)/size), nil
}

// Coordinates makes each of n variables a block, whose update goes downhill to
// the nearest minimum along it: nonlinear Gauss–Seidel.
func Coordinates(o Objective, n int) BlockProblem {
	return &coordinates{newWalker(o, make([]float64, n))}
}

type coordinates struct{ walker }

func (c *coordinates) Blocks() int               { return len(c.x) }
func (c *coordinates) Value(x []float64) float64 { return c.objective.Value(x) }

func (c *coordinates) Slopes(dst, x []float64) {
	c.count++
	c.objective.Gradient(dst, x)
	for i, g := range dst {
		dst[i] = math.Abs(g)
	}
}

func (c *coordinates) Update(next, x []float64, block int) *Halt {
	copy(c.x, x)
	c.Start()
	if next[block] = x[block]; sign(c.g[block]) == 0 {
		return nil
	}
	clear(c.d)
	c.d[block] = -sign(c.g[block])
	_, halt := c.nearestMinimum()
	if halt == nil {
		next[block] = c.trial[block]
	}
	return halt
}
