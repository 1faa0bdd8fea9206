package sim

import (
	"math"
	"slices"
	"strings"
	"testing"
)

// failsAtOnce checks that a run took no step, and that its reason holds some words.
func failsAtOnce(t *testing.T, got *Trace, words ...string) {
	t.Helper()
	if got.Status != Failed || got.Iters != 0 || got.Len() != 1 {
		t.Errorf("%v after %d iterations, want a failure at the start", got.Verdict, got.Iters)
	}
	for _, word := range words {
		if !strings.Contains(got.Reason, word) {
			t.Errorf("%q does not say %q", got.Reason, word)
		}
	}
}

func TestAnUnknownOptimizerNeverRuns(t *testing.T) {
	for _, m := range []Optimizer{"bfsg", "", "BFGS"} {
		words := []string{`"` + string(m) + `"`}
		for _, known := range Optimizers() {
			words = append(words, string(known))
		}
		// At the minimum, with no budget, or out of the domain, the name is still what is wrong.
		for _, start := range [][]float64{{1, 1}, {0, 0}, {math.Inf(1), 0}} {
			for _, iters := range []int{0, 100} {
				failsAtOnce(t, run(t, m.On(bowl(), start, usualTuning()), bowl(), iters, 1e-8), words...)
			}
		}
		if _, halt := m.On(bowl(), []float64{1, 1}, usualTuning()).Step(); halt == nil {
			t.Errorf("%q takes a step when it is driven by hand", m)
		}
		if m.UsesGain() || m.UsesMomentum() || m.UsesOrder() || m.IsAdaptive() {
			t.Errorf("%q has a trait", m)
		}
		if rate := m.Rate(bowl(), []float64{0, 0}, usualTuning()); !math.IsNaN(rate) {
			t.Errorf("%q has a rate of %v", m, rate)
		}
	}
}

func TestAnInvalidOrderHasNoRunAndNoTheory(t *testing.T) {
	v := valleyOf(t, 0.1, []float64{1}, equal(2), 1, 1)
	start := []float64{1, -1}
	for order, reason := range map[Order]string{
		"greedi": `"greedi" is not one of cyclic, reverse, greedy`,
		"":       `"" is not one of`,
		"1-x":    "nor a permutation",
		"1-1":    "does not name each block once",
		"1-3":    "does not name each block once",
		"0-1":    "does not name each block once",
		"1-2-3":  "names 3 blocks, but there are 2",
	} {
		if err := order.Check(2); err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("%q: Check gives %v, want %q", order, err, reason)
		}
		failsAtOnce(t, run(t, Alternate(v, start, order, 0), v, 10, 0), reason)
		for _, m := range Optimizers() {
			if m.UsesOrder() {
				failsAtOnce(t, run(t, m.On(bowl(), start, Tuning{Gain: 0.01, Order: order}), bowl(), 10, 0), reason)
			}
		}
		split := Split{Objective: bowl(), Dim: 2, Parts: 2}
		theory := []float64{
			v.Progress(order),
			v.Forecast(order).FloorRate,
			v.Reached(t.Context(), start, order, 0, 10),
			PassRate(v, start, order, 1),
			split.Contraction([]float64{0, 0}, order, 0.01),
			split.StabilityLimit([]float64{0, 0}, order),
			split.LargestGain(t.Context(), start, order, 0),
		}
		if slices.ContainsFunc(theory, finite) {
			t.Errorf("%q has theory: %v", order, theory)
		}
	}
}

func TestAnUnknownStoppingRuleFailsTheRun(t *testing.T) {
	method := BFGS.On(bowl(), []float64{1, 1}, Tuning{})
	got, err := Run(t.Context(), method, bowl(), Limits{Iters: 100, Tol: 1e-8, Rule: "relativ"})
	if err != nil {
		t.Fatal(err)
	}
	failsAtOnce(t, got, `"relativ"`, "absolute, relative, mixed")
}

func TestAnUnknownProxFailsTheRun(t *testing.T) {
	p := Separable{Lambda: 0.5, Box: 2, Gain: 0.5, Prox: "dampd"}
	for _, order := range Orders() {
		got := run(t, Alternate(p, []float64{1, 1}, order, 0), p, 100, 1e-8)
		failsAtOnce(t, got, `"dampd"`, "exact, proximal, damped")
	}
}

func TestAnUnknownSinkIsNoOtherSink(t *testing.T) {
	sink := Sink{Kind: "quartik", Eps: 0.01, Sigma: 1, Floor: []float64{0.6, 0.8}}
	start := []float64{1, 1}
	got := run(t, Alternate(Coordinates(sink.Objective(), 2), start, Cyclic, 0), sink, 100, 1e-8)
	failsAtOnce(t, got, `"quartik"`, "hyperbolic, quartic, discontinuous")
	numbers := []float64{sink.Objective().Value(start), sink.Power(), sink.Progress(0.5)}
	if slices.ContainsFunc(numbers, finite) {
		t.Errorf("its value, power and progress are %v", numbers)
	}
	if verdict := sink.Judge([]float64{0, 0}, 1); verdict.Status != Failed {
		t.Errorf("at the origin: %v", verdict)
	}
}
