package stuck

import (
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
)

// A method is a way to update one variable of the separable problem.
type method struct {
	methods.Traits
	prox sim.Prox
}

var offered = methods.Table([]sim.Prox{sim.Exact, sim.Proximal, sim.Damped}, updateBy)

func updateBy(prox sim.Prox) method {
	return method{methods.Traits{Name: string(prox), UsesOrder: true}, prox}
}

// runs races the updates on the separable problem. The others have only the exact one.
func (s *setup) runs() []methods.RunSpec[method] {
	if s.problem == separable {
		return methods.Cross(s.updates, s.orders)
	}
	specs := methods.Cross([]method{updateBy(sim.Exact)}, s.orders)
	methods.NameByOrder(specs)
	return specs
}
