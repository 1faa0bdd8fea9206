package sim

import "slices"

// An Outcome is where and how a run ended.
type Outcome struct {
	Verdict
	// Iters is the number of iterations begun.
	Iters int
	// Evaluations counts calls of the function and of its derivatives, one
	// each. It is 0 for a method that does not count.
	Evaluations int
	// Last is the last finite step.
	Last Step
}

// A Trace is every step of a run, in order. Rewinding is an index, and a
// finished trace is safe to read from any goroutine.
type Trace struct {
	Outcome
	dim     int
	records []record
	points  []float64
	ends    []int32 // the last record of each iteration
	moves   []Move  // the distinct moves, which records refer to by index
	roles   []Role
	probed  []float64 // each probe's point, then its value
}

type record struct {
	f, gauge float64
	iter     int32
	probes   int32 // how many probes the trace holds up to and with this step
	block    int16
	move     uint8
}

const (
	// MaxTraceBytes is the most memory that the traces of one scene may take.
	MaxTraceBytes = 1 << 30
	// maxProbeDim bounds the cost of probes, which grows with the square of
	// the dimension, at a size past which no picture could show them.
	maxProbeDim = 16
	recordBytes = 32
	floatBytes  = 8
)

// TraceBytes is the size of a trace of so many steps, without its probes.
func TraceBytes(steps, dim int) float64 { return float64(steps) * float64(recordBytes+floatBytes*dim) }

// Len is the number of steps, starting points included.
func (t *Trace) Len() int { return len(t.records) }

// Dim is the number of variables.
func (t *Trace) Dim() int { return t.dim }

// X is the point after step i. The caller must not change it.
func (t *Trace) X(i int) []float64 { return t.points[i*t.dim : (i+1)*t.dim : (i+1)*t.dim] }

// F is the function's value after step i.
func (t *Trace) F(i int) float64 { return t.records[i].f }

// Gauge is the number that the method kept with step i.
func (t *Trace) Gauge(i int) float64 { return t.records[i].gauge }

// Iter is the iteration that step i belongs to.
func (t *Trace) Iter(i int) int { return int(t.records[i].iter) }

// Block is the block that step i moved, counted from 1, or 0.
func (t *Trace) Block(i int) int { return int(t.records[i].block) }

// Move is what step i did.
func (t *Trace) Move(i int) Move { return t.moves[t.records[i].move] }

// End is the last step of an iteration, or of the run if it ended sooner.
func (t *Trace) End(iter int) int { return int(t.ends[min(iter, len(t.ends)-1)]) }

// Probes are what the method looked at for step i, in the given role.
func (t *Trace) Probes(i int, role Role) []Probe {
	first := 0
	if i > 0 {
		first = int(t.records[i-1].probes)
	}
	var probes []Probe
	for p := first; p < int(t.records[i].probes); p++ {
		if t.roles[p] == role {
			data := t.probed[p*(t.dim+1):]
			probes = append(probes, Probe{role, data[:t.dim:t.dim], data[t.dim]})
		}
	}
	return probes
}

func (t *Trace) bytes() int {
	return recordBytes*len(t.records) + floatBytes*(len(t.points)+len(t.probed))
}

// reserve makes room for so many steps in all, so that a long run is not
// copied again and again as it grows.
func (t *Trace) reserve(steps int) {
	more := steps - len(t.records)
	if more > 0 && TraceBytes(steps, t.dim) <= MaxTraceBytes {
		t.records = slices.Grow(t.records, more)
		t.points = slices.Grow(t.points, more*t.dim)
	}
}

func (t *Trace) append(iter int, s *Step) {
	t.dim = len(s.X)
	move := slices.Index(t.moves, s.Move)
	if move < 0 {
		move = len(t.moves)
		t.moves = append(t.moves, s.Move)
	}
	if t.dim <= maxProbeDim {
		for _, p := range s.Probes {
			t.roles = append(t.roles, p.Role)
			t.probed = append(t.probed, p.X...)
			t.probed = append(t.probed, p.F)
		}
	}
	t.ends = append(t.ends[:iter], int32(len(t.records)))
	t.points = append(t.points, s.X...)
	t.records = append(t.records, record{
		f: s.F, gauge: s.Gauge, iter: int32(iter), probes: int32(len(t.roles)),
		block: int16(s.Block), move: uint8(move),
	})
}
