package statespace

import (
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// drawnRuns is how many runs are drawn over the band. More would hide it.
const drawnRuns = 6

// band draws what the front run's estimate expects of the observations, under a few runs of them.
func band(r *scene.Result, model sim.StateSpace) scene.Panel {
	steps := len(model.Runs[0])
	base := figure.Plot{
		X: figure.Axis{Label: "time", Whole: true}, Y: figure.Axis{Label: "y"}, Chart: true,
		Legend: figure.Say(theme.Muted, "shaded: mean ± 2 deviations"),
	}
	var bounds figure.Bounds
	for _, run := range model.Runs {
		bounds.Add(figure.Point{X: 1, Y: slices.Min(run)}, figure.Point{X: float64(steps), Y: slices.Max(run)})
	}
	base.Frame = bounds.Rect().Scaled(bounds.Rect().Centre(), 1.05, 1.2)
	panel := pictures.PlotPanel("band", "the model, and a few runs", base, func(plot *figure.Plot, c scene.Cursor) {
		x := pictures.Gliding(r, c.Front, c)
		means := make([]figure.Point, steps)
		outline := make([]figure.Point, 2*steps)
		for t := range steps {
			mean, deviation := model.Band(x, t+1)
			means[t] = figure.Point{X: float64(t + 1), Y: mean}
			outline[t] = means[t].Plus(figure.Point{Y: 2 * deviation})
			outline[2*steps-1-t] = means[t].Minus(figure.Point{Y: 2 * deviation})
		}
		plot.Add(figure.Area{Outline: outline, Ink: theme.Tint(c.Front)})
		for _, run := range model.Runs[:min(len(model.Runs), drawnRuns)] {
			at := func(t int) figure.Point { return figure.Point{X: float64(t + 1), Y: run[t]} }
			plot.Add(figure.Path{Len: steps, At: at, Ink: theme.Guide})
		}
		plot.Add(figure.Line(theme.Run(c.Front), figure.Solid, means...).Named("mean"))
	})
	panel.Partner = true
	return panel
}
