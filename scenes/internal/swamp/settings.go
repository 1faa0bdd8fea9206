package swamp

import (
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.Limits
	collinearity, ridge float64
	methods             []method
	orders              settings.Orders
	start               []float64
}

func (s *setup) Params() []param.Param {
	ridge := settings.LambdaParam(&s.ridge, 0.001, 1)
	ridge.Idle = !methods.Includes(s.methods, regularized)
	ridge.Help = "the first weight of the regularized method's ridge"
	start := settings.StartParam(&s.start)
	start.Label = ""
	start.Help = "the 18 entries of the six factors; by default they are drawn from the seed"
	return s.Limits.Params("passes", true,
		param.Param{
			Name: "collinearity", Label: "collinearity", Help: "the cosine between the two true factors of each mode",
			Value: param.Number(&s.collinearity, param.Range{To: 0.99, Notch: 0.05, Allow: param.Between(-1, 1)}),
		},
		methods.Choice[method]{Field: &s.methods, Offered: offered, Races: []string{"als,regularized,extrapolate"}}.Param(),
		ridge, s.orders.Param(), start,
	)
}

func (s *setup) Settle(given param.Given) error {
	if _, err := settings.StartOr(s.start, sim.RandomFactors(0)); err != nil {
		return err
	}
	const modes, variables = 3, 18
	if err := s.orders.Settle(modes, given); err != nil {
		return err
	}
	stepsEach := modes + 1 // a pass may have a leap too
	return s.CheckSize(stepsEach*len(s.methods)*len(s.orders), variables)
}
