package scenes

import (
	"fmt"
	"math"
	"strconv"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

type simplexPicture struct {
	*scene.Result
	*sim.Trace
}

// views are a close-up that follows the simplex, and then the maps of its whole path.
func (p simplexPicture) views(t terrain) []scene.Panel {
	if len(t.names) == 1 {
		return t.panels(p.Result, nil)
	}
	first := t.views(p.Result)[0]
	shots := p.shots(first)
	history := func(plot *figure.Plot, c scene.Cursor, project projection) {
		for i := range figure.Sampled(c.Step+1, 60) {
			plot.Add(figure.Polygon(theme.Ghost, figure.Solid, projected(p.Probes(i, sim.Vertex), project)...))
		}
	}
	var bounds figure.Bounds
	bounds.Add(projected(p.Probes(0, sim.Vertex), first.slice.project)...)
	bounds.Add(survey(p.Result, first.slice.project, 0, math.MaxInt).Square(0.25).Corners()...)
	whole := bounds.Square(0.1)
	closeUp := plotPanel("close-up", "the simplex", first.base, func(plot *figure.Plot, c scene.Cursor) {
		if plot.Whole = whole; p.Ended(0, c.Step) && p.Status != sim.Budget { // with nothing left to follow, it pulls back
			plot.Shot, plot.Frame = -1, plot.Whole
			history(plot, c, first.slice.project)
			trails(plot, p.Result, c, first.slice.project)
			return
		}
		plot.Shot, plot.Frame = shots(c.Step)
		drawSimplexMove(plot, p.Trace, c.Step, first.slice.project, theme.Run(0))
		plot.Legend = figure.Text{{Text: "1 best  + centroid  ", Ink: theme.Text}, {Text: "✗ refused", Ink: theme.Bad}}
	})
	closeUp.Pick = first.slice.pick(p.X(0))
	return append([]scene.Panel{closeUp}, t.panels(p.Result, history)...)
}

func projected(probes []sim.Probe, project projection) []figure.Point {
	points := make([]figure.Point, len(probes))
	for i, probe := range probes {
		points[i] = project(probe.X)
	}
	return points
}

// shots cuts the run into stretches that one frame shows well, so that the
// camera moves seldom and the simplex never dwindles to a dot.
func (p simplexPicture) shots(v terrainView) func(step int) (int, figure.Rect) {
	const longest = 2000 // steps that are planned; the rest share the last frame
	var frames []figure.Rect
	shotOf := make([]int, min(p.Len(), longest))
	var stretch figure.Bounds
	smallest := math.Inf(1)
	for i := range shotOf {
		var move figure.Bounds
		for _, role := range []sim.Role{sim.Vertex, sim.Accepted, sim.Refused} {
			move.Add(projected(p.Probes(i, role), v.slice.project)...)
		}
		move.Add(v.slice.project(p.X(i)))
		size := func(b figure.Bounds) float64 { return max(b.Rect().Width()/1.5, b.Rect().Height()) }
		stretch.Add(move.Rect().Corners()...)
		if smallest = min(smallest, size(move)); i == 0 || size(stretch) > 3.5*smallest {
			frames, stretch, smallest = append(frames, figure.Rect{}), move, size(move)
		}
		shotOf[i], frames[len(frames)-1] = len(frames)-1, stretch.Square(0.1)
	}
	return func(step int) (int, figure.Rect) {
		shot := shotOf[min(step, len(shotOf)-1)]
		return shot, frames[shot]
	}
}

// drawSimplexMove draws the simplex before step i, what was tried, and the simplex after.
func drawSimplexMove(plot *figure.Plot, t *sim.Trace, i int, project projection, ink theme.Role) {
	before := projected(t.Probes(i, sim.Vertex), project)
	if len(before) == 0 {
		return
	}
	taken, refused := projected(t.Probes(i, sim.Accepted), project), projected(t.Probes(i, sim.Refused), project)
	worst := before[len(before)-1]
	plot.Add(figure.Polygon(theme.Guide, figure.Solid, before...))
	for _, trial := range refused {
		plot.Add(figure.Line(theme.Bad, figure.Dashed, worst, trial))
	}
	after := append(before[:len(before)-len(taken):len(before)-len(taken)], taken...)
	if len(taken) == 1 {
		plot.Add(figure.Line(theme.Guide, figure.Dashed, worst, taken[0]))
	}
	simplex := figure.Polygon(ink, figure.Solid, after...)
	last := after[len(after)-1]
	simplex.Stride = figure.Point{X: (last.X - after[0].X) / 8, Y: (last.Y - after[0].Y) / 8}
	simplex.Trail = true
	plot.Add(simplex)
	for _, centroid := range projected(t.Probes(i, sim.Centroid), project) {
		plot.Add(figure.Dot{At: centroid, Shape: '+', Ink: theme.Text})
	}
	for _, trial := range refused {
		plot.Add(figure.Dot{At: trial, Shape: '✗', Ink: theme.Bad})
	}
	for rank, vertex := range before {
		plot.Add(figure.Dot{At: vertex, Label: strconv.Itoa(rank + 1), Ink: theme.Text})
	}
	for k, trial := range taken {
		dot := figure.Dot{At: trial, Shape: '●', Ink: ink}
		if k == 0 {
			dot.Label = string(t.Move(i))
		}
		plot.Add(dot)
	}
}

func (p simplexPicture) caption(_, i int) string { return simplexCaption(p.Trace, i) }

func simplexCaption(t *sim.Trace, i int) string {
	switch t.Move(i) {
	case sim.MoveStart:
		return fmt.Sprintf("Starts with the vertices ranked: the best, 1, is %s, where f = %s.", words.Point(t.X(i)), words.Number(t.F(i)))
	case sim.MoveReflect:
		if len(t.Probes(i, sim.Refused)) > 0 {
			return "Reflect: the best point yet, and going further out did no better."
		}
		return "Reflect: the worst vertex flips through the centroid, to a middling value."
	case sim.MoveExpand:
		return "Expand: the reflection was the best yet, and further out was better still."
	case sim.MoveContractOutside:
		return "Contract outside: the reflection beat only the worst, so it stops short."
	case sim.MoveContractInside:
		return "Contract inside: the reflection was worst of all, so it draws back."
	default:
		return "Shrink: nothing on the line helped, so every vertex moves towards the best."
	}
}

// moves lists the latest moves.
func (p simplexPicture) moves(c scene.Cursor) figure.Figure {
	table := &figure.Table{Columns: []figure.Column{{Title: "k", Right: true}, {Title: "move"}, {Title: "best f", Right: true}, {Title: "size", Right: true}}}
	for i := max(0, c.Step-tableRows); i <= c.Step; i++ {
		ink := theme.Muted
		if i == c.Step {
			ink = theme.Run(0)
		}
		table.Rows = append(table.Rows, figure.Row{Cells: []figure.Text{
			cell(ink, strconv.Itoa(i)), cell(ink, string(p.Move(i))), cell(ink, words.Number(p.F(i))), cell(ink, words.Digits(p.Gauge(i), 2)),
		}})
	}
	table.Focus = len(table.Rows) - 1
	return table
}
