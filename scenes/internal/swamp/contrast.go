package swamp

import (
	"fmt"
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// The collinearities of an easy target and of a swamp, and the one that parts the two kinds.
const (
	wellApart      = 0.2
	nearlyParallel = 0.95
	parting        = 0.8
)

// A target is a tensor to fit, known by the cosine between its true factors.
type target struct {
	collinearity float64
	colour       int
}

// opposite is a target of the other kind.
func (t target) opposite(colour int) target {
	if math.Abs(t.collinearity) < parting {
		return target{nearlyParallel, colour}
	}
	return target{wellApart, colour}
}

func (t target) angle() float64 { return math.Acos(t.collinearity) }

func (t target) degrees() string { return fmt.Sprintf("%.0f° apart", t.angle()*180/math.Pi) }

func (t target) kind() string {
	if math.Abs(t.collinearity) < parting {
		return "well apart"
	}
	return "nearly parallel"
}

// angles draws the two true factors of a mode, for each of some targets.
func angles(name string, targets ...target) scene.Panel {
	base := figure.Plot{X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Equal: true, Abreast: true}
	for _, t := range targets {
		sin, cos := math.Sincos(t.angle() / 2)
		ink := theme.Run(t.colour)
		const (
			arcRadius   = 0.6
			arcSides    = 16
			labelHeight = 1.05
		)
		arc := figure.Path{Len: arcSides + 1, Ink: theme.Guide, At: func(i int) figure.Point {
			sin, cos := math.Sincos(t.angle() * (float64(i)/arcSides - 0.5))
			return figure.Point{X: arcRadius * sin, Y: arcRadius * cos}
		}}
		reach := max(sin+0.1, 0.75)
		base.Facets = append(base.Facets, figure.Facet{
			Title: figure.Span{Text: t.kind(), Ink: ink},
			Frame: figure.Box(-reach, reach, -0.05, 1.25),
			Marks: []figure.Mark{
				arc,
				figure.Arrow{To: figure.Point{X: -sin, Y: cos}, Ink: ink},
				figure.Arrow{To: figure.Point{X: sin, Y: cos}, Ink: ink},
				figure.Dot{At: figure.Point{Y: labelHeight}, Ink: theme.Text, Label: t.degrees()},
			},
		})
	}
	base.Frame = base.Facets[0].Frame
	return pictures.PlotPanel(name, "the two factors to be found", base, func(*figure.Plot, scene.Cursor) {})
}

// contrast sets the first run beside the same method, from the same start, on a target of the other kind.
func contrast(r *scene.Result, own, other target, rival func() *sim.Trace) scene.Panel {
	first := r.Runs[0].Trace
	draw := func(plot *figure.Plot, c scene.Cursor) {
		second := rival()
		if second == nil {
			*plot = errorPlot(first.Iters, first)
			plot.Add(errorCurve(first, r.Index(0, c.Step), theme.Run(own.colour)))
			return
		}
		page := 3 * min(first.Iters, second.Iters) // the slower would squeeze the quicker against the axis
		*plot = errorPlot(page, first, second)
		add := func(t *sim.Trace, step int, of target) {
			step = min(step, t.End(page))
			dot := outcome(t, t.Iter(step), of.degrees()+": ", of.colour)
			if fit := passesToFit(t); fit <= float64(t.Iter(step)) {
				dot.Label = of.degrees() + ": " + words.Plural(int(fit), "pass")
			} else if step == t.End(page) && page < t.Iters {
				dot.Label = of.degrees() + ": " + whole(t)
			}
			plot.Add(errorCurve(t, untilFit(t, step), theme.Run(of.colour)), dot)
		}
		step := second.End(c.Step / r.PerIteration())
		if r.Ended(0, c.Step) {
			step = second.Len() - 1
		}
		add(second, step, other)
		add(first, r.Index(0, c.Step), own)
	}
	panel := pictures.PlotPanel("contrast", "squared error of two tensor fits", figure.Plot{}, draw)
	panel.Wide = true
	panel.Costly = true
	return panel
}

// crawl sets a close-up of the first run's start, with the other target's, beside the whole of it.
func crawl(r *scene.Result, own, other target, rival func() *sim.Trace) scene.Panel {
	const closeUp = 60 // passes
	t, ink := r.Runs[0].Trace, theme.Run(own.colour)
	swamp := swampOf(t)
	panel := pictures.PlotPanel("crawl", "fitting a tensor one factor at a time: the error", figure.Plot{}, func(plot *figure.Plot, c scene.Cursor) {
		step := r.Index(0, c.Step)
		reached := t.Iter(step)
		*plot = errorPlot(t.Iters, t)
		plot.Abreast = true
		early := figure.Facet{Title: figure.Span{Text: "the first " + words.Plural(closeUp, "pass"), Ink: theme.Text, Bold: true}, Frame: plot.Frame}
		early.Frame.Min.X, early.Frame.Max.X = -1, closeUp
		if second := rival(); second != nil {
			pass := min(reached, closeUp, second.Iters)
			last := untilFit(second, second.End(pass))
			early.Marks = append(early.Marks, errorCurve(second, last, theme.Run(other.colour)), figure.Dot{
				At: onCurve(second, second.Iter(last)*4/5), Ink: theme.Run(other.colour), Label: "factors " + other.kind(),
			}, pictures.Head(other.colour, onCurve(second, second.Iter(last))))
		}
		early.Marks = append(early.Marks, errorCurve(t, min(step, t.End(closeUp)), ink), figure.Dot{
			At: onCurve(t, min(reached, closeUp/3)), Ink: ink, Label: own.kind(),
		})
		all := figure.Facet{
			Title: figure.Span{Text: "all " + words.Plural(reached, "pass"), Ink: theme.Text, Bold: true}, Frame: plot.Frame,
			Marks: []figure.Mark{errorCurve(t, step, ink), outcome(t, reached, "", own.colour)},
		}
		if crossed := (stretch{t, swamp.from, min(swamp.to, reached)}); crossed.isSwamp() && !swamp.escaped() {
			if crossed.from < closeUp && crossed.before().fall() >= steepFall {
				early.Title.Text = "a quick drop, then a crawl"
			}
			if crossed.to == reached {
				all.Title.Text = words.Plural(reached, "pass") + " on: still crawling"
			}
			all.Marks = append(all.Marks, figure.Dot{At: onCurve(t, crossed.from+crossed.passes()/10), Ink: ink, Label: "only " + crossed.gain() + " less a pass"})
		}
		plot.Facets = []figure.Facet{early, all}
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}

// whole says how long a run that goes on out of sight takes to fit.
func whole(t *sim.Trace) string {
	if fit := passesToFit(t); !math.IsNaN(fit) {
		return words.Plural(int(fit), "pass") + " →"
	}
	return "no fit in " + words.Plural(t.Iters, "pass")
}
