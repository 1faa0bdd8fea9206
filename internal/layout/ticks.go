package layout

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// A tick is a named place on an axis.
type tick struct {
	place float64
	figure.Span
}

func numbered(place float64, text string) tick {
	return tick{place, figure.Span{Text: text, Ink: theme.Muted}}
}

// ownTicks are those that the axis names between two places, in order.
func ownTicks(axis figure.Axis, low, high float64) (list []tick) {
	for _, t := range axis.Ticks {
		if place := axis.Place(t.Value); place >= low && place <= high {
			list = append(list, tick{place, t.Span})
		}
	}
	slices.SortFunc(list, func(a, b tick) int { return cmp.Compare(a.place, b.place) })
	return list
}

// roundTicks are round values between two places: at most so many, unless that
// would leave one alone, which gives no scale.
func roundTicks(axis figure.Axis, low, high float64, most int) (list []tick) {
	const mostExtra = 5
	if axis.Bare || !(high > low) {
		return nil
	}
	for extra := 0; len(list) < 2 && extra <= mostExtra; extra++ {
		list = atMost(axis, low, high, most+extra)
	}
	return list
}

const (
	// fewDecades is the span under which a log axis would have one power of ten or
	// none, and is better served by ordinary numbers.
	fewDecades = 1.2
	// greatestPower is about the last power of ten that a float holds.
	greatestPower = 300
	// onEdge is how far past an end, in steps, rounding may put a tick that is on it.
	onEdge = 1e-9
	// mostTicks guards against a step that rounding has made useless.
	mostTicks = 200
)

func atMost(axis figure.Axis, low, high float64, most int) []tick {
	if axis.Log && low > -greatestPower && high < greatestPower {
		if high-low < fewDecades {
			list := atMost(figure.Axis{Whole: axis.Whole}, axis.Value(low), axis.Value(high), most)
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
	return stepTicks(axis, low, high, step)
}

// stepTicks are the multiples of a step between two places.
func stepTicks(axis figure.Axis, low, high, step float64) (list []tick) {
	digits := int(math.Log10(max(math.Abs(low), math.Abs(high))/step)) + 3
	for k := math.Ceil(low/step - onEdge); k*step <= high+onEdge*step && len(list) < mostTicks; k++ {
		place := k*step + 0 // adding 0 turns −0 into 0
		text := words.Digits(place, min(max(digits, 1), 15))
		if axis.Log {
			text = powerOfTen(int(place))
		}
		list = append(list, numbered(place, text))
	}
	return list
}

// halfDecades are the ticks 1, 3, 10, 30, … of a log axis.
func halfDecades(low, high float64) (list []tick) {
	for power := int(math.Floor(low)); float64(power) <= high; power++ {
		for _, digit := range []float64{1, 3} {
			if place := float64(power) + math.Log10(digit); place >= low && place <= high {
				list = append(list, numbered(place, words.Brief(digit*math.Pow10(power))))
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
