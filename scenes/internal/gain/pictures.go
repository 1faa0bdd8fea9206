package gain

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A picture draws the runs, and what is known of other gains.
type picture struct {
	*scene.Result
	setup   *setup
	studies *studies
}

func (p picture) addPanels() {
	plot := pictures.PlotOf(&p.setup.Objective)
	losses := p.lossChart("losses").Panel(p.Result)
	losses.Twin = "loss"
	gains := p.byGain("gains", false)
	gains.Twin = "by-gain"
	more := []scene.Panel{p.loss(), p.byGain("by-gain", true), p.limits(), p.finals()}
	if len(plot.Names) > 1 {
		m := plot.Maps(p.Result)[0]
		more = append(more, p.regimes(m), p.routes(m))
	}
	if p.setup.Noise > 0 {
		more = append(more, p.noise())
	}
	for i := range more {
		more[i].Costly, more[i].Mapped = true, false
	}
	p.Views = append(plot.Panels(p.Result, nil), more...)
	p.Charts = []scene.Panel{losses, gains, errorTable(p.Result, p.studies.minimum)}
}

// plainName says what a run's method does. Where orders race, it is the run's own name.
func (p picture) plainName(run int) string {
	if spec := p.studies.specs[run]; spec.Name == spec.Method.Name {
		return spec.Method.plain
	}
	return p.Runs[run].Name
}

func (p picture) gainOf(run int) float64 { return p.setup.GainOf(p.studies.specs[run].Place) }

// lossAt is how far above the minimum a trace is after so many iterations.
func (p picture) lossAt(t *sim.Trace, iters int) float64 { return t.F(t.End(iters)) - p.studies.lowest }

// iterations is how many the playhead has passed.
func (p picture) iterations(c scene.Cursor) int { return c.Step / p.PerIteration() }

func (p picture) lossName() string {
	if p.studies.lowest != 0 {
		return "loss above the minimum"
	}
	return "loss"
}

func (p picture) lossChart(name string) pictures.Chart {
	return pictures.Chart{
		Name: name, Title: p.lossName(), Log: true,
		Value: func(run, i int) float64 { return p.Runs[run].F(i) - p.studies.lowest },
	}
}

// loss is the chart at full size, with each run's method in plain words, and the lead of one over another.
func (p picture) loss() scene.Panel {
	panel := p.lossChart("loss").Panel(p.Result)
	panel.Wide = true
	panel.Title += " of gradient steps"
	if p.sharedGain() {
		panel.Title += ", all at gain (step size) " + words.Brief(p.gainOf(0))
	}
	draw := panel.Draw
	panel.Draw = func(c scene.Cursor) figure.Figure {
		f := draw(c)
		if plot, ok := f.(*figure.Plot); ok {
			p.nameLines(plot)
			p.markLead(plot, c)
		}
		return f
	}
	return panel
}

func (p picture) nameLines(plot *figure.Plot) {
	for i, mark := range plot.Marks {
		if path, ok := mark.(figure.Path); ok {
			if run := slices.IndexFunc(p.Runs, func(r scene.Run) bool { return r.Name == path.Label }); run >= 0 {
				plot.Marks[i] = path.Named(p.plainName(run))
			}
		}
	}
}

// leastLead is the decades by which one run must lead another for an arrow to fit between them.
const leastLead = 3

// markLead joins two runs' losses at the playhead.
func (p picture) markLead(plot *figure.Plot, c scene.Cursor) {
	if len(p.Runs) != 2 {
		return
	}
	plot.Frame.Max.X += plot.Frame.Width() / 4 // room for the label
	iters := p.iterations(c)
	if iters > min(p.Runs[0].Iters, p.Runs[1].Iters) {
		return
	}
	first, second := p.lossAt(p.Runs[0].Trace, iters), p.lossAt(p.Runs[1].Trace, iters)
	high, low := max(first, second), min(first, second)
	if decades := math.Log10(high / low); decades >= leastLead && !math.IsInf(decades, 0) {
		x := float64(iters)
		plot.Add(figure.Arrow{
			From: figure.Point{X: x, Y: high}, To: figure.Point{X: x, Y: low}, Ink: theme.Text,
			Label: words.Digits(decades, 1) + " more digits",
		})
	}
}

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
