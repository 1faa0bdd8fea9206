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
	slope := make([]float64, parameters)
	hessian := mat.NewSymDense(parameters, nil)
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
				model.Hessian(hessian, x)
				excess := model.Value(x) - y
				for i := range slope {
					for j := i; j < len(slope); j++ {
						h.SetSym(i, j, h.At(i, j)+2*(slope[i]*slope[j]+excess*hessian.At(i, j)))
					}
				}
			}
		},
	}
}

// A qrFactor is R and Qᵀr of the QR factorization of a Jacobian, side by side.
// It is built a row at a time by Givens rotations, so the Jacobian is never
// stored, and its condition is never squared.
type qrFactor [][]float64

func newQRFactor(parameters int) qrFactor {
	t := make(qrFactor, parameters)
	for i := range t {
		t[i] = make([]float64, parameters+1)
	}
	return t
}

// addRow takes in, and overwrites, one row of the Jacobian followed by its residual.
func (t qrFactor) addRow(row []float64) {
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
func (t qrFactor) columnLength(j int) (length float64) {
	for _, row := range t[:j+1] {
		length = math.Hypot(length, row[j])
	}
	return length
}

// dependentColumn is the share of a column that rounding alone can leave outside the span of those before it.
const dependentColumn = 1e-13

// solve sets x to R⁻¹b, where b is the given function, unless R is singular.
func (t qrFactor) solve(x []float64, b func(i int) float64) bool {
	n := len(t)
	for i := n - 1; i >= 0; i-- {
		if !(math.Abs(t[i][i]) > dependentColumn*t.columnLength(i)) {
			return false
		}
		x[i] = (b(i) - dot(t[i][i+1:n], x[i+1:])) / t[i][i]
	}
	return allFinite(x)
}

// step solves the linearised problem.
func (t qrFactor) step(d []float64) bool {
	return t.solve(d, func(i int) float64 { return t[i][len(t)] })
}

func (r Regression) linearise(x []float64) qrFactor {
	t := newQRFactor(len(x))
	row := make([]float64, len(x)+1)
	for i, y := range r.Response {
		model := r.Model(i)
		model.Gradient(row[:len(x)], x)
		row[len(x)] = y - model.Value(x)
		t.addRow(row)
	}
	return t
}

// StandardErrors are the roots of the diagonal of s²(JᵀJ)⁻¹, as NIST reports
// them. They are nil if the data cannot tell the parameters apart.
func (r Regression) StandardErrors(x []float64, sumOfSquares float64) []float64 {
	if len(r.Response) <= len(x) {
		return nil
	}
	t := r.linearise(x)
	errors, column := make([]float64, len(x)), make([]float64, len(x))
	for k := range x {
		unit := func(i int) float64 {
			if i == k {
				return 1
			}
			return 0
		}
		if !t.solve(column, unit) {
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
	information := func(h *mat.SymDense, _ []float64) {
		for i := range x {
			for j := i; j < len(x); j++ {
				h.SetSym(i, j, t.curvature(i, j))
			}
		}
	}
	return Likelihood{Objective: r.Objective(len(x)).Negated(), Information: information}.ScoringRate(x)
}

// curvature is an entry of 2JᵀJ.
func (t qrFactor) curvature(i, j int) (sum float64) {
	for _, row := range t {
		sum += 2 * row[i] * row[j]
	}
	return sum
}

// GaussNewton solves the linearised problem, and halves the step until it helps.
func (r Regression) GaussNewton(start []float64) Method {
	return &gaussNewton{lineSearcher: newLineSearcher(r.Objective(len(start)), start), regression: r}
}

const (
	// firstDamping leaves the first step close to Gauss–Newton's.
	firstDamping = 1e-2
	// A step that helps divides the damping by dampingRelief. One that does not
	// multiplies it by a factor that begins at firstDampingGrowth and doubles.
	dampingRelief      = 5
	firstDampingGrowth = 2.0
	// leastDamping has a root just above dependentColumn, so a damped problem is never singular.
	leastDamping = 1e-24
	// greatestDamping leaves a step far below rounding.
	greatestDamping = 1e30
	// leastColumnScale damps a parameter that has not yet had any effect.
	leastColumnScale = 1e-100
)

// LevenbergMarquardt damps the linearised problem until its step helps. Each
// parameter is damped by the longest that its column has been, as Moré proposed.
func (r Regression) LevenbergMarquardt(start []float64) Method {
	return &gaussNewton{
		lineSearcher: newLineSearcher(r.Objective(len(start)), start),
		regression:   r,
		damping:      firstDamping,
		scales:       make([]float64, len(start)),
	}
}

type gaussNewton struct {
	lineSearcher
	regression Regression
	damping    float64 // 0 for plain Gauss–Newton
	scales     []float64
}

func (m *gaussNewton) Step() (Step, *Halt) {
	if halt := m.beginStep(); halt != nil {
		return Step{}, halt
	}
	m.count++
	t := m.regression.linearise(m.x)
	if len(m.x) == 2 {
		m.recordModel(t.curvature(0, 0), t.curvature(0, 1), t.curvature(1, 1))
	}
	if m.damping > 0 {
		return m.damped(t)
	}
	if !t.step(m.d) {
		return Step{}, fail("the Jacobian is singular: the data cannot tell the parameters apart there")
	}
	return m.backtrack(MoveGaussNewton)
}

func (m *gaussNewton) damped(t qrFactor) (Step, *Halt) {
	for j := range m.scales {
		m.scales[j] = cmp.Or(math.Max(m.scales[j], t.columnLength(j)), leastColumnScale)
	}
	for growth := firstDampingGrowth; m.damping < greatestDamping; growth *= 2 {
		if m.withDamping(t).step(m.d) {
			f := m.valueAt(1)
			if m.improves(1, f, dot(m.g, m.d)) {
				step := m.advance(MoveMarquardt, f, m.damping)
				m.damping = math.Max(m.damping/dampingRelief, leastDamping)
				return step, nil
			}
			m.recordProbe(Refused, m.trial, f)
		}
		m.damping *= growth
	}
	return Step{}, atRest("no damping gives a step that improves on the point")
}

// withDamping is the linearised problem with one more row for each parameter, which holds it back.
func (m *gaussNewton) withDamping(t qrFactor) qrFactor {
	n := len(m.x)
	damped := newQRFactor(n)
	for j := range t {
		copy(damped[j], t[j])
	}
	for j, scale := range m.scales {
		row := make([]float64, n+1)
		row[j] = math.Sqrt(m.damping) * scale
		damped.addRow(row)
	}
	return damped
}
