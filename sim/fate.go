package sim

import (
	"fmt"
	"math"
	"slices"
)

const (
	// escapeFactor times 1 + |x₀| is the size past which a run may be escaping.
	escapeFactor = 1e12
	// escapeGrace is how long it may go on growing out there, since a solution
	// can be that large.
	escapeGrace = 16
)

// escape watches for a run that keeps growing. A steady drift is no escape: the
// steps must be far longer than any in the first part of the run.
type escape struct {
	bound   float64
	since   int     // the iteration that passed the bound, or 0
	size    float64 // |x| at that iteration
	growing bool
	// longest is the longest step so far, as it was at the last two powers of two.
	longest, recent, early float64
}

// follow takes an iteration's |x| and step, and reports whether the run is lost.
func (e *escape) follow(iter int, size, length float64) bool {
	if e.longest = max(e.longest, length); iter&(iter-1) == 0 {
		e.early, e.recent = e.recent, e.longest
	}
	if size <= e.bound {
		e.since = 0
	} else if e.since == 0 {
		e.since, e.size = iter, size
	}
	e.growing = e.since > 0 && iter > 1 && size >= e.size && length > 10*e.early
	return e.growing && iter-e.since >= escapeGrace
}

func (e *escape) underWay() bool { return e.growing }

func (e *escape) verdict() *Verdict {
	return ended(Diverged, fmt.Sprintf("It passed %s at iteration %d and kept growing.", brief(e.bound), e.since))
}

// orbitLength is how many of a run's last iterations are searched for a cycle.
const orbitLength = 192

// orbit holds the points at which a run's last iterations ended.
type orbit struct {
	from   int
	points [][]float64
}

func (o *orbit) visit(iter int, x []float64) {
	if iter > o.from {
		o.points = append(o.points, slices.Clone(x))
	}
}

// period is the length of the cycle that the run is on or is closing in on,
// or 0. Jitter at the level of rounding is no cycle, nor is a bounce that drifts.
func (o *orbit) period() int {
	n := len(o.points)
	for period := 2; 2*period <= n; period++ {
		last := o.points[n-1]
		width := 0.0
		for _, x := range o.points[n-period:] {
			width = math.Max(width, distance(x, last))
		}
		if width <= 1e-9*norm(last) || width == 0 {
			continue
		}
		miss := o.miss(n, period)
		exact := miss <= 1e-13*width+16*epsilon*norm(last)
		closing := 3*period <= n && miss <= 1e-5*width && miss < 0.9*o.miss(n-period, period)
		if exact || closing {
			return period
		}
	}
	return 0
}

// miss is how far the lap that ends at point end strays from the lap before.
func (o *orbit) miss(end, period int) float64 {
	miss := 0.0
	for i := end - period; i < end; i++ {
		miss = math.Max(miss, distance(o.points[i], o.points[i-period]))
	}
	return miss
}
