package roots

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

// decimals is how many places are shown, and so the most that count as correct.
const decimals = 14

// correctPlaces is how many decimals of x its error leaves correct. It is NaN without a root.
func correctPlaces(x, root float64) float64 {
	return max(0, min(-math.Log10(2*math.Abs(x-root)), decimals))
}

// progress plots correct digits by step: a straight line for order 1, and steeper all the time above it.
func (p picture) progress() scene.Panel {
	const shown = 40 // steps, beyond which the fast methods would be squeezed against the axis
	most := 1.0
	for run, t := range p.Runs {
		if places := correctPlaces(t.Last.X[0], p.roots[run]); places > most {
			most = places
		}
	}
	base := figure.Plot{
		X: figure.Axis{Label: "step", Whole: true}, Y: figure.Axis{Label: "decimals", Whole: true},
		Frame: figure.Box(0, float64(min(p.Steps(), shown)+1), 0, 1.2*most), Chart: true,
	}
	panel := pictures.PlotPanel("progress", "correct decimals after each step", base, func(plot *figure.Plot, c scene.Cursor) {
		for _, run := range p.BackToFront(c) {
			t := p.Runs[run]
			last := t.Iter(p.Index(run, c.Step))
			label := t.Name
			if p.Ended(run, c.Step) && t.Status == sim.Converged {
				label = fmt.Sprintf("%s: %s steps", t.Name, words.Count(t.Iters))
			}
			at := func(k int) figure.Point {
				return figure.Point{X: float64(k), Y: correctPlaces(t.X(t.End(k))[0], p.roots[run])}
			}
			for last > 0 && at(last-1).Y == decimals { // no more can be shown
				last--
			}
			plot.Add(figure.Path{Len: min(last, shown) + 1, At: at, Ink: theme.Run(run), Label: label, Trail: true})
		}
	})
	panel.Wide = true
	return panel
}

// firstStep draws large how the run in front makes its first step.
func (p picture) firstStep() scene.Panel {
	return pictures.PlotPanel("step", "the first step, drawn large", p.base(), func(plot *figure.Plot, c scene.Cursor) {
		t := p.Runs[c.Front].Trace
		ink := theme.Run(c.Front)
		i := t.End(min(1, t.Iters))
		from := residual(t, max(i-1, 0))
		foot := figure.Point{X: t.X(i)[0]}
		line := figure.Line(ink, figure.Solid, from, foot)
		var bounds figure.Bounds
		bounds.Add(from, foot, residual(t, i), figure.Point{X: p.roots[c.Front]})
		if ends := t.Probes(i, sim.Vertex); len(ends) == 1 {
			other := figure.Point{X: ends[0].X[0], Y: ends[0].F}
			bounds.Add(other)
			line = figure.Line(ink, figure.Solid, other, from, foot).Named("chord")
		} else if p.setup.methods[c.Front].Needs.Slope {
			line.Label = "tangent"
		}
		plot.Shot = c.Front
		plot.Chart = true
		plot.Frame = bounds.Rect().Drawable().Padded(0.2)
		plot.Add(line, p.curve(), figure.Dot{At: from, Shape: '○', Ink: theme.Text, Label: "start"},
			figure.Dot{At: foot, Shape: '●', Ink: ink, Label: "next"})
		plot.Add(p.rootMark(c.Front)...)
	})
}

// brackets stacks a run's first brackets, each under the one that it halves.
func (p picture) brackets(run int) scene.Panel {
	const shown = 5 // a later one is narrower than a cell
	t := p.Runs[run].Trace
	ends := p.setup.Bracket
	base := figure.Plot{
		X: figure.Axis{Label: "x"}, Y: figure.Axis{Label: "step"}, Chart: true,
		Frame: figure.Box(min(ends[0], ends[1]), max(ends[0], ends[1]), 0.5-shown, 1),
	}
	base.Frame.Min.X -= base.Frame.Width() / 30
	base.Frame.Max.X += base.Frame.Width() / 6 // room for the widths
	for k := range shown {
		base.Y.Ticks = append(base.Y.Ticks, figure.Tick{Value: -float64(k), Span: figure.Span{Text: words.Count(k), Ink: theme.Muted}})
	}
	panel := pictures.PlotPanel("brackets", "bisection keeps the half with the root", base, func(plot *figure.Plot, c scene.Cursor) {
		for k := range min(t.Iter(p.Index(run, c.Step))+1, shown) {
			if ends := t.Probes(t.End(k), sim.Vertex); len(ends) == 2 {
				from, to := ends[0].X[0], ends[1].X[0]
				lane := -float64(k)
				left, right := figure.Point{X: min(from, to), Y: lane}, figure.Point{X: max(from, to), Y: lane}
				plot.Add(figure.Line(theme.Run(run), figure.Heavy, left, right), figure.Dot{At: left, Shape: '●', Ink: theme.Run(run)},
					figure.Dot{At: right, Shape: '●', Ink: theme.Run(run), Label: fmt.Sprintf("%.2g wide", right.X-left.X)})
			}
		}
		plot.Add(figure.Upright(p.roots[run], theme.Text, figure.Dashed).Named("root"))
		if p.Index(run, c.Step) >= shown-1 {
			corner := figure.Point{X: base.Frame.Min.X + base.Frame.Width()/5, Y: 2 - shown}
			plot.Add(figure.Dot{At: corner, Ink: theme.Text, Label: "a digit every 3.3 halvings"})
		}
	})
	panel.Wide = true
	return panel
}

// numbered names where the first steps land, for a lone run that does not converge.
func (p picture) numbered(step int) (marks []figure.Mark) {
	const shown = 3
	t := p.Runs[0].Trace
	if len(p.Runs) > 1 || t.Status == sim.Converged {
		return nil
	}
	for k := 1; k <= min(t.Iter(p.Index(0, step)), shown); k++ {
		x := t.X(t.End(k))[0]
		label := "step " + words.Count(k)
		if x == t.X(0)[0] {
			return append(marks, figure.Dot{At: figure.Point{X: x}, Shape: '•', Ink: theme.Run(0), Label: label + ": back again"})
		}
		marks = append(marks, figure.Dot{At: figure.Point{X: x}, Shape: '•', Ink: theme.Run(0), Label: label})
	}
	return marks
}

// seen says how far a run got.
func seen(t *sim.Trace) string {
	return fmt.Sprintf("By step %s it is at x = %.6g, where m is %.2g.", words.Count(t.Iters), t.Last.X[0], t.Gauge(t.Len()-1))
}
