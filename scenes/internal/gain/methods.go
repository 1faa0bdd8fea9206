package gain

import (
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
)

// A method is one of the four methods of Spall's paper.
type method struct {
	methods.Traits
	// closedForm says that it sets the last variable to its best, by a formula.
	closedForm bool
	// plain says what it does, for a label.
	plain string
}

var (
	standard = method{Traits: methods.Traits{Name: "standard"}, plain: "all at once (standard)"}
	seesaw   = method{Traits: methods.Traits{Name: "seesaw", UsesOrder: true}, plain: "in turn (seesaw)"}
	offered  = []method{
		standard,
		seesaw,
		{Traits: methods.Traits{Name: "standard-cf"}, closedForm: true, plain: "at once, y solved exactly"},
		{Traits: methods.Traits{Name: "seesaw-cf", UsesOrder: true}, closedForm: true, plain: "in turn, y solved exactly"},
	}
)

func (m method) isClosed() bool { return m.closedForm }

// runs gives the standard methods the order that moves every block at once.
func (s *setup) runs() []methods.RunSpec[method] {
	list := methods.Cross(s.methods, s.orders)
	for i, spec := range list {
		if !spec.Method.UsesOrder {
			list[i].Order = sim.Jacobi
		}
	}
	return list
}

// split is the loss in blocks, for one goroutine.
func (s *setup) split(m method) sim.Split {
	split := sim.Split{Objective: s.ToMinimize(), Dim: len(s.Start), Parts: s.blocks}
	if m.closedForm {
		split.Closed = s.Function().ClosedForm
	}
	return split
}

func (s *setup) start(spec methods.RunSpec[method], gain float64) (sim.Method, sim.Judge) {
	split := s.split(spec.Method)
	tuning := s.GainTuning(spec.Place, s.Seed)
	tuning.Gain = gain
	return sim.Alternate(split.Steps(tuning), s.Start, spec.Order, s.Seed), split.Objective
}
