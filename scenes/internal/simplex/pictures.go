package simplex

import (
	"math"
	"strconv"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

type picture struct {
	*scene.Result
	*sim.Trace
}

// historyShapes is how many past simplices are drawn behind the path.
const historyShapes = 60

// views are a close-up that follows the simplex, and then the maps of its whole path.
func (p picture) views(t pictures.ObjectivePlot) []scene.Panel {
	if len(t.Names) == 1 {
		return t.Panels(p.Result, nil)
	}
	first := t.Maps(p.Result)[0]
	shots := p.shots(first)
	history := func(plot *figure.Plot, c scene.Cursor, project pictures.Projection) {
		for i := range figure.Sampled(c.Step+1, historyShapes) {
			plot.Add(figure.Polygon(theme.Ghost, figure.Solid, pictures.Projected(p.Probes(i, sim.Vertex), project)...))
		}
	}
	var bounds figure.Bounds
	bounds.Add(pictures.Projected(p.Probes(0, sim.Vertex), first.Plane.Project)...)
	bounds.Add(pictures.PathBounds(p.Result, first.Plane.Project, 0, math.MaxInt).Square(0.25).Corners()...)
	whole := bounds.Square(0.1)
	closeUp := pictures.PlotPanel("close-up", "the simplex", first.Base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Whole = whole
		if p.Ended(0, c.Step) && p.Status != sim.Budget { // with nothing left to follow, it pulls back
			plot.Shot = -1
			plot.Frame = plot.Whole
			history(plot, c, first.Plane.Project)
			pictures.Trails(plot, p.Result, c, first.Plane.Project)
			return
		}
		plot.Shot, plot.Frame = shots(c.Step)
		pictures.DrawSimplexMove(plot, p.Trace, c.Step, first.Plane.Project, theme.Run(0))
		plot.Legend = figure.Text{{Text: "1 best  + centroid  ", Ink: theme.Text}, {Text: "✗ refused", Ink: theme.Bad}}
	})
	closeUp.Pick = first.Plane.PickStart(p.X(0))
	return append([]scene.Panel{closeUp}, t.Panels(p.Result, history)...)
}

const (
	// frameAspect is about how much wider than tall the picture is.
	frameAspect = 1.5
	// mostZoom is how many times smaller than its frame a move may be, before the camera cuts.
	mostZoom = 3.5
)

// shots cuts the run into stretches that one frame shows well, so that the
// camera moves seldom and the simplex never dwindles to a dot.
func (p picture) shots(v pictures.Map) func(step int) (int, figure.Rect) {
	const longest = 2000 // steps that are planned; the rest share the last frame
	var frames []figure.Rect
	shotOf := make([]int, min(p.Len(), longest))
	var stretch figure.Bounds
	smallest := math.Inf(1)
	for i := range shotOf {
		var move figure.Bounds
		for _, role := range []sim.Role{sim.Vertex, sim.Accepted, sim.Refused} {
			move.Add(pictures.Projected(p.Probes(i, role), v.Plane.Project)...)
		}
		move.Add(v.Plane.Project(p.X(i)))
		size := func(b figure.Bounds) float64 { return max(b.Rect().Width()/frameAspect, b.Rect().Height()) }
		stretch.Add(move.Rect().Corners()...)
		smallest = min(smallest, size(move))
		if i == 0 || size(stretch) > mostZoom*smallest {
			frames = append(frames, figure.Rect{})
			stretch = move
			smallest = size(move)
		}
		shotOf[i] = len(frames) - 1
		frames[len(frames)-1] = stretch.Square(0.1)
	}
	return func(step int) (int, figure.Rect) {
		shot := shotOf[min(step, len(shotOf)-1)]
		return shot, frames[shot]
	}
}

func (p picture) caption(_, i int) string { return captions.SimplexMove(p.Trace, i) }

// moves lists the latest moves.
func (p picture) moves(c scene.Cursor) figure.Figure {
	table := &figure.Table{
		Columns: []figure.Column{
			{Title: "k", Right: true}, {Title: "move"}, {Title: "best f", Right: true}, {Title: "size", Right: true},
		},
	}
	for i := max(0, c.Step-pictures.TableRows); i <= c.Step; i++ {
		ink := theme.Muted
		if i == c.Step {
			ink = theme.Run(0)
		}
		table.Rows = append(table.Rows, figure.Row{Cells: []figure.Text{
			figure.Say(ink, strconv.Itoa(i)),
			figure.Say(ink, string(p.Move(i))),
			figure.Say(ink, words.Number(p.F(i))),
			figure.Say(ink, words.Digits(p.Gauge(i), 2)),
		}})
	}
	table.Focus = len(table.Rows) - 1
	return table
}
