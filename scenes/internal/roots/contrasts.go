package roots

import (
	"context"
	"fmt"
	"math"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// rivalIters bounds a run that is only drawn, and so keeps it quick.
const rivalIters = 60

// rival runs a run's method again, for comparison. It is nil if that fails.
func (p picture) rival(run int, e sim.Equation, start []float64) *sim.Trace {
	search, limits := p.setup.Search, p.setup.ForDriver()
	search.Start = start
	limits.Iters = min(limits.Iters, rivalIters)
	t, err := sim.Run(context.Background(), p.setup.methods[run].Start(e, search), e, limits)
	if err != nil {
		return nil
	}
	return t
}

// spareInk is a colour that no run has.
func (p picture) spareInk(i int) theme.Role { return theme.Run(len(p.Runs) + i) }

// gains gives each run a bar for its correct decimals at each step.
func (p picture) gains() scene.Panel {
	const shown = 12
	base := figure.Plot{
		X: figure.Axis{Label: "step", Whole: true}, Y: figure.Axis{Bare: true}, Chart: true, Abreast: true,
		Frame: figure.Box(0.4, float64(max(1, min(p.Steps(), shown)))+0.6, 0, decimals+3.5),
	}
	panel := pictures.PlotPanel("gains", "correct decimals of the root, after each step", base, func(plot *figure.Plot, c scene.Cursor) {
		pictures.SideBySide(plot, p.Result, c, func(facet *figure.Plot, run int) {
			t := p.Runs[run]
			if order, _ := t.Convergence(); t.Status == sim.Converged && order > 1.2 && p.Ended(run, c.Step) {
				corner := figure.Point{X: 0.3 * base.Frame.Max.X, Y: decimals - 1}
				facet.Add(figure.Dot{At: corner, Ink: theme.Text, Label: fmt.Sprintf("about ×%.2g a step", order)})
			}
			for k := 1; k <= min(t.Iter(p.Index(run, c.Step)), shown); k++ {
				x, places := float64(k), math.Floor(correctPlaces(t.X(t.End(k))[0], p.roots[run]))
				if places > 0 {
					facet.Add(figure.Block(figure.Box(x-0.3, x+0.3, 0, places), theme.Run(run)))
					facet.Add(figure.Dot{At: figure.Point{X: x, Y: places + 1.6}, Ink: theme.Run(run), Label: words.Count(int(places))})
				}
				if places == decimals {
					break
				}
			}
		})
		for i := range plot.Facets {
			title := &plot.Facets[i].Title
			switch title.Text {
			case "newton":
				title.Text = "Newton, using the derivative"
			case "secant":
				title.Text = "secant, with no derivative"
			}
		}
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}

// tangents gives each of Newton's first steps a graph of its own.
func (p picture) tangents(run int) scene.Panel {
	t, ink := p.Runs[run].Trace, theme.Run(run)
	x := func(k int) float64 { return t.X(t.End(k))[0] }
	steps := max(1, min(3, t.Iters))
	if x(2) == x(0) {
		steps = min(steps, 2)
	}
	var bounds figure.Bounds
	for k := range steps + 1 {
		bounds.Add(figure.Point{X: x(k)}, residual(t, t.End(k)))
	}
	base := p.base()
	base.Frame = bounds.Rect().Drawable().Padded(0.22)
	base.Abreast, base.Chart = true, true
	root := p.rootNear(x(0), 2*base.Frame.Width())
	panel := pictures.PlotPanel("tangents", "Newton's method: follow the tangent to the axis, and start again there", base, func(plot *figure.Plot, c scene.Cursor) {
		for k := 1; k <= steps; k++ {
			facet := figure.Facet{Title: figure.Span{Text: "step " + words.Count(k), Ink: ink, Bold: true}}
			if k <= t.Iter(p.Index(run, c.Step)) {
				from, to := residual(t, t.End(k-1)), figure.Point{X: x(k)}
				switch miss := math.Abs(to.X - root); {
				case k > 1 && to.X == x(0):
					facet.Title.Text += fmt.Sprintf(": from %.3g back to %.3g, for ever", from.X, to.X)
				case t.Status == sim.Diverged && !math.IsNaN(miss):
					facet.Title.Text += fmt.Sprintf(": misses by %.2g", miss)
				default:
					facet.Title.Text += fmt.Sprintf(": from %.3g to %.3g", from.X, to.X)
				}
				tangent := figure.Line(ink, figure.Solid, from, to)
				tangent.Directed, tangent.Trail = true, true
				facet.Marks = []figure.Mark{
					figure.Line(ink, figure.Dashed, figure.Point{X: from.X}, from), tangent,
					figure.Dot{At: from, Shape: '○', Ink: ink}, figure.Dot{At: to, Shape: '●', Ink: ink, Label: "lands"},
				}
			}
			if root > base.Frame.Min.X && root < base.Frame.Max.X {
				facet.Marks = append(facet.Marks, figure.Dot{At: figure.Point{X: root}, Shape: '◇', Ink: theme.Good, Label: "root"})
			}
			plot.Facets = append(plot.Facets, facet)
		}
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}

// rootNear is about where the curve crosses the axis nearest to x, within a reach, or NaN.
func (p picture) rootNear(x, reach float64) float64 {
	const strides = 100
	m := p.equation.M
	for k := range strides {
		for _, stride := range []float64{reach / strides, -reach / strides} {
			a := x + float64(k)*stride
			if near, far := m(a), m(a+stride); near*far <= 0 {
				if root := a + stride*near/(near-far); math.Abs(m(root)) <= min(math.Abs(near), math.Abs(far)) { // not a pole
					return root
				}
			}
		}
	}
	return math.NaN()
}

// neighbours follows the run in front, and its method from a start a little to each side.
func (p picture) neighbours(from, to float64) scene.Panel {
	const shown = 12
	nudge := words.Round((to-from)/150, 1)
	traces := make([]func() []*sim.Trace, len(p.Runs))
	for run, t := range p.Runs {
		traces[run] = sync.OnceValue(func() []*sim.Trace {
			if p.setup.methods[run].Needs.Bracket {
				return []*sim.Trace{t.Trace}
			}
			beside := func(by float64) *sim.Trace {
				start := make([]float64, len(p.setup.Start))
				for i, x := range p.setup.Start {
					start[i] = x + by
				}
				return p.rival(run, p.equation, start)
			}
			return []*sim.Trace{t.Trace, beside(-nudge), beside(nudge)}
		})
	}
	steps := max(1, min(p.Steps(), shown))
	base := figure.Plot{X: figure.Axis{Label: "step", Whole: true}, Y: figure.Axis{Label: "x"}, Chart: true, Even: true}
	panel := pictures.PlotPanel("neighbours", "three starts, almost the same: where each one goes", base, func(plot *figure.Plot, c scene.Cursor) {
		var bounds figure.Bounds
		for i, t := range traces[c.Front]() {
			if t == nil {
				continue
			}
			at := func(k int) figure.Point { return figure.Point{X: float64(k), Y: t.X(t.End(k))[0]} }
			for k := range steps + 1 {
				bounds.Add(figure.Point{X: float64(k), Y: max(2*from-to, min(at(k).Y, 2*to-from))})
			}
			path := figure.Path{Len: min(c.Step, steps) + 1, At: at, Ink: theme.Run(c.Front), Trail: i == 0}
			if i > 0 {
				path.Ink = p.spareInk(i - 1)
			}
			path.Label = fmt.Sprintf("%s from %.4g", pictures.ProperName(p.Runs[c.Front]), at(0).Y)
			if t.Status == sim.Converged && c.Step >= min(t.Iters, steps) {
				path.Label += fmt.Sprintf(" finds root %.3g", math.Round(1e6*t.Last.X[0])/1e6+0)
			}
			plot.Add(path)
		}
		plot.Frame = bounds.Rect().Drawable().Padded(0.06)
		plot.Add(figure.Dot{At: figure.Point{Y: p.Runs[c.Front].X(0)[0]}, Shape: '○', Ink: theme.Text, Label: "starts"})
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}

// doubleRoot is two panels that set the first run beside the same method on m′, which
// crosses the axis where m only touches it. At any other root they show m alone.
func (p picture) doubleRoot(from, to float64) (shapes, pace scene.Panel) {
	e, root, t := p.equation, p.roots[0], p.Runs[0].Trace
	crossing := func() *sim.Trace {
		aside := (to - from) / 1000
		if !(e.M(root-aside)*e.M(root+aside) > 0) || !p.setup.methods[0].Needs.Slope {
			return nil
		}
		third := func(x float64) float64 { return (e.Bend(x+aside) - e.Bend(x-aside)) / (2 * aside) }
		rival := p.rival(0, sim.Equation{M: e.Slope, Slope: e.Bend, Bend: third}, p.setup.Start)
		if rival == nil || rival.Status != sim.Converged || math.Abs(rival.Last.X[0]-root) > aside {
			return nil
		}
		return rival
	}()
	base := figure.Plot{X: figure.Axis{Label: "x"}, Y: figure.Axis{Bare: true}, Frame: pictures.GraphFrame(e.M, from, to, 0), Chart: true}
	shapesTitle := "the curve at its root"
	if crossing != nil {
		shapesTitle = "a double root, and a simple one"
	}
	shapes = pictures.PlotPanel("touch", shapesTitle, base, func(plot *figure.Plot, _ scene.Cursor) {
		curve := figure.Curve{F: e.M, Ink: theme.Run(0)}
		plot.Add(figure.Level(0, theme.Ghost, figure.Solid))
		if crossing != nil {
			reach := (to - from) / 3
			edge := e.M(root + reach)
			plot.Frame = figure.Box(root-reach, root+reach, min(edge, -0.7*edge), max(edge, -0.7*edge))
			curve.Label = "only touches"
			plot.Add(figure.Curve{F: e.Slope, Ink: p.spareInk(0), Label: "crosses"})
		}
		plot.Add(curve)
		plot.Add(p.rootMark(0)...)
	})
	steps := max(1, min(t.Iters, rivalIters))
	base = figure.Plot{
		X: figure.Axis{Label: "step", Whole: true}, Y: figure.Axis{Log: true}, Chart: true,
		Frame: figure.Box(0, float64(steps), -8, 1),
	}
	pace = pictures.PlotPanel("slowdown", pictures.ProperName(p.Runs[0])+"'s distance to the root", base, func(plot *figure.Plot, c scene.Cursor) {
		fall := func(t *sim.Trace, root float64, ink theme.Role) figure.Path {
			return figure.Path{Len: min(c.Step, t.Iters, steps) + 1, Ink: ink, At: func(k int) figure.Point {
				return figure.Point{X: float64(k), Y: max(math.Abs(t.X(t.End(k))[0]-root), 1e-8)}
			}}
		}
		own := fall(t, root, theme.Run(0))
		own.Trail = true
		if crossing != nil {
			plot.Add(fall(crossing, crossing.Last.X[0], p.spareInk(0)).Named(fmt.Sprintf("crosses: %d steps", crossing.Iters)))
			if _, factor := t.Convergence(); factor < 1 {
				own.Label = fmt.Sprintf("touches: ×%.2g a step", factor)
			}
		}
		plot.Add(own)
	})
	shapes.Costly, pace.Costly = true, true
	return shapes, pace
}
