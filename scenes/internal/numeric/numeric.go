// Package numeric holds the small measures of numbers and points that scenes share. It imports
// only sim.
package numeric

import "example.com/zigzag/sim"

// Finite reports whether v is neither infinite nor NaN.
func Finite(v float64) bool { return v-v == 0 }

// CountZeros counts the entries that are exactly 0.
func CountZeros(x []float64) (count int) {
	for _, v := range x {
		if v == 0 {
			count++
		}
	}
	return count
}

// SignedGap is the distance to a valley's floor: with a sign, where the floor has two sides.
func SignedGap(valley *sim.Valley, x []float64) float64 {
	if v := valley.Floor(); len(v) == 2 {
		return v[0]*x[1] - v[1]*x[0]
	}
	return valley.Across(x)
}
