package pictures

import (
	"cmp"
	"math"
	"strconv"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// properNames are the names of methods as an article would write them.
var properNames = map[string]string{
	"newton": "Newton", "fisher": "Fisher scoring", "bfgs": "BFGS", "nelder-mead": "Nelder–Mead",
	"gauss-newton": "Gauss–Newton", "levenberg-marquardt": "Levenberg–Marquardt",
}

// ProperName is a run's name, for a label.
func ProperName(run scene.Run) string { return cmp.Or(properNames[run.Name], run.Name) }

// Arrived reports whether a run has converged by the playhead.
func Arrived(r *scene.Result, run int, c scene.Cursor) bool {
	return r.Ended(run, c.Step) && r.Runs[run].Status == sim.Converged
}

// StepsTaken counts a run's iterations up to the playhead, and says so if it ended short of an answer.
func StepsTaken(r *scene.Result, run int, c scene.Cursor) string {
	t := r.Runs[run]
	count := words.Plural(t.Iter(r.Index(run, c.Step)), cmp.Or(r.Unit, "step"))
	switch {
	case !r.Ended(run, c.Step) || succeeded(t):
		return count
	case t.Status == sim.Budget:
		return count + ", unfinished"
	}
	return count + ", " + t.Headline().Text
}

// Route draws one run on a map, and gives its answer once it has one.
func Route(facet *figure.Plot, r *scene.Result, c scene.Cursor, run int, project Projection) {
	path := Trail(r, c, run, project)
	head := Head(run, path.At(path.Len-1))
	if Arrived(r, run, c) {
		head.Label = "(" + words.Brief(head.At.X) + ", " + words.Brief(head.At.Y) + ")"
	}
	facet.Add(path, Start(path.At(0)), head)
}

// RouteFrame holds the runs' paths closely, but for what strays from a map's own frame.
func RouteFrame(r *scene.Result, m Map) figure.Rect {
	whole := PathBounds(r, m.Plane.Project, 0, math.MaxInt).Rect()
	return figure.Rect{Min: m.Base.Frame.Nearest(whole.Min), Max: m.Base.Frame.Nearest(whole.Max)}.Drawable().Padded(0.14)
}

// Routes is the view of each run on its own copy of a map, under its name and its count of steps.
func Routes(r *scene.Result, title string, m Map, draw func(facet *figure.Plot, c scene.Cursor, run int)) scene.Panel {
	m.Base.Abreast = true
	panel := PlotPanel("routes", title, m.Base, func(plot *figure.Plot, c scene.Cursor) {
		var runs []int
		SideBySide(plot, r, c, func(facet *figure.Plot, run int) {
			draw(facet, c, run)
			runs = append(runs, run)
		})
		for i, run := range runs {
			name := ProperName(r.Runs[run])
			if len(runs) > 2 { // there is room only for the short name
				name = r.Runs[run].Name
			}
			plot.Facets[i].Title.Text = name + ": " + StepsTaken(r, run, c)
		}
	})
	panel.Pick = m.Plane.PickStart(r.Runs[0].X(0))
	panel.Wide = true
	panel.Costly = true
	panel.Mapped = false // the map itself is the one to offer as a surface
	return panel
}

// StepName is what to call the state after step i of a run.
func StepName(t *sim.Trace, i int) string {
	if t.Iter(i) == 0 {
		return "start"
	}
	return "step " + strconv.Itoa(t.Iter(i))
}

// Gliding is where a run stands, on its way from its last point.
func Gliding(r *scene.Result, run int, c scene.Cursor) []float64 {
	t := r.Runs[run]
	i := r.Index(run, c.Step)
	x := make([]float64, t.Dim())
	copy(x, t.X(i))
	if lag := r.Lag(run, c); lag > 0 {
		for j, before := range t.X(i - 1) {
			x[j] += lag * (before - x[j])
		}
	}
	return x
}
