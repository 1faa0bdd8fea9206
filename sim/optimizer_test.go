package sim

import (
	"math"
	"slices"
	"testing"
)

func usualTuning() Tuning { return Tuning{Gain: 1e-3, Momentum: 0.9, Order: Cyclic} }

// pathOf is an optimizer's first steps on Rosenbrock's function.
func pathOf(t *testing.T, m Optimizer, tuning Tuning) []float64 {
	t.Helper()
	return run(t, m.On(Rosenbrock(), []float64{-1.2, 1}, tuning), Rosenbrock(), 8, 0).points
}

func TestEveryTableEntryIsComplete(t *testing.T) {
	for i, entry := range optimizers {
		if entry.name == "" || entry.build == nil {
			t.Fatalf("entry %d, %q, lacks a name or a builder", i, entry.name)
		}
		if entry.name.entry() != &optimizers[i] {
			t.Errorf("%s is in the table twice", entry.name)
		}
		got := run(t, entry.name.On(bowl(), []float64{1, 1}, usualTuning()), bowl(), 5, 0)
		if got.Status == Failed || !(got.Last.F < got.F(0)) {
			t.Errorf("%s did not go down a bowl: %v", entry.name, got.Verdict)
		}
	}
}

func TestReleasedOptimizersKeepTheirNamesAndOrder(t *testing.T) {
	released := []Optimizer{
		"gradient", "backtracking", "gdls", "newton", "modified-newton", "discrete-newton", "fixed-hessian",
		"sr1", "bfgs", "cg", "coordinate", "seesaw", "nelder-mead", "momentum", "nesterov",
		"adagrad", "rmsprop", "adam", "extrapolate",
	}
	got := slices.DeleteFunc(Optimizers(), func(m Optimizer) bool { return !slices.Contains(released, m) })
	if !slices.Equal(got, released) {
		t.Errorf("got %v, want %v", got, released)
	}
}

func TestNoTwoOptimizersGiveTheSameTrace(t *testing.T) {
	names := Optimizers()
	for i, a := range names {
		for _, b := range names[:i] {
			if slices.Equal(pathOf(t, a, usualTuning()), pathOf(t, b, usualTuning())) {
				t.Errorf("%s and %s take the same path", a, b)
			}
		}
	}
}

func TestAnOptimizerReadsTheSettingsThatItDeclares(t *testing.T) {
	settings := []struct {
		name     string
		declared func(Optimizer) bool
		change   func(*Tuning)
	}{
		{"gain", Optimizer.UsesGain, func(t *Tuning) { t.Gain /= 2 }},
		{"decay", Optimizer.UsesGain, func(t *Tuning) { t.Decay = 0.5 }},
		{"noise", Optimizer.UsesGain, func(t *Tuning) { t.Noise = 0.1 }},
		{"momentum", Optimizer.UsesMomentum, func(t *Tuning) { t.Momentum /= 2 }},
		{"order", Optimizer.UsesOrder, func(t *Tuning) { t.Order = Reverse }},
	}
	for _, m := range Optimizers() {
		for _, setting := range settings {
			changed := usualTuning()
			setting.change(&changed)
			reads := !slices.Equal(pathOf(t, m, usualTuning()), pathOf(t, m, changed))
			if reads != setting.declared(m) {
				t.Errorf("%s: the %s moves its path: %v, but the table says %v", m, setting.name, reads, !reads)
			}
		}
	}
}

func TestAnAdaptiveGainIsALength(t *testing.T) {
	steep := differenced(Objective{
		Value:    func(x []float64) float64 { return 4 * bowl().Value(x) },
		Gradient: func(g, x []float64) { bowl().Gradient(g, []float64{4 * x[0], 4 * x[1]}) },
	})
	for _, m := range Optimizers() {
		end := func(o Objective) []float64 {
			return run(t, m.On(o, []float64{1, 1}, usualTuning()), o, 3, 0).Last.X
		}
		want := m.UsesGain() && distance(end(bowl()), end(steep)) < 1e-9
		if m.IsAdaptive() != want {
			t.Errorf("%s: adaptive = %v, want %v", m, m.IsAdaptive(), want)
		}
	}
}

func TestEveryRateInTheTableIsMeasured(t *testing.T) {
	tilted := differenced(Objective{
		Value:    func(x []float64) float64 { return x[0]*x[0] + 5*x[0]*x[1] + 10*x[1]*x[1] },
		Gradient: func(g, x []float64) { g[0], g[1] = 2*x[0]+5*x[1], 5*x[0]+20*x[1] },
	})
	tuning := Tuning{Gain: 0.05, Momentum: 0.3, Order: Cyclic}
	for _, entry := range optimizers {
		theory := entry.name.Rate(tilted, []float64{0, 0}, tuning)
		if entry.rate == nil {
			if !math.IsNaN(theory) {
				t.Errorf("%s has no theory, but a rate of %v", entry.name, theory)
			}
			continue
		}
		trace := run(t, entry.name.On(tilted, []float64{1, 1}, tuning), tilted, 100, 0)
		near(t, string(entry.name), trace.Ratio(), theory, 1e-4)
	}
}

func TestStepsWithAGainAllocateNothing(t *testing.T) {
	for _, m := range Optimizers() {
		if !m.UsesGain() {
			continue
		}
		method := m.On(Rosenbrock(), []float64{-1.2, 1}, usualTuning())
		method.Start()
		if allocations := testing.AllocsPerRun(20, func() { method.Step() }); allocations > 0 {
			t.Errorf("%s allocates %v times in a step", m, allocations)
		}
	}
}
