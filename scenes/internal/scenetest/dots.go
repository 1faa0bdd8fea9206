package scenetest

import (
	"slices"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
)

// LabelledDots are the dots of a plot at a cursor, in all its facets, by their labels.
func LabelledDots(t testing.TB, r *scene.Result, panel string, c scene.Cursor) map[string]figure.Point {
	t.Helper()
	i, found := scene.Place(r.Panels(), panel)
	plot, isPlot := r.Panels()[i].Draw(c).(*figure.Plot)
	if !found || !isPlot {
		t.Fatalf("there is no plot %s", panel)
	}
	marks := plot.Marks
	for _, facet := range plot.Facets {
		marks = slices.Concat(marks, facet.Marks)
	}
	dots := map[string]figure.Point{}
	for _, mark := range marks {
		if dot, isDot := mark.(figure.Dot); isDot && dot.Label != "" {
			dots[dot.Label] = dot.At
		}
	}
	return dots
}
