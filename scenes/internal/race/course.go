package race

import (
	"math"
	"slices"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A course draws a race on a map that is framed by its paths, and names what happened on the way.
type course struct {
	entrants
	pictures.Map
	objective sim.Objective
	// bounds holds where each iteration ends.
	bounds figure.Bounds
	// reach holds the same for each run.
	reach  []figure.Bounds
	saddle func() *saddle
}

func newCourse(e entrants, plot pictures.ObjectivePlot, o sim.Objective) course {
	v := course{entrants: e, Map: plot.Maps(e.Result)[0], objective: o}
	for _, run := range e.Runs {
		last := run.Iters
		if run.Status == sim.Diverged {
			last = run.Iter(pictures.LastNearStart(run.Trace))
		}
		var own figure.Bounds
		for iter := range figure.Sampled(last+1, pictures.GlanceSteps) {
			at := v.Plane.Project(run.X(run.End(iter)))
			v.bounds.Add(at)
			own.Add(at)
		}
		v.reach = append(v.reach, own)
	}
	v.saddle = sync.OnceValue(func() *saddle { return findSaddle(e.Result, o) })
	return v
}

func (v course) place(run, i int) figure.Point { return v.Plane.Project(v.Runs[run].X(i)) }

func (v course) panel(name, title string, draw func(*figure.Plot, scene.Cursor)) scene.Panel {
	panel := pictures.PlotPanel(name, title, v.Base, draw)
	panel.Pick = v.Plane.PickStart(v.Runs[0].X(0))
	panel.Costly = true
	return panel
}

// abreast gives each run a map of its own.
func (v course) abreast() scene.Panel {
	return v.lanes("abreast", pictures.MostFacets)
}

// duel sets the run in front against the next.
func (v course) duel() scene.Panel { return v.lanes("duel", 2) }

// lanes gives a few runs, from the one in front, a map each, stretched to fill it, under how the run ended.
func (v course) lanes(name string, most int) scene.Panel {
	const headroom = 0.2
	frame := v.bounds.Square(0).Padded(0.1)
	frame.Max.Y += headroom * frame.Height()
	line := func(fromTop float64) figure.Point {
		return figure.Point{X: frame.Centre().X, Y: frame.Max.Y - fromTop*frame.Height()}
	}
	count := min(most, len(v.Runs))
	roomy := count <= 3
	panel := v.panel(name, "each method's path, on the same map", func(plot *figure.Plot, c scene.Cursor) {
		plot.Frame = frame
		plot.Equal = false
		plot.Abreast = true
		plot.X, plot.Y = figure.Axis{Bare: true}, figure.Axis{Bare: true}
		first := min(c.Front, len(v.Runs)-count)
		for run := first; run < first+count; run++ {
			var lane figure.Plot
			title := figure.Span{Text: v.title(run), Ink: theme.Run(run), Bold: true}
			if v.Ended(run, c.Step) {
				lane.Add(figure.Dot{At: line(0.04), Label: outcome(v.Runs[run]), Ink: theme.Run(run)})
			}
			switch {
			case v.familiesDiffer() && count == 2:
				title.Text = v.plainName(run) + ": " + v.family(run)
			case v.familiesDiffer():
				lane.Add(figure.Dot{At: line(0.14), Label: v.family(run), Ink: theme.Text})
			}
			v.drawLane(&lane, run, c, run == first || roomy)
			plot.Facets = append(plot.Facets, figure.Facet{Title: title, Marks: lane.Marks})
		}
	})
	panel.Wide = true
	return panel
}

// mostBeaded is the most iterations that can be told apart on a path.
const mostBeaded = 45

// drawLane draws where a run's iterations end, with its leaps. Its ends need not be named in every lane.
func (v course) drawLane(plot *figure.Plot, run int, c scene.Cursor, named bool) {
	t, ink := v.Runs[run], theme.Run(run)
	path := pictures.Trail(v.Result, c, run, v.Plane.Project)
	reached := min(c.Step/v.PerIteration(), t.Iters)
	step := path.At
	path.Len = reached + 1
	path.At = func(iter int) figure.Point { return step(t.End(iter)) }
	path.Beaded = arrived(t) && t.Iters <= mostBeaded
	path.Directed = !path.Beaded && v.longestLeap(run, reached) == 0
	plot.Add(path)
	start := pictures.Start(v.place(run, 0))
	goal := figure.Dot{At: v.goal(run), Shape: '★', Ink: theme.Text, Label: "goal"}
	if !named {
		start.Label, goal.Label = "", ""
	}
	plot.Add(start, pictures.Head(run, path.At(reached)), goal)
	v.drawLeaps(plot, run, reached)
	if iter := highestAboveStart(t.Trace, reached); iter > 0 && v.soughtLess() {
		label := "leaps uphill, to f = " + words.Number(t.F(t.End(iter)))
		plot.Add(figure.Dot{At: path.At(iter), Shape: '●', Label: label, Ink: ink, Pinned: true})
	}
	v.markLag(plot, run, reached)
}

// markLag shows how far behind a slow run was: where it stood when a rival had arrived or, if it
// arrives too, where its long crawl began.
func (v course) markLag(plot *figure.Plot, run, reached int) {
	t := v.Runs[run]
	mark := func(iter int, label string) {
		plot.Add(figure.Dot{At: v.place(run, t.End(iter)), Shape: '●', Label: label, Ink: theme.Text})
	}
	done := v.firstDone()
	switch {
	case len(v.Runs) > 3 || done > reached || t.Iters < 2*done || t.Iters <= mostBeaded:
	case !arrived(t) && v.shareLeft(run, done) > lagging:
		mark(done, "only here at "+unit(t)+" "+words.Count(done))
	case arrived(t) && reached == t.Iters:
		iter := 0
		for iter < t.Iters && v.shareLeft(run, iter) > 1-lagging {
			iter++
		}
		mark(iter, "crawls "+words.Plural(t.Iters-iter, unit(t)))
	}
}

// drawLeaps draws the long leaps up to an iteration as arrows, and names the longest.
func (v course) drawLeaps(plot *figure.Plot, run, reached int) {
	const long = 0.15 // of the longest
	t, longest := v.Runs[run], v.longestLeap(run, reached)
	leap := func(iter int) figure.Arrow {
		return figure.Arrow{From: v.place(run, t.End(iter-1)), To: v.place(run, t.End(iter)), Ink: theme.Good}
	}
	length := func(iter int) float64 { return leap(iter).To.Minus(leap(iter).From).Length() }
	for iter := 1; longest > 0 && iter <= min(reached, pictures.GlanceSteps); iter++ {
		if t.Move(t.End(iter-1)+1) == sim.MoveLeap && length(iter) > long*length(longest) {
			arrow := leap(iter)
			if iter == longest {
				arrow.Label = "one leap"
			}
			plot.Add(arrow)
		}
	}
}

// goal is where a run arrived or, failing that, where another did. It is a gap if none did.
func (v course) goal(run int) figure.Point {
	if !arrived(v.Runs[run]) {
		run = slices.IndexFunc(v.Runs, arrived)
	}
	if run < 0 {
		return figure.Gap()
	}
	return v.Plane.Project(v.Runs[run].Last.X)
}

// lagging is the share of its way that a run has left, if it lags.
const lagging = 0.4

func (v course) shareLeft(run, iter int) float64 {
	goal := v.goal(run)
	return v.place(run, v.Runs[run].End(iter)).Minus(goal).Length() / v.place(run, 0).Minus(goal).Length()
}

// firstDone is the first iteration at which some run has arrived, or beyond any if none does.
func (v course) firstDone() int {
	first := math.MaxInt
	for _, run := range v.Runs {
		if arrived(run) {
			first = min(first, run.Iters)
		}
	}
	return first
}

// longestLeap is the iteration, up to the one reached, in which extrapolation went furthest. It is 0 if none did.
func (v course) longestLeap(run, reached int) (longest int) {
	t := v.Runs[run]
	furthest := 0.0
	for iter := 1; iter <= min(reached, pictures.GlanceSteps); iter++ {
		from := t.End(iter - 1)
		length := v.place(run, t.End(iter)).Minus(v.place(run, from)).Length()
		if from+1 < t.Len() && t.Move(from+1) == sim.MoveLeap && length > furthest {
			longest = iter
			furthest = length
		}
	}
	return longest
}

// highestAboveStart is the iteration, up to the one reached, at which f stood highest, if that
// was far above its start. Otherwise it is 0.
func highestAboveStart(t *sim.Trace, reached int) (highest int) {
	peak := t.F(0) + math.Abs(t.F(0))
	for iter := 1; iter <= min(reached, pictures.GlanceSteps); iter++ {
		if f := t.F(t.End(iter)); f > peak {
			highest = iter
			peak = f
		}
	}
	return highest
}

// landmarks has every path on one map, with the level points that they met.
func (v course) landmarks() scene.Panel {
	return v.panel("landmarks", "the paths, from above", func(plot *figure.Plot, c scene.Cursor) {
		plot.Frame = v.bounds.Square(0.22)
		pictures.Trails(plot, v.Result, c, v.Plane.Project)
		if s := v.saddle(); s != nil {
			plot.Add(figure.Dot{At: v.Plane.Project(s.at), Shape: '✚', Ink: theme.Text, Label: "saddle"})
		}
		var named []figure.Point
		for run, t := range v.Runs {
			end := v.Plane.Project(t.Last.X)
			isSame := func(other figure.Point) bool { return other.Minus(end).Length() < plot.Frame.Width()/optimaAcross }
			if !slices.ContainsFunc(named, isSame) && v.Ended(run, c.Step) && t.Status == sim.Converged {
				named = append(named, end)
				plot.Add(figure.Dot{At: end, Shape: ' ', Ink: theme.Text, Label: string(t.EndsAt)})
			}
		}
	})
}
