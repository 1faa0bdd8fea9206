package scenes

import (
	"math"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A chart plots one number of each run against its iterations.
type chart struct {
	name, title string
	// value is the number at step i of a run.
	value func(run, i int) float64
	log   bool
	// page, if not 0, is how many iterations show at a time.
	page int
	// skip is how many of the first iterations may run off the scale.
	skip int
	// levels, if set, are what theory predicts for the run in front.
	levels func(run int) []float64
	// include is what the scale must hold, whatever the runs do.
	include []float64
	// wholePasses plots only the end of each iteration.
	wholePasses bool
}

// each makes a chart's value of a function of the point.
func each(r *scene.Result, of func(x []float64) float64) func(run, i int) float64 {
	return func(run, i int) float64 { return of(r.Runs[run].X(i)) }
}

// valueOf makes a chart's value of f itself.
func valueOf(r *scene.Result) func(run, i int) float64 {
	return func(run, i int) float64 { return r.Runs[run].F(i) }
}

// moment is when step i happened, in iterations.
func moment(t *sim.Trace, i int) float64 {
	iter := t.Iter(i)
	if iter == 0 {
		return 0
	}
	return float64(iter) - float64(t.End(iter)-i)/float64(t.End(iter)-t.End(iter-1))
}

func (ch chart) panel(r *scene.Result) scene.Panel {
	iters := max(1, r.Steps()/r.PerIteration())
	page := iters
	if ch.page > 0 && 2*iters > 3*ch.page {
		page = ch.page
	}
	scale := sync.OnceValue(func() figure.Rect { return ch.scale(r) })
	base := figure.Plot{X: figure.Axis{Label: r.Iteration(), Whole: true}, Y: figure.Axis{Log: ch.log}, Chart: true}
	return plotPanel(ch.name, ch.title, base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Shot = max(c.Step-1, 0) / r.PerIteration() / page
		first := max(0, min(plot.Shot*page, iters-page))
		plot.Frame = figure.Box(float64(first), float64(first+page), scale().Min.Y, scale().Max.Y)
		if ch.levels != nil {
			for _, level := range ch.levels(c.Front) {
				plot.Add(figure.Level(level, theme.Ghost, figure.Dashed))
			}
		}
		for _, run := range r.BackToFront(c) {
			t := r.Runs[run].Trace
			from := t.End(first)
			at := func(i int) figure.Point { return figure.Point{X: moment(t, from+i), Y: ch.value(run, from+i)} }
			series := figure.Series{Len: r.Index(run, c.Step) - from + 1, At: at, Ink: theme.Run(run), Trail: true}
			if ch.wholePasses {
				series.Len = min(c.Step/r.PerIteration(), t.Iters) - first + 1
				series.At = func(i int) figure.Point { return at(t.End(first+i) - from) }
			}
			plot.Add(series)
		}
	})
}

// scale finds the range of the values. A run that diverges may stretch it only
// a little way past its start.
func (ch chart) scale(r *scene.Result) figure.Rect {
	axis := figure.Axis{Log: ch.log}
	var bounds figure.Bounds
	add := func(v float64) {
		if !ch.log || v > 0 {
			bounds.Add(figure.Point{Y: axis.Place(v)})
		}
	}
	for _, v := range ch.include {
		add(v)
	}
	for run, t := range r.Runs {
		from, to := t.End(min(ch.skip, t.Iters/2)), t.Len()-1
		if t.Status == sim.Diverged {
			from, to = 0, lastNearStart(t.Trace)
			if ch.log {
				add(1e3 * ch.value(run, 0))
			}
		}
		for i := range figure.Sampled(to-from+1, surveyBudget/4) {
			if i += from; ch.wholePasses {
				i = t.End(t.Iter(i))
			}
			add(ch.value(run, i))
		}
	}
	scale := bounds.Rect()
	if ch.log {
		scale.Min.Y = math.Max(scale.Min.Y, scale.Max.Y-40)
		if scale.Height() < 1 {
			scale.Min.Y, scale.Max.Y = scale.Centre().Y-0.5, scale.Centre().Y+0.5
		}
	} else if scale.Height() < 1e-6*math.Abs(scale.Max.Y) { // a constant, but for rounding
		scale.Min.Y, scale.Max.Y = min(0, 2*scale.Min.Y), max(0, 2*scale.Max.Y)
	}
	return scale.Padded(0.05)
}

// lossChart shows how far each run's f is from the best that any reaches, on a
// log scale. Where f only falls towards 0, it shows f itself.
func lossChart(r *scene.Result, g goal) scene.Panel {
	sign, title := 1.0, "f − best f"
	if g == goalMax {
		sign, title = -1, "best f − f"
	}
	best := math.Inf(1)
	for _, run := range r.Runs {
		if run.Status != sim.Diverged || len(r.Runs) == 1 {
			for i := range figure.Sampled(run.Len(), surveyBudget/4) {
				best = min(best, sign*run.F(i))
			}
		}
	}
	if best == sign*r.Runs[0].F(0) && r.Runs[0].F(0) == r.Runs[0].Last.F { // it never improved, so there is no gap to take the log of
		return chart{name: "loss", title: "f", value: valueOf(r)}.panel(r)
	}
	if g != goalMax && (best >= 0 && best <= 1e-3*r.Runs[0].F(0) || math.IsInf(best, 1)) {
		best, title = 0, "f"
	}
	return chart{name: "loss", title: title, log: true, value: func(run, i int) float64 { return sign*r.Runs[run].F(i) - best }}.panel(r)
}

// perPass charts a number that is known only at the end of each pass.
func perPass(r *scene.Result, name, title string, value func(run, i int) float64) scene.Panel {
	return chart{name: name, title: title, log: true, value: value, wholePasses: true}.panel(r)
}
