package scenetest

import (
	"slices"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
)

// facetsOf are a plot's facets at a cursor, after one that holds the marks which they share.
func facetsOf(t testing.TB, r *scene.Result, panel string, c scene.Cursor) []figure.Facet {
	t.Helper()
	i, err := scene.Find(r.Panels(), "panel", panel)
	if err != nil || r.Finish(t.Context(), true) != nil {
		t.Fatal(err)
	}
	plot, ok := r.Panels()[i].Draw(c).(*figure.Plot)
	if !ok {
		t.Fatalf("%s is no plot", panel)
	}
	return append([]figure.Facet{{Marks: plot.Marks}}, plot.Facets...)
}

// wording gathers the labels of the marks that it visits.
type wording []string

func (w *wording) Path(m figure.Path)   { *w = append(*w, m.Label) }
func (w *wording) Curve(m figure.Curve) { *w = append(*w, m.Label) }
func (w *wording) Rule(m figure.Rule)   { *w = append(*w, m.Label) }
func (w *wording) Dot(m figure.Dot)     { *w = append(*w, m.Label) }
func (w *wording) Arrow(m figure.Arrow) { *w = append(*w, m.Label) }
func (w *wording) Area(m figure.Area)   { *w = append(*w, m.Label) }

// Wording lists the titles of a plot's facets, and the labels of its marks, at a step.
func Wording(t testing.TB, r *scene.Result, panel string, step int) []string {
	t.Helper()
	var texts wording
	for _, facet := range facetsOf(t, r, panel, scene.Cursor{Step: step}) {
		texts = append(texts, facet.Title.Text)
		for _, mark := range facet.Marks {
			mark.Accept(&texts)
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

// Says checks how often a plot has a text at the last step.
func Says(t testing.TB, r *scene.Result, panel, text string, times int) {
	t.Helper()
	texts := Wording(t, r, panel, r.Steps())
	others := slices.DeleteFunc(slices.Clone(texts), func(other string) bool { return other == text })
	if said := len(texts) - len(others); said != times {
		t.Errorf("%s says %q %d times, want %d: %q", panel, text, said, times, texts)
	}
}

// LabelledDots are the dots of a plot at a cursor, in all its facets, by their labels.
func LabelledDots(t testing.TB, r *scene.Result, panel string, c scene.Cursor) map[string]figure.Point {
	t.Helper()
	dots := map[string]figure.Point{}
	for _, facet := range facetsOf(t, r, panel, c) {
		for _, mark := range facet.Marks {
			if dot, isDot := mark.(figure.Dot); isDot && dot.Label != "" {
				dots[dot.Label] = dot.At
			}
		}
	}
	return dots
}
