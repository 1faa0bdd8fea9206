package lasso

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

const (
	// mostBars is how many coefficients get a mark of their own.
	mostBars = 200
	// mostLabelled is how many bars have room for a number each.
	mostLabelled = 12
	// numberRoom is the share of the bars' range that is left at each side for their numbers.
	numberRoom = 0.28
)

// extent is the range of the coefficients over all runs, with 0.
func extent(r *scene.Result) *figure.Bounds {
	var bounds figure.Bounds
	bounds.Add(figure.Point{})
	for _, run := range r.Runs {
		for i := range figure.Sampled(pictures.LastNearStart(run.Trace)+1, pictures.GlanceSteps) {
			include(&bounds, run.X(i))
		}
		if run.Status != sim.Diverged {
			include(&bounds, run.Last.X)
		}
	}
	return &bounds
}

func include(bounds *figure.Bounds, w []float64) {
	bounds.Add(figure.Point{X: slices.Min(w)}, figure.Point{X: slices.Max(w)})
}

// barPlot has a lane for each coefficient.
func barPlot(names []string, bounds *figure.Bounds) figure.Plot {
	span := bounds.Rect().Drawable().Padded(numberRoom)
	return pictures.BarLanes(names, span.Min.X, span.Max.X)
}

// bars draws coefficients, each with its number.
func bars(frame figure.Rect, w []float64, ink theme.Role) (marks []figure.Mark) {
	for j, v := range w[:min(len(w), mostBars)] {
		number := figure.Dot{At: pictures.InLane(j, 0), Shape: '○', Ink: theme.Muted, Label: "0"}
		if v != 0 {
			marks = append(marks, pictures.LaneBar(j, 0, v, ink))
			if math.Abs(v) < frame.Width()/60 { // too short to be sure of a cell
				marks = append(marks, figure.Dot{At: pictures.InLane(j, 0), Shape: '•', Ink: ink})
			}
			beyond := v + math.Copysign(frame.Width()/9, v)
			number = figure.Dot{At: pictures.InLane(j, beyond), Ink: theme.Text, Label: words.Digits(v, 2)}
		}
		if len(w) > mostLabelled {
			number.Label = ""
		}
		marks = append(marks, number)
	}
	return marks
}

// coefficients draws a bar for each.
func coefficients(r *scene.Result, names []string) scene.Panel {
	return pictures.PlotPanel("coefficients", "coefficients", barPlot(names, extent(r)), func(plot *figure.Plot, c scene.Cursor) {
		plot.Add(bars(plot.Frame, r.Position(c.Front, c.Step), theme.Run(c.Front))...)
	})
}
