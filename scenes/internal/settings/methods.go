package settings

import (
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
)

// Methods are the methods of a race, from a scene's table, with the settings that they share.
type Methods[M methods.Method] struct {
	Gains
	Chosen []M
	Orders Orders
	// SafeGain is one at which gradient descent is stable.
	SafeGain float64
	momentum float64
}

// UsualMethods is a race of some methods, at the default settings.
func UsualMethods[M methods.Method](chosen ...M) Methods[M] {
	return Methods[M]{Chosen: chosen, Orders: Orders{sim.Cyclic}, momentum: 0.9}
}

// has reports whether any chosen method passes a test.
func (m *Methods[M]) has(test func(methods.Traits) bool) bool {
	return slices.ContainsFunc(m.Chosen, func(entry M) bool { return test(entry.About()) })
}

// TuningParams are idle unless some method in the race reads them. The first is --gain.
func (m *Methods[M]) TuningParams() []param.Param {
	params := append([]param.Param{m.Gains.Param(m.usualGain())}, m.NoiseParams()...)
	usesGain := m.has(func(t methods.Traits) bool { return t.UsesGain })
	for i := range params {
		params[i].Idle = !usesGain
	}
	order := m.Orders.Param("cyclic,greedy,random")
	order.Idle = !m.has(func(t methods.Traits) bool { return t.UsesOrder })
	return append(params, order, param.Param{
		Name: "momentum", Label: "β momentum", Help: "the share of the last step that momentum, nesterov and adam keep",
		Idle:  !m.has(func(t methods.Traits) bool { return t.UsesMomentum }),
		Value: param.Number(&m.momentum, param.Range{To: 0.99, Notch: 0.05, Allow: param.Within(0, 0.999999)}),
	})
}

// adaptiveGain suits a method whose gain is a length, on a problem of about unit size.
const adaptiveGain = 0.1

// usualGain suits the plain gradient if that is racing.
func (m *Methods[M]) usualGain() float64 {
	adaptive := m.has(func(t methods.Traits) bool { return t.IsAdaptive })
	plain := m.has(func(t methods.Traits) bool { return t.UsesGain && !t.IsAdaptive })
	if adaptive && !plain {
		return adaptiveGain
	}
	return m.SafeGain
}

// SettleGains holds the gains to the methods. A new problem, or new methods, bring the usual gain.
func (m *Methods[M]) SettleGains(newProblem bool, given param.Given) error {
	usual := 0.0
	if newProblem || given.Has("method") {
		usual = m.usualGain()
	}
	return m.Gains.Settle(len(m.Chosen), usual, given)
}

// IsRandom reports whether the seed matters.
func (m *Methods[M]) IsRandom() bool { return m.Noise > 0 || m.Orders.IsRandom() }

// Runs are the runs to make.
func (m *Methods[M]) Runs() []methods.RunSpec[M] { return methods.Cross(m.Chosen, m.Orders) }

// StepsPerIteration is the steps that one iteration of all the runs records.
func (m *Methods[M]) StepsPerIteration(variables int) (steps int) {
	for _, spec := range m.Runs() {
		steps++
		if spec.Method.About().UsesOrder {
			steps += variables
		}
	}
	return steps
}

// TuningOf is the settings of one run.
func (m *Methods[M]) TuningOf(spec methods.RunSpec[M], seed int) sim.Tuning {
	t := m.GainTuning(spec.Place, seed)
	t.Momentum = m.momentum
	t.Order = spec.Order
	return t
}
