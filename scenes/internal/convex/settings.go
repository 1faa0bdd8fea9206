package convex

import (
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	dataset.Source
	settings.Limits
	scatter float64
	orders  settings.Orders
}

func (s *setup) Params() []param.Param {
	own := []param.Param{s.ScatterParam(&s.scatter, param.Within(0, 1e6)), s.orders.OverlappingParam()}
	source := s.Source.Params(
		"the response's column; by default the one named y, or else the last",
		"the abscissa's column; by default the one named x, or else the only other",
	)
	return s.Limits.Params("passes", s.orders.IsRandom() || s.Path == "", append(own, source...)...)
}

func (s *setup) Settle(given param.Given) error {
	s.Source.Settle(false, given)
	return s.orders.RefuseJacobi()
}
