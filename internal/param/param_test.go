package param

import (
	"slices"
	"testing"
)

func TestSlidersStepThroughRoundValues(t *testing.T) {
	for _, c := range []struct {
		r          Range
		from       float64
		directions []int
		want       []float64
	}{
		{Range{From: 0.001, To: 1, Log: true}, 0.07, []int{1, 1, 1, -1, -1, -1}, []float64{0.08, 0.1, 0.12, 0.1, 0.08, 0.06}},
		{Range{From: 0.001, To: 1, Log: true, Zero: true}, 0.001, []int{-1, -1, 1}, []float64{0, 0, 0.001}},
		{Range{From: 0.001, To: 1, Log: true}, -0.5, []int{1, 1, 1, 1}, []float64{-0.6, -0.8, -1, -1}},
		{Range{From: 5, To: 85, Notch: 5}, 83, []int{1, 1, -1}, []float64{85, 85, 80}},
		{Range{From: 0.1, To: 1.9, Notch: 0.1}, 0.2, []int{1, -1, -1, -1}, []float64{0.3, 0.2, 0.1, 0.1}},
		{Range{To: 1, Notch: 0.5}, 3, []int{1, -1}, []float64{3, 2.5}},
	} {
		v, got := c.from, []float64(nil)
		for _, direction := range c.directions {
			Number(&v, c.r).(Stepper).Step(direction, false)
			got = append(got, v)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("from %v: %v, want %v", c.from, got, c.want)
		}
	}
}

func TestNumbersAsPeopleTypeThem(t *testing.T) {
	if got, err := ParseNumbers(" (−1.2, .5e1 ,-0)"); err != nil || FormatNumbers(got) != "-1.2,5,0" {
		t.Errorf("got %v, %v", got, err)
	}
	for _, text := range []string{"", "1,,2", "NaN", "-inf", "1e999", "1;2"} {
		if got, err := ParseNumbers(text); err == nil {
			t.Errorf("%q reads as %v", text, got)
		}
	}
}
