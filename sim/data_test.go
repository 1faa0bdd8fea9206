package sim

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/distmv"
)

func normals(seed, columns, rows int) [][]float64 {
	random, data := Seeded(seed), make([][]float64, columns)
	for j := range data {
		for i := range rows {
			data[j] = append(data[j], random.NormFloat64())
			if j > 0 {
				data[j][i] += 0.6 * data[j-1][i]
			}
		}
	}
	return data
}

func TestLikelihoodsHaveTrueDerivatives(t *testing.T) {
	sample := []float64{6.9, 5.4, 2.3, 5.0, 6.1, 6.8, 3.5, 1.6, 3.4, 2.9}
	checkDerivatives(t, ChiSquare(sample).Objective, []float64{3.3})
	checkDerivatives(t, Cauchy(sample).Objective, []float64{3.3})
	checkDerivatives(t, Weibull(sample).Objective, []float64{1.3, 0.2})
	logistic := Logistic{normals(1, 2, 6), []float64{0, 1, 1, 0, 1, 0}}
	checkDerivatives(t, logistic.Likelihood().Objective, []float64{0.3, -1, 2})
	model := StateSpace{Carry: 0.9, Noise: 0.5}.Simulate([]float64{2, 1, 0.5}, 5, 4, 1)
	checkDerivatives(t, model.Objective(), []float64{1, 0.7, 0.9})
	tensor := NewTensor(0.5)
	checkDerivatives(t, differenced(Objective{Value: tensor.Value, Gradient: tensor.gradient}), RandomFactors(1))
}

func TestWeibullsInformationIsItsMeanCurvature(t *testing.T) {
	truth, sample := []float64{1.7, 0.3}, make([]float64, 20_000)
	for i := range sample { // the quantiles stand in for a perfect sample
		sample[i] = math.Pow(-math.Log((float64(i)+0.5)/float64(len(sample)))/truth[1], 1/truth[0])
	}
	if rate := Weibull(sample).ScoringRate(truth); !(rate < 0.01) {
		t.Errorf("the expected and observed information differ by %v", rate)
	}
}

func TestSeparation(t *testing.T) {
	x := [][]float64{{-2, -1, 0, 0, 1, 2}}
	for name, c := range map[string]struct {
		y    []float64
		want bool
	}{
		"complete": {[]float64{0, 0, 0, 0, 1, 1}, true}, "touching": {[]float64{0, 0, 0, 1, 1, 1}, true},
		"one class": {[]float64{1, 1, 1, 1, 1, 1}, true}, "mixed": {[]float64{0, 1, 0, 0, 1, 1}, false},
	} {
		if got := (Logistic{x, c.y}).Separated(t.Context()); got != c.want {
			t.Errorf("%s: separated = %v", name, got)
		}
	}
}

func TestTheKalmanFilterGivesTheJointDensity(t *testing.T) {
	x := []float64{2, 1.3, 0.4}
	model := StateSpace{Carry: 0.9, Noise: 0.5}.Simulate(x, 1, 4, 1)
	means, covariance := make([]float64, 4), mat.NewSymDense(4, nil)
	for i := range means {
		mean, deviation := model.Band(x, i+1)
		means[i] = mean
		for j := i; j < 4; j++ {
			covariance.SetSym(i, j, (deviation*deviation-0.5)*math.Pow(0.9, float64(j-i)))
		}
		covariance.SetSym(i, i, deviation*deviation)
	}
	normal, _ := distmv.NewNormal(means, covariance, nil)
	near(t, "log-likelihood", model.Objective().Value(x), normal.LogProb(model.Runs[0]), 1e-12)
}

func TestLassoMeetsItsOptimalityConditions(t *testing.T) {
	for seed := range 20 {
		rows := 4 + 3*seed // the first few have fewer rows than coefficients
		data := normals(seed, 9, rows)
		design, lambda := NewDesign(data[:8], data[8], false), 0.02*float64(1+seed%5)
		order := []Order{Cyclic, Greedy, Steepest, Random, Shuffle}[seed%5]
		problem := design.Lasso(lambda, make([]float64, 8))
		trace := run(t, Alternate(problem, make([]float64, 8), order, 1), problem, 50_000, 1e-11)
		w, residual := trace.Last.X, floats.ScaleTo(make([]float64, rows), 1, data[8])
		floats.AddConst(-design.Intercept(w), residual)
		for j, v := range w {
			floats.AddScaled(residual, -v, data[j])
		}
		for j, v := range w {
			pull := floats.Dot(data[j], residual) / float64(rows)
			unbalanced := v != 0 && math.Abs(pull-lambda*sign(v)) > 1e-7
			if trace.Status != Converged || math.Abs(pull) > lambda+1e-7 || unbalanced {
				t.Errorf("seed %d, %s: w[%d] = %v with a pull of %v: %v", seed, order, j, v, pull, trace.Verdict)
			}
		}
	}
}

func TestGlassoMeetsItsOptimalityConditions(t *testing.T) {
	for seed := range 12 {
		const p = 5
		g := Glasso{Covariance(normals(seed, p, 3+10*seed)), 0.1 + 0.08*float64(seed)}
		trace := run(t, Alternate(g, g.Start(), Cyclic, 0), g, 2000, 1e-11)
		x := trace.Last.X
		w := invert(mat.NewSymDense(p, x))
		for k, v := range x {
			excess := w.At(k/p, k%p) - g.Covariance.At(k/p, k%p)
			cutOff := k/p != k%p && g.Reach(k/p) <= g.Lambda
			unbalanced := v != 0 && (cutOff || math.Abs(excess-g.Lambda*sign(v)) > 1e-7)
			if trace.Status != Converged || math.Abs(excess) > g.Lambda+1e-7 || unbalanced {
				t.Errorf("seed %d: X[%d] = %v with W − S = %v: %v", seed, k, v, excess, trace.Verdict)
			}
		}
	}
}

func TestConvexFit(t *testing.T) {
	for name, c := range map[string]struct{ x, y, want []float64 }{
		"a hat":          {[]float64{0, 1, 2}, []float64{0, 3, 0}, []float64{1, 1, 1}},
		"already convex": {[]float64{3, 0, 1}, []float64{9, 0, 1}, []float64{0, 1, 9}},
		"tied":           {[]float64{1, 0, 1, 2}, []float64{2, 0, 4, 0}, []float64{1.5, 1.5, 1.5, 1.5}},
		"two abscissas":  {[]float64{1, 1, 2}, []float64{2, 4, 7}, []float64{3, 3, 7}},
	} {
		problem := NewConvex(c.x, c.y)
		trace := run(t, Alternate(problem, problem.Start(), Cyclic, 0), problem, 1000, 1e-12)
		nearAll(t, name, trace.Last.X, c.want, 1e-9)
		if trace.Status != Converged {
			t.Errorf("%s: %v", name, trace.Verdict)
		}
	}
}

func TestSwampDeepensWithCollinearity(t *testing.T) {
	easy, hard := NewTensor(0.2), NewTensor(0.95)
	if f := run(t, Alternate(easy, RandomFactors(1), Cyclic, 0), easy, 15, 0).Last.F; f > 1e-12 {
		t.Errorf("apart, the error after 15 passes is %v", f)
	}
	trace := run(t, Alternate(hard, RandomFactors(1), Cyclic, 0), hard, 2500, 0)
	if trace.Last.F < 1e-12 || hard.Narrowness(hard.Truth) < 100*easy.Narrowness(easy.Truth) {
		t.Errorf("nearly parallel, the error is %v and the narrowness %v", trace.Last.F, hard.Narrowness(hard.Truth))
	}
	near(t, "1 − rate", 1-trace.Ratio(), 1-hard.Rate(Cyclic), 0.02)
}

// BenchmarkLassoPass shows that a pass costs O(nd): the time for each cell is level.
func BenchmarkLassoPass(b *testing.B) {
	for _, size := range [][2]int{{10_000, 20}, {100_000, 20}, {10_000, 200}} {
		b.Run(fmt.Sprintf("%dx%d", size[0], size[1]), func(b *testing.B) {
			data, start := normals(1, size[1]+1, size[0]), make([]float64, size[1])
			design := NewDesign(data[1:], data[0], false)
			for b.Loop() {
				pass(design.Lasso(1e-4, start), start, Cyclic)
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*size[0]*size[1]), "ns/cell")
		})
	}
}
