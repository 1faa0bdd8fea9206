// Package pictures draws the figures that scenes share: charts, maps, paths, races and valleys. It
// reads results and settings, and gives out figures as plain data, never cells. A picture that
// only one scene draws belongs with that scene.
package pictures

import (
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
)

// PlotPanel is a panel whose plot is a fixed base, with marks drawn on it for each cursor.
func PlotPanel(name, title string, base figure.Plot, draw func(plot *figure.Plot, c scene.Cursor)) scene.Panel {
	mapped := base.Field != nil && base.Field.Classes == 0
	return scene.Panel{Name: name, Title: title, Mapped: mapped, Draw: func(c scene.Cursor) figure.Figure {
		plot := base
		plot.Marks = slices.Clone(base.Marks)
		draw(&plot, c)
		return &plot
	}}
}

// PathPanel is a plot of the runs' paths in a slice, where a click moves the start.
func PathPanel(r *scene.Result, name, title string, base figure.Plot, s Plane) scene.Panel {
	panel := PlotPanel(name, title, base, func(plot *figure.Plot, c scene.Cursor) { Trails(plot, r, c, s.Project) })
	panel.Pick = s.PickStart(r.Runs[0].X(0))
	return panel
}

// MostFacets is how many runs are drawn side by side.
const MostFacets = 4

// SideBySide gives each run a facet of a plot, so that none hides another. Of
// many runs it takes a few, from the one in front.
func SideBySide(plot *figure.Plot, r *scene.Result, c scene.Cursor, draw func(facet *figure.Plot, run int)) {
	first := max(0, min(c.Front, len(r.Runs)-MostFacets))
	for run := first; run < min(len(r.Runs), first+MostFacets); run++ {
		var facet figure.Plot
		draw(&facet, run)
		title := figure.Span{Ink: theme.Run(run), Bold: true}
		if len(r.Runs) > 1 {
			title.Text = r.Runs[run].Name
		}
		plot.Facets = append(plot.Facets, figure.Facet{Title: title, Marks: facet.Marks})
	}
}

// apart is the view of each run's path by itself. There is none of a single run.
func apart(r *scene.Result, base figure.Plot, s Plane) []scene.Panel {
	if len(r.Runs) == 1 {
		return nil
	}
	base.Stacked = !base.Equal
	panel := PlotPanel("apart", "each run by itself", base, func(plot *figure.Plot, c scene.Cursor) {
		SideBySide(plot, r, c, func(facet *figure.Plot, run int) { TrailsOf(facet, r, c, s.Project, run) })
	})
	panel.Pick = s.PickStart(r.Runs[0].X(0))
	panel.Costly = true
	return []scene.Panel{panel}
}
