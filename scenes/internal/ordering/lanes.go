package ordering

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// course is the slice through the floor and the start, in which a run sets out from 0 and goes down to the right.
func (c *orderRace) course() pictures.Plane { return c.courseTowards(c.setup.Start) }

// courseTowards is a course whose upper side is that of a point.
func (c *orderRace) courseTowards(side []float64) pictures.Plane {
	const onFloor = 1e-9
	floor, start := c.Problem.Floor(), c.setup.Start
	scaled := func(factor float64) []float64 { return floats.ScaleTo(make([]float64, len(floor)), factor, floor) }
	plane := pictures.Plane{Origin: scaled(c.Problem.Along(start)), Across: scaled(-1), Up: c.Problem.Axes(1)[0]}
	offset := slices.Clone(side)
	floats.Sub(offset, scaled(c.Problem.Along(side)))
	if length := floats.Norm(offset, 2); length > onFloor*(1+floats.Norm(side, 2)) {
		plane.Up = floats.ScaleTo(offset, 1/length, offset)
	}
	return plane
}

// plainName is a run's name, which for a fixed order needs a noun.
func (c *orderRace) plainName(run int) string {
	if c.setup.orders[run].Sequence(c.Problem.Blocks()) != nil {
		return "fixed order " + c.Runs[run].Name
	}
	return c.Runs[run].Name
}

// opening says what a run's first move did to f, and which way it went.
func (c *orderRace) opening(run int) string {
	t := c.Runs[run]
	drop := t.F(0) - t.F(1)
	if !(drop > 0) {
		return "no drop in f"
	}
	said := "a smaller drop in f"
	if drops, _ := c.offers(t.X(0)); drop >= (1-sameOffer)*slices.Max(drops) {
		said = "the largest drop in f"
	}
	switch advance := c.inPasses(c.Problem.Along(t.X(0))-c.Problem.Along(t.X(1))) * c.pace; {
	case advance > 0:
		return said + " leads the right way"
	case advance < 0:
		return said + " leads the wrong way"
	}
	return said
}

// standing says where a finished run ended, against the furthest.
func (c *orderRace) standing(run int) string {
	leader := c.furthest(func(int) bool { return true })
	if behind := c.inPasses(c.end(run) - c.end(leader)); behind >= tie && c.pace > 0 {
		return words.Brief(behind) + " passes behind"
	}
	return ""
}

// lanes race the orders down the valley, each in a lane of its own, with the first move picked out.
func (c *orderRace) lanes() scene.Panel {
	title := "descent by " + words.Plural(c.Problem.Blocks(), "block") + ": the opening moves decide the race"
	if len(c.Runs) > mostRows || !alike(c.eachRow(c.speed)) {
		title = "descent by " + words.Plural(c.Problem.Blocks(), "block") + ", from one start"
	}
	return c.lanePanel("lanes", title, c.course(), func(lane *figure.Plot, run int, trail figure.Path, ended bool) string {
		head := pictures.Head(run, trail.At(trail.Len-1))
		if ended {
			head.Label = c.standing(run)
		}
		title := c.plainName(run)
		if trail.Len > 1 {
			lane.Add(figure.Arrow{From: trail.At(0), To: trail.At(1), Ink: theme.Text, Label: "first move"})
			title += ": " + c.opening(run)
		}
		lane.Add(pictures.Start(trail.At(0)), head)
		return title
	})
}

// shares race the orders in lanes, each headed by the share of its turns that went to the heavy blocks.
func (c *orderRace) shares() scene.Panel {
	weights, count := c.setup.Shares(), 0
	for block := range weights {
		if isHeavy(weights, block) {
			count++
		}
	}
	title := fmt.Sprintf("descent by %d big and %d small blocks: the same number of turns", count, len(weights)-count)
	course := c.courseTowards(c.Runs[0].X(min(1, c.Runs[0].Len()-1)))
	return c.lanePanel("shares", title, course, func(lane *figure.Plot, run int, trail figure.Path, _ bool) string {
		lane.Add(figure.Dot{At: trail.At(0), Shape: '○', Ink: theme.Text}, pictures.Head(run, trail.At(trail.Len-1)))
		last := c.Runs[run].Len() - 1
		heavy, _ := c.heavyTurns(run, last)
		speed := words.Digits(c.speed(run), 2)
		return fmt.Sprintf("%s, %.0f%% of turns on big blocks: %s a pass", c.Runs[run].Name, heavy, speed)
	})
}

// A laneFinisher adds to a lane that has its trail, and returns the lane's title.
type laneFinisher func(lane *figure.Plot, run int, trail figure.Path, ended bool) string

// lanePanel gives each run a lane along a course.
func (c *orderRace) lanePanel(name, title string, course pictures.Plane, finish laneFinisher) scene.Panel {
	frame := func(passes int) figure.Rect {
		bounds := pictures.PathBounds(c.Result, course.Project, 0, passes)
		bounds.Add(figure.Point{})
		box := bounds.Rect().Drawable()
		return box.Scaled(box.Centre(), 1.1, 1.45)
	}
	base := figure.Plot{
		X:     figure.Axis{Label: "distance down the valley"},
		Y:     figure.Axis{Ticks: []figure.Tick{{Span: figure.Span{Text: "floor", Ink: theme.Guide}}}},
		Frame: frame(c.FramedPasses()), Whole: frame(math.MaxInt), Stacked: true,
		Field: course.Field("f", pictures.Shareable(c.Problem.Value)),
	}
	panel := pictures.PlotPanel(name, title, base, func(plot *figure.Plot, cursor scene.Cursor) {
		var titles []string
		pictures.SideBySide(plot, c.Result, cursor, func(lane *figure.Plot, run int) {
			trail := pictures.Trail(c.Result, cursor, run, course.Project)
			trail.Directed = false
			lane.Add(trail)
			titles = append(titles, finish(lane, run, trail, cursor.Step >= c.Steps()))
		})
		for i, title := range titles {
			plot.Facets[i].Title.Text = title
		}
	})
	panel.Pick = course.PickStart(c.setup.Start)
	panel.Wide = true
	panel.Costly = true
	return panel
}

// stairs draws each run in the first two coordinates, where its moves are seen to follow the axes.
func (c *orderRace) stairs() scene.Panel {
	plane := pictures.CoordinatePlane(c.setup.Start, 0, 1)
	frame := func(passes int) figure.Rect {
		bounds := pictures.PathBounds(c.Result, plane.Project, 0, passes)
		return bounds.Rect().Drawable().Padded(0.1)
	}
	base := figure.Plot{
		X: figure.Axis{Label: "x₁"}, Y: figure.Axis{Label: "x₂"},
		Frame: frame(c.FramedPasses()), Whole: frame(math.MaxInt), Abreast: true,
		Field: plane.Field("f", pictures.Shareable(c.Problem.Value)),
	}
	const subject = "coordinate descent down a valley, from one start"
	panel := pictures.PlotPanel("stairs", subject, base, func(plot *figure.Plot, cursor scene.Cursor) {
		var titles []string
		leader := c.furthest(func(int) bool { return true })
		pictures.SideBySide(plot, c.Result, cursor, func(facet *figure.Plot, run int) {
			trail := pictures.Trail(c.Result, cursor, run, plane.Project)
			trail.Directed = false
			title := c.Runs[run].Name
			head := pictures.Head(run, trail.At(trail.Len-1))
			facet.Add(trail)
			if t := c.Runs[run]; trail.Len > 1 && t.Block(1) > 0 {
				title += ", " + captions.Variable("x", t.Block(1)-1) + " first"
				move := figure.Arrow{From: trail.At(0), To: trail.At(1), Ink: theme.Run(run)}
				if gain := c.inPasses(c.Problem.Along(t.X(0)) - c.Problem.Along(t.X(1))); gain > 0 && c.pace != 0 {
					move.Label = "right way"
				} else if gain < 0 && c.pace != 0 {
					move.Label = "wrong way"
				}
				facet.Add(move)
			}
			if cursor.Step >= c.Steps() && c.pace > 0 {
				head.Label = "end"
				if c.standing(run) != "" {
					title += ": stays behind"
				} else if run == leader && len(c.Runs) > 1 {
					title += ": gets furthest"
				}
			}
			facet.Add(pictures.Start(trail.At(0)), head)
			titles = append(titles, title)
		})
		for i, title := range titles {
			plot.Facets[i].Title.Text = title
		}
	})
	panel.Pick = plane.PickStart(c.setup.Start)
	panel.Wide = true
	panel.Costly = true
	return panel
}
