package pictures

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A Projection places a point of a problem in a picture.
type Projection func(x []float64) figure.Point

// OnAxis is the projection of a problem in one variable.
func OnAxis(x []float64) figure.Point { return figure.Point{X: x[0]} }

// Trails draws each run's path up to the playhead, with its start and its head.
func Trails(plot *figure.Plot, r *scene.Result, c scene.Cursor, project Projection) {
	TrailsOf(plot, r, c, project, r.BackToFront(c)...)
}

// TrailsOf is Trails for some of the runs, of which the last is in front.
func TrailsOf(plot *figure.Plot, r *scene.Result, c scene.Cursor, project Projection, order ...int) {
	for _, run := range order {
		t := r.Runs[run].Trace
		path := figure.Path{
			Len: r.Index(run, c.Step) + 1, At: func(i int) figure.Point { return project(t.X(i)) },
			Ink: theme.Run(run), Trail: true,
		}
		if len(order) == 1 { // among several, a heavy path would hide the others
			path.Stride = stride(t, project)
		}
		plot.Add(path)
		const markedSteps = 160 // only recent leaps are marked, so that a frame's cost does not grow
		for i := max(0, path.Len-markedSteps); i < path.Len; i++ {
			if t.Move(i) == sim.MoveLeap {
				plot.Add(figure.Dot{At: path.At(i), Shape: '◇', Ink: theme.Run(run)})
			}
		}
	}
	plot.Add(figure.Dot{At: project(r.Runs[order[len(order)-1]].X(0)), Shape: '○', Ink: theme.Text})
	for _, run := range order {
		plot.Add(Head(run, project(r.Position(run, c.Step))))
	}
}

// stride is the mean step, along each axis, over a few steps early in a run.
func stride(t *sim.Trace, project Projection) (mean figure.Point) {
	const (
		settling = 20 // the first steps are not typical
		measured = 6
	)
	from := min(t.Len()/4, settling)
	to := min(from+measured, t.Len()-1)
	for i := from; i < to; i++ {
		a, b := project(t.X(i)), project(t.X(i+1))
		mean.X += math.Abs(b.X-a.X) / float64(to-from)
		mean.Y += math.Abs(b.Y-a.Y) / float64(to-from)
	}
	return mean
}

// Head marks where a run stands.
func Head(run int, at figure.Point) figure.Dot {
	return figure.Dot{At: at, Shape: theme.Marker(run), Ink: theme.Run(run), Pinned: true}
}
