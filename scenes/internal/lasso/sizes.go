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
	"example.com/zigzag/theme"
)

// sizePlot has a lane for the size of each coefficient, and room for some words after the longest.
func sizePlot(names []string, bounds *figure.Bounds, room float64) figure.Plot {
	span := bounds.Rect().Drawable()
	longest := max(-span.Min.X, span.Max.X)
	plot := pictures.BarLanes(names, -longest/20, (1+room)*longest)
	plot.Abreast = true
	return plot
}

// A fit is some coefficients, to be drawn by their size.
type fit struct {
	name string
	w    []float64
	ink  theme.Role
	// idle marks the columns that are known to have no effect, if any are.
	idle []bool
	// before, if set, is the fit to compare with, and gone is the word for a coefficient lost since.
	before []float64
	gone   string
	// shrinks shows what each coefficient has lost since then.
	shrinks bool
}

func keptBy(w []float64) int { return len(w) - numeric.CountZeros(w) }

func (f fit) facet(frame figure.Rect) figure.Facet {
	title := fmt.Sprintf("%s: keeps %d of %d", f.name, keptBy(f.w), len(f.w))
	facet := figure.Facet{Title: figure.Span{Text: title, Ink: f.ink, Bold: true}}
	for j := range min(len(f.w), mostBars) {
		marks, label := f.lane(j, frame)
		if len(f.w) > mostLabelled {
			label.Label = ""
		}
		facet.Marks = append(append(facet.Marks, marks...), label)
	}
	return facet
}

// lane is the bars of one coefficient, and the words after them.
func (f fit) lane(j int, frame figure.Rect) (marks []figure.Mark, label figure.Dot) {
	size := math.Abs(f.w[j])
	if size == 0 {
		label = figure.Dot{At: pictures.InLane(j, 0), Shape: '○', Ink: theme.Muted, Label: "0"}
		if f.before != nil && f.before[j] != 0 {
			label.Ink = theme.Text
			label.Label = f.gone
			if f.shrinks && f.idle != nil {
				label.Ink, label.Label = theme.Good, "rightly dropped"
				if !f.idle[j] {
					label.Ink, label.Label = theme.Bad, "real effect lost!"
				}
			}
		}
		return nil, label
	}
	letter := frame.Width() / 31 // on the smallest screen
	size = max(size, letter/4)   // so that the least is still seen
	ink := f.ink
	label = figure.Dot{Ink: theme.Text, Label: words.Digits(f.w[j], 2)}
	switch {
	case f.idle != nil && f.idle[j]:
		ink = theme.Bad
		label.Ink = theme.Bad
		label.Label += " spurious"
	case f.shrinks && math.Abs(f.before[j]) > size:
		label.Label += fmt.Sprintf(", shrunk by %.0f%%", 100*(1-math.Abs(f.w[j]/f.before[j])))
	}
	label.At = pictures.InLane(j, size+letter*(1+float64(words.Width(label.Label))/2))
	return []figure.Mark{pictures.LaneBar(j, 0, size, ink)}, label
}

// snapping keeps the first pass in sight, beside what became of it.
func snapping(r *scene.Result, d *preparedDesign, columns []string, idle []bool) scene.Panel {
	names := d.withLookAlikes(columns, r.Runs[0].Last.X)
	const title = "lasso regression: size of each column's coefficient, early and late"
	panel := pictures.PlotPanel("snap", title, sizePlot(names, extent(r), 0.3), func(plot *figure.Plot, c scene.Cursor) {
		t := r.Runs[c.Front]
		i := r.Index(c.Front, c.Step)
		early := fit{name: "pass 1", w: t.X(min(i, t.End(1))), ink: theme.Run(c.Front), idle: idle}
		plot.Facets = []figure.Facet{early.facet(plot.Frame), {Title: figure.Span{Text: "later passes", Ink: theme.Muted}}}
		if i > t.End(1) {
			late := fit{name: fmt.Sprint("pass ", t.Iter(i)), w: t.X(i), ink: early.ink, idle: idle, before: early.w, gone: "snapped to 0"}
			plot.Facets[1] = late.facet(plot.Frame)
		}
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

// withEffects says, beside each column's name, whether it has an effect, where that is known.
func withEffects(names []string, idle []bool) []string {
	labels := slices.Clone(names)
	for j := range idle {
		labels[j] = "real " + names[j]
		if idle[j] {
			labels[j] = "useless " + names[j]
		}
	}
	return labels
}

// twoPenalties sets the fit beside that of a very different λ, the weaker first.
func (s *setup) twoPenalties(r *scene.Result, d *preparedDesign, columns []string, idle []bool) scene.Panel {
	own := extent(r)
	names := withEffects(columns, idle)
	draw := func(c scene.Cursor) figure.Figure {
		found := d.path.Found()
		other := contrast(r.Runs[c.Front].Last.X)
		bounds := *own
		mine := fit{name: "λ = " + words.Brief(s.lambda), w: r.Position(c.Front, c.Step), ink: theme.Run(c.Front), idle: idle}
		fits := []fit{mine}
		room := 0.3
		if other < len(found) {
			include(&bounds, *found[other])
			fits = append(fits, fit{name: "λ = " + words.Digits(d.lambdaAt(other), 2), w: *found[other], ink: mine.ink, idle: idle})
			if s.lambda > d.lambdaAt(other) {
				fits[0].shrinks = true
				room = 0.9
				slices.Reverse(fits)
			}
			fits[0].name = "weak " + fits[0].name
			fits[1].name = "strong " + fits[1].name
			fits[1].before = fits[0].w
			fits[1].gone = "dropped"
		}
		plot := sizePlot(names, &bounds, room)
		plot.Chart = true
		for _, f := range fits {
			plot.Facets = append(plot.Facets, f.facet(plot.Frame))
		}
		return &plot
	}
	const title = "lasso regression: size of each column's coefficient, under two penalties λ"
	return scene.Panel{Name: "penalty", Title: title, Wide: true, Draw: draw}
}
