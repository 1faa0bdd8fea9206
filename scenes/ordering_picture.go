package scenes

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/combin"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// views put each run's own lane first, where there are several.
func (c *contest) views() []scene.Panel {
	views := c.valleyPicture.views()
	if i, found := scene.Place(views, "apart"); found && len(c.land.Floor()) > 2 {
		views = slices.Concat(views[i:], views[:i])
	}
	for i := range views {
		views[i].Costly = true
	}
	if c.framedPasses() < c.Runs[0].Iters && len(c.Runs) > 1 { // the end of a long race is out of any map that shows its steps
		return slices.Insert(slices.Insert(views, 0, c.lead()), 2, c.starts())
	}
	return slices.Insert(views, 1, c.lead(), c.starts())
}

func (c *contest) charts() []scene.Panel {
	return []scene.Panel{
		{Name: "standings", Title: "standings, and blocks chosen", Wide: true, Draw: c.standings},
		{Name: "choices", Title: "what each block offered", Draw: c.choices},
		c.ranking(),
		chart{name: "value", title: "f", value: valueOf(c.Result)}.panel(c.Result),
	}
}

// leadAt is how far a position is ahead of the rival's at the same moment.
func (c *contest) leadAt(along, pass float64) float64 {
	rival := c.Runs[c.rival]
	i := min(int(math.Round(pass*float64(rival.End(1)))), rival.Len()-1)
	return c.inPasses(c.land.Along(rival.X(i)) - along)
}

func (c *contest) leadOf(run, i int) float64 {
	return c.leadAt(c.land.Along(c.Runs[run].X(i)), moment(c.Runs[run].Trace, i))
}

// lead charts the race, with a random order's other seeds behind it.
func (c *contest) lead() scene.Panel {
	panel := chart{name: "lead", title: "passes ahead of " + c.Runs[c.rival].Name, value: c.leadOf, skip: 2, include: []float64{-0.5, 0.5}}.panel(c.Result)
	draw := panel.Draw
	panel.Draw = func(cursor scene.Cursor) figure.Figure {
		f := draw(cursor)
		if plot, ok := f.(*figure.Plot); ok && c.spreads[cursor.Front] != nil {
			plot.Legend = figure.Say(theme.Ghost, "┄ other seeds")
			for _, run := range c.spreads[cursor.Front].Found() {
				shown, _ := slices.BinarySearch(run.passes, float64(cursor.Step)/float64(c.PerIteration())+1e-9)
				plot.Behind([]figure.Mark{figure.Path{Len: shown, Ink: theme.Ghost, Stroke: figure.Dashed, At: func(i int) figure.Point {
					return figure.Point{X: run.passes[i], Y: c.leadAt(run.along[i], run.passes[i])}
				}}})
			}
		}
		return f
	}
	return panel
}

// signed prints a lead with its sign.
func signed(v float64) string {
	if v > 0 {
		return "+" + words.Brief(v)
	}
	return words.Brief(v)
}

func (c *contest) standings(cursor scene.Cursor) figure.Figure {
	table := &figure.Table{Focus: cursor.Front, Columns: []figure.Column{{Title: "order", Elastic: true}, {Title: "lead", Right: true}, {Title: "f", Right: true}}}
	for run, t := range c.Runs {
		last := c.Index(run, cursor.Step)
		row := figure.Row{Cells: []figure.Text{
			runCell(c.Result, run), cell(theme.Text, fmt.Sprintf("%6s", signed(c.leadOf(run, last)))), cell(theme.Text, fmt.Sprintf("%8s", words.Brief(t.F(last)))),
		}}
		for i := max(1, last-200); i <= last; i++ {
			span := figure.Span{Text: strconv.Itoa(t.Block(i)), Ink: theme.Muted}
			if t.Block(i) == 0 {
				span.Text = "all"
			}
			if i == last {
				span.Ink, span.Bold = theme.Run(run), true
			}
			if i == t.End(t.Iter(i)) || c.land.Blocks() > 9 {
				span.Text += " "
			}
			row.Strip = append(row.Strip, span)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// offers are what each block's update would gain from a point, in f and down the floor.
func (c *contest) offers(x []float64) (drops, advances []float64) {
	drops, advances = make([]float64, c.land.Blocks()), make([]float64, c.land.Blocks())
	c.land.Drops(drops, x)
	next := slices.Clone(x)
	for block := range advances[:min(len(advances), 4*tableRows)] {
		c.land.Update(next, x, block)
		advances[block] = c.land.Along(x) - c.land.Along(next)
		copy(next, x)
	}
	return drops, advances
}

// choices shows the offers before the present step, with the best of each kind in green.
func (c *contest) choices(cursor scene.Cursor) figure.Figure {
	t, i := c.Runs[cursor.Front], c.Index(cursor.Front, cursor.Step)
	drops, advances := c.offers(t.X(max(i-1, 0)))
	table := &figure.Table{Columns: []figure.Column{{Title: "block"}, {Title: "drop in f", Right: true}, {Title: "advance", Right: true}}}
	offer := func(values []float64, block int) figure.Text {
		v, best := values[block], slices.Max(values)
		switch {
		case math.Abs(v) < 1e-9*floats.Norm(values, 2):
			return cell(theme.Muted, "0")
		case v >= best-1e-9*math.Abs(best):
			return cell(theme.Good, words.Brief(v))
		case v < 0:
			return cell(theme.Bad, words.Brief(v))
		}
		return cell(theme.Text, words.Brief(v))
	}
	for block := range min(len(drops), 4*tableRows) {
		name := cell(theme.Muted, "  "+variable("x", block))
		if block+1 == t.Block(i) {
			name, table.Focus = cell(theme.Run(cursor.Front), "▸ "+variable("x", block)), block
		}
		table.Rows = append(table.Rows, figure.Row{Cells: []figure.Text{name, offer(drops, block), offer(advances, block)}})
	}
	return table
}

func (c *contest) caption(run, i int) string {
	t := c.Runs[run]
	if i == 0 || t.Block(i) == 0 || c.land.Blocks() > 4*tableRows {
		return c.valleyPicture.caption(run, i)
	}
	_, advances := c.offers(t.X(i - 1))
	taken, best := advances[t.Block(i)-1], floats.MaxIdx(advances)
	went := words.Brief(math.Abs(taken)) + " down the valley"
	if math.Abs(taken) < 1e-9*math.Abs(advances[best]) {
		went = "nowhere"
	} else if taken < 0 {
		went = words.Brief(-taken) + " up the valley"
	}
	if advances[best] <= taken+1e-9*math.Abs(taken) {
		return fmt.Sprintf("Took %s and went %s, as far as any block could.", variable("x", t.Block(i)-1), went)
	}
	return fmt.Sprintf("Took %s and went %s; %s would have gone %s down.", variable("x", t.Block(i)-1), went, variable("x", best), words.Brief(advances[best]))
}

// A finish is where an order ends.
type finish struct {
	name  string
	along float64
	ink   theme.Role
}

// mostRanked is the most blocks whose orders are all ranked: 720 of them.
const mostRanked = 6

// ranking runs every fixed order to the end, and ranks the racers among them.
func (c *contest) ranking() scene.Panel {
	s := c.settings
	panel := scene.Panel{Name: "ranking", Title: "all fixed orders, at the end"}
	if s.blocks > mostRanked {
		panel.Draw = func(scene.Cursor) figure.Figure {
			return &figure.Table{Headline: cell(theme.Muted, "Orders are ranked for up to six blocks.")}
		}
		return panel
	}
	sequences := combin.Permutations(s.blocks, s.blocks)
	study := scene.NewStudy("ranking", len(sequences), func(ctx context.Context, i int) finish {
		order := sim.Permutation(sequences[i])
		return finish{string(order), c.land.Reached(ctx, s.start, order, 0, s.iters), theme.Muted}
	}).For(c.Result)
	var table *figure.Table
	seen, front := -1, -1
	panel.Draw = func(cursor scene.Cursor) figure.Figure {
		if found := study.Found(); len(found) != seen || cursor.Front != front {
			table, seen, front = c.rank(found, len(found) == len(sequences), cursor.Front), len(found), cursor.Front
		}
		return table
	}
	return panel
}

func (c *contest) rank(fixed []finish, complete bool, front int) *figure.Table {
	table := &figure.Table{Ranked: true, Columns: []figure.Column{{Title: "#", Right: true}, {Title: "order"}, {Title: "behind", Right: true}}}
	all, frontName, beaten := slices.Clone(fixed), c.Runs[front].Name, 0
	for run, order := range c.settings.orders {
		name := string(sim.Permutation(order.Sequence(c.land.Blocks())))
		if i := slices.IndexFunc(all, func(f finish) bool { return f.name == name }); i >= 0 {
			all[i].ink = theme.Run(run)
		} else if name == "" {
			name, all = string(order), append(all, finish{string(order), c.end(run), theme.Run(run)})
		}
		if run == front {
			frontName = name
		}
	}
	behind := func(a, b finish) float64 { return math.Round(1e6*c.inPasses(a.along-b.along)) / 1e6 }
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
			Cells: []figure.Text{cell(f.ink, strconv.Itoa(rank)), cell(f.ink, f.name), cell(f.ink, words.Brief(behind(f, all[0])))},
			Bar:   behind(f, all[0]) / behind(all[len(all)-1], all[0]), Ink: f.ink,
		})
	}
	for _, f := range fixed {
		if behind(f, finish{along: c.end(front)}) > 0 {
			beaten++
		}
	}
	if table.Headline = cell(theme.Muted, "ranking…"); complete {
		table.Headline = cell(theme.Run(front), fmt.Sprintf("%s beats %d of the %d", c.Runs[front].Name, beaten, len(fixed)))
	}
	return table
}

// mapPasses is the most passes that the map of starts makes from each.
const mapPasses = 60

// starts colours each start by the order that ends ahead from it. Along the
// floor nothing changes, so above two variables the map looks down it.
func (c *contest) starts() scene.Panel {
	s, passes := c.settings, min(c.settings.iters, mapPasses)
	plane, x, y := axes(s.start, 0, 1), "x₁", "x₂"
	if across := c.land.Axes(2); len(across) == 2 {
		plane, x, y = slice{slices.Clone(s.start), across[0], across[1]}, "u₁", "u₂"
		floats.AddScaled(plane.origin, -floats.Dot(s.start, across[0]), across[0])
		floats.AddScaled(plane.origin, -floats.Dot(s.start, across[1]), across[1])
	}
	start := plane.project(s.start)
	reach := 1.4 * max(math.Hypot(start.X, start.Y), math.Abs(c.pace))
	field := plane.slowField(func(ctx context.Context) func([]float64) float64 {
		return func(x []float64) float64 {
			winner, best := math.NaN(), math.Inf(1)
			for run, order := range s.orders {
				along := c.land.Reached(ctx, x, order, s.seed, passes) * math.Copysign(1, c.pace)
				if math.Abs(along-best) < 1e-6*math.Abs(c.pace) {
					winner = math.NaN()
				} else if along < best {
					winner, best = float64(run), along
				}
			}
			return winner
		}
	})
	field.Classes = len(s.orders)
	base := figure.Plot{
		X: figure.Axis{Label: x}, Y: figure.Axis{Label: y}, Equal: true, Frame: figure.Box(-reach, reach, -reach, reach), Field: field,
		Marks: []figure.Mark{figure.Dot{Shape: '+', Ink: theme.Guide}, figure.Dot{At: start, Shape: '○', Ink: theme.Text, Label: "start"}},
	}
	for run := range min(len(c.Runs), mostFacets) {
		base.Legend = append(base.Legend, figure.Span{Text: c.Runs[run].Name + "  ", Ink: theme.Run(run)})
	}
	base.Legend = append(base.Legend, figure.Span{Text: "╱ a tie", Ink: theme.Muted})
	panel := plotPanel("starts", "who leads after "+words.Plural(passes, "pass"), base, func(*figure.Plot, scene.Cursor) {})
	panel.Pick, panel.Costly = plane.pick(s.start), true
	return panel
}
