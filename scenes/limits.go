package scenes

import (
	"context"
	"fmt"
	"math"
	"strings"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

const maxIters = 1_000_000

// limits are the settings that every scene has.
type limits struct {
	iters int
	tol   float64
	rule  sim.Rule
	seed  int
}

func limitedTo(iters int) limits { return limits{iters: iters, tol: 1e-8, rule: sim.Absolute, seed: 1} }

// params declares the limits, after a scene's own parameters. The seed has a
// control only where something is random.
func (l *limits) params(unit string, random bool, own ...param.Param) []param.Param {
	seed := param.Param{Name: "seed", Help: "the seed of whatever is random", Value: param.Integer(&l.seed, 0, math.MaxInt32, param.Range{To: 99})}
	if random {
		seed.Label = "seed"
	}
	return append(own,
		param.Param{
			Name: "iters", Label: unit, Help: "the most " + unit + " to make",
			Value: param.Integer(&l.iters, 0, maxIters, param.Range{From: 1, To: 10_000, Log: true}),
		},
		param.Param{
			Name: "tol", Label: "tolerance", Help: "stop on a step shorter than this; 0 never stops as converged",
			Value: param.Number(&l.tol, param.Range{From: 1e-14, To: 0.1, Log: true, Zero: true, Allow: param.AtLeast(0)}),
		},
		param.Param{
			Name: "stop", Label: "stop rule", Help: "what the step is compared with: tol, tol |x|, or tol (|x| + tol)",
			Value: param.Choice(&l.rule, sim.Absolute, sim.Relative, sim.Mixed),
		},
		seed,
	)
}

// fit refuses a budget whose traces would be too large, given the steps in one
// iteration of all the runs together.
func (l *limits) fit(steps, dim int) error {
	if each := sim.TraceBytes(steps, dim); each*float64(l.iters) > sim.MaxTraceBytes {
		return param.Refuse("iters", fmt.Sprintf("%s iterations would make a trace of more than 1 GiB; ask for at most %s",
			words.Count(l.iters), words.Count(int(sim.MaxTraceBytes/each))))
	}
	return nil
}

func (l *limits) sim() sim.Limits { return sim.Limits{Iters: l.iters, Tol: l.tol, Rule: l.rule} }

// inPasses puts a verdict into the words of a block method.
var inPasses = strings.NewReplacer("iterations", "passes", "iteration", "pass", "Iteration", "Pass")

// enter carries out a run and adds it to a result. It has no readouts yet.
func (l *limits) enter(ctx context.Context, r *scene.Result, name string, m sim.Method, judge sim.Judge) (*scene.Run, error) {
	limits := l.sim()
	limits.Progress = scene.Progress(ctx)
	trace, err := sim.Run(ctx, m, judge, limits)
	if err != nil {
		return nil, err
	}
	if r.Unit == "pass" {
		trace.Reason = inPasses.Replace(trace.Reason)
	}
	r.Runs = append(r.Runs, scene.Run{Name: name, Trace: trace, Readouts: scene.Fixed()})
	return &r.Runs[len(r.Runs)-1], nil
}

// unjudged is the judge of a run that has no answer to check.
type unjudged struct{}

func (unjudged) Judge([]float64, float64) sim.Verdict { return sim.Verdict{Status: sim.Stalled} }

// passPace plays a block method slowly enough to follow, and a long run within a minute.
func passPace(r *scene.Result) float64 {
	steps := float64(r.Steps())
	return max(4, 1.5*float64(r.PerIteration()), min(steps/8, 4*float64(r.PerIteration())), steps/60)
}
