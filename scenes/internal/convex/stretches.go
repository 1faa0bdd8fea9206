package convex

import (
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// quieter is the share of the noise that the data for comparison have.
const quieter = 0.1

// A quietFit is the fit to the built-in data with less noise.
type quietFit struct {
	shape *sim.Convex
	sim.Outcome
}

func (s *setup) quietStudy() *scene.Study[*quietFit] {
	quiet := *s
	quiet.scatter *= quieter
	return scene.NewStudy("the fit with less noise", 1, func(ctx context.Context, _ int) *quietFit {
		shape := sim.NewConvex(quiet.points())
		descent := sim.Alternate(shape, shape.Start(), quiet.orders[0], quiet.Seed)
		outcome, _ := sim.Finish(ctx, descent, shape, quiet.ForDriver())
		return &quietFit{shape, outcome} // if it was cancelled, the study drops it
	})
}

// corners are the points at which a fit bends by more than a slack.
func corners(shape *sim.Convex, z []float64, slack float64) (points []int) {
	for block := range shape.Blocks() {
		if math.Abs(shape.Bulge(z, block)) > slack {
			points = append(points, shape.Points(block)[1])
		}
	}
	return points
}

// stretchFacet is a fit over its data, with its pieces in alternate inks, and numbered beneath.
func stretchFacet(name string, shape *sim.Convex, z []float64, frame figure.Rect, ink theme.Role) figure.Facet {
	const mostNumbered = 9
	var plot figure.Plot
	fit := curve(shape, z, ink)
	ends := slices.Concat([]int{0}, corners(shape, z, frame.Height()/2000), []int{len(z) - 1})
	pieces := len(ends) - 1
	addData(&plot, shape)
	if pieces > pictures.DrawnRows {
		plot.Add(fit)
	}
	for i := range min(pieces, pictures.DrawnRows) {
		from, to := fit.At(ends[i]), fit.At(ends[i+1])
		pieceInk := []theme.Role{ink, theme.Good}[i%2]
		plot.Add(figure.Line(pieceInk, figure.Heavy, from, to))
		if pieces <= mostNumbered {
			foot := figure.Point{X: (from.X + to.X) / 2, Y: frame.Min.Y + frame.Height()/20}
			if i > 0 {
				plot.Add(figure.Line(theme.Guide, figure.Dashed, from, figure.Point{X: from.X, Y: frame.Min.Y}))
			}
			plot.Add(figure.Dot{At: foot, Ink: pieceInk, Label: fmt.Sprint(i + 1)})
		}
	}
	return figure.Facet{Title: figure.Span{Text: name + ": " + words.Plural(pieces, "piece"), Bold: true}, Marks: plot.Marks}
}

// stretches shows the straight pieces of the fit. The built-in data are set beside the same with less noise.
func (s *setup) stretches(r *scene.Result, shape *sim.Convex, names []string) scene.Panel {
	study := s.quietStudy()
	compared := s.Path == "" && names[0] == "x"
	if compared {
		study.For(r)
	}
	base := dataPlot(shape, names)
	base.Abreast = true
	base.Even = true
	base.Frame.Min.Y -= base.Frame.Height() / 12 // room for the numbers
	const name = "the nearest convex curve to the data is made of straight pieces"
	panel := pictures.PlotPanel("stretches", name, base, func(plot *figure.Plot, c scene.Cursor) {
		title := "the fit"
		if compared {
			title = "more noise (" + words.Brief(s.scatter) + ")"
		}
		for _, quiet := range study.Found() {
			quietTitle := "less noise (" + words.Brief(quieter*s.scatter) + ")"
			plot.Facets = append(plot.Facets, stretchFacet(quietTitle, quiet.shape, quiet.Last.X, base.Frame, theme.Run(0)))
		}
		plot.Facets = append(plot.Facets, stretchFacet(title, shape, r.Position(c.Front, c.Step), base.Frame, theme.Run(c.Front)))
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}
