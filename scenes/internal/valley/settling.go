package valley

import (
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A settler is a trace, with what the charts of the motion across the floor show of it.
type settler struct {
	*sim.Trace
	name string
	ink  theme.Role
	// rate is measured, and may be NaN.
	rate float64
}

// settlers are the runs and, where the walls are unequal or the steps relaxed, the plain run.
func (p *picture) settlers() []settler {
	var all []settler
	add := func(t *sim.Trace, run int, name string, ink theme.Role) {
		rate := math.NaN()
		if spec := p.specs[run]; spec.Method.contracts {
			rate = readouts.FloorRate(p.Problem, t, spec.Order)
		}
		all = append(all, settler{t, name, ink, rate})
	}
	for run := range p.Runs {
		add(p.Runs[run].Trace, run, p.title(run), theme.Run(run))
	}
	unequal := slices.Min(p.setup.Sigma) < slices.Max(p.setup.Sigma)
	if len(p.Runs) == 1 && (unequal || p.Problem.Relax() != 1) && p.plain().Trace != nil {
		all[0].name = p.plain().ownName
		add(p.plain().Trace, 0, p.plain().name, p.plainInk())
	}
	return all
}

// perPass is the path of a number that is known at the end of each pass from the first given.
func (p *picture) perPass(s settler, c scene.Cursor, first int, value func(*sim.Trace, int) float64) figure.Path {
	return figure.Path{
		Len: p.passesAt(s.Trace, c) - first + 1, Ink: s.ink, Trail: true,
		At: func(i int) figure.Point { return figure.Point{X: float64(first + i), Y: value(s.Trace, first+i)} },
	}
}

// approach shows how soon each run comes to the floor.
func (p *picture) approach() scene.Panel {
	settlers := sync.OnceValue(p.settlers)
	gap := func(t *sim.Trace, pass int) float64 { return p.Problem.Across(t.X(t.End(pass))) }
	base := figure.Plot{X: figure.Axis{Label: "pass", Whole: true}, Chart: true}
	panel := pictures.PlotPanel("approach", "distance from the floor", base, func(plot *figure.Plot, c scene.Cursor) {
		var bounds figure.Bounds
		bounds.Add(figure.Point{})
		for _, s := range slices.Backward(settlers()) {
			for pass := range figure.Sampled(s.Iters+1, pictures.GlanceSteps) {
				bounds.Add(figure.Point{X: float64(pass), Y: gap(s.Trace, pass)})
			}
			plot.Add(p.perPass(s, c, 0, gap).Named(s.name))
		}
		plot.Frame = bounds.Rect().Drawable().Padded(0.03)
	})
	panel.Costly = true
	return panel
}

// shift is how far a pass moved a run across the floor. It is 0 on the settled zig-zag, and
// shrinks as the distance from that does.
func (p *picture) shift(t *sim.Trace, pass int) float64 {
	return p.Problem.Across(floats.SubTo(make([]float64, t.Dim()), t.X(t.End(pass)), t.X(t.End(pass-1))))
}

// shownDecades is how far the contraction is followed. It stops well above rounding.
const shownDecades = 6

// contraction shows the motion across the floor on a log scale, where theory's rate is a slope.
func (p *picture) contraction() scene.Panel {
	settlers := sync.OnceValue(p.settlers)
	base := figure.Plot{X: figure.Axis{Label: "pass", Whole: true}, Y: figure.Axis{Log: true}, Chart: true}
	panel := pictures.PlotPanel("contraction", "settling: sideways move in a pass", base, func(plot *figure.Plot, c scene.Cursor) {
		front := p.Runs[c.Front].Trace
		if front.Iters == 0 {
			return
		}
		top := -100.0
		for _, s := range settlers() {
			if s.Iters > 0 {
				largest := max(p.shift(s.Trace, 1), p.shift(s.Trace, min(2, s.Iters)))
				top = max(top, math.Ceil(math.Log10(largest)))
			}
		}
		plot.Frame = figure.Box(0, float64(front.Iters), top-shownDecades, top).Padded(0.04)
		rate := p.forecasts[c.Front].FloorRate
		slope, predicted := p.slope(front, rate)
		if predicted {
			plot.Add(slope)
		}
		for _, s := range slices.Backward(settlers()) {
			path := p.perPass(s, c, 1, p.shift)
			path.Beaded = true
			if path.Len > 1 && !math.IsNaN(s.rate) {
				path.Label = "×" + words.Digits(s.rate, 3) + " a pass"
			}
			if predicted && s.Trace == front {
				plot.Add(beads(path, passesInView(front, rate))...)
			} else {
				plot.Add(path)
			}
		}
	})
	panel.Costly = true
	return panel
}

// beads are a few of the points of a path that will grow to a length, so that a line under them still shows.
func beads(path figure.Path, length int) (marks []figure.Mark) {
	const mostBeads = 12
	stride := (length + mostBeads - 1) / mostBeads
	for i := 0; i < min(path.Len, length); i += stride {
		bead := figure.Dot{At: path.At(i), Shape: '●', Ink: path.Ink}
		if len(marks) == 2 { // an early one, since the late ones may sink out of view
			bead.Label = path.Label
		}
		marks = append(marks, bead)
	}
	return marks
}

// passesInView is how many of a run's passes stay within the frame, at a rate.
func passesInView(t *sim.Trace, rate float64) int {
	return int(min(float64(t.Iters), 1+shownDecades/math.Abs(math.Log10(rate))))
}

// slope is theory's rate through the middle of what the frame shows of a run.
func (p *picture) slope(t *sim.Trace, rate float64) (rule figure.Rule, predicted bool) {
	if !(rate > math.Pow10(-shownDecades)) {
		return rule, false
	}
	pass := passesInView(t, rate)/2 + 1
	through := figure.Point{X: float64(pass), Y: p.shift(t, pass)}
	return figure.Rule{Through: through, Along: figure.Point{X: 1, Y: math.Log10(rate)}, Ink: theme.Guide, Label: "theory"}, true
}
