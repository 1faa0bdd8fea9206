package sinks

import (
	"context"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A contrast is the first run beside the same at another kind of end: an ordinary one, or
// a flat one if its own is ordinary. That run is only drawn, and is no run of the result.
type contrast struct {
	*setup
	result     *scene.Result
	own, other sim.Sink
	// otherTrace is nil if the run could not be made.
	otherTrace func() *sim.Trace
}

func (s *setup) contrast(ctx context.Context, r *scene.Result, sink sim.Sink) contrast {
	const comparedPasses = 200 // it is made when it is first drawn
	other := sink
	other.Kind = sim.Hyperbolic
	if sink.Kind == sim.Hyperbolic {
		other.Kind = sim.Quartic
	}
	limits := s.ForDriver()
	limits.Iters = min(limits.Iters, comparedPasses)
	return contrast{s, r, sink, other, sync.OnceValue(func() *sim.Trace {
		method := sim.Alternate(sim.Coordinates(other.Objective(), s.Blocks), s.start, s.orders[0], s.Seed)
		t, err := sim.Run(context.WithoutCancel(ctx), method, other, limits)
		if err != nil {
			return nil
		}
		return t
	})}
}

// kindName is a kind of end in plain words.
func (s *setup) kindName(kind sim.SinkKind) string {
	switch kind {
	case sim.Quartic:
		return "flat " + s.landmark()
	case sim.Discontinuous:
		return "walls ever steeper near the " + s.landmark()
	default:
		return "ordinary " + s.landmark()
	}
}

// versus gives each of the two a lane.
func (k contrast) versus() scene.Panel {
	plane := floorPlane(k.own)
	base := figure.Plot{
		X: figure.Axis{Label: "distance from the " + k.landmark() + ", along the valley"}, Y: figure.Axis{Bare: true},
		Frame: levelFrame(k.result, plane), Stacked: true, Even: true,
		Field: plane.Field("f", pictures.Shareable(k.own.Objective().Value)),
	}
	otherField := plane.Field("f", pictures.Shareable(k.other.Objective().Value))
	lane := func(pair *scene.Result, c scene.Cursor, run int, sink sim.Sink, field *figure.Field) figure.Facet {
		trail := pictures.Trail(pair, c, run, plane.Project)
		trail.Directed = false
		title := k.kindName(sink.Kind)
		if !c.Asking {
			law := "distance"
			if sink.Power() > 1 {
				law += "³"
			}
			away := floats.Norm(pair.Position(run, c.Step), 2)
			title += ": " + words.Digits(away, 2) + " away (steps ∝ " + law + ")"
		}
		head := pictures.Head(run, trail.At(trail.Len-1))
		if t := pair.Runs[run]; k.eps > 0 && sink.Power() > 1 && pair.Ended(run, c.Step) && crawls(t.Trace) {
			head.Label = "all but stopped"
		}
		return figure.Facet{Title: figure.Span{Text: title, Ink: theme.Run(run), Bold: true}, Field: field, Marks: []figure.Mark{
			trail, figure.Dot{Shape: '+', Ink: theme.Text, Label: k.landmark()}, pictures.Start(trail.At(0)), head,
		}}
	}
	panel := pictures.PlotPanel("versus", "coordinate descent: the same passes in two valleys", base, func(plot *figure.Plot, c scene.Cursor) {
		if t := k.otherTrace(); t != nil {
			pair := &scene.Result{Runs: slices.Concat(k.result.Runs, []scene.Run{{Trace: t}})}
			plot.Frame = levelFrame(pair, plane)
			plot.Facets = []figure.Facet{lane(pair, c, len(k.result.Runs), k.other, otherField), lane(pair, c, 0, k.own, nil)}
		}
	})
	panel.Pick = plane.PickStart(k.start)
	panel.Wide, panel.Costly = true, true
	return panel
}

// crawls reports whether a run's last pass covered only a sliver of what was left.
func crawls(t *sim.Trace) bool {
	const sliver = 0.02
	return t.Iters > 0 && math.Abs(distanceAfter(t, t.Iters-1)/distanceAfter(t, t.Iters)-1) < sliver
}

// escape shows the distance of both after each pass. The other is followed only as far out as the run itself goes.
func (k contrast) escape() scene.Panel {
	base := figure.Plot{X: figure.Axis{Label: "pass", Whole: true}, Chart: true}
	title := "coordinate descent: distance from the " + k.landmark()
	panel := pictures.PlotPanel("escape", title, base, func(plot *figure.Plot, c scene.Cursor) {
		own, passes := k.result.Runs[0].Trace, c.Step/k.result.PerIteration()
		top := furthest(own)
		plot.Frame = figure.Box(0.5, float64(own.Iters)+0.5, 0, top).Drawable()
		draw := func(t *sim.Trace, reached int, kind sim.SinkKind, ink theme.Role, at figure.Point) {
			label := k.kindName(kind)
			if passes := doubling(t, reached); passes > 0 {
				label += ": doubles in " + words.Plural(passes, "pass")
			}
			plot.Add(bars(t, reached, ink)...)
			plot.Add(figure.Dot{At: at, Ink: ink, Label: label})
		}
		if t := k.otherTrace(); t != nil {
			inView := min(1, t.Iters)
			for inView < t.Iters && distanceAfter(t, inView) < top {
				inView++
			}
			at := figure.Point{X: min(float64(inView)+0.28*plot.Frame.Width(), 0.7*plot.Frame.Max.X), Y: 0.85 * top}
			draw(t, min(passes, inView), k.other.Kind, theme.Run(len(k.result.Runs)), at)
		}
		draw(own, min(passes, own.Iters), k.own.Kind, theme.Run(0), figure.Point{X: 0.48 * float64(own.Iters), Y: 0.42 * top})
	})
	panel.Wide, panel.Costly = true, true
	return panel
}
