package simplex

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// drawCollapse shows a few simplices, each much smaller than the last, and where they end.
func (s story) drawCollapse(plot *figure.Plot) {
	const shown, smaller = 3, 0.55
	plot.Frame = s.whole
	plot.Even = true
	size, count := math.Inf(1), 0
	for i := 0; i < min(s.Len(), drawnShapes) && count < shown; i++ {
		if s.Gauge(i) > smaller*size {
			continue
		}
		size = s.Gauge(i)
		count++
		shape, ink, name := s.shape(i), theme.Run(0), moveName(i)
		if i == 0 {
			ink, name = theme.Text, "start"
		}
		plot.Add(outline(shape, ink)...)
		if count < shown {
			plot.Add(figure.Dot{At: shape[len(shape)-1], Shape: '•', Ink: ink, Label: name})
		}
	}
	end := s.end()
	if s.Status == sim.Stalled {
		end.Label = "collapses here"
	}
	plot.Add(end)
}

// ground is f from the side, along the steepest line through the run's end.
func (s story) ground(o sim.Objective) scene.Panel {
	const samples = 120
	way, x := make([]float64, s.Dim()), make([]float64, s.Dim())
	o.Gradient(way, s.Last.X)
	length := floats.Norm(way, 2)
	if !(length > 0) || math.IsInf(length, 0) { // any line will do
		clear(way)
		way[0], length = 1, 1
	}
	height := func(distance float64) float64 { return o.Value(floats.AddScaledTo(x, s.Last.X, -distance/length, way)) }
	from, to := -0.15*s.whole.Height(), 0.5*s.whole.Height()
	here := figure.Point{Y: height(0)}
	lowest := here
	var bounds figure.Bounds
	for i := range samples + 1 {
		p := figure.Point{X: from + (to-from)*float64(i)/samples}
		p.Y = height(p.X)
		bounds.Add(p)
		if p.Y < lowest.Y {
			lowest = p
		}
	}
	frame := bounds.Rect().Drawable()
	frame.Min.Y -= 0.2 * frame.Height()
	base := figure.Plot{X: figure.Axis{Label: "distance downhill"}, Y: figure.Axis{Label: "f"}, Frame: frame, Chart: true}
	panel := pictures.PlotPanel("ground", "the ground there, from the side", base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Add(figure.Curve{F: height, Ink: theme.Text})
		if !s.Ended(0, c.Step) {
			return
		}
		end := s.end()
		end.At = here
		if s.Status == sim.Stalled && lowest != here {
			end.Label = "stuck, yet still on a slope"
			plot.Add(figure.Dot{At: lowest, Shape: '★', Ink: theme.Good, Label: "never reached"})
		}
		plot.Add(end)
	})
	panel.Costly = true
	return panel
}
