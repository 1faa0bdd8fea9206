package directions

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
)

// shares divides the directions into slow and fast: as measured for these blocks, and by theory for some others.
func (p picture) shares() scene.Panel {
	counts := []int{2, 3, 5, 10, p.setup.Blocks}
	slices.Sort(counts)
	counts = slices.Compact(counts)
	draw := func(c scene.Cursor) figure.Figure {
		plot := &figure.Plot{
			X: figure.Axis{Label: "% of directions"}, Chart: true,
			Frame: figure.Box(0, 100, 0.5-float64(len(counts)), 0.5),
			Legend: figure.Text{
				{Text: "slow: within 2× the slowest  ", Ink: theme.Run(0)}, {Text: "faster", Ink: theme.Run(1)},
			},
		}
		for lane, blocks := range counts {
			y := -float64(lane)
			name := figure.Span{Text: fmt.Sprintf("%d blocks", blocks), Ink: theme.Muted}
			var share float64
			if blocks == p.setup.Blocks {
				share = 100 * p.Runs[0].X(c.Step)[0]
				name.Ink = theme.Text
				name.Bold = true
			} else {
				share = 100 * slowShares()[blocks-2][0]
			}
			plot.Y.Ticks = append(plot.Y.Ticks, figure.Tick{Value: y, Span: name})
			slow := figure.Block(figure.Box(0, share, y-0.3, y+0.3), theme.Tint(0))
			slow.Label = fmt.Sprintf("%.1f%% slow", share)
			plot.Add(slow, figure.Block(figure.Box(share, 100, y-0.3, y+0.3), theme.Run(1)))
		}
		return plot
	}
	return scene.Panel{Name: "shares", Title: "how many directions are slow", Wide: true, Draw: draw}
}
