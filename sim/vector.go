package sim

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"
)

// epsilon is the gap between 1 and the next float64.
const epsilon = 0x1p-52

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

// trusted reports whether a sum of squares is clear of overflow and underflow.
// Only when it is not do norm and distance pay for gonum's scaled sums.
func trusted(sum float64) bool { return sum > 1e-280 && sum < 1e280 }

func norm(x []float64) float64 {
	sum := 0.0
	for _, v := range x {
		sum += v * v
	}
	if trusted(sum) {
		return math.Sqrt(sum)
	}
	return floats.Norm(x, 2)
}

func distance(a, b []float64) float64 {
	sum := 0.0
	for i, v := range a {
		sum += (v - b[i]) * (v - b[i])
	}
	if trusted(sum) {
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

// Seeded returns the generator that a seed stands for.
func Seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0x7a69677a6167)) }

// brief prints a number for a sentence.
func brief(v float64) string { return shortExponent.Replace(strconv.FormatFloat(v, 'g', 3, 64)) }

var shortExponent = strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-")

// dot is floats.Dot without the call into assembly, which costs more than the
// sum itself for the two or three variables of a map.
func dot(a, b []float64) float64 {
	if len(a) > 8 {
		return floats.Dot(a, b)
	}
	sum := 0.0
	for i, v := range a {
		sum += v * b[i]
	}
	return sum
}
