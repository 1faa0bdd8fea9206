package race

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// profile is the ground from the side: leftwards from the start straight to where the
// first run ends, and rightwards to where the last does.
func (v course) profile() scene.Panel {
	start := v.Runs[0].X(0)
	left, right := 0, len(v.Runs)-1
	reach := func(run int) float64 { return floats.Distance(v.Runs[run].Last.X, start, 2) }
	x := make([]float64, len(start))
	height := func(distance float64) float64 {
		run := right
		if distance < 0 {
			run = left
		}
		floats.SubTo(x, v.Runs[run].Last.X, start)
		floats.AddScaledTo(x, start, math.Abs(distance)/reach(run), x)
		return v.objective.Value(x)
	}
	var bounds figure.Bounds
	ends := make([]figure.Point, len(v.Runs))
	ends[left] = figure.Point{X: -reach(left), Y: v.Runs[left].Last.F}
	ends[right] = figure.Point{X: reach(right), Y: v.Runs[right].Last.F}
	origin := figure.Point{Y: v.Runs[0].F(0)}
	bounds.Add(origin, ends[left], ends[right])
	frame := bounds.Rect().Drawable()
	frame = figure.Box(
		frame.Min.X-0.6*frame.Width(), frame.Max.X+0.25*frame.Width(),
		frame.Min.Y-0.05*frame.Height(), frame.Max.Y+0.25*frame.Height(),
	)
	base := figure.Plot{X: figure.Axis{Label: "distance from the start"}, Y: figure.Axis{Label: "f"}, Frame: frame, Chart: true}
	panel := pictures.PlotPanel("profile", "the ground, from the side", base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Add(figure.Curve{F: height, Ink: theme.Guide, Shaded: true}, pictures.Start(origin))
		for _, run := range []int{left, right} {
			if t := v.Runs[run]; v.Ended(run, c.Step) {
				end := pictures.Head(run, ends[run])
				end.Label = climb(t.Trace)
				plot.Add(end)
			}
		}
	})
	panel.Costly = true
	return panel
}

// climb says which way a run took f, and to what.
func climb(t *sim.Trace) string {
	way := "down to "
	if t.Last.F > t.F(0) {
		way = "up to "
	}
	if t.Status == sim.Converged && t.EndsAt != sim.Unknown {
		return way + "a " + string(t.EndsAt)
	}
	return way + words.Brief(t.Last.F)
}

// A saddle is one at which a run lingered, from one iteration to another.
type saddle struct {
	at            []float64
	f             float64
	run, from, to int
}

const (
	// lull is how many times shorter than a later step one must be, for its run to have lingered.
	lull = 5
	// nearSaddle is the share of the start's distance from a saddle within which a run is at it.
	nearSaddle = 0.15
)

// findSaddle looks for a saddle where a run slowed down and then sped up again. It is nil if there is none.
func findSaddle(r *scene.Result, o sim.Objective) *saddle {
	for run, t := range r.Runs {
		slowest := slowestIteration(t.Trace)
		if slowest == 0 || t.Dim() > readouts.MostPolished {
			continue
		}
		newton := sim.Newton.On(o, t.X(t.End(slowest)), sim.Tuning{})
		found, err := sim.Finish(context.Background(), newton, o, sim.Limits{Iters: 20, Tol: 1e-8})
		if err != nil || found.EndsAt != sim.Saddle {
			continue
		}
		s := saddle{at: found.Last.X, f: found.Last.F, run: run, from: slowest, to: slowest}
		isNear := func(iter int) bool {
			return floats.Distance(t.X(t.End(iter)), s.at, 2) < nearSaddle*floats.Distance(t.X(0), s.at, 2)
		}
		if !isNear(slowest) {
			continue
		}
		for isNear(s.from - 1) {
			s.from--
		}
		for s.to < t.Iters && isNear(s.to+1) {
			s.to++
		}
		return &s
	}
	return nil
}

// slowestIteration is the one whose step is shortest beside a later one, or 0 if the run had no lull.
func slowestIteration(t *sim.Trace) (slowest int) {
	const looked = 1000
	longest, deepest := 0.0, float64(lull)
	for iter := min(t.Iters, looked); iter > 0; iter-- {
		length := floats.Distance(t.X(t.End(iter)), t.X(t.End(iter-1)), 2)
		longest = max(longest, length)
		if length > 0 && longest/length > deepest {
			slowest = iter
			deepest = longest / length
		}
	}
	return slowest
}

// descent charts f itself, on which a stay at a saddle is a shelf.
func (v course) descent() scene.Panel {
	chart := pictures.Chart{Name: "descent", Title: "f at each step", Value: pictures.ValueOfF(v.Result)}.Panel(v.Result)
	draw := chart.Draw
	chart.Costly = true
	chart.Draw = func(c scene.Cursor) figure.Figure {
		drawn := draw(c)
		plot, isPlot := drawn.(*figure.Plot)
		if s := v.saddle(); isPlot && s != nil {
			plot.Frame.Max.X = min(plot.Frame.Max.X, 1.5*float64(s.to))
			if stay := min(s.to, c.Step/v.PerIteration()) - s.from; stay > 0 {
				above := figure.Point{X: 0.6 * plot.Frame.Max.X, Y: s.f + 0.15*plot.Frame.Height()}
				plot.Add(figure.Dot{At: above, Ink: theme.Run(s.run), Label: words.Plural(stay, unit(v.Runs[s.run])) + " at the saddle"})
			}
		}
		return drawn
	}
	return chart
}
