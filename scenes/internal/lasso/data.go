package lasso

import (
	"slices"

	"example.com/zigzag/internal/table"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/sim"
)

// idleColumns marks the predictors that play no part in y. That is known only of the built-in data, when all are in the fit.
func (s *setup) idleColumns(names []string) (idle []bool) {
	if s.Path != "" || !slices.Equal(names, builtInNames) {
		return nil
	}
	for _, name := range names[:len(names)-1] {
		idle = append(idle, !slices.Contains([]string{"a", "d", "g"}, name))
	}
	return idle
}

var builtInNames = []string{"a", "b", "c", "d", "e", "f", "g", "h", "y"}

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
	return table.Of(slices.Clone(builtInNames), append(columns, y)...)
}
