package sim

import (
	"math"
	"math/rand/v2"
	"slices"
)

// A schedule gives the gain and the noisy gradient of the methods that take
// their step on trust. Their gauge is the gain, and they evaluate f only for
// the record, so it is not counted.
type schedule struct {
	tally
	Tuning
	objective Objective
	random    *rand.Rand
	g         []float64
}

func newSchedule(o Objective, n int, t Tuning) schedule {
	return schedule{Tuning: t, objective: o, random: Seeded(t.Seed), g: make([]float64, n)}
}

func (s *schedule) gain(k int) float64 {
	if s.Decay == 0 {
		return s.Gain
	}
	return s.Gain / math.Pow(float64(k+1), s.Decay)
}

func (s *schedule) measure(x []float64) {
	s.count++
	s.objective.Gradient(s.g, x)
	if s.Noise != 0 {
		for i := range s.g {
			s.g[i] += s.Noise * s.random.NormFloat64()
		}
	}
}

// gainMethod is gradient descent, with or without momentum or adaptive scaling.
type gainMethod struct {
	schedule
	kind    Optimizer
	k       int
	x       []float64
	mean    []float64 // the velocity or, for Adam, the mean gradient
	square  []float64 // the summed or mean squared gradient
	carried []float64 // the part of this step that is momentum
	ahead   []float64
	probes  []Probe
}

// The usual settings of the adaptive methods.
const (
	rmsMemory  = 0.9
	adamMemory = 0.999
	guard      = 1e-8 // added to a divisor that may be 0
)

func newGainMethod(o Objective, start []float64, kind Optimizer, t Tuning) Method {
	vector := func() []float64 { return make([]float64, len(start)) }
	m := &gainMethod{
		schedule: newSchedule(o, len(start), t), kind: kind, x: slices.Clone(start),
		mean: vector(), square: vector(), carried: vector(), ahead: vector(),
	}
	if kind == Momentum || kind == Nesterov || kind == Adam {
		m.probes = []Probe{{Role: Velocity, X: m.carried}}
	}
	return m
}

func (m *gainMethod) Start() []Step {
	return []Step{{Move: MoveStart, X: m.x, F: m.objective.Value(m.x)}}
}

func (m *gainMethod) Step() (Step, *Halt) {
	for i, x := range m.x {
		if m.ahead[i] = x; m.kind == Nesterov {
			m.ahead[i] += m.Momentum * m.mean[i]
		}
	}
	m.measure(m.ahead)
	if halt := checkGradient(m.g); halt != nil && (allZero(m.mean) || !allFinite(m.g)) {
		return Step{}, halt
	}
	gain := m.gain(m.k)
	m.k++
	for i, g := range m.g {
		m.x[i] += m.change(i, g, gain)
	}
	return Step{Move: MoveDescend, X: m.x, F: m.objective.Value(m.x), Gauge: gain, Probes: m.probes}, nil
}

// change is one coordinate's step.
func (m *gainMethod) change(i int, g, gain float64) float64 {
	switch m.kind {
	case Momentum, Nesterov:
		m.carried[i] = m.Momentum * m.mean[i]
		m.mean[i] = m.carried[i] - gain*g
		return m.mean[i]
	case AdaGrad:
		m.square[i] += g * g
		return -gain * g / (math.Sqrt(m.square[i]) + guard)
	case RMSProp:
		m.square[i] = rmsMemory*m.square[i] + (1-rmsMemory)*g*g
		return -gain * g / (math.Sqrt(m.square[i]) + guard)
	case Adam:
		m.square[i] = adamMemory*m.square[i] + (1-adamMemory)*g*g
		size := math.Sqrt(m.square[i]/(1-math.Pow(adamMemory, float64(m.k)))) + guard
		scale := -gain / (1 - math.Pow(m.Momentum, float64(m.k))) / size
		m.carried[i] = scale * m.Momentum * m.mean[i]
		m.mean[i] = m.Momentum*m.mean[i] + (1-m.Momentum)*g
		return scale * m.mean[i]
	default:
		return -gain * g
	}
}
