package lasso

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
)

// alikeFrom is the correlation from which two columns look alike.
const alikeFrom = 0.7

// lookAlikes lists the columns that each is much like. Of many columns it says nothing, since there is no room to show it.
func lookAlikes(columns [][]float64) [][]int {
	if len(columns) > mostLabelled {
		return nil
	}
	alike := make([][]int, len(columns))
	for j := range columns {
		for k := range j {
			if math.Abs(stat.Correlation(columns[j], columns[k], nil)) >= alikeFrom {
				alike[j] = append(alike[j], k)
				alike[k] = append(alike[k], j)
			}
		}
	}
	return alike
}

// withLookAlikes adds, to the name of a column that a fit drops, that of a like one that it keeps.
func (d *preparedDesign) withLookAlikes(names []string, w []float64) []string {
	labels := slices.Clone(names)
	for j, alike := range d.alike {
		for _, k := range alike {
			if label := names[j] + " mimics " + names[k]; w[j] == 0 && w[k] != 0 && words.Width(label) <= pictures.LongestLaneName {
				labels[j] = label
			}
		}
	}
	return labels
}
