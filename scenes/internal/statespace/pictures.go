package statespace

import (
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// drawnRuns is how many runs are drawn behind the band. More would hide it.
const drawnRuns = 40

// band draws what the front run's estimate expects of the observations, over them.
func band(r *scene.Result, model sim.StateSpace) scene.Panel {
	steps := len(model.Runs[0])
	base := figure.Plot{
		X: figure.Axis{Label: "t", Whole: true}, Y: figure.Axis{Label: "y"}, Chart: true,
		Legend: figure.Say(theme.Muted, "mean ± 2 deviations"),
	}
	var bounds figure.Bounds
	for _, run := range model.Runs[:min(len(model.Runs), drawnRuns)] {
		at := func(t int) figure.Point { return figure.Point{X: float64(t + 1), Y: run[t]} }
		base.Add(figure.Path{Len: steps, At: at, Ink: theme.Ghost, Stroke: figure.Dashed})
		bounds.Add(figure.Point{X: 1, Y: slices.Min(run)}, figure.Point{X: float64(steps), Y: slices.Max(run)})
	}
	base.Frame = bounds.Rect().Scaled(bounds.Rect().Centre(), 1.05, 1.4)
	panel := pictures.PlotPanel("band", "the model over the runs", base, func(plot *figure.Plot, c scene.Cursor) {
		x := r.Position(c.Front, c.Step)
		for _, deviations := range []float64{-2, 0, 2} {
			plot.Add(figure.Path{Len: steps, Ink: theme.Run(c.Front), Stroke: figure.Heavy, At: func(t int) figure.Point {
				mean, deviation := model.Band(x, t+1)
				return figure.Point{X: float64(t + 1), Y: mean + deviations*deviation}
			}})
		}
	})
	panel.Partner = true
	return panel
}
