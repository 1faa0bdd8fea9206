package statespace

import (
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/memo"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.Limits
	methods      []method
	runs, length int
	noise        float64
	start        []float64
	long         *memo.Memo[longKey, *scene.Study[*longSample]]
}

func (s *setup) Params() []param.Param {
	start := settings.StartParam(&s.start)
	start.Help = "the first guess, as μ,Σ,q"
	return s.Limits.Params("passes", true,
		param.Param{
			Name: "length", Label: "run length", Help: "the observations in each run",
			Value: param.Integer(&s.length, 2, 200, param.Range{From: 2, To: 30, Log: true}),
		},
		param.Param{
			Name: "runs", Label: "runs", Help: "the number of independent runs",
			Value: param.Integer(&s.runs, 2, 2000, param.Range{From: 10, To: 300, Log: true}),
		},
		param.Param{
			Name: "noise", Label: "r noise", Help: "the variance of an observation, which is known",
			Value: param.Number(&s.noise, param.Range{From: 0.05, To: 2, Log: true, Allow: param.Within(1e-9, 1e9)}),
		},
		methods.Choice[method]{Field: &s.methods, Offered: offered, Races: []string{"seesaw,joint"}}.Param(),
		start,
	)
}

func (s *setup) Settle(given param.Given) error {
	if err := settings.SettleStart(&s.start, make([]float64, 3), given); err != nil {
		return err
	}
	if s.start[1] <= 0 || s.start[2] <= 0 {
		return param.Refuse("start", "Σ and q are variances; give μ,Σ,q with the last two above 0")
	}
	return nil
}
