package scenetest

import (
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
)

// Says checks how often a plot has a label at the last step: on a facet, a dot or a path.
func Says(t testing.TB, r *scene.Result, panel, label string, times int) {
	t.Helper()
	if err := r.Finish(t.Context(), true); err != nil {
		t.Fatal(err)
	}
	i, found := scene.Place(r.Panels(), panel)
	plot, ok := r.Panels()[i].Draw(scene.Cursor{Step: r.Steps()}).(*figure.Plot)
	if !found || !ok {
		t.Fatalf("there is no plot %s", panel)
	}
	said := map[string]int{}
	for _, facet := range append([]figure.Facet{{Marks: plot.Marks}}, plot.Facets...) {
		said[facet.Title.Text]++
		for _, mark := range facet.Marks {
			switch mark := mark.(type) {
			case figure.Dot:
				said[mark.Label]++
			case figure.Path:
				said[mark.Label]++
			}
		}
	}
	if said[label] != times {
		t.Errorf("%s says %q %d times, want %d: %v", panel, label, said[label], times, said)
	}
}
