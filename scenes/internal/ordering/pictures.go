package ordering

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// views put each run's own lane first, where there are several.
func (c *orderRace) views() []scene.Panel {
	views := c.Valley.PathViews()
	if i, found := scene.Place(views, "apart"); found && len(c.Problem.Floor()) > 2 {
		views = slices.Concat(views[i:], views[:i])
	}
	for i := range views {
		views[i].Costly = true
	}
	// The end of a long race is out of any map that shows its steps.
	if c.FramedPasses() < c.Runs[0].Iters && len(c.Runs) > 1 {
		views = slices.Insert(views, 0, c.lead())
		return slices.Insert(views, 2, c.starts())
	}
	return slices.Insert(views, 1, c.lead(), c.starts())
}

func (c *orderRace) charts() []scene.Panel {
	return []scene.Panel{
		{Name: "standings", Title: "standings, and blocks chosen", Wide: true, Draw: c.standings},
		{Name: "choices", Title: "what each block offered", Draw: c.choices},
		c.ranking(),
		pictures.Chart{Name: "value", Title: "f", Value: pictures.ValueOfF(c.Result)}.Panel(c.Result),
	}
}

// leadAt is how far a position is ahead of the rival's at the same moment.
func (c *orderRace) leadAt(along, pass float64) float64 {
	rival := c.Runs[c.rival]
	i := min(int(math.Round(pass*float64(rival.End(1)))), rival.Len()-1)
	return c.inPasses(c.Problem.Along(rival.X(i)) - along)
}

func (c *orderRace) leadOf(run, i int) float64 {
	return c.leadAt(c.Problem.Along(c.Runs[run].X(i)), pictures.IterationAt(c.Runs[run].Trace, i))
}

// lead charts the race, with a random order's other seeds behind it.
func (c *orderRace) lead() scene.Panel {
	panel := pictures.Chart{
		Name: "lead", Title: "passes ahead of " + c.Runs[c.rival].Name, Value: c.leadOf, Skip: 2,
		Include: []float64{-0.5, 0.5},
	}.Panel(c.Result)
	draw := panel.Draw
	panel.Draw = func(cursor scene.Cursor) figure.Figure {
		f := draw(cursor)
		if plot, ok := f.(*figure.Plot); ok && c.spreads[cursor.Front] != nil {
			plot.Legend = figure.Say(theme.Ghost, "┄ other seeds")
			const hair = 1e-9 // so that the present pass is shown too
			now := float64(cursor.Step)/float64(c.PerIteration()) + hair
			for _, run := range c.spreads[cursor.Front].Found() {
				shown, _ := slices.BinarySearch(run.passes, now)
				at := func(i int) figure.Point {
					return figure.Point{X: run.passes[i], Y: c.leadAt(run.along[i], run.passes[i])}
				}
				plot.Behind([]figure.Mark{figure.Path{Len: shown, At: at, Ink: theme.Ghost, Stroke: figure.Dashed}})
			}
		}
		return f
	}
	return panel
}
