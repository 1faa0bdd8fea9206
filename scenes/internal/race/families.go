package race

import (
	"fmt"
	"slices"
	"strings"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// A team is the runs of some families, the quickest first.
type team struct {
	name string
	ink  theme.Role
	runs []int
}

func (e entrants) teams() (teams []team) {
	order := e.quickestFirst()
	enter := func(name string, ink theme.Role, families ...string) {
		runs := slices.DeleteFunc(slices.Clone(order), func(run int) bool { return !slices.Contains(families, e.family(run)) })
		if len(runs) > 0 {
			teams = append(teams, team{name, ink, runs})
		}
	}
	enter("using curvature", theme.Good, byCurvature)
	enter("using axes or values", theme.Muted, byAxes, byValues)
	enter("using only the gradient", theme.Muted, byGradient)
	return teams
}

// median is a team's middle run, or the quicker of two.
func (t team) median() int { return t.runs[(len(t.runs)-1)/2] }

// byFamily has a bar for each team, as long as its median run.
func (e entrants) byFamily() scene.Panel {
	teams := e.teams()
	longest := 1
	for _, t := range teams {
		longest = max(longest, e.Runs[t.median()].Iters)
	}
	base := figure.Plot{
		X: figure.Axis{Whole: true}, Y: figure.Axis{Bare: true},
		Frame: figure.Box(0, 1.9*float64(longest), 0, 1), Chart: true, Stacked: true,
	}
	title := "iterations to reach the optimum, by kind of method"
	panel := pictures.PlotPanel("families", title, base, func(plot *figure.Plot, c scene.Cursor) {
		for _, t := range teams {
			run := t.median()
			reached := e.Runs[run].Iter(e.Index(run, c.Step))
			facet := figure.Facet{
				Title: figure.Span{Text: e.heading(t), Ink: theme.Text, Bold: true},
				Marks: []figure.Mark{figure.Block(figure.Box(0, float64(reached), 0.3, 1), t.ink)},
			}
			if e.Ended(run, c.Step) {
				beyond := figure.Point{X: float64(reached) + 0.22*plot.Frame.Width(), Y: 0.7}
				facet.Marks = append(facet.Marks, figure.Dot{At: beyond, Ink: theme.Text, Label: e.spread(t)})
			}
			plot.Facets = append(plot.Facets, facet)
		}
	})
	panel.Wide = true
	panel.Costly = true
	return panel
}

// spread gives a team's median, and its range.
func (e entrants) spread(t team) string {
	quickest, middle, slowest := e.Runs[t.runs[0]], e.Runs[t.median()], e.Runs[t.runs[len(t.runs)-1]]
	if !arrived(middle) {
		return "most do not finish"
	}
	if !arrived(slowest) {
		return "typically " + words.Count(middle.Iters) + "; some unfinished"
	}
	return fmt.Sprintf("typically %s (%s to %s)", words.Count(middle.Iters), words.Count(quickest.Iters), words.Count(slowest.Iters))
}

// heading counts a team, and names its quickest run and its slowest.
func (e entrants) heading(t team) string {
	names := e.plainName(t.runs[0])
	if len(t.runs) > 1 {
		names = "from " + names + " to " + e.plainName(t.runs[len(t.runs)-1])
	}
	return fmt.Sprintf("%s %s (%s)", words.Plural(len(t.runs), "method"), t.name, names)
}

// typical gives each team a map, with the path of its median run.
func (v course) typical() scene.Panel {
	const headroom = 0.25
	teams := v.teams()
	title := "each kind of method, by the path of its median member"
	panel := v.panel("typical", title, func(plot *figure.Plot, c scene.Cursor) {
		var bounds figure.Bounds
		for _, t := range teams {
			bounds.Add(v.reach[t.median()].Rect().Corners()...)
		}
		plot.Frame = bounds.Square(0).Padded(0.12)
		plot.Frame.Max.Y += headroom * plot.Frame.Height()
		plot.Equal = false
		plot.Abreast = true
		plot.X, plot.Y = figure.Axis{Bare: true}, figure.Axis{Bare: true}
		top := figure.Point{X: plot.Frame.Centre().X, Y: plot.Frame.Max.Y - 0.04*plot.Frame.Height()}
		for _, t := range teams {
			run, ink := t.median(), t.ink
			if ink == theme.Muted {
				ink = theme.Text
			}
			path := pictures.Trail(v.Result, c, run, v.Plane.Project)
			path.Ink = ink
			path.Beaded = true
			heading := v.family(run)
			if v.Ended(run, c.Step) {
				heading += ": " + strings.TrimPrefix(outcome(v.Runs[run]), "done in ")
			}
			plot.Facets = append(plot.Facets, figure.Facet{
				Title: figure.Span{Text: heading, Ink: ink, Bold: true},
				Marks: []figure.Mark{
					path, pictures.Start(v.place(run, 0)),
					figure.Dot{At: v.goal(run), Shape: '★', Ink: theme.Text, Label: "goal"},
					figure.Dot{At: top, Ink: ink, Label: fmt.Sprintf("%s, 1 of %d", v.plainName(run), len(t.runs))},
				},
			})
		}
	})
	panel.Wide = true
	return panel
}
