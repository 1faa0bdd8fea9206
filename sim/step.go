// Package sim is the mathematics of zigzag: problems, methods, the driver that
// runs them, the traces that they leave, and what theory predicts of them.
//
// It touches no terminal, clock, file or global randomness, so the same call
// always gives the same trace. A problem or method may keep scratch space:
// build one for each goroutine.
package sim

// A Method takes one step at a time. The driver owns limits, counts, stopping
// and the verdict.
type Method interface {
	// Start returns the starting points, which make up iteration 0.
	Start() []Step
	// Step makes the next move, or says why there is none.
	Step() (Step, *Halt)
}

// A Step is one move of a method. Its slices stay the method's own: the driver
// copies what it keeps.
type Step struct {
	Move Move
	// Block is the block that moved, counted from 1, or 0 if the move has none.
	Block int
	X     []float64
	F     float64
	// Gauge is one more number that explains the move; each method says which.
	Gauge float64
	// Partial marks a move after which the iteration goes on.
	Partial bool
	// Probes are what the method looked at before it moved.
	Probes []Probe
}

// A Move names what a step did.
type Move string

// The moves that several methods share.
const (
	MoveStart    Move = "start"
	MoveStay     Move = "stay"
	MoveMinimize Move = "minimize"
)

// A Probe is a point or vector that a method consulted.
type Probe struct {
	Role Role
	X    []float64
	// F is the value as the method saw it: negated, if it was maximizing.
	F float64
}

// A Role says what a probe was to its method.
type Role uint8

// The roles of probes.
const (
	// Vertex is a corner of a simplex, an end of a bracket or a chord's far end.
	Vertex Role = iota
	// Centroid is the middle of a simplex's vertices other than the worst.
	Centroid
	// Accepted is a trial point that was taken.
	Accepted
	// Refused is a trial point that was turned down.
	Refused
	// Velocity is the part of a step that was carried over from earlier steps.
	Velocity
	// Curvature is one row of the matrix of a quadratic model.
	Curvature
)

// A Halt is a method's reason for taking no step.
type Halt struct {
	// status is empty when the point is to be judged as if the rule had fired.
	status Status
	reason string
	// excusable says that rounding can cause it at a solution, which is then no failure.
	excusable bool
}

// atRest halts a method that has nothing left to try, and leaves the verdict to the judge.
func atRest(reason string) *Halt { return &Halt{reason: reason} }

// fail halts a method whose step does not exist.
func fail(reason string) *Halt { return &Halt{status: Failed, reason: reason} }

// unbounded halts a method that has found no end to the way down.
func unbounded(reason string) *Halt { return &Halt{status: Diverged, reason: reason} }

// A moveBounder is a method for which a short step is not always the end.
type moveBounder interface {
	// longestMove is how far the method might yet move.
	longestMove() float64
}

// A counter is a method that counts evaluations of its function and of the
// function's derivatives, one each.
type counter interface{ evaluations() int }

// evaluationCount is the counter that methods embed.
type evaluationCount struct{ count int }

func (t *evaluationCount) evaluations() int { return t.count }
