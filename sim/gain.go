package sim

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/mat"
)

// A schedule gives the gain and the noisy gradient of the methods that take
// their step on trust. Their gauge is the gain, and they evaluate f only for
// the record, so it is not counted.
type schedule struct {
	evaluationCount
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

// An updateRule is what tells one method with a gain from another.
type updateRule interface {
	// update moves x, given the gradient and this iteration's gain.
	update(x, g []float64, gain float64)
}

// A momentumRule is an update rule that carries part of each step into the next.
type momentumRule interface {
	updateRule
	// gradientPoint is where the gradient is taken for a step from x.
	gradientPoint(x []float64) []float64
	// coasting reports whether the rule would move on with no gradient.
	coasting() bool
	// carried is where each update leaves the part of its step that was momentum.
	carried() []float64
}

// A gainMethod follows an update rule, under a schedule of gains.
type gainMethod struct {
	schedule
	rule     updateRule
	momentum momentumRule // the same rule, or nil if it has no momentum
	iter     int
	x        []float64
	probes   []Probe
}

func newGainMethod(o Objective, start []float64, t Tuning, rule updateRule) Method {
	m := &gainMethod{schedule: newSchedule(o, len(start), t), rule: rule, x: slices.Clone(start)}
	if momentum, ok := rule.(momentumRule); ok {
		m.momentum = momentum
		m.probes = []Probe{{Role: Velocity, X: momentum.carried()}}
	}
	return m
}

func (m *gainMethod) Start() []Step {
	return []Step{{Move: MoveStart, X: m.x, F: m.objective.Value(m.x)}}
}

func (m *gainMethod) Step() (Step, *Halt) {
	point := m.x
	if m.momentum != nil {
		point = m.momentum.gradientPoint(m.x)
	}
	m.measure(point)
	if halt := checkGradient(m.g); halt != nil && !m.coasts() {
		return Step{}, halt
	}
	gain := m.gain(m.iter)
	m.iter++
	m.rule.update(m.x, m.g, gain)
	return Step{Move: MoveDescend, X: m.x, F: m.objective.Value(m.x), Gauge: gain, Probes: m.probes}, nil
}

// coasts reports whether momentum takes the method through a point with no slope.
func (m *gainMethod) coasts() bool {
	return m.momentum != nil && m.momentum.coasting() && allFinite(m.g)
}

// gradientDescent is x ← x − gain × g.
type gradientDescent struct{}

func newGradientDescent(o Objective, start []float64, t Tuning) Method {
	return newGainMethod(o, start, t, gradientDescent{})
}

func (gradientDescent) update(x, g []float64, gain float64) {
	for i, slope := range g {
		x[i] += float64(-gain * slope) // the conversion keeps any processor from fusing the two roundings
	}
}

// gradientDescentRate is that of the seesaw when every variable moves at once.
func gradientDescentRate(h *mat.SymDense, t Tuning) float64 {
	t.Order = Jacobi
	return seesawRate(h, t)
}
