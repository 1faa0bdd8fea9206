package lasso

import (
	"example.com/zigzag/internal/table"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/sim"
)

func (s *setup) builtIn() *table.Table {
	const rows = 60
	random := sim.Seeded(s.Seed)
	columns := make([][]float64, 8)
	for j := range columns {
		columns[j] = dataset.Column(rows, func(int) float64 { return random.NormFloat64() })
	}
	for _, pair := range []struct{ lookAlike, original int }{{1, 0}, {2, 3}, {5, 6}} {
		lookAlike, original := columns[pair.lookAlike], columns[pair.original]
		for row := range rows {
			lookAlike[row] = 0.8*original[row] + 0.6*lookAlike[row]
		}
	}
	y := dataset.Column(rows, func(i int) float64 {
		return 1 + 2.5*columns[0][i] - 1.8*columns[3][i] + 1.2*columns[6][i] + 0.5*random.NormFloat64()
	})
	return table.Of([]string{"a", "b", "c", "d", "e", "f", "g", "h", "y"}, append(columns, y)...)
}
