package gain

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/memo"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.Objective
	settings.Limits
	settings.Gains
	methods []method
	orders  settings.Orders
	blocks  int
	safe    float64
	studies *memo.Memo[string, *studies]
}

func (s *setup) Params() []param.Param {
	choice := methods.Choice[method]{Field: &s.methods, Offered: offered, Races: []string{"standard,seesaw"}}
	if s.Function().ClosedForm != nil {
		choice.Races = append(choice.Races, "standard-cf,seesaw-cf", "standard,seesaw,standard-cf,seesaw-cf")
	} else {
		choice.Skip = method.isClosed
	}
	blocks := param.Param{
		Name: "blocks", Label: "blocks", Help: "how many blocks the seesaw cuts the variables into",
		Value: param.Integer(&s.blocks, 1, param.MaxVariables, param.Range{From: 1, To: float64(max(len(s.Start), 2))}),
	}
	own := slices.Concat(
		[]param.Param{s.Gains.Param(s.safe), choice.Param()},
		s.ParamsOfEach(methods.Names(s.methods), s.safe),
		s.Objective.Params(),
		s.NoiseParams(),
		[]param.Param{blocks, s.orders.Param("cyclic,reverse")},
	)
	return s.Limits.Params("iterations", s.Noise > 0 || s.orders.IsRandom(), own...)
}

func (s *setup) Settle(given param.Given) error {
	changed, err := s.Objective.Settle(given)
	if err != nil {
		return err
	}
	usual := 0.0
	if changed {
		s.safe = s.FindSafeGain()
		usual = s.safe
		if !given.Has("blocks") {
			s.blocks = min(2, len(s.Start))
		}
	}
	if s.blocks > len(s.Start) {
		return param.Refuse("blocks", fmt.Sprintf(
			"the function has only %s; give at most that many",
			words.Plural(len(s.Start), "variable"),
		))
	}
	if slices.ContainsFunc(s.methods, method.isClosed) && (s.Function().ClosedForm == nil || s.blocks != 2) {
		if given.Has("method") {
			return param.Refuse("method",
				"only quartic and rosenbrock, in two blocks, have a closed form; use standard or seesaw")
		}
		s.methods = []method{standard, seesaw}
	}
	if err := s.Gains.Settle(len(s.methods), usual, given); err != nil {
		return err
	}
	if err := s.orders.Settle(s.blocks, given); err != nil {
		return err
	}
	steps := 0
	for _, spec := range s.runs() {
		steps++
		if spec.Order != sim.Jacobi {
			steps += s.blocks - 1
		}
	}
	return s.CheckSize(steps, len(s.Start))
}
