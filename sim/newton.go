package sim

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// The moves of the methods with a quadratic model.
const (
	// MoveNewton goes to the model's stationary point, or part of the way.
	MoveNewton Move = "newton"
	// MoveShifted does so after a diagonal was added to make the model a bowl.
	MoveShifted Move = "shifted-newton"
	// MoveQuasiNewton uses a model that was learnt from gradients.
	MoveQuasiNewton Move = "quasi-newton"
	// MoveReset follows the gradient, having no model or having dropped it.
	MoveReset Move = "reset"
)

// newton is Newton's method and its variants. Only the modified one searches:
// the rest take the whole step, uphill or not.
type newton struct {
	walker
	kind    Optimizer
	h       *mat.SymDense
	factors linearSystem
	begun   bool
}

func newNewton(o Objective, start []float64, kind Optimizer) Method {
	n := len(start)
	return &newton{walker: newWalker(o, start), kind: kind, h: mat.NewSymDense(n, nil), factors: newLinearSystem(n)}
}

func (m *newton) Step() (Step, *Halt) {
	if halt := m.ready(); halt != nil {
		return Step{}, halt
	}
	switch {
	case m.kind == DiscreteNewton:
		m.difference()
	case m.kind != FixedHessian || !m.begun:
		m.count++
		m.objective.Hessian(m.h, m.x)
	}
	m.begun = true
	if m.kind == ModifiedNewton {
		return m.modified()
	}
	if !m.factors.solve(m.d, m.h, m.g) {
		return Step{}, fail("the Hessian is singular or not finite, so the model has no one stationary point")
	}
	floats.Scale(-1, m.d)
	m.showModel()
	return m.advance(MoveNewton, m.valueAt(1), 1), nil
}

func (m *newton) showModel() {
	if len(m.x) == 2 {
		m.noteModel(m.h.At(0, 0), m.h.At(0, 1), m.h.At(1, 1))
	}
}

// difference builds the Hessian from forward differences of the gradient,
// averaged with its transpose.
func (m *newton) difference() {
	m.h.Zero()
	for j, x := range m.x {
		copy(m.trial, m.x)
		m.trial[j] += 1e-7 * math.Max(math.Abs(x), 1e-3*m.scale())
		m.count++
		m.objective.Gradient(m.trialG, m.trial)
		for i := range m.x {
			entry := (m.trialG[i] - m.g[i]) / (m.trial[j] - x)
			if i != j {
				entry /= 2
			}
			m.h.SetSym(i, j, m.h.At(i, j)+entry)
		}
	}
}

// modified adds to the diagonal until the model is a bowl, then halves the step
// until it helps. Each entry grows in proportion to its own size, so that the
// variables' units do not matter.
func (m *newton) modified() (Step, *Halt) {
	if !allFinite(m.h.RawSymmetric().Data) {
		m.h.Zero()
	}
	sizes := m.trialG
	for i := range sizes {
		if sizes[i] = math.Abs(m.h.At(i, i)); sizes[i] == 0 {
			sizes[i] = norm(m.g) / math.Max(m.scale(), 1)
		}
	}
	move := MoveNewton
	for shift := 1e-3; !m.factors.solveDefinite(m.d, m.h, m.g); shift *= 2 {
		if !finite(shift) {
			return Step{}, fail("no diagonal makes the Hessian definite")
		}
		move = MoveShifted
		for i, size := range sizes {
			m.h.SetSym(i, i, m.h.At(i, i)+shift*size)
		}
	}
	floats.Scale(-1, m.d)
	m.showModel()
	return m.halve(move)
}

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
		if scales[i] = 1 / math.Sqrt(size); !finite(scales[i]) {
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

// invert is the inverse of a positive definite matrix, or nil for any other.
func invert(a *mat.SymDense) *mat.SymDense {
	n := a.SymmetricDim()
	s, inverse := newLinearSystem(n), mat.NewSymDense(n, nil)
	if !s.equilibrate(a, s.scales) || !s.chol.Factorize(s.scaled) || s.chol.Cond() > 1e14 || s.chol.InverseTo(inverse) != nil {
		return nil
	}
	for i := range n {
		for j := i; j < n; j++ {
			inverse.SetSym(i, j, inverse.At(i, j)*s.scales[i]*s.scales[j])
		}
	}
	return inverse
}
