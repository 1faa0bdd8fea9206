package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// A Split is a function whose variables are cut into blocks for constant-gain
// steepest descent, after Spall's paper on the seesaw method. Under the Jacobi
// order that is the standard method, and under any other the seesaw.
type Split struct {
	Objective
	// Dim variables are cut into Parts runs, as evenly as can be.
	Dim, Parts int
	// Closed, if set, gives the best last variable for the others. It replaces
	// the gradient step of the last block, which must be that variable alone.
	Closed func(x []float64) float64
}

// newSeesaw makes each variable a block.
func newSeesaw(o Objective, start []float64, t Tuning) Method {
	split := Split{Objective: o, Dim: len(start), Parts: len(start)}
	return Alternate(split.Steps(t), start, t.Order, t.Seed)
}

func seesawRate(h *mat.SymDense, t Tuning) float64 {
	n := h.SymmetricDim()
	return Split{Dim: n, Parts: n}.spectralRadius(h, t.Order, t.Gain)
}

// Span is the variables of a block, counted from 0.
func (s Split) Span(block int) (from, to int) {
	return s.firstOf(block), s.firstOf(block + 1)
}

// firstOf is block × Dim/Parts, rounded up.
func (s Split) firstOf(block int) int { return (block*s.Dim + s.Parts - 1) / s.Parts }

func (s Split) isClosed(block int) bool { return s.Closed != nil && block == s.Parts-1 }

// Steps is the block problem whose update is one gradient step. A step's gauge is its gain.
func (s Split) Steps(t Tuning) BlockProblem {
	return &gradientBlocks{split: s, schedule: newSchedule(s.Objective, s.Dim, t)}
}

type gradientBlocks struct {
	schedule
	split   Split
	fresh   bool // g is the gradient at the present point
	updates int
}

func (b *gradientBlocks) move() Move                { return MoveDescend }
func (b *gradientBlocks) Blocks() int               { return b.split.Parts }
func (b *gradientBlocks) Value(x []float64) float64 { return b.objective.Value(x) }

func (b *gradientBlocks) gradient(x []float64) []float64 {
	if !b.fresh {
		b.measure(x)
		b.fresh = true
	}
	return b.g
}

func (b *gradientBlocks) Slopes(dst, x []float64) {
	for block := range dst {
		from, to := b.split.Span(block)
		dst[block] = norm(b.gradient(x)[from:to])
	}
}

func (b *gradientBlocks) Update(next, x []float64, block int) *Halt {
	from, to := b.split.Span(block)
	if b.split.isClosed(block) {
		next[from] = b.split.Closed(x)
		return nil
	}
	g := b.gradient(x)
	gain := b.gain(b.updates / b.split.Parts)
	if !allFinite(g[from:to]) {
		return checkGradient(g)
	}
	for i := from; i < to; i++ {
		next[i] = x[i] - gain*g[i]
	}
	return nil
}

func (b *gradientBlocks) commit(_, _ []float64, block int) float64 {
	gain := b.gain(b.updates / b.split.Parts)
	b.fresh = false
	b.updates++
	if block == allBlocks {
		b.updates += b.split.Parts - 1
	}
	return gain
}

// clearDrop is the share of |f| above which a drop has enough sound digits to divide by.
const clearDrop = 1e-9

// Gamma is the share of a block's possible drop in f that a step from one point
// to the next got: the γ of Spall's Theorem 1. It is NaN once the drop is lost
// in rounding.
func (s Split) Gamma(from, to []float64, block int) float64 {
	first, last := s.Span(block)
	moved := slices.Clone(from)
	copy(moved[first:last], to[first:last])
	f := s.Value(from)
	_, best := s.restricted(from, first, last).Polish(from[first:last])
	if !(f-best > clearDrop*math.Abs(f)) {
		return math.NaN()
	}
	return (f - s.Value(moved)) / (f - best)
}
