package ordering

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// signed prints a lead with its sign.
func signed(v float64) string {
	if v > 0 {
		return "+" + words.Brief(v)
	}
	return words.Brief(v)
}

// stripSteps is how many of the latest choices are listed: more than any screen has room for.
const stripSteps = 200

func (c *orderRace) standings(cursor scene.Cursor) figure.Figure {
	table := &figure.Table{
		Focus:   cursor.Front,
		Columns: []figure.Column{{Title: "order", Elastic: true}, {Title: "lead", Right: true}, {Title: "f", Right: true}},
	}
	for run, t := range c.Runs {
		last := c.Index(run, cursor.Step)
		row := figure.Row{Cells: []figure.Text{
			pictures.RunCell(c.Result, run),
			figure.Say(theme.Text, fmt.Sprintf("%6s", signed(c.leadOf(run, last)))),
			figure.Say(theme.Text, fmt.Sprintf("%8s", words.Brief(t.F(last)))),
		}}
		for i := max(1, last-stripSteps); i <= last; i++ {
			span := figure.Span{Text: strconv.Itoa(t.Block(i)), Ink: theme.Muted}
			if t.Block(i) == 0 {
				span.Text = "all"
			}
			if i == last {
				span.Ink = theme.Run(run)
				span.Bold = true
			}
			if i == t.End(t.Iter(i)) || c.Problem.Blocks() > 9 { // numbers of two digits must not run together
				span.Text += " "
			}
			row.Strip = append(row.Strip, span)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

const (
	// mostOffers is the most blocks whose offers are worked out, since each costs an update.
	mostOffers = 160
	// sameOffer is the relative difference below which two offers differ only by rounding.
	sameOffer = 1e-9
)

// offers are what each block's update would gain from a point, in f and down the floor.
func (c *orderRace) offers(x []float64) (drops, advances []float64) {
	drops = make([]float64, c.Problem.Blocks())
	advances = make([]float64, c.Problem.Blocks())
	c.Problem.Drops(drops, x)
	next := slices.Clone(x)
	for block := range advances[:min(len(advances), mostOffers)] {
		c.Problem.Update(next, x, block)
		advances[block] = c.Problem.Along(x) - c.Problem.Along(next)
		copy(next, x)
	}
	return drops, advances
}

// choices shows the offers before the present step, with the best of each kind in green.
func (c *orderRace) choices(cursor scene.Cursor) figure.Figure {
	t := c.Runs[cursor.Front]
	i := c.Index(cursor.Front, cursor.Step)
	drops, advances := c.offers(t.X(max(i-1, 0)))
	table := &figure.Table{
		Columns: []figure.Column{{Title: "block"}, {Title: "drop in f", Right: true}, {Title: "advance", Right: true}},
	}
	offer := func(values []float64, block int) figure.Text {
		v, best := values[block], slices.Max(values)
		switch {
		case math.Abs(v) < sameOffer*floats.Norm(values, 2):
			return figure.Say(theme.Muted, "0")
		case v >= best-sameOffer*math.Abs(best):
			return figure.Say(theme.Good, words.Brief(v))
		case v < 0:
			return figure.Say(theme.Bad, words.Brief(v))
		}
		return figure.Say(theme.Text, words.Brief(v))
	}
	for block := range min(len(drops), mostOffers) {
		name := figure.Say(theme.Muted, "  "+captions.Variable("x", block))
		if block+1 == t.Block(i) {
			name = figure.Say(theme.Run(cursor.Front), "▸ "+captions.Variable("x", block))
			table.Focus = block
		}
		table.Rows = append(table.Rows, figure.Row{Cells: []figure.Text{name, offer(drops, block), offer(advances, block)}})
	}
	return table
}
