package gain

import (
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A regime is how a gain compares with the best, and with the limit.
type regime int

const (
	slow regime = iota
	fast
	unstable
)

var regimeNames = [...]string{slow: "slow", fast: "fast", unstable: "unstable"}

// typicalGain is a gain that shows the first run plainly in a regime.
func (g *studies) typicalGain(r regime) float64 {
	return words.Round([...]float64{slow: g.best(0) / 40, fast: g.best(0) / 2, unstable: g.limit(0) * 1.1}[r], 2)
}

// regimeOf places a gain of the first run. It is slow if it would need over four times the iterations of the best.
func (g *studies) regimeOf(gain float64, t *sim.Trace) regime {
	switch {
	case t.Status == sim.Diverged || gain > g.limit(0):
		return unstable
	case gain < g.best(0)/4:
		return slow
	}
	return fast
}

// regimes shows the first run at a slow, a fast and an unstable gain. The present gain takes the place of its kind.
func (p picture) regimes(m pictures.Map) scene.Panel {
	g := p.studies
	m.Base.Abreast, m.Base.Marks = true, nil
	m.Base.X, m.Base.Y, m.Base.Frame = figure.Axis{Bare: true}, figure.Axis{Bare: true}, p.closeFrame(m)
	title := "gradient steps " + p.plainName(0) + ", at three gains"
	panel := pictures.PlotPanel("regimes", title, m.Base, func(plot *figure.Plot, c scene.Cursor) {
		own, rivals := g.regimeOf(p.gainOf(0), p.Runs[0].Trace), g.regimes.Found()
		for r, name := range regimeNames {
			gain, ink := g.typicalGain(regime(r)), theme.Run(len(p.Runs)+r)
			var t *sim.Trace
			if regime(r) == own {
				t, gain, ink = p.Runs[0].Trace, p.gainOf(0), theme.Run(0)
			} else if r < len(rivals) {
				t = rivals[r]
			}
			var facet figure.Facet
			if t != nil {
				facet.Title = figure.Span{Text: "gain " + words.Brief(gain) + ": " + name, Ink: ink, Bold: true}
				facet.Marks = p.route(m, t, ink, c)
			}
			plot.Facets = append(plot.Facets, facet)
		}
	})
	panel.Wide, panel.Pick = true, m.Plane.PickStart(p.Runs[0].X(0))
	return panel
}

// routes shows each run on its own map, with its limit.
func (p picture) routes(m pictures.Map) scene.Panel {
	m.Base.Abreast, m.Base.Marks = true, nil
	m.Base.X, m.Base.Y, m.Base.Frame = figure.Axis{Bare: true}, figure.Axis{Bare: true}, p.closeFrame(m).Padded(0.03)
	panel := pictures.PlotPanel("routes", "gradient steps on all variables at once, or on each in turn", m.Base, func(plot *figure.Plot, c scene.Cursor) {
		var titles []string
		pictures.SideBySide(plot, p.Result, c, func(facet *figure.Plot, run int) {
			titles = append(titles, p.plainName(run))
			facet.Add(p.route(m, p.Runs[run].Trace, theme.Run(run), c)...)
			if limit, gain := p.studies.limit(run), p.gainOf(run); limit > 0 {
				side := " is within its limit, "
				if gain > limit {
					side = " is past its limit, "
				}
				foot := figure.Point{X: plot.Frame.Centre().X, Y: plot.Frame.Min.Y + plot.Frame.Height()/25}
				facet.Add(figure.Dot{At: foot, Label: "gain " + words.Brief(gain) + side + words.Brief(limit)})
			}
		})
		for i, title := range titles {
			plot.Facets[i].Title.Text = title
		}
	})
	panel.Wide, panel.Pick = true, m.Plane.PickStart(p.Runs[0].X(0))
	return panel
}

// closeFrame holds the start and the minimum, with room to overshoot.
func (p picture) closeFrame(m pictures.Map) figure.Rect {
	if p.studies.minimum == nil {
		return m.Base.Frame
	}
	start, minimum := m.Plane.Project(p.Runs[0].X(0)), m.Plane.Project(p.studies.minimum)
	var bounds figure.Bounds
	bounds.Add(start, start.Towards(minimum, 1.6))
	return bounds.Square(0.22)
}

// route is a trace's path up to the playhead, and how it stands there. One that is
// thrown out is followed only that far, since its later steps would cross the map at random.
func (p picture) route(m pictures.Map, t *sim.Trace, ink theme.Role, c scene.Cursor) []figure.Mark {
	last := t.End(p.iterations(c))
	head := figure.Dot{Shape: '●', Ink: ink, Pinned: true, Label: "loss " + words.Digits(p.lossAt(t, p.iterations(c)), 2)}
	if out := pictures.LastNearStart(t) + 1; t.Status == sim.Diverged && last >= out {
		last, head.Label = out, "thrown out"
	}
	at := func(i int) figure.Point { return m.Plane.Project(t.X(i)) }
	head.At = at(last)
	marks := []figure.Mark{figure.Path{Len: last + 1, At: at, Ink: ink, Directed: true, Trail: true}, pictures.Start(at(0))}
	if minimum := p.studies.minimum; minimum != nil {
		marks = append(marks, figure.Dot{At: m.Plane.Project(minimum), Shape: '★', Ink: theme.Good})
	}
	return append(marks, head)
}
