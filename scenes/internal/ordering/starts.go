package ordering

import (
	"context"
	"math"
	"slices"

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
		x, y = "u₁", "u₂"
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
	base := figure.Plot{
		X: figure.Axis{Label: x}, Y: figure.Axis{Label: y}, Equal: true,
		Frame: figure.Box(-reach, reach, -reach, reach), Field: field,
		Marks: []figure.Mark{
			figure.Dot{Shape: '+', Ink: theme.Guide}, figure.Dot{At: start, Shape: '○', Ink: theme.Text, Label: "start"},
		},
	}
	for run := range min(len(c.Runs), pictures.MostFacets) {
		base.Legend = append(base.Legend, figure.Span{Text: c.Runs[run].Name + "  ", Ink: theme.Run(run)})
	}
	base.Legend = append(base.Legend, figure.Span{Text: "╱ a tie", Ink: theme.Muted})
	panel := pictures.PlotPanel(
		"starts", "who leads after "+words.Plural(passes, "pass"), base, func(*figure.Plot, scene.Cursor) {},
	)
	panel.Pick = plane.PickStart(s.Start)
	panel.Costly = true
	return panel
}
