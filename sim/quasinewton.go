package sim

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// quasiNewton is BFGS or the symmetric rank-one method. It learns the inverse
// of the Hessian, so that a step costs no factorization.
type quasiNewton struct {
	lineSearcher
	correct  correction
	inverse  []float64 // by rows
	learnt   bool
	s, y, hy []float64 // the last step, its change of gradient, and inverse × y
}

// A correction changes the inverse to fit the last step, given sᵀy and |y|.
type correction func(m *quasiNewton, sy, yLength float64)

func newSR1(o Objective, start []float64) Method {
	return newQuasiNewton(o, start, (*quasiNewton).rankOne)
}

func newBFGS(o Objective, start []float64) Method {
	return newQuasiNewton(o, start, (*quasiNewton).rankTwo)
}

func newQuasiNewton(o Objective, start []float64, correct correction) *quasiNewton {
	n := len(start)
	return &quasiNewton{
		lineSearcher: newLineSearcher(o, start),
		correct:      correct,
		inverse:      make([]float64, n*n),
		s:            make([]float64, n),
		y:            make([]float64, n),
		hy:           make([]float64, n),
	}
}

func (m *quasiNewton) row(i int) []float64 { return m.inverse[i*len(m.x):][:len(m.x)] }

func (m *quasiNewton) reset(scale float64) {
	clear(m.inverse)
	for i := range m.x {
		m.row(i)[i] = scale
	}
}

// setDirection sets the direction, and reports whether it leads downhill.
func (m *quasiNewton) setDirection() bool {
	for i := range m.d {
		m.d[i] = -dot(m.row(i), m.g)
	}
	return dot(m.d, m.g) < 0 && allFinite(m.d)
}

// With no step to go by, the first is as long as x, within lengths that suit variables of about unit size.
const (
	shortestFirstStep = 0.1
	longestFirstStep  = 1
)

func (m *quasiNewton) Step() (Step, *Halt) {
	if halt := m.beginStep(); halt != nil {
		return Step{}, halt
	}
	move := MoveQuasiNewton
	if !m.learnt || !m.setDirection() {
		length := norm(m.s)
		if length == 0 {
			length = math.Min(longestFirstStep, math.Max(m.scale(), shortestFirstStep))
		}
		move = MoveReset
		m.learnt = false
		m.reset(length / norm(m.g))
		m.setDirection()
	}
	if len(m.x) == 2 {
		h := m.inverse
		det := h[0]*h[3] - h[1]*h[2]
		m.recordModel(h[3]/det, -h[1]/det, h[0]/det)
	}
	step, halt := m.wolfe(move)
	if halt != nil && halt.status == "" && m.learnt { // the model may be at fault, not the point
		m.learnt = false
		return m.Step()
	}
	if halt == nil {
		m.learn()
	}
	return step, halt
}

// learn makes the model satisfy the secant condition for the last step.
func (m *quasiNewton) learn() {
	floats.SubTo(m.s, m.x, m.trial)
	floats.SubTo(m.y, m.g, m.trialG)
	sy := dot(m.s, m.y)
	yLength := norm(m.y)
	if !m.learnt && sy > 0 { // the first step tells the scale better than any guess
		m.reset(sy / yLength / yLength)
	}
	m.learnt = true
	for i := range m.hy {
		m.hy[i] = dot(m.row(i), m.y)
	}
	m.correct(m, sy, yLength)
}

// rankOneSkip is the cosine below which SR1's denominator is mostly rounding,
// and its correction is skipped.
const rankOneSkip = 1e-8

// rankOne is SR1's correction.
func (m *quasiNewton) rankOne(_, yLength float64) {
	miss := floats.SubTo(m.hy, m.s, m.hy)
	denominator := dot(miss, m.y)
	if math.Abs(denominator) > rankOneSkip*norm(miss)*yLength {
		for i := range miss {
			floats.AddScaled(m.row(i), miss[i]/denominator, miss)
		}
	}
}

// rankTwo is BFGS's correction. It is skipped where it would leave the inverse indefinite.
func (m *quasiNewton) rankTwo(sy, _ float64) {
	if !(sy > 0) {
		return
	}
	stretch := 1 + dot(m.y, m.hy)/sy
	for i, s := range m.s {
		row := m.row(i)
		for j := range row {
			row[j] += (stretch*s*m.s[j] - m.hy[i]*m.s[j] - s*m.hy[j]) / sy
		}
	}
}
