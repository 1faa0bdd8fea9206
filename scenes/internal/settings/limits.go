// Package settings holds the groups of parameters that scenes share: limits, orders, gains,
// methods, a valley, an objective. A scene embeds those it needs. They are copied by assignment,
// so they replace their slices and never write into them. It reads no file and draws nothing.
package settings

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

// Limits are the settings that every scene has.
type Limits struct {
	Iters int
	Tol   float64
	Rule  sim.Rule
	Seed  int
}

// UsualLimits are the defaults, with a scene's own budget of iterations.
func UsualLimits(iters int) Limits {
	return Limits{Iters: iters, Tol: 1e-8, Rule: sim.Absolute, Seed: 1}
}

// Params declares the limits, after a scene's own parameters. The seed has a
// control only where something is random.
func (l *Limits) Params(unit string, random bool, own ...param.Param) []param.Param {
	seed := param.Param{
		Name: "seed", Minor: true, Help: "the seed of whatever is random",
		Value: param.Integer(&l.Seed, 0, math.MaxInt32, param.Range{To: 99}),
	}
	if random {
		seed.Label = "seed"
	}
	return append(own,
		param.Param{
			Name: "iters", Label: unit, Help: "the most " + unit + " to make",
			Value: param.Integer(&l.Iters, 0, maxIters, param.Range{From: 1, To: 10_000, Log: true}),
		},
		param.Param{
			Name: "tol", Label: "tolerance", Minor: true,
			Help:  "stop on a step shorter than this; 0 never stops as converged",
			Value: param.Number(&l.Tol, param.Range{From: 1e-14, To: 0.1, Log: true, Zero: true, Allow: param.AtLeast(0)}),
		},
		param.Param{
			Name: "stop", Label: "stop rule", Minor: true,
			Help:  "what the step is compared with: tol, tol |x|, or tol (|x| + tol)",
			Value: param.Choice(&l.Rule, sim.Absolute, sim.Relative, sim.Mixed),
		},
		seed,
	)
}

// CheckSize refuses a budget whose traces would be too large, given the steps in one
// iteration of all the runs together.
func (l *Limits) CheckSize(steps, dim int) error {
	if each := sim.TraceBytes(steps, dim); each*float64(l.Iters) > sim.MaxTraceBytes {
		return param.Refuse("iters", fmt.Sprintf("%s iterations would make a trace of more than 1 GiB; ask for at most %s",
			words.Count(l.Iters), words.Count(int(sim.MaxTraceBytes/each))))
	}
	return nil
}

// ForDriver is the limits as sim's driver takes them.
func (l *Limits) ForDriver() sim.Limits { return sim.Limits{Iters: l.Iters, Tol: l.Tol, Rule: l.Rule} }

// inPasses puts a verdict into the words of a block method.
var inPasses = strings.NewReplacer("iterations", "passes", "iteration", "pass", "Iteration", "Pass")

// AddRun carries out a run and adds it to a result. It has no readouts yet.
func (l *Limits) AddRun(
	ctx context.Context, r *scene.Result, name string, m sim.Method, judge sim.Judge,
) (*scene.Run, error) {
	limits := l.ForDriver()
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
