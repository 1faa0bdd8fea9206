package convex

import (
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

func fitOverData(r *scene.Result, shape *sim.Convex, names []string) scene.Panel {
	n := len(shape.X)
	base := figure.Plot{
		X: figure.Axis{Label: names[0]}, Y: figure.Axis{Label: names[1]},
		Legend: figure.Text{{Text: "• data  "}, {Text: "━ bulge", Ink: theme.Bad}},
		Frame:  figure.Box(shape.X[0], shape.X[n-1], slices.Min(shape.Y), slices.Max(shape.Y)).Drawable().Padded(0.08),
	}
	return pictures.PlotPanel("fit", "the fit over the data", base, func(plot *figure.Plot, c scene.Cursor) {
		fitted := func(run int) func(int) figure.Point {
			z := r.Position(run, c.Step)
			return func(i int) figure.Point { return figure.Point{X: shape.X[i], Y: z[i]} }
		}
		for _, run := range r.BackToFront(c) {
			plot.Add(figure.Path{Len: n, At: fitted(run), Ink: theme.Run(run), Trail: true})
		}
		t := r.Runs[c.Front]
		i := r.Index(c.Front, c.Step)
		at := fitted(c.Front)
		visible := base.Frame.Height() / 200 // a smaller bulge is less than a dot tall
		for block := range shape.Blocks() {
			if bulge := shape.Bulge(t.X(i), block); bulge > visible {
				top := at(shape.Points(block)[1])
				plot.Add(figure.Line(theme.Bad, figure.Heavy, top, figure.Point{X: top.X, Y: top.Y - bulge}))
			}
		}
		pictures.DataPoints(plot, n, theme.Text, func(row int) figure.Point {
			return figure.Point{X: shape.X[row], Y: shape.Y[row]}
		})
		if i > 0 && !r.Ended(c.Front, c.Step) {
			for _, point := range shape.Points(t.Block(i) - 1) {
				plot.Add(figure.Dot{At: at(point), Shape: theme.Marker(c.Front), Ink: theme.Run(c.Front)})
			}
		}
	})
}

// slopes draws the fit's slope, which must become a staircase that only rises.
func slopes(r *scene.Result, shape *sim.Convex, name string) scene.Panel {
	staircase := func(z []float64) (corners []figure.Point) {
		for i := 1; i < len(z); i++ {
			if slope := (z[i] - z[i-1]) / (shape.X[i] - shape.X[i-1]); numeric.Finite(slope) {
				corners = append(corners, figure.Point{X: shape.X[i-1], Y: slope}, figure.Point{X: shape.X[i], Y: slope})
			}
		}
		return corners
	}
	var bounds figure.Bounds
	bounds.Add(staircase(r.Runs[0].Last.X)...)
	base := figure.Plot{
		X: figure.Axis{Label: name}, Frame: bounds.Rect().Drawable().Scaled(bounds.Rect().Centre(), 1, 1.4), Chart: true,
	}
	return pictures.PlotPanel("slopes", "slope, which must only rise", base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Add(figure.Line(theme.Run(c.Front), figure.Solid, staircase(r.Position(c.Front, c.Step))...))
	})
}
