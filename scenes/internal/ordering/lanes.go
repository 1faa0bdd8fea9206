package ordering

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// course is the slice through the floor and the start, in which a run sets out from 0 and goes down to the right.
func (c *orderRace) course() pictures.Plane {
	const onFloor = 1e-9
	floor, start := c.Problem.Floor(), c.setup.Start
	scaled := func(factor float64) []float64 { return floats.ScaleTo(make([]float64, len(floor)), factor, floor) }
	plane := pictures.Plane{Origin: scaled(c.Problem.Along(start)), Across: scaled(-1), Up: c.Problem.Axes(1)[0]}
	offset := slices.Clone(start)
	floats.Sub(offset, plane.Origin)
	if length := floats.Norm(offset, 2); length > onFloor*(1+floats.Norm(start, 2)) {
		plane.Up = floats.ScaleTo(offset, 1/length, offset)
	}
	return plane
}

// plainName is a run's name, which for a fixed order needs a noun.
func (c *orderRace) plainName(run int) string {
	if c.setup.orders[run].Sequence(c.Problem.Blocks()) != nil {
		return "order " + c.Runs[run].Name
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
	size := "smaller"
	if drops, _ := c.offers(t.X(0)); drop >= (1-sameOffer)*slices.Max(drops) {
		size = "largest"
	}
	said := size + " drop in f (" + words.Digits(drop, 2) + ")"
	switch advance := c.inPasses(c.Problem.Along(t.X(0))-c.Problem.Along(t.X(1))) * c.pace; {
	case advance > 0:
		return said + ", goes forwards"
	case advance < 0:
		return said + ", goes backwards"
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
	course := c.course()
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
	title := "block descent down a valley of " + words.Plural(c.Problem.Blocks(), "block") + ", from one start"
	panel := pictures.PlotPanel("lanes", title, base, func(plot *figure.Plot, cursor scene.Cursor) {
		var titles []string
		pictures.SideBySide(plot, c.Result, cursor, func(lane *figure.Plot, run int) {
			trail := pictures.Trail(c.Result, cursor, run, course.Project)
			trail.Directed = false
			lane.Add(trail)
			title := c.plainName(run)
			if trail.Len > 1 {
				lane.Add(figure.Arrow{From: trail.At(0), To: trail.At(1), Ink: theme.Text})
				title += ": first move, " + c.opening(run)
			}
			head := pictures.Head(run, trail.At(trail.Len-1))
			if cursor.Step >= c.Steps() {
				head.Label = c.standing(run)
			}
			lane.Add(pictures.Start(trail.At(0)), head)
			titles = append(titles, title)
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
