package scenes

import (
	"cmp"
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

var raceScene = scene.Scene{
	Name: "race", Title: "A race of every method", Topic: topicTuning,
	Idea: []string{
		"Any methods, on a test function or on your own: press i and type it. They are ranked by iterations and by " +
			"evaluations, since a method with few steps may pay dearly for each. Only a run that checks out at the optimum is ranked.",
		"Press f to bring a method to the front and see what it is thinking: the way its gradient points, the trials of its " +
			"line search, the ellipse of its quadratic model, and the momentum that it carries. The close-up view follows its " +
			"last step, and the basins view colours each start by the minimum that it reaches.",
		"An evaluation is one call of the function, its gradient or its Hessian. Type all as the method to race all nineteen.",
	},
	Formulas: []string{
		"gradient: x ← x − a∇f; backtracking halves a from 1; gdls searches exactly",
		"newton: x ← x − H⁻¹∇f; modified-newton adds a diagonal, then halves",
		"sr1 and bfgs learn H from gradients; cg keeps directions conjugate",
		"momentum: v ← βv − a∇f; nesterov looks ahead; adagrad, rmsprop and adam rescale",
	},
	Presets: []scene.Preset{
		{Name: "banana", Point: "A model of the curvature gets round the bend; the gradient alone crawls.", Flags: "--iters 100"},
		{Name: "newton-leaps", Point: "Pure Newton trusts its model, and leaps out of the picture and back.", Flags: "--method newton,modified-newton"},
		{Name: "hilltop", Point: "Newton seeks any level point, and finds a maximum; the modified one cannot.", Flags: "--function himmelblau --method newton,modified-newton"},
		{Name: "momentum", Point: "In a narrow bowl, momentum turns a crawl into a swing.", Flags: "--function quadratic --method momentum,nesterov,gradient --gain 0.04 --momentum 0.8 --iters 300 --tol 1e-5"},
		{Name: "saddle", Point: "Rescaled steps leave a saddle quickly, where the plain gradient lingers.", Flags: "--function saddle --start 2,0.001 --method adam,adagrad,gradient --gain 0.1,0.4,0.05 --iters 400 --tol 1e-5"},
		{Name: "basins", Point: "Four minima, and which start leads to which.", Flags: "--function himmelblau --method bfgs,newton,gdls", View: "basins"},
		{Name: "leaps", Point: "Leaping along the trend takes coordinate descent down a curved valley.", Flags: "--method extrapolate,coordinate --iters 400 --tol 1e-6"},
		{Name: "everyone", Point: "All nineteen, on an easy bowl.", Flags: "--function booth --method all --tol 1e-6", View: "standings"},
	},
	New: func() scene.Model {
		return &race{surface: surfaceOf("rosenbrock"), limits: limitedTo(1000), lineup: lineupOf(sim.BFGS, sim.ModifiedNewton, sim.Simplex, sim.LineSearch)}
	},
}

type race struct {
	surface
	limits
	lineup
}

func (s *race) Params() []param.Param {
	return s.limits.params("iterations", s.isRandom(), slices.Concat(
		[]param.Param{s.methodParam(sim.Optimizers(), nil, "bfgs,modified-newton,nelder-mead,gdls", "gradient,momentum,nesterov", "adagrad,rmsprop,adam", "bfgs,sr1,cg")},
		s.surface.params(), s.tuningParams(), []param.Param{s.goalParam()},
	)...)
}

func (s *race) Settle(given param.Given) error {
	changed, err := s.surface.settle(given)
	if err != nil {
		return err
	}
	if changed {
		s.safe = s.safeGain()
	}
	if err := cmp.Or(s.settleGains(changed, given), s.orders.settle(len(s.start), given)); err != nil {
		return err
	}
	return s.fit(s.stepsEach(len(s.start)), len(s.start))
}

func (s *race) Compute(ctx context.Context) (*scene.Result, error) {
	r, o := &scene.Result{Subject: s.subject(), Problem: s.name + s.typed}, s.objective()
	list := s.entrants()
	for _, e := range list {
		tuning := s.tuningOf(e, s.seed)
		run, err := s.enter(ctx, r, e.name, e.method.On(o, s.start, tuning), o)
		if err != nil {
			return nil, err
		}
		speed, note := speedReadout(o, run.Trace, e.method, tuning)
		value, iterations := scene.Estimate("value", "f at the end", run.Last.F), scene.Estimate("iterations", "iterations", float64(run.Iters))
		count := evaluations(run)
		iterations.Minor = len(list) > 1 // the standings have them
		count.Minor = iterations.Minor
		run.Readouts, run.Note = scene.Fixed(speed, value, iterations, count), note
	}
	picture := racePicture{Result: r, terrain: s.terrain(), objective: s.objective()}
	r.Pace, r.Caption = racePace(r), picture.caption
	r.Views, r.Charts = picture.views(), append(picture.ranking(), lossChart(r, s.goal))
	if len(s.start) > 1 {
		r.Views = append(r.Views, s.basins(r))
	}
	return r, nil
}

// racePace lets the quickest run be followed, and still ends within half a minute.
func racePace(r *scene.Result) float64 {
	quickest := math.MaxInt
	for _, run := range r.Runs {
		quickest = min(quickest, run.Iters*r.PerIteration())
	}
	return max(1.5*float64(r.PerIteration()), float64(quickest)/5, float64(r.Steps())/30)
}
