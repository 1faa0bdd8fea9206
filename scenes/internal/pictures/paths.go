package pictures

import (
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
// Where there are several, each is named.
func Trails(plot *figure.Plot, r *scene.Result, c scene.Cursor, project Projection) {
	TrailsOf(plot, r, c, project, r.BackToFront(c)...)
}

// TrailsOf is Trails for some of the runs, of which the last is in front.
func TrailsOf(plot *figure.Plot, r *scene.Result, c scene.Cursor, project Projection, order ...int) {
	var heads []figure.Mark
	for _, run := range order {
		path := Trail(r, c, run, project)
		if len(order) > 1 {
			path.Label = r.Runs[run].Name
		}
		plot.Add(path)
		const markedSteps = 160 // only recent leaps are marked, so that a frame's cost does not grow
		for i := max(0, path.Len-markedSteps); i < path.Len; i++ {
			if r.Runs[run].Move(i) == sim.MoveLeap {
				plot.Add(figure.Dot{At: path.At(i), Shape: '◇', Ink: theme.Run(run)})
			}
		}
		heads = append(heads, Head(run, path.At(path.Len-1)))
	}
	plot.Add(Start(project(r.Runs[order[len(order)-1]].X(0))))
	plot.Add(heads...)
}

// Trail is a run's path up to the playhead. Its last point glides there.
func Trail(r *scene.Result, c scene.Cursor, run int, project Projection) figure.Path {
	t := r.Runs[run].Trace
	last, lag := r.Index(run, c.Step), r.Lag(run, c)
	at := func(i int) figure.Point {
		if i == last && lag > 0 {
			return project(t.X(i)).Towards(project(t.X(i-1)), lag)
		}
		return project(t.X(i))
	}
	return figure.Path{Len: last + 1, At: at, Ink: theme.Run(run), Trail: true, Directed: true}
}

// Start marks where the runs begin.
func Start(at figure.Point) figure.Dot {
	return figure.Dot{At: at, Shape: '○', Ink: theme.Text, Label: "start"}
}

// Head marks where a run stands.
func Head(run int, at figure.Point) figure.Dot {
	return figure.Dot{At: at, Shape: theme.Marker(run), Ink: theme.Run(run), Pinned: true}
}
