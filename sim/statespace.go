package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/num/dual"
)

// A StateSpace is independent runs of one linear model, after §III of Spall's
// paper on the seesaw method:
//
//	s₀ ~ N(μ, Σ),  sₜ = Carry·sₜ₋₁ + N(0, q),  yₜ = sₜ + N(0, Noise),  t = 1, 2, …
//
// Its parameters are μ, Σ and q. Goroutines may share it.
type StateSpace struct {
	Carry, Noise float64
	// Runs are the observations.
	Runs [][]float64
}

// Simulate fills in so many runs of so many steps, at the given parameters.
func (s StateSpace) Simulate(x []float64, runs, steps, seed int) StateSpace {
	random := Seeded(seed)
	s.Runs = make([][]float64, runs)
	for run := range s.Runs {
		state := x[0] + math.Sqrt(x[1])*random.NormFloat64()
		for range steps {
			state = s.Carry*state + math.Sqrt(x[2])*random.NormFloat64()
			s.Runs[run] = append(s.Runs[run], state+math.Sqrt(s.Noise)*random.NormFloat64())
		}
	}
	return s
}

// Band is the mean and standard deviation of yₜ, before anything is observed.
func (s StateSpace) Band(x []float64, t int) (mean, deviation float64) {
	mean, variance := x[0], x[1]
	for range t {
		mean *= s.Carry
		variance = s.Carry*s.Carry*variance + x[2]
	}
	return mean, math.Sqrt(variance + s.Noise)
}

// Objective is the log-likelihood, by the Kalman filter.
func (s StateSpace) Objective() Objective {
	return differenced(Objective{
		Value: func(x []float64) float64 { return s.filter(x, noDerivative).Real },
		Gradient: func(g, x []float64) {
			for i := range g {
				g[i] = s.filter(x, i).Emag
			}
		},
	})
}

// noDerivative asks filter for the value alone.
const noDerivative = -1

// filter is the log-likelihood with its derivative by one parameter. The gains
// are the same for every run, so all the runs go through each step together.
func (s StateSpace) filter(x []float64, by int) (sum dual.Number) {
	if x[1] < 0 || x[2] < 0 {
		return dual.Number{Real: math.NaN(), Emag: math.NaN()}
	}
	theta := [3]dual.Number{{Real: x[0]}, {Real: x[1]}, {Real: x[2]}}
	if by != noDerivative {
		theta[by].Emag = 1
	}
	means := slices.Repeat(theta[:1], len(s.Runs))
	variance := theta[1]
	for t := range s.Runs[0] {
		variance = dual.Add(dual.Scale(s.Carry*s.Carry, variance), theta[2])
		spread := dual.Add(variance, dual.Number{Real: s.Noise})
		gain := dual.Mul(variance, dual.Inv(spread))
		var squares dual.Number
		for run, observed := range s.Runs {
			predicted := dual.Scale(s.Carry, means[run])
			surprise := dual.Sub(dual.Number{Real: observed[t]}, predicted)
			means[run] = dual.Add(predicted, dual.Mul(gain, surprise))
			squares = dual.Add(squares, dual.Mul(surprise, surprise))
		}
		logs := dual.Scale(float64(len(s.Runs)), dual.Log(dual.Scale(2*math.Pi, spread)))
		sum = dual.Sub(sum, dual.Scale(0.5, dual.Add(logs, dual.Mul(squares, dual.Inv(spread)))))
		variance = dual.Scale(s.Noise, gain)
	}
	return sum
}

// An estimate of a variance may be 0, at the edge of the domain, where a search
// would jam. So the methods work on the variances' roots, in which that edge is
// an ordinary hilltop, and report the variances.

func rootsOf(x []float64) []float64   { return []float64{x[0], math.Sqrt(x[1]), math.Sqrt(x[2])} }
func squaresOf(u []float64) []float64 { return []float64{u[0], u[1] * u[1], u[2] * u[2]} }

// inRoots is the negated log-likelihood as a function of μ, √Σ and √q.
func (s StateSpace) inRoots() Objective {
	o := s.Objective()
	return differenced(Objective{
		Value: func(u []float64) float64 { return o.Value(squaresOf(u)) },
		Gradient: func(g, u []float64) {
			o.Gradient(g, squaresOf(u))
			g[1], g[2] = 2*u[1]*g[1], 2*u[2]*g[2]
		},
	}).Negated()
}

func (StateSpace) isNegated() bool { return true }

// zeroDeviation is the root of a variance of 1e-8, which the usual tolerance cannot tell from 0.
const zeroDeviation = 1e-4

// Judge checks for a maximum, which may be on the edge.
func (s StateSpace) Judge(x []float64, radius float64) Verdict {
	u := rootsOf(x)
	least := math.Min(u[1], u[2])
	radiusInRoots := math.Min(math.Sqrt(radius), radius/math.Min(least, 1))
	finding := s.inRoots().Judge(u, radiusInRoots)
	if finding.Status == Converged && least < zeroDeviation {
		finding.Reason += ", where a variance is 0"
	}
	return finding
}

// Joint searches over all three parameters at once, by modified Newton.
func (s StateSpace) Joint(start []float64) Method {
	return varianceSearch{newModifiedNewton(s.inRoots(), rootsOf(start))}
}

// varianceSearch reports a search over the roots in terms of the variances.
type varianceSearch struct{ inner Method }

func (m varianceSearch) Start() []Step {
	steps := m.inner.Start()
	steps[0].X = squaresOf(steps[0].X)
	return steps
}

func (m varianceSearch) Step() (Step, *Halt) {
	step, halt := m.inner.Step()
	step.Probes = nil
	if halt == nil {
		step.X = squaresOf(step.X)
	}
	return step, halt
}

// Blocks is 2: μ with Σ, and then q.
func (StateSpace) Blocks() int { return 2 }

// Value is the negated log-likelihood, which the seesaw lowers.
func (s StateSpace) Value(x []float64) float64 { return -s.filter(x, noDerivative).Real }

// Slopes are the lengths of the updates.
func (s StateSpace) Slopes(dst, x []float64) { updateLengths(s, dst, x) }

// leastStartingRoot keeps a search from beginning at a root of 0: a level point, which it would never leave.
const leastStartingRoot = 0.05

// Update maximizes over one block.
func (s StateSpace) Update(next, x []float64, block int) *Halt {
	from, to := 2*block, 2+block
	u := rootsOf(x)
	u[to-1] = math.Max(u[to-1], leastStartingRoot)
	best, _ := s.inRoots().restricted(u, from, to).Polish(u[from:to])
	copy(u[from:to], best)
	copy(next[from:to], squaresOf(u)[from:to])
	return nil
}
