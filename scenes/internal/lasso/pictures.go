package lasso

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

const (
	// halfBar is half the width of a bar, where neighbours are 1 apart.
	halfBar = 0.33
	// mostBars is how many coefficients get a mark of their own.
	mostBars = 200
	// mostLabelled is how many bars have room for a name each.
	mostLabelled = 12
	// labelRoom is the characters that the names share.
	labelRoom = 36
)

// coefficients draws a bar for each, with the one that has just moved lit.
func coefficients(r *scene.Result, names []string) scene.Panel {
	var bounds figure.Bounds
	for _, run := range r.Runs {
		for i := range figure.Sampled(pictures.LastNearStart(run.Trace)+1, pictures.GlanceSteps) {
			bounds.Add(figure.Point{Y: slices.Min(run.X(i))}, figure.Point{Y: slices.Max(run.X(i))})
		}
		if run.Status != sim.Diverged {
			bounds.Add(figure.Point{}, figure.Point{Y: slices.Min(run.Last.X)}, figure.Point{Y: slices.Max(run.Last.X)})
		}
	}
	box := bounds.Rect().Drawable().Padded(0.15)
	base := figure.Plot{
		X: figure.Axis{Bare: true}, Frame: figure.Box(-0.6, float64(len(names))-0.4, box.Min.Y, box.Max.Y),
		Legend: figure.Say(theme.Muted, "○ exactly 0"),
	}
	return pictures.PlotPanel("coefficients", "coefficients", base, func(plot *figure.Plot, c scene.Cursor) {
		t := r.Runs[c.Front]
		i := r.Index(c.Front, c.Step)
		w := t.X(i)
		plot.Add(figure.Curve{Ink: theme.Run(c.Front), Shaded: true, F: func(x float64) float64 {
			if j := math.Round(x); j >= 0 && j < float64(len(w)) && math.Abs(x-j) < halfBar && w[int(j)] != 0 {
				return w[int(j)]
			}
			return math.NaN()
		}})
		for j, v := range w[:min(len(w), mostBars)] {
			ink := theme.Muted
			at := float64(j)
			if j+1 == t.Block(i) {
				ink = theme.Text
			}
			if v == 0 {
				plot.Add(figure.Dot{At: figure.Point{X: at}, Shape: '○', Ink: ink})
			} else {
				plot.Add(figure.Line(theme.Run(c.Front), figure.Heavy, figure.Point{X: at}, figure.Point{X: at, Y: v}))
			}
			if len(w) <= mostLabelled || ink == theme.Text {
				plot.Add(figure.Dot{
					At: figure.Point{X: at, Y: box.Min.Y}, Label: captions.Initials(
						names[j], labelRoom/min(len(w), mostLabelled),
					), Ink: ink,
					Pinned: true,
				})
			}
		}
	})
}

// mostPaths is how many coefficients can be told apart over λ.
const mostPaths = 24

func (s *setup) overLambda(d *preparedDesign, names []string) scene.Panel {
	base := figure.Plot{X: figure.Axis{Label: "λ", Log: true}, Chart: true}
	base.Add(figure.Upright(s.lambda, theme.Text, figure.Dashed))
	panel := pictures.PlotPanel("path", "coefficients over λ", base, func(plot *figure.Plot, _ scene.Cursor) {
		found := d.path.Found()
		bounds := figure.Bounds{}
		for _, w := range found {
			bounds.Add(figure.Point{Y: slices.Min(*w)}, figure.Point{Y: slices.Max(*w)})
		}
		box := bounds.Rect().Drawable().Padded(0.08)
		top := math.Log10(d.largest)
		plot.Frame = figure.Box(top-pathDecades, top+0.1, box.Min.Y, box.Max.Y)
		for j := range min(len(names)-1, mostPaths) {
			at := func(i int) figure.Point { return figure.Point{X: d.lambdaAt(i), Y: (*found[i])[j]} }
			plot.Add(figure.Path{Len: len(found), At: at, Ink: theme.Run(j)})
			last := len(found) - 1
			if last >= 0 && math.Abs(at(last).Y) > box.Height()/10 { // names near 0 would pile up
				plot.Add(figure.Dot{At: at(last), Label: captions.Initials(names[j], 8), Ink: theme.Run(j), Pinned: true})
			}
		}
	})
	panel.Partner = true
	panel.Pick = func(at figure.Point) []param.Setting {
		return []param.Setting{{Name: "lambda", Text: words.Exact(words.Round(at.X, 2))}}
	}
	return panel
}
