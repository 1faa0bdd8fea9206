package stuck

import (
	"fmt"
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// closeMap fills a facet with the runs, so that their steps are large. It leaves room for a label below.
func (s *setup) closeMap(r *scene.Result, puzzle sim.Puzzle) figure.Plot {
	bounds := pictures.PathBounds(r, place, 0, math.MaxInt)
	bounds.Add(place(puzzle.Optimum()))
	plot := s.terrain(r, puzzle, 0)
	plot.Equal = false
	plot.Abreast = true
	plot.Chart = true
	plot.Frame = bounds.Rect().Drawable().Padded(0.1)
	plot.Frame.Min.Y -= plot.Frame.Height() / 8
	if max(-plot.Frame.Min.X, -plot.Frame.Min.Y, plot.Frame.Max.X, plot.Frame.Max.Y) <= s.separable.Box {
		plot.Legend = nil
	}
	return plot
}

// stride says how long the steps of an update are, beside those of the exact one.
func (s *setup) stride(update sim.Prox) string {
	gain := s.separable.Gain
	switch update {
	case sim.Proximal:
		return fmt.Sprintf("%.0f%% steps", 100*gain)
	case sim.Damped:
		return fmt.Sprintf("%.0f%% steps", 100*gain/(1+gain))
	default:
		return "full steps"
	}
}

// apart gives each run a map of its own, since they all end in one place.
func (s *setup) apart(r *scene.Result, puzzle sim.Puzzle) scene.Panel {
	base := s.closeMap(r, puzzle)
	base.Add(figure.Dot{At: place(puzzle.Optimum()), Shape: '★', Ink: theme.Good})
	foot := figure.Point{X: base.Frame.Centre().X, Y: base.Frame.Min.Y + base.Frame.Height()/16}
	base.Even = true
	specs := s.runs()
	const title = "coordinate descent to the minimum ★, by exact steps and by inexact ones"
	panel := pictures.PlotPanel("apart", title, base, func(plot *figure.Plot, c scene.Cursor) {
		var titles []string
		pictures.SideBySide(plot, r, c, func(facet *figure.Plot, run int) {
			pictures.TrailsOf(facet, r, c, place, run)
			if hasArrived(r, run, c.Step) {
				facet.Add(figure.Dot{At: place(puzzle.Optimum()), Shape: '★', Ink: theme.Good})
				facet.Add(figure.Dot{At: foot, Ink: theme.Good, Label: "arrives: " + words.Plural(r.Runs[run].Iters, "pass")})
			}
			titles = append(titles, r.Runs[run].Name+": "+s.stride(specs[run].Method.prox))
		})
		for i, title := range titles {
			plot.Facets[i].Title.Text = title
		}
	})
	panel.Pick = s.pickStart
	panel.Wide = true
	panel.Costly = true
	return panel
}

// slantedKink is a pass on the kink that is not separable, which is all that it takes to stick.
func slantedKink() figure.Facet {
	puzzle := sim.Kink{Eps: 0.2}
	x := []float64{3.6, 2.9}
	path := []figure.Point{place(x)}
	for block := range x {
		puzzle.Update(x, x, block)
		path = append(path, place(x))
	}
	return figure.Facet{
		Title: figure.Span{Text: "a slanted kink: stuck", Ink: theme.Bad, Bold: true},
		Frame: figure.Box(0, 4.6, 0, 3.4),
		Field: pictures.CoordinatePlane(x, 0, 1).Field("f", pictures.Shareable(puzzle.Value)),
		Marks: []figure.Mark{
			figure.Rule{Along: figure.Point{X: 1, Y: 1}, Ink: theme.Guide, Stroke: figure.Dashed},
			figure.Dot{At: figure.Point{X: 0.9, Y: 1.5}, Ink: theme.Guide, Label: "kink"},
			figure.Line(theme.Bad, figure.Heavy, path...),
			pictures.Start(path[0]),
			figure.Dot{At: place(puzzle.Optimum()), Shape: '★', Ink: theme.Good, Label: "minimum, missed"},
			figure.Dot{At: place(x), Shape: '×', Ink: theme.Bad, Label: "stuck here"},
		},
	}
}

// contrast sets the run beside one that a kink does stop.
func (s *setup) contrast(r *scene.Result, puzzle sim.Puzzle) scene.Panel {
	base := s.closeMap(r, puzzle)
	slanted := slantedKink()
	const title = "coordinate descent on two maps of f: w and z move in turn"
	panel := pictures.PlotPanel("contrast", title, base, func(plot *figure.Plot, c scene.Cursor) {
		own := figure.Plot{Marks: s.creases()}
		pictures.Trails(&own, r, c, place)
		own.Add(firstMoves(r, c, c.Front)...)
		name := figure.Span{Text: string(s.problem), Ink: theme.Run(c.Front), Bold: true}
		if s.problem == separable {
			name.Text = "kinks along the axes"
		}
		minimum := figure.Dot{At: place(puzzle.Optimum()), Shape: '★', Ink: theme.Good, Label: "minimum"}
		if hasArrived(r, c.Front, c.Step) {
			minimum.Label = "minimum reached"
			name.Text += ": not stuck"
		}
		own.Add(minimum)
		plot.Facets = []figure.Facet{{Title: name, Marks: own.Marks}, slanted}
	})
	panel.Pick = s.pickStart
	panel.Wide = true
	panel.Twin = "landscape"
	return panel
}
