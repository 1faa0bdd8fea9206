package mle

import (
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/settings"
)

// A family is a statistical model.
type family string

const (
	chiSquare family = "chi-square"
	cauchy    family = "cauchy"
	weibull   family = "weibull"
	logistic  family = "logistic"
)

// safeGains are gains at which gradient ascent is stable on each family's built-in data.
var safeGains = map[family]float64{chiSquare: 0.5, cauchy: 0.1, weibull: 3e-4, logistic: 0.05}

// A setup is the scene's settings: its scene.Model.
type setup struct {
	dataset.Source
	settings.Limits
	settings.Methods[method]
	model          family
	start, bracket []float64
	overlap        float64
}

func (s *setup) isScalar() bool { return s.model == chiSquare || s.model == cauchy }

func (s *setup) Params() []param.Param {
	choice := methods.Choice[method]{Field: &s.Chosen, Offered: offered, Races: []string{"newton,fisher,bfgs"}}
	if !s.isScalar() {
		choice.Skip = method.seeksRoot
	}
	needs := s.needs()
	tuning := s.TuningParams()
	if needs.Gain {
		tuning[0].Idle = false
	}
	own := []param.Param{
		{
			Name: "model", Label: "model", Help: "the model",
			Value: param.Choice(&s.model, chiSquare, cauchy, weibull, logistic),
		},
		choice.Param(),
		settings.StartParam(&s.start),
		{
			Name: "overlap", Label: "overlap", Help: "how far the built-in logistic data's classes overlap",
			Idle:  s.model != logistic || s.Path != "",
			Value: param.Number(&s.overlap, param.Range{To: 2, Notch: 0.1, Allow: param.AtLeast(0)}),
		},
		{
			Name: "bracket", Label: "bracket", Help: "the interval that bisection halves, as a,b",
			Idle: !needs.Bracket, Value: param.Numbers(&s.bracket, nil),
		},
	}
	source := s.Source.Params(
		"the sample's column, or the logistic response",
		"the logistic predictors; by default all other columns of numbers",
	)
	seededData := !s.isScalar() && s.Path == ""
	return s.Limits.Params("iterations", s.IsRandom() || seededData, slices.Concat(own, tuning, source)...)
}

func (s *setup) Settle(given param.Given) error {
	changed := given.Has("model", "data", "y", "columns")
	s.Source.Settle(given.Has("model"), given)
	if changed && !given.Has("start") {
		s.start = nil
	}
	if changed && !given.Has("bracket") {
		s.bracket = nil
	}
	if !s.isScalar() && slices.ContainsFunc(s.Chosen, method.seeksRoot) {
		if given.Has("method") {
			return param.Refuse("method",
				"secant, bisection and fixed-point need a model with one parameter; use newton, fisher or bfgs")
		}
		s.Chosen = []method{newton}
	}
	if given.Has("model") && !given.Has("method") && s.model == weibull && len(s.Chosen) == 1 {
		s.Chosen = []method{fisher} // far from the estimate, pure Newton often steps to a negative λ
	}
	s.SafeGain = safeGains[s.model]
	return s.SettleGains(given == nil || changed, given)
}
