package gain

import (
	"context"
	"math"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

const (
	// fewestDecades is the least height of the chart, before the losses are in.
	fewestDecades = 4
	// offChart is the decades above the chart at which an infinite loss is put, so that its line rises upright.
	offChart = 100
)

// byGain plots the final loss against the gain, with the present gains. A large one names what it shows.
func (p picture) byGain(name string, large bool) scene.Panel {
	g, runs := p.studies, len(p.Runs)
	base := figure.Plot{X: figure.Axis{Label: "gain", Log: true}, Y: figure.Axis{Log: true}, Chart: true}
	title := "final loss by gain"
	if g.horizon < p.setup.Iters {
		title = "loss after " + words.Count(g.horizon) + ", by gain"
	}
	if large {
		title = "loss after " + words.Plural(g.horizon, "iteration") + ", against the gain (step size)"
	}
	present := sync.OnceValue(p.presentLosses)
	panel := pictures.PlotPanel(name, title, base, func(plot *figure.Plot, c scene.Cursor) {
		losses := g.losses.Found()
		bottom, top := p.decades(losses)
		plot.Frame = figure.Box(g.low, g.high, bottom-0.14*(top-bottom), top)
		within := func(loss float64) float64 { return min(max(loss, math.Pow(10, bottom)), math.Pow(10, top+offChart)) }
		if limit := g.limit(c.Front); !large || g.theory[c.Front] > 1.05*limit {
			plot.Add(figure.Upright(g.theory[c.Front], theme.Guide, figure.Dashed).Named("theory"))
		}
		var heads []figure.Mark
		for _, run := range p.BackToFront(c) {
			own := figure.Point{X: p.gainOf(run), Y: within(present()[run])}
			var points []figure.Point
			for i := range len(losses) / runs {
				at := figure.Point{X: g.gain(float64(i)), Y: within(losses[i*runs+run])}
				if i > 0 && g.gain(float64(i-1)) < own.X && own.X < at.X { // so that the marker lies on its curve
					points = append(points, own)
				}
				points = append(points, at)
			}
			plot.Add(figure.Line(theme.Run(run), figure.Solid, points...))
			head := pictures.Head(run, figure.Point{X: own.X, Y: min(own.Y, math.Pow(10, top))})
			if large && runs <= 2 {
				head.Label = p.plainName(run) + ", gain " + words.Brief(p.gainOf(run))
				wall := figure.Point{X: g.limit(run), Y: math.Pow(10, top-(top-bottom)*0.12*float64(run+1))}
				heads = append(heads, figure.Dot{At: wall, Shape: ' ', Ink: theme.Run(run), Label: "blows up"})
			}
			heads = append(heads, head)
		}
		if large && len(losses) > 0 {
			heads = append(heads, figure.Dot{At: figure.Point{X: g.gain(8), Y: within(losses[0]) / math.Pow(10, (top-bottom)/5)}, Label: "small gains are slow"})
		}
		plot.Add(heads...)
	})
	panel.Wide = large
	panel.Pick = func(at figure.Point) []param.Setting {
		return []param.Setting{{Name: "gain", Text: words.Exact(words.Round(at.X, 3))}}
	}
	return panel
}

// presentLosses are the runs' own at the horizon. One that stopped before it is run on.
func (p picture) presentLosses() []float64 {
	g := p.studies
	losses := make([]float64, len(p.Runs))
	for run, t := range p.Runs {
		losses[run] = p.lossAt(t.Trace, g.horizon)
		if t.Status == sim.Converged && t.Iters < g.horizon {
			losses[run] = p.setup.try(context.Background(), g.specs[run], p.gainOf(run), 0, g.horizon).Last.F - g.lowest
		}
	}
	return losses
}

// decades are the powers of ten between which some losses lie.
func (p picture) decades(losses []float64) (bottom, top float64) {
	top = math.Log10(math.Abs(p.lossAt(p.Runs[0].Trace, 0))) + 1
	bottom = top - fewestDecades
	for _, loss := range losses {
		if loss > 0 {
			bottom = max(min(bottom, math.Log10(loss)), top-pictures.MostDecades)
		}
	}
	return bottom, top
}
