package valley

import (
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

func (p *picture) distance() scene.Panel {
	gap := func(x []float64) float64 { return numeric.SignedGap(p.Problem, x) }
	distance := pictures.Chart{
		Name: "distance", Title: "distance to the floor", Value: pictures.OfPoint(p.Result, gap),
		Skip: 1, Include: []float64{0},
		Levels: func(int) []float64 { return []float64{0} },
	}
	if len(p.Problem.Floor()) == 2 { // it swings from side to side, and needs the room
		distance.Page = 8
	}
	return annotated(distance.Panel(p.Result), func(plot *figure.Plot, c scene.Cursor) {
		p.nameTrails(plot, c, func(int) string { return "" })
	})
}

// position shows the motion along the floor, and the lead of one of two runs.
func (p *picture) position() scene.Panel {
	course := p.course()
	gone := func(x []float64) float64 { return course.Project(x).X }
	chart := pictures.Chart{Name: "position", Title: "distance down the valley", Value: pictures.OfPoint(p.Result, gone)}
	return annotated(chart.Panel(p.Result), func(plot *figure.Plot, c scene.Cursor) {
		p.nameTrails(plot, c, func(run int) string { return p.pace(p.Problem, p.Runs[run].Trace, c) })
		if len(p.Runs) != 2 {
			return
		}
		passes := min(p.passesAt(p.Runs[0].Trace, c), p.passesAt(p.Runs[1].Trace, c))
		if passes == 0 {
			return
		}
		pass := (passes + 1) / 2
		a, b := gone(p.Runs[0].X(p.Runs[0].End(pass))), gone(p.Runs[1].X(p.Runs[1].End(pass)))
		plot.Add(figure.Arrow{
			From: figure.Point{X: float64(pass), Y: min(a, b)}, To: figure.Point{X: float64(pass), Y: max(a, b)},
			Ink: theme.Text, Label: "lead " + words.Digits(math.Abs(a-b), 2),
		})
	})
}

// speeds shows how the speed of gradient descent depends on its start, where the walls are symmetric.
func (p *picture) speeds() scene.Panel {
	across := p.Problem.Axes(1)[0]
	theory := func(gap float64) float64 {
		return math.Abs(p.Problem.LineSearchProgress(floats.ScaleTo(make([]float64, len(across)), gap, across)))
	}
	gap := p.Problem.Across(p.setup.Start)
	slowestGap := math.Abs(p.Problem.Value(p.Problem.Floor())) / p.setup.Sigma[0]
	widest := max(1.3*gap, 3*slowestGap)
	base := figure.Plot{
		X: figure.Axis{Label: "start's distance from the floor"}, Chart: true,
		Frame: figure.Box(0, widest, 0, 1.1*theory(widest)).Drawable(),
		Marks: []figure.Mark{figure.Curve{F: theory, Ink: theme.Guide, Label: "theory"}},
	}
	return pictures.PlotPanel("speeds", "gradient descent's speed", base, func(plot *figure.Plot, c scene.Cursor) {
		for run, spec := range p.specs {
			if t := p.Runs[run].Trace; spec.Method.Name == lineSearch.Name && p.pace(p.Problem, t, c) != "" {
				at := figure.Point{X: gap, Y: speed(p.Problem, t)}
				plot.Add(figure.Dot{At: at, Shape: theme.Marker(run), Ink: theme.Run(run), Label: "this start", Pinned: true})
			}
		}
	})
}

// conjectured is the radius within which symmetric walls seem to keep every eigenvalue but 1.
const conjectured = 1.0 / 8

// eigenvalues shows the spectrum of a pass, as large as it will go.
func (p *picture) eigenvalues() scene.Panel {
	circle := func(radius float64) figure.Path {
		return figure.Ellipse(theme.Guide, figure.Solid, figure.Point{}, figure.Point{X: -radius}, figure.Point{Y: radius})
	}
	small, disc := circle(conjectured), figure.Area{Ink: theme.Shade}
	for i := range small.Len {
		disc.Outline = append(disc.Outline, small.At(i))
	}
	reach := conjectured
	for _, forecast := range p.forecasts {
		if forecast.FloorRate > 1.001*conjectured {
			reach = max(reach, 1, forecast.FloorRate)
		}
	}
	base := figure.Plot{
		X: figure.Axis{Label: "real"}, Y: figure.Axis{Label: "imag"}, Equal: true, Chart: true,
		Frame: figure.Box(-reach, reach, -reach, reach).Padded(0.08),
		Marks: []figure.Mark{disc, circle(1).Named("radius 1"), small.Named("radius 1/8")},
	}
	title := "eigenvalues, " + words.Plural(p.Problem.Blocks(), "block")
	panel := pictures.PlotPanel("eigenvalues", title, base, func(plot *figure.Plot, c scene.Cursor) {
		values, ink := p.forecasts[c.Front].Eigenvalues, theme.Run(c.Front)
		if values == nil {
			plot.Add(figure.Dot{Label: "not linear", Ink: theme.Muted})
			return
		}
		plot.Add(figure.Dot{At: figure.Point{X: 1}, Shape: '○', Label: "1", Ink: theme.Text, Pinned: true})
		for i, value := range slices.Backward(values) {
			dot := figure.Dot{At: figure.Point{X: real(value), Y: imag(value)}, Shape: '●', Ink: ink, Pinned: true}
			if i == 0 {
				dot.Label = "size " + words.Digits(math.Round(1e6*cmplx.Abs(value))/1e6, 3) // rounding is no size
			}
			plot.Add(dot)
		}
	})
	panel.Narrow = true
	return panel
}
