package stuck

import (
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// An example is one of the scene's three problems.
type example string

const (
	kink       example = "kink"
	constraint example = "constraint"
	separable  example = "separable"
)

var usualStarts = map[example][]float64{kink: {2, 2}, constraint: {1, -1}, separable: {-2, 2.2}}

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.Limits
	problem   example
	eps       float64
	separable sim.Separable
	updates   []method
	orders    settings.Orders
	start     []float64
}

func (s *setup) Params() []param.Param {
	idle := s.problem != separable
	return s.Limits.Params("passes", s.orders.IsRandom(),
		param.Param{
			Name: "problem", Label: "problem", Help: "the example",
			Value: param.Choice(&s.problem, kink, constraint, separable),
		},
		param.Param{
			Name: "eps", Label: "ε pull", Help: "the weight of the kink's quadratic", Idle: s.problem != kink,
			Value: param.Number(&s.eps, param.Range{From: 0.05, To: 2, Log: true, Allow: param.Within(1e-100, 1e100)}),
		},
		param.Param{
			Name: "lambda", Label: "λ penalty", Help: "the weight of |w| + |z|", Idle: idle,
			Value: param.Number(&s.separable.Lambda, param.Range{To: 2.5, Notch: 0.1, Allow: param.AtLeast(0)}),
		},
		param.Param{
			Name: "method", Label: "update", Help: "the separable problem's update; a list races them", Idle: idle,
			Value: methods.Choice[method]{Field: &s.updates, Offered: offered, Races: []string{"exact,proximal,damped"}},
		},
		param.Param{
			Name: "gain", Label: "η gain", Help: "the step of a proximal or damped update", Idle: idle,
			Value: param.Number(&s.separable.Gain, param.Range{From: 0.05, To: 3, Log: true, Allow: param.Above(0)}),
		},
		param.Param{
			Name: "box", Label: "box", Help: "the bound on |w| and |z|", Idle: idle,
			Value: param.Number(&s.separable.Box, param.Range{From: 0.5, To: 3, Notch: 0.1, Allow: param.Above(0)}),
		},
		settings.StartParam(&s.start), s.orders.Param("cyclic,reverse"),
	)
}

func (s *setup) Settle(given param.Given) error {
	if given.Has("problem") && !given.Has("start") {
		s.start = nil
	}
	if err := settings.SettleStart(&s.start, usualStarts[s.problem], given); err != nil {
		return err
	}
	feasible := s.feasible(figure.Point{X: s.start[0], Y: s.start[1]})
	if given.Has("start") && !slices.Equal(feasible, s.start) {
		return param.Refuse("start", "it breaks the problem's constraint; try "+param.FormatNumbers(feasible))
	}
	s.start = feasible
	return s.orders.Settle(2, given)
}

// feasible is the nearest point that the problem allows.
func (s *setup) feasible(p figure.Point) []float64 {
	switch s.problem {
	case constraint:
		return []float64{p.X/2 - p.Y/2, p.Y/2 - p.X/2}
	case separable:
		box := s.separable.Box
		return []float64{min(max(p.X, -box), box), min(max(p.Y, -box), box)}
	default:
		return []float64{p.X, p.Y}
	}
}
