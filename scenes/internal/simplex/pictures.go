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
	// slope is the size of the gradient where the run ends.
	slope float64
	// creases are those that run through its end, as far as a distance. It is nil if f is smooth there.
	creases func(reach float64) [][]figure.Point
}

// views are a close-up that follows the simplex, the maps of its whole path, and
// more close-ups that come to rest on a part of the run.
func (p picture) views(t pictures.ObjectivePlot, o sim.Objective) []scene.Panel {
	if len(t.Names) == 1 {
		return t.Panels(p.Result, nil)
	}
	maps := t.Maps(p.Result)
	first := p.storyOn(maps[0])
	shots := p.shots(maps[0])
	follow := func(name, title string, ending func(*figure.Plot)) scene.Panel {
		panel := pictures.PlotPanel(name, title, first.Base, func(plot *figure.Plot, c scene.Cursor) {
			plot.Whole = first.whole
			if p.Ended(0, c.Step) && p.Status != sim.Budget && c.Lag == 0 { // there is nothing left to follow
				plot.Shot = -1
				ending(plot)
				return
			}
			plot.Shot, plot.Frame = shots(c.Step)
			move := first.move(c.Step)
			move.Draw(plot, colourOf(move.Move), p.Lag(0, c))
			plot.Legend = figure.Text{{Text: "+ centroid", Ink: theme.Text}}
		})
		panel.Pick = first.Plane.PickStart(p.X(0))
		return panel
	}
	views := []scene.Panel{follow("close-up", "Nelder–Mead, move by move", first.drawWhole)}
	for _, v := range maps {
		views = append(views, p.storyOn(v).panel())
	}
	bend := follow("bend", "close-up of the simplex", first.drawBend)
	bend.Costly = true
	collapse := follow("collapse", "the Nelder–Mead simplex, from above", first.drawCollapse)
	collapse.Costly = true
	wide := func(name, title string, ending func(*figure.Plot)) scene.Panel {
		panel := follow(name, title, ending)
		panel.Costly = true
		panel.Wide = true
		return panel
	}
	return append(views, first.journey(), bend,
		wide("shrink", "Nelder–Mead: when no new corner is better", first.drawShrink),
		wide("kinds", "Nelder–Mead flips its worst corner: the better it looks, the further", first.drawKinds),
		wide("narrowing", "Nelder–Mead's triangle takes the shape of the ground", first.drawNarrowing),
		wide("stages", "Nelder–Mead, which uses no derivative, at three moments", first.drawStages),
		collapse, first.ground(o),
	)
}

const (
	// frameAspect is about how much wider than tall the picture is.
	frameAspect = 1.5
	// mostZoom is how many times smaller than its frame a move may be, before the camera cuts.
	mostZoom = 2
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
		move.Add(pictures.SimplexMoveAt(p.Trace, i, v.Plane.Project).Points()...)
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
			ink = theme.Run(colourOf(p.Move(i)))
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
