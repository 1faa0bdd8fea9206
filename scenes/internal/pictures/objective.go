package pictures

import (
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// An ObjectivePlot is how to draw a function of any number of variables under its runs.
type ObjectivePlot struct {
	// Label is what the function is called, and Names are its variables.
	Label string
	Names []string
	// NewValue gives the function, for one goroutine at each call.
	NewValue func() func(x []float64) float64
	// Window, if set, shows its features.
	Window figure.Rect
	goal   functions.Goal
	// minimum, if set, is a minimum to mark.
	minimum []float64
	// unequalAxes says that the variables have units of their own.
	unequalAxes bool
	// slow says that the function is too costly to evaluate for every frame.
	slow bool
	// FirstPair, if set, is the pair of variables to show first.
	FirstPair [2]int
}

// A Map is one picture of an objective, before the runs are drawn on it.
type Map struct {
	name, title string
	Base        figure.Plot
	Plane       Plane
}

// Panel is the map under its own name, with marks drawn on it for each cursor. A click moves the start.
func (v Map) Panel(start []float64, draw func(plot *figure.Plot, c scene.Cursor)) scene.Panel {
	panel := PlotPanel(v.name, v.title, v.Base, draw)
	panel.Pick = v.Plane.PickStart(start)
	return panel
}

// Maps are the map or, above two variables, some slices through where the
// first run ends: the plane that holds most of its path, and pairs of coordinates.
func (t ObjectivePlot) Maps(r *scene.Result) []Map {
	through := r.Runs[0].Last.X
	n := len(t.Names)
	if r.Runs[0].Status == sim.Diverged {
		through = r.Runs[0].X(0)
	}
	if n == 2 {
		return []Map{t.mapOf(r, "map", "map", CoordinatePlane(through, 0, 1), t.Names[0], t.Names[1])}
	}
	var views []Map
	if plane, ok := pathPlane(r.Runs[0].Trace, through); ok && !t.unequalAxes {
		views = append(views, t.mapOf(r, "plane", "the plane of the path", plane, "towards the start", "sideways"))
	}
	pairs := [][2]int{{0, 1}, {0, n - 1}, {n - 2, n - 1}}
	if i := slices.Index(pairs, t.FirstPair); i > 0 {
		pairs[0], pairs[i] = pairs[i], pairs[0]
	}
	for _, pair := range pairs {
		a, b := t.Names[pair[0]], t.Names[pair[1]]
		name := fmt.Sprintf("slice-%d-%d", pair[0]+1, pair[1]+1)
		plane := CoordinatePlane(through, pair[0], pair[1])
		views = append(views, t.mapOf(r, name, "slice of "+a+" and "+b, plane, a, b))
	}
	return views
}

func (t ObjectivePlot) mapOf(r *scene.Result, name, title string, s Plane, x, y string) Map {
	base := figure.Plot{
		X: figure.Axis{Label: x}, Y: figure.Axis{Label: y}, Equal: !t.unequalAxes, Field: s.Field(t.Label, t.NewValue),
	}
	base.Field.Peaks = t.goal == functions.Max
	base.Field.Slow = t.slow
	if t.minimum != nil {
		base.Add(figure.Dot{At: s.Project(t.minimum), Shape: '★', Ink: theme.Good, Label: "minimum"})
	}
	whole := PathBounds(r, s.Project, 0, math.MaxInt)
	var ends figure.Bounds
	for _, run := range r.Runs {
		ends.Add(s.Project(run.X(0)))
		if run.Status != sim.Diverged && run.Status != sim.Failed {
			ends.Add(s.Project(run.Last.X))
		}
	}
	if t.Window != (figure.Rect{}) {
		base.Frame = FrameAround(t.Window, &ends)
		base.Whole = whole.Square(0.08)
		return Map{name, title, base, s}
	}
	// A wild excursion must not shrink the rest of the picture to nothing.
	core := t.frame(&ends, 1.5)
	ends.Add(core.Nearest(whole.Rect().Min), core.Nearest(whole.Rect().Max))
	base.Frame = t.frame(&ends, 0.3)
	base.Whole = t.frame(whole, 0.08)
	return Map{name, title, base, s}
}

func (t ObjectivePlot) frame(b *figure.Bounds, margin float64) figure.Rect {
	if t.unequalAxes {
		return b.Rect().Drawable().Padded(margin)
	}
	return b.Square(margin)
}

// A Decorator adds marks behind the paths on a map.
type Decorator func(plot *figure.Plot, c scene.Cursor, project Projection)

// Panels draws the runs on each map. decorate may be nil.
func (t ObjectivePlot) Panels(r *scene.Result, decorate Decorator) []scene.Panel {
	if len(t.Names) == 1 {
		return []scene.Panel{t.Graph(r)}
	}
	var panels []scene.Panel
	for _, v := range t.Maps(r) {
		panels = append(panels, v.Panel(r.Runs[0].X(0), func(plot *figure.Plot, c scene.Cursor) {
			if decorate != nil {
				decorate(plot, c, v.Plane.Project)
			}
			Trails(plot, r, c, v.Plane.Project)
		}))
	}
	return panels
}

// PlotOf is how to draw the function that a scene's settings have chosen.
func PlotOf(s *settings.Objective) ObjectivePlot {
	t := ObjectivePlot{
		Label: "f", Window: s.Function().Window, minimum: s.Function().MissedMinimum, goal: s.Goal,
		Names: []string{"x", "y"},
	}
	t.NewValue = func() func([]float64) float64 { return s.AsWritten().Value }
	switch n := len(s.Start); {
	case s.IsTyped() && len(s.Formula.Variables) == n:
		t.Names = s.Formula.Variables
	case n > 2:
		t.Names = captions.Variables("x", n)
	}
	return t
}
