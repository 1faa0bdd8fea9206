package mle

import (
	"fmt"
	"math"
	"sync"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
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
	// boundary is the place where it is ½, and reach how far from there a row keeps half the greatest weight.
	boundary, reach float64
}

// halfWeight is the log-odds at which p(1 − p) is half its greatest.
var halfWeight = 2 * math.Asinh(1)

// abscissa is the one predictor or, of several, the linear predictor at an estimate.
func (e *estimation) abscissa(x []float64) abscissa {
	if columns := e.regression.Columns; len(columns) == 1 {
		return abscissa{
			label:       e.data.Names[0],
			place:       func(row int) float64 { return columns[0][row] },
			probability: func(place float64) float64 { return sim.Sigmoid(x[0] + x[1]*place) },
			boundary:    -x[0] / x[1],
			reach:       halfWeight / math.Abs(x[1]),
		}
	}
	return abscissa{
		label:       "log-odds η",
		place:       func(row int) float64 { return e.regression.Predictor(x, row) },
		probability: sim.Sigmoid,
		reach:       halfWeight,
	}
}

// logisticPanel plots something of each row against its abscissa, from bottom to top.
func (e *estimation) logisticPanel(
	r *scene.Result, name, title string, bottom, top float64, draw func(plot *figure.Plot, c scene.Cursor, a abscissa),
) scene.Panel {
	frame := sync.OnceValue(func() figure.Rect {
		var bounds figure.Bounds
		place := e.abscissa(r.Runs[0].Last.X).place
		for row := range figure.Sampled(e.data.Len(), pictures.DrawnRows) {
			bounds.Add(figure.Point{X: place(row), Y: bottom}, figure.Point{X: place(row), Y: top})
		}
		return bounds.Rect().Drawable().Padded(0.06)
	})
	return pictures.PlotPanel(name, title, figure.Plot{Chart: true}, func(plot *figure.Plot, c scene.Cursor) {
		a := e.abscissa(pictures.Gliding(r, c.Front, c))
		plot.X.Label = a.label
		plot.Frame = frame()
		draw(plot, c, a)
	})
}

// The rows stand in lanes of their own, clear of the curve's 0 and 1.
const noLane, yesLane = -0.17, 1.17

func (e *estimation) outcomes(r *scene.Result) scene.Panel {
	response := e.data.Names[len(e.data.Names)-1]
	draw := func(plot *figure.Plot, c scene.Cursor, a abscissa) {
		t := r.Runs[c.Front]
		const early = 1 // the step whose curve is kept, to show how far it has steepened since
		i := r.Index(c.Front, c.Step)
		graph := figure.Curve{F: a.probability, Ink: theme.Run(c.Front)}
		if e.separated && len(e.regression.Columns) == 1 && i > early {
			first := e.abscissa(t.X(early))
			plot.Add(figure.Curve{F: first.probability, Ink: theme.Guide},
				figure.Dot{At: figure.Point{X: first.boundary + first.reach/2, Y: 0.6}, Shape: ' ', Ink: theme.Guide, Label: pictures.StepName(t.Trace, early)},
				figure.Dot{At: figure.Point{X: a.boundary, Y: 0.2}, Shape: ' ', Ink: graph.Ink, Label: "fit, " + pictures.StepName(t.Trace, i)})
		} else {
			graph.Label = "fit"
			plot.Add(figure.Block(figure.Box(a.boundary-a.reach, a.boundary+a.reach, math.Inf(-1), math.Inf(1)), theme.Shade),
				figure.Dot{At: figure.Point{X: a.boundary, Y: 0.5}, Shape: '◇', Ink: theme.Text, Label: "boundary"})
		}
		plot.Add(graph)
		plot.Y.Ticks = []figure.Tick{tick(noLane, "no"), tick(0, "0%"), tick(0.5, "50%"), tick(1, "100%"), tick(yesLane, "yes")}
		at := func(row int) figure.Point {
			return figure.Point{X: a.place(row), Y: noLane + (yesLane-noLane)*e.regression.Outcomes[row]}
		}
		pictures.DataPoints(plot, e.data.Len(), theme.Text, at)
		if !e.separated && e.data.Len() <= pictures.MostGlyphs {
			for row := range e.data.Len() {
				if math.Abs(a.place(row)-a.boundary) <= a.reach {
					plot.Add(figure.Dot{At: at(row), Shape: '•', Ink: graph.Ink})
				}
			}
		}
	}
	title := response + "? The fitted chance"
	if e.separated {
		title = response + ": yes and no never overlap"
	}
	return e.logisticPanel(r, "outcomes", title, noLane, yesLane, draw)
}

func tick(value float64, text string) figure.Tick {
	return figure.Tick{Value: value, Span: figure.Span{Text: text, Ink: theme.Muted}}
}

// weights stands a stem on each row, as tall as its weight in the next step of scoring.
func (e *estimation) weights(r *scene.Result) scene.Panel {
	const heaviest = 0.25 // p(1 − p) at p = ½
	const headroom = 1.3  // for the label
	draw := func(plot *figure.Plot, c scene.Cursor, a abscissa) {
		var rows, near int
		var total, nearTotal float64
		for row := range figure.Sampled(e.data.Len(), pictures.DrawnRows) {
			place := a.place(row)
			p := a.probability(place)
			weight, ink := p*(1-p), theme.Guide
			rows++
			total += weight
			if weight >= heaviest/2 {
				near++
				nearTotal += weight
				ink = theme.Run(c.Front)
			}
			plot.Add(figure.Line(ink, figure.Solid, figure.Point{X: place}, figure.Point{X: place, Y: weight}))
		}
		if near > 0 && near < rows && rows == e.data.Len() {
			plot.Add(figure.Dot{
				At: plot.Frame.Nearest(figure.Point{X: a.boundary, Y: headroom * heaviest}), Ink: theme.Run(c.Front), Label: "near the boundary:",
			}, figure.Dot{
				At: plot.Frame.Nearest(figure.Point{X: a.boundary, Y: (1 + headroom) / 2 * heaviest}), Ink: theme.Run(c.Front),
				Label: fmt.Sprintf("%.0f%% of rows, %.0f%% of weight", 100*float64(near)/float64(rows), 100*nearTotal/total),
			})
		}
	}
	return e.logisticPanel(r, "weights", "each row's weight in the fit", 0, headroom*heaviest, draw)
}

// slope is how steeply the log-odds rise at an estimate.
func slope(x []float64) float64 { return floats.Norm(x[1:], 2) }

// steepness has a bar for the slope at each step of the run in front.
func (e *estimation) steepness(r *scene.Result) scene.Panel {
	const mostBars = 60
	base := figure.Plot{X: figure.Axis{Label: "step", Whole: true}, Chart: true}
	panel := pictures.PlotPanel("slope", "the curve's slope, step by step", base, func(plot *figure.Plot, c scene.Cursor) {
		t := r.Runs[c.Front]
		last := r.Index(c.Front, c.Step)
		var bounds figure.Bounds
		bounds.Add(figure.Point{})
		for iter := range figure.Sampled(t.Iters+1, mostBars) {
			at := figure.Point{X: float64(iter), Y: slope(t.X(t.End(iter)))}
			bounds.Add(figure.Point{X: at.X + 1, Y: 1.25 * at.Y})
			if t.End(iter) <= last {
				plot.Add(figure.Block(figure.Box(at.X-0.4, at.X+0.4, 0, at.Y), theme.Run(c.Front)))
			}
		}
		plot.Frame = bounds.Rect().Drawable()
		label := words.Brief(slope(t.X(last)))
		if e.separated && last > 0 && slope(t.X(last)) > slope(t.X(last-1)) {
			label += ", and still growing"
		}
		top := figure.Point{X: float64(t.Iter(last)), Y: slope(t.X(last)) + 0.09*plot.Frame.Height()}
		plot.Add(figure.Dot{At: top, Ink: theme.Run(c.Front), Label: label})
	})
	panel.Costly = true
	return panel
}
