package ordering

import (
	"context"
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

// mostSides is the most starts that are raced side by side.
const mostSides = 3

// A heat is the race from one start.
type heat struct {
	gains [][]float64      // by pass, then by run
	paths [][]figure.Point // by run, then by update, on the course between the first and last sides
}

// heatFrom races the orders from the start with its blocks shifted round by some places.
func (c *orderRace) heatFrom(ctx context.Context, shift, passes int) *heat {
	s := c.setup
	start, course := c.shifted(shift), c.between()
	h := &heat{gains: make([][]float64, passes+1)}
	for pass := range h.gains {
		h.gains[pass] = make([]float64, c.rowCount())
	}
	for run := range c.rowCount() {
		method := sim.Alternate(c.Problem, start, s.orders[run], s.Seed)
		path := []figure.Point{course.Project(start)}
		for pass := 1; pass <= passes && ctx.Err() == nil; {
			step, _ := method.Step()
			path = append(path, course.Project(step.X))
			if !step.Partial {
				h.gains[pass][run] = c.Problem.Along(start) - c.Problem.Along(step.X)
				pass++
			}
		}
		h.paths = append(h.paths, path)
	}
	return h
}

// shifted is the start with its blocks shifted round by some places.
func (c *orderRace) shifted(shift int) []float64 {
	s := c.setup
	cut := s.Dim() - shift*s.Dim()/s.Blocks
	return slices.Concat(s.Start[cut:], s.Start[:cut])
}

// between is the course that has the first side's start above the floor, and the last side's below.
func (c *orderRace) between() pictures.Plane {
	other := c.shifted(min(c.setup.Blocks, mostSides) - 1)
	floats.SubTo(other, c.setup.Start, other)
	return c.courseTowards(other)
}

// swap races the winners from two sides against each other, in a lane for each side.
func (c *orderRace) swap(study *scene.Study[*heat], passes int) scene.Panel {
	field := c.between().Field("f", pictures.Shareable(c.Problem.Value))
	draw := func(cursor scene.Cursor) figure.Figure {
		plot := &figure.Plot{
			X:     figure.Axis{Label: "distance down the valley"},
			Y:     figure.Axis{Ticks: []figure.Tick{{Span: figure.Span{Text: "floor", Ink: theme.Guide}}}},
			Frame: figure.Box(0, 1, -1, 1), Stacked: true, Chart: true, Field: field,
		}
		heats := study.Found()
		if len(heats) < min(c.setup.Blocks, mostSides) {
			return plot
		}
		heats = []*heat{heats[0], heats[len(heats)-1]}
		winners := []int{floats.MaxIdx(heats[0].gains[passes]), floats.MaxIdx(heats[1].gains[passes])}
		var bounds figure.Bounds
		for i, h := range heats {
			facet := figure.Facet{Title: heading([]string{"starting on one side", "starting on another side"}[i])}
			winner, rival := winners[i], winners[1-i]
			if cursor.Step >= c.Steps() && h.gains[passes][winner]-h.gains[passes][rival] > mapTie*math.Abs(c.pace) {
				facet.Title.Text += ": order " + c.Runs[winner].Name + " wins"
				facet.Title.Ink = theme.Run(winner)
			}
			var heads []figure.Mark
			for _, run := range slices.Compact([]int{winner, rival}) {
				path := h.paths[run]
				for _, at := range path {
					bounds.Add(at)
				}
				path = path[:min(len(path), cursor.Step+1)]
				head := pictures.Head(run, path[len(path)-1])
				head.Label = c.Runs[run].Name
				facet.Marks = append(facet.Marks, figure.Line(theme.Run(run), figure.Solid, path...))
				heads = append(heads, head)
			}
			facet.Marks = append(append(facet.Marks, pictures.Start(h.paths[winner][0])), heads...)
			plot.Facets = append(plot.Facets, facet)
		}
		box := bounds.Rect().Drawable()
		plot.Frame = box.Scaled(box.Centre(), 1.2, 1.2)
		return plot
	}
	const title = "block descent: the same valley, from two starts"
	return scene.Panel{Name: "swap", Title: title, Wide: true, Costly: true, Draw: draw}
}

// sideViews are the views of the same race from a few sides of the floor.
func (c *orderRace) sideViews() []scene.Panel {
	passes := min(c.setup.Iters, mapPasses)
	count := min(c.setup.Blocks, mostSides)
	study := scene.NewStudy("sides", count, func(ctx context.Context, i int) *heat {
		return c.heatFrom(ctx, i, passes)
	}).For(c.Result)
	return []scene.Panel{c.sides(study, count, passes), c.swap(study, passes)}
}

// sides picks out the winner from each side.
func (c *orderRace) sides(study *scene.Study[*heat], count, passes int) scene.Panel {
	title := "orders of the blocks race down one valley, from " + words.Plural(count, "side") + " of it"
	x := figure.Axis{Label: "distance gone"}
	return c.rowPanel("sides", title, x, func(cursor scene.Cursor) []figure.Facet {
		now := min(cursor.Step/c.PerIteration(), passes)
		heats := study.Found()
		var lengths []float64
		for _, h := range heats {
			lengths = slices.Concat(lengths, h.gains[now], h.gains[passes])
		}
		var facets []figure.Facet
		for i, h := range heats {
			facet := figure.Facet{Title: heading("from start " + string(rune('A'+i))), Frame: c.barFrame(lengths...)}
			best := slices.Max(h.gains[now])
			level := func(gain float64) bool { return best-gain <= mapTie*math.Abs(c.pace) }
			for run, gain := range h.gains[now] {
				bar := rowBar(run, 0, gain, theme.Ghost, "")
				if now > 0 && level(gain) {
					bar.Ink = theme.Run(run)
					bar.Label = c.Runs[run].Name + " wins"
					if slices.ContainsFunc(slices.Delete(slices.Clone(h.gains[now]), run, run+1), level) {
						bar.Label = "a tie"
					}
				}
				facet.Marks = append(facet.Marks, bar)
			}
			facets = append(facets, facet)
		}
		return facets
	})
}
