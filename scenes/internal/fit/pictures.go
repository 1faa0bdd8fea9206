package fit

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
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

// draw gives a result its views and charts. knows says, of each run, what its method makes of the problem.
func (c *curve) draw(ctx context.Context, r *scene.Result, knows []string) {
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
	partner.Twin = "settling"
	r.Charts = append([]scene.Panel{partner, c.residuals(r)}, race.Ranking()...)
	r.Charts = append(r.Charts, pictures.Loss(r, functions.Min))
	if len(c.data.Names) == 2 {
		r.Views = append(r.Views, c.settling(r))
	}
	if n == 2 {
		r.Views = append(r.Views, c.roads(ctx, r, race.Plot.Maps(r)[0]))
	}
	r.Views = append(r.Views, effort(r, knows))
	if len(c.data.Names) == 2 && len(r.Runs) > 1 {
		r.Views = append(r.Views, c.headStart(r, knows))
	}
}

// axes is an empty plot of the response against a model's one column.
func (c *curve) axes() figure.Plot {
	names := c.data.Names
	return figure.Plot{
		X: figure.Axis{Label: names[0]}, Y: figure.Axis{Label: names[len(names)-1]}, Frame: c.frameOf(c.data.Columns[0]),
		Chart: true,
	}
}

func (c *curve) addData(plot *figure.Plot) {
	pictures.DataPoints(plot, c.data.Len(), theme.Text, func(row int) figure.Point {
		return figure.Point{X: c.data.Columns[0][row], Y: c.response()[row]}
	})
}

// graph is the model at some parameters. It stops just past the data, beyond which a pole may lie.
func (c *curve) graph(parameters []float64, ink theme.Role) figure.Curve {
	if c.drawing == nil {
		c.drawing = c.formula.Evaluator()
		c.span = pictures.Span(slices.Min(c.data.Columns[0]), slices.Max(c.data.Columns[0])).Drawable().Padded(0.02)
	}
	x := append(slices.Clone(parameters), 0)
	return figure.Curve{Ink: ink, F: func(at float64) float64 {
		if at < c.span.Min.X || at > c.span.Max.X {
			return math.NaN()
		}
		x[len(x)-1] = at
		return c.drawing.Value(x)
	}}
}

// mostMisses is the most rows whose residuals are drawn.
const mostMisses = 40

// withMisses is a graph with a line from it to each point, if the points are few.
func (c *curve) withMisses(graph figure.Curve) (marks []figure.Mark) {
	if c.data.Len() <= mostMisses {
		for row, x := range c.data.Columns[0] {
			observed := figure.Point{X: x, Y: c.response()[row]}
			marks = append(marks, figure.Line(theme.Bad, figure.Solid, figure.Point{X: x, Y: graph.F(x)}, observed))
		}
	}
	return append(marks, graph)
}

// overData draws each run's curve over the points, for a model of one column.
func (c *curve) overData(r *scene.Result) scene.Panel {
	return pictures.PlotPanel("curve", "the curve over the data", c.axes(), func(plot *figure.Plot, cursor scene.Cursor) {
		for _, run := range r.BackToFront(cursor) {
			plot.Add(c.graph(pictures.Gliding(r, run, cursor), theme.Run(run)))
		}
		c.addData(plot)
	})
}

// settling shows the front run's curve at its start, after one step, and now.
func (c *curve) settling(r *scene.Result) scene.Panel {
	base := c.axes()
	c.addData(&base)
	title := pictures.Mover(r) + " moves the curve to shrink its squared gaps (red) to the data"
	if c.data.Len() > mostMisses {
		title = pictures.Mover(r) + " moves the curve to shrink its squared error"
	}
	panel := pictures.PlotPanel("settling", title, base, func(plot *figure.Plot, cursor scene.Cursor) {
		pictures.Stages(plot, r, cursor, func(i int, x []float64) (string, []figure.Mark) {
			return "error " + words.Brief(r.Runs[cursor.Front].F(i)), c.withMisses(c.graph(x, theme.Run(cursor.Front)))
		})
	})
	panel.Wide = true
	panel.Costly = true
	return panel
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
