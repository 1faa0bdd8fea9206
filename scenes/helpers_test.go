package scenes

import (
	"math"
	"os"
	"path/filepath"
	"testing"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
)

// attempt computes a scene from flags written without quotes.
func attempt(t testing.TB, name, flags string) (*scene.Result, error) {
	t.Helper()
	s, err := Catalogue().Find(name)
	if err != nil {
		t.Fatal(err)
	}
	preset, settings := "", param.Settings(flags)
	if len(settings) > 0 && settings[0].Name == "preset" {
		preset, settings = settings[0].Text, settings[1:]
	}
	state, err := s.Open(preset, settings...)
	if err != nil {
		return nil, err
	}
	return state.Compute(t.Context())
}

func compute(t testing.TB, name, flags string) *scene.Result {
	t.Helper()
	r, err := attempt(t, name, flags)
	if err != nil {
		t.Fatalf("%s %s: %v", name, flags, err)
	}
	return r
}

func readout(t testing.TB, r *scene.Result, run int, name string) scene.Readout {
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

func near(t testing.TB, what string, got []float64, relative float64, want ...float64) {
	t.Helper()
	for i := range want {
		if len(got) != len(want) || !(math.Abs(got[i]-want[i]) <= relative*math.Abs(want[i])+1e-300) {
			t.Errorf("%s = %v, want %v", what, got, want)
			return
		}
	}
}

func file(t testing.TB, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "data.csv")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
