package scenes

import (
	"math"
	"slices"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// quickRows is the most rows over which a function may be evaluated for every frame.
const quickRows = 1000

// dataPicture is a race over a function that sums over some rows.
func dataPicture(r *scene.Result, rows int, t terrain, o sim.Objective, g goal) racePicture {
	t.unequal, t.peaks, t.slow = true, g == goalMax, rows > quickRows
	p := racePicture{Result: r, terrain: t}
	if !t.slow {
		p.objective = o
	}
	r.Pace, r.Views = racePace(r), p.views()
	r.Caption = func(run, i int) string {
		if t := r.Runs[run].Trace; slices.Contains([]sim.Move{sim.MoveChord, sim.MoveBisect, sim.MoveIterate}, t.Move(i)) {
			return rootCaption(t, i)
		}
		return p.caption(run, i)
	}
	return p
}

func (e *estimation) draw(r *scene.Result) {
	t := terrain{label: "ℓ", names: e.parameters, value: shared(e.Value)}
	var side scene.Panel
	if e.regression != nil {
		side = e.outcomes(r)
	} else {
		sorted := slices.Sorted(slices.Values(e.data.Columns[0]))
		side = e.density(r, sorted)
		t.window = span(sorted[len(sorted)/8], sorted[len(sorted)-1-len(sorted)/8])
		if len(e.parameters) > 1 {
			t.window = figure.Rect{}
		}
	}
	side.Partner = true
	p := dataPicture(r, e.data.Len(), t, e.Negated(), goalMax)
	r.Charts = slices.Concat([]scene.Panel{side}, p.ranking(), []scene.Panel{lossChart(r, goalMax)})
	if e.regression != nil {
		r.Charts = slices.Insert(r.Charts, 1, e.weights(r))
	}
}

// density draws each run's present density over a histogram of the sample. The
// histogram leaves out far outliers.
func (e *estimation) density(r *scene.Result, sorted []float64) scene.Panel {
	n := len(sorted)
	low, high := sorted[n/4], sorted[n-1-n/4]
	frame := span(max(sorted[0], low-2*(high-low)), min(sorted[n-1], high+2*(high-low))).Drawable().Padded(0.2)
	if sorted[0] > 0 && frame.Min.X < frame.Width()/4 {
		frame.Min.X = 0
	}
	heights := make([]float64, min(max(int(1.5*math.Sqrt(float64(n))), 5), 24))
	bin := func(x float64) int { return int(math.Floor((x - frame.Min.X) / frame.Width() * float64(len(heights)))) }
	for _, x := range sorted {
		if i := bin(x); i >= 0 && i < len(heights) {
			heights[i] += float64(len(heights)) / frame.Width() / float64(n)
		}
	}
	frame.Min.Y, frame.Max.Y = 0, 1.4*max(slices.Max(heights), e.Density(r.Runs[0].Last.X, sorted[n/2]))
	if !finite(frame.Max.Y) {
		frame.Max.Y = 1.4 * slices.Max(heights)
	}
	base := figure.Plot{X: figure.Axis{Label: e.data.Names[0]}, Frame: frame, Chart: true}
	base.Add(figure.Curve{Ink: theme.Ghost, Shaded: true, F: func(x float64) float64 {
		if i := bin(x); i >= 0 && i < len(heights) {
			return heights[i]
		}
		return 0
	}})
	points(&base, n, theme.Text, func(row int) figure.Point { return figure.Point{X: sorted[row]} })
	return plotPanel("density", "density over the sample", base, func(plot *figure.Plot, c scene.Cursor) {
		for _, run := range r.BackToFront(c) {
			x := r.Position(run, c.Step)
			plot.Add(figure.Curve{F: func(t float64) float64 { return e.Density(x, t) }, Ink: theme.Run(run)})
		}
	})
}

// abscissa lays the rows out along the one predictor or, of several, along the
// front run's linear predictor. It also gives the linear predictor at any place.
func (e *estimation) abscissa(x []float64) (label string, place func(row int) float64, eta func(place float64) float64) {
	if columns := e.regression.Columns; len(columns) == 1 {
		return e.data.Names[0], func(row int) float64 { return columns[0][row] }, func(place float64) float64 { return x[0] + x[1]*place }
	}
	return "η", func(row int) float64 { return e.regression.Predictor(x, row) }, func(place float64) float64 { return place }
}

// logisticPanel plots something of each row against its abscissa, from 0 to top.
func (e *estimation) logisticPanel(r *scene.Result, name, title string, top float64, draw func(*figure.Plot, int, func(int) float64, func(float64) float64)) scene.Panel {
	frame := sync.OnceValue(func() figure.Rect {
		var bounds figure.Bounds
		_, place, _ := e.abscissa(r.Runs[0].Last.X)
		for row := range figure.Sampled(e.data.Len(), sampleBudget) {
			bounds.Add(figure.Point{X: place(row)}, figure.Point{X: place(row), Y: top})
		}
		return bounds.Rect().Drawable().Padded(0.06)
	})
	return plotPanel(name, title, figure.Plot{Chart: true}, func(plot *figure.Plot, c scene.Cursor) {
		label, place, eta := e.abscissa(r.Position(c.Front, c.Step))
		plot.X.Label, plot.Frame = label, frame()
		draw(plot, c.Front, place, eta)
	})
}

func (e *estimation) outcomes(r *scene.Result) scene.Panel {
	return e.logisticPanel(r, "outcomes", "probability over the data", 1, func(plot *figure.Plot, run int, place func(int) float64, eta func(float64) float64) {
		plot.Add(figure.Curve{F: func(at float64) float64 { return sim.Sigmoid(eta(at)) }, Ink: theme.Run(run), Shaded: true})
		points(plot, e.data.Len(), theme.Text, func(row int) figure.Point { return figure.Point{X: place(row), Y: e.regression.Outcomes[row]} })
	})
}

func (e *estimation) weights(r *scene.Result) scene.Panel {
	return e.logisticPanel(r, "weights", "IRLS weight of each row", 0.25, func(plot *figure.Plot, run int, place func(int) float64, eta func(float64) float64) {
		points(plot, e.data.Len(), theme.Run(run), func(row int) figure.Point {
			p := sim.Sigmoid(eta(place(row)))
			return figure.Point{X: place(row), Y: p * (1 - p)}
		})
	})
}
