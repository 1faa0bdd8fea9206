package lasso

import (
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

const (
	// mostBars is how many coefficients get a mark of their own.
	mostBars = 200
	// mostLabelled is how many bars have room for a number each.
	mostLabelled = 12
	// numberRoom is the share of the bars' range that is left at each side for their numbers.
	numberRoom = 0.28
)

// extent is the range of the coefficients over all runs, with 0.
func extent(r *scene.Result) *figure.Bounds {
	var bounds figure.Bounds
	bounds.Add(figure.Point{})
	for _, run := range r.Runs {
		for i := range figure.Sampled(pictures.LastNearStart(run.Trace)+1, pictures.GlanceSteps) {
			include(&bounds, run.X(i))
		}
		if run.Status != sim.Diverged {
			include(&bounds, run.Last.X)
		}
	}
	return &bounds
}

func include(bounds *figure.Bounds, w []float64) {
	bounds.Add(figure.Point{X: slices.Min(w)}, figure.Point{X: slices.Max(w)})
}

// barPlot has a lane for each coefficient.
func barPlot(names []string, bounds *figure.Bounds) figure.Plot {
	span := bounds.Rect().Drawable().Padded(numberRoom)
	plot := pictures.BarLanes(names, span.Min.X, span.Max.X)
	plot.Abreast = true
	return plot
}

// bars draws coefficients, each with its number. Those that were in use before and are now 0 say so.
func bars(frame figure.Rect, w, before []float64, ink theme.Role) (marks []figure.Mark) {
	for j, v := range w[:min(len(w), mostBars)] {
		number := figure.Dot{At: pictures.InLane(j, 0), Shape: '○', Ink: theme.Muted, Label: "0"}
		if v != 0 {
			marks = append(marks, pictures.LaneBar(j, 0, v, ink))
			if math.Abs(v) < frame.Width()/60 { // too short to be sure of a cell
				marks = append(marks, figure.Dot{At: pictures.InLane(j, 0), Shape: '•', Ink: ink})
			}
			beyond := v + math.Copysign(frame.Width()/9, v)
			number = figure.Dot{At: pictures.InLane(j, beyond), Ink: theme.Text, Label: words.Digits(v, 2)}
		} else if before != nil && before[j] != 0 {
			number.Ink = theme.Good
			number.Label = "snapped to 0"
		}
		if len(w) > mostLabelled {
			number.Label = ""
		}
		marks = append(marks, number)
	}
	return marks
}

func keptBy(w []float64) int { return len(w) - numeric.CountZeros(w) }

func barFacet(frame figure.Rect, when string, w, before []float64, ink theme.Role) figure.Facet {
	title := fmt.Sprintf("%s: %d of %d in use", when, keptBy(w), len(w))
	return figure.Facet{Title: figure.Span{Text: title, Ink: ink, Bold: true}, Marks: bars(frame, w, before, ink)}
}

// coefficients draws a bar for each.
func coefficients(r *scene.Result, names []string) scene.Panel {
	return pictures.PlotPanel("coefficients", "coefficients", barPlot(names, extent(r)), func(plot *figure.Plot, c scene.Cursor) {
		plot.Add(bars(plot.Frame, r.Position(c.Front, c.Step), nil, theme.Run(c.Front))...)
	})
}

// snapping keeps the first pass in sight, beside what became of it.
func snapping(r *scene.Result, d *preparedDesign, columns []string) scene.Panel {
	names := d.withLookAlikes(columns, r.Runs[0].Last.X)
	const title = "each column's coefficient, early and late"
	panel := pictures.PlotPanel("snap", title, barPlot(names, extent(r)), func(plot *figure.Plot, c scene.Cursor) {
		t := r.Runs[c.Front]
		i := r.Index(c.Front, c.Step)
		first := t.X(min(i, t.End(1)))
		late := figure.Facet{Title: figure.Span{Text: "later passes", Ink: theme.Muted}}
		if i > t.End(1) {
			late = barFacet(plot.Frame, fmt.Sprint("pass ", t.Iter(i)), t.X(i), first, theme.Run(c.Front))
		}
		plot.Facets = []figure.Facet{barFacet(plot.Frame, "pass 1", first, nil, theme.Run(c.Front)), late}
	})
	panel.Wide = true
	return panel
}

// contrast is a point of the path that is unlike a fit: a sparse one if the fit keeps
// most columns, and else the one with the least penalty.
func contrast(w []float64) int {
	if 2*keptBy(w) > len(w) {
		return pathPoints / 3
	}
	return pathPoints - 1
}

// twoPenalties sets the fit beside that of a very different λ.
func (s *setup) twoPenalties(r *scene.Result, d *preparedDesign, names []string) scene.Panel {
	own := extent(r)
	draw := func(c scene.Cursor) figure.Figure {
		found := d.path.Found()
		other := contrast(r.Runs[c.Front].Last.X)
		bounds := *own
		if other < len(found) {
			include(&bounds, *found[other])
		}
		plot := barPlot(names, &bounds)
		plot.Chart = true
		w := r.Position(c.Front, c.Step)
		mine, theirs := "weaker", "stronger"
		if s.lambda > d.lambdaAt(other) {
			mine, theirs = theirs, mine
		}
		plot.Facets = []figure.Facet{barFacet(plot.Frame, mine+" λ = "+words.Brief(s.lambda), w, nil, theme.Run(c.Front))}
		if other < len(found) {
			rival := barFacet(plot.Frame, theirs+" λ = "+words.Digits(d.lambdaAt(other), 2), *found[other], nil, theme.Muted)
			plot.Facets = append(plot.Facets, rival)
		}
		return &plot
	}
	return scene.Panel{Name: "penalty", Title: "each column's coefficient, under two penalties λ", Wide: true, Draw: draw}
}
