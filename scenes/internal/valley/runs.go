package valley

import (
	"context"
	"math"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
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
	r := &scene.Result{Unit: "pass"}
	p := picture{Valley: pictures.Valley{Result: r, Problem: valley}}
	for _, spec := range s.runs() {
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
		p.forecasts = append(p.forecasts, forecast)
	}
	r.Pace = pictures.PassPace(r)
	r.Views = p.PathViews()
	r.Charts = []scene.Panel{p.distance(), p.position(), p.eigenvalues()}
	r.Caption = func(run, i int) string { return captions.ValleyStep(valley, r.Runs[run].Trace, i) }
	r.Actions = s.Actions()
	return r, nil
}
