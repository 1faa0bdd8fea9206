package layout

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/zigzag/internal/figure"
)

func TestSnappedTicksAreInTheMiddlesOfEvenlySpacedRows(t *testing.T) {
	random, unsnapped := rand.New(rand.NewPCG(3, 3)), 0
	const trials = 2000
	for range trials {
		height := math.Pow(10, 8*random.Float64()-4)
		low := height * (4*random.Float64() - 2)
		frame, rows := figure.Box(0, 1, low, low+height), 7+random.IntN(40)
		view := snapRows(figure.Axis{}, frame, height, rows)
		if view.step == 0 {
			unsnapped++
			continue
		}
		ticks := stepTicks(figure.Axis{}, view.low, view.high, view.step)
		if view.low > frame.Min.Y || view.high < frame.Max.Y || len(ticks) < 2 {
			t.Fatalf("%v in %d rows becomes %+v", frame, rows, view)
		}
		for _, tick := range ticks {
			row := (view.high - tick.place) / (view.high - view.low) * float64(rows)
			if math.Abs(row-math.Floor(row)-0.5) > 1e-6 {
				t.Fatalf("%v in %d rows has %s at row %v", frame, rows, tick.Text, row)
			}
		}
	}
	if unsnapped > trials/100 {
		t.Errorf("%d frames of %d found no snapped view", unsnapped, trials)
	}
}

func TestAnAxisHasTwoTicksOrMore(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for trial := range 2000 {
		axis := figure.Axis{Log: trial%2 == 0}
		low := 20*random.Float64() - 10
		high := low + math.Pow(10, 3*random.Float64()-1.5)
		if ticks := roundTicks(axis, low, high, 2); len(ticks) < 2 {
			t.Fatalf("%v to %v has only %v", low, high, ticks)
		}
	}
}
