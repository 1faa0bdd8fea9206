package directions

import (
	"context"
	"fmt"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// reason plots speed against the largest weight: Proposition 2.7.
func (p picture) reason() scene.Panel {
	base := figure.Plot{
		X: figure.Axis{Label: "share of the direction that lies in its largest block"}, Y: figure.Axis{Log: true}, Frame: figure.Box(0, 1, -0.05, 1.3),
		Marks: []figure.Mark{
			figure.Level(2, theme.Guide, figure.Dashed).Named("2× the slowest"),
			figure.Upright(0.5, theme.Guide, figure.Solid),
			figure.Dot{At: figure.Point{X: 0.25, Y: 6}, Label: "under half: never fast", Ink: theme.Muted},
		},
	}
	panel := pictures.PlotPanel("reason", "speed of random directions, × the slowest", base, func(plot *figure.Plot, c scene.Cursor) {
		p.scatter(plot, c, sim.Accepted, func(probe sim.Probe) figure.Point {
			return figure.Point{X: probe.X[0], Y: probe.F}
		})
	})
	panel.Wide = true
	return panel
}

// rarity plots the share of fast directions against the number of blocks: Proposition 2.9.
func (p picture) rarity() scene.Panel {
	const most = 12
	base := figure.Plot{
		X: figure.Axis{Label: "blocks", Whole: true}, Y: figure.Axis{Log: true},
		Frame: figure.Box(1.5, most+0.5, -4.2, 0.1),
	}
	for k := range 2 {
		base.Add(figure.Path{Len: most - 1, Ink: theme.Run(k), At: func(i int) figure.Point {
			return figure.Point{X: float64(i + 2), Y: 1 - slowShares()[i][k]}
		}})
	}
	return pictures.PlotPanel("rarity", "share faster than 2× and 10×", base, func(plot *figure.Plot, c scene.Cursor) {
		for k, share := range p.Runs[0].X(c.Step) {
			plot.Add(figure.Dot{
				At: figure.Point{X: float64(p.setup.Blocks), Y: 1 - share}, Shape: theme.Marker(k), Ink: theme.Run(k),
			})
		}
	})
}

// chartedBlocks are the numbers of blocks in the chart of floor rates, about evenly spread on its log scale.
var chartedBlocks = []int{2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 18, 22, 27, 33, 40, 50, 63, 80, 100}

// equalFloorRates depends on no setting, so every result shares it.
var equalFloorRates = scene.NewStudy("floor rates", len(chartedBlocks), func(_ context.Context, i int) figure.Point {
	blocks := chartedBlocks[i]
	shape := sim.ValleyShape{Sigma: []float64{1}, Direction: slices.Repeat([]float64{1}, blocks), BlockSize: 1, Relax: 1}
	valley, _ := sim.NewValley(shape) // symmetric walls never fail
	return figure.Point{X: float64(blocks), Y: valley.Forecast(sim.Cyclic).FloorRate}
})

func (p picture) floorRates() scene.Panel {
	equalFloorRates.For(p.Result)
	base := figure.Plot{
		X: figure.Axis{Label: "number of equal blocks", Log: true}, Frame: figure.Box(0.4, 2.05, 0.105, 0.128),
	}
	base.Add(figure.Level(0.125, theme.Text, figure.Dashed).Named("1/8: the conjectured limit"))
	const title = "share of the distance to the floor left by each pass"
	panel := pictures.PlotPanel("floor-rate", title, base, func(plot *figure.Plot, _ scene.Cursor) {
		found := equalFloorRates.Found()
		plot.Add(figure.Line(theme.Run(0), figure.Solid, found[min(1, len(found)):]...))
		for _, point := range found {
			if int(point.X) == p.setup.Blocks {
				plot.Add(figure.Dot{At: point, Shape: '●', Ink: theme.Run(0), Label: words.Number(point.Y)})
			}
		}
	})
	panel.Wide = true
	return panel
}

// leftOver sets the floor rates of a few numbers of blocks, as bars, against their limit.
func (p picture) leftOver() scene.Panel {
	const limit = 100.0 / 8
	counts := []int{3, 5, 10, 40, 100}
	if slices.Contains(chartedBlocks, p.setup.Blocks) {
		counts = p.withPresent(counts...)
	}
	names := p.blockNames(counts)
	equalFloorRates.For(p.Result)
	draw := func(scene.Cursor) figure.Figure {
		plot := rows("% of the distance from the floor", 17, names...)
		for _, found := range equalFloorRates.Found() {
			if row := slices.Index(counts, int(found.X)); row >= 0 {
				plot.Add(bar(row, 0, 100*found.Y, theme.Run(1), fmt.Sprintf("%.1f%% left", 100*found.Y)))
			}
		}
		plot.Add(figure.Upright(limit, theme.Text, figure.Solid).Named("at most 1/8"))
		return plot
	}
	return scene.Panel{Name: "left-over", Title: "block descent nears a valley's floor: what is left after each pass", Wide: true, Draw: draw}
}
