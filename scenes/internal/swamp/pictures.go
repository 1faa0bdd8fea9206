package swamp

import (
	"context"
	"math"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// factors shows each mode's two factors turning towards the true ones, in the
// plane that those span. A factor that points out of the plane looks shorter.
func factors(r *scene.Result, tensor *sim.Tensor) scene.Panel {
	tip := func(x []float64, mode, term int) figure.Point {
		factor := sim.Factor(x, mode, term)
		scale := math.Copysign(1/floats.Norm(factor, 2), factor[0]) // a factor's sign and length can be traded away
		return figure.Point{X: scale * factor[1], Y: scale * factor[0]}
	}
	base := figure.Plot{
		X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Frame: figure.Box(-1, 1, 0, 1.1),
		Legend: figure.Say(theme.Guide, "◇ true factors"),
	}
	draw := func(plot *figure.Plot, c scene.Cursor) {
		x := r.Position(c.Front, c.Step)
		for mode := range 3 {
			facet := figure.Facet{Title: figure.Span{Text: "mode " + strconv.Itoa(mode+1), Ink: theme.Muted}}
			arrows := func(x []float64, ink theme.Role, stroke figure.Stroke, shape rune, length float64) {
				for term := range 2 {
					end := tip(x, mode, term)
					end = figure.Point{X: length * end.X, Y: length * end.Y}
					facet.Marks = append(facet.Marks,
						figure.Line(ink, stroke, figure.Point{}, end),
						figure.Dot{At: end, Shape: shape, Ink: ink},
					)
				}
			}
			arrows(tensor.Truth, theme.Guide, figure.Dashed, '◇', 1)
			arrows(x, theme.Run(c.Front), figure.Solid, '●', 0.75) // shorter, so as not to hide the truth on reaching it
			plot.Facets = append(plot.Facets, facet)
		}
	}
	return pictures.PlotPanel("factors", "directions of the fitted factors", base, draw)
}

// narrowness charts the valley's narrowness at some passes of each run.
func narrowness(r *scene.Result, tensor *sim.Tensor) scene.Panel {
	const samples = 48
	study := scene.NewStudy("narrowness", samples*len(r.Runs), func(_ context.Context, i int) float64 {
		t := r.Runs[i/samples]
		pass := (i % samples) * t.Iters / (samples - 1)
		return tensor.Narrowness(t.X(t.End(pass)))
	}).For(r)
	solution := math.Log10(tensor.Narrowness(tensor.Truth))
	base := figure.Plot{X: figure.Axis{Label: "pass", Whole: true}, Y: figure.Axis{Log: true}, Chart: true}
	return pictures.PlotPanel("narrowness", "steepest ÷ flattest curvature", base, func(plot *figure.Plot, c scene.Cursor) {
		found := study.Found()
		top := solution
		for _, v := range found {
			if numeric.Finite(v) {
				top = max(top, math.Log10(v))
			}
		}
		plot.Frame = figure.Box(0, float64(max(r.Steps()/r.PerIteration(), 1)), 0, top+0.3)
		for _, run := range r.BackToFront(c) {
			t := r.Runs[run]
			reached := t.Iter(r.Index(run, c.Step))*(samples-1)/max(t.Iters, 1) + 1
			plot.Add(figure.Path{
				Len: min(reached, len(found)-run*samples), Ink: theme.Run(run),
				At: func(i int) figure.Point {
					return figure.Point{X: float64(i * t.Iters / (samples - 1)), Y: found[run*samples+i]}
				},
			})
		}
	})
}
