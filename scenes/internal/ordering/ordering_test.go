package ordering

import (
	"slices"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/scenetest"
)

func TestOrderingAnswersItsQuestion(t *testing.T) {
	// The first updates differ by 2/3 along the floor, and a pass gains 3ε/σ.
	r := scenetest.Compute(t, &Scene, "--preset trap")
	scenetest.Near(t, "lead", scenetest.Readout(t, r, 0, "lead").Measured, 1e-6, -2.0/3/0.09)
	if want := "greedy trails 2-3-1 by 7.41 passes, after 10"; r.Subject != want {
		t.Errorf("the answer is %q, want %q", r.Subject, want)
	}
	if want := "greedy went 0.09 a pass in its second half, as did every order."; r.Runs[0].Seen() != want {
		t.Errorf("it saw %q, want %q", r.Runs[0].Seen(), want)
	}
	random := scenetest.Compute(t, &Scene, "--order random")
	if spread := scenetest.Readout(t, random, 0, "spread").Measured[0]; !(spread > 2 && spread < 8) {
		t.Errorf("the spread over seeds is %v passes", spread)
	}
}

func TestThePicturesSayWhatHappened(t *testing.T) {
	for _, c := range []struct {
		flags, panel string
		want         []string
	}{
		{"--preset trap", "lanes", []string{
			"greedy: the largest drop in f leads the wrong way",
			"fixed order 2-3-1: a smaller drop in f leads the right way",
			"7.41 passes behind",
		}},
		{"--preset two-blocks", "stairs", []string{"greedy, x₁ first: gets furthest", "reverse, x₂ first: stays behind"}},
		{"--preset greedy-wins", "shares", []string{"cyclic, 33% of turns on big blocks: 0.037 a pass"}},
		{"--preset one-speed", "phases", []string{"first 2 passes: unequal", "next 12 passes: one speed"}},
		{"--preset random", "phases", []string{"next 198 passes: unequal"}},
	} {
		scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, c.flags), c.panel, c.want...)
	}
}

func TestEachSideHasItsOwnWinner(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--preset starts")
	if err := r.Finish(t.Context(), true); err != nil {
		t.Fatal(err)
	}
	scenetest.EndsSaying(t, r, "swap", "starting on one side: order 2-3-1 wins", "starting on another side: order 1-2-3 wins")
	i, _ := scene.Place(r.Views, "sides")
	var labels []string
	for _, facet := range r.Views[i].Draw(scene.Cursor{Step: r.Steps()}).(*figure.Plot).Facets {
		for _, mark := range facet.Marks {
			if label := mark.(figure.Area).Label; label != "" {
				labels = append(labels, label)
			}
		}
	}
	if want := []string{"2-3-1 wins", "3-1-2 wins", "1-2-3 wins"}; !slices.Equal(labels, want) {
		t.Errorf("the labels are %q, want %q", labels, want)
	}
}
