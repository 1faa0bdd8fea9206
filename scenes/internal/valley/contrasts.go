package valley

import (
	"context"
	"math"
	"sync"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// fromNearer is the first runs made again, from a start a quarter as far from the floor.
// It has none if one could not be made.
func (p *picture) fromNearer(ctx context.Context) (runs []scene.Run) {
	const mostRuns, share = 2, 0.25
	nearer := *p.setup
	nearer.Start = floats.ScaleTo(make([]float64, len(nearer.Start)), share, nearer.Start)
	floats.AddScaled(nearer.Start, (1-share)*p.Problem.Along(p.setup.Start), p.Problem.Floor())
	for _, spec := range p.specs[:min(len(p.specs), mostRuns)] {
		t, err := nearer.rerun(ctx, spec, p.Problem)
		if err != nil {
			return nil
		}
		runs = append(runs, scene.Run{Trace: t})
	}
	return runs
}

// starts has a row for each of the first runs, from its own start and from a nearer one.
func (p *picture) starts() scene.Panel {
	course, base := p.course(), lanePlot()
	base.Stacked, base.Even = false, true
	base.Field = course.Field("f", pictures.Shareable(p.Problem.Value))
	base.Frame = laneFrame(pictures.PathBounds(p.Result, course.Project, 0, p.FramedPasses()))
	title := "speed from two starts: far from the valley floor, and near it"
	panel := pictures.PlotPanel("starts", title, base, func(plot *figure.Plot, c scene.Cursor) {
		near := &scene.Result{Runs: p.nearer()}
		for run := range near.Runs {
			for i, r := range []*scene.Result{p.Result, near} {
				marks := laneMarks(r, c, run, course)
				name := figure.Dot{At: course.Project(r.Runs[run].X(0)), Ink: theme.Text, Label: []string{"far start", "near start"}[i]}
				title := laneTitle(p.title(run), p.pace(p.Problem, r.Runs[run].Trace, c), theme.Run(run))
				plot.Facets = append(plot.Facets, figure.Facet{Title: title, Marks: append(marks, name)})
			}
		}
	})
	panel.Pick = course.PickStart(p.setup.Start)
	panel.Wide, panel.Costly = true, true
	return panel
}

// arrival is the first pass, of so many, to end within 5% of the start's distance from the floor.
func (p *picture) arrival(t *sim.Trace, passes int) (pass int, arrived bool) {
	const near, looked = 0.05, 2000 // so that a frame's cost does not grow
	for pass := 1; pass <= min(passes, looked); pass++ {
		if p.Problem.Across(t.X(t.End(pass))) < near*p.Problem.Across(t.X(0)) {
			return pass, true
		}
	}
	return 0, false
}

// walls cuts across the valley, and across the plain one, to show the first run's way to the floor in each.
func (p *picture) walls() scene.Panel {
	axes := p.Problem.Axes(2)
	cut := pictures.Plane{Origin: make([]float64, len(axes[0])), Across: axes[0], Up: axes[1]}
	bounds := pictures.PathBounds(p.Result, cut.Project, 0, math.MaxInt)
	bounds.Add(figure.Point{}, cut.Project(p.setup.Start).Times(-0.3))
	base := figure.Plot{
		X: figure.Axis{Label: "the valley in cross-section, with every move drawn", Bare: true}, Y: figure.Axis{Bare: true},
		Equal: true, Abreast: true, Even: true, Frame: bounds.Rect().Drawable().Padded(0.08),
		Field: cut.Field("f", pictures.Shareable(p.Problem.Value)),
	}
	plainField := cut.Field("f", func() func([]float64) float64 { return p.plain().valley.Value })
	facet := func(c scene.Cursor, t *sim.Trace, run int, name string, field *figure.Field) figure.Facet {
		passes, outcome := p.passesAt(t, c), ""
		if pass, arrived := p.arrival(t, passes); arrived {
			outcome = words.Plural(pass, "pass")
		}
		move := func(i int) figure.Point { return cut.Project(t.X(i)) }
		marks := []figure.Mark{figure.Path{Len: t.End(passes) + 1, At: move, Ink: theme.Run(run), Trail: true}}
		marks = append(marks, pictures.Start(move(0)), figure.Dot{Shape: '+', Ink: theme.Text, Label: "bottom"})
		return figure.Facet{Title: laneTitle(name, outcome, theme.Run(run)), Field: field, Marks: marks}
	}
	title := p.specs[0].Method.title + ": passes to get 95% of the way to the bottom"
	panel := pictures.PlotPanel("walls", title, base, func(plot *figure.Plot, c scene.Cursor) {
		if plain := p.plain(); plain.Trace != nil {
			plot.Facets = []figure.Facet{
				facet(c, plain.Trace, len(p.Runs), plain.name, plainField),
				facet(c, p.Runs[0].Trace, 0, plain.ownName, nil),
			}
		}
	})
	panel.Pick = cut.PickStart(p.setup.Start)
	panel.Wide, panel.Costly = true, true
	return panel
}

// steadyPath is the zig-zag that the first run settles into: its last pass, repeated back to before the start.
func (p *picture) steadyPath(course pictures.Plane) (path figure.Path, settled bool) {
	const still = 1e-2 // of the first pass's move across the floor
	t, spec, blocks := p.Runs[0].Trace, p.specs[0], p.Problem.Blocks()
	periodic := spec.Method.contracts && len(spec.Order.Sequence(blocks)) == blocks && t.End(t.Iters) == t.Iters*blocks
	if !periodic || t.Iters < 3 || !(p.shift(t, t.Iters) < still*p.shift(t, 1)) {
		return path, false
	}
	lastPass := t.End(t.Iters - 1)
	gain := course.Project(t.X(t.End(t.Iters))).X - course.Project(t.X(lastPass)).X
	at := func(i int) figure.Point {
		return course.Project(t.X(lastPass + i%blocks)).Minus(figure.Point{X: gain * float64(t.Iters-i/blocks)})
	}
	return figure.Path{Len: t.End(t.Iters) + blocks + 1, At: at, Ink: p.plainInk()}, true
}

// closing lays the first run over its steady zig-zag, and measures the gap after the first passes.
func (p *picture) closing() scene.Panel {
	const measured = 2
	course, base, t := p.course(), lanePlot(), p.Runs[0].Trace
	steady, settled := p.steadyPath(course)
	bounds := pictures.PathBounds(p.Result, course.Project, 0, p.FramedPasses())
	if settled {
		bounds.Add(steady.At(1))
	}
	base.Frame, base.Even = laneFrame(bounds), true
	settlers := sync.OnceValue(p.settlers)
	title := p.specs[0].Method.title + " in " + words.Plural(p.Problem.Blocks(), "block") + ", and the zig-zag that it settles into"
	panel := pictures.PlotPanel("closing", title, base, func(plot *figure.Plot, c scene.Cursor) {
		if !settled || c.Asking {
			plot.Add(laneMarks(p.Result, c, 0, course)...)
			return
		}
		facet := figure.Facet{Marks: append([]figure.Mark{steady}, laneMarks(p.Result, c, 0, course)...)}
		above := figure.Point{X: steady.At(2).X, Y: steady.At(2).Y + 0.13*base.Frame.Height()}
		facet.Marks = append(facet.Marks, figure.Dot{At: above, Ink: steady.Ink, Label: "steady zig-zag"})
		for pass := range min(p.passesAt(t, c), measured) + 1 {
			at, name := course.Project(t.X(t.End(pass))), "pass "+words.Count(pass)
			if pass == 0 {
				name = "start"
			}
			label := name + ": gap " + words.Digits(math.Round(1e4*gap(p.Problem, t, pass))/1e4, 2)
			facet.Marks = append(facet.Marks, figure.Dot{At: at, Shape: '●', Ink: theme.Text, Label: label})
		}
		if rate := settlers()[0].rate; rate > 1e-3 && rate < 1 {
			facet.Title = laneTitle("the gap gets "+words.Digits(1/rate, 2)+"× smaller in each pass", "", theme.Run(0))
		}
		plot.Facets = []figure.Facet{facet}
	})
	panel.Pick = course.PickStart(p.setup.Start)
	panel.Wide, panel.Costly = true, true
	return panel
}
