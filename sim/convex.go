package sim

import (
	"cmp"
	"math"
	"slices"
)

// MoveProject is one clipped step on the dual. Its gauge is the new multiplier.
const MoveProject Move = "project"

// A Convex is the convex function nearest to some points, in least squares,
// after Yu's lecture. Its point is the fitted values by rising abscissa, and its
// value is half their squared distance from the data.
//
// A block is the constraint that three neighbouring abscissas bend upwards. Its
// update is a coordinate step on the dual, clipped at 0. Blocks overlap, and
// cannot move at once.
type Convex struct {
	// X and Y are the data, sorted.
	X, Y []float64
	// knots are the distinct abscissas. Points that share one share a fitted value.
	knots       []knot
	multipliers []float64
}

type knot struct {
	x        float64
	from, to int // its points
	mean     float64
}

func (k knot) weight() float64 { return float64(k.to - k.from) }

// NewConvex begins at the data themselves.
func NewConvex(x, y []float64) *Convex {
	order := make([]int, len(x))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(x[a], x[b]) })
	c := new(Convex)
	for i, row := range order {
		c.X = append(c.X, x[row])
		c.Y = append(c.Y, y[row])
		if i == 0 || x[row] != c.X[i-1] {
			c.knots = append(c.knots, knot{x: x[row], from: i})
		}
		k := &c.knots[len(c.knots)-1]
		k.to = i + 1
		k.mean += (y[row] - k.mean) / k.weight()
	}
	c.multipliers = make([]float64, c.Blocks())
	return c
}

// Start is the data, with tied points at their mean.
func (c *Convex) Start() []float64 {
	var z []float64
	for _, k := range c.knots {
		z = append(z, slices.Repeat([]float64{k.mean}, k.to-k.from)...)
	}
	return z
}

func (*Convex) move() Move { return MoveProject }

// Blocks is the number of constraints. With fewer than three abscissas there is
// one that always holds.
func (c *Convex) Blocks() int { return max(len(c.knots)-2, 1) }

// Points are the three points, by their place in X, that a block is about.
func (c *Convex) Points(block int) (points []int) {
	for _, k := range c.knots[block:min(block+3, len(c.knots))] {
		points = append(points, k.from)
	}
	return points
}

// Value is half the squared distance from the data.
func (c *Convex) Value(z []float64) float64 { return math.Pow(distance(z, c.Y), 2) / 2 }

// row is a constraint's coefficients: the middle value less the chord of its neighbours.
func (c *Convex) row(block int) [3]float64 {
	k := c.knots[block:]
	share := (k[1].x - k[0].x) / (k[2].x - k[0].x)
	return [3]float64{share - 1, 1, -share}
}

// Bulge is how far a block's middle point stands above its neighbours' chord.
func (c *Convex) Bulge(z []float64, block int) (bulge float64) {
	if len(c.knots) < 3 {
		return 0
	}
	for i, a := range c.row(block) {
		bulge += a * z[c.knots[block+i].from]
	}
	return bulge
}

// coupling is an entry of the dual's matrix.
func (c *Convex) coupling(a, b int) (sum float64) {
	for k := max(a, b); k < min(a, b)+3; k++ {
		sum += c.row(a)[k-a] * c.row(b)[k-b] / c.knots[k].weight()
	}
	return sum
}

// change is what a block's update adds to its multiplier.
func (c *Convex) change(z []float64, block int) float64 {
	if len(c.knots) < 3 {
		return 0
	}
	return max(c.Bulge(z, block)/c.coupling(block, block), -c.multipliers[block])
}

// Update flattens a bulge, or gives back an earlier push that is no longer needed.
func (c *Convex) Update(next, z []float64, block int) *Halt {
	if change := c.change(z, block); change != 0 {
		for i, a := range c.row(block) {
			k := c.knots[block+i]
			for point := k.from; point < k.to; point++ {
				next[point] = z[point] - change*a/k.weight()
			}
		}
	}
	return nil
}

func (c *Convex) commit(_, z []float64, block int) float64 {
	c.multipliers[block] += c.change(z, block)
	return c.multipliers[block]
}

// Slopes are the clipped steps.
func (c *Convex) Slopes(dst, z []float64) {
	for block := range dst {
		dst[block] = math.Abs(c.change(z, block))
	}
}

// Drops are what each update would add to the dual.
func (c *Convex) Drops(dst, z []float64) {
	for block := range dst {
		change := c.change(z, block)
		dst[block] = change
		if change != 0 {
			dst[block] *= c.Bulge(z, block) - change*c.coupling(block, block)/2
		}
	}
}

// hull is the greatest convex function below z: a feasible point near it.
func (c *Convex) hull(z []float64) []float64 {
	var corners []int
	slope := func(a, b int) float64 { return (z[b] - z[a]) / (c.X[b] - c.X[a]) }
	for _, k := range c.knots {
		kept := len(corners)
		for kept >= 2 && slope(corners[kept-2], corners[kept-1]) >= slope(corners[kept-1], k.from) {
			kept--
		}
		corners = append(corners[:kept], k.from)
	}
	hull := slices.Clone(z)
	for i := 1; i < len(corners); i++ {
		a, b := corners[i-1], corners[i]
		for point := a; point < b; point++ {
			hull[point] = z[a] + slope(a, b)*(c.X[point]-c.X[a])
		}
	}
	return hull
}

// Gap bounds how far the fit's value is from the best. It holds for the points
// that the method visits, whose multipliers are implied by their distance from
// the data.
func (c *Convex) Gap(z []float64) float64 {
	dual := c.Value(z)
	level := z[0] // the multipliers push by amounts that sum to 0, so any level may come off
	for i, v := range z {
		dual += (c.Y[i] - v) * (v - level)
	}
	return math.Max(c.Value(c.hull(z))-dual, 0)
}

// Rate is that of the dual's coordinate descent, once it is settled which
// constraints bind.
func (c *Convex) Rate(order Order) float64 {
	var binding []int
	for block, multiplier := range c.multipliers {
		if multiplier > 0 {
			binding = append(binding, block)
		}
	}
	return sweepRate(len(binding), order, func(i, j int) float64 { return c.coupling(binding[i], binding[j]) })
}

// Judge goes by the duality gap, against the spread of the data.
func (c *Convex) Judge(z []float64, radius float64) Verdict {
	spread, _ := centred(c.Y)
	return byGap(Minimum, c.Gap(z), gapTolerance(radius)*dot(spread, spread)/2)
}
