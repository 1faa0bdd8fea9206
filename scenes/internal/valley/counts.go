package valley

import (
	"context"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// inBlocks is cyclic descent in so many equal blocks between equal walls, from as far off the floor as the first run.
func (p *picture) inBlocks(ctx context.Context, blocks int) comparison {
	valley, err := sim.NewValley(sim.ValleyShape{
		Eps: p.Problem.Value(p.Problem.Floor()), Sigma: []float64{slices.Max(p.setup.Sigma)},
		Direction: slices.Repeat([]float64{1 / math.Sqrt(float64(blocks))}, blocks), BlockSize: 1, Relax: p.Problem.Relax(),
	})
	if err != nil {
		return comparison{}
	}
	other := *p.setup
	other.Start = floats.ScaleTo(make([]float64, blocks), p.Problem.Across(p.setup.Start), valley.Axes(1)[0])
	trace, err := other.rerun(ctx, methods.RunSpec[method]{Method: blockDescent, Order: sim.Cyclic}, valley)
	if err != nil {
		return comparison{}
	}
	return comparison{Trace: trace, valley: valley}
}

// byBlocks has a facet for a run in so many blocks, and one for the first run. Each is drawn up to a step of its own.
func (p *picture) byBlocks(
	blocks int, draw func(run comparison, step int, ink theme.Role) (outcome string, marks []figure.Mark),
) func(*figure.Plot, scene.Cursor) {
	other := sync.OnceValue(func() comparison { return p.inBlocks(context.Background(), blocks) })
	return func(plot *figure.Plot, c scene.Cursor) {
		add := func(run comparison, step int, ink theme.Role) {
			outcome, marks := draw(run, step, ink)
			title := laneTitle(words.Plural(run.valley.Blocks(), "block"), outcome, ink)
			plot.Facets = append(plot.Facets, figure.Facet{Title: title, Marks: marks})
		}
		if run := other(); run.Trace != nil {
			add(run, min(c.Step*blocks/p.PerIteration(), run.Len()-1), p.plainInk())
		}
		add(comparison{Trace: p.Runs[0].Trace, valley: p.Problem}, p.Index(0, c.Step), theme.Run(0))
	}
}

// gap is how far across the floor the end of a pass is from the end of the last.
func gap(valley *sim.Valley, t *sim.Trace, pass int) float64 {
	return valley.Across(floats.SubTo(make([]float64, t.Dim()), t.X(t.End(pass)), t.X(t.End(t.Iters))))
}

// counts shows the first run come down to its steady height above the floor, under a run in three blocks.
func (p *picture) counts() scene.Panel {
	const fewest, named = 3, 2
	place := func(run comparison, step int) figure.Point {
		along := run.valley.Along(run.X(step)) - run.valley.Along(run.X(0))
		return figure.Point{X: downhill(run.valley) * along, Y: run.valley.Across(run.X(step))}
	}
	var bounds figure.Bounds
	own := comparison{Trace: p.Runs[0].Trace, valley: p.Problem}
	for step := range figure.Sampled(own.End(min(own.Iters, p.FramedPasses()))+1, pictures.GlanceSteps) {
		bounds.Add(place(own, step))
	}
	base := lanePlot()
	base.Frame, base.Even = laneFrame(&bounds), true
	if len(p.setup.Sigma) == 1 { // only then does the distance from the floor tell the height
		base.Field = p.course().Field("f", pictures.Shareable(p.Problem.Value))
	}
	facets := p.byBlocks(fewest, func(run comparison, step int, ink theme.Role) (outcome string, marks []figure.Mark) {
		at := func(i int) figure.Point { return place(run, i) }
		marks = []figure.Mark{figure.Path{Len: step + 1, At: at, Ink: ink, Trail: true}, figure.Dot{At: at(0), Shape: '○', Ink: theme.Text}}
		for pass := 1; pass <= min(named, run.Iters) && run.End(pass) <= step; pass++ {
			marks = append(marks, figure.Dot{At: at(run.End(pass)), Shape: '●', Ink: theme.Text, Label: "pass " + words.Count(pass)})
		}
		rate := math.NaN()
		if run.valley != p.Problem {
			rate = readouts.FloorRate(run.valley, run.Trace, sim.Cyclic)
		} else if spec := p.specs[0]; spec.Method.contracts {
			rate = readouts.FloorRate(run.valley, run.Trace, spec.Order)
		}
		if rate > 1e-3 && rate < 0.95 && step >= run.End(min(named, run.Iters)) {
			outcome = words.Digits(1/rate, 2) + "× nearer to settled after each pass"
		}
		return outcome, marks
	})
	title := p.specs[0].Method.title + ": settling at a steady distance from the valley floor"
	panel := pictures.PlotPanel("counts", title, base, facets)
	panel.Wide, panel.Costly = true, true
	return panel
}

// shapes looks down the floor at the first run's latest pass, beside that of two blocks.
func (p *picture) shapes() scene.Panel {
	const fewest, mostCorners = 2, 4
	axes := p.Problem.Axes(2)
	cut := pictures.Plane{Origin: make([]float64, len(axes[0])), Across: axes[0], Up: axes[1]}
	reach := 1e-9
	for t, step := p.Runs[0].Trace, p.Runs[0].End(max(p.Runs[0].Iters-1, 0)); step < t.Len(); step++ {
		reach = max(reach, p.Problem.Across(t.X(step)))
	}
	base := figure.Plot{
		X: figure.Axis{Label: "the valley in cross-section; its floor runs into the screen", Bare: true}, Y: figure.Axis{Bare: true},
		Equal: true, Abreast: true, Even: true, Chart: true, Frame: figure.Box(-1.3*reach, 1.3*reach, -1.15*reach, 1.15*reach),
		Field: cut.Field("f", pictures.Shareable(p.Problem.Value)),
	}
	facets := p.byBlocks(fewest, func(run comparison, step int, ink theme.Role) (outcome string, marks []figure.Mark) {
		blocks, project := run.valley.Blocks(), cut.Project
		if run.valley != p.Problem {
			axis := run.valley.Axes(1)[0]
			project = func(x []float64) figure.Point { return figure.Point{X: floats.Dot(axis, x)} }
		}
		first := max(step-blocks, 0)
		at := func(i int) figure.Point { return project(run.X(first + i)) }
		marks = []figure.Mark{figure.Path{Len: step - first + 1, At: at, Ink: ink, Trail: true, Directed: blocks > fewest}}
		for i := first + 1; i <= step && blocks <= mostCorners; i++ {
			if block := run.Block(i); block > 0 {
				marks = append(marks, figure.Dot{At: at(i - first), Shape: '●', Ink: ink, Label: "after x" + words.Subscript(block)})
			}
		}
		const closed = 0.05
		if step-first == blocks && run.Block(step) > 0 && run.valley.Relax() == 1 {
			if miss := at(blocks).Minus(at(0)); math.Hypot(miss.X, miss.Y) < closed*run.valley.Across(run.X(step)) {
				outcome = map[int]string{2: "hops across the floor", 3: "circles the floor"}[blocks]
			}
		}
		return outcome, append(marks, figure.Dot{Shape: '+', Ink: theme.Text, Label: "floor"})
	})
	panel := pictures.PlotPanel("shapes", p.specs[0].Method.title+": one pass, looking straight down the valley", base, facets)
	panel.Wide, panel.Costly = true, true
	return panel
}

// passes sets each of the first passes against the steady zig-zag, and draws the gap that it starts with.
func (p *picture) passes() scene.Panel {
	const shown = 3
	course, base, t := p.course(), lanePlot(), p.Runs[0].Trace
	steady, settled := p.steadyPath(course)
	fromZero := func(at func(int) figure.Point, first, last int, ink theme.Role) figure.Path {
		shift := figure.Point{X: at(first).X}
		return figure.Path{Len: last - first + 1, At: func(i int) figure.Point { return at(first + i).Minus(shift) }, Ink: ink}
	}
	var bounds figure.Bounds
	var paths []figure.Path
	for pass := range min(shown, t.Iters) {
		paths = append(paths, fromZero(func(i int) figure.Point { return course.Project(t.X(i)) }, t.End(pass), t.End(pass+1), theme.Run(0)))
		for i := range paths[pass].Len {
			bounds.Add(paths[pass].At(i))
		}
	}
	if settled {
		steady = fromZero(steady.At, 0, p.Problem.Blocks(), steady.Ink)
		bounds.Add(steady.At(1), steady.At(steady.Len-1))
	}
	bounds.Add(figure.Point{})
	base.Field = course.Field("f", pictures.Shareable(p.Problem.Value))
	base.X.Bare, base.Stacked, base.Abreast, base.Even = true, false, true, true
	base.Frame = bounds.Rect().Drawable().Padded(0.08)
	title := p.specs[0].Method.title + " in " + words.Plural(p.Problem.Blocks(), "block") + ", closing in on its steady zig-zag"
	panel := pictures.PlotPanel("passes", title, base, func(plot *figure.Plot, c scene.Cursor) {
		for pass, path := range paths {
			facet := figure.Facet{Title: laneTitle("pass "+words.Count(pass+1), "", theme.Run(0))}
			path.Len, path.Trail = min(path.Len, p.Index(0, c.Step)-t.End(pass)+1), true
			if settled && !c.Asking {
				facet.Marks = append(facet.Marks, steady)
				if pass == 0 {
					facet.Marks = append(facet.Marks, figure.Dot{At: steady.At(1), Ink: steady.Ink, Label: "steady zig-zag"})
				}
			}
			if path.Len > 0 && settled && !c.Asking {
				ends := []figure.Point{steady.At(0), path.At(0)}
				size := gap(p.Problem, t, pass)
				over := figure.Point{X: 0.1 * base.Frame.Width(), Y: max(ends[0].Y, ends[1].Y) + 0.1*base.Frame.Height()}
				if over.Y > base.Frame.Max.Y {
					over = figure.Point{Y: ends[0].Towards(ends[1], 0.25).Y}
				}
				facet.Marks = append(facet.Marks,
					figure.Path{Len: 2, At: func(i int) figure.Point { return ends[i] }, Ink: theme.Text, Stroke: figure.Heavy},
					figure.Dot{At: over, Ink: theme.Text, Label: "gap " + words.Digits(math.Round(1e4*size)/1e4, 2)})
				if ratio := gap(p.Problem, t, max(pass-1, 0)) / size; ratio > 2 && ratio < 1e3 {
					facet.Title.Text += ": " + words.Count(int(math.Round(ratio))) + "× closer"
				}
			}
			if path.Len > 0 {
				facet.Marks = append(facet.Marks, path)
			}
			plot.Facets = append(plot.Facets, facet)
		}
	})
	panel.Wide, panel.Costly = true, true
	return panel
}
