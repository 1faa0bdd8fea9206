// Package scenetest computes scenes and checks their numbers, for tests alone.
package scenetest

import (
	"math"
	"os"
	"path/filepath"
	"testing"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
)

// Attempt computes a scene from flags written without quotes.
func Attempt(t testing.TB, s *scene.Scene, flags string) (*scene.Result, error) {
	t.Helper()
	preset := ""
	settings := param.Settings(flags)
	if len(settings) > 0 && settings[0].Name == "preset" {
		preset = settings[0].Text
		settings = settings[1:]
	}
	state, err := s.Open(preset, settings...)
	if err != nil {
		return nil, err
	}
	return state.Compute(t.Context())
}

// Compute is Attempt for flags that must work.
func Compute(t testing.TB, s *scene.Scene, flags string) *scene.Result {
	t.Helper()
	r, err := Attempt(t, s, flags)
	if err != nil {
		t.Fatalf("%s %s: %v", s.Name, flags, err)
	}
	return r
}

// Readout finds a run's readout, once the studies behind it have finished.
func Readout(t testing.TB, r *scene.Result, run int, name string) scene.Readout {
	t.Helper()
	if err := r.Finish(t.Context(), false); err != nil {
		t.Fatal(err)
	}
	for _, readout := range r.Runs[run].Readouts() {
		if readout.Name == name {
			return readout
		}
	}
	t.Fatalf("there is no readout %s", name)
	return scene.Readout{}
}

// Near checks each of some numbers, to a relative error.
func Near(t testing.TB, what string, got []float64, relative float64, want ...float64) {
	t.Helper()
	const underflow = 1e-300 // lets a want of 0 be met
	for i := range want {
		if len(got) != len(want) || !(math.Abs(got[i]-want[i]) <= relative*math.Abs(want[i])+underflow) {
			t.Errorf("%s = %v, want %v", what, got, want)
			return
		}
	}
}

// File writes a table that lasts as long as the test, and returns its path.
func File(t testing.TB, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "data.csv")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
