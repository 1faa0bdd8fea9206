package scenes

import (
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/sim"
)

// A lineup is the methods of a race, with their settings.
type lineup struct {
	gains
	methods  []sim.Optimizer
	orders   orders
	momentum float64
	safe     float64 // a gain at which gradient descent is stable
}

func lineupOf(methods ...sim.Optimizer) lineup {
	return lineup{methods: methods, orders: orders{sim.Cyclic}, momentum: 0.9}
}

func (l *lineup) has(test func(sim.Optimizer) bool) bool { return slices.ContainsFunc(l.methods, test) }

func (l *lineup) methodParam(offered, skipped []sim.Optimizer, races ...string) param.Param {
	return param.Param{
		Name: "method", Label: "method", Help: "the method; a list races them",
		Value: param.Entries[sim.Optimizer]{Field: &l.methods, Names: offered, Skipped: skipped, Races: races},
	}
}

// tuningParams are idle unless some method in the race reads them.
func (l *lineup) tuningParams() []param.Param {
	params := append([]param.Param{l.gains.param(l.usualGain())}, l.noiseParams()...)
	for i := range params {
		params[i].Idle = !l.has(sim.Optimizer.UsesGain)
	}
	order := l.orders.param("cyclic,greedy,random")
	order.Idle = !l.has(sim.Optimizer.UsesOrder)
	return append(params, order, param.Param{
		Name: "momentum", Label: "β momentum", Help: "the share of the last step that momentum, nesterov and adam keep",
		Idle:  !l.has(func(m sim.Optimizer) bool { return m == sim.Momentum || m == sim.Nesterov || m == sim.Adam }),
		Value: param.Number(&l.momentum, param.Range{To: 0.99, Notch: 0.05, Allow: param.Within(0, 0.999999)}),
	})
}

// usualGain suits the plain gradient if that is racing. An adaptive method's gain is a length.
func (l *lineup) usualGain() float64 {
	if l.has(sim.Optimizer.IsAdaptive) && !l.has(func(m sim.Optimizer) bool { return m.UsesGain() && !m.IsAdaptive() }) {
		return 0.1
	}
	return l.safe
}

func (l *lineup) settleGains(newProblem bool, given param.Given) error {
	usual := 0.0
	if newProblem || given.Has("method") {
		usual = l.usualGain()
	}
	return l.gains.settle(len(l.methods), usual, given)
}

func (l *lineup) isRandom() bool { return l.noise > 0 || l.orders.random() }

func (l *lineup) entrants() []entrant[sim.Optimizer] {
	return entrants(l.methods, l.orders, sim.Optimizer.UsesOrder)
}

// stepsEach is the steps that one iteration of all the runs records.
func (l *lineup) stepsEach(variables int) (steps int) {
	for _, e := range l.entrants() {
		if steps++; e.method.UsesOrder() {
			steps += variables
		}
	}
	return steps
}

func (l *lineup) tuningOf(e entrant[sim.Optimizer], seed int) sim.Tuning {
	t := l.tuning(e.place, seed)
	t.Momentum, t.Order = l.momentum, e.order
	return t
}
