package lasso

import (
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/memo"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	dataset.Source
	settings.Limits
	lambda   float64
	scale    string
	orders   settings.Orders
	start    []float64
	prepared *memo.Memo[designKey, *preparedDesign]
}

func (s *setup) Params() []param.Param {
	own := []param.Param{
		settings.LambdaParam(&s.lambda, 0.001, 10),
		s.orders.Param("greedy,cyclic,random"),
		{
			Name: "scale", Label: "scaling", Help: "unit penalises each column as if its variance were 1",
			Value: param.Choice(&s.scale, "none", "unit"),
		},
		settings.StartParam(&s.start),
	}
	source := s.Source.Params(
		"the response's column; by default the last",
		"the predictors, as a,b,c; by default all other columns of numbers",
	)
	return s.Limits.Params("passes", s.orders.IsRandom() || s.Path == "", append(own, source...)...)
}

func (s *setup) Settle(given param.Given) error {
	s.Source.Settle(false, given)
	if given.Has("data", "y", "columns") && !given.Has("start") {
		s.start = nil
	}
	return nil
}
