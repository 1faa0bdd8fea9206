package fit

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// frameOf frames the response against an abscissa.
func (c *curve) frameOf(abscissa []float64) figure.Rect {
	response := c.response()
	box := figure.Box(slices.Min(abscissa), slices.Max(abscissa), slices.Min(response), slices.Max(response))
	return box.Drawable().Padded(0.12)
}

// draw gives a result its views and charts.
func (c *curve) draw(r *scene.Result) {
	n := len(c.start)
	plot := pictures.ObjectivePlot{
		Label: "f", Names: c.parameters(),
		NewValue: func() func([]float64) float64 { return c.regression().Objective(n).Value },
	}
	race := pictures.RaceOverData(r, c.data.Len(), plot, c.regression().Objective(n), functions.Min)
	fit := c.overData
	if len(c.data.Names) != 2 {
		fit = c.againstPredicted
	}
	partner := fit(r)
	partner.Partner = true
	r.Charts = append([]scene.Panel{partner, c.residuals(r)}, race.Ranking()...)
	r.Charts = append(r.Charts, pictures.Loss(r, functions.Min))
}

// overData draws each run's curve over the points, for a model of one column.
func (c *curve) overData(r *scene.Result) scene.Panel {
	response := c.response()
	names := c.data.Names
	base := figure.Plot{
		X: figure.Axis{Label: names[0]}, Y: figure.Axis{Label: names[len(names)-1]}, Frame: c.frameOf(c.data.Columns[0]),
		Chart: true,
	}
	evaluator := c.formula.Evaluator()
	return pictures.PlotPanel("curve", "the curve over the data", base, func(plot *figure.Plot, cursor scene.Cursor) {
		for _, run := range r.BackToFront(cursor) {
			x := append(slices.Clone(r.Position(run, cursor.Step)), 0)
			plot.Add(figure.Curve{Ink: theme.Run(run), F: func(at float64) float64 {
				x[len(x)-1] = at
				return evaluator.Value(x)
			}})
		}
		pictures.DataPoints(plot, c.data.Len(), theme.Text, func(row int) figure.Point {
			return figure.Point{X: c.data.Columns[0][row], Y: response[row]}
		})
	})
}

// againstPredicted draws the response against the front run's predictions, for any other model.
func (c *curve) againstPredicted(r *scene.Result) scene.Panel {
	response := c.response()
	names := c.data.Names
	regression := c.regression()
	base := figure.Plot{
		X: figure.Axis{Label: "predicted"}, Y: figure.Axis{Label: names[len(names)-1]},
		Frame: c.frameOf(response), Chart: true,
	}
	base.Add(figure.Rule{Along: figure.Point{X: 1, Y: 1}, Ink: theme.Guide, Stroke: figure.Dashed})
	draw := func(plot *figure.Plot, cursor scene.Cursor) {
		x := r.Position(cursor.Front, cursor.Step)
		pictures.DataPoints(plot, c.data.Len(), theme.Run(cursor.Front), func(row int) figure.Point {
			return figure.Point{X: regression.Model(row).Value(x), Y: response[row]}
		})
	}
	return pictures.PlotPanel("curve", "observed against predicted", base, draw)
}

func (c *curve) residuals(r *scene.Result) scene.Panel {
	regression := c.regression()
	base := figure.Plot{X: figure.Axis{Label: c.data.Names[0]}, Frame: c.frameOf(c.data.Columns[0]), Chart: true}
	base.Add(figure.Level(0, theme.Ghost, figure.Dashed))
	return pictures.PlotPanel("residuals", "residuals", base, func(plot *figure.Plot, cursor scene.Cursor) {
		t := r.Runs[cursor.Front]
		i := r.Index(cursor.Front, cursor.Step)
		reach := 3 * math.Sqrt(t.F(i)/float64(c.data.Len())) // three standard deviations
		plot.Shot = i
		plot.Frame.Min.Y = -reach
		plot.Frame.Max.Y = reach
		pictures.DataPoints(plot, c.data.Len(), theme.Run(cursor.Front), func(row int) figure.Point {
			return figure.Point{X: c.data.Columns[0][row], Y: regression.Response[row] - regression.Model(row).Value(t.X(i))}
		})
	})
}
