package cycle

import (
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.Limits
	eps    float64
	orders settings.Orders
	// start is empty while ε sets it.
	start []float64
}

func (s *setup) Params() []param.Param {
	start := settings.StartParam(&s.start)
	start.Help = "a start other than Powell's, as x,y,z"
	return s.Limits.Params("passes", s.orders.IsRandom(),
		param.Param{
			Name: "eps", Replaces: "start", Label: "ε offset", Help: "how far Powell's start lies from its corner",
			Value: param.Number(&s.eps, param.Range{From: 0.001, To: 2, Log: true}),
		},
		s.orders.Param("cyclic,reverse", "cyclic,greedy"),
		start,
	)
}

func (s *setup) Settle(given param.Given) error {
	if given.Has("start") {
		if err := settings.SettleStart(&s.start, make([]float64, 3), given); err != nil {
			return err
		}
	} else if given.Has("eps") {
		s.start = nil
	}
	if err := s.orders.Settle(3, given); err != nil {
		return err
	}
	return s.CheckSize(3*len(s.orders), 3)
}
