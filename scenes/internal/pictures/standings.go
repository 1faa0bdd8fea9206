package pictures

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"sync"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// succeeded reports whether a run converged to what was sought.
func succeeded(run scene.Run) bool { return run.Status == sim.Converged && !run.Amiss }

// Ranking is the standings as a chart. A single run has none.
func (p Race) Ranking() []scene.Panel {
	if len(p.Runs) == 1 {
		return nil
	}
	return []scene.Panel{p.standings("ranking")}
}

// standings ranks the runs that have succeeded by the playhead.
func (p Race) standings(name string) scene.Panel {
	order := make([]int, len(p.Runs))
	for run := range order {
		order[run] = run
	}
	cost := func(run int, of func(scene.Run) int) int {
		if !succeeded(p.Runs[run]) {
			return math.MaxInt
		}
		return of(p.Runs[run])
	}
	iterations := func(r scene.Run) int { return r.Iters }
	evaluations := func(r scene.Run) int { return r.Evaluations }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(cost(a, iterations), cost(b, iterations)) })
	ranked := func(run int, of func(scene.Run) int) figure.Text {
		rank := 1
		for other := range p.Runs {
			if cost(other, of) < cost(run, of) {
				rank++
			}
		}
		place := "   "
		if succeeded(p.Runs[run]) {
			place = fmt.Sprintf("%3s", "#"+strconv.Itoa(rank))
		}
		return figure.Text{{Text: strconv.Itoa(of(p.Runs[run])) + " "}, {Text: place, Ink: theme.Muted}}
	}
	loss := sync.OnceValue(func() Chart { return lossChart(p.Result, p.Plot.goal) })
	draw := func(c scene.Cursor) figure.Figure {
		table := &figure.Table{Focus: slices.Index(order, c.Front), Columns: []figure.Column{
			{Title: "method", Elastic: true},
			{Title: "iters", Right: true},
			{Title: "evals", Right: true},
			{Title: "verdict"},
		}}
		for _, run := range order {
			t := p.Runs[run]
			cells := []figure.Text{RunCell(p.Result, run)}
			if p.Ended(run, c.Step) {
				verdict := figure.Say(t.Headline().Ink, string(t.Status))
				if t.Amiss {
					verdict[0].Text = "at a " + string(t.EndsAt)
				}
				cells = append(cells, ranked(run, iterations), ranked(run, evaluations), verdict)
			} else {
				reached := t.Iter(p.Index(run, c.Step))
				cells = append(cells, figure.Say(theme.Muted, strconv.Itoa(reached)+"    "))
			}
			table.Rows = append(table.Rows, figure.Row{Cells: cells, Spark: loss().spark(p.Result, run, c), Ink: theme.Run(run)})
		}
		return table
	}
	return scene.Panel{Name: name, Title: "standings", Wide: true, Twin: "standings", Draw: draw}
}
