package directions

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// rows is a chart of level bars, whose rows have these names from the top down.
func rows(xLabel string, longest float64, names ...figure.Span) *figure.Plot {
	plot := &figure.Plot{
		X: figure.Axis{Label: xLabel}, Chart: true, Frame: figure.Box(0, longest, 0.5-float64(len(names)), 0.5),
	}
	for row, name := range names {
		plot.Y.Ticks = append(plot.Y.Ticks, figure.Tick{Value: -float64(row), Span: name})
	}
	return plot
}

func bar(row int, from, to float64, ink theme.Role, label string) figure.Area {
	const halfHeight = 0.3
	area := figure.Block(figure.Box(from, to, -float64(row)-halfHeight, -float64(row)+halfHeight), ink)
	area.Label = label
	return area
}

// slowAndFast divides a row by the percentage that is slow, and labels each part that has room.
func slowAndFast(row int, slow float64) []figure.Mark {
	const room = 12
	part := func(from, to float64, ink theme.Role, name string) figure.Area {
		if to-from < room {
			return bar(row, from, to, ink, "")
		}
		return bar(row, from, to, ink, fmt.Sprintf("%.0f%% %s", to-from, name))
	}
	return []figure.Mark{part(0, slow, theme.Run(0), "slow"), part(slow, 100, theme.Run(1), "fast")}
}

const slowAxis = "% of valleys (fast: over twice the worst speed)"

// withPresent puts the present number of blocks among some others, in order.
func (p picture) withPresent(others ...int) []int {
	return slices.Compact(slices.Sorted(slices.Values(append(others, p.setup.Blocks))))
}

// blockNames names some numbers of blocks, with the present one in bold.
func (p picture) blockNames(counts []int) (names []figure.Span) {
	for _, blocks := range counts {
		names = append(names, figure.Span{Text: words.Plural(blocks, "block"), Ink: theme.Text, Bold: blocks == p.setup.Blocks})
	}
	return names
}

// shares divides the directions into slow and fast: as measured for these blocks, and by theory for some others.
func (p picture) shares() scene.Panel {
	counts := p.withPresent(2, 3, 5, 10)
	names := p.blockNames(counts)
	draw := func(c scene.Cursor) figure.Figure {
		plot := rows(slowAxis, 100, names...)
		for row, blocks := range counts {
			if blocks != p.setup.Blocks {
				plot.Add(slowAndFast(row, 100*slowShares()[blocks-2][0])...)
			} else if c.Step > 0 {
				plot.Add(slowAndFast(row, 100*p.Runs[0].X(c.Step)[0])...)
			}
		}
		return plot
	}
	return scene.Panel{Name: "shares", Title: "block descent in valleys that point in random directions", Wide: true, Draw: draw}
}

// speeds counts the directions in each class of speed.
func (p picture) speeds() scene.Panel {
	draw := func(c scene.Cursor) figure.Figure {
		within := p.Runs[0].X(c.Step)
		shares := []float64{within[0], within[1] - within[0], 1 - within[1]}
		plot := rows("% of valleys", 100, figure.Span{})
		plot.Stacked = true
		for class, name := range []string{
			"slow: under twice the speed of the worst direction", "faster: 2 to 10 times that speed", "very fast: over 10 times",
		} {
			facet := figure.Facet{Title: figure.Span{Text: name, Ink: theme.Run(class), Bold: true}}
			if share := 100 * shares[class]; c.Step > 0 {
				label := figure.Dot{At: figure.Point{X: min(share+4, 96)}, Ink: theme.Text, Label: fmt.Sprintf("%.0f%%", share)}
				facet.Marks = []figure.Mark{bar(0, 0, share, theme.Run(class), ""), label}
			}
			plot.Facets = append(plot.Facets, facet)
		}
		return plot
	}
	title := "descent by " + words.Plural(p.setup.Blocks, "block") + ", in valleys that point in random directions"
	return scene.Panel{Name: "speeds", Title: title, Wide: true, Draw: draw}
}

// A tally counts some directions, and the fast among them.
type tally struct{ all, fast int }

// byHalf counts the directions kept up to a step, by whether one block holds over half of them.
func (p picture) byHalf(step int) (spread, lopsided tally) {
	for i := range step + 1 {
		for _, probe := range p.Runs[0].Probes(i, sim.Accepted) {
			group := &spread
			if probe.X[0] > 0.5 {
				group = &lopsided
			}
			group.all++
			if speedClass(probe.F) > 0 {
				group.fast++
			}
		}
	}
	return spread, lopsided
}

// halves sets the directions that one block dominates against the rest: Proposition 2.7.
func (p picture) halves() scene.Panel {
	facet := func(name string, ink theme.Role, t tally) figure.Facet {
		title := figure.Span{Text: name, Ink: ink, Bold: true}
		if t.all == 0 {
			return figure.Facet{Title: title}
		}
		title.Text += fmt.Sprintf(": %d of %d are fast", t.fast, t.all)
		return figure.Facet{Title: title, Marks: slowAndFast(0, 100*float64(t.all-t.fast)/float64(t.all))}
	}
	draw := func(c scene.Cursor) figure.Figure {
		spread, lopsided := p.byHalf(c.Step)
		plot := rows(slowAxis, 100, figure.Span{})
		plot.Stacked = true
		plot.Facets = []figure.Facet{
			facet("valleys mostly (over half) along one block's axis", theme.Run(1), lopsided),
			facet("valleys spread over several blocks", theme.Run(0), spread),
		}
		return plot
	}
	title := "descent by " + words.Plural(p.setup.Blocks, "block") + ", in valleys that point in random directions"
	return scene.Panel{Name: "halves", Title: title, Wide: true, Draw: draw}
}
