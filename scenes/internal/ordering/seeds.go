package ordering

import (
	"context"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

const (
	mostSeeds   = 24
	fewestSeeds = 6
	// seedWork bounds the runs under other seeds, in updates of one variable.
	seedWork = 20_000_000
	// keptPasses is about how many positions are kept of each, for its line in the chart.
	keptPasses = 40
	// passesPerCheck is how often a run looks whether it has been cancelled.
	passesPerCheck = 64
)

// A seedRun is one more run of a random order: its position at some passes.
type seedRun struct{ passes, along []float64 }

// spread runs a random order again under the next seeds: fewer of them if the run is long.
func (c *orderRace) spread(order sim.Order) *scene.Study[*seedRun] {
	if !order.IsRandom() {
		return nil
	}
	s := c.setup
	work := max(s.Iters*s.Blocks*s.Dim(), 1)
	seeds := min(max(seedWork/work, fewestSeeds), mostSeeds)
	study := scene.NewStudy("other seeds", seeds, func(ctx context.Context, i int) *seedRun {
		return c.rerun(ctx, order, s.Seed+1+i)
	})
	return study.Reporting().For(c.Result)
}

func (c *orderRace) rerun(ctx context.Context, order sim.Order, seed int) *seedRun {
	s := c.setup
	method := sim.Alternate(c.Problem, s.Start, order, seed)
	run := &seedRun{passes: []float64{0}, along: []float64{c.Problem.Along(s.Start)}}
	keepEvery := s.Iters/keptPasses + 1
	for pass := 0; pass < s.Iters; {
		if pass%passesPerCheck == 0 && ctx.Err() != nil {
			break
		}
		step, _ := method.Step()
		if step.Partial {
			continue
		}
		pass++
		if pass%keepEvery == 0 || pass == s.Iters {
			run.passes = append(run.passes, float64(pass))
			run.along = append(run.along, c.Problem.Along(step.X))
		}
	}
	return run
}
