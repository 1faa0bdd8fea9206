package lasso

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// gap charts the duality gap. Without a penalty there is none, so it charts what does show the run settling.
func (s *setup) gap(r *scene.Result) scene.Panel {
	if s.lambda > 0 {
		return pictures.PerPassChart(r, "gap", "duality gap", func(run, i int) float64 { return r.Runs[run].Gauge(i) })
	}
	return pictures.PerPassChart(r, "gap", "move a pass (no gap at λ = 0)", func(run, i int) float64 {
		t := r.Runs[run]
		if i == 0 {
			return math.NaN()
		}
		return floats.Distance(t.X(i), t.X(t.End(t.Iter(i)-1)), 2)
	})
}

// mostPaths is how many coefficients can be told apart over λ.
const mostPaths = 24

func (s *setup) overLambda(r *scene.Result, d *preparedDesign, names []string) scene.Panel {
	base := figure.Plot{X: figure.Axis{Label: "λ", Log: true}, Chart: true}
	if s.lambda > 0 {
		base.Add(figure.Upright(s.lambda, theme.Text, figure.Dashed).Named("λ = " + words.Brief(s.lambda)))
	} else {
		base.Legend = figure.Say(theme.Muted, "λ = 0 lies off to the left")
	}
	panel := pictures.PlotPanel("path", "coefficients over λ", base, func(plot *figure.Plot, c scene.Cursor) {
		found := d.path.Found()
		bounds := figure.Bounds{}
		for _, w := range found {
			bounds.Add(figure.Point{Y: slices.Min(*w)}, figure.Point{Y: slices.Max(*w)})
		}
		box := bounds.Rect().Drawable().Padded(0.08)
		top := math.Log10(d.largest)
		plot.Frame = figure.Box(top-pathDecades, top+0.1, box.Min.Y, box.Max.Y)
		for j := range min(len(names), mostPaths) {
			ink := theme.Run(c.Front)
			if r.Runs[c.Front].Last.X[j] == 0 {
				ink = theme.Muted
			}
			at := func(i int) figure.Point { return figure.Point{X: d.lambdaAt(i), Y: (*found[i])[j]} }
			plot.Add(figure.Path{Len: len(found), At: at, Ink: ink})
			last := len(found) - 1
			if last >= 0 && math.Abs(at(last).Y) > box.Height()/10 { // names near 0 would pile up
				plot.Add(figure.Dot{At: at(last), Label: captions.Initials(names[j], 8), Ink: ink, Pinned: true})
			}
		}
	})
	panel.Partner = true
	panel.Pick = func(at figure.Point) []param.Setting {
		return []param.Setting{{Name: "lambda", Text: words.Exact(words.Round(at.X, 2))}}
	}
	return panel
}
