package gain

import (
	"context"
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// noise sets each run beside the same gain with exact gradients, which need no decay.
func (p picture) noise() scene.Panel {
	exact := *p.setup
	exact.Noise, exact.Decay = 0, 0
	twins := scene.NewStudy("without noise", len(p.Runs), func(ctx context.Context, run int) *sim.Trace {
		return exact.traced(ctx, p.studies.specs[run], p.gainOf(run))
	}).For(p.Result)
	total := max(p.Steps()/p.PerIteration(), 1)
	base := figure.Plot{X: figure.Axis{Label: "iteration", Whole: true}, Y: figure.Axis{Log: true}, Chart: true, Abreast: true}
	panel := pictures.PlotPanel("noise", p.lossName()+" of gradient steps, with noise in the gradient and without", base, func(plot *figure.Plot, c scene.Cursor) {
		var ends []float64
		var titles []string
		pictures.SideBySide(plot, p.Result, c, func(facet *figure.Plot, run int) {
			t := p.Runs[run].Trace
			titles, ends = append(titles, p.plainName(run)), append(ends, p.lossAt(t, total))
			if found := twins.Found(); run < len(found) && found[run] != nil {
				ends = append(ends, p.lossAt(found[run], total))
				facet.Add(p.lossLine(found[run], theme.Ghost, c).Named("no noise"))
			}
			label := "with noise"
			if p.Ended(run, c.Step) && p.stalled(t) {
				label += ": stalls at " + words.Digits(p.lateLoss(t), 1)
			}
			facet.Add(p.lossLine(t, theme.Run(run), c).Named(label))
		})
		for i, title := range titles {
			plot.Facets[i].Title.Text = title
		}
		bottom, top := p.decades(ends)
		plot.Frame = figure.Box(0, float64(total), bottom-0.05*(top-bottom), top)
	})
	panel.Wide = true
	return panel
}

func (p picture) lossLine(t *sim.Trace, ink theme.Role, c scene.Cursor) figure.Path {
	at := func(iter int) figure.Point { return figure.Point{X: float64(iter), Y: p.lossAt(t, iter)} }
	return figure.Path{Len: min(p.iterations(c), t.Iters) + 1, At: at, Ink: ink, Trail: ink != theme.Ghost}
}

// stalled reports whether a run's last three quarters took less than a power of ten off its loss.
func (p picture) stalled(t *sim.Trace) bool {
	return t.Status == sim.Budget && 10*p.lateLoss(t) > p.lossAt(t, t.Iters/4)
}

// lateLoss is the mean over the last quarter of a run.
func (p picture) lateLoss(t *sim.Trace) float64 {
	sum, count := 0.0, 0.0
	for back := range figure.Sampled(t.Iters/4+1, pictures.GlanceSteps) {
		sum += p.lossAt(t, t.Iters-back)
		count++
	}
	return math.Abs(sum / count)
}
