package pictures

import (
	"math"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A Chart plots one number of each run against its iterations.
type Chart struct {
	Name, Title string
	// Value is the number at step i of a run.
	Value func(run, i int) float64
	Log   bool
	// Page, if not 0, is how many iterations show at a time.
	Page int
	// Skip is how many of the first iterations may run off the scale.
	Skip int
	// Levels, if set, are what theory predicts for the run in front.
	Levels func(run int) []float64
	// Include is what the scale must hold, whatever the runs do.
	Include []float64
	// wholePasses plots only the end of each iteration.
	wholePasses bool
}

// OfPoint makes a chart's value of a function of the point.
func OfPoint(r *scene.Result, of func(x []float64) float64) func(run, i int) float64 {
	return func(run, i int) float64 { return of(r.Runs[run].X(i)) }
}

// ValueOfF makes a chart's value of f itself.
func ValueOfF(r *scene.Result) func(run, i int) float64 {
	return func(run, i int) float64 { return r.Runs[run].F(i) }
}

// IterationAt is when step i happened, in iterations.
func IterationAt(t *sim.Trace, i int) float64 {
	iter := t.Iter(i)
	if iter == 0 {
		return 0
	}
	return float64(iter) - float64(t.End(iter)-i)/float64(t.End(iter)-t.End(iter-1))
}

// Panel draws the chart for the runs of a result.
func (ch Chart) Panel(r *scene.Result) scene.Panel {
	iters := max(1, r.Steps()/r.PerIteration())
	page := iters
	if ch.Page > 0 && 2*iters > 3*ch.Page { // a run only a little longer than a page is shown whole
		page = ch.Page
	}
	scale := sync.OnceValue(func() figure.Rect { return ch.scale(r) })
	base := figure.Plot{X: figure.Axis{Label: r.Iteration(), Whole: true}, Y: figure.Axis{Log: ch.Log}, Chart: true}
	return PlotPanel(ch.Name, ch.Title, base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Shot = max(c.Step-1, 0) / r.PerIteration() / page
		first := max(0, min(plot.Shot*page, iters-page))
		plot.Frame = figure.Box(float64(first), float64(first+page), scale().Min.Y, scale().Max.Y)
		if ch.Levels != nil {
			for _, level := range ch.Levels(c.Front) {
				plot.Add(figure.Level(level, theme.Ghost, figure.Dashed))
			}
		}
		for _, run := range r.BackToFront(c) {
			t := r.Runs[run].Trace
			from := t.End(first)
			at := func(i int) figure.Point { return figure.Point{X: IterationAt(t, from+i), Y: ch.Value(run, from+i)} }
			series := figure.Path{Len: r.Index(run, c.Step) - from + 1, At: at, Ink: theme.Run(run), Trail: true}
			if len(r.Runs) > 1 {
				series.Label = r.Runs[run].Name
			}
			if ch.wholePasses {
				series.Len = min(c.Step/r.PerIteration(), t.Iters) - first + 1
				series.At = func(i int) figure.Point { return at(t.End(first+i) - from) }
			}
			plot.Add(series)
		}
	})
}

const (
	// divergedRise is how far above its start a log scale follows a run that diverges.
	divergedRise = 1e3
	// MostDecades is the tallest log scale. Anything lower is underflow, and would flatten the rest.
	MostDecades = 40
	// flatRange is the relative range below which values are one constant, but for rounding.
	flatRange = 1e-6
)

// scale finds the range of the values. A run that diverges may stretch it only
// a little way past its start.
func (ch Chart) scale(r *scene.Result) figure.Rect {
	axis := figure.Axis{Log: ch.Log}
	var bounds figure.Bounds
	add := func(v float64) {
		if !ch.Log || v > 0 {
			bounds.Add(figure.Point{Y: axis.Place(v)})
		}
	}
	for _, v := range ch.Include {
		add(v)
	}
	for run, t := range r.Runs {
		from, to := t.End(min(ch.Skip, t.Iters/2)), t.Len()-1
		if t.Status == sim.Diverged {
			from, to = 0, LastNearStart(t.Trace)
			if ch.Log {
				add(divergedRise * ch.Value(run, 0))
			}
		}
		for i := range figure.Sampled(to-from+1, scalingSteps) {
			i += from
			if ch.wholePasses {
				i = t.End(t.Iter(i))
			}
			add(ch.Value(run, i))
		}
	}
	scale := bounds.Rect()
	if ch.Log {
		scale.Min.Y = math.Max(scale.Min.Y, scale.Max.Y-MostDecades)
		if scale.Height() < 1 {
			scale.Min.Y, scale.Max.Y = scale.Centre().Y-0.5, scale.Centre().Y+0.5
		}
	} else if scale.Height() < flatRange*math.Abs(scale.Max.Y) {
		scale.Min.Y, scale.Max.Y = min(0, 2*scale.Min.Y), max(0, 2*scale.Max.Y)
	}
	return scale.Padded(0.05)
}

// PerPassChart charts a number that is known only at the end of each pass.
func PerPassChart(r *scene.Result, name, title string, value func(run, i int) float64) scene.Panel {
	return Chart{Name: name, Title: title, Log: true, Value: value, wholePasses: true}.Panel(r)
}
