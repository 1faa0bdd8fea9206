package swamp

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// errorView charts each run's error, with the longest swamp named.
func errorView(r *scene.Result, names []string, swamps []stretch) scene.Panel {
	swamped := 0
	for run, swamp := range swamps {
		if swamp.passes() > swamps[swamped].passes() {
			swamped = run
		}
	}
	var traces []*sim.Trace
	for _, run := range r.Runs {
		traces = append(traces, run.Trace)
	}
	base := errorPlot(r.Steps()/r.PerIteration(), traces...)
	swamp := swamps[swamped]
	if swamp.escaped() {
		const labelRoom = 1.13 // for the count of passes, beside a curve that ends upright
		base.Frame.Max.X *= labelRoom
	}
	panel := pictures.PlotPanel("error", "squared error of the tensor fit", base, func(plot *figure.Plot, c scene.Cursor) {
		reached := func(run int) int { return traces[run].Iter(r.Index(run, c.Step)) }
		crossed := swamp
		crossed.to = min(swamp.to, reached(swamped))
		if crossed.isSwamp() {
			if len(traces) == 1 {
				plot.Add(nameSwamp(crossed, "swamp", swamped))
				nameEnds(plot, swamp, reached(swamped))
			} else {
				plot.Add(nameSwamp(crossed, names[swamped], swamped))
			}
		}
		for _, run := range r.BackToFront(c) {
			t := traces[run]
			step := r.Index(run, c.Step)
			if len(traces) > 1 {
				step = untilFit(t, step)
			}
			curve := errorCurve(t, step, theme.Run(run))
			curve.Trail = true
			plot.Add(curve)
			name := ""
			named := run == swamped && crossed.isSwamp()
			if len(traces) > 1 && !named {
				name = names[run] + ": "
			}
			plot.Add(outcome(t, reached(run), name, run))
		}
	})
	panel.Wide = true
	return panel
}

// errorPlot frames the first passes of some runs, and the level that counts as a fit.
func errorPlot(passes int, traces ...*sim.Trace) figure.Plot {
	low := math.Log10(exactFit)
	high := 0.0
	for _, t := range traces {
		for pass := range figure.Sampled(min(passes, t.Iters)+1, pictures.GlanceSteps) {
			if power := math.Log10(errorAfter(t, pass)); power > high { // some orders climb
				high = power
			}
		}
		if last := errorAfter(t, min(passes, t.Iters)); last > 0 {
			low = min(low, math.Log10(last))
		}
	}
	high = min(high, pictures.MostDecades)
	low = max(low, -pictures.MostDecades)
	const rightMargin = 1.06
	width := float64(max(passes, 1))
	plot := figure.Plot{
		X: figure.Axis{Label: "passes", Whole: true}, Y: figure.Axis{Log: true}, Chart: true,
		Frame: figure.Box(-0.01*width, rightMargin*width, low-0.7, high+0.7),
	}
	const decadesToATick = 6
	for power := -decadesToATick * math.Floor(-low/decadesToATick); power <= high; power += decadesToATick {
		value := math.Pow(10, power)
		plot.Y.Ticks = append(plot.Y.Ticks, figure.Tick{Value: value, Span: figure.Span{Text: words.Brief(value), Ink: theme.Muted}})
	}
	plot.Add(figure.Level(exactFit, theme.Guide, figure.Dashed).Named("goal"))
	return plot
}

// errorCurve joins the ends of the passes up to a step, and then that step.
func errorCurve(t *sim.Trace, step int, ink theme.Role) figure.Path {
	return figure.Path{Len: t.Iter(step) + 1, Ink: ink, At: func(pass int) figure.Point {
		i := min(t.End(pass), step)
		return figure.Point{X: pictures.IterationAt(t, i), Y: t.F(i)}
	}}
}

func onCurve(t *sim.Trace, pass int) figure.Point {
	return figure.Point{X: float64(pass), Y: errorAfter(t, pass)}
}

// outcome marks where a run came to fit, or else where it stands.
func outcome(t *sim.Trace, reached int, name string, colour int) figure.Dot {
	dot := pictures.Head(colour, onCurve(t, reached))
	if fit := passesToFit(t); fit <= float64(reached) {
		dot.At = onCurve(t, int(fit))
		dot.Label = name + "done in " + words.Plural(int(fit), "pass")
	} else if name != "" {
		dot.Label = name + "error " + words.Digits(dot.At.Y, 1)
	}
	return dot
}

// untilFit is a step, or the one at which the run came to fit if that is earlier. It leaves room for a label there.
func untilFit(t *sim.Trace, step int) int {
	if fit := passesToFit(t); !math.IsNaN(fit) {
		return min(step, t.End(int(fit)))
	}
	return step
}

func nameSwamp(swamp stretch, name string, colour int) figure.Dot {
	along := swamp.passes() / 10 // over a slope there is room only near the top
	label := name + ": falls only " + swamp.gain() + " a pass"
	if swamp.fall() < plateauFall {
		along = swamp.passes() / 3
		label = name + ": a plateau of " + words.Plural(swamp.passes(), "pass")
	}
	return figure.Dot{At: onCurve(swamp.trace, swamp.from+along), Ink: theme.Run(colour), Label: label}
}

// nameEnds names the drop into a swamp and the escape from it, where there were any.
func nameEnds(plot *figure.Plot, swamp stretch, reached int) {
	halfway := func(s stretch, pass int, bottom float64) figure.Point {
		return figure.Point{X: float64(pass), Y: math.Sqrt(errorAfter(s.trace, s.from) * bottom)}
	}
	drop := swamp.before()
	if drop.fall() >= steepFall && drop.passes() < swamp.passes()/4 && reached >= drop.to {
		at := halfway(drop, drop.to, errorAfter(drop.trace, drop.to))
		plot.Add(figure.Dot{At: at, Ink: theme.Text, Label: "quick drop: " + words.Plural(drop.passes(), "pass")})
	}
	if escape := swamp.after(); swamp.escaped() && reached == escape.to {
		middle := halfway(escape, escape.from, max(exactFit, errorAfter(escape.trace, escape.to)))
		pass := escape.from
		for errorAfter(escape.trace, pass) > middle.Y {
			pass++
		}
		plot.Add(figure.Dot{At: onCurve(escape.trace, pass), Ink: theme.Text, Label: "then it escapes"})
	}
}
