package sim

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// A Likelihood is a model with its sample, from chapter 3 of Zeng's
// "Computational Statistics". Its Objective is the log-likelihood. It keeps no
// scratch space: goroutines may share it.
type Likelihood struct {
	Objective
	// Information fills h with the expected information.
	Information func(h *mat.SymDense, x []float64)
	// Start is a first estimate.
	Start []float64
	// Density, for a model of one sample, is its density at t.
	Density func(x []float64, t float64) float64
}

// Scoring is Fisher scoring: Newton's method with the expected information. Its
// direction is always uphill, so a step that does not help is halved.
func (l Likelihood) Scoring(start []float64) Method {
	o := l.Negated()
	o.Hessian = l.Information
	return newModifiedNewton(o, start)
}

// InformedBFGS is BFGS whose model begins as the expected information.
func (l Likelihood) InformedBFGS(start []float64) Method {
	m := newQuasiNewton(l.Negated(), start, (*quasiNewton).rankTwo)
	h := mat.NewSymDense(len(start), nil)
	l.Information(h, start)
	if inverse := invert(h); inverse != nil {
		m.inverse = mat.DenseCopyOf(inverse).RawMatrix().Data
		m.learnt = true
	}
	return m
}

// ScoringRate is the linear rate of scoring at an estimate. It is 0 where the
// expected and observed information agree, and scoring is Newton's method.
func (l Likelihood) ScoringRate(x []float64) float64 {
	n := len(x)
	expected, hessian := mat.NewSymDense(n, nil), mat.NewSymDense(n, nil)
	l.Information(expected, x)
	l.Hessian(hessian, x)
	inverse := invert(expected)
	if inverse == nil {
		return math.NaN()
	}
	hessian.AddSym(hessian, expected)
	var pass mat.Dense
	pass.Mul(inverse, hessian)
	if values := spectrum(&pass); values != nil {
		return cmplx.Abs(values[0])
	}
	return math.NaN()
}

// StandardErrors come from the observed information at x. They are nil unless
// that is positive definite.
func (o Objective) StandardErrors(x []float64) []float64 {
	h := mat.NewSymDense(len(x), nil)
	o.Negated().Hessian(h, x)
	inverse := invert(h)
	if inverse == nil {
		return nil
	}
	errors := make([]float64, len(x))
	for i := range errors {
		errors[i] = math.Sqrt(inverse.At(i, i))
	}
	return errors
}

// Score is the equation ℓ′ = 0 of a model with one parameter.
func (l Likelihood) Score() Equation {
	slope := func(x float64) float64 {
		h := mat.NewSymDense(1, nil)
		l.Hessian(h, []float64{x})
		return h.At(0, 0)
	}
	return Equation{
		Objective: func(x float64) float64 { return l.Value([]float64{x}) },
		M: func(x float64) float64 {
			g := []float64{0}
			l.Gradient(g, []float64{x})
			return g[0]
		},
		Slope: slope,
		Bend: func(x float64) float64 {
			h := centralStep * (1 + math.Abs(x))
			return (slope(x+h) - slope(x-h)) / (2 * h)
		},
	}
}

func logs(sample []float64) []float64 {
	logs := make([]float64, len(sample))
	for i, t := range sample {
		logs[i] = math.Log(t)
	}
	return logs
}

// ChiSquare has the degrees of freedom as its parameter. The sample is positive.
func ChiSquare(sample []float64) Likelihood {
	n := float64(len(sample))
	sum := floats.Sum(sample)
	logSum := floats.Sum(logs(sample))
	// gonum's gamma functions are for positive arguments only.
	half := func(x []float64, f func(float64) float64) float64 {
		if !(x[0] > 0 && finite(x[0])) {
			return math.NaN()
		}
		return f(x[0] / 2)
	}
	information := func(x []float64) float64 {
		return half(x, func(k float64) float64 { return n / 4 * mathext.Zeta(2, k) })
	}
	return Likelihood{
		Objective: Objective{
			Value: func(x []float64) float64 {
				return half(x, func(k float64) float64 {
					logGamma, _ := math.Lgamma(k)
					return -n*k*math.Ln2 - n*logGamma + (k-1)*logSum - sum/2
				})
			},
			Gradient: func(g, x []float64) {
				g[0] = half(x, func(k float64) float64 { return (logSum - n*math.Ln2 - n*mathext.Digamma(k)) / 2 })
			},
			Hessian: func(h *mat.SymDense, x []float64) { h.SetSym(0, 0, -information(x)) },
		},
		Information: func(h *mat.SymDense, x []float64) { h.SetSym(0, 0, information(x)) },
		Start:       []float64{sum / n},
		Density: func(x []float64, t float64) float64 {
			return half(x, func(float64) float64 { return distuv.ChiSquared{K: x[0]}.Prob(t) })
		},
	}
}

// Cauchy has the location as its parameter, and scale 1.
func Cauchy(sample []float64) Likelihood {
	median := slices.Sorted(slices.Values(sample))[(len(sample)-1)/2]
	sum := func(x []float64, term func(u float64) float64) (total float64) {
		for _, t := range sample {
			total += term(t - x[0])
		}
		return total
	}
	return Likelihood{
		Objective: Objective{
			Value: func(x []float64) float64 {
				return sum(x, func(u float64) float64 { return -math.Log(math.Pi * (1 + u*u)) })
			},
			Gradient: func(g, x []float64) { g[0] = sum(x, func(u float64) float64 { return 2 * u / (1 + u*u) }) },
			Hessian: func(h *mat.SymDense, x []float64) {
				h.SetSym(0, 0, sum(x, func(u float64) float64 { return 2 * (u*u - 1) / (1 + u*u) / (1 + u*u) }))
			},
		},
		Information: func(h *mat.SymDense, _ []float64) { h.SetSym(0, 0, float64(len(sample))/2) },
		Start:       []float64{median},
		Density:     func(x []float64, t float64) float64 { return 1 / (math.Pi * (1 + (t-x[0])*(t-x[0]))) },
	}
}

// Weibull has the parameters α and λ of the density αλt^(α−1) exp(−λt^α). The
// sample is positive, and not constant.
func Weibull(sample []float64) Likelihood {
	const eulerGamma = 0.5772156649015329
	n := float64(len(sample))
	logs := logs(sample)
	logSum := floats.Sum(logs)
	// moments are Σ t^α lnᵏt for k = 0, 1, 2.
	moments := func(alpha float64) (m [3]float64) {
		for _, l := range logs {
			power := math.Exp(alpha * l)
			m[0] += power
			m[1] += power * l
			m[2] += power * l * l
		}
		return m
	}
	alpha := math.Pi / math.Sqrt(6) / stat.StdDev(logs, nil) // ln t has a Gumbel distribution
	return Likelihood{
		Objective: Objective{
			Value: func(x []float64) float64 {
				return n*math.Log(x[0]) + n*math.Log(x[1]) + (x[0]-1)*logSum - x[1]*moments(x[0])[0]
			},
			Gradient: func(g, x []float64) {
				m := moments(x[0])
				g[0], g[1] = n/x[0]+logSum-x[1]*m[1], n/x[1]-m[0]
			},
			Hessian: func(h *mat.SymDense, x []float64) {
				m := moments(x[0])
				h.SetSym(0, 0, -n/(x[0]*x[0])-x[1]*m[2])
				h.SetSym(0, 1, -m[1])
				h.SetSym(1, 1, -n/(x[1]*x[1]))
			},
		},
		Information: func(h *mat.SymDense, x []float64) {
			shift := 1 - eulerGamma - math.Log(x[1])
			h.SetSym(0, 0, n*(math.Pi*math.Pi/6+shift*shift)/(x[0]*x[0]))
			h.SetSym(0, 1, n*shift/(x[0]*x[1]))
			h.SetSym(1, 1, n/(x[1]*x[1]))
		},
		Start: []float64{alpha, n / moments(alpha)[0]},
		Density: func(x []float64, t float64) float64 {
			return x[0] * x[1] * math.Pow(t, x[0]-1) * math.Exp(-x[1]*math.Pow(t, x[0]))
		},
	}
}
