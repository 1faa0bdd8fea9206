package scenes

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// gains are the step sizes of a list of methods: one for all, or one for each.
type gains struct {
	values       []float64
	decay, noise float64
}

func (g *gains) of(place int) float64 { return g.values[min(place, len(g.values)-1)] }

func (g *gains) tuning(place, seed int) sim.Tuning {
	return sim.Tuning{Gain: g.of(place), Decay: g.decay, Noise: g.noise, Seed: seed}
}

// gainRange is a slider's range around a gain that is known to be safe.
func gainRange(safe float64) param.Range {
	return param.Range{From: words.Round(safe/30, 1), To: words.Round(safe*30, 1), Log: true, Allow: param.Above(0)}
}

func (g *gains) param(safe float64) param.Param {
	return param.Param{
		Name: "gain", Label: "a gain", Help: "the step size: one value, or one for each method",
		Value: param.Scaled(&g.values, gainRange(safe)),
	}
}

// eachParams are the controls that give each method a gain of its own.
func (g *gains) eachParams(methods []string, safe float64) []param.Param {
	params := []param.Param{{
		Name: "gains", Label: "gains", Help: "whether the methods share one gain", Derived: true, Idle: len(methods) == 1,
		Value: param.Switch(func() string { return []string{"common", "each"}[min(len(g.values)-1, 1)] }, func(mode string) {
			if g.values = g.values[:1]; mode == "each" {
				g.values = slices.Repeat(g.values, len(methods))
			}
		}, "common", "each"),
	}}
	for i, method := range methods {
		params = append(params, param.Param{
			Name: fmt.Sprintf("gain-%d", i+1), Label: " " + method, Help: "the gain of " + method, Derived: true, Idle: len(g.values) == 1,
			Value: param.Computed(func() float64 { return g.of(i) }, func(v float64) {
				g.values = slices.Clone(g.values)
				g.values[min(i, len(g.values)-1)] = v
			}, gainRange(safe)),
		})
	}
	return params
}

func (g *gains) noiseParams() []param.Param {
	return []param.Param{
		{
			Name: "decay", Label: "α decay", Help: "the gain at iteration k is a/(k+1)^decay",
			Value: param.Number(&g.decay, param.Range{To: 1, Notch: 0.05, Allow: param.AtLeast(0)}),
		},
		{
			Name: "noise", Label: "noise", Help: "the standard deviation of seeded noise added to the gradient",
			Value: param.Number(&g.noise, param.Range{From: 1e-4, To: 10, Log: true, Zero: true, Allow: param.AtLeast(0)}),
		},
	}
}

// settle holds the gains to the number of methods. usual, if not 0, replaces
// gains that were not given.
func (g *gains) settle(methods int, usual float64, given param.Given) error {
	switch {
	case usual > 0 && !given.Has("gain"):
		g.values = []float64{usual}
	case len(g.values) == 1 || len(g.values) == methods:
	case given.Has("gain"):
		return param.Refuse("gain", fmt.Sprintf("it has %d values for %s; give one, or one for each", len(g.values), words.Plural(methods, "method")))
	default:
		g.values = []float64{slices.Min(g.values)}
	}
	return nil
}

// names lists methods as plain strings.
func names[M ~string](methods []M) []string {
	list := make([]string, len(methods))
	for i, method := range methods {
		list[i] = string(method)
	}
	return list
}
