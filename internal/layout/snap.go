package layout

import (
	"math"

	"example.com/zigzag/internal/figure"
)

// In cells a tick's number can stand only on a row. So the view is grown a little,
// until a step between ticks is a whole number of rows and each tick is in the
// middle of one. Equal steps are then equally far apart, and the zero line is on its label.

// A snapped view runs from low to high, with ticks a step apart. The step is 0 if there is none.
type snapped struct{ low, high, step float64 }

// A multiple is a step's leading digits, with a cost that is weighed against growing the view.
type multiple struct{ digits, cost float64 }

var multiples = []multiple{{1, 0}, {2, 0}, {5, 0}, {2.5, 0.08}, {4, 0.1}, {3, 0.1}}

const (
	// mostGrowth is how much taller the view may become. Past that, ticks fall where they may.
	mostGrowth = 1.45
	// tickCost is the cost of each tick more or fewer than suits the axis.
	tickCost = 0.025
)

// snapRows finds a view of so many rows that holds a frame, and is at least so tall.
func snapRows(axis figure.Axis, frame figure.Rect, least float64, rows int) (best snapped) {
	if axis.Log && least < 2 && axis.Ticks == nil { // its ticks are not evenly spaced
		return best
	}
	lowest := math.Inf(1)
	try := func(step, origin, cost float64) {
		for apart := int(step / least * float64(rows)); apart >= leastApart(axis, rows); apart-- {
			view, holds := centred(frame, step/float64(apart), origin, rows)
			growth := (view.high - view.low) / least
			if growth > mostGrowth {
				return
			}
			count := math.Floor((view.high-origin)/step) - math.Ceil((view.low-origin)/step) + 1
			total := growth + cost + tickCost*math.Abs(count-float64(yTickCount(rows)))
			if count == 2 { // the fewest that give a scale
				total += 2 * tickCost * float64(min(rows/5, 2))
			}
			if holds && count >= 2 && total < lowest {
				best, lowest = snapped{view.low, view.high, step}, total
			}
		}
	}
	if len(axis.Ticks) > 1 {
		first := axis.Place(axis.Ticks[0].Value)
		if step := math.Abs(axis.Place(axis.Ticks[1].Value) - first); step < least && isRegular(axis) {
			try(step, first, 0)
		}
		return best
	}
	decade := math.Pow(10, math.Floor(math.Log10(least)))
	for _, scale := range []float64{decade, decade / 10} {
		for _, m := range multiples {
			step := m.digits * scale
			if whole := step == math.Floor(step); axis.Ticks == nil && (whole || !axis.Log && !axis.Whole) {
				try(step, 0, m.cost)
			}
		}
	}
	return best
}

// leastApart is the fewest rows from one tick to the next.
func leastApart(axis figure.Axis, rows int) int {
	if axis.Ticks != nil || rows < 5 {
		return 1
	}
	return 2
}

func isRegular(axis figure.Axis) bool {
	place := func(i int) float64 { return axis.Place(axis.Ticks[i].Value) }
	for i := 2; i < len(axis.Ticks); i++ {
		if math.Abs((place(i)-place(i-1))/(place(1)-place(0))-1) > tolerance {
			return false
		}
	}
	return true
}

// centred is the view about a frame whose rows, each so tall, have their middles at
// whole numbers of rows from an origin.
func centred(frame figure.Rect, row, origin float64, rows int) (view snapped, holds bool) {
	top := frame.Centre().Y + row*float64(rows)/2
	view.high = origin + (math.Round((top-origin)/row-0.5)+0.5)*row
	view.low = view.high - row*float64(rows)
	return view, view.low <= frame.Min.Y && view.high >= frame.Max.Y
}
