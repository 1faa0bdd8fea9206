package figure

import (
	"math"
	"strconv"

	"example.com/zigzag/internal/words"
)

// A Tick is a round value on an axis.
type Tick struct {
	Place float64
	Label string
}

// Ticks are at most so many round values between two places.
func (a Axis) Ticks(low, high float64, most int) []Tick {
	if a.Bare || most < 1 || !(high > low) {
		return nil
	}
	if a.Log && high-low < 1.2 && high < 300 && low > -300 {
		ticks := Axis{}.Ticks(a.Value(low), a.Value(high), most)
		for i := range ticks {
			ticks[i].Place = a.Place(ticks[i].Place)
		}
		return ticks
	}
	if a.Log && 2*(high-low) < float64(most) && high < 300 && low > -300 {
		return thirds(low, high)
	}
	step := roundStep(low, high, most)
	if a.Log || a.Whole {
		step = math.Max(step, 1)
	}
	digits := int(math.Log10(math.Max(math.Abs(low), math.Abs(high))/step)) + 2
	var ticks []Tick
	for k := math.Ceil(low/step - 1e-9); k*step <= high+1e-9*step && len(ticks) < most; k++ {
		place := k*step + 0
		label := words.Digits(place, min(max(digits, 1), 15))
		if a.Log {
			label = powerOfTen(int(place))
		}
		ticks = append(ticks, Tick{place, label})
	}
	return ticks
}

// thirds are the ticks 1, 3, 10, 30, … of a log axis with few decades.
func thirds(low, high float64) (ticks []Tick) {
	for power := int(math.Floor(low)); float64(power) <= high; power++ {
		for _, digit := range []float64{1, 3} {
			if place := float64(power) + math.Log10(digit); place >= low && place <= high {
				ticks = append(ticks, Tick{place, words.Brief(digit * math.Pow10(power))})
			}
		}
	}
	return ticks
}

// roundStep is the least of 1, 2, 5, 10, … that gives at most so many ticks.
func roundStep(low, high float64, most int) float64 {
	decade := math.Pow(10, math.Floor(math.Log10((high-low)/float64(most+1))))
	for _, multiple := range []float64{1, 2, 5, 10, 20} {
		step := multiple * decade
		if math.Floor(high/step+1e-9)-math.Ceil(low/step-1e-9) < float64(most) {
			return step
		}
	}
	return 50 * decade
}

func powerOfTen(power int) string {
	if power >= -2 && power <= 3 {
		return words.Exact(math.Pow10(power))
	}
	return "1e" + strconv.Itoa(power)
}
