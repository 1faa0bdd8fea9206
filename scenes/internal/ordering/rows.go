package ordering

import (
	"fmt"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// mostRows is the most runs that get a row each.
const mostRows = 6

func (c *orderRace) rowCount() int { return min(len(c.Runs), mostRows) }

// eachRow gathers a number for each row's run.
func (c *orderRace) eachRow(value func(run int) float64) []float64 {
	values := make([]float64, c.rowCount())
	for run := range values {
		values[run] = value(run)
	}
	return values
}

// rowFrame holds every row, between two values.
func (c *orderRace) rowFrame(low, high float64) figure.Rect {
	return figure.Box(low, high, 0.5-float64(c.rowCount()), 0.5).Drawable()
}

// barFrame holds bars of these lengths.
func (c *orderRace) barFrame(lengths ...float64) figure.Rect {
	return c.rowFrame(min(slices.Min(lengths), 0), max(slices.Max(lengths), 0))
}

// rowBar is a bar in a run's row.
func rowBar(run int, from, to float64, ink theme.Role, label string) figure.Area {
	const halfHeight = 0.3
	y := -float64(run)
	bar := figure.Block(figure.Box(min(from, to), max(from, to), y-halfHeight, y+halfHeight), ink)
	bar.Label = label
	return bar
}

func heading(text string) figure.Span { return figure.Span{Text: text, Ink: theme.Text, Bold: true} }

// rowPanel is a panel of facets abreast, with a row for each run.
func (c *orderRace) rowPanel(name, title string, x figure.Axis, facets func(scene.Cursor) []figure.Facet) scene.Panel {
	var y figure.Axis
	for run := range c.rowCount() {
		y.Ticks = append(y.Ticks, figure.Tick{Value: -float64(run), Span: figure.Span{Text: c.Runs[run].Name, Ink: theme.Run(run)}})
	}
	return scene.Panel{Name: name, Title: title, Wide: true, Draw: func(cursor scene.Cursor) figure.Figure {
		return &figure.Plot{X: x, Y: y, Abreast: true, Chart: true, Frame: c.rowFrame(0, 1), Facets: facets(cursor)}
	}}
}

// openingPasses is how long the first moves are taken to last.
const openingPasses = 2

// alike reports whether some gains are within a twentieth of the largest.
func alike(gains []float64) bool {
	return slices.Max(gains)-slices.Min(gains) <= 0.05*max(slices.Max(gains), -slices.Min(gains))
}

// phases sets what each order gained in its first passes beside what it gained in the rest.
func (c *orderRace) phases() scene.Panel {
	passes := c.Steps() / c.PerIteration()
	split := min(openingPasses, passes)
	gains := func(from, to int) []float64 {
		return c.eachRow(func(run int) float64 { return c.gained(run, max(from, to)) - c.gained(run, from) })
	}
	x := figure.Axis{Label: "distance gained down the valley"}
	return c.rowPanel("phases", "block descent, taking the blocks in different orders", x, func(cursor scene.Cursor) []figure.Facet {
		frame := c.barFrame(slices.Concat(gains(0, split), gains(split, passes))...)
		frame = frame.Scaled(frame.Centre(), 1.15, 1) // room for the numbers
		phase := func(name string, from, to int, label func(run int, gain float64) figure.Mark) figure.Facet {
			facet := figure.Facet{Title: heading(name), Frame: frame}
			if to <= from {
				return facet
			}
			gained := gains(from, to)
			for run, gain := range gained {
				facet.Marks = append(facet.Marks, rowBar(run, 0, gain, theme.Run(run), ""), label(run, gain))
			}
			if len(gained) > 1 && alike(gained) {
				facet.Title.Text += ": one speed"
			} else if len(gained) > 1 {
				facet.Title.Text += ": unequal"
			}
			return facet
		}
		now := cursor.Step / c.PerIteration()
		total := func(run int, gain float64) figure.Mark {
			at := figure.Point{X: max(gain, 0) + 0.12*(frame.Max.X-frame.Min.X), Y: -float64(run)}
			return figure.Dot{At: at, Ink: theme.Run(run), Label: fmt.Sprintf("%+.2g", gain)}
		}
		speed := func(run int, gain float64) figure.Mark {
			return rowBar(run, 0, gain, theme.Run(run), words.Digits(gain/float64(now-split), 2)+" a pass")
		}
		return []figure.Facet{
			phase("first "+words.Plural(split, "pass"), 0, min(now, split), total),
			phase("next "+words.Plural(passes-split, "pass"), split, now, speed),
		}
	})
}

// distances is a facet of how far each order has come, as a share of the furthest.
func (c *orderRace) distances(cursor scene.Cursor) figure.Facet {
	now := cursor.Step / c.PerIteration()
	gains := c.eachRow(func(run int) float64 { return c.gained(run, now) })
	ends := c.eachRow(func(run int) float64 { return c.gained(run, c.Runs[run].Iters) })
	facet := figure.Facet{Title: heading("distance gone down the valley"), Frame: c.barFrame(slices.Concat(gains, ends)...)}
	best := slices.Max(gains)
	for run, gain := range gains {
		label := ""
		if gain > 0 && gain == best {
			label = "furthest"
		} else if gain > 0 {
			label = fmt.Sprintf("%.0f%% as far", 100*gain/best)
		}
		facet.Marks = append(facet.Marks, rowBar(run, 0, gain, theme.Run(run), label))
	}
	return facet
}

// repeated reports whether a step moved the block that had just moved.
func (c *orderRace) repeated(run, i int) bool {
	t := c.Runs[run]
	return i > 1 && t.Block(i) > 0 && t.Block(i) == t.Block(i-1)
}

// repeats sets each order's latest choices beside the distance that it has come.
func (c *orderRace) repeats() scene.Panel {
	const shown = 10
	const title = "block descent: moving one block twice running wastes a turn"
	return c.rowPanel("repeats", title, figure.Axis{Bare: true}, func(cursor scene.Cursor) []figure.Facet {
		choices := figure.Facet{Title: heading("blocks moved (red: a repeat)"), Frame: c.rowFrame(0, shown)}
		for run := range c.rowCount() {
			last := c.Index(run, cursor.Step)
			first := max(1, last-shown+1)
			for i := first; i <= last; i++ {
				x := float64(i - first)
				block := strconv.Itoa(c.Runs[run].Block(i))
				if c.repeated(run, i) {
					choices.Marks = append(choices.Marks, rowBar(run, x+0.05, x+0.95, theme.Bad, block))
				} else if c.Runs[run].Block(i) > 0 {
					at := figure.Point{X: x + 0.5, Y: -float64(run)}
					choices.Marks = append(choices.Marks, figure.Dot{At: at, Ink: theme.Text, Label: block})
				}
			}
		}
		return []figure.Facet{choices, c.distances(cursor)}
	})
}

// heavyTurns is the percentage of a run's updates, up to a step, that went to blocks of at least the mean weight.
func (c *orderRace) heavyTurns(run, last int) (heavy, light float64) {
	weights := c.setup.Shares()
	for block, share := range c.turnShares(run, last) {
		if isHeavy(weights, block) {
			heavy += share
		} else {
			light += share
		}
	}
	return heavy, light
}

func isHeavy(weights []float64, block int) bool {
	return weights[block]*float64(len(weights)) >= (1-sameOffer)*floats.Sum(weights)
}

// favours sets how each order shares out its turns beside the distance that it has come.
func (c *orderRace) favours() scene.Panel {
	weights := c.setup.Shares()
	count, held := 0, 0.0
	for block, weight := range weights {
		if isHeavy(weights, block) {
			count++
			held += weight
		}
	}
	title := fmt.Sprintf("descent by %d blocks, down a valley that runs %.0f%% along %d \"heavy\" ones", len(weights), 100*held, count)
	return c.rowPanel("favours", title, figure.Axis{Bare: true}, func(cursor scene.Cursor) []figure.Facet {
		turns := figure.Facet{Title: heading("which blocks get the turns"), Frame: c.rowFrame(0, 100)}
		for run := range c.rowCount() {
			heavy, light := c.heavyTurns(run, c.Index(run, cursor.Step))
			if heavy > 0 {
				turns.Marks = append(turns.Marks, rowBar(run, 0, heavy, theme.Run(run), fmt.Sprintf("heavy %.0f%%", heavy)))
			}
			if light > 0 {
				turns.Marks = append(turns.Marks, rowBar(run, heavy, heavy+light, theme.Ghost, "light"))
			}
		}
		return []figure.Facet{turns, c.distances(cursor)}
	})
}
