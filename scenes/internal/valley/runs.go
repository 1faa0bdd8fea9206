package valley

import (
	"context"
	"fmt"
	"math"
	"sync"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

func (s *setup) runs() []methods.RunSpec[method] {
	specs := methods.Cross(s.methods, s.orders)
	if len(s.methods) == 1 && methods.Includes(s.methods, blockDescent) {
		methods.NameByOrder(specs)
	}
	return specs
}

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	valley, err := s.Build()
	if err != nil {
		return nil, err
	}
	r := &scene.Result{Unit: "pass", Function: s.Function()}
	p := &picture{Valley: pictures.Valley{Result: r, Problem: valley}, setup: s, specs: s.runs()}
	for _, spec := range p.specs {
		run, err := s.AddRun(ctx, r, spec.Name, spec.Method.start(s, valley, spec.Order), valley)
		if err != nil {
			return nil, err
		}
		forecast, formula := spec.Method.theory(s, valley, spec.Order)
		floorRate := math.NaN()
		if spec.Method.contracts {
			floorRate = readouts.FloorRate(valley, run.Trace, spec.Order)
		}
		run.Readouts = scene.Fixed(readouts.Valley(valley, run.Trace, spec.Order, floorRate, forecast)...)
		run.Note = formula
		trace := run.Trace
		run.Seen = func() string { return seen(valley, trace, floorRate) }
		p.forecasts = append(p.forecasts, forecast)
	}
	r.Pace = pictures.PassPace(r)
	p.plain = sync.OnceValue(func() comparison { return s.compare(context.WithoutCancel(ctx), p.specs[0]) })
	p.nearer = sync.OnceValue(func() []scene.Run { return p.fromNearer(context.WithoutCancel(ctx)) })
	r.Views = p.views()
	r.Charts = p.charts()
	r.Caption = func(run, i int) string { return captions.ValleyStep(valley, r.Runs[run].Trace, i) }
	r.Actions = s.Actions()
	return r, nil
}

// A comparison is the first run made again in a plainer valley. It is only drawn, and is no run of the result.
type comparison struct {
	// Its trace is nil if it could not be made.
	*sim.Trace
	valley        *sim.Valley
	name, ownName string
}

// comparedPasses bounds the comparison, which is made when it is first drawn.
const comparedPasses = 200

func (s *setup) compare(ctx context.Context, spec methods.RunSpec[method]) comparison {
	plain, ownName, name := s.Plain()
	c := comparison{name: name, ownName: ownName}
	valley, err := plain.Build()
	if err != nil {
		return c
	}
	if trace, err := s.rerun(ctx, spec, valley); err == nil {
		c.Trace, c.valley = trace, valley
	}
	return c
}

// rerun makes a run that is only for comparison.
func (s *setup) rerun(ctx context.Context, spec methods.RunSpec[method], valley *sim.Valley) (*sim.Trace, error) {
	limits := s.ForDriver()
	limits.Iters = min(limits.Iters, comparedPasses)
	return sim.Run(ctx, spec.Method.start(s, valley, spec.Order), valley, limits)
}

// downhill is the sign of the way down the valley, along v.
func downhill(valley *sim.Valley) float64 {
	return -math.Copysign(1, valley.Value(valley.Floor()))
}

// speed is a run's measured gain down the valley in a pass.
func speed(valley *sim.Valley, t *sim.Trace) float64 {
	return -downhill(valley) * t.Drift(valley.Along)
}

// seen tells a run's two motions: along the floor, and across it.
func seen(valley *sim.Valley, t *sim.Trace, floorRate float64) string {
	gain := speed(valley, t)
	if !numeric.Finite(gain) {
		return ""
	}
	const instant = 1e-3 // a smaller rate leaves no approach to see
	if floorRate > instant && floorRate < 1 {
		return fmt.Sprintf("It gained %s a pass; its gap to the zig-zag shrank ×%s a pass.", words.Brief(gain), words.Brief(floorRate))
	}
	return fmt.Sprintf("It gained %s a pass, and ended %s from the floor.", words.Brief(gain), words.Brief(valley.Across(t.Last.X)))
}
