package sim

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

func newCoordinateDescent(o Objective, start []float64, t Tuning) Method {
	return Alternate(Coordinates(o, len(start)), start, t.Order, t.Seed)
}

func coordinateDescentRate(h *mat.SymDense, t Tuning) float64 {
	return sweepRate(h.SymmetricDim(), t.Order, h.At)
}

// Coordinates makes each of n variables a block, whose update goes downhill to
// the nearest minimum along it: nonlinear Gauss–Seidel.
func Coordinates(o Objective, n int) BlockProblem {
	return &coordinates{newLineSearcher(o, make([]float64, n))}
}

type coordinates struct{ lineSearcher }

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
	next[block] = x[block]
	if sign(c.g[block]) == 0 {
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
