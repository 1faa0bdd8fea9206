package sim

import (
	"math"
	"slices"
)

const (
	// cycleWindow is how many of a run's last iterations are searched for a cycle.
	// It holds three laps of a period of 64.
	cycleWindow = 192
	// narrowestCycle is a share of |x|. Anything narrower is jitter from rounding.
	narrowestCycle = 1e-9
	// A lap repeats the last exactly if it misses by no more than the rounding that
	// a lap gathers: exactLapMiss of the cycle's width, and lapRounding of |x|.
	exactLapMiss = 1e-13
	lapRounding  = 16 * epsilon
	// A run is closing in on a cycle if it misses by under closingLapMiss of the
	// width, and by under closingLapRatio of its last miss. A bounce that drifts
	// misses by the same each lap.
	closingLapMiss  = 1e-5
	closingLapRatio = 0.9
)

// A cycleDetector holds the points at which a run's last iterations ended.
type cycleDetector struct {
	from   int
	points [][]float64
}

func (c *cycleDetector) observe(iter int, x []float64) {
	if iter > c.from {
		c.points = append(c.points, slices.Clone(x))
	}
}

// period is the length of the cycle that the run is on or is closing in on, or 0.
func (c *cycleDetector) period() int {
	for period := 2; 2*period <= len(c.points); period++ {
		if c.repeatsEvery(period) {
			return period
		}
	}
	return 0
}

func (c *cycleDetector) repeatsEvery(period int) bool {
	n := len(c.points)
	last := c.points[n-1]
	width := 0.0
	for _, x := range c.points[n-period:] {
		width = math.Max(width, distance(x, last))
	}
	if width <= narrowestCycle*norm(last) || width == 0 {
		return false
	}
	miss := c.miss(n, period)
	if miss <= exactLapMiss*width+lapRounding*norm(last) {
		return true
	}
	hasThreeLaps := 3*period <= n
	return hasThreeLaps && miss <= closingLapMiss*width && miss < closingLapRatio*c.miss(n-period, period)
}

// miss is how far the lap that ends at point end strays from the lap before.
func (c *cycleDetector) miss(end, period int) float64 {
	miss := 0.0
	for i := end - period; i < end; i++ {
		miss = math.Max(miss, distance(c.points[i], c.points[i-period]))
	}
	return miss
}
