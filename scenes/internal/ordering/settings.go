package ordering

import (
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.Valley
	settings.Limits
	orders settings.Orders
}

func (s *setup) Params() []param.Param {
	order := s.orders.Param("greedy,cyclic", "greedy,cyclic,reverse", "greedy,gradient,cyclic", "random,shuffle,cyclic")
	return s.Limits.Params("passes", s.orders.IsRandom(), s.Valley.Params(order)...)
}

func (s *setup) Settle(given param.Given) error {
	if err := s.Valley.Settle(given); err != nil {
		return err
	}
	if err := s.orders.Settle(s.Blocks, given); err != nil {
		return err
	}
	return s.CheckSize(len(s.orders)*s.Blocks, s.Dim())
}
