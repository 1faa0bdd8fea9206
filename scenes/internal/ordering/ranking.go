package ordering

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/stat/combin"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A finish is where an order ends.
type finish struct {
	name  string
	along float64
	ink   theme.Role
}

// mostRanked is the most blocks whose orders are all ranked: 720 of them.
const mostRanked = 6

// ranking runs every fixed order to the end, and ranks the racers among them.
func (c *orderRace) ranking() scene.Panel {
	s := c.setup
	panel := scene.Panel{Name: "ranking", Title: "all fixed orders, at the end"}
	if s.Blocks > mostRanked {
		panel.Draw = func(scene.Cursor) figure.Figure {
			return &figure.Table{Headline: figure.Say(theme.Muted, "Orders are ranked for up to six blocks.")}
		}
		return panel
	}
	sequences := combin.Permutations(s.Blocks, s.Blocks)
	study := scene.NewStudy("ranking", len(sequences), func(ctx context.Context, i int) finish {
		order := sim.Permutation(sequences[i])
		return finish{string(order), c.Problem.Reached(ctx, s.Start, order, 0, s.Iters), theme.Muted}
	}).For(c.Result)
	var table *figure.Table
	seen, front := -1, -1
	panel.Draw = func(cursor scene.Cursor) figure.Figure {
		if found := study.Found(); len(found) != seen || cursor.Front != front {
			table = c.rank(found, len(found) == len(sequences), cursor.Front)
			seen = len(found)
			front = cursor.Front
		}
		return table
	}
	return panel
}

// partsOfPass is how finely a pass is divided for ranking. Orders that end closer than one part share a rank.
const partsOfPass = 1e6

func (c *orderRace) rank(fixed []finish, complete bool, front int) *figure.Table {
	table := &figure.Table{
		Ranked: true, Columns: []figure.Column{{Title: "#", Right: true}, {Title: "order"}, {Title: "behind", Right: true}},
	}
	all := slices.Clone(fixed)
	frontName := c.Runs[front].Name
	for run, order := range c.setup.orders {
		name := string(sim.Permutation(order.Sequence(c.Problem.Blocks())))
		if i := slices.IndexFunc(all, func(f finish) bool { return f.name == name }); i >= 0 {
			all[i].ink = theme.Run(run)
		} else if name == "" {
			name = string(order)
			all = append(all, finish{string(order), c.end(run), theme.Run(run)})
		}
		if run == front {
			frontName = name
		}
	}
	behind := func(a, b finish) float64 { return math.Round(partsOfPass*c.inPasses(a.along-b.along)) / partsOfPass }
	slices.SortStableFunc(all, func(a, b finish) int { return cmp.Compare(behind(a, b), 0) })
	rank := 0
	for i, f := range all {
		if i == 0 || behind(f, all[i-1]) > 0 {
			rank = i + 1
		}
		if f.name == frontName {
			table.Focus = i
		}
		table.Rows = append(table.Rows, figure.Row{
			Cells: []figure.Text{
				figure.Say(f.ink, strconv.Itoa(rank)),
				figure.Say(f.ink, f.name),
				figure.Say(f.ink, words.Brief(behind(f, all[0]))),
			},
			Bar: behind(f, all[0]) / behind(all[len(all)-1], all[0]), Ink: f.ink,
		})
	}
	beaten := 0
	for _, f := range fixed {
		if behind(f, finish{along: c.end(front)}) > 0 {
			beaten++
		}
	}
	table.Headline = figure.Say(theme.Muted, "ranking…")
	if complete {
		table.Headline = figure.Say(
			theme.Run(front), fmt.Sprintf("%s beats %d of the %d", c.Runs[front].Name, beaten, len(fixed)),
		)
	}
	return table
}
