package pictures

import (
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// LongestLaneName is the width to which the name of a lane is cut.
const LongestLaneName = 12

// BarLanes is a plot with a named lane for each of some bars, the first at the top.
func BarLanes(names []string, from, to float64) figure.Plot {
	const mostNamed = 32
	plot := figure.Plot{Frame: figure.Box(from, to, 0.5-float64(len(names)), 0.5)}
	for lane := 0; lane < len(names); lane += 1 + len(names)/mostNamed {
		name := figure.Span{Text: words.Fit(names[lane], LongestLaneName), Ink: theme.Text}
		plot.Y.Ticks = append(plot.Y.Ticks, figure.Tick{Value: InLane(lane, 0).Y, Span: name})
	}
	return plot
}

// InLane is the point at x in a lane of BarLanes.
func InLane(lane int, x float64) figure.Point { return figure.Point{X: x, Y: -float64(lane)} }

// LaneBar is a bar along a lane.
func LaneBar(lane int, from, to float64, ink theme.Role) figure.Area {
	// It covers the middle of only one half of a row of cells, so that neighbours do not fuse.
	const below, above = 0.34, 0.23
	y := InLane(lane, 0).Y
	return figure.Block(figure.Box(min(from, to), max(from, to), y-below, y+above), ink)
}
