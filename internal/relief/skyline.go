package relief

import (
	"math"

	"example.com/zigzag/internal/figure"
)

const (
	skylineSlices, skylineSteps = 160, 96
	// reach is half the diagonal of the largest plan.
	reach = math.Sqrt2 / 2
	// sightSlack is how far under the skyline a point may be and still be seen,
	// since both are only sampled.
	sightSlack = 0.003
)

// A skyline has, for each slice and each step along it, how far up the view the ground before that step reaches.
type skyline [skylineSlices][skylineSteps]float32

func (k *skyline) survey(s *Solid) {
	whole := figure.Box(0, 1, 0, 1)
	for i := range k {
		right, highest := reach*(2*float64(i)/(skylineSlices-1)-1), float32(math.Inf(-1))
		for step := range k[i] {
			k[i][step] = highest
			away := reach * (2*float64(step)/(skylineSteps-1) - 1)
			if at := s.pointAt(right, away); whole.Contains(at) {
				if up := float32(s.up(away, s.Height(at))); up > highest {
					highest = up
				}
			}
		}
	}
}

// before takes the lower of the two nearest slices, so that a slope never hides itself.
func (k *skyline) before(right, away float64) float64 {
	i := min(max(int((right/reach+1)/2*(skylineSlices-1)), 0), skylineSlices-2)
	step := min(max(int((away/reach+1)/2*(skylineSteps-1)), 0), skylineSteps-1)
	return float64(min(k[i][step], k[i+1][step]))
}
