package valley

import (
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

type picture struct {
	pictures.Valley
	setup *setup
	// There is a spec and a forecast for each run.
	specs     []methods.RunSpec[method]
	forecasts []sim.Forecast
	plain     func() comparison
	nearer    func() []scene.Run
}

func (p *picture) views() []scene.Panel {
	views := p.PathViews()
	for i, view := range views {
		switch view.Name {
		case "landscape":
			views[i] = annotated(view, p.annotateLandscape)
			if len(p.setup.methods) == 1 {
				views[i].Title += " and " + p.specs[0].Method.title
			}
		case "end-on":
			views[i] = annotated(view, p.annotateEndOn)
			views[i].Title = "the path, seen end-on"
		}
	}
	views = append(views, p.lanes(), p.versus(), p.approach(), p.contraction(), p.eigenvalues())
	views = append(views, p.starts(), p.closing(), p.spectra(), p.counts(), p.passes())
	if len(p.Problem.Floor()) > 2 {
		views = append(views, p.walls(), p.shapes())
	}
	return views
}

func (p *picture) charts() []scene.Panel {
	charts := []scene.Panel{p.distance(), p.position(), p.eigenvalues()}
	if methods.Includes(p.setup.methods, lineSearch) && len(p.setup.Sigma) == 1 {
		charts = append(charts, p.speeds())
	}
	return charts
}

// annotated is a panel with more drawn on its plot.
func annotated(panel scene.Panel, annotate func(*figure.Plot, scene.Cursor)) scene.Panel {
	draw := panel.Draw
	panel.Draw = func(c scene.Cursor) figure.Figure {
		drawn := draw(c)
		if plot, ok := drawn.(*figure.Plot); ok {
			annotate(plot, c)
		}
		return drawn
	}
	return panel
}

// title is a run's name in plain words.
func (p *picture) title(run int) string {
	spec, orders := p.specs[run], p.setup.orders
	switch {
	case len(orders) == 1 || !spec.Method.UsesOrder:
		return spec.Method.title
	case p.Problem.Blocks() == 2 && len(p.setup.methods) == 1 && spec.Order.Sequence(2) != nil:
		return captions.Variable("x", spec.Order.Sequence(2)[0]) + " first"
	}
	return spec.Name
}

// passesAt is how many passes of a trace the playhead has completed.
func (p *picture) passesAt(t *sim.Trace, c scene.Cursor) int {
	return min(c.Step/p.PerIteration(), t.Iters)
}

// pace words a trace's speed, once the playhead has shown a pass after the first.
func (p *picture) pace(valley *sim.Valley, t *sim.Trace, c scene.Cursor) string {
	gain := speed(valley, t)
	if p.passesAt(t, c) < 2 || !numeric.Finite(gain) || t.Status != sim.Budget {
		return ""
	}
	return words.Digits(gain, 2) + " a pass"
}

// nameTrails relabels the runs' trails, which lie in the order that they were drawn.
func (p *picture) nameTrails(plot *figure.Plot, c scene.Cursor, name func(run int) string) {
	runs := p.BackToFront(c)
	for i, mark := range plot.Marks {
		if path, ok := mark.(figure.Path); ok && path.Trail {
			plot.Marks[i] = path.Named(name(runs[0]))
			runs = runs[1:]
		}
	}
}

// annotateLandscape gives a lone run its speed, and the two lines that it bounces between.
func (p *picture) annotateLandscape(plot *figure.Plot, c scene.Cursor) {
	if len(p.Runs) > 1 {
		p.nameTrails(plot, c, p.title)
		return
	}
	p.nameTrails(plot, c, func(run int) string { return p.pace(p.Problem, p.Runs[run].Trace, c) })
	if !p.specs[0].Method.UsesOrder || c.Step == 0 || c.Asking { // the two lines would foretell the zig-zag
		return
	}
	if floor, ok := plot.Marks[0].(figure.Rule); ok { // between two other lines, its name would be taken for theirs
		plot.Marks[0], plot.Legend = floor.Named(""), figure.Say(theme.Guide, "┄ valley floor")
	}
	plot.Behind([]figure.Mark{p.bestLine(0), p.bestLine(1)})
	const dropped = 0.2 // the most of its distance from the floor that a drop leaves
	if t := p.Runs[0].Trace; p.Index(0, c.Step) > 1 && p.Problem.Across(t.X(1)) < dropped*p.Problem.Across(t.X(0)) {
		from, to := figure.Point{X: t.X(0)[0], Y: t.X(0)[1]}, figure.Point{X: t.X(1)[0], Y: t.X(1)[1]}
		under := from.Towards(to, 0.35).Minus(figure.Point{Y: 0.07 * plot.Frame.Height()})
		plot.Add(figure.Dot{At: under, Ink: theme.Run(0), Label: "drops to the floor"})
	}
}

// bestLine is where one of two variables is at its best. It runs beside the floor.
func (p *picture) bestLine(variable int) figure.Rule {
	v := p.Problem.Floor()
	normal := figure.Point{X: -v[1], Y: v[0]}
	onFloor, offFloor := make([]float64, 2), make([]float64, 2)
	p.Problem.Gradient(onFloor, []float64{0, 0})
	p.Problem.Gradient(offFloor, []float64{normal.X, normal.Y})
	gap := onFloor[variable] / (onFloor[variable] - offFloor[variable])
	return figure.Rule{
		Through: normal.Times(gap), Along: figure.Point{X: v[0], Y: v[1]},
		Ink: theme.Text, Label: "best " + captions.Variable("x", variable),
	}
}

// annotateEndOn shows a lone run's latest pass, with its corners named, and dimly the way in to it.
func (p *picture) annotateEndOn(plot *figure.Plot, c scene.Cursor) {
	if len(p.Runs) > 1 {
		p.nameTrails(plot, c, p.title)
		return
	}
	const mostCorners = 4
	i := slices.IndexFunc(plot.Marks, func(mark figure.Mark) bool { _, ok := mark.(figure.Path); return ok })
	whole, _ := plot.Marks[i].(figure.Path)
	first := max(whole.Len-1-p.PerIteration(), 0)
	latest := whole
	latest.Len = whole.Len - first
	latest.Trail = c.Asking // only trails are shown at a question
	latest.At = func(k int) figure.Point { return whole.At(first + k) }
	earlier := figure.Path{Len: first + 1, At: whole.At, Ink: theme.Muted, Stroke: figure.Dashed, Trail: true}
	const hidden = 0.1 // a pass that moves less, for its distance from the floor, would only blur the latest
	for t, pass := p.Runs[0].Trace, 1; pass < min(t.Iters, comparedPasses); pass++ {
		if p.shift(t, pass+1) < hidden*p.Problem.Across(t.X(t.End(pass))) {
			earlier.Len = min(earlier.Len, t.End(pass)+1)
			break
		}
	}
	plot.Even = true
	plot.Marks = slices.Replace(plot.Marks, i, i+1, figure.Mark(earlier), figure.Mark(latest))
	for k := first + 1; k < whole.Len && latest.Len <= mostCorners+1; k++ {
		if block := p.Runs[0].Block(k); block > 0 {
			plot.Add(figure.Dot{At: whole.At(k), Shape: '●', Ink: whole.Ink, Label: "x" + words.Subscript(block) + " moved"})
		}
	}
}
