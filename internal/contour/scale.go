package contour

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
)

// A Scale gives each value of a field its colour.
type Scale struct {
	Field *figure.Field
	// Levels are the values at which one band gives way to the next.
	Levels [theme.Bands - 1]float64
	// Least and Greatest are the extremes of the finite values in view.
	Least, Greatest float64
}

const (
	// quantileSample is how many values the levels are chosen from.
	quantileSample = 400
	// crowding bends the levels towards the optimum, so that even a narrow valley shows.
	crowding = 1.6
)

// scale has its levels at quantiles of the values in view.
func (g *Grid) scale() *Scale {
	s := &Scale{Field: g.Field}
	sample := make([]float64, 0, quantileSample)
	for k := range quantileSample { // a Fibonacci lattice covers the view evenly, and falls in line with no valley
		_, across := math.Modf(float64(k) * math.Phi)
		row := (2*k + 1) * g.Rows / (2 * quantileSample)
		if v := g.Row(row)[int(across*float64(g.Columns))]; finite(v) {
			sample = append(sample, v)
		}
	}
	if len(sample) == 0 {
		return s
	}
	slices.Sort(sample)
	for i := range s.Levels {
		share := math.Pow(float64(i+1)/theme.Bands, crowding)
		if g.Field.Peaks {
			share = 1 - math.Pow(1-float64(i+1)/theme.Bands, crowding)
		}
		s.Levels[i] = sample[int(share*float64(len(sample)))]
	}
	least, greatest := sample[0], sample[len(sample)-1]
	for _, v := range g.Values {
		if v < least && finite(v) {
			least = v
		} else if v > greatest && finite(v) {
			greatest = v
		}
	}
	s.Least, s.Greatest = least, greatest
	return s
}

func finite(v float64) bool { return v-v == 0 }

// Ink is the colour of a value: its band or its class, and Paper where the
// field is undefined.
func (s *Scale) Ink(v float64) theme.Role {
	switch {
	case math.IsNaN(v):
		return theme.Paper
	case s.Field.Classes > 0:
		return theme.Tint(int(v))
	}
	return s.Band(s.Above(v))
}

// Inks gives the colours of a row of values. It is quicker than Ink, since a value
// is mostly in the same band as the last.
func (s *Scale) Inks(inks []theme.Role, values []float64) {
	var ink theme.Role
	var low, high float64 // the ends of the last value's band
	for i, v := range values {
		if !(v > low && v <= high) {
			ink = s.Ink(v)
			low, high = s.BandAround(v)
		}
		inks[i] = ink
	}
}

// BandAround is the values that share a band with v: those above low, up to high.
func (s *Scale) BandAround(v float64) (low, high float64) {
	if s.Field.Classes > 0 || math.IsNaN(v) {
		return 0, 0
	}
	low, high = math.Inf(-1), math.Inf(1)
	above := s.Above(v)
	if above > 0 {
		low = s.Levels[above-1]
	}
	if above < len(s.Levels) {
		high = s.Levels[above]
	}
	return low, high
}

// Above is how many of the levels a value is above.
func (s *Scale) Above(v float64) int {
	above := 0
	for above < len(s.Levels) && v > s.Levels[above] {
		above++
	}
	return above
}

// Band is the colour of the values above so many of the levels. The best
// values have the first colour, be they low or high.
func (s *Scale) Band(above int) theme.Role {
	if s.Field.Peaks {
		return theme.Band(theme.Bands - 1 - above)
	}
	return theme.Band(above)
}
