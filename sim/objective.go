package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// An Objective is a function to minimize, with its exact derivatives. Outside
// its domain Value is NaN.
type Objective struct {
	Value    func(x []float64) float64
	Gradient func(g, x []float64)
	Hessian  func(h *mat.SymDense, x []float64)

	negated bool
	// bend, for a quadratic, is dᵀHd: it makes a line search one division.
	bend func(d []float64) float64
}

// Negated is −f, for maximizing f. A run that it judges records and speaks of f itself.
func (o Objective) Negated() Objective {
	return Objective{
		negated:  !o.negated,
		Value:    func(x []float64) float64 { return -o.Value(x) },
		Gradient: func(g, x []float64) { o.Gradient(g, x); floats.Scale(-1, g) },
		Hessian:  func(h *mat.SymDense, x []float64) { o.Hessian(h, x); h.ScaleSym(-1, h) },
	}
}

// restricted is f as a function of the variables from first up to last, with
// the others held as in x.
func (o Objective) restricted(x []float64, first, last int) Objective {
	whole, g := slices.Clone(x), make([]float64, len(x))
	h := mat.NewSymDense(len(x), nil)
	at := func(part []float64) []float64 { copy(whole[first:last], part); return whole }
	return Objective{
		Value:    func(part []float64) float64 { return o.Value(at(part)) },
		Gradient: func(dst, part []float64) { o.Gradient(g, at(part)); copy(dst, g[first:last]) },
		Hessian: func(dst *mat.SymDense, part []float64) {
			o.Hessian(h, at(part))
			dst.CopySym(h.SliceSym(first, last))
		},
	}
}

// Polish goes downhill from x by modified Newton until that stops helping, and
// returns the point and its value.
func (o Objective) Polish(x []float64) ([]float64, float64) {
	method := newModifiedNewton(o, x)
	last := method.Start()[0]
	for range max(4, min(200, 4000/len(x))) {
		last.X = slices.Clone(last.X)
		step, halt := method.Step()
		if halt != nil || !finite(step.F) {
			break
		}
		settled := distance(step.X, last.X) <= 1e-14*norm(step.X)
		if last = step; settled {
			break
		}
	}
	return last.X, last.F
}

// Rosenbrock is 100(y − x²)² + (1 − x)², whose minimum is at (1, 1).
func Rosenbrock() Objective {
	return Objective{
		Value: func(p []float64) float64 {
			a, b := p[1]-p[0]*p[0], 1-p[0]
			return 100*a*a + b*b
		},
		Gradient: func(g, p []float64) {
			a := p[1] - p[0]*p[0]
			g[0], g[1] = -400*p[0]*a-2*(1-p[0]), 200*a
		},
		Hessian: func(h *mat.SymDense, p []float64) {
			h.SetSym(0, 0, 1200*p[0]*p[0]-400*p[1]+2)
			h.SetSym(0, 1, -400*p[0])
			h.SetSym(1, 1, 200)
		},
	}
}

// SkewedQuartic is Σ (bᵢ² + 0.1bᵢ³ + 0.01bᵢ⁴) with b = Bθ, where nB is the
// upper triangle of ones (Spall, §4.4). Its minimum is at the origin.
func SkewedQuartic(n int) Objective {
	b, size := make([]float64, n), float64(n)
	mix := func(x []float64) {
		sum := 0.0
		for i := n - 1; i >= 0; i-- {
			sum += x[i]
			b[i] = sum / size
		}
	}
	return Objective{
		Value: func(x []float64) (f float64) {
			mix(x)
			for _, t := range b {
				f += t * t * (1 + t*(0.1+0.01*t))
			}
			return f
		},
		Gradient: func(g, x []float64) {
			mix(x)
			sum := 0.0
			for i, t := range b {
				sum += t * (2 + t*(0.3+0.04*t))
				g[i] = sum / size
			}
		},
		Hessian: func(h *mat.SymDense, x []float64) {
			mix(x)
			sum := 0.0
			for i, t := range b {
				sum += 2 + t*(0.6+0.12*t)
				for j := i; j < n; j++ {
					h.SetSym(i, j, sum/(size*size))
				}
			}
		},
	}
}

// differenced gives a function a Hessian from central differences of its gradient.
func differenced(o Objective) Objective {
	o.Hessian = func(h *mat.SymDense, x []float64) {
		at, ahead, behind := slices.Clone(x), make([]float64, len(x)), make([]float64, len(x))
		for j, centre := range x {
			step := 1e-5 * math.Max(math.Abs(centre), 1e-2*norm(x)+1e-9)
			at[j] = centre + step
			o.Gradient(ahead, at)
			at[j] = centre - step
			o.Gradient(behind, at)
			at[j] = centre
			for i := range j + 1 {
				h.SetSym(i, j, (ahead[i]-behind[i])/(2*step))
			}
		}
	}
	return o
}
