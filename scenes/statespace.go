package scenes

import (
	"context"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

var statespaceScene = scene.Scene{
	Name: "statespace", Title: "Identifying a state-space model by seesaw", Topic: topicData,
	Idea: []string{
		"Many independent runs of one noisy system are observed. The unknowns are the mean μ and variance Σ of the initial " +
			"state, and the process noise q. The seesaw maximizes the Kalman filter's likelihood over μ and Σ, then over q, " +
			"and so on. Its appeal is that software for the first block need not be rewritten to take in the second.",
		"It must reach the same estimate as a joint search over all three. The more Σ and q can stand in for each other, as " +
			"in short runs, the more it zig-zags. After §III of Spall's paper, which gives no numbers; these data are seeded, " +
			"with μ = 2, Σ = 1 and q = 0.5.",
	},
	Formulas: []string{"s₀ ~ N(μ, Σ);  sₜ = 0.9 sₜ₋₁ + N(0, q);  yₜ = sₜ + N(0, r)", "block 1: μ and Σ;  block 2: q;  joint: modified Newton on all three"},
	Presets: []scene.Preset{
		{Name: "same-estimate", Point: "Block by block, the seesaw climbs to the joint method's estimate.", Flags: "--tol 1e-5"},
		{Name: "short-runs", Point: "With two observations a run, Σ and q are hard to tell apart, and it zig-zags.", Flags: "--length 2 --runs 120 --tol 1e-5"},
	},
	New: func() scene.Model {
		return &statespace{limits: limitedTo(200), methods: []sim.Optimizer{sim.Seesaw, joint}, runs: 40, length: 4, noise: 0.5, start: []float64{0, 2.5, 0.1}}
	},
}

const joint sim.Optimizer = "joint"

type statespace struct {
	limits
	methods      []sim.Optimizer
	runs, length int
	noise        float64
	start        []float64
}

func (s *statespace) Params() []param.Param {
	start := startParam(&s.start)
	start.Help = "the first guess, as μ,Σ,q"
	return s.params("passes", true,
		param.Param{Name: "length", Label: "run length", Help: "the observations in each run", Value: param.Integer(&s.length, 2, 200, param.Range{From: 2, To: 30, Log: true})},
		param.Param{Name: "runs", Label: "runs", Help: "the number of independent runs", Value: param.Integer(&s.runs, 2, 2000, param.Range{From: 10, To: 300, Log: true})},
		param.Param{
			Name: "noise", Label: "r noise", Help: "the variance of an observation, which is known",
			Value: param.Number(&s.noise, param.Range{From: 0.05, To: 2, Log: true, Allow: param.Within(1e-9, 1e9)}),
		},
		param.Param{Name: "method", Label: "method", Help: "the method; a list races them", Value: param.Entries[sim.Optimizer]{
			Field: &s.methods, Names: []sim.Optimizer{sim.Seesaw, joint}, Races: []string{"seesaw,joint"},
		}},
		start,
	)
}

func (s *statespace) Settle(given param.Given) error {
	if err := settleStart(&s.start, make([]float64, 3), given); err != nil {
		return err
	}
	if s.start[1] <= 0 || s.start[2] <= 0 {
		return param.Refuse("start", "Σ and q are variances; give μ,Σ,q with the last two above 0")
	}
	return nil
}

func (s *statespace) Compute(ctx context.Context) (*scene.Result, error) {
	truth, parameters := []float64{2, 1, 0.5}, []string{"μ", "Σ", "q"}
	model := sim.StateSpace{Carry: 0.9, Noise: s.noise}.Simulate(truth, s.runs, s.length, s.seed)
	r := &scene.Result{Unit: "pass", Subject: words.Plural(s.runs, "run") + " of " + words.Plural(s.length, "observation")}
	o := model.Objective().Negated()
	for _, m := range s.methods {
		method := sim.Alternate(model, s.start, sim.Cyclic, 0)
		if m == joint {
			method = model.Joint(s.start)
		}
		run, err := s.enter(ctx, r, string(m), method, model)
		if err != nil {
			return nil, err
		}
		errors := estimates("se", "se ", parameters, model.Objective().StandardErrors(run.Last.X))
		errors.Minor = true
		speed, note := speedReadout(o, run.Trace, sim.ModifiedNewton, sim.Tuning{})
		if m != joint {
			speed, note = rateReadout("rate a pass", run.Ratio(), sim.PassRate(model, run.Last.X, sim.Cyclic, 0)), "rate: how far the blocks are tied"
		}
		run.Readouts, run.Note = scene.Fixed(estimates("estimate", "", parameters, run.Last.X), errors, speed), note
	}
	p := dataPicture(r, s.runs*s.length/4, terrain{label: "ℓ", names: parameters, value: shared(model.Objective().Value), first: [2]int{1, 2}}, o, goalMax)
	r.Caption = func(run, i int) string {
		if t := r.Runs[run].Trace; t.Block(i) > 0 {
			return "Maximized over " + []string{"μ and Σ, with q", "q, with μ and Σ"}[t.Block(i)-1] + " held: " + change("ℓ", t, i) + "."
		}
		return p.caption(run, i)
	}
	for i := range r.Views { // each map runs the filter at every sample
		r.Views[i].Costly = true
	}
	r.Charts = []scene.Panel{band(r, model), lossChart(r, goalMax)}
	return r, nil
}

// band draws what the front run's estimate expects of the observations, over them.
func band(r *scene.Result, model sim.StateSpace) scene.Panel {
	steps := len(model.Runs[0])
	base := figure.Plot{X: figure.Axis{Label: "t", Whole: true}, Y: figure.Axis{Label: "y"}, Chart: true, Legend: figure.Say(theme.Muted, "mean ± 2 deviations")}
	var bounds figure.Bounds
	for _, run := range model.Runs[:min(len(model.Runs), 40)] {
		at := func(t int) figure.Point { return figure.Point{X: float64(t + 1), Y: run[t]} }
		base.Add(figure.Path{Len: steps, At: at, Ink: theme.Ghost, Stroke: figure.Dashed})
		bounds.Add(figure.Point{X: 1, Y: slices.Min(run)}, figure.Point{X: float64(steps), Y: slices.Max(run)})
	}
	base.Frame = bounds.Rect().Scaled(bounds.Rect().Centre(), 1.05, 1.4)
	panel := plotPanel("band", "the model over the runs", base, func(plot *figure.Plot, c scene.Cursor) {
		x := r.Position(c.Front, c.Step)
		for _, deviations := range []float64{-2, 0, 2} {
			plot.Add(figure.Path{Len: steps, Ink: theme.Run(c.Front), Stroke: figure.Heavy, At: func(t int) figure.Point {
				mean, deviation := model.Band(x, t+1)
				return figure.Point{X: float64(t + 1), Y: mean + deviations*deviation}
			}})
		}
	})
	panel.Partner = true
	return panel
}
