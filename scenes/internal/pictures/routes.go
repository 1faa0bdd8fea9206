package pictures

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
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

// Route draws one run on a map, and says what kind of point it has ended on.
func Route(facet *figure.Plot, r *scene.Result, c scene.Cursor, run int, project Projection) {
	path := Trail(r, c, run, project)
	head := Head(run, path.At(path.Len-1))
	if t := r.Runs[run]; Arrived(r, run, c) && (t.EndsAt == sim.Minimum || t.EndsAt == sim.Maximum) {
		head.Label = string(t.EndsAt)
	}
	facet.Add(path, Start(path.At(0)), head)
}

// RivalRoute is Route for one run of several, which says so once they have all ended on the same point.
func RivalRoute(facet *figure.Plot, r *scene.Result, c scene.Cursor, run int, project Projection) {
	if !agreed(r, c) {
		Route(facet, r, c, run, project)
		return
	}
	path := Trail(r, c, run, project)
	end := figure.Dot{At: path.At(path.Len - 1), Shape: '★', Ink: theme.Text, Label: "same " + string(r.Runs[0].EndsAt)}
	if len(r.Runs) > 2 { // the facets are narrow
		end.Label = strings.TrimSuffix(end.Label, "imum")
	}
	facet.Add(path, Start(path.At(0)), end)
}

// Together is the view of all the runs on one map. Each is named where it is farthest from the
// others, and an end that they share is marked once. If set, trail draws more over a path.
func Together(r *scene.Result, title string, m Map, name func(scene.Run) string, trail func(c scene.Cursor, run int) []figure.Mark) scene.Panel {
	project := m.Plane.Project
	panel := PlotPanel("together", title, m.Base, func(plot *figure.Plot, c scene.Cursor) {
		var marks []figure.Mark
		for _, run := range r.BackToFront(c) {
			path := Trail(r, c, run, project)
			plot.Add(path)
			if trail != nil {
				plot.Add(trail(c, run)...)
			}
			i := min(loneliest(r, run, m), path.Len-1)
			marks = append(marks, Head(run, path.At(path.Len-1)),
				figure.Dot{At: path.At(i), Shape: '•', Ink: path.Ink, Label: name(r.Runs[run])})
		}
		plot.Add(marks...)
		plot.Add(Start(project(r.Runs[0].X(0))))
		if t := r.Runs[0]; agreed(r, c) {
			plot.Add(figure.Dot{At: project(t.Last.X), Shape: '★', Ink: theme.Text, Label: "the same " + string(t.EndsAt)})
		}
	})
	panel.Pick = m.Plane.PickStart(r.Runs[0].X(0))
	panel.Wide = true
	panel.Costly = true
	panel.Mapped = false
	return panel
}

// agreed reports whether there are several runs, and all have arrived at one optimum.
func agreed(r *scene.Result, c scene.Cursor) bool {
	first := r.Runs[0]
	for run, t := range r.Runs {
		if !Arrived(r, run, c) || !floats.EqualApprox(t.Last.X, first.Last.X, 1e-3) {
			return false
		}
	}
	return len(r.Runs) > 1 && (first.EndsAt == sim.Minimum || first.EndsAt == sim.Maximum)
}

// loneliest is the early step of a run that lies in the frame, and farthest from the others' early paths.
func loneliest(r *scene.Result, run int, m Map) (step int) {
	const early, samples = 8, 8                                     // steps, and points along each
	frame := m.Base.Frame.Scaled(m.Base.Frame.Centre(), 0.85, 0.85) // a label needs room
	var farthest float64
	for i := 1; i < min(r.Runs[run].Len(), early); i++ {
		p, nearest := m.Plane.Project(r.Runs[run].X(i)), math.MaxFloat64
		for other, t := range r.Runs {
			for k := 0; other != run && k < samples*min(t.Len()-1, early); k++ {
				from, to := m.Plane.Project(t.X(k/samples)), m.Plane.Project(t.X(k/samples+1))
				gap := from.Towards(to, float64(k%samples)/samples).Minus(p)
				nearest = min(nearest, math.Hypot(gap.X/frame.Width(), gap.Y/frame.Height()))
			}
		}
		if nearest > farthest && frame.Nearest(p) == p {
			step, farthest = i, nearest
		}
	}
	return step
}

// Stages gives a plot three facets of the run in front: at its start, after one step, and now.
func Stages(plot *figure.Plot, r *scene.Result, c scene.Cursor, draw func(i int, x []float64) (outcome string, marks []figure.Mark)) {
	const kept = 2
	t := r.Runs[c.Front].Trace
	now := r.Index(c.Front, c.Step)
	add := func(i int, x []float64) {
		outcome, marks := draw(i, x)
		title := figure.Span{Text: StepName(t, i) + ": " + outcome, Ink: theme.Run(c.Front), Bold: true}
		plot.Facets = append(plot.Facets, figure.Facet{Title: title, Marks: marks})
	}
	for iter := range kept {
		if i := t.End(iter); i < now {
			add(i, t.X(i))
		}
	}
	add(now, Gliding(r, c.Front, c))
	plot.Abreast = true
	plot.Facets = append(plot.Facets, make([]figure.Facet, kept+1-len(plot.Facets))...)
}

// Mover is the subject of a title about the run in front.
func Mover(r *scene.Result) string {
	if len(r.Runs) > 1 {
		return "the method"
	}
	return ProperName(r.Runs[0])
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
				name = strings.TrimSuffix(name, " scoring")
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
