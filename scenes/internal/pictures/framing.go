package pictures

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

// How many of a trace's steps are looked at, so that the cost does not grow with the run.
const (
	framingSteps = 2000 // to frame a path
	scalingSteps = 500  // to scale a chart
	// GlanceSteps are enough where each costs more, or a rough answer will do.
	GlanceSteps = 200
)

// PathBounds gathers where the runs go between two iterations. Of a run that
// diverges it takes only the beginning, so that the axes stay useful.
func PathBounds(r *scene.Result, project Projection, first, last int) *figure.Bounds {
	var bounds figure.Bounds
	for _, run := range r.Runs {
		from, to := run.End(first), run.End(last)
		if run.Status == sim.Diverged {
			to = min(to, max(from, LastNearStart(run.Trace)))
		}
		for i := range figure.Sampled(to-from+1, framingSteps) {
			bounds.Add(project(run.X(from + i)))
		}
	}
	return &bounds
}

// strayFactor is how many times the start's size counts as far from it.
const strayFactor = 4

// LastNearStart is the last step before a run first strays far from its start.
func LastNearStart(t *sim.Trace) int {
	size := 1 + math.Max(slices.Max(t.X(0)), -slices.Min(t.X(0)))
	for i := 1; i < t.Len(); i++ {
		if slices.Max(t.X(i)) > strayFactor*size || slices.Min(t.X(i)) < -strayFactor*size {
			return i - 1
		}
	}
	return t.Len() - 1
}

// FrameAround is a window, grown if need be to hold some points with a margin.
func FrameAround(window figure.Rect, b *figure.Bounds) figure.Rect {
	if window.Contains(b.Rect().Min) && window.Contains(b.Rect().Max) {
		return window
	}
	b.Add(window.Corners()...)
	return b.Rect().Padded(0.06)
}

// Span is a window that bounds only x.
func Span(from, to float64) figure.Rect { return figure.Box(from, to, 0, 0) }
