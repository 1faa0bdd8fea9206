package sinks

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// powerLaw plots each pass's progress against its distance, where a power is a slope.
func (s *setup) powerLaw(r *scene.Result, sink sim.Sink) scene.Panel {
	pass := func(t *sim.Trace, i int) figure.Point { // the first pass only finds the floor
		from, to := sink.Along(t.X(t.End(i+1))), sink.Along(t.X(t.End(i+2)))
		return figure.Point{X: math.Abs(from+to) / 2, Y: math.Abs(from - to)}
	}
	var bounds figure.Bounds
	for _, run := range r.Runs {
		for i := range figure.Sampled(run.Iters-1, pictures.GlanceSteps) {
			p := pass(run.Trace, i)
			bounds.Add(figure.Point{X: math.Log10(p.X), Y: math.Log10(p.Y)})
		}
	}
	base := figure.Plot{
		X: figure.Axis{Label: "distance from the " + s.landmark(), Log: true}, Y: figure.Axis{Log: true}, Chart: true,
		Frame: bounds.Rect().Drawable().Padded(0.1),
	}
	law := func(of sim.Sink, ink theme.Role, name string) figure.Curve {
		return figure.Curve{F: func(s float64) float64 { return math.Abs(of.Progress(s)) }, Ink: ink, Stroke: figure.Dashed, Label: name}
	}
	if sink.Power() == 1 {
		base.Add(law(sink, theme.Guide, "∝ distance"))
	} else {
		ordinary := sink
		ordinary.Kind = sim.Hyperbolic
		base.Add(law(ordinary, theme.Muted, "ordinary "+s.landmark()), law(sink, theme.Guide, ""))
		middle := base.Frame.Centre()
		under := figure.Point{X: base.X.Value(middle.X + base.Frame.Width()/6), Y: base.Y.Value(middle.Y - base.Frame.Height()/5)}
		base.Add(figure.Dot{At: under, Ink: theme.Guide, Label: "∝ distance³"})
	}
	return pictures.PlotPanel("power", "progress in a pass, log–log", base, func(plot *figure.Plot, c scene.Cursor) {
		for _, run := range r.BackToFront(c) {
			t := r.Runs[run].Trace
			plot.Add(figure.Path{
				Len: t.Iter(r.Index(run, c.Step)) - 1, At: func(i int) figure.Point { return pass(t, i) }, Ink: theme.Run(run),
				Trail: true, Beaded: true,
			})
		}
	})
}

// bars are the distances after so many passes. Those of a long run merge into one area.
func bars(t *sim.Trace, passes int, ink theme.Role) (marks []figure.Mark) {
	const mostBars, halfWidth = 16, 0.35
	if t.Iters <= mostBars {
		for pass := 1; pass <= passes; pass++ {
			at := float64(pass)
			marks = append(marks, figure.Block(figure.Box(at-halfWidth, at+halfWidth, 0, distanceAfter(t, pass)), ink))
		}
		return marks
	}
	outline := []figure.Point{{X: float64(passes)}, {X: 1}}
	for i := range figure.Sampled(passes, pictures.GlanceSteps) {
		outline = append(outline, figure.Point{X: float64(i + 1), Y: distanceAfter(t, i+1)})
	}
	return []figure.Mark{figure.Area{Outline: outline, Ink: ink}}
}

// furthest is the greatest distance at which a pass ends.
func furthest(t *sim.Trace) (most float64) {
	for i := range figure.Sampled(t.Iters, pictures.GlanceSteps) {
		if distance := distanceAfter(t, i+1); numeric.Finite(distance) {
			most = max(most, distance)
		}
	}
	return most
}

// remaining has a bar for the distance after each pass of the run in front.
func (s *setup) remaining(r *scene.Result) scene.Panel {
	base := figure.Plot{X: figure.Axis{Label: "pass", Whole: true}, Chart: true}
	return pictures.PlotPanel("remaining", "distance from the "+s.landmark(), base, func(plot *figure.Plot, c scene.Cursor) {
		t := r.Runs[c.Front].Trace
		reached, tallest := min(c.Step/r.PerIteration(), t.Iters), furthest(t)
		plot.Frame = figure.Box(0.5, float64(t.Iters)+0.5, 0, 1.05*tallest).Drawable()
		plot.Add(bars(t, reached, theme.Run(c.Front))...)
		if factor, steady := steadyFactor(t, reached); steady {
			at := figure.Point{X: plot.Frame.Centre().X, Y: 0.85 * tallest}
			plot.Add(figure.Dot{At: at, Ink: theme.Text, Label: "×" + words.Digits(factor, 3) + " each pass"})
		} else if passes := doubling(t, reached); passes > 1 {
			level := 2.4 * distanceAfter(t, 1)
			plot.Add(figure.Arrow{
				From: figure.Point{X: 1, Y: level}, To: figure.Point{X: float64(1 + passes), Y: level},
				Ink: theme.Text, Label: words.Count(passes) + " passes just to double",
			})
		}
	})
}

// doubling is how many passes after the first it took a run to double its distance,
// or 0 if it has not by the pass given.
func doubling(t *sim.Trace, reached int) int {
	const looked = 10_000 // so that a frame's cost does not grow
	for pass := 2; pass <= min(reached, looked); pass++ {
		if distanceAfter(t, pass) >= 2*distanceAfter(t, 1) {
			return pass - 1
		}
	}
	return 0
}

// walls cuts across the valley at the start's distance, and nearer in.
func (s *setup) walls(sink sim.Sink) scene.Panel {
	plane, value := floorPlane(sink), sink.Objective().Value
	far := words.Round(floats.Norm(s.start, 2), 2)
	rise := func(along, across float64) float64 {
		x := floats.ScaleTo(make([]float64, len(sink.Floor)), along, plane.Across)
		floor := value(x)
		floats.AddScaled(x, across, plane.Up)
		return value(x) - floor
	}
	base := figure.Plot{X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Abreast: true, Chart: true}
	half := far / 4
	base.Frame = figure.Box(-half, half, 0, 1.3*rise(far/2, half)).Drawable()
	for _, along := range []float64{far / 8, far / 2, far} {
		base.Facets = append(base.Facets, figure.Facet{
			Title: figure.Span{Text: words.Digits(along, 2) + " away"},
			Marks: []figure.Mark{figure.Curve{F: func(across float64) float64 { return rise(along, across) }, Ink: theme.Text, Shaded: true}},
		})
	}
	return pictures.PlotPanel("walls", "the walls, in cross-section", base, func(*figure.Plot, scene.Cursor) {})
}
