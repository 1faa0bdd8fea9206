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

func solved(at Ending, reason string) Verdict { return Verdict{Converged, at, reason, false} }
func amiss(at Ending, reason string) Verdict  { return Verdict{Converged, at, reason, true} }
func unsolved(reason string) Verdict          { return *ended(Stalled, reason) }
func singular(reason string) Verdict          { return *ended(Failed, reason) }

// slack is the relative size up to which a duality gap counts as small, for a
// run that is trusted to within a radius.
func slack(radius float64) float64 { return min(max(radius/10, 1e-7), 1e-2) }

// byGap finds an optimum where the duality gap is no more than is allowed.
func byGap(optimum Ending, gap, allowed float64) Verdict {
	if gap <= allowed {
		return solved(optimum, "the duality gap is only "+brief(gap))
	}
	return unsolved("the duality gap is still " + brief(gap))
}
