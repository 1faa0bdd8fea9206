package glasso

import (
	"cmp"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// weakEdge is the partial correlation up to which an edge is dashed: chance alone makes such edges.
const weakEdge = 0.1

func graph(r *scene.Result, names []string) scene.Panel {
	p := len(names)
	node := func(j int) figure.Point {
		sin, cos := math.Sincos(2 * math.Pi * float64(j) / float64(p))
		return figure.Point{X: sin, Y: cos}
	}
	base := figure.Plot{
		X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Frame: figure.Box(-1.35, 1.35, -1.15, 1.15),
	}
	base.Legend = figure.Text{{Text: "━ together  ", Ink: theme.Run(1)}, {Text: "━ opposed", Ink: theme.Run(0)}}
	return pictures.PlotPanel("graph", "the graph", base, func(plot *figure.Plot, c scene.Cursor) {
		t := r.Runs[c.Front]
		i := r.Index(c.Front, c.Step)
		x := t.X(i)
		for a := range p {
			for b := range a {
				correlation := -x[a*p+b] / math.Sqrt(x[a*p+a]*x[b*p+b])
				ink := theme.Run(1)
				stroke := figure.Dashed
				if correlation < 0 {
					ink = theme.Run(0)
				}
				if math.Abs(correlation) > weakEdge {
					stroke = figure.Solid
				}
				if correlation != 0 {
					plot.Add(figure.Line(ink, stroke, node(a), node(b)))
				}
			}
			dot := figure.Dot{At: node(a), Shape: '●', Label: captions.Initials(names[a], 8), Ink: theme.Text}
			if degree(x, p, a) == 0 {
				dot.Shape = '○'
				dot.Ink = theme.Muted
			}
			if a+1 == t.Block(i) {
				dot.Ink = theme.Good
			}
			plot.Add(dot)
		}
	})
}

// matrix shows X, with the column that has just moved lit.
func matrix(r *scene.Result, names []string) scene.Panel {
	draw := func(c scene.Cursor) figure.Figure {
		t := r.Runs[c.Front]
		i := r.Index(c.Front, c.Step)
		at := func(row, column int) float64 { return t.X(i)[row*len(names)+column] }
		return &figure.Matrix{Labels: names, Lit: t.Block(i) - 1, At: at}
	}
	return scene.Panel{Name: "matrix", Title: "the matrix X", Partner: true, Draw: draw}
}

// reaches lists the λ at which each variable is cut off, the nearest first.
func reaches(problem sim.Glasso, names []string) scene.Panel {
	order := sim.Cyclic.Sequence(len(names))
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(problem.Reach(a), problem.Reach(b)) })
	table := &figure.Table{Columns: []figure.Column{{Elastic: true}, {Right: true}}}
	for _, j := range order {
		ink := theme.Run(1)
		if problem.Reach(j) <= problem.Lambda {
			ink = theme.Ghost
			table.Focus = min(len(table.Rows)+2, len(names)-1)
		}
		table.Rows = append(table.Rows, figure.Row{
			Cells: []figure.Text{figure.Say(ink, names[j]), figure.Say(ink, words.Brief(problem.Reach(j)))},
			Bar:   problem.Reach(j) / problem.Reach(order[len(order)-1]), Ink: ink,
		})
	}
	return scene.Panel{
		Name: "reach", Title: "λ that cuts each off", Draw: func(scene.Cursor) figure.Figure { return table },
	}
}
