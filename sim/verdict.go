package sim

// A Status is how a run ended.
type Status string

// The statuses.
const (
	// Converged means that the stopping rule fired and the point checks out.
	Converged Status = "converged"
	// Stalled means that it stopped moving at a point that does not check out.
	Stalled Status = "stalled"
	// Cycling means that it keeps revisiting the same points.
	Cycling Status = "cycling"
	// Diverged means that it overflowed or kept growing.
	Diverged Status = "diverged"
	// Failed means that no step exists.
	Failed Status = "failed"
	// Budget means that the iterations ran out, and nothing else is known.
	Budget Status = "budget"
)

// An Ending is the kind of point at which a run converged. It is always local.
type Ending string

// The endings.
const (
	Minimum Ending = "minimum"
	Maximum Ending = "maximum"
	Saddle  Ending = "saddle"
	Root    Ending = "root"
	Unknown Ending = "unknown"
)

// A Verdict is the honest end of a run.
type Verdict struct {
	Status Status
	EndsAt Ending
	// Reason is one sentence. From a Judge it is a clause, which the driver
	// puts into a sentence.
	Reason string
	// Amiss says that it converged, but to another kind of point than it sought.
	Amiss bool
}

// A Judge checks a point at which a method has stopped.
type Judge interface {
	// Judge reports whether a solution lies within radius of x.
	Judge(x []float64, radius float64) Verdict
}

// A maximizer is a judge whose method may minimize −f. The trace then records f itself.
type maximizer interface{ isNegated() bool }

// solved finds the kind of point that was sought.
func solved(at Ending, reason string) Verdict {
	return Verdict{Status: Converged, EndsAt: at, Reason: reason}
}

// amiss finds a stationary point of another kind.
func amiss(at Ending, reason string) Verdict {
	return Verdict{Status: Converged, EndsAt: at, Reason: reason, Amiss: true}
}

// unsolved finds no solution near the point.
func unsolved(reason string) Verdict { return *ended(Stalled, reason) }

// breakdown finds that the problem itself breaks down at the point.
func breakdown(reason string) Verdict { return *ended(Failed, reason) }

const (
	// The radius is usually ten steps or more, and a gap is held to about one.
	radiusPerGap = 10
	// tightestGap is what a run that has stopped at rounding can still be asked for.
	tightestGap = 1e-7
	// loosestGap keeps a loose tolerance from passing a poor fit.
	loosestGap = 1e-2
)

// gapTolerance is the relative size up to which a duality gap counts as small, for a
// run that is trusted to within a radius.
func gapTolerance(radius float64) float64 {
	return min(max(radius/radiusPerGap, tightestGap), loosestGap)
}

// byGap finds an optimum where the duality gap is no more than is allowed.
func byGap(optimum Ending, gap, allowed float64) Verdict {
	if gap <= allowed {
		return solved(optimum, "the duality gap is only "+formatNumber(gap))
	}
	return unsolved("the duality gap is still " + formatNumber(gap))
}
