package mle

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

func (e *estimation) draw(r *scene.Result) {
	t := pictures.ObjectivePlot{Label: "ℓ", Names: e.parameters, NewValue: pictures.Shareable(e.Value)}
	var side scene.Panel
	if e.regression != nil {
		side = e.outcomes(r)
	} else {
		sorted := slices.Sorted(slices.Values(e.data.Columns[0]))
		side = e.density(r, sorted)
		if len(e.parameters) == 1 { // the one parameter is a place among the data
			t.Window = pictures.Span(sorted[len(sorted)/8], sorted[len(sorted)-1-len(sorted)/8])
		}
	}
	side.Partner = true
	p := pictures.RaceOverData(r, e.data.Len(), t, e.Negated(), functions.Max)
	r.Caption = func(run, i int) string {
		switch t := r.Runs[run].Trace; t.Move(i) {
		case sim.MoveChord, sim.MoveBisect, sim.MoveIterate:
			return captions.RootStep(t, i)
		default:
			return p.Describe(run, i)
		}
	}
	r.Charts = slices.Concat([]scene.Panel{side}, p.Ranking(), []scene.Panel{pictures.Loss(r, functions.Max)})
	if e.regression != nil {
		r.Charts = slices.Insert(r.Charts, 1, e.weights(r))
	}
}

// density draws each run's present density over a histogram of the sample. The
// histogram leaves out far outliers.
func (e *estimation) density(r *scene.Result, sorted []float64) scene.Panel {
	n := len(sorted)
	low, high := sorted[n/4], sorted[n-1-n/4]
	fence := 2 * (high - low) // beyond the quartiles, where outliers begin
	frame := pictures.Span(max(sorted[0], low-fence), min(sorted[n-1], high+fence)).Drawable().Padded(0.2)
	if sorted[0] > 0 && frame.Min.X < frame.Width()/4 { // positive data near 0 are shown from 0
		frame.Min.X = 0
	}
	const fewestBins, mostBins = 5, 24 // enough to show a shape, and few enough to see
	bins := int(1.5 * math.Sqrt(float64(n)))
	heights := make([]float64, min(max(bins, fewestBins), mostBins))
	bin := func(x float64) int { return int(math.Floor((x - frame.Min.X) / frame.Width() * float64(len(heights)))) }
	for _, x := range sorted {
		if i := bin(x); i >= 0 && i < len(heights) {
			heights[i] += float64(len(heights)) / frame.Width() / float64(n)
		}
	}
	frame.Min.Y = 0
	frame.Max.Y = 1.4 * max(slices.Max(heights), e.Density(r.Runs[0].Last.X, sorted[n/2]))
	if !numeric.Finite(frame.Max.Y) {
		frame.Max.Y = 1.4 * slices.Max(heights)
	}
	base := figure.Plot{X: figure.Axis{Label: e.data.Names[0]}, Frame: frame, Chart: true}
	base.Add(figure.Curve{Ink: theme.Ghost, Shaded: true, F: func(x float64) float64 {
		if i := bin(x); i >= 0 && i < len(heights) {
			return heights[i]
		}
		return 0
	}})
	pictures.DataPoints(&base, n, theme.Text, func(row int) figure.Point { return figure.Point{X: sorted[row]} })
	return pictures.PlotPanel("density", "density over the sample", base, func(plot *figure.Plot, c scene.Cursor) {
		for _, run := range r.BackToFront(c) {
			x := r.Position(run, c.Step)
			plot.Add(figure.Curve{F: func(t float64) float64 { return e.Density(x, t) }, Ink: theme.Run(run)})
		}
	})
}
