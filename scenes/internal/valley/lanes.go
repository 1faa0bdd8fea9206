package valley

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// course is the valley laid level, so that a run sets out from 0 and goes down it to the right.
func (p *picture) course() pictures.Plane {
	v := p.Problem.Floor()
	scaled := func(factor float64) []float64 { return floats.ScaleTo(make([]float64, len(v)), factor, v) }
	return pictures.Plane{
		Origin: scaled(p.Problem.Along(p.setup.Start)), Across: scaled(downhill(p.Problem)), Up: p.Problem.Axes(1)[0],
	}
}

// laneFrame holds some paths, and the floor.
func laneFrame(bounds *figure.Bounds) figure.Rect {
	bounds.Add(figure.Point{})
	box := bounds.Rect().Drawable()
	return box.Scaled(box.Centre(), 1.08, 1.3)
}

// laneMarks are a run's path, start and head. Every lane runs to the right, so
// arrowheads would only blur the zig-zag.
func laneMarks(r *scene.Result, c scene.Cursor, run int, course pictures.Plane) []figure.Mark {
	trail := pictures.Trail(r, c, run, course.Project)
	trail.Directed = false
	start := pictures.Start(trail.At(0))
	start.Label = ""
	return []figure.Mark{trail, start, pictures.Head(run, trail.At(trail.Len-1))}
}

func lanePlot() figure.Plot {
	return figure.Plot{
		X: figure.Axis{Label: "distance down the valley"}, Stacked: true,
		Y:     figure.Axis{Ticks: []figure.Tick{{Span: figure.Span{Text: "floor", Ink: theme.Guide}}}},
		Marks: []figure.Mark{figure.Level(0, theme.Guide, figure.Dashed)},
	}
}

func laneTitle(name, pace string, ink theme.Role) figure.Span {
	if pace != "" {
		name += ": " + pace
	}
	return figure.Span{Text: name, Ink: ink, Bold: true}
}

// lanes race the runs down the valley, each in a lane of its own.
func (p *picture) lanes() scene.Panel {
	course, base := p.course(), lanePlot()
	base.Frame = laneFrame(pictures.PathBounds(p.Result, course.Project, 0, p.FramedPasses()))
	for run := range p.Runs {
		if p.escaped(run, scene.Cursor{Step: p.Steps()}) { // room to leave the others behind
			base.Frame.Max.X += 0.8 * base.Frame.Width()
			break
		}
	}
	base.Whole = laneFrame(pictures.PathBounds(p.Result, course.Project, 0, math.MaxInt))
	base.Field = course.Field("f", pictures.Shareable(p.Problem.Value))
	startLevel := course.Project(p.setup.Start).Y
	if methods.Includes(p.setup.methods, lineSearch) { // it comes back to that level on every other step
		base.Y.Ticks = append(base.Y.Ticks, figure.Tick{Value: startLevel, Span: figure.Span{Text: "start"}})
		slices.SortFunc(base.Y.Ticks, func(a, b figure.Tick) int { return cmp.Compare(a.Value, b.Value) })
	}
	title := "the path, seen from the side"
	if len(p.Runs) > 1 {
		title = "a race down an endless valley: further right is better"
	}
	panel := pictures.PlotPanel("lanes", title, base, func(plot *figure.Plot, c scene.Cursor) {
		var titles []figure.Span
		pictures.SideBySide(plot, p.Result, c, func(lane *figure.Plot, run int) {
			if p.specs[run].Method.Name == lineSearch.Name {
				lane.Add(figure.Level(startLevel, theme.Text, figure.Dashed))
			}
			lane.Add(laneMarks(p.Result, c, run, course)...)
			p.nameLeaps(lane, c, run, course)
			pace := p.pace(p.Problem, p.Runs[run].Trace, c)
			if p.escaped(run, c) {
				from := course.Project(p.Runs[run].Last.X)
				to := figure.Point{X: max(base.Frame.Max.X, from.X), Y: from.Y}
				lane.Add(figure.Arrow{From: from, To: to, Ink: theme.Run(run)})
				t := p.Runs[run]
				for step := max(1, t.Iters-1); step <= t.Iters; step++ {
					lane.Add(figure.Dot{At: course.Project(t.X(t.End(step))), Shape: '●', Ink: theme.Run(run), Label: words.Count(step)})
				}
				last := words.Count(t.Iters + 1)
				beside := figure.Point{X: from.Towards(to, 0.5).X, Y: from.Y + 0.2*(base.Frame.Max.Y-from.Y)}
				lane.Add(figure.Dot{At: beside, Ink: theme.Run(run), Label: "step " + last + " heads down the valley, without end"})
				pace = "infinitely far down in " + words.Plural(t.Iters+1, "step")
			}
			titles = append(titles, laneTitle(p.title(run), pace, theme.Run(run)))
		})
		for i, title := range titles {
			plot.Facets[i].Title = title
		}
	})
	panel.Pick = course.PickStart(p.setup.Start)
	panel.Wide, panel.Costly = true, true
	return panel
}

// escaped reports whether conjugate gradients have come to the direction that has no
// curvature, and so no lowest point. In a valley only the floor's is such.
func (p *picture) escaped(run int, c scene.Cursor) bool {
	return p.specs[run].Method.Name == conjugate.Name && p.Runs[run].Status == sim.Diverged && p.Ended(run, c.Step)
}

// nameLeaps labels a run's latest leaps, and the decisions that followed them.
func (p *picture) nameLeaps(lane *figure.Plot, c scene.Cursor, run int, course pictures.Plane) {
	const mostNamed, lookedBack = 2, 160
	t, last, named := p.Runs[run].Trace, p.Index(run, c.Step), 0
	for i := last; i > max(last-lookedBack, 0) && named < mostNamed; i-- {
		switch at := course.Project(t.X(i)); t.Move(i) {
		case sim.MoveLeap:
			middle := course.Project(t.X(i-1)).Towards(at, 0.5)
			if i < last || p.Lag(run, c) == 0 {
				lane.Add(figure.Dot{At: middle, Shape: '▸', Ink: theme.Run(run), Label: "leap"})
			}
			named++
		case sim.MoveAccept:
			lane.Add(figure.Dot{At: at, Shape: '•', Ink: theme.Text, Label: "lower: keep it"})
		default:
		}
	}
}

// plainInk is a colour that no run has.
func (p *picture) plainInk() theme.Role { return theme.Run(len(p.Runs)) }

// versus races the first run against itself in the plain valley.
func (p *picture) versus() scene.Panel {
	course, base := p.course(), lanePlot()
	base.Field = course.Field("f", pictures.Shareable(p.Problem.Value))
	plainField := course.Field("f", func() func([]float64) float64 { return p.plain().valley.Value })
	title := p.specs[0].Method.title + ": the same number of passes, two ways"
	panel := pictures.PlotPanel("versus", title, base, func(plot *figure.Plot, c scene.Cursor) {
		plain := p.plain()
		if plain.Trace == nil {
			return
		}
		pair := &scene.Result{Runs: slices.Concat(p.Runs, []scene.Run{{Trace: plain.Trace}})}
		plot.Frame = laneFrame(pictures.PathBounds(pair, course.Project, 0, p.FramedPasses()))
		plainCursor := c
		if c.Asking { // the class reasons from the whole plain run, in a frame that says nothing of the other
			plainCursor.Step = pair.Steps()
			alone := &scene.Result{Runs: pair.Runs[len(p.Runs):]}
			plot.Frame = laneFrame(pictures.PathBounds(alone, course.Project, 0, p.FramedPasses()))
		}
		lane := func(c scene.Cursor, run int, name string, valley *sim.Valley, field *figure.Field) figure.Facet {
			title := laneTitle(name, p.pace(valley, pair.Runs[run].Trace, c), theme.Run(run))
			return figure.Facet{Title: title, Marks: laneMarks(pair, c, run, course), Field: field}
		}
		plot.Facets = []figure.Facet{
			lane(plainCursor, len(p.Runs), plain.name, plain.valley, plainField),
			lane(c, 0, plain.ownName, p.Problem, nil),
		}
	})
	panel.Pick = course.PickStart(p.setup.Start)
	panel.Wide, panel.Costly = true, true
	return panel
}
