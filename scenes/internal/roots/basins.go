package roots

import (
	"context"
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// basinStarts is how many starts the basins view tries for each method.
const basinStarts = 240

const (
	// basinIters bounds the run from each start.
	basinIters = 500
	// basinTol is the tightest tolerance for them: a tighter one could not be seen, and 0 would never converge.
	basinTol = 1e-10
)

// basins plots where each start ends up, and along the bottom those that do not converge.
func (p picture) basins(from, to float64) scene.Panel {
	s := p.setup
	e := p.setup.equation()
	study := scene.NewStudy("basins", basinStarts*len(p.Runs), func(ctx context.Context, i int) figure.Point {
		x := from + (to-from)*(float64(i/len(p.Runs))+0.5)/basinStarts
		search := s.Search
		limits := s.ForDriver()
		search.Start = s.StartAt(x)
		search.Bracket = []float64{x, s.Bracket[1]}
		limits.Iters = min(limits.Iters, basinIters)
		limits.Tol = max(limits.Tol, basinTol)
		method := s.methods[i%len(p.Runs)].Start(e, search)
		outcome, err := sim.Finish(ctx, method, e, limits)
		if err != nil || outcome.Status != sim.Converged {
			return figure.Point{X: x, Y: math.NaN()}
		}
		return figure.Point{X: x, Y: outcome.Last.X[0]}
	}).For(p.Result)
	margin := (to - from) / 8
	base := figure.Plot{
		X: figure.Axis{Label: "start"}, Y: figure.Axis{Label: "root found"}, Frame: figure.Box(from, to, from-margin, to),
	}
	panel := pictures.PlotPanel("basins", "which root each start leads to", base, func(plot *figure.Plot, c scene.Cursor) {
		found := study.Found()
		at := func(k int) figure.Point { return found[k*len(p.Runs)+c.Front] }
		lost := func(k int) figure.Point {
			if at(k).Finite() {
				return figure.Gap()
			}
			return figure.Point{X: at(k).X, Y: from - margin/2}
		}
		count := len(found) / len(p.Runs)
		for k := range count {
			if lost(k).Finite() {
				plot.Legend = figure.Say(theme.Bad, "━ finds no root")
			}
		}
		t := p.Runs[c.Front]
		plot.Add(figure.Upright(t.X(0)[0], theme.Ghost, figure.Dashed).Named("this start"),
			figure.Path{Len: count, At: at, Ink: theme.Run(c.Front), Stroke: figure.Scatter, Label: t.Name},
			figure.Path{Len: count, At: lost, Ink: theme.Bad, Stroke: figure.Scatter},
			pictures.Head(c.Front, figure.Point{X: t.X(0)[0], Y: t.X(p.Index(c.Front, c.Step))[0]}))
	})
	panel.Wide = true
	return panel
}
