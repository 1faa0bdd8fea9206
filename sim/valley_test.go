package sim

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
)

func valleyOf(t testing.TB, eps float64, sigma, weights []float64, size int, relax float64) *Valley {
	t.Helper()
	direction := slices.Clone(weights)
	for i, p := range weights {
		direction[i] = math.Sqrt(p)
	}
	v, err := NewValley(ValleyShape{Eps: eps, Sigma: sigma, Direction: direction, BlockSize: size, Relax: relax})
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func equal(blocks int) []float64 { return slices.Repeat([]float64{1}, blocks) }

func TestTheoryMatchesSimulationInRandomValleys(t *testing.T) {
	for seed := range 150 {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			random := Seeded(seed)
			numbers := func(n int, low, high float64) []float64 {
				list := make([]float64, n)
				for i := range list {
					list[i] = low + (high-low)*random.Float64()
				}
				return list
			}
			blocks, size := 2+random.IntN(4), 1+random.IntN(2)
			sigma, relax := numbers(1, 0.3, 3), 1.0
			if seed%2 == 1 {
				sigma = numbers(blocks*size-1, 0.3, 3)
			}
			if seed%3 == 2 {
				relax = 0.5 + random.Float64()
			}
			v := valleyOf(t, 0.01+0.1*random.Float64(), sigma, numbers(blocks, 0.2, 1), size, relax)
			order := Permutation(random.Perm(blocks))
			start := numbers(blocks*size, -2, 2)
			trace, forecast := run(t, Alternate(v, start, order, 0), v, 400, 0), v.Forecast(order)
			near(t, "progress", trace.Drift(v.Along), forecast.Progress, 1e-6)
			near(t, "reached", v.Reached(t.Context(), start, order, 0, 400), v.Along(trace.Last.X), 1e-8)
			for turn, want := range forecast.Distances {
				near(t, "distance", v.Across(trace.X(trace.End(399)+1+turn)), want, 1e-6)
			}
			if got := trace.Contraction(); !(math.Abs(got-forecast.FloorRate) <= 0.05*forecast.FloorRate+0.005) {
				t.Errorf("floor rate = %v, want %v", got, forecast.FloorRate)
			}
		})
	}
}

func TestThePapersClosedForms(t *testing.T) {
	const eps, sigma, theta = 0.1, 2.0, math.Pi / 6
	two := valleyOf(t, eps, []float64{sigma}, []float64{0.75, 0.25}, 1, 1).Forecast(Cyclic)
	near(t, "progress of two", two.Progress, 4/math.Pow(math.Sin(2*theta), 2)*eps/sigma, 1e-12)
	gaps := []float64{eps / sigma / math.Tan(theta), eps / sigma * math.Tan(theta)}
	nearAll(t, "gaps of two", two.Distances, gaps, 1e-12)
	near(t, "rate of two", two.FloorRate, 0, 0)

	three := valleyOf(t, eps, []float64{sigma}, []float64{0.5, 0.3, 0.2}, 1, 1).Forecast(Reverse)
	near(t, "progress of three", three.Progress, eps/sigma/(0.15+0.1+0.06), 1e-12)
	near(t, "rate of three", three.FloorRate, 0.5*0.3*0.2/(0.5*0.7*0.8), 1e-10)

	soft := valleyOf(t, eps, []float64{0.01, 1}, equal(3), 1, 1).Forecast(Cyclic)
	near(t, "asymmetric rate", soft.FloorRate, math.Abs(3*0.01-1)/(1.03*1.03), 1e-10)
	near(t, "asymmetric progress", soft.Progress, 2*3*eps/1.01, 1e-12)
}

func TestFloorRateOfEqualBlocksStaysUnderAnEighth(t *testing.T) {
	// The last is too wide for a full eigenvalue problem. Its limit is |exp(1 + W₁(−1/e))|.
	for blocks, want := range map[int]float64{3: 0.125, 4: 0.1111, 10: 0.1134, 100: 0.1226, 400: 0.1235} {
		v := valleyOf(t, 1, []float64{1}, equal(blocks), 1, 1)
		near(t, fmt.Sprint(blocks, " blocks"), v.Forecast(Cyclic).FloorRate, want, 1e-3)
	}
}

func TestOrdersWithoutAFixedSequence(t *testing.T) {
	v := valleyOf(t, 0.01, []float64{1}, []float64{.4, .3, .2, .05, .05}, 1, 1)
	for order, want := range map[Order][2]float64{
		Greedy:   {0.031022, 0.005},
		Steepest: {0.03125, 0.005},
		Random:   {v.Progress(Random), 0.05},
		Jacobi:   {v.Progress(Jacobi), 1e-6},
	} {
		trace := run(t, Alternate(v, make([]float64, 5), order, 1), v, 6000, 1e-8)
		near(t, string(order), trace.Drift(v.Along), want[0], want[1])
	}
	shuffled := run(t, Alternate(v, make([]float64, 5), Shuffle, 1), v, 1, 0)
	blocks := []int{shuffled.Block(1), shuffled.Block(2), shuffled.Block(3), shuffled.Block(4), shuffled.Block(5)}
	slices.Sort(blocks)
	if !slices.Equal(blocks, []int{1, 2, 3, 4, 5}) {
		t.Errorf("a shuffled pass visited %v", blocks)
	}
}

func TestGreedyClimbsInTheTrapAndBreaksTiesLow(t *testing.T) {
	v := valleyOf(t, 0.01, []float64{1}, equal(3), 1, 1)
	trap := run(t, Alternate(v, []float64{0, 1 / math.Sqrt(3), 1 / math.Sqrt(3)}, Greedy, 0), v, 1, 0)
	near(t, "position after greedy's step", v.Along(trap.X(1)), 1-0.01/2, 1e-12)
	if tie := run(t, Alternate(v, make([]float64, 3), Greedy, 0), v, 1, 0); tie.Block(1) != 1 {
		t.Errorf("a tie went to block %d", tie.Block(1))
	}
}

func TestRivalsOfBlockDescent(t *testing.T) {
	v, start := valleyOf(t, 0.1, []float64{1}, equal(2), 1, 1), []float64{-0.3 / math.Sqrt2, 0.3 / math.Sqrt2}
	gdls := run(t, LineSearch.On(v.Objective(), start, Tuning{}), v, 40, 1e-8)
	near(t, "gdls", gdls.Drift(v.Along), v.LineSearchProgress(start), 1e-9)
	near(t, "its theory", v.LineSearchProgress(start), 0.55555556, 1e-7)
	if cg := run(t, Conjugate.On(v.Objective(), start, Tuning{}), v, 40, 1e-8); cg.Status != Diverged {
		t.Errorf("cg: %v", cg.Verdict)
	}
	// Four passes and a leap of sixteen make twenty passes' progress.
	leaping := run(t, Extrapolate(v, start, Cyclic, 0, 16), v, 400, 1e-8)
	near(t, "extrapolation", leaping.Drift(v.Along), 5*v.Progress(Cyclic), 1e-6)
}

func TestValleyVerdicts(t *testing.T) {
	for eps, want := range map[float64]Status{0: Converged, 1e-12: Stalled, 0.1: Budget, 1e14: Budget} {
		v := valleyOf(t, eps, []float64{1}, equal(3), 1, 1)
		for _, order := range []Order{Cyclic, Random, Greedy} {
			if got := run(t, Alternate(v, []float64{1, -1, 2}, order, 3), v, 200, 1e-8); got.Status != want {
				t.Errorf("ε = %v, %s: %v, want %s", eps, order, got.Verdict, want)
			}
		}
	}
	v := valleyOf(t, 1e-7, []float64{1}, equal(2), 1, 1)
	if got := run(t, Alternate(v, []float64{1, -1}, Jacobi, 0), v, 200, 1e-8); got.Status != Budget {
		t.Errorf("a bounce that drifts: %v", got.Verdict)
	}
}

func TestValleyDerivatives(t *testing.T) {
	v := valleyOf(t, 0.3, []float64{1, 2, 5}, []float64{0.7, 0.3}, 2, 1)
	checkDerivatives(t, v.Objective(), []float64{1, -2, 0.5, 3})
	h := mat.NewSymDense(3, nil)
	valleyOf(t, 0, []float64{2}, equal(3), 1, 1).Objective().Hessian(h, make([]float64, 3))
	near(t, "trace", mat.Trace(h), 4, 1e-12)
}

func TestSharesOfSlowDirections(t *testing.T) {
	theory := SlowShares(5, 2, 10)
	for i, want := range [][]float64{{.500, .795}, {.678, .948}, {.798, .987}, {.876, .997}} {
		nearAll(t, "theory", theory[i], want, 2e-3)
		nearAll(t, "survey", run(t, DrawDirections(i+2, 1), Coupled{}, 40, 0).Last.X, want, 0.02)
	}
}

func TestSinksFollowTheirPowerLaws(t *testing.T) {
	for kind, want := range map[SinkKind][]float64{
		Hyperbolic:    {0.018683160392, 0.01831319682},
		Quartic:       {0.24310291061, 0.242530253028},
		Discontinuous: {0.243501954763, 0.242927154451},
	} {
		sink := Sink{Kind: kind, Eps: 0.01, Sigma: 1, Floor: []float64{1 / math.Sqrt2, 1 / math.Sqrt2}}
		trace := run(t, Alternate(Coordinates(sink.Objective(), 2), []float64{1, 1}, Cyclic, 0), sink, 100, 0)
		nearAll(t, string(kind), trace.Last.X, want, 1e-6)
		near(t, "power", trace.Power(sink.Along), sink.Power(), 0.02)
		checkDerivatives(t, sink.Objective(), []float64{0.7, -0.2})
	}
}
