package scenes

import (
	"context"
	"fmt"
	"math"
	"regexp"
	"slices"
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

// orders is the --order of a block method.
type orders []sim.Order

var permutation = regexp.MustCompile(`^\d+(-\d+)*$`)

func (o *orders) param(races ...string) param.Param {
	return param.Param{
		Name: "order", Label: "order", Help: "the order of the blocks, by name or as in 2-3-1; a list races them",
		Value: param.Entries[sim.Order]{Field: (*[]sim.Order)(o), Names: sim.Orders(), Races: races, Other: permutation.MatchString},
	}
}

// settle holds the orders to the number of blocks. A permutation left over from
// another number gives way to the cyclic order.
func (o *orders) settle(blocks int, given param.Given) error {
	var kept orders
	for _, order := range *o {
		err := order.Check(blocks)
		switch {
		case err == nil:
			kept = append(kept, order)
		case given.Has("order"):
			return param.Refuse("order", fmt.Sprintf("%v; name each block from 1 to %d once, as in %s",
				err, blocks, words.Quote(string(sim.Permutation(sim.Reverse.Sequence(blocks))))))
		case !kept.has(sim.Cyclic) && !o.has(sim.Cyclic):
			kept = append(kept, sim.Cyclic)
		}
	}
	*o = kept
	return nil
}

func (o *orders) has(wanted ...sim.Order) bool {
	return slices.ContainsFunc(*o, func(order sim.Order) bool { return slices.Contains(wanted, order) })
}

func (o *orders) random() bool { return o.has(sim.Random, sim.Shuffle) }

// startParam declares --start.
func startParam(field *[]float64) param.Param {
	return param.Param{Name: "start", Label: "start", Help: "the starting point, as a,b", Value: param.Numbers(field, nil)}
}

// settleStart holds a start to a number of variables. One that was not given,
// and no longer fits, gives way to the usual one.
func settleStart(start *[]float64, usual []float64, given param.Given) error {
	switch {
	case len(*start) == len(usual):
	case given.Has("start"):
		return param.Refuse("start", fmt.Sprintf("it has %s, but the problem has %s; give one for each",
			words.Plural(len(*start), "value"), words.Plural(len(usual), "variable")))
	default:
		*start = usual
	}
	return nil
}
