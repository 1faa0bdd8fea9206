package valley

import (
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

type picture struct {
	pictures.Valley
	forecasts []sim.Forecast // one for each run
}

func (p picture) distance() scene.Panel {
	gap := func(x []float64) float64 { return numeric.SignedGap(p.Problem, x) }
	distance := pictures.Chart{
		Name: "distance", Title: "distance to the floor", Value: pictures.OfPoint(p.Result, gap),
		Skip: 1, Include: []float64{0},
		Levels: func(int) []float64 { return []float64{0} },
	}
	if len(p.Problem.Floor()) == 2 { // it swings from side to side, and needs the room
		distance.Page = 8
	}
	return distance.Panel(p.Result)
}

func (p picture) position() scene.Panel {
	return pictures.Chart{
		Name: "position", Title: "position along the floor", Value: pictures.OfPoint(p.Result, p.Problem.Along),
	}.Panel(p.Result)
}

// eigenvalues shows the spectrum of a pass in the unit circle.
func (p picture) eigenvalues() scene.Panel {
	circle := func(radius float64, ink theme.Role) figure.Mark {
		return figure.Ellipse(ink, figure.Solid, figure.Point{}, figure.Point{X: radius}, figure.Point{Y: radius})
	}
	base := figure.Plot{
		X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Equal: true, Frame: figure.Box(-1.04, 1.04, -1.04, 1.04),
		Marks:  []figure.Mark{circle(1, theme.Ghost), circle(1.0/8, theme.Guide)},
		Legend: figure.Say(theme.Guide, "circles of radius 1 and 1/8"),
	}
	panel := pictures.PlotPanel("eigenvalues", "eigenvalues", base, func(plot *figure.Plot, c scene.Cursor) {
		values := p.forecasts[c.Front].Eigenvalues
		if values == nil {
			plot.Add(figure.Dot{At: figure.Point{Y: 0.5}, Label: "not linear", Ink: theme.Muted})
			return
		}
		plot.Add(figure.Dot{At: figure.Point{X: 1}, Shape: '○', Label: "1", Ink: theme.Text})
		for _, value := range values {
			plot.Add(figure.Dot{
				At: figure.Point{X: real(value), Y: imag(value)}, Shape: '•', Ink: theme.Run(c.Front), Pinned: true,
			})
		}
	})
	panel.Narrow = true
	return panel
}
