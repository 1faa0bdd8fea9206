package ordering

import (
	"context"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// mapPasses is the most passes that the map of starts makes from each.
const mapPasses = 60

// mapTie is the lead, in passes, below which the map shows no winner.
const mapTie = 1e-6

// starts colours each start by the order that ends ahead from it. Along the
// floor nothing changes, so above two variables the map looks down it.
func (c *orderRace) starts() scene.Panel {
	s := c.setup
	passes := min(c.setup.Iters, mapPasses)
	plane := pictures.CoordinatePlane(s.Start, 0, 1)
	x, y := "x₁", "x₂"
	if across := c.Problem.Axes(2); len(across) == 2 {
		plane = pictures.Plane{Origin: slices.Clone(s.Start), Across: across[0], Up: across[1]}
		x, y = "across the valley, seen end on", ""
		floats.AddScaled(plane.Origin, -floats.Dot(s.Start, across[0]), across[0])
		floats.AddScaled(plane.Origin, -floats.Dot(s.Start, across[1]), across[1])
	}
	start := plane.Project(s.Start)
	reach := 1.4 * max(math.Hypot(start.X, start.Y), math.Abs(c.pace))
	field := plane.SlowField(func(ctx context.Context) func([]float64) float64 {
		return func(x []float64) float64 {
			winner, best := math.NaN(), math.Inf(1)
			for run, order := range s.orders {
				along := c.Problem.Reached(ctx, x, order, s.Seed, passes) * math.Copysign(1, c.pace)
				if math.Abs(along-best) < mapTie*math.Abs(c.pace) {
					winner = math.NaN()
				} else if along < best {
					winner = float64(run)
					best = along
				}
			}
			return winner
		}
	})
	field.Classes = len(s.orders)
	field.Unhatched = true
	base := figure.Plot{
		X: figure.Axis{Label: x}, Y: figure.Axis{Label: y}, Equal: true,
		Frame: figure.Box(-reach, reach, -reach, reach), Field: field,
		Marks: []figure.Mark{
			figure.Dot{Shape: '+', Ink: theme.Text, Label: "floor"},
			figure.Dot{At: start, Shape: '○', Ink: theme.Text, Label: "start"},
		},
	}
	for run := range min(len(c.Runs), pictures.MostFacets) {
		base.Legend = append(base.Legend, figure.Span{Text: c.Runs[run].Name + "  ", Ink: theme.Run(run)})
	}
	base.Legend = append(base.Legend, figure.Span{Text: "blank: a tie", Ink: theme.Muted})
	names := sync.OnceValue(func() []figure.Mark { return c.nameRegions(field, 0.85*reach) })
	panel := pictures.PlotPanel(
		"starts", "the winner from each start, after "+words.Plural(passes, "pass"), base,
		func(plot *figure.Plot, _ scene.Cursor) { plot.Add(names()...) },
	)
	panel.Pick = plane.PickStart(s.Start)
	panel.Wide = true
	panel.Costly = true
	return panel
}

// mostNamed is the most variables for which the map is sampled once more, to name its regions.
const mostNamed = 8

// nameRegions names each winner in the middle of its longest arc of a circle round the floor.
func (c *orderRace) nameRegions(field *figure.Field, radius float64) []figure.Mark {
	if c.setup.Dim() > mostNamed {
		return nil
	}
	const samples = 36
	at := func(i int) figure.Point {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + 0.5) / samples)
		return figure.Point{X: radius * cos, Y: radius * sin}
	}
	winnerAt := field.Sampler(context.Background())
	var winners [samples]float64
	for i := range winners {
		winners[i] = winnerAt(at(i).X, at(i).Y)
	}
	var names []figure.Mark
	for run := range c.Runs {
		longest, end, length := 0, 0, 0
		for i := range 2 * samples { // twice round, for an arc that spans the first sample
			length++
			if winners[i%samples] != float64(run) {
				length = 0
			}
			if length > longest {
				longest = length
				end = i
			}
		}
		if longest > 0 {
			names = append(names, figure.Dot{At: at(end - longest/2), Ink: theme.Text, Label: c.Runs[run].Name + " wins"})
		}
	}
	return names
}
