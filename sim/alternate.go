package sim

import (
	"math"
	"math/rand/v2"
	"slices"
)

// A BlockProblem is a function whose variables are updated a block at a time.
type BlockProblem interface {
	Blocks() int
	Value(x []float64) float64
	// Update writes the block's new values, as seen from x, into next, and
	// leaves the rest of next alone.
	Update(next, x []float64, block int) *Halt
	// Slopes fills dst with the length of each block's partial gradient.
	Slopes(dst, x []float64)
}

// A dropPredictor knows what each block's update would take off f without trying it.
type dropPredictor interface{ Drops(dst, x []float64) }

// A statefulProblem is a block problem with state of its own beside x.
type statefulProblem interface {
	// commit is told that x has become next, by an update of the block or, at
	// allBlocks, of every block. It returns the step's gauge.
	commit(next, x []float64, block int) float64
}

// A moveNamer is a block problem whose update is not an exact minimization.
type moveNamer interface{ move() Move }

const allBlocks = -1

// Alternate is block coordinate descent, or alternating minimization. An
// iteration is a pass: as many updates as there are blocks. Under an order that
// does not pass Check, the run fails at its start and says so.
func Alternate(problem BlockProblem, start []float64, order Order, seed int) Method {
	sequence := order.Sequence(problem.Blocks())
	if !order.isNamed() {
		if err := order.checkPermutation(sequence, problem.Blocks()); err != nil {
			return newInvalidMethod(start, problem.Value(start), err)
		}
	}
	a := &alternation{
		problem:  problem,
		order:    order,
		move:     MoveMinimize,
		sequence: sequence,
		x:        slices.Clone(start),
		next:     slices.Clone(start),
		scores:   make([]float64, problem.Blocks()),
	}
	if order.IsRandom() {
		a.random = Seeded(seed)
	}
	if m, ok := problem.(moveNamer); ok {
		a.move = m.move()
	}
	return a
}

type alternation struct {
	problem  BlockProblem
	order    Order
	move     Move
	sequence []int
	random   *rand.Rand
	x, next  []float64 // equal between steps
	scores   []float64
	turn     int // how many updates this pass has had
}

func (a *alternation) Start() []Step {
	return []Step{{Move: MoveStart, X: a.x, F: a.problem.Value(a.x), Gauge: math.NaN()}}
}

func (a *alternation) Step() (Step, *Halt) {
	block := allBlocks
	first, last := 0, len(a.scores)-1
	if a.order != Jacobi {
		block = a.choose()
		first, last = block, block
		a.turn = (a.turn + 1) % len(a.scores)
	}
	for b := first; b <= last; b++ {
		if halt := a.problem.Update(a.next, a.x, b); halt != nil {
			return Step{}, halt
		}
	}
	gauge := 0.0
	if k, ok := a.problem.(statefulProblem); ok {
		gauge = k.commit(a.next, a.x, block)
	}
	copy(a.x, a.next)
	f := a.problem.Value(a.x)
	return Step{Move: a.move, Block: block + 1, X: a.x, F: f, Gauge: gauge, Partial: a.turn > 0}, nil
}

func (a *alternation) choose() int {
	switch a.order {
	case Greedy:
		a.drops()
		return firstLargest(a.scores)
	case Steepest:
		a.problem.Slopes(a.scores, a.x)
		return firstLargest(a.scores)
	case Random:
		return a.random.IntN(len(a.scores))
	case Shuffle:
		if a.turn == 0 {
			a.sequence = a.random.Perm(len(a.scores))
		}
	default:
	}
	return a.sequence[a.turn]
}

func (a *alternation) drops() {
	if d, ok := a.problem.(dropPredictor); ok {
		d.Drops(a.scores, a.x)
		return
	}
	f := a.problem.Value(a.x)
	for block := range a.scores {
		a.scores[block] = math.Inf(1) // an update without a bound is the greediest of all
		if a.problem.Update(a.next, a.x, block) == nil {
			a.scores[block] = f - a.problem.Value(a.next)
		}
		copy(a.next, a.x)
	}
}

// longestMove is the longest move open to any block. Only a fixed order is sure to
// have tried them all.
func (a *alternation) longestMove() float64 {
	longest := 0.0
	if a.order.IsRandom() {
		for block := range a.scores {
			if a.problem.Update(a.next, a.x, block) != nil {
				longest = math.Inf(1)
			}
			longest = math.Max(longest, distance(a.next, a.x))
			copy(a.next, a.x)
		}
	}
	return longest
}

func (a *alternation) evaluations() int {
	if c, ok := a.problem.(counter); ok {
		return c.evaluations()
	}
	return 0
}

// updateLengths stands in for the partial gradients, which a kink or a constraint
// lacks: it is the length of each block's update.
func updateLengths(p BlockProblem, dst, x []float64) {
	next := make([]float64, len(x))
	for block := range dst {
		copy(next, x)
		p.Update(next, x, block)
		dst[block] = distance(next, x)
	}
}

// tieShare is the relative difference that rounding can leave between two drops, each a difference itself.
const tieShare = 1e-10

// firstLargest counts values that differ by rounding alone as tied.
func firstLargest(values []float64) int {
	best := 0
	for i, v := range values {
		if v > values[best]+tieShare*math.Abs(values[best]) {
			best = i
		}
	}
	return best
}
