package ordering

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// mostSides is the most starts that are raced side by side.
const mostSides = 3

// A heat is the race from one start.
type heat struct {
	gains [][]float64 // by pass, then by run
}

// heatFrom races the orders from the start with its blocks shifted round by some places.
func (c *orderRace) heatFrom(ctx context.Context, shift, passes int) *heat {
	s := c.setup
	cut := s.Dim() - shift*s.Dim()/s.Blocks
	start := slices.Concat(s.Start[cut:], s.Start[:cut])
	h := &heat{gains: make([][]float64, passes+1)}
	for pass := range h.gains {
		h.gains[pass] = make([]float64, c.rowCount())
	}
	for run := range c.rowCount() {
		method := sim.Alternate(c.Problem, start, s.orders[run], s.Seed)
		for pass := 1; pass <= passes && ctx.Err() == nil; {
			if step, _ := method.Step(); !step.Partial {
				h.gains[pass][run] = c.Problem.Along(start) - c.Problem.Along(step.X)
				pass++
			}
		}
	}
	return h
}

// sides races the same orders from a few sides of the floor, and picks out each winner.
func (c *orderRace) sides() scene.Panel {
	passes := min(c.setup.Iters, mapPasses)
	count := min(c.setup.Blocks, mostSides)
	study := scene.NewStudy("sides", count, func(ctx context.Context, i int) *heat {
		return c.heatFrom(ctx, i, passes)
	}).For(c.Result)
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
