package sim

import (
	"math"
	"testing"
)

func run(t testing.TB, m Method, judge Judge, iters int, tol float64) *Trace {
	t.Helper()
	trace, err := Run(t.Context(), m, judge, Limits{Iters: iters, Tol: tol})
	if err != nil {
		t.Fatal(err)
	}
	return trace
}

func near(t testing.TB, what string, got, want, relative float64) {
	t.Helper()
	if !(math.Abs(got-want) <= relative*math.Abs(want)+1e-12) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func nearAll(t testing.TB, what string, got, want []float64, relative float64) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%s = %v, want %v", what, got, want)
	}
	for i := range want {
		near(t, what, got[i], want[i], relative)
	}
}
