package convex

import (
	"context"
	"fmt"
	"math"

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

// stretchFacet is a fit over its data, with its corners marked and its pieces counted.
func stretchFacet(title string, shape *sim.Convex, z []float64, frame figure.Rect, ink theme.Role) figure.Facet {
	var plot figure.Plot
	fit := curve(shape, z, ink)
	plot.Add(fit)
	addData(&plot, shape)
	bends := corners(shape, z, frame.Height()/2000)
	for _, point := range bends[:min(len(bends), pictures.DrawnRows)] {
		plot.Add(figure.Dot{At: fit.At(point), Shape: '◆', Ink: theme.Good})
	}
	top := figure.Point{X: frame.Centre().X, Y: frame.Max.Y - frame.Height()/12}
	plot.Add(figure.Dot{At: top, Ink: theme.Good, Label: words.Plural(len(bends)+1, "straight piece")})
	return figure.Facet{Title: figure.Span{Text: title, Bold: true}, Marks: plot.Marks}
}

func effort(status sim.Status, passes int) string {
	if status == sim.Converged {
		return "settles in " + words.Plural(passes, "pass")
	}
	return "not settled"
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
	base.Legend = figure.Text{{Text: "• data  "}, {Text: "◆ corner of the fit", Ink: theme.Good}}
	panel := pictures.PlotPanel("stretches", "the convex fit over the data", base, func(plot *figure.Plot, c scene.Cursor) {
		t := r.Runs[c.Front]
		title := fmt.Sprint("pass ", t.Iter(r.Index(c.Front, c.Step)))
		if r.Ended(c.Front, c.Step) {
			title = effort(t.Status, t.Iters)
		}
		if compared {
			title = "noise " + words.Brief(s.scatter) + ": " + title
		}
		for _, quiet := range study.Found() {
			quietTitle := "noise " + words.Brief(quieter*s.scatter) + ": " + effort(quiet.Status, quiet.Iters)
			plot.Facets = append(plot.Facets, stretchFacet(quietTitle, quiet.shape, quiet.Last.X, base.Frame, theme.Run(0)))
		}
		plot.Facets = append(plot.Facets, stretchFacet(title, shape, r.Position(c.Front, c.Step), base.Frame, theme.Run(c.Front)))
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}
