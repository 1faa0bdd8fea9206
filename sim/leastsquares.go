package sim

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// The moves of the methods for least squares.
const (
	// MoveGaussNewton's gauge is the share of the full step that was taken.
	MoveGaussNewton Move = "gauss-newton"
	// MoveMarquardt's gauge is the damping.
	MoveMarquardt Move = "levenberg-marquardt"
)

// A Regression is a nonlinear model to be fitted by least squares.
type Regression struct {
	Response []float64
	// Model is the prediction for one row, as a function of the parameters. What
	// it returns is used only until it is called again.
	Model func(row int) Objective
}

// Objective is the residual sum of squares.
func (r Regression) Objective(parameters int) Objective {
	slope, bend := make([]float64, parameters), mat.NewSymDense(parameters, nil)
	return Objective{
		Value: func(x []float64) (sum float64) {
			for row, y := range r.Response {
				residual := y - r.Model(row).Value(x)
				sum += residual * residual
			}
			return sum
		},
		Gradient: func(g, x []float64) {
			clear(g)
			for row, y := range r.Response {
				model := r.Model(row)
				model.Gradient(slope, x)
				floats.AddScaled(g, 2*(model.Value(x)-y), slope)
			}
		},
		Hessian: func(h *mat.SymDense, x []float64) {
			h.Zero()
			for row, y := range r.Response {
				model := r.Model(row)
				model.Gradient(slope, x)
				model.Hessian(bend, x)
				excess := model.Value(x) - y
				for i := range slope {
					for j := i; j < len(slope); j++ {
						h.SetSym(i, j, h.At(i, j)+2*(slope[i]*slope[j]+excess*bend.At(i, j)))
					}
				}
			}
		},
	}
}

// A triangle is R and Qᵀr of the QR factorization of a Jacobian, side by side.
// It is built a row at a time by Givens rotations, so the Jacobian is never
// stored, and its condition is never squared.
type triangle [][]float64

func newTriangle(parameters int) triangle {
	t := make(triangle, parameters)
	for i := range t {
		t[i] = make([]float64, parameters+1)
	}
	return t
}

// absorb takes in, and overwrites, one row of the Jacobian followed by its residual.
func (t triangle) absorb(row []float64) {
	for i, upper := range t {
		if row[i] == 0 {
			continue
		}
		length := math.Hypot(upper[i], row[i])
		cos, sin := upper[i]/length, row[i]/length
		for j := i; j < len(row); j++ {
			upper[j], row[j] = cos*upper[j]+sin*row[j], cos*row[j]-sin*upper[j]
		}
	}
}

// columnLength is the length of one column of the Jacobian.
func (t triangle) columnLength(j int) (length float64) {
	for _, row := range t[:j+1] {
		length = math.Hypot(length, row[j])
	}
	return length
}

// solve sets x to R⁻¹b, where b is the given function, unless R is singular.
func (t triangle) solve(x []float64, b func(i int) float64) bool {
	n := len(t)
	for i := n - 1; i >= 0; i-- {
		if !(math.Abs(t[i][i]) > 1e-13*t.columnLength(i)) {
			return false
		}
		x[i] = (b(i) - dot(t[i][i+1:n], x[i+1:])) / t[i][i]
	}
	return allFinite(x)
}

// step solves the linearised problem.
func (t triangle) step(d []float64) bool {
	return t.solve(d, func(i int) float64 { return t[i][len(t)] })
}

func (r Regression) linearise(x []float64) triangle {
	t, row := newTriangle(len(x)), make([]float64, len(x)+1)
	for i, y := range r.Response {
		model := r.Model(i)
		model.Gradient(row[:len(x)], x)
		row[len(x)] = y - model.Value(x)
		t.absorb(row)
	}
	return t
}

// StandardErrors are the roots of the diagonal of s²(JᵀJ)⁻¹, as NIST reports
// them. They are nil if the data cannot tell the parameters apart.
func (r Regression) StandardErrors(x []float64, sumOfSquares float64) []float64 {
	t, errors, column := r.linearise(x), make([]float64, len(x)), make([]float64, len(x))
	for k := range x {
		if len(r.Response) <= len(x) || !t.solve(column, func(i int) float64 { return 1 - math.Abs(sign(float64(i-k))) }) {
			return nil
		}
		for i, v := range column {
			errors[i] = math.Hypot(errors[i], v)
		}
	}
	floats.Scale(math.Sqrt(sumOfSquares/float64(len(r.Response)-len(x))), errors)
	return errors
}

// Rate is Gauss–Newton's linear rate at a fit: 0 if the residuals vanish, and
// larger the more they and the model's curvature matter.
func (r Regression) Rate(x []float64) float64 {
	t := r.linearise(x)
	return Likelihood{Objective: r.Objective(len(x)).Negated(), Information: func(h *mat.SymDense, _ []float64) {
		for i := range x {
			for j := i; j < len(x); j++ {
				h.SetSym(i, j, t.curvature(i, j))
			}
		}
	}}.ScoringRate(x)
}

// curvature is an entry of 2JᵀJ.
func (t triangle) curvature(i, j int) (sum float64) {
	for _, row := range t {
		sum += 2 * row[i] * row[j]
	}
	return sum
}

// GaussNewton solves the linearised problem, and halves the step until it helps.
func (r Regression) GaussNewton(start []float64) Method {
	return &gaussNewton{lineSearcher: newLineSearcher(r.Objective(len(start)), start), regression: r}
}

// LevenbergMarquardt damps the linearised problem until its step helps. Each
// parameter is damped by the longest that its column has been, as Moré proposed.
func (r Regression) LevenbergMarquardt(start []float64) Method {
	return &gaussNewton{lineSearcher: newLineSearcher(r.Objective(len(start)), start), regression: r, damping: 1e-2, scales: make([]float64, len(start))}
}

type gaussNewton struct {
	lineSearcher
	regression Regression
	damping    float64 // 0 for plain Gauss–Newton
	scales     []float64
}

func (m *gaussNewton) Step() (Step, *Halt) {
	if halt := m.ready(); halt != nil {
		return Step{}, halt
	}
	m.count++
	t := m.regression.linearise(m.x)
	if len(m.x) == 2 {
		m.noteModel(t.curvature(0, 0), t.curvature(0, 1), t.curvature(1, 1))
	}
	if m.damping > 0 {
		return m.damped(t)
	}
	if !t.step(m.d) {
		return Step{}, fail("the Jacobian is singular: the data cannot tell the parameters apart there")
	}
	return m.halve(MoveGaussNewton)
}

func (m *gaussNewton) damped(t triangle) (Step, *Halt) {
	n := len(m.x)
	for j := range m.scales {
		m.scales[j] = cmp.Or(math.Max(m.scales[j], t.columnLength(j)), 1e-100)
	}
	for growth := 2.0; m.damping < 1e30; m.damping, growth = m.damping*growth, 2*growth {
		damped := newTriangle(n)
		for j := range t {
			copy(damped[j], t[j])
		}
		for j, scale := range m.scales {
			row := make([]float64, n+1)
			row[j] = math.Sqrt(m.damping) * scale
			damped.absorb(row)
		}
		if !damped.step(m.d) {
			continue
		}
		f := m.valueAt(1)
		if m.improves(1, f, dot(m.g, m.d)) {
			step := m.advance(MoveMarquardt, f, m.damping)
			m.damping = math.Max(m.damping/5, 1e-24)
			return step, nil
		}
		m.note(Refused, m.trial, f)
	}
	return Step{}, rest("no damping gives a step that improves on the point")
}
