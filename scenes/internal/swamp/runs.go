package swamp

import (
	"context"
	"math"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Unit: "pass", Function: "f = |T − a₁×b₁×c₁ − a₂×b₂×c₂|²"}
	tensor := sim.NewTensor(s.collinearity)
	start, _ := settings.StartOr(s.start, sim.RandomFactors(s.Seed)) // Settle has checked it
	specs := methods.Cross(s.methods, s.orders)
	var names []string
	var swamps []stretch
	for _, spec := range specs {
		run, err := s.AddRun(ctx, r, spec.Name, spec.Method.start(s, tensor, start, spec.Order), tensor)
		if err != nil {
			return nil, err
		}
		rate := math.NaN()
		if spec.Method.endsAsALS {
			rate = tensor.Rate(spec.Order)
		}
		swamp := swampOf(run.Trace)
		run.Readouts = scene.Fixed(
			scene.Estimate("passes", "passes to 1e-12", passesToFit(run.Trace)),
			rateReadout(swamp, rate),
			narrownessReadout(run.Trace, tensor),
		)
		run.Note = "theory is at the true factors"
		run.Seen = swamp.seen
		name := spec.Method.plainName
		if len(s.orders) > 1 {
			name = spec.Name
		}
		names = append(names, name)
		swamps = append(swamps, swamp)
	}
	r.Pace = pictures.Pace(r, 6, 10)
	r.Caption = func(run, i int) string { return caption(r.Runs[run].Trace, i) }

	own := target{collinearity: s.collinearity}
	other := own.opposite(len(r.Runs))
	study := scene.NewStudy("the other target", 1, func(ctx context.Context, _ int) *sim.Trace {
		tensor := sim.NewTensor(other.collinearity)
		trace, err := sim.Run(ctx, specs[0].Method.start(s, tensor, start, specs[0].Order), tensor, s.ForDriver())
		if err != nil {
			return nil
		}
		return trace
	}).For(r)
	rival := func() *sim.Trace {
		if found := study.Found(); len(found) > 0 {
			return found[0]
		}
		return nil
	}
	both := angles("angles", own, other)
	both.Costly = true // it means nothing without the contrast
	r.Views = []scene.Panel{errorView(r, names, swamps), contrast(r, own, other, rival), crawl(r, own, other, rival)}
	r.Charts = []scene.Panel{narrowness(r, tensor), factors(r, tensor), angles("angle", own), both}
	return r, nil
}

func rateReadout(swamp stretch, theory float64) scene.Readout {
	rate := readouts.RateOf("rate a pass", swamp.trace, theory)
	if swamp.escaped() && swamp.after().passes() < swamp.passes() { // a rate is measured over the last part of a run
		rate.Caveat = "only just out of the swamp"
	}
	return rate
}

func narrownessReadout(t *sim.Trace, tensor *sim.Tensor) scene.Readout {
	readout := scene.Compare("narrowness", "curvature ratio", tensor.Narrowness(t.Last.X), tensor.Narrowness(tensor.Truth))
	if t.Status != sim.Converged {
		readout.Caveat = "not at the true factors"
	}
	return readout
}
