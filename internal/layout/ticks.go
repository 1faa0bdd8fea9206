package layout

import (
	"math"
	"strconv"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
)

// A tick is a round value on an axis.
type tick struct {
	place float64
	text  string
}

const (
	// fewDecades is the span under which a log axis would have one power of ten or
	// none, and is better served by ordinary numbers.
	fewDecades = 1.2
	// greatestPower is about the last power of ten that a float holds.
	greatestPower = 300
	// onEdge is how far past an end, in steps, rounding may put a tick that is on it.
	onEdge = 1e-9
)

// ticks are at most so many round values between two places.
func ticks(axis figure.Axis, low, high float64, most int) []tick {
	if axis.Bare || most < 1 || !(high > low) {
		return nil
	}
	if axis.Log && low > -greatestPower && high < greatestPower {
		if high-low < fewDecades {
			list := ticks(figure.Axis{}, axis.Value(low), axis.Value(high), most)
			for i := range list {
				list[i].place = axis.Place(list[i].place)
			}
			return list
		}
		if 2*(high-low) < float64(most) {
			return halfDecades(low, high)
		}
	}
	step := roundStep(low, high, most)
	if axis.Log || axis.Whole {
		step = max(step, 1)
	}
	digits := int(math.Log10(max(math.Abs(low), math.Abs(high))/step)) + 2
	var list []tick
	for k := math.Ceil(low/step - onEdge); k*step <= high+onEdge*step && len(list) < most; k++ {
		place := k*step + 0 // adding 0 turns −0 into 0
		text := words.Digits(place, min(max(digits, 1), 15))
		if axis.Log {
			text = powerOfTen(int(place))
		}
		list = append(list, tick{place, text})
	}
	return list
}

// halfDecades are the ticks 1, 3, 10, 30, … of a log axis.
func halfDecades(low, high float64) (list []tick) {
	for power := int(math.Floor(low)); float64(power) <= high; power++ {
		for _, digit := range []float64{1, 3} {
			if place := float64(power) + math.Log10(digit); place >= low && place <= high {
				list = append(list, tick{place, words.Brief(digit * math.Pow10(power))})
			}
		}
	}
	return list
}

// roundStep is the least of 1, 2, 5, 10, … that gives at most so many ticks.
func roundStep(low, high float64, most int) float64 {
	decade := math.Pow(10, math.Floor(math.Log10((high-low)/float64(most+1))))
	for _, multiple := range []float64{1, 2, 5, 10, 20} {
		step := multiple * decade
		if math.Floor(high/step+onEdge)-math.Ceil(low/step-onEdge) < float64(most) {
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
