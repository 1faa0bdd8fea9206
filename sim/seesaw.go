package sim

import (
	"context"
	"math"
	"math/cmplx"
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
	return Split{Dim: n, Parts: n}.radius(h, t.Order, t.Gain)
}

// Span is the variables of a block, counted from 0.
func (s Split) Span(block int) (from, to int) {
	return (block*s.Dim + s.Parts - 1) / s.Parts, ((block+1)*s.Dim + s.Parts - 1) / s.Parts
}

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
	g, gain := b.gradient(x), b.gain(b.updates/b.split.Parts)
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
	if b.updates++; block == allBlocks {
		b.updates += b.split.Parts - 1
	}
	return gain
}

// StabilityLimit is the gain at which the spectral radius of a pass, linearised
// at a minimum, reaches 1. It is NaN for an order that is not fixed, and where
// no gain contracts.
func (s Split) StabilityLimit(minimum []float64, order Order) float64 {
	h := mat.NewSymDense(s.Dim, nil)
	s.Hessian(h, minimum)
	stable := func(gain float64) bool { return s.radius(h, order, gain) < 1 }
	low := 0.5 / mat.Trace(h)
	if !finite(low) || low <= 0 || !stable(low) {
		return math.NaN()
	}
	return boundary(low, 1e-9, stable)
}

// Contraction is the spectral radius of a pass at some gain, linearised at a
// minimum, or NaN for an order that is not fixed.
func (s Split) Contraction(minimum []float64, order Order, gain float64) float64 {
	h := mat.NewSymDense(s.Dim, nil)
	s.Hessian(h, minimum)
	return s.radius(h, order, gain)
}

func (s Split) radius(h *mat.SymDense, order Order, gain float64) float64 {
	if order != Jacobi && order.Sequence(s.Parts) == nil {
		return math.NaN()
	}
	linear := Split{Dim: s.Dim, Parts: s.Parts, Objective: Objective{
		Value:    func([]float64) float64 { return 0 },
		Gradient: func(g, x []float64) { mat.NewVecDense(s.Dim, g).MulVec(h, mat.NewVecDense(s.Dim, x)) },
	}}
	if last := s.Dim - 1; s.Closed != nil {
		row := mat.Row(nil, last, h)
		linear.Closed = func(x []float64) float64 { return -dot(row[:last], x[:last]) / row[last] }
	}
	matrix := mat.NewDense(s.Dim, s.Dim, nil)
	for j := range s.Dim {
		unit := make([]float64, s.Dim)
		unit[j] = 1
		matrix.SetCol(j, pass(linear.Steps(Tuning{Gain: gain}), unit, order))
	}
	if values := spectrum(matrix); values != nil {
		return cmplx.Abs(values[0])
	}
	return math.NaN()
}

// boundary goes up from a value that holds, by tenths, to the first that does
// not, and bisects between the two to a relative precision. It is NaN if it
// finds none.
func boundary(low, precision float64, holds func(float64) bool) float64 {
	high := low * 1.1
	for tries := 0; holds(high); tries++ {
		if tries == 300 {
			return math.NaN()
		}
		low, high = high, high*1.1
	}
	for high-low > precision*low {
		if middle := low/2 + high/2; holds(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// LargestGain searches for the largest gain at which a run from start still
// converges. It uses trajectories alone, with a budget of its own, and begins
// at a gain that it takes from the curvature at the start. Near the limit a
// run converges too slowly for any budget, so there it counts as converging if
// its steps are still shrinking steadily.
func (s Split) LargestGain(ctx context.Context, start []float64, order Order, seed int) float64 {
	iters := max(500, 40_000/max(2, s.Dim))
	converges := func(gain float64) bool {
		method := Alternate(s.Steps(Tuning{Gain: gain}), start, order, seed)
		return ctx.Err() == nil && settles(ctx, method, iters)
	}
	h := mat.NewSymDense(s.Dim, nil)
	s.Hessian(h, start)
	gain := 1 / mat.Norm(h, 2)
	if !finite(gain) {
		gain = 1
	}
	for tries := 0; !converges(gain); tries++ {
		if gain /= 2; tries == 24 {
			return math.NaN()
		}
	}
	return boundary(gain, 1e-4, converges)
}

// settles reports whether a method's steps die away: they fall to rounding, or
// they have fallen a thousandfold and are still falling through the second half.
func settles(ctx context.Context, m Method, iters int) bool {
	x := slices.Clone(m.Start()[0].X)
	size := norm(x)
	var longest [8]float64
	for k := 0; k < iters; {
		step, halt := m.Step()
		if halt != nil || !finite(step.F) || k%256 == 0 && ctx.Err() != nil {
			return false
		}
		if step.Partial {
			continue
		}
		length := distance(step.X, x)
		if copy(x, step.X); length <= 1e-12*(size+norm(x)) {
			return norm(x) < escapeFactor*(1+size)
		}
		longest[k*len(longest)/iters] = max(longest[k*len(longest)/iters], length)
		k++
	}
	return longest[7] < 1e-3*longest[0] && longest[7] < 0.98*longest[6] && longest[6] < 0.98*longest[5] && longest[5] < 0.98*longest[4]
}

// Gamma is the share of a block's possible drop in f that a step from one point
// to the next got: the γ of Spall's Theorem 1. It is NaN once the drop is lost
// in rounding.
func (s Split) Gamma(from, to []float64, block int) float64 {
	first, last := s.Span(block)
	moved := slices.Clone(from)
	copy(moved[first:last], to[first:last])
	f := s.Value(from)
	_, best := s.restricted(from, first, last).Polish(from[first:last])
	if !(f-best > 1e-9*math.Abs(f)) {
		return math.NaN()
	}
	return (f - s.Value(moved)) / (f - best)
}
