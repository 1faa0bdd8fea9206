package mle

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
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
	var sorted []float64
	if e.regression != nil {
		side = e.outcomes(r)
	} else {
		sorted = slices.Sorted(slices.Values(e.data.Columns[0]))
		side = e.density(r, sorted)
		side.Twin = "sliding"
		if len(e.parameters) == 1 { // the one parameter is a place among the data
			t.Window = pictures.Span(sorted[len(sorted)/8], sorted[len(sorted)-1-len(sorted)/8])
		}
	}
	side.Partner = true
	p := pictures.RaceOverData(r, e.data.Len(), t, e.Negated(), functions.Max)
	r.Caption = func(run, i int) string {
		t := r.Runs[run].Trace
		switch move := t.Move(i); {
		case move == sim.MoveChord, move == sim.MoveBisect, move == sim.MoveIterate:
			return captions.RootStep(t, i)
		case move == sim.MoveStart && i > 0: // the secant's second point
			return captions.RootStep(t, i)
		}
		return p.Describe(run, i)
	}
	r.Charts = slices.Concat([]scene.Panel{side}, p.Ranking(), []scene.Panel{pictures.Loss(r, functions.Max)})
	switch {
	case len(e.parameters) == 2:
		r.Views = append(r.Views, e.routes(r, p.Plot.Maps(r)[0])...)
	case len(e.parameters) == 1 && e.data.Len() <= pictures.QuickRows:
		r.Views = slices.Insert(r.Views, 0, e.climb(r, r.Views[0]))
		r.Views[1].Twin = r.Views[0].Name
	}
	if e.regression != nil {
		r.Charts = slices.Insert(r.Charts, 1, e.weights(r))
		r.Views = append(r.Views, e.outcomes(r), e.steepness(r))
	} else {
		r.Views = append(r.Views, e.sliding(r, sorted))
	}
}

func (e *estimation) routes(r *scene.Result, m pictures.Map) []scene.Panel {
	m.Base.X.Label = e.meanings[0]
	m.Base.Y.Label = e.meanings[1]
	m.Base.Frame = pictures.RouteFrame(r, m)
	m.Base.Frame.Max.Y += 0.1 * m.Base.Frame.Height() // for the axis's name
	m.Base.Field.Label = "log-likelihood"
	const title = "each method's route up the log-likelihood"
	apart := pictures.Routes(r, title, m, func(facet *figure.Plot, c scene.Cursor, run int) {
		pictures.RivalRoute(facet, r, c, run, m.Plane.Project)
	})
	return []scene.Panel{apart, pictures.Together(r, title, m, pictures.ProperName, nil)}
}

// sliding shows the front run's density at its start, after one step, and now.
func (e *estimation) sliding(r *scene.Result, sorted []float64) scene.Panel {
	const samples = 30
	frame := sampleSpan(sorted, 0.3)
	frame.Max.Y = 1 / frame.Width()
	for row := range figure.Sampled(len(sorted), samples) {
		if height := e.Density(r.Runs[0].Last.X, sorted[row]); numeric.Finite(height) {
			frame.Max.Y = max(frame.Max.Y, 1.35*height)
		}
	}
	frame.Min.Y = -frame.Max.Y / 6
	base := figure.Plot{X: figure.Axis{Label: e.data.Names[0]}, Y: figure.Axis{Bare: true}, Frame: frame, Chart: true}
	title := pictures.Mover(r) + " fits a density: the taller the lines, the likelier the sample"
	panel := pictures.PlotPanel("sliding", title, base, func(plot *figure.Plot, c scene.Cursor) {
		pictures.Stages(plot, r, c, func(i int, x []float64) (string, []figure.Mark) {
			var facet figure.Plot
			graph := figure.Curve{Ink: theme.Run(c.Front), Label: "density", F: func(t float64) float64 {
				if height := e.Density(x, t); height > 0 {
					return height
				}
				return math.NaN() // outside the support
			}}
			for row := range figure.Sampled(len(sorted), samples) {
				foot := figure.Point{X: sorted[row]}
				facet.Add(figure.Line(theme.Good, figure.Solid, foot, figure.Point{X: foot.X, Y: graph.F(foot.X)}))
			}
			facet.Add(graph)
			pictures.DataPoints(&facet, len(sorted), theme.Text, func(row int) figure.Point { return figure.Point{X: sorted[row]} })
			facet.Add(figure.Dot{At: figure.Point{X: sorted[len(sorted)/2], Y: 0.65 * frame.Min.Y}, Ink: theme.Text, Label: "sample"})
			return "log-lik " + words.Brief(r.Runs[c.Front].F(i)), facet.Marks
		})
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}

// sampleSpan holds a sample, but for far outliers, with a margin.
func sampleSpan(sorted []float64, margin float64) figure.Rect {
	n := len(sorted)
	low, high := sorted[n/4], sorted[n-1-n/4]
	fence := 2 * (high - low) // beyond the quartiles, where outliers begin
	frame := pictures.Span(max(sorted[0], low-fence), min(sorted[n-1], high+fence)).Drawable().Padded(margin)
	if sorted[0] > 0 && frame.Min.X < frame.Width()/4 { // positive data near 0 are shown from 0
		frame.Min.X = 0
	}
	return frame
}

// density draws each run's present density over a histogram of the sample. The
// histogram leaves out far outliers.
func (e *estimation) density(r *scene.Result, sorted []float64) scene.Panel {
	n := len(sorted)
	frame := sampleSpan(sorted, 0.2)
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
	width := frame.Width() / float64(len(heights))
	for i, height := range heights {
		left := frame.Min.X + width*float64(i)
		base.Add(figure.Block(figure.Box(left, left+width, 0, height), theme.Shade))
	}
	pictures.DataPoints(&base, n, theme.Text, func(row int) figure.Point { return figure.Point{X: sorted[row]} })
	base.Add(figure.Dot{At: figure.Point{X: sorted[n/2], Y: frame.Height() / 8}, Ink: theme.Text, Label: "the sample"})
	graph := func(x []float64, ink theme.Role) figure.Curve {
		return figure.Curve{F: func(t float64) float64 { return e.Density(x, t) }, Ink: ink}
	}
	return pictures.PlotPanel("density", "the model's density", base, func(plot *figure.Plot, c scene.Cursor) {
		if c.Step > 0 {
			first := graph(r.Runs[0].X(0), theme.Guide)
			first.Stroke = figure.Dashed
			plot.Add(first, e.crest(r.Runs[0].X(0), frame, theme.Guide, "at the start"))
		}
		for _, run := range r.BackToFront(c) {
			plot.Add(graph(pictures.Gliding(r, run, c), theme.Run(run)))
		}
		if pictures.Arrived(r, c.Front, c) && !r.Runs[c.Front].Amiss {
			plot.Add(e.crest(r.Runs[c.Front].Last.X, frame, theme.Run(c.Front), "fitted"))
		}
	})
}

// crest labels a density just over its highest point in a frame.
func (e *estimation) crest(x []float64, frame figure.Rect, ink theme.Role, label string) figure.Dot {
	const samples = 40
	var top figure.Point
	for i := 1; i < samples; i++ {
		at := frame.Min.X + frame.Width()*float64(i)/samples
		if height := e.Density(x, at); height > top.Y {
			top = figure.Point{X: at, Y: height}
		}
	}
	top.Y = min(top.Y+0.08*frame.Height(), 0.9*frame.Max.Y)
	return figure.Dot{At: top, Ink: ink, Label: label}
}
