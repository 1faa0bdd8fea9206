package scenes

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

var valleyScene = scene.Scene{
	Name: "valley", Title: "Block coordinate descent in a valley", Topic: topicStart,
	Idea: []string{
		"A valley has steep walls (σ) and a gently sloping floor (ε). Block coordinate descent minimizes over one block of " +
			"variables at a time, so it cannot follow a floor that runs between the axes. It drops to the floor, then " +
			"zig-zags down it, gaining only a few times ε/σ in each pass.",
		"Two motions add up. Across the floor the path contracts to its zig-zag, at the floor rate: the largest eigenvalue " +
			"of a pass apart from 1. Along the floor it drifts at a steady speed, which is the same for every fixed order.",
		"After Mohlenkamp, Young and Bárány, \"Transient Dynamics of Block Coordinate Descent in a Valley\" (2018).",
	},
	Formulas: []string{
		"f(x) = ε vᵀx + ½ xᵀHx, with |v| = 1 and Hv = 0",
		"update: xᵢ ← xᵢ − ω Hᵢᵢ⁻¹ ∇ᵢf",
		"progress in a pass = 2ε / Σ vᵢᵀHᵢᵢvᵢ × ω/(2−ω)",
		"two blocks: 4 csc²(2θ) ε/σ, at gaps (ε/σ) cot θ and (ε/σ) tan θ",
		"three blocks: floor rate = p₁p₂p₃ / Π(1−pᵢ) ≤ 1/8",
	},
	Presets: []scene.Preset{
		{Name: "two-blocks", Point: "The path drops to the floor, then zig-zags down it.", Flags: "--iters 11"},
		{Name: "narrow", Point: "Walls four times as steep make steps a quarter as long.", Flags: "--sigma 4 --iters 30"},
		{Name: "first-step", Point: "Both orders settle to one speed, but the first step sets a lasting lead.", Flags: "--order cyclic,reverse --start 2.5,0.3 --iters 6"},
		{Name: "three-blocks", Point: "With three blocks the path closes in on its zig-zag, by 1/8 in each pass.", Flags: "--blocks 3 --eps 0.15 --iters 10"},
		{Name: "triangle", Point: "Seen end-on, three blocks trace a triangle around the floor.", Flags: "--blocks 3 --eps 0.15 --iters 10", View: "end-on"},
		{Name: "asymmetric", Point: "One soft wall takes the floor rate close to 1, and the floor is slow to reach.", Flags: "--sigma 0.01,1 --blocks 3 --eps 0.02 --start 2,-1,1 --iters 96"},
		{Name: "over-relaxed", Point: "Overshooting each update by half triples the progress.", Flags: "--relax 1.5 --eps 0.04 --iters 12"},
		{Name: "many-blocks", Point: "With twenty blocks the eigenvalues stay inside the circle of radius 1/8.", Flags: "--blocks 20 --eps 0.15 --iters 8"},
		{Name: "line-search", Point: "Gradient descent never nears the floor; its speed depends on where it starts.", Flags: "--method bcd,gdls --eps 0.1 --start 2.5,1.45 --iters 8"},
		{Name: "extrapolate", Point: "Leap along the trend, relax to the floor, and only then decide.", Flags: "--method extrapolate,bcd --eps 0.06 --leap 4 --iters 9", View: "apart"},
		{Name: "conjugate", Point: "Conjugate gradients soon find the floor's own direction, and never stop.", Flags: "--method cg,bcd --sigma 0.3,1 --blocks 3 --eps 0.15 --iters 8"},
	},
	New: func() scene.Model {
		return &valley{landform: usualLandform(), limits: limitedTo(100), orders: orders{sim.Cyclic}, methods: []sim.Optimizer{blockDescent}, leap: 16}
	},
}

const blockDescent sim.Optimizer = "bcd"

type valley struct {
	landform
	limits
	orders  orders
	methods []sim.Optimizer
	leap    int
}

func (s *valley) Params() []param.Param {
	return s.limits.params("passes", s.orders.random(), append(s.landform.params(s.orders.param("cyclic,reverse", "cyclic,greedy")),
		param.Param{
			Name: "method", Label: "method", Help: "block descent, or a rival; a list races them",
			Value: param.Entries[sim.Optimizer]{
				Field: &s.methods, Names: []sim.Optimizer{blockDescent, sim.LineSearch, sim.Extrapolation, sim.Conjugate},
				Races: []string{"bcd,gdls", "bcd,extrapolate"},
			},
		},
		param.Param{
			Name: "leap", Label: "longest leap", Help: "the longest leap of extrapolate, in passes", Idle: !slices.Contains(s.methods, sim.Extrapolation),
			Value: param.Integer(&s.leap, 1, 10_000, param.Range{From: 1, To: 100, Log: true}),
		},
	)...)
}

func (s *valley) Settle(given param.Given) error {
	if err := s.landform.settle(given); err != nil {
		return err
	}
	if err := s.orders.settle(s.blocks, given); err != nil {
		return err
	}
	return s.fit(len(s.entrants())*s.blocks, s.dim())
}

func (s *valley) entrants() []entrant[sim.Optimizer] {
	list := entrants(s.methods, s.orders, func(m sim.Optimizer) bool { return m == blockDescent || m == sim.Extrapolation })
	return byOrder(list, slices.Equal(s.methods, []sim.Optimizer{blockDescent}))
}

func (s *valley) Compute(ctx context.Context) (*scene.Result, error) {
	land, err := s.valley()
	if err != nil {
		return nil, err
	}
	r := &scene.Result{Unit: "pass"}
	picture := valleyPicture{Result: r, land: land}
	for _, e := range s.entrants() {
		method, forecast := s.prepare(land, e)
		run, err := s.enter(ctx, r, e.name, method, land)
		if err != nil {
			return nil, err
		}
		run.Readouts = scene.Fixed(valleyReadouts(land, run.Trace, forecast, e)...)
		run.Note = s.note(e)
		picture.forecasts = append(picture.forecasts, forecast)
	}
	r.Pace = passPace(r)
	r.Views, r.Caption = picture.views(), picture.caption
	r.Charts = []scene.Panel{picture.distance(), picture.position(), picture.eigenvalues()}
	r.Actions = s.actions()
	return r, nil
}

func (s *valley) prepare(land *sim.Valley, e entrant[sim.Optimizer]) (sim.Method, sim.Forecast) {
	unknown := sim.Forecast{Progress: math.NaN(), FloorRate: math.NaN()}
	switch e.method {
	case blockDescent:
		return sim.Alternate(land, s.start, e.order, s.seed), land.Forecast(e.order)
	case sim.Extrapolation:
		return sim.Extrapolate(land, s.start, e.order, s.seed, s.leap), unknown
	case sim.LineSearch:
		unknown.Progress = land.LineSearchProgress(s.start)
	default:
	}
	return e.method.On(land.Objective(), s.start, sim.Tuning{}), unknown
}

func (s *valley) note(e entrant[sim.Optimizer]) string {
	switch {
	case e.method == blockDescent:
		return s.formula(e.order)
	case e.method == sim.LineSearch && len(s.sigma) == 1:
		return "progress = (ε/σ)(1 + (r² + r⁻²)/2)"
	}
	return "no formula for " + string(e.method)
}

// valleyReadouts sets a run's measurements beside its forecast.
func valleyReadouts(land *sim.Valley, t *sim.Trace, forecast sim.Forecast, e entrant[sim.Optimizer]) []scene.Readout {
	within, rate := 0.01, math.NaN()
	if e.order.IsRandom() {
		within = 0.1
	}
	if e.method == blockDescent && (e.order == sim.Jacobi || e.order.Sequence(land.Blocks()) != nil) {
		rate = t.Contraction()
	}
	var blocks []int // the labels must not hold on to the trace: a sweep keeps readouts
	gaps := scene.Readout{Name: "floor-distance", Theory: forecast.Distances, Within: within, Entries: func(i int) string {
		if i < len(blocks) && blocks[i] > 0 {
			return "gap after x" + words.Subscript(blocks[i])
		}
		return "gap to floor"
	}}
	for i := t.End(max(t.Iters-1, 0)) + 1; i < t.Len(); i++ {
		gaps.Measured, blocks = append(gaps.Measured, land.Across(t.X(i))), append(blocks, t.Block(i))
	}
	return []scene.Readout{
		scene.Compare("progress", "progress/pass", t.Drift(land.Along), forecast.Progress, within),
		scene.Compare("floor-rate", "floor rate", rate, forecast.FloorRate, 0.02),
		gaps,
	}
}
