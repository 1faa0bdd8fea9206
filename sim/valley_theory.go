package sim

import (
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A Forecast is what theory says of a method in a valley. What it does not
// know is NaN or nil.
type Forecast struct {
	// Progress is the advance along −v in one settled pass.
	Progress float64
	// FloorRate is the contraction towards the zig-zag in one pass.
	FloorRate float64
	// Eigenvalues are those of a pass apart from its 1, the largest first.
	Eigenvalues []complex128
	// Distances are from the floor, after each update of a settled pass.
	Distances []float64
}

// unstableRate is above 1 by more than rounding, since a bounce that never fades has a rate of just 1.
const unstableRate = 1 + 1e-9

// Forecast predicts block descent under an order.
func (p *Valley) Forecast(order Order) Forecast {
	forecast := Forecast{Progress: p.Progress(order), FloorRate: math.NaN()}
	sequence := order.Sequence(p.Blocks())
	isLinear := sequence != nil || order == Jacobi
	if !isLinear || order.Check(p.Blocks()) != nil {
		return forecast
	}
	forecast.Eigenvalues = p.eigenvalues(order)
	if len(forecast.Eigenvalues) > 0 {
		forecast.FloorRate = cmplx.Abs(forecast.Eigenvalues[0])
	}
	switch {
	case forecast.FloorRate > unstableRate: // Jacobi can be unstable, and then nothing settles
		forecast.Progress = math.NaN()
	case sequence != nil:
		forecast.Distances = p.settledDistances(sequence, forecast.Progress)
	}
	return forecast
}

// Progress is the advance along −v in one settled pass, or NaN where theory
// has none.
//
// Write H = L + D + Lᵀ in blocks. A pass in a fixed order solves
// (D/ω + L)Δx = −∇f. Put Δx = −bv, multiply by vᵀ, and use vᵀHv = 0: then
// b = 2ε/vᵀDv × ω/(2 − ω). Jacobi has no L, and on average nor has a random order.
func (p *Valley) Progress(order Order) float64 {
	if order.Check(p.Blocks()) != nil {
		return math.NaN()
	}
	stiffness := 0.0
	for block := range p.Blocks() {
		from, to := p.span(block)
		stiffness += dot(p.v[from:to], p.wallOfPart(p.part(block), block))
	}
	switch {
	case order == Random || order == Jacobi:
		return p.relax * p.eps / stiffness
	case order.Sequence(p.Blocks()) != nil:
		return 2 * p.eps / stiffness * p.relax / (2 - p.relax)
	}
	return math.NaN()
}

// part is v with every block but one set to zero.
func (p *Valley) part(block int) []float64 {
	from, to := p.span(block)
	part := make([]float64, len(p.v))
	copy(part[from:to], p.v[from:to])
	return part
}

// wallOfPart is one block of Hx, for an x whose own block is a multiple of v's.
func (p *Valley) wallOfPart(x []float64, block int) []float64 {
	from, to := p.span(block)
	if p.symmetric() {
		multiple := x[from] / p.v[from]
		factor := p.sigma[0] * (multiple*p.others[block] - p.alongOthers(x, block))
		return floats.ScaleTo(make([]float64, p.size), factor, p.v[from:to])
	}
	along := p.Along(x)
	wall := make([]float64, 0, p.size)
	for i := from; i < to; i++ {
		wall = append(wall, p.wall(i, x, along))
	}
	return wall
}

// settledDistances solves Hx = b(D/ω + L)v − εv for the point that a pass only
// shifts along the floor, and follows it through that pass.
func (p *Valley) settledDistances(sequence []int, progress float64) []float64 {
	n := len(p.v)
	push, moved := make([]float64, n), make([]float64, n)
	for _, block := range sequence {
		from, to := p.span(block)
		floats.ScaleTo(moved[from:to], 1/p.relax, p.v[from:to])
		floats.ScaleTo(push[from:to], progress, p.wallOfPart(moved, block))
		copy(moved[from:to], p.v[from:to])
	}
	x := make([]float64, n)
	if p.symmetric() {
		floats.ScaleTo(x, 1/p.sigma[0], push)
	}
	for m, u := range p.axes {
		floats.AddScaled(x, dot(u, push)/p.sigma[m], u)
	}
	distances := make([]float64, len(sequence))
	for turn, block := range sequence {
		from, to := p.span(block)
		floats.AddScaled(x[from:to], -progress, p.v[from:to])
		distances[turn] = p.Across(x)
	}
	return distances
}

// krylovSize is the largest matrix whose eigenvalues are taken. A wider valley
// is first reduced by Arnoldi's method, which keeps the largest of them.
const krylovSize = 160

// krylovBreakdown is the length below which a new vector is only rounding, and the space has closed.
const krylovBreakdown = 1e-13

// eigenvalues are those of the pass map across the floor.
func (p *Valley) eigenvalues(order Order) []complex128 {
	level := *p
	level.eps = 0
	n := len(p.v)
	size := min(n-1, krylovSize)
	random := Seeded(1)
	basis := [][]float64{p.v}
	reduced := mat.NewDense(size, size, nil)
	var next []float64
	for column := range size {
		// Where the Krylov space closes early, any new direction carries on.
		for next == nil {
			next = make([]float64, n)
			for i := range next {
				next[i] = random.NormFloat64()
			}
			orthogonalize(next, basis, nil)
		}
		basis = append(basis, next)
		next = pass(&level, next, order)
		shares := make([]float64, len(basis)+1)
		remainder := orthogonalize(next, basis, shares)
		shares[len(basis)] = remainder
		if !(remainder > krylovBreakdown) {
			next = nil
		}
		for row := range min(len(basis), size) {
			reduced.Set(row, column, shares[row+1])
		}
	}
	return spectrum(reduced)
}

// LineSearchProgress is the mean advance in one step of gradient descent with
// exact line search from x (§2.3.6). It is known for symmetric walls only.
func (p *Valley) LineSearchProgress(x []float64) float64 {
	if !p.symmetric() {
		return math.NaN()
	}
	r := p.eps / (p.sigma[0] * p.Across(x))
	return p.eps / p.sigma[0] * (1 + (r*r+1/(r*r))/2)
}
