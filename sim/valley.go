package sim

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A Valley is f(x) = ε vᵀx + ½ xᵀHx, with v a unit vector and Hv = 0, from §2
// of Mohlenkamp, Young and Bárány, "Transient Dynamics of Block Coordinate
// Descent in a Valley" (2018). Its floor is the line along v.
//
// It is a BlockProblem, and keeps no scratch space: goroutines may share it.
type Valley struct {
	eps, relax float64
	sigma      []float64
	v          []float64
	size       int       // coordinates in a block
	others     []float64 // for each block, the weight of the rest: 1 − pᵢ

	// Asymmetric walls only. Symmetric ones need no matrix.
	axes     [][]float64
	hessian  *mat.Dense
	inverses []*mat.SymDense // of the diagonal blocks
}

// ValleyShape describes a valley.
type ValleyShape struct {
	Eps float64
	// Sigma is one value for symmetric walls, or one for each axis across the floor.
	Sigma []float64
	// Direction has a non-zero entry for each block, and any length.
	Direction []float64
	// BlockSize is how many coordinates share each entry of Direction.
	BlockSize int
	// Relax is the over-relaxation ω of an update.
	Relax float64
}

// NewValley builds a valley. It fails if the walls are so unequal that a
// block's update is lost to rounding.
func NewValley(shape ValleyShape) (*Valley, error) {
	p := &Valley{eps: shape.Eps, relax: shape.Relax, sigma: shape.Sigma, size: shape.BlockSize}
	length := norm(shape.Direction)
	for i, entry := range shape.Direction {
		component := entry / length / math.Sqrt(float64(p.size))
		p.v = append(p.v, slices.Repeat([]float64{component}, p.size)...)
		others := math.Hypot(norm(shape.Direction[:i]), norm(shape.Direction[i+1:])) / length
		p.others = append(p.others, others*others)
	}
	if p.symmetric() {
		return p, nil
	}
	n := len(p.v)
	p.axes = p.Axes(n - 1)
	scaled := mat.NewDense(n-1, n, nil)
	for m, u := range p.axes {
		floats.ScaleTo(scaled.RawRowView(m), math.Sqrt(p.sigma[m]), u)
	}
	var h mat.SymDense
	h.SymOuterK(1, scaled.T())
	p.hessian = mat.DenseCopyOf(&h)
	for block := range p.others {
		var factor mat.Cholesky
		inverse := new(mat.SymDense)
		if !factor.Factorize(h.SliceSym(p.span(block))) || factor.InverseTo(inverse) != nil {
			return nil, errors.New("the walls are too unequal for a block's update to survive rounding")
		}
		p.inverses = append(p.inverses, inverse)
	}
	return p, nil
}

// symmetric reports whether H = σ(I − vvᵀ).
func (p *Valley) symmetric() bool { return len(p.sigma) == 1 }

// Relax is ω, the multiple of the exact step that an update takes.
func (p *Valley) Relax() float64 { return p.relax }

// Floor is the unit vector v. The caller must not change it.
func (p *Valley) Floor() []float64 { return p.v }

// independentAxis is the length that a candidate must keep, for what is left not to be rounding.
const independentAxis = 1e-9

// Axes are the first count unit vectors across the floor, from Gram–Schmidt on
// v, (1, −1, 0, …), (1, 1, −2, 0, …) and so on.
func (p *Valley) Axes(count int) [][]float64 {
	n := len(p.v)
	basis := [][]float64{p.v}
	for k := 1; k <= n && len(basis) <= count; k++ {
		u := make([]float64, n)
		floats.AddConst(1, u[:k])
		if k < n { // the last candidate, all ones, is reached only if v is orthogonal to it
			u[k] = -float64(k)
		}
		if orthogonalize(u, basis, nil) > independentAxis {
			basis = append(basis, u)
		}
	}
	return basis[1:]
}

func (p *Valley) span(block int) (from, to int) { return block * p.size, (block + 1) * p.size }

// Blocks is the number of blocks.
func (p *Valley) Blocks() int { return len(p.others) }

// Along is the position of x along the floor, vᵀx.
func (p *Valley) Along(x []float64) float64 { return dot(p.v, x) }

// alongOthers is what the other blocks add to vᵀx.
func (p *Valley) alongOthers(x []float64, block int) float64 {
	from, to := p.span(block)
	return dot(p.v[:from], x[:from]) + dot(p.v[to:], x[to:])
}

// Across is the distance from x to the floor.
func (p *Valley) Across(x []float64) float64 { return math.Sqrt(p.acrossSquared(x, p.Along(x))) }

func (p *Valley) acrossSquared(x []float64, along float64) float64 {
	sum := 0.0
	for i, v := range p.v {
		sum += (x[i] - along*v) * (x[i] - along*v)
	}
	return sum
}

// Value is f(x).
func (p *Valley) Value(x []float64) float64 {
	along := p.Along(x)
	return p.eps*along + p.walls(x, along)/2
}

// walls is xᵀHx, given vᵀx.
func (p *Valley) walls(x []float64, along float64) float64 {
	if p.symmetric() {
		return p.sigma[0] * p.acrossSquared(x, along)
	}
	sum := 0.0
	for m, u := range p.axes {
		y := dot(u, x)
		sum += p.sigma[m] * y * y
	}
	return sum
}

// wall is entry i of Hx, given vᵀx.
func (p *Valley) wall(i int, x []float64, along float64) float64 {
	if p.symmetric() {
		return p.sigma[0] * (x[i] - along*p.v[i])
	}
	return dot(p.hessian.RawRowView(i), x)
}

// Gradient fills g with ∇f(x).
func (p *Valley) Gradient(g, x []float64) {
	along := p.Along(x)
	for i := range g {
		g[i] = p.eps*p.v[i] + p.wall(i, x, along)
	}
}

// solve replaces g, one block of a gradient, with Hᵢᵢ⁻¹g.
func (p *Valley) solve(g []float64, block int) {
	if p.symmetric() { // Hᵢᵢ = σ(I − vᵢvᵢᵀ), inverted by Sherman and Morrison's formula
		from, to := p.span(block)
		share := dot(p.v[from:to], g) / p.others[block]
		for i := range g {
			g[i] = (g[i] + share*p.v[from+i]) / p.sigma[0]
		}
		return
	}
	mat.NewVecDense(len(g), g).MulVec(p.inverses[block], mat.NewVecDense(len(g), slices.Clone(g)))
}

// Update is xᵢ ← xᵢ − ω Hᵢᵢ⁻¹ ∇ᵢf.
func (p *Valley) Update(next, x []float64, block int) *Halt {
	from, to := p.span(block)
	if p.symmetric() { // the minimizer itself, which cancels nothing even if the block holds nearly all of v
		coefficient := (p.alongOthers(x, block) - p.eps/p.sigma[0]) / p.others[block]
		for i := from; i < to; i++ {
			next[i] = (1-p.relax)*x[i] + p.relax*coefficient*p.v[i]
		}
		return nil
	}
	along := p.Along(x)
	step := next[from:to]
	for i := from; i < to; i++ {
		next[i] = p.eps*p.v[i] + p.wall(i, x, along)
	}
	p.solve(step, block)
	for i := from; i < to; i++ {
		next[i] = x[i] - p.relax*next[i]
	}
	return nil
}

// Slopes fills dst with the length of each block's partial gradient.
func (p *Valley) Slopes(dst, x []float64) {
	g := make([]float64, len(x))
	p.Gradient(g, x)
	for block := range dst {
		from, to := p.span(block)
		dst[block] = norm(g[from:to])
	}
}

// Drops fills dst with what each block's update would take off f.
func (p *Valley) Drops(dst, x []float64) {
	g := make([]float64, len(x))
	p.Gradient(g, x)
	step := slices.Clone(g)
	for block := range dst {
		from, to := p.span(block)
		p.solve(step[from:to], block)
		dst[block] = p.relax * (1 - p.relax/2) * dot(g[from:to], step[from:to])
	}
}

// alongFloor is the angle to the floor that rounding can give a direction that lies along it.
const alongFloor = 1e-9

// Objective is the valley as a function for any method.
func (p *Valley) Objective() Objective {
	return Objective{
		Value: p.Value, Gradient: p.Gradient,
		Hessian: func(h *mat.SymDense, x []float64) {
			unit := make([]float64, len(x))
			for j := range unit {
				unit[j] = 1
				for i := range j + 1 {
					h.SetSym(i, j, p.wall(i, unit, p.v[j]))
				}
				unit[j] = 0
			}
		},
		curvatureAlong: func(d []float64) float64 {
			if p.Across(d) < alongFloor*norm(d) {
				return 0
			}
			return p.walls(d, p.Along(d))
		},
	}
}

// Judge finds a minimum only in a level valley.
func (p *Valley) Judge(x []float64, radius float64) Verdict {
	across := p.Across(x)
	switch {
	case p.eps != 0:
		return unsolved("the floor still slopes by " + formatNumber(p.eps) + ", and has no lowest point")
	case across > radius:
		return unsolved("it is still " + formatNumber(across) + " from the floor")
	}
	return solved(Minimum, "it is on the level floor, where every point is a minimum")
}

const (
	// repeatedPass is the share of its length by which a pass may differ from the last through rounding.
	repeatedPass = 1e-12
	// passPollInterval is how many passes are made between looks at the context.
	passPollInterval = 32
)

// Reached is the position along the floor after so many passes from start, or
// NaN if the order is invalid or ctx ends first. Once a fixed order's pass only
// repeats the last, the remaining passes are counted and not made.
func (p *Valley) Reached(ctx context.Context, start []float64, order Order, seed, passes int) float64 {
	method := Alternate(p, start, order, seed)
	fixed := order.Sequence(p.Blocks()) != nil
	x := slices.Clone(start)
	step, before := make([]float64, len(start)), make([]float64, len(start))
	for done := 1; done <= passes; {
		s, halt := method.Step()
		if halt != nil {
			return math.NaN()
		}
		if s.Partial {
			continue
		}
		step, before = before, step
		floats.SubTo(step, s.X, x)
		copy(x, s.X)
		if fixed && distance(step, before) <= repeatedPass*norm(step) {
			return p.Along(x) + float64(passes-done)*p.Along(step)
		}
		done++
		if done%passPollInterval == 0 && ctx.Err() != nil {
			return math.NaN()
		}
	}
	return p.Along(x)
}
