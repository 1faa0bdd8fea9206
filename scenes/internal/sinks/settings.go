package sinks

import (
	"math"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.FloorDirection
	settings.Limits
	kind       sim.SinkKind
	eps, sigma float64
	orders     settings.Orders
	start      []float64
}

func (s *setup) Params() []param.Param {
	own := []param.Param{
		{
			Name: "eps", Label: "ε slope", Help: "the strength of the floor; negative makes a saddle",
			Value: param.Number(&s.eps, param.Range{From: 0.001, To: 0.5, Log: true}),
		},
		{
			Name: "kind", Label: "kind", Help: "how the valley ends",
			Value: param.Choice(&s.kind, sim.Hyperbolic, sim.Quartic, sim.Discontinuous),
		},
		{
			Name: "end", Label: "end", Help: "a sink, or a saddle: the sign of ε", Derived: true,
			Value: param.Switch(s.end, s.setEnd, "sink", "saddle"),
		},
		{
			Name: "sigma", Label: "σ walls", Help: "the curvature of the walls",
			Value: param.Number(&s.sigma, param.Range{From: 0.1, To: 100, Log: true, Allow: param.Above(0)}),
		},
	}
	own = append(own, s.DirectionParams()...)
	own = append(own, s.orders.Param("cyclic,reverse"), s.BlocksParam(), settings.StartParam(&s.start))
	return s.Limits.Params("passes", s.orders.IsRandom(), own...)
}

func (s *setup) end() string {
	if s.eps < 0 {
		return "saddle"
	}
	return "sink"
}

// landmark is the end as a picture names it.
func (s *setup) landmark() string {
	if s.eps < 0 {
		return "saddle"
	}
	return "minimum"
}

func (s *setup) setEnd(end string) {
	s.eps = math.Abs(s.eps)
	if end == "saddle" {
		s.eps = -s.eps
	}
}

func (s *setup) Settle(given param.Given) error {
	if err := s.FloorDirection.Settle(given); err != nil {
		return err
	}
	usual := slices.Repeat([]float64{words.Round(1.3/math.Sqrt(float64(s.Blocks)), 2)}, s.Blocks)
	usual[0] = words.Round(1.4*usual[0], 2)
	if err := settings.SettleStart(&s.start, usual, given); err != nil {
		return err
	}
	if err := s.orders.Settle(s.Blocks, given); err != nil {
		return err
	}
	return s.CheckSize(len(s.orders)*s.Blocks, s.Blocks)
}
