package scenes

import (
	"slices"
	"strings"
	"testing"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
)

// TestEveryPresetKeepsTheRules holds each to those rules of a legible figure that a test can see.
func TestEveryPresetKeepsTheRules(t *testing.T) {
	for _, s := range Catalogue() {
		for _, preset := range s.Presets {
			t.Run(s.Name+"/"+preset.Name, func(t *testing.T) {
				t.Parallel()
				state, err := s.Open(preset.Name)
				if err != nil {
					t.Fatal(err)
				}
				r, err := state.Compute(t.Context())
				if err != nil || r.Finish(t.Context(), false) != nil {
					t.Fatal(err)
				}
				checkDeclaration(t, state, r)
				for _, run := range r.Runs {
					checkLastWords(t, run)
				}
			})
		}
	}
}

func checkDeclaration(t *testing.T, state scene.State, r *scene.Result) {
	t.Helper()
	preset := state.Preset
	if words.Width(preset.Point) > 78 {
		t.Error("its point does not fit the headline")
	}
	if !slices.ContainsFunc(state.Controls(), func(p param.Param) bool { return p.Name == preset.Control }) {
		t.Errorf("it picks no control that it has: %q", preset.Control)
	}
	if !slices.ContainsFunc(r.Runs[0].Readouts(), func(r scene.Readout) bool { return r.Name == preset.Readout }) {
		t.Errorf("it names no readout that it has: %q", preset.Readout)
	}
	if _, found := scene.Place(r.Panels(), preset.Beside); !found && preset.Beside != "" && preset.Beside != scene.Alone {
		t.Errorf("it has no panel %q to put beside its picture", preset.Beside)
	}
}

func checkLastWords(t *testing.T, run scene.Run) {
	t.Helper()
	if strings.Contains(run.Ending(), "budget ran out") {
		t.Errorf("%s ends with %q, and not with what was seen", run.Name, run.Ending())
	}
	for _, readout := range run.Readouts() {
		for _, line := range readout.Lines(4) {
			if line.Mark == scene.Disagrees {
				t.Errorf("%s disagrees with theory: %+v", run.Name, line)
			}
		}
	}
}
