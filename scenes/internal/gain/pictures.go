package gain

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// errorTable is the distance to the minimum at the iterations that the paper's tables use.
func errorTable(r *scene.Result, minimum []float64) scene.Panel {
	last := r.Steps() / r.PerIteration()
	iters := []int{0, last / 20, last / 2, last}
	if last <= 100 {
		iters = []int{0, last / 10, last / 5, last}
	}
	return scene.Panel{Name: "errors", Title: "distance to the minimum", Draw: func(c scene.Cursor) figure.Figure {
		if minimum == nil {
			return &figure.Table{Headline: figure.Say(theme.Muted, "No minimum was found from this start.")}
		}
		table := &figure.Table{Columns: []figure.Column{{Title: "k", Right: true}}}
		for _, run := range r.Runs {
			table.Columns = append(table.Columns, figure.Column{Title: run.Name, Right: true, Elastic: true})
		}
		for _, k := range slices.Compact(slices.Clone(iters)) {
			row := figure.Row{Cells: []figure.Text{figure.Say(theme.Muted, words.Count(k))}}
			for run, t := range r.Runs {
				text := ""
				if k*r.PerIteration() <= c.Step {
					text = words.Unknown
					if k <= t.Iters {
						text = words.Number(floats.Distance(t.X(t.End(k)), minimum, 2))
						table.Focus = len(table.Rows)
					}
				}
				row.Cells = append(row.Cells, figure.Say(theme.Run(run), text))
			}
			table.Rows = append(table.Rows, row)
		}
		return table
	}}
}

const (
	// fewestDecades is the least height of the chart, before the losses are in.
	fewestDecades = 4
	// offChart is the decades above the chart at which an infinite loss is put, so that its line rises upright.
	offChart = 100
)

// panels gives a result its views and charts.
func (s *setup) panels(r *scene.Result, g *studies) {
	loss := pictures.Chart{
		Name: "loss", Title: "loss", Log: true,
		Value: func(run, i int) float64 { return r.Runs[run].F(i) - g.lowest },
	}
	if g.lowest != 0 {
		loss.Title = "loss above the minimum"
	}
	large := loss.Panel(r)
	large.Costly = true
	small := loss.Panel(r)
	small.Name = "losses"
	small.Twin = large.Name
	r.Views = append(pictures.PlotOf(&s.Objective).Panels(r, nil), large)
	r.Charts = []scene.Panel{small, g.chart(r, s), errorTable(r, g.minimum)}
}

// chart plots the final loss against the gain, with the present gains and the front run's limits.
func (g *studies) chart(r *scene.Result, s *setup) scene.Panel {
	base := figure.Plot{X: figure.Axis{Label: "gain", Log: true}, Y: figure.Axis{Log: true}, Chart: true}
	base.Legend = figure.Text{{Text: "▼ measured limit  ", Ink: theme.Bad}, {Text: "┄ theory", Ink: theme.Guide}}
	runs := len(r.Runs)
	title := "final loss by gain"
	if g.horizon < s.Iters {
		title = "loss after " + words.Count(g.horizon) + ", by gain"
	}
	present := make([]float64, runs)
	for run, t := range r.Runs {
		present[run] = t.F(t.End(g.horizon))
		if t.Status == sim.Converged && t.Iters < g.horizon {
			spec := g.specs[run]
			present[run] = s.try(context.Background(), spec, s.GainOf(spec.Place), 0, g.horizon).Last.F
		}
	}
	panel := pictures.PlotPanel("gains", title, base, func(plot *figure.Plot, c scene.Cursor) {
		losses := g.losses.Found()
		top := math.Log10(math.Abs(r.Runs[0].F(0)-g.lowest)) + 1
		bottom := top - fewestDecades
		for _, loss := range losses {
			if loss > 0 {
				bottom = max(min(bottom, math.Log10(loss)), top-pictures.MostDecades)
			}
		}
		plot.Frame = figure.Box(g.low, g.high, bottom-0.05*(top-bottom), top)
		plot.Add(figure.Upright(g.theory[c.Front], theme.Guide, figure.Dashed))
		if found := g.limits.Found(); c.Front < len(found) {
			plot.Add(figure.Upright(found[c.Front], theme.Bad, figure.Solid),
				figure.Dot{At: figure.Point{X: found[c.Front], Y: math.Pow(10, top-0.01)}, Shape: '▼', Ink: theme.Bad})
		}
		within := func(loss float64) float64 { return min(max(loss, math.Pow(10, bottom)), math.Pow(10, top+offChart)) }
		for _, run := range r.BackToFront(c) {
			plot.Add(figure.Path{Len: len(losses) / runs, Ink: theme.Run(run), At: func(i int) figure.Point {
				return figure.Point{X: g.gain(float64(i)), Y: within(losses[i*runs+run])}
			}})
		}
		for _, run := range r.BackToFront(c) {
			loss := min(within(present[run]-g.lowest), math.Pow(10, top))
			plot.Add(pictures.Head(run, figure.Point{X: s.GainOf(g.specs[run].Place), Y: loss}))
		}
	})
	panel.Pick = func(at figure.Point) []param.Setting {
		return []param.Setting{{Name: "gain", Text: words.Exact(words.Round(at.X, 3))}}
	}
	return panel
}
