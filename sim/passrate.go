package sim

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// pass returns where one pass takes x, or NaN if an update halts.
func pass(p BlockProblem, x []float64, order Order) []float64 {
	method := Alternate(p, x, order, 0)
	for {
		step, halt := method.Step()
		if halt != nil {
			return slices.Repeat([]float64{math.NaN()}, len(x))
		}
		if !step.Partial {
			return step.X
		}
	}
}

// zeroEigenvalue is the size below which an eigenvalue of a matrix of about unit size is only rounding.
const zeroEigenvalue = 1e-12

// spectrum lists a matrix's eigenvalues, the largest first, or none if they
// cannot be found.
func spectrum(a *mat.Dense) []complex128 {
	var eigen mat.Eigen
	if !allFinite(a.RawMatrix().Data) || !eigen.Factorize(a, mat.EigenNone) {
		return nil
	}
	values := eigen.Values(nil)
	for i, value := range values {
		if cmplx.Abs(value) < zeroEigenvalue {
			values[i] = 0
		}
	}
	slices.SortStableFunc(values, func(a, b complex128) int { return cmp.Compare(cmplx.Abs(b), cmplx.Abs(a)) })
	return values
}

// PassRate is the factor by which a pass shrinks the error near a solution: the
// largest eigenvalue of the pass, linearised by differences, after so many
// eigenvalues of 1 that only move along a family of solutions. It is NaN for
// an order that is not fixed. The problem must keep no state.
func PassRate(p BlockProblem, solution []float64, order Order, neutral int) float64 {
	n := len(solution)
	if order != Jacobi && order.Sequence(p.Blocks()) == nil {
		return math.NaN()
	}
	matrix := mat.NewDense(n, n, nil)
	x := slices.Clone(solution)
	for j, centre := range solution {
		step := centralStep * math.Max(math.Abs(centre), smallVariableShare*norm(solution))
		x[j] = centre + step
		column := pass(p, x, order)
		x[j] = centre - step
		floats.Sub(column, pass(p, x, order))
		x[j] = centre
		floats.Scale(0.5/step, column)
		matrix.SetCol(j, column)
	}
	if values := spectrum(matrix); len(values) > neutral {
		return cmplx.Abs(values[neutral])
	}
	return math.NaN()
}

// maxSweepRateDim bounds the cost of the eigenvalue problem.
const maxSweepRateDim = 60

// sweepRate is the rate of exact coordinate descent on a quadratic whose matrix
// has the given entries. Only an order that means the same for any number of
// blocks has one.
func sweepRate(n int, order Order, entry func(i, j int) float64) float64 {
	fitsAnySize := order == Cyclic || order == Reverse || order == Jacobi
	if n == 0 || n > maxSweepRateDim || !fitsAnySize {
		return math.NaN()
	}
	h := mat.NewSymDense(n, nil)
	for i := range n {
		for j := i; j < n; j++ {
			h.SetSym(i, j, entry(i, j))
		}
	}
	unitDiagonal(h, make([]float64, n), h) // at a unit diagonal, a gain of 1 is the exact update
	return Split{Dim: n, Parts: n}.spectralRadius(h, order, 1)
}
