package sim

import "gonum.org/v1/gonum/floats"

// The moves of the gradient methods.
const (
	MoveDescend   Move = "descend"
	MoveSearch    Move = "search"
	MoveConjugate Move = "conjugate"
)

// backtracking steps by the whole gradient, halved until that helps.
type backtracking struct{ lineSearcher }

func newBacktracking(o Objective, start []float64) Method {
	return &backtracking{newLineSearcher(o, start)}
}

func (b *backtracking) Step() (Step, *Halt) {
	if halt := b.beginStep(); halt != nil {
		return Step{}, halt
	}
	floats.ScaleTo(b.d, -1, b.g)
	return b.backtrack(MoveDescend)
}

// conjugate searches exactly along the gradient or, with memory, along Polak
// and Ribière's direction, which it drops whenever that fails to lead downhill.
type conjugate struct {
	lineSearcher
	memory, begun bool
	previous      []float64 // the last direction, over the length of its gradient
}

func newSteepestDescent(o Objective, start []float64) Method {
	return &conjugate{lineSearcher: newLineSearcher(o, start), previous: make([]float64, len(start))}
}

func newConjugateGradient(o Objective, start []float64) Method {
	return &conjugate{lineSearcher: newLineSearcher(o, start), previous: make([]float64, len(start)), memory: true}
}

func (c *conjugate) Step() (Step, *Halt) {
	if halt := c.beginStep(); halt != nil {
		return Step{}, halt
	}
	// Directions are in units of the gradient's length, which may be tiny or huge.
	move := MoveSearch
	size := norm(c.g)
	floats.ScaleTo(c.d, -1/size, c.g)
	if c.begun {
		before := norm(c.trialG)
		share := (size + dot(c.d, c.trialG)) / before
		floats.AddScaledTo(c.previous, c.d, share, c.previous)
		if share > 0 && dot(c.previous, c.g) < 0 {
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
