package mle

import (
	"slices"

	"gonum.org/v1/gonum/mat"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/scenes/internal/rootfinding"
	"example.com/zigzag/sim"
)

// A method is a way to the estimate.
type method struct {
	methods.Traits
	// finder is set for a method that seeks a root of the score, which needs a model of one parameter.
	finder *rootfinding.Method
	start  func(p problem) (sim.Method, sim.Judge)
	// speed is its order or rate beside theory, with a note.
	speed func(p problem, t *sim.Trace) (scene.Readout, string)
}

// A problem is what one run is given.
type problem struct {
	*estimation
	search rootfinding.Search
	tuning sim.Tuning
}

// from is the first guess, without the secant's second point.
func (p problem) from() []float64 { return p.search.Start[:len(p.parameters)] }

var offered = slices.Concat(
	[]method{fisher},
	methods.Table(sim.Optimizers(), optimizer),
	methods.Table([]rootfinding.Method{rootfinding.Secant, rootfinding.Bisection, rootfinding.FixedPoint}, rootFinder),
)

var newton = optimizer(sim.Newton)

var fisher = method{
	Traits: methods.Traits{Name: "fisher"},
	start:  func(p problem) (sim.Method, sim.Judge) { return p.Scoring(p.from()), p.Negated() },
	speed: func(p problem, t *sim.Trace) (scene.Readout, string) {
		expected := mat.NewSymDense(t.Dim(), nil)
		observed := mat.NewSymDense(t.Dim(), nil)
		p.Information(expected, t.Last.X)
		p.Negated().Hessian(observed, t.Last.X)
		if mat.Equal(expected, observed) { // then scoring is Newton's method
			return newton.speed(p, t)
		}
		return readouts.RateOf("rate a step", t, p.ScoringRate(t.Last.X)), "rate = |1 − observed/expected|"
	},
}

// optimizer minimizes −ℓ. BFGS begins from the expected information.
func optimizer(m sim.Optimizer) method {
	return method{
		Traits: methods.TraitsOf(m),
		start: func(p problem) (sim.Method, sim.Judge) {
			o := p.Negated()
			if m == sim.BFGS {
				return p.InformedBFGS(p.from()), o
			}
			return m.On(o, p.from(), p.tuning), o
		},
		speed: func(p problem, t *sim.Trace) (scene.Readout, string) {
			return readouts.Speed(p.Negated(), t, m, p.tuning)
		},
	}
}

// rootFinder solves ℓ′ = 0.
func rootFinder(m rootfinding.Method) method {
	return method{
		Traits: m.Traits,
		finder: &m,
		start:  func(p problem) (sim.Method, sim.Judge) { return m.Start(p.Score(), p.search), p.Score() },
		speed: func(p problem, t *sim.Trace) (scene.Readout, string) {
			measured, _ := t.Convergence()
			theory, _ := m.Rate(p.Score(), p.search, p.Score().Root(t))
			order := scene.Compare("order", "order", measured, theory.Order)
			return order, "se: from the observed information"
		},
	}
}

func (m method) seeksRoot() bool { return m.finder != nil }

// needs is what the root finders in the race read.
func (s *setup) needs() rootfinding.Needs {
	var finders []rootfinding.Method
	for _, m := range s.Chosen {
		if m.seeksRoot() {
			finders = append(finders, *m.finder)
		}
	}
	return rootfinding.NeedsOf(finders)
}
