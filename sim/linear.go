package sim

import (
	"cmp"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// pass returns where one pass takes x, in a problem whose updates never halt.
func pass(p BlockProblem, x []float64, order Order) []float64 {
	method := Alternate(p, x, order, 0)
	for {
		if step, _ := method.Step(); !step.Partial {
			return step.X
		}
	}
}

// spectrum lists a matrix's eigenvalues, the largest first, or none if they
// cannot be found.
func spectrum(a *mat.Dense) []complex128 {
	var eigen mat.Eigen
	if !allFinite(a.RawMatrix().Data) || !eigen.Factorize(a, mat.EigenNone) {
		return nil
	}
	values := eigen.Values(nil)
	for i, value := range values {
		if cmplx.Abs(value) < 1e-12 {
			values[i] = 0
		}
	}
	slices.SortStableFunc(values, func(a, b complex128) int { return cmp.Compare(cmplx.Abs(b), cmplx.Abs(a)) })
	return values
}
