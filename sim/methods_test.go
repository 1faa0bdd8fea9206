package sim

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/diff/fd"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize"
)

func checkDerivatives(t *testing.T, o Objective, x []float64) {
	t.Helper()
	n := len(x)
	g, h, differences := make([]float64, n), mat.NewSymDense(n, nil), mat.NewDense(n, n, nil)
	o.Gradient(g, x)
	o.Hessian(h, x)
	want := fd.Gradient(nil, o.Value, x, &fd.Settings{Formula: fd.Central})
	if !(distance(g, want) <= 1e-6*norm(want)) {
		t.Errorf("gradient = %v, want %v", g, want)
	}
	fd.Jacobian(differences, o.Gradient, x, &fd.JacobianSettings{Formula: fd.Central})
	if !mat.EqualApprox(h, differences, 1e-5*mat.Norm(h, 2)) {
		t.Errorf("Hessian = %v, want %v", h, differences)
	}
}

func TestTestFunctionsHaveTrueDerivatives(t *testing.T) {
	checkDerivatives(t, Rosenbrock(), []float64{-0.7, 1.3})
	checkDerivatives(t, SkewedQuartic(4), []float64{1, -2, 3, 0.5})
	checkDerivatives(t, Rosenbrock().Negated().restricted([]float64{1, 2}, 1, 2), []float64{0.4})
}

func gonumProblem(o Objective) optimize.Problem {
	return optimize.Problem{Func: o.Value, Grad: o.Gradient, Hess: o.Hessian}
}

func TestOptimizersAgreeWithGonum(t *testing.T) {
	rivals := map[Optimizer]optimize.Method{
		BFGS:           &optimize.BFGS{},
		Conjugate:      &optimize.CG{},
		ModifiedNewton: &optimize.Newton{},
		Simplex:        &optimize.NelderMead{},
	}
	for seed := range 10 {
		random := Seeded(seed)
		start := []float64{4*random.Float64() - 2, 4*random.Float64() - 2}
		for ours, theirs := range rivals {
			// gonum may report a failed search at the answer.
			want, _ := optimize.Minimize(gonumProblem(Rosenbrock()), start, nil, theirs)
			got := run(t, ours.On(Rosenbrock(), start, Tuning{}), Rosenbrock(), 5000, 1e-10)
			if got.Status != Converged || got.EndsAt != Minimum || distance(got.Last.X, want.X) > 1e-4 {
				t.Errorf("seed %d, %s: %v at %v; gonum has %v", seed, ours, got.Verdict, got.Last.X, want.X)
			}
		}
	}
}

func TestEveryOptimizerRepeatsItselfExactly(t *testing.T) {
	tuning := Tuning{Gain: 1e-3, Noise: 0.1, Momentum: 0.9, Order: Random, Seed: 7}
	for _, m := range Optimizers() {
		a := run(t, m.On(Rosenbrock(), []float64{-1.2, 1}, tuning), Rosenbrock(), 30, 0)
		b := run(t, m.On(Rosenbrock(), []float64{-1.2, 1}, tuning), Rosenbrock(), 30, 0)
		if !slices.Equal(a.points, b.points) || a.Evaluations == 0 || a.Iters != 30 {
			t.Errorf("%s: %d iterations and %d evaluations, or two runs differ", m, a.Iters, a.Evaluations)
		}
	}
}

func bowl() Objective {
	return differenced(Objective{
		Value:    func(x []float64) float64 { return x[0]*x[0] + 10*x[1]*x[1] },
		Gradient: func(g, x []float64) { g[0], g[1] = 2*x[0], 20*x[1] },
	})
}

func TestFirstStepsByHand(t *testing.T) {
	for m, want := range map[Optimizer][]float64{
		GradientDescent: {0.98, 0.8, 0.9604, 0.64},
		Momentum:        {0.98, 0.8, 0.9504, 0.54},
		Nesterov:        {0.98, 0.8, 0.9506, 0.56},
		AdaGrad:         {0.99, 0.99, 0.99 - 0.01*0.99/math.Hypot(1, 0.99), 0.99 - 0.01*0.99/math.Hypot(1, 0.99)},
		RMSProp:         {1 - 0.01/math.Sqrt(0.1), 1 - 0.01/math.Sqrt(0.1)},
		Adam:            {0.99, 0.99},
		Backtracking:    {1 - 2.0/16, 1 - 20.0/16},
		LineSearch:      {1 - 2*404.0/8008, 1 - 20*404.0/8008},
	} {
		trace := run(t, m.On(bowl(), []float64{1, 1}, Tuning{Gain: 0.01, Momentum: 0.5}), bowl(), 2, 0)
		nearAll(t, string(m), trace.points[2:2+len(want)], want, 1e-7)
	}
}

func TestLinearRatesMatchTheory(t *testing.T) {
	tuning := Tuning{Gain: 0.02, Momentum: 0.8, Order: Cyclic}
	for _, m := range []Optimizer{GradientDescent, Seesaw, Momentum, Nesterov} {
		trace := run(t, m.On(bowl(), []float64{1, 1}, tuning), bowl(), 400, 0)
		near(t, string(m), trace.Ratio(), m.Rate(bowl(), []float64{0, 0}, tuning), 0.01)
	}
}

func TestNelderMeadMakesEachMove(t *testing.T) {
	// The vertices are (0,0), (1,0) and (0,1), with values 0, 1 and 2. Only the trial points' values vary.
	for want, values := range map[Move]map[[2]float64]float64{
		MoveReflect:         {{1, -1}: 0.5},
		MoveExpand:          {{1, -1}: -1, {1.5, -2}: -2},
		MoveContractOutside: {{1, -1}: 1.5, {0.75, -0.5}: 1.5},
		MoveContractInside:  {{1, -1}: 3, {0.25, 0.5}: 1.9},
		MoveShrink:          {{1, -1}: 3, {0.25, 0.5}: 2, {0.5, 0}: 1, {0, 0.5}: 1},
	} {
		values[[2]float64{0, 0}], values[[2]float64{1, 0}], values[[2]float64{0, 1}] = 0, 1, 2
		f := func(x []float64) float64 {
			value, ok := values[[2]float64(x)]
			if !ok {
				t.Errorf("%s: tried %v", want, x)
			}
			return value
		}
		trace := run(t, NelderMead(f, SimplexAround([]float64{0, 0}, 1), UsualCoefficients()), Coupled{}, 1, 0)
		if worst := trace.Probes(1, Vertex)[2].X; trace.Move(1) != want || !slices.Equal(worst, []float64{0, 1}) {
			t.Errorf("%s from a worst vertex of %v, want %s", trace.Move(1), worst, want)
		}
	}
}

func TestPowellCyclesForAMillionUpdates(t *testing.T) {
	for _, eps := range []float64{0.1, 1e-300} {
		p := NewPowell(eps)
		outcome, err := Finish(t.Context(), Alternate(p, p.Point(), Cyclic, 0), p, Limits{Iters: 333_334, Tol: 1e-8})
		if err != nil || outcome.Status != Cycling || !slices.Equal(outcome.Last.X, []float64{-1, 1, -1}) {
			t.Errorf("ε = %v: %v at %v, %v", eps, outcome.Verdict, outcome.Last.X, err)
		}
		near(t, "log₁₀ of the offset", outcome.Last.Gauge, math.Log10(eps)-1_000_002*math.Log10(2), 1e-12)
	}
}

func TestSpallsTables(t *testing.T) {
	split := Split{Objective: SkewedQuartic(10), Dim: 10, Parts: 2}
	for order, want := range map[Order][]float64{
		Jacobi: {2.21, 0.7129, 5.24e-7, 2.23383},
		Cyclic: {5.45, 0.5362, 2.543e-13, 5.54053},
	} {
		trace := run(t, Alternate(split.Steps(Tuning{Gain: want[0]}), equal(10), order, 0), split, 1000, 0)
		near(t, "after 50", norm(trace.X(trace.End(50))), want[1], 1e-3)
		near(t, "after 1000", 1e6*norm(trace.Last.X), 1e6*want[2], 1e-3)
		near(t, "limit", split.StabilityLimit(make([]float64, 10), order), want[3], 1e-5)
		near(t, "measured limit", split.LargestGain(t.Context(), equal(10), order, 0), want[3], 0.01)
	}
	// On a quadratic, a step of gain a takes ah(2 − ah) of the possible drop.
	near(t, "γ", Split{Objective: bowl(), Dim: 2, Parts: 2}.Gamma([]float64{1, 1}, []float64{0.8, 1}, 0), 0.2*1.8, 1e-9)
}

func TestPuzzles(t *testing.T) {
	for _, eps := range []float64{0.01, 0.1, 5} {
		k := Kink{Eps: eps}
		got := run(t, Alternate(k, []float64{2, 2}, Cyclic, 0), k, 50, 1e-8)
		if got.Status != Stalled || !slices.Equal(got.Last.X, []float64{2, 2}) {
			t.Errorf("kink at ε = %v: %v at %v", eps, got.Verdict, got.Last.X)
		}
	}
	for seed := range 60 {
		random := Seeded(seed)
		p := Separable{Lambda: 2.5 * random.Float64(), Box: 0.5 + 2*random.Float64(), Gain: 0.5}
		p.Prox = []Prox{Exact, Proximal, Damped}[seed%3]
		if got := run(t, Alternate(p, []float64{-0.5, 0.5}, Cyclic, 0), p, 2000, 1e-10); got.Status != Converged {
			t.Errorf("%+v: %v", p, got.Verdict)
		}
	}
}

func TestARunCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	p := NewPowell(1)
	_, err := Run(ctx, Alternate(p, p.Point(), Cyclic, 0), p, Limits{Iters: 1000, Progress: func(float64) { cancel() }})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestStoppingRules(t *testing.T) {
	// Steps halve from 500 towards a root at 1000, so each rule fires at a known one.
	e := Equation{M: func(x float64) float64 { return 1000 - x }}
	for rule, want := range map[Rule]int{Absolute: 20, Relative: 10, Mixed: 10} {
		outcome, err := Finish(t.Context(), e.FixedPoint(0, 0.5), e, Limits{Iters: 100, Tol: 1e-3, Rule: rule})
		if err != nil || outcome.Iters != want || outcome.Status != Converged {
			t.Errorf("%s stopped at %d, want %d: %v", rule, outcome.Iters, want, outcome.Verdict)
		}
	}
	if got := run(t, e.FixedPoint(1000, 0.5), e, 7, 0); got.Status != Budget || got.Iters != 7 {
		t.Errorf("with no tolerance: %v after %d", got.Verdict, got.Iters)
	}
}

// BenchmarkIteration sets our time for an iteration, trace included, beside gonum's.
func BenchmarkIteration(b *testing.B) {
	const iters = 30
	start := []float64{-1.2, 1}
	for ours, theirs := range map[Optimizer]optimize.Method{Simplex: &optimize.NelderMead{}, BFGS: &optimize.BFGS{}} {
		perIteration := func(name string, solve func() int) {
			b.Run(string(ours)+"/"+name, func(b *testing.B) {
				total := 0
				for b.Loop() {
					total += solve()
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(total), "ns/iteration")
			})
		}
		perIteration("ours", func() int {
			return run(b, ours.On(Rosenbrock(), start, Tuning{}), Rosenbrock(), iters, 0).Iters
		})
		perIteration("gonum", func() int {
			settings := &optimize.Settings{MajorIterations: iters}
			result, _ := optimize.Minimize(gonumProblem(Rosenbrock()), start, settings, theirs)
			return result.MajorIterations
		})
	}
}
