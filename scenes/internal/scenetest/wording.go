package scenetest

import (
	"slices"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
)

// Wording lists the titles of a plot's facets, and the labels of its dots, curves, paths and arrows, at a step.
func Wording(t testing.TB, r *scene.Result, panel string, step int) (texts []string) {
	t.Helper()
	i, err := scene.Find(r.Panels(), "panel", panel)
	if err != nil || r.Finish(t.Context(), true) != nil {
		t.Fatal(err)
	}
	plot, ok := r.Panels()[i].Draw(scene.Cursor{Step: step}).(*figure.Plot)
	if !ok {
		t.Fatalf("%s is no plot", panel)
	}
	for _, facet := range append([]figure.Facet{{Marks: plot.Marks}}, plot.Facets...) {
		texts = append(texts, facet.Title.Text)
		for _, mark := range facet.Marks {
			switch mark := mark.(type) {
			case figure.Dot:
				texts = append(texts, mark.Label)
			case figure.Path:
				texts = append(texts, mark.Label)
			case figure.Arrow:
				texts = append(texts, mark.Label)
			case figure.Curve:
				texts = append(texts, mark.Label)
			}
		}
	}
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

// EndsSaying checks that a plot has each of some texts at the last step.
func EndsSaying(t testing.TB, r *scene.Result, panel string, want ...string) {
	t.Helper()
	texts := Wording(t, r, panel, r.Steps())
	for _, text := range want {
		if !slices.Contains(texts, text) {
			t.Errorf("%s says %q, and not %q", panel, texts, text)
		}
	}
}
