package simplex

import (
	"cmp"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/sim"
)

// onCrease reports whether the gradient of a function of two variables jumps close to where a run ends.
func onCrease(o sim.Objective, t *sim.Trace) bool {
	const sizesAway = 10
	return t.Dim() == 2 && len(jumpsAround(o, t.Last.X, sizesAway*t.Last.Gauge)) > 0
}

// creasesFrom follows the creases outwards from a point, from one circle about it to the next.
func creasesFrom(o sim.Objective, centre []float64, reach float64) (creases [][]figure.Point) {
	const circles = 16
	gap := reach / circles
	for _, first := range jumpsAround(o, centre, gap) {
		creases = append(creases, []figure.Point{{X: centre[0], Y: centre[1]}, first})
	}
	for circle := 2; circle <= circles; circle++ {
		jumps := jumpsAround(o, centre, float64(circle)*gap)
		if len(jumps) == 0 {
			break
		}
		for k, crease := range creases {
			away := func(p figure.Point) float64 { return p.Minus(crease[len(crease)-1]).Length() }
			next := slices.MinFunc(jumps, func(a, b figure.Point) int { return cmp.Compare(away(a), away(b)) })
			if away(next) < 2*gap {
				creases[k] = append(crease, next)
			}
		}
	}
	return creases
}

// jumpsAround finds where the gradient jumps on a circle: where halving an arc
// leaves the change across it as large as ever.
func jumpsAround(o sim.Objective, centre []float64, radius float64) (jumps []figure.Point) {
	const (
		arcs      = 24
		halvings  = 12
		leastJump = 0.1 // of the gradient
		offAxis   = 0.1 // of a radian: on a crease itself, the gradient belongs to neither side
	)
	x, g := make([]float64, 2), make([]float64, 2)
	place := func(angle float64) figure.Point {
		return figure.Point{X: centre[0] + radius*math.Cos(angle), Y: centre[1] + radius*math.Sin(angle)}
	}
	gradient := func(angle float64) figure.Point {
		p := place(angle)
		x[0], x[1] = p.X, p.Y
		o.Gradient(g, x)
		return figure.Point{X: g[0], Y: g[1]}
	}
	for arc := range arcs {
		width := 2 * math.Pi / arcs
		from := offAxis + float64(arc)*width
		before, after := gradient(from), gradient(from+width)
		differs := func() bool { return after.Minus(before).Length() > leastJump*before.Length() }
		for k := 0; k < halvings && differs(); k++ {
			width /= 2
			middle := gradient(from + width)
			if middle.Minus(before).Length() > middle.Minus(after).Length() {
				after = middle
			} else {
				before = middle
				from += width
			}
		}
		if differs() {
			jumps = append(jumps, place(from))
		}
	}
	return jumps
}
