package pictures

import (
	"math"
	"slices"
	"strconv"
	"strings"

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

// A SimplexMove is one step of Nelder–Mead, placed in a picture.
type SimplexMove struct {
	Move sim.Move
	// Before are the vertices, the best first. Taken replace the last of them.
	Before, Taken, Refused, Centroid []figure.Point
	// OverRidge says that the point refused inside the simplex stood higher than every vertex.
	OverRidge bool
}

// SimplexMoveAt places step i of a trace.
func SimplexMoveAt(t *sim.Trace, i int, project Projection) SimplexMove {
	placed := func(role sim.Role) []figure.Point { return Projected(t.Probes(i, role), project) }
	return SimplexMove{
		Move: t.Move(i), Before: placed(sim.Vertex), Taken: placed(sim.Accepted), Refused: placed(sim.Refused),
		Centroid: placed(sim.Centroid), OverRidge: shrankOverRidge(t, i),
	}
}

func shrankOverRidge(t *sim.Trace, i int) bool {
	vertices, refused := t.Probes(i, sim.Vertex), t.Probes(i, sim.Refused)
	if t.Move(i) != sim.MoveShrink || len(refused) < 2 {
		return false
	}
	best, worst := vertices[0].F, vertices[len(vertices)-1].F
	seeksLess := best == t.F(i-1) && best < worst
	triedInside := refused[0].F >= worst
	return seeksLess && triedInside && refused[1].F > worst && !math.IsInf(refused[1].F, 1)
}

// After is the simplex with a share of the move still to glide.
func (m SimplexMove) After(lag float64) []figure.Point {
	after := slices.Clone(m.Before)
	kept := len(after) - len(m.Taken)
	for k, taken := range m.Taken {
		after[kept+k] = taken.Towards(after[kept+k], lag)
	}
	return after
}

// Points are all that the move looked at.
func (m SimplexMove) Points() []figure.Point { return slices.Concat(m.Before, m.Taken, m.Refused) }

// Draw draws the simplex before the move with its ranks, what was refused, and the simplex
// after, in the colour of a run.
func (m SimplexMove) Draw(plot *figure.Plot, colour int, lag float64) {
	if len(m.Before) == 0 {
		return
	}
	ink, after := theme.Run(colour), m.After(lag)
	kept := len(after) - len(m.Taken)
	if !m.OverRidge { // which would be hidden
		plot.Add(FillSimplex(m.Before, Grey))
	}
	plot.Add(FillSimplex(after, colour))
	plot.Add(figure.Polygon(theme.Text, figure.Solid, m.Before...))
	for _, trial := range m.Refused {
		plot.Add(figure.Line(theme.Bad, figure.Dashed, m.Before[len(m.Before)-1], trial))
	}
	simplex := figure.Polygon(ink, figure.Solid, after...)
	simplex.Trail = true
	plot.Add(simplex)
	for k := kept; k < len(after); k++ {
		plot.Add(figure.Arrow{From: m.Before[k], To: after[k], Ink: theme.Text})
	}
	name := figure.Dot{Ink: ink, Label: strings.ReplaceAll(string(m.Move), "-", " ")}
	if len(m.Taken) == 1 {
		name.At = after[kept]
		name.Shape = '●'
	} else {
		name.At = Middle(after)
	}
	plot.Add(name)
	for _, centroid := range m.Centroid {
		plot.Add(figure.Dot{At: centroid, Shape: '+', Ink: theme.Text})
	}
	for rank, vertex := range m.Before {
		plot.Add(figure.Dot{At: vertex, Shape: '•', Label: rankName(rank, len(m.Before)), Ink: theme.Text})
	}
	for k, trial := range m.Refused {
		plot.Add(figure.Dot{At: trial, Shape: '✗', Ink: theme.Bad, Label: m.refusal(k)})
	}
}

// refusal says what the kth refused point was.
func (m SimplexMove) refusal(k int) string {
	switch {
	case m.Move == sim.MoveReflect:
		return "expansion refused"
	case k == 0:
		return "reflection refused"
	case m.OverRidge:
		return "on a ridge: refused"
	}
	return "contraction refused"
}

// Grey is the colour of a simplex that no move of interest made.
const Grey = 7

// FillSimplex tints a triangle. It is empty for more vertices, whose shadow is no simple polygon.
func FillSimplex(vertices []figure.Point, colour int) figure.Area {
	if len(vertices) != 3 {
		return figure.Area{}
	}
	return figure.Area{Outline: vertices, Ink: theme.Tint(colour)}
}

// Middle is the mean of some points.
func Middle(points []figure.Point) (mean figure.Point) {
	for _, p := range points {
		mean = mean.Plus(p.Times(1 / float64(len(points))))
	}
	return mean
}

// rankName is a vertex's place among so many, from 0.
func rankName(rank, vertices int) string {
	place := strconv.Itoa(rank + 1)
	switch rank {
	case 0:
		return place + " best"
	case vertices - 1:
		return place + " worst"
	}
	return place
}
