package sim

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A linearSystem solves symmetric systems, scaled to a unit diagonal so that
// only true near-singularity counts as such.
type linearSystem struct {
	scaled *mat.SymDense
	scales []float64
	right  *mat.VecDense
	lu     mat.LU
	chol   mat.Cholesky
}

func newLinearSystem(n int) linearSystem {
	return linearSystem{scaled: mat.NewSymDense(n, nil), scales: make([]float64, n), right: mat.NewVecDense(n, nil)}
}

// equilibrate loads the system, and reports whether it is finite.
func (s *linearSystem) equilibrate(a *mat.SymDense, b []float64) bool {
	unitDiagonal(s.scaled, s.scales, a)
	floats.MulTo(s.right.RawVector().Data, b, s.scales)
	return allFinite(s.scaled.RawSymmetric().Data)
}

// unitDiagonal sets dst to SAS, where the diagonal S is written to scales.
func unitDiagonal(dst *mat.SymDense, scales []float64, a *mat.SymDense) {
	for i := range scales {
		size := math.Abs(a.At(i, i))
		for j := 0; size == 0 && j < len(scales); j++ {
			size = math.Abs(a.At(i, j))
		}
		scales[i] = 1 / math.Sqrt(size)
		if !finite(scales[i]) {
			scales[i] = 1
		}
	}
	for i := range scales {
		for j := i; j < len(scales); j++ {
			dst.SetSym(i, j, a.At(i, j)*scales[i]*scales[j])
		}
	}
}

func (s *linearSystem) unscale(x []float64, err error) bool {
	floats.Mul(x, s.scales)
	return err == nil && allFinite(x)
}

// solve sets x to A⁻¹b, unless A is singular.
func (s *linearSystem) solve(x []float64, a *mat.SymDense, b []float64) bool {
	if !s.equilibrate(a, b) {
		return false
	}
	s.lu.Factorize(s.scaled)
	return s.unscale(x, s.lu.SolveVecTo(mat.NewVecDense(len(x), x), false, s.right))
}

// solveDefinite sets x to A⁻¹b, unless A is not positive definite.
func (s *linearSystem) solveDefinite(x []float64, a *mat.SymDense, b []float64) bool {
	return s.equilibrate(a, b) && s.chol.Factorize(s.scaled) &&
		s.unscale(x, s.chol.SolveVecTo(mat.NewVecDense(len(x), x), s.right))
}

// worstCondition leaves an inverse about two sound digits.
const worstCondition = 1e14

// invert is the inverse of a positive definite matrix, or nil for any other.
func invert(a *mat.SymDense) *mat.SymDense {
	n := a.SymmetricDim()
	s := newLinearSystem(n)
	if !s.equilibrate(a, s.scales) || !s.chol.Factorize(s.scaled) || s.chol.Cond() > worstCondition {
		return nil
	}
	inverse := mat.NewSymDense(n, nil)
	if s.chol.InverseTo(inverse) != nil {
		return nil
	}
	for i := range n {
		for j := i; j < n; j++ {
			inverse.SetSym(i, j, inverse.At(i, j)*s.scales[i]*s.scales[j])
		}
	}
	return inverse
}
