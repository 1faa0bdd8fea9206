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

// newton is Newton's method and its variants, which differ in where the Hessian
// comes from and in the step that they take with it.
type newton struct {
	lineSearcher
	updateHessian func(*newton)
	takeStep      func(*newton) (Step, *Halt)
	h             *mat.SymDense
	factors       linearSystem
	begun         bool
}

func newNewton(o Objective, start []float64) Method {
	return newtonWith(o, start, (*newton).exactHessian, (*newton).wholeStep)
}

func newModifiedNewton(o Objective, start []float64) Method {
	return newtonWith(o, start, (*newton).exactHessian, (*newton).downhillStep)
}

func newDiscreteNewton(o Objective, start []float64) Method {
	return newtonWith(o, start, (*newton).differencedHessian, (*newton).wholeStep)
}

func newFixedHessian(o Objective, start []float64) Method {
	return newtonWith(o, start, (*newton).firstHessian, (*newton).wholeStep)
}

func newtonWith(o Objective, start []float64, hessian func(*newton), step func(*newton) (Step, *Halt)) Method {
	return &newton{
		lineSearcher:  newLineSearcher(o, start),
		updateHessian: hessian,
		takeStep:      step,
		h:             mat.NewSymDense(len(start), nil),
		factors:       newLinearSystem(len(start)),
	}
}

func (m *newton) Step() (Step, *Halt) {
	if halt := m.beginStep(); halt != nil {
		return Step{}, halt
	}
	m.updateHessian(m)
	m.begun = true
	return m.takeStep(m)
}

func (m *newton) exactHessian() {
	m.count++
	m.objective.Hessian(m.h, m.x)
}

// firstHessian keeps the Hessian of the start.
func (m *newton) firstHessian() {
	if !m.begun {
		m.exactHessian()
	}
}

// wholeStep goes to the model's stationary point, uphill or not.
func (m *newton) wholeStep() (Step, *Halt) {
	if !m.factors.solve(m.d, m.h, m.g) {
		return Step{}, fail("the Hessian is singular or not finite, so the model has no one stationary point")
	}
	floats.Scale(-1, m.d)
	m.showModel()
	return m.advance(MoveNewton, m.valueAt(1), 1), nil
}

func (m *newton) showModel() {
	if len(m.x) == 2 {
		m.recordModel(m.h.At(0, 0), m.h.At(0, 1), m.h.At(1, 1))
	}
}

const (
	// forwardStep is a share of a variable. Near √ε, it balances truncation against rounding.
	forwardStep = 1e-7
	// leastVariableShare of the point's scale stands in for a variable that is near 0.
	leastVariableShare = 1e-3
)

// differencedHessian builds the Hessian from forward differences of the gradient,
// averaged with its transpose.
func (m *newton) differencedHessian() {
	m.h.Zero()
	for j, x := range m.x {
		copy(m.trial, m.x)
		m.trial[j] += forwardStep * math.Max(math.Abs(x), leastVariableShare*m.scale())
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

// firstShift is a share of each diagonal entry, small enough to leave a near bowl much as it was.
const firstShift = 1e-3

// downhillStep adds to the diagonal until the model is a bowl, then halves the step
// until it helps. Each entry grows in proportion to its own size, so that the
// variables' units do not matter.
func (m *newton) downhillStep() (Step, *Halt) {
	if !allFinite(m.h.RawSymmetric().Data) {
		m.h.Zero()
	}
	sizes := m.trialG
	for i := range sizes {
		sizes[i] = math.Abs(m.h.At(i, i))
		if sizes[i] == 0 {
			sizes[i] = norm(m.g) / math.Max(m.scale(), 1)
		}
	}
	move := MoveNewton
	for shift := firstShift; !m.factors.solveDefinite(m.d, m.h, m.g); shift *= 2 {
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
	return m.backtrack(move)
}
