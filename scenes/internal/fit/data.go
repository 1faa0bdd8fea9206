package fit

import (
	"math"

	"example.com/zigzag/internal/table"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/sim"
)

// builtIn saturates as the usual model does, with more points where it bends.
func (s *setup) builtIn() *table.Table {
	random := sim.Seeded(s.Seed)
	x := dataset.Column(20, func(i int) float64 { return 0.25 + 9.75*math.Pow(float64(i)/19, 1.5) })
	y := dataset.Column(len(x), func(i int) float64 { return 10*x[i]/(x[i]+1.5) + s.scatter*random.NormFloat64() })
	return table.Of([]string{"x", "y"}, x, y)
}
