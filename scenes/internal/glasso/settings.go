package glasso

import (
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	dataset.Source
	settings.Limits
	lambda float64
	orders settings.Orders
}

func (s *setup) Params() []param.Param {
	own := []param.Param{settings.LambdaParam(&s.lambda, 0.005, 2), s.orders.OverlappingParam()}
	source := s.Source.Params("", "the variables, as a,b,c; by default all columns of numbers")
	return s.Limits.Params("passes", s.orders.IsRandom() || s.Path == "", append(own, source...)...)
}

func (s *setup) Settle(given param.Given) error {
	s.Source.Settle(false, given)
	return s.orders.RefuseJacobi()
}
