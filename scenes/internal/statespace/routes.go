package statespace

import (
	"context"
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/theme"
)

// variances is the map of Σ and q, with its axes in words and no room given to negative values.
func variances(r *scene.Result, m pictures.Map) pictures.Map {
	m.Base.X.Label = "initial variance Σ"
	m.Base.Y.Label = "process noise q"
	frame := pictures.RouteFrame(r, m)
	m.Base.Frame = figure.Box(max(frame.Min.X, 0), frame.Max.X, max(frame.Min.Y, 0), frame.Max.Y+0.1*frame.Height())
	m.Base.Field.Unhatched = true
	m.Base.Field.Label = "log-likelihood"
	return m
}

// staircase draws a run.
func staircase(facet *figure.Plot, r *scene.Result, c scene.Cursor, run int, m pictures.Map) {
	pictures.Route(facet, r, c, run, m.Plane.Project)
	facet.Add(stairs(r, c, run, m)...)
}

// stairs is the seesaw's first moves as a line of their own, which cells can show unbroken.
func stairs(r *scene.Result, c scene.Cursor, run int, m pictures.Map) []figure.Mark {
	const mostStairs = 12
	if r.Runs[run].Len() < 2 || r.Runs[run].Block(1) == 0 {
		return nil
	}
	path := pictures.Trail(r, c, run, m.Plane.Project)
	path.Trail = false
	path.Directed = false
	path.Len = min(path.Len, mostStairs)
	for i := 1; i < path.Len; i++ {
		move := path.At(i).Minus(path.At(i - 1))
		if math.Abs(move.X) < m.Base.Frame.Width()/30 && math.Abs(move.Y) < m.Base.Frame.Height()/12 {
			path.Len = i // the rest are smaller than a cell
		}
	}
	return []figure.Mark{path}
}

func routes(r *scene.Result, m pictures.Map) scene.Panel {
	m.Base.Frame.Min.Y = max(m.Base.Frame.Min.Y, m.Base.Frame.Height()/30) // the map is ragged along q = 0
	panel := pictures.Routes(r, "routes up the log-likelihood of a model's variances", m, func(facet *figure.Plot, c scene.Cursor, run int) {
		pictures.RivalRoute(facet, r, c, run, m.Plane.Project)
		facet.Add(stairs(r, c, run, m)...)
	})
	draw := panel.Draw
	panel.Draw = func(c scene.Cursor) figure.Figure {
		f := draw(c)
		if plot, ok := f.(*figure.Plot); ok && len(plot.Facets) == len(r.Runs) {
			for run, t := range r.Runs {
				plot.Facets[run].Title.Text = manner(t) + ": " + pictures.StepsTaken(r, run, c)
			}
		}
		return f
	}
	return panel
}

// manner names a run by how it moves.
func manner(run scene.Run) string {
	if run.Name == seesaw.Name {
		return "one block at a time"
	}
	return "all at once"
}

func together(r *scene.Result, m pictures.Map) scene.Panel {
	m.Base.Frame.Min.X -= m.Base.Frame.Width() / 25 // a route may run along Σ = 0
	return pictures.Together(r, "routes up the log-likelihood of a model's variances", m, manner,
		func(c scene.Cursor, run int) []figure.Mark { return stairs(r, c, run, m) })
}

// The size of the sample of long runs that the chosen one is set beside.
const longRuns, longLength = 40, 12

// A longSample is the seesaw on long runs of the same system, with its map.
type longSample struct {
	*scene.Result
	field *figure.Field
}

// A longKey is the settings that a longSample depends on.
type longKey struct {
	limits settings.Limits
	noise  float64
	start  [3]float64
}

// longStudy finds the longSample, and keeps it while the length and number of runs change.
func (s *setup) longStudy() *scene.Study[*longSample] {
	key := longKey{s.Limits, s.noise, [3]float64(s.start)}
	return s.long.Get(key, func() *scene.Study[*longSample] {
		return scene.NewStudy("long runs", 1, func(ctx context.Context, _ int) *longSample {
			model := simulate(key.noise, longRuns, longLength, key.limits.Seed)
			r := &scene.Result{Unit: "pass"}
			run, err := key.limits.AddRun(ctx, r, seesaw.Name, seesaw.start(model, key.start[:]), model)
			if err != nil {
				return nil
			}
			field := pictures.CoordinatePlane(run.Last.X, 1, 2).Field("log-likelihood (right map)", pictures.Shareable(model.Objective().Value))
			field.Peaks = true
			field.Unhatched = true
			return &longSample{r, field}
		})
	})
}

// lengths sets the seesaw, which is the first run, beside itself on long runs.
func lengths(r *scene.Result, m pictures.Map, length int, study *scene.Study[*longSample]) scene.Panel {
	// The frame cannot wait for the long runs, so it leaves room for any likely estimate.
	const leeway = 2.5
	m.Base.Frame.Min = figure.Point{}
	m.Base.Frame.Max.X = max(m.Base.Frame.Max.X, leeway*truth[1])
	m.Base.Frame.Max.Y = max(m.Base.Frame.Max.Y, leeway*truth[2])
	m.Base.Frame.Max.Y *= 1.1 // for the axis's name
	m.Base.Abreast = true
	const title = "climbing the log-likelihood, one variance at a time"
	panel := pictures.PlotPanel("lengths", title, m.Base, func(plot *figure.Plot, c scene.Cursor) {
		add := func(r *scene.Result, length int, field *figure.Field) {
			var facet figure.Plot
			staircase(&facet, r, c, 0, m)
			markTradeOff(&facet, r, c, m)
			text := words.Plural(length, "observation") + " a run: " + pictures.StepsTaken(r, 0, c)
			plot.Facets = append(plot.Facets, figure.Facet{
				Title: figure.Span{Text: text, Ink: theme.Run(0), Bold: true}, Marks: facet.Marks, Field: field,
			})
		}
		add(r, length, nil)
		if found := study.Found(); len(found) > 0 && found[0] != nil {
			add(found[0].Result, longLength, found[0].field)
		} else {
			plot.Facets = append(plot.Facets, figure.Facet{Field: blank})
		}
	})
	panel.Pick = m.Plane.PickStart(r.Runs[0].X(0))
	panel.Wide = true
	panel.Costly = true
	panel.Mapped = false
	return panel
}

// blank keeps the place of a map that is not yet ready.
var blank = &figure.Field{Unhatched: true, Sampler: func(context.Context) func(x, y float64) float64 {
	return func(_, _ float64) float64 { return math.NaN() }
}}

// markTradeOff labels the seesaw's third pass, if it is slow because one variance gives way to the other.
func markTradeOff(facet *figure.Plot, r *scene.Result, c scene.Cursor, m pictures.Map) {
	const pass, slow = 3, 1.0 / 3
	t := r.Runs[0]
	if t.Iters <= pass || r.Index(0, c.Step) < t.End(pass) {
		return
	}
	from, to := m.Plane.Project(t.X(t.End(pass-1))), m.Plane.Project(t.X(t.End(pass)))
	if move := to.Minus(from); t.Ratio() > slow && move.X*move.Y < 0 {
		facet.Add(figure.Dot{At: figure.Point{X: to.X, Y: from.Y}, Shape: '•', Ink: theme.Text, Label: "Σ and q trade off"})
	}
}
