package pictures

import (
	"slices"
	"strconv"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// Projected places some probes in a picture.
func Projected(probes []sim.Probe, project Projection) []figure.Point {
	points := make([]figure.Point, len(probes))
	for i, probe := range probes {
		points[i] = project(probe.X)
	}
	return points
}

// DrawSimplexMove draws the simplex before step i, what was tried, and the simplex after.
func DrawSimplexMove(plot *figure.Plot, t *sim.Trace, i int, project Projection, ink theme.Role) {
	before := Projected(t.Probes(i, sim.Vertex), project)
	if len(before) == 0 {
		return
	}
	taken := Projected(t.Probes(i, sim.Accepted), project)
	refused := Projected(t.Probes(i, sim.Refused), project)
	worst := before[len(before)-1]
	plot.Add(figure.Polygon(theme.Guide, figure.Solid, before...))
	for _, trial := range refused {
		plot.Add(figure.Line(theme.Bad, figure.Dashed, worst, trial))
	}
	after := slices.Concat(before[:len(before)-len(taken)], taken)
	if len(taken) == 1 {
		plot.Add(figure.Line(theme.Guide, figure.Dashed, worst, taken[0]))
	}
	simplex := figure.Polygon(ink, figure.Solid, after...)
	simplex.Trail = true
	plot.Add(simplex)
	for _, centroid := range Projected(t.Probes(i, sim.Centroid), project) {
		plot.Add(figure.Dot{At: centroid, Shape: '+', Ink: theme.Text})
	}
	for _, trial := range refused {
		plot.Add(figure.Dot{At: trial, Shape: '✗', Ink: theme.Bad})
	}
	for rank, vertex := range before {
		plot.Add(figure.Dot{At: vertex, Label: strconv.Itoa(rank + 1), Ink: theme.Text})
	}
	for k, trial := range taken {
		dot := figure.Dot{At: trial, Shape: '●', Ink: ink}
		if k == 0 {
			dot.Label = string(t.Move(i))
		}
		plot.Add(dot)
	}
}
