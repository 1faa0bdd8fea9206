package directions

import (
	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.FloorDirection
	settings.Limits
}

func (s *setup) Params() []param.Param {
	params := s.Limits.Params("batches", true, append([]param.Param{s.BlocksParam()}, s.DirectionParams()...)...)
	for i, p := range params {
		params[i].Idle = p.Idle || p.Name == "tol" || p.Name == "stop" // sampling does not converge
	}
	return params
}

func (s *setup) Settle(given param.Given) error { return s.FloorDirection.Settle(given) }
