package mle

import (
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// An abscissa lays the rows of a logistic regression out along one axis.
type abscissa struct {
	label string
	// place is where a row lies.
	place func(row int) float64
	// probability is the model's at any place.
	probability func(place float64) float64
}

// abscissa is the one predictor or, of several, the linear predictor at an estimate.
func (e *estimation) abscissa(x []float64) abscissa {
	if columns := e.regression.Columns; len(columns) == 1 {
		return abscissa{
			label:       e.data.Names[0],
			place:       func(row int) float64 { return columns[0][row] },
			probability: func(place float64) float64 { return sim.Sigmoid(x[0] + x[1]*place) },
		}
	}
	return abscissa{
		label:       "η",
		place:       func(row int) float64 { return e.regression.Predictor(x, row) },
		probability: sim.Sigmoid,
	}
}

// logisticPanel plots something of each row against its abscissa, from 0 to top.
func (e *estimation) logisticPanel(
	r *scene.Result, name, title string, top float64, draw func(plot *figure.Plot, run int, a abscissa),
) scene.Panel {
	frame := sync.OnceValue(func() figure.Rect {
		var bounds figure.Bounds
		place := e.abscissa(r.Runs[0].Last.X).place
		for row := range figure.Sampled(e.data.Len(), pictures.DrawnRows) {
			bounds.Add(figure.Point{X: place(row)}, figure.Point{X: place(row), Y: top})
		}
		return bounds.Rect().Drawable().Padded(0.06)
	})
	return pictures.PlotPanel(name, title, figure.Plot{Chart: true}, func(plot *figure.Plot, c scene.Cursor) {
		a := e.abscissa(r.Position(c.Front, c.Step))
		plot.X.Label = a.label
		plot.Frame = frame()
		draw(plot, c.Front, a)
	})
}

func (e *estimation) outcomes(r *scene.Result) scene.Panel {
	draw := func(plot *figure.Plot, run int, a abscissa) {
		plot.Add(figure.Curve{F: a.probability, Ink: theme.Run(run), Shaded: true})
		pictures.DataPoints(plot, e.data.Len(), theme.Text, func(row int) figure.Point {
			return figure.Point{X: a.place(row), Y: e.regression.Outcomes[row]}
		})
	}
	return e.logisticPanel(r, "outcomes", "probability over the data", 1, draw)
}

func (e *estimation) weights(r *scene.Result) scene.Panel {
	const heaviest = 0.25 // p(1 − p) at p = ½
	draw := func(plot *figure.Plot, run int, a abscissa) {
		pictures.DataPoints(plot, e.data.Len(), theme.Run(run), func(row int) figure.Point {
			p := a.probability(a.place(row))
			return figure.Point{X: a.place(row), Y: p * (1 - p)}
		})
	}
	return e.logisticPanel(r, "weights", "IRLS weight of each row", heaviest, draw)
}
