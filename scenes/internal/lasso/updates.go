package lasso

import (
	"fmt"
	"slices"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A tally counts the updates of one coefficient. A wasted one found it at zero, and left it there.
type tally struct{ all, wasted int }

// tallies counts a run's updates up to a step: for each coefficient, and in all.
func tallies(t *sim.Trace, last int) (each []tally, total tally) {
	each = make([]tally, t.Dim())
	for i := 1; i <= last; i++ {
		from, to := t.Block(i)-1, t.Block(i)
		if from < 0 { // they all moved at once
			from, to = 0, t.Dim()
		}
		for j := from; j < to; j++ {
			each[j].all++
			total.all++
			if t.X(i)[j] == 0 && t.X(i - 1)[j] == 0 {
				each[j].wasted++
				total.wasted++
			}
		}
	}
	return each, total
}

// updates shows where each order spends its work.
func updates(r *scene.Result, names []string) scene.Panel {
	frame := sync.OnceValue(func() figure.Plot {
		most := 1
		for _, run := range r.Runs {
			each, _ := tallies(run.Trace, run.Len()-1)
			for _, count := range each {
				most = max(most, count.all)
			}
		}
		plot := pictures.BarLanes(withFates(names, r.Runs[0].Last.X), 0, 1.1*float64(most))
		plot.Frame.Max.Y++ // a lane for the totals
		return plot
	})
	draw := func(c scene.Cursor) figure.Figure {
		plot := frame()
		plot.Abreast = true
		plot.X = figure.Axis{Whole: true}
		var titles []string
		pictures.SideBySide(&plot, r, c, func(facet *figure.Plot, run int) {
			each, total := tallies(r.Runs[run].Trace, r.Index(run, c.Step))
			for j, count := range each[:min(len(each), mostBars)] {
				useful := float64(count.all - count.wasted)
				facet.Add(pictures.LaneBar(j, useful, float64(count.all), theme.Bad))
				facet.Add(pictures.LaneBar(j, 0, useful, theme.Good))
			}
			facet.Add(figure.Dot{At: pictures.InLane(-1, plot.Frame.Max.X/3), Ink: theme.Bad, Label: fmt.Sprint(total.wasted, " wasted")})
			titles = append(titles, r.Runs[run].Name+" order")
		})
		for i, title := range titles {
			plot.Facets[i].Title.Text = title
		}
		return &plot
	}
	const title = "lasso: updates of each coefficient, useful (green) or wasted on a 0 (red)"
	return scene.Panel{Name: "updates", Title: title, Wide: true, Costly: true, Draw: draw}
}

// withFates adds to the name of a coefficient that it ends at zero, where there is room.
func withFates(names []string, w []float64) []string {
	labels := slices.Clone(names)
	for j, name := range names {
		if label := name + " ends at 0"; w[j] == 0 && words.Width(label) <= pictures.LongestLaneName {
			labels[j] = label
		}
	}
	return labels
}
