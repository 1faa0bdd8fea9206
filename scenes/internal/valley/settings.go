package valley

import (
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.Valley
	settings.Limits
	orders  settings.Orders
	methods []method
	leap    int
}

func (s *setup) Params() []param.Param {
	races := []string{"bcd,gdls", "bcd,extrapolate"}
	choice := methods.Choice[method]{Field: &s.methods, Offered: offered, Races: races}.Param()
	choice.Help = "block descent, or a rival; a list races them"
	leap := param.Param{
		Name: "leap", Label: "longest leap", Help: "the longest leap of extrapolate, in passes",
		Idle:  !methods.Includes(s.methods, extrapolation),
		Value: param.Integer(&s.leap, 1, 10_000, param.Range{From: 1, To: 100, Log: true}),
	}
	own := s.Valley.Params(s.orders.Param("cyclic,reverse", "cyclic,greedy"))
	own = append(own, choice, leap)
	return s.Limits.Params("passes", s.orders.IsRandom(), own...)
}

func (s *setup) Settle(given param.Given) error {
	if err := s.Valley.Settle(given); err != nil {
		return err
	}
	if err := s.orders.Settle(s.Blocks, given); err != nil {
		return err
	}
	return s.CheckSize(len(s.runs())*s.Blocks, s.Dim())
}
