package glasso

import (
	"cmp"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// matrix shows X, with the column that has just moved lit.
func matrix(r *scene.Result, names []string, partner bool) scene.Panel {
	draw := func(c scene.Cursor) figure.Figure {
		t := r.Runs[c.Front]
		i := r.Index(c.Front, c.Step)
		at := func(row, column int) float64 { return t.X(i)[row*len(names)+column] }
		return &figure.Matrix{Labels: names, Lit: t.Block(i) - 1, At: at}
	}
	return scene.Panel{Name: "matrix", Title: "X, the inverse covariance", Partner: partner, Draw: draw}
}

// reaches sets each variable's largest covariance, which theory says is the λ that cuts it off,
// beside the links that the run has left it.
func reaches(r *scene.Result, problem sim.Glasso, names []string) scene.Panel {
	order := sim.Cyclic.Sequence(len(names))
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(problem.Reach(b), problem.Reach(a)) })
	sorted := make([]string, len(names))
	for lane, j := range order {
		sorted[lane] = names[j]
	}
	longest := max(problem.Reach(order[0]), problem.Lambda)
	base := pictures.BarLanes(sorted, 0, 1.4*longest)
	base.Frame.Max.Y++ // a lane for the name of λ
	base.Chart = true
	return pictures.PlotPanel("reach", "each variable's largest covariance", base, func(plot *figure.Plot, c scene.Cursor) {
		x := r.Position(c.Front, c.Step)
		for lane, j := range order {
			ink := theme.Run(c.Front)
			if problem.Reach(j) <= problem.Lambda {
				ink = theme.Muted
			}
			plot.Add(pictures.LaneBar(lane, 0, problem.Reach(j), ink))
			fate := figure.Dot{At: pictures.InLane(lane, 1.22*longest), Label: "linked", Ink: theme.Run(c.Front)}
			if degree(x, len(names), j) == 0 {
				fate.Label = "cut off"
				fate.Ink = theme.Text
			}
			plot.Add(fate)
		}
		top := pictures.InLane(-1, problem.Lambda)
		plot.Add(figure.Line(theme.Text, figure.Solid, top, pictures.InLane(len(names), problem.Lambda)))
		plot.Add(figure.Dot{At: top, Ink: theme.Text, Label: "penalty λ = " + words.Brief(problem.Lambda)})
	})
}
