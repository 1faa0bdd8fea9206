package race

import (
	"cmp"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.Objective
	settings.Limits
	settings.Methods[method]
}

func (s *setup) Params() []param.Param {
	choice := methods.Choice[method]{Field: &s.Chosen, Offered: offered, Races: races}
	own := slices.Concat([]param.Param{choice.Param()}, s.Objective.Params(), s.TuningParams())
	own = append(own, s.GoalParam())
	return s.Limits.Params("iterations", s.IsRandom(), own...)
}

func (s *setup) Settle(given param.Given) error {
	changed, err := s.Objective.Settle(given)
	if err != nil {
		return err
	}
	if changed {
		s.SafeGain = s.FindSafeGain()
	}
	if err := cmp.Or(s.SettleGains(changed, given), s.Orders.Settle(len(s.Start), given)); err != nil {
		return err
	}
	return s.CheckSize(s.StepsPerIteration(len(s.Start)), len(s.Start))
}
