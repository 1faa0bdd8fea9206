package sim

import "gonum.org/v1/gonum/mat"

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
	b := make([]float64, n)
	size := float64(n)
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
