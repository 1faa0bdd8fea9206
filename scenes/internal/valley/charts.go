package valley

import (
	"math"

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
		p.nameTrails(plot, c, func(run int) string {
			pace := p.pace(p.Problem, p.Runs[run].Trace, c)
			if len(p.Runs) == 1 {
				return pace
			}
			return laneTitle(p.title(run), pace, theme.Run(run)).Text
		})
		if len(p.Runs) != 2 {
			return
		}
		passes := min(p.passesAt(p.Runs[0].Trace, c), p.passesAt(p.Runs[1].Trace, c))
		if passes == 0 {
			return
		}
		pass := (passes + 3) / 4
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
