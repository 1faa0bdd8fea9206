package ordering

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/theme"
)

// mostBars is the most blocks that get a bar each, and mostTallied the most runs whose turns are counted.
const (
	mostBars    = 8
	mostTallied = 2
)

// bars is a facet with an upright bar for each of the first blocks.
func bars(title figure.Span, values []float64, ink func(block int) theme.Role) figure.Facet {
	const halfWidth = 0.3
	values = values[:min(len(values), mostBars)]
	low, high := min(slices.Min(values), 0), max(slices.Max(values), 0)
	facet := figure.Facet{Title: title, Frame: figure.Box(-0.5, float64(len(values))-0.5, low, high).Drawable()}
	for block, v := range values {
		x := float64(block)
		facet.Marks = append(facet.Marks, figure.Block(figure.Box(x-halfWidth, x+halfWidth, min(v, 0), max(v, 0)), ink(block)))
	}
	return facet
}

// byBlock is a plot of stacked facets, whose x axis names the blocks.
func (c *orderRace) byBlock(name func(block int) string, facets ...figure.Facet) *figure.Plot {
	plot := &figure.Plot{Stacked: true, Chart: true, Frame: facets[0].Frame, Facets: facets}
	for block := range min(c.Problem.Blocks(), mostBars) {
		tick := figure.Tick{Value: float64(block), Span: figure.Span{Text: name(block), Ink: theme.Text}}
		plot.X.Ticks = append(plot.X.Ticks, tick)
	}
	return plot
}

// firstMove sets what greedy looks at above what decides the race, for each block that could move first.
func (c *orderRace) firstMove() scene.Panel {
	opener := func(block int) int {
		return slices.IndexFunc(c.Runs, func(run scene.Run) bool { return run.Len() > 1 && run.Block(1) == block+1 })
	}
	ink := func(block int) theme.Role {
		if run := opener(block); run >= 0 {
			return theme.Run(run)
		}
		return theme.Guide
	}
	name := func(block int) string {
		if run := opener(block); run >= 0 && c.Problem.Blocks() <= 3 {
			return captions.Variable("x", block) + " " + c.Runs[run].Name
		}
		return captions.Variable("x", block)
	}
	draw := func(scene.Cursor) figure.Figure {
		drops, advances := c.offers(c.Runs[0].X(0))
		return c.byBlock(name,
			bars(figure.Span{Text: "drop in f: greedy takes the most", Ink: theme.Text}, drops, ink),
			bars(figure.Span{Text: "gain down the valley", Ink: theme.Text}, advances, ink),
		)
	}
	return scene.Panel{Name: "first-move", Title: "which block to move first?", Draw: draw}
}

// turnShares is the percentage of a run's updates, up to a step of its trace, that each block had.
func (c *orderRace) turnShares(run, last int) []float64 {
	shares := make([]float64, c.Problem.Blocks())
	for i := 1; i <= last; i++ {
		if block := c.Runs[run].Block(i); block > 0 {
			shares[block-1] += 100 / float64(last)
		}
	}
	return shares
}

// turns shows which blocks an order favours, over the weight of each.
func (c *orderRace) turns() scene.Panel {
	weights := c.setup.Shares()
	name := func(block int) string { return fmt.Sprintf("%.2g", weights[block]) }
	draw := func(cursor scene.Cursor) figure.Figure {
		var facets []figure.Facet
		top := 0.0
		for k := range min(len(c.Runs), mostTallied) {
			run := (cursor.Front + k) % len(c.Runs)
			title := figure.Span{Text: c.Runs[run].Name, Ink: theme.Run(run)}
			shares := c.turnShares(run, c.Index(run, cursor.Step))
			facets = append(facets, bars(title, shares, func(int) theme.Role { return theme.Run(run) }))
			top = max(top, slices.Max(shares), 1)
		}
		for i := range facets {
			facets[i].Frame.Min.Y = 0
			facets[i].Frame.Max.Y = top
		}
		return c.byBlock(name, facets...)
	}
	return scene.Panel{Name: "turns", Title: "% of turns, by a block's weight", Draw: draw}
}
