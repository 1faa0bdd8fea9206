package sim

import "fmt"

const (
	// divergenceFactor times 1 + |x₀| is the size past which a run may be diverging.
	divergenceFactor = 1e12
	// divergenceGrace is how many iterations it may go on growing out there, since
	// a solution can be that large.
	divergenceGrace = 16
	// divergentStepGrowth is how many times longer than any early step a diverging
	// run's steps are. A steady drift passes any bound too, but at an even pace.
	divergentStepGrowth = 10
)

// A divergenceDetector watches for a run that keeps growing.
type divergenceDetector struct {
	bound   float64
	since   int     // the iteration that passed the bound, or 0
	size    float64 // |x| at that iteration
	growing bool
	// longest is the longest step so far. recent and early are what it was at the last two powers of two.
	longest, recent, early float64
}

// observe takes an iteration's |x| and step, and reports whether the run is lost.
func (d *divergenceDetector) observe(iter int, size, length float64) bool {
	d.longest = max(d.longest, length)
	if isPowerOfTwo(iter) {
		d.early = d.recent
		d.recent = d.longest
	}
	if size <= d.bound {
		d.since = 0
	} else if d.since == 0 {
		d.since = iter
		d.size = size
	}
	stillOut := d.since > 0 && size >= d.size
	speedingUp := iter > 1 && length > divergentStepGrowth*d.early
	d.growing = stillOut && speedingUp
	return d.growing && iter-d.since >= divergenceGrace
}

func isPowerOfTwo(n int) bool { return n&(n-1) == 0 }

func (d *divergenceDetector) underWay() bool { return d.growing }

func (d *divergenceDetector) verdict() *Verdict {
	reason := fmt.Sprintf("It passed %s at iteration %d and kept growing.", formatNumber(d.bound), d.since)
	return ended(Diverged, reason)
}
