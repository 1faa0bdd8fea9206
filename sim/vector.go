package sim

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"
)

const (
	// epsilon is the gap between 1 and the next float64.
	epsilon = 0x1p-52
	// pointRounding is the share of |x| by which the few operations of a step can move it through rounding alone.
	pointRounding = 4 * epsilon
	// valueRounding is the same for |f|, which takes more operations, if no large terms cancel.
	valueRounding = 16 * epsilon
)

// finite relies on ∞ − ∞ and NaN − NaN both being NaN.
func finite(v float64) bool { return v-v == 0 }

func allFinite(x []float64) bool {
	for _, v := range x {
		if !finite(v) {
			return false
		}
	}
	return true
}

func allZero(x []float64) bool {
	for _, v := range x {
		if v != 0 {
			return false
		}
	}
	return true
}

// Sums of squares between these have lost no term that matters to underflow, and none to overflow.
const (
	leastSafeSum    = 1e-280
	greatestSafeSum = 1e280
)

// isSafeSum reports whether a sum of squares is clear of overflow and underflow.
// Only when it is not do norm and distance pay for gonum's scaled sums.
func isSafeSum(sum float64) bool { return sum > leastSafeSum && sum < greatestSafeSum }

func norm(x []float64) float64 {
	sum := 0.0
	for _, v := range x {
		sum += v * v
	}
	if isSafeSum(sum) {
		return math.Sqrt(sum)
	}
	return floats.Norm(x, 2)
}

func distance(a, b []float64) float64 {
	sum := 0.0
	for i, v := range a {
		sum += (v - b[i]) * (v - b[i])
	}
	if isSafeSum(sum) {
		return math.Sqrt(sum)
	}
	return floats.Distance(a, b, 2)
}

func sign(v float64) float64 {
	switch {
	case v > 0:
		return 1
	case v < 0:
		return -1
	}
	return 0
}

// plainZero turns −0 into 0, which prints without a sign, and leaves any other number alone.
func plainZero(v float64) float64 { return v + 0 }

// softThreshold moves v towards 0 by so much, and no further.
func softThreshold(v, by float64) float64 { return plainZero(sign(v) * math.Max(math.Abs(v)-by, 0)) }

// seedStream is "zigzag" in ASCII. Every seeded result depends on it.
const seedStream = 0x7a69677a6167

// Seeded returns the generator that a seed stands for.
func Seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), seedStream)) }

// formatNumber prints a number for a sentence.
func formatNumber(v float64) string { return shortExponent.Replace(strconv.FormatFloat(v, 'g', 3, 64)) }

var shortExponent = strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-")

// longestPlainDot is the length up to which dot does its own sum.
const longestPlainDot = 8

// dot is floats.Dot without the call into assembly, which costs more than the
// sum itself for the two or three variables of a map.
func dot(a, b []float64) float64 {
	if len(a) > longestPlainDot {
		return floats.Dot(a, b)
	}
	sum := 0.0
	for i, v := range a {
		sum += v * b[i]
	}
	return sum
}

// orthogonalize makes u a unit vector orthogonal to the basis, and returns the
// length that was left to it. What it took off is added to shares, if not nil.
func orthogonalize(u []float64, basis [][]float64, shares []float64) float64 {
	for range 2 { // the second sweep removes what rounding left of the first
		for i, b := range basis {
			share := floats.Dot(u, b)
			floats.AddScaled(u, -share, b)
			if shares != nil {
				shares[i] += share
			}
		}
	}
	length := norm(u)
	floats.Scale(1/length, u)
	return length
}
