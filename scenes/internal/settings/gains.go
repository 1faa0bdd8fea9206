package settings

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// Gains are the step sizes of a list of methods: one for all, or one for each.
type Gains struct {
	values       []float64
	Decay, Noise float64
}

// GainOf is the gain of the method at a place in the list.
func (g *Gains) GainOf(place int) float64 { return g.values[min(place, len(g.values)-1)] }

// GainTuning is the gain, decay and noise of the method at a place in the list.
func (g *Gains) GainTuning(place, seed int) sim.Tuning {
	return sim.Tuning{Gain: g.GainOf(place), Decay: g.Decay, Noise: g.Noise, Seed: seed}
}

// gainRange is a slider's range around a gain that is known to be safe.
func gainRange(safe float64) param.Range {
	return param.Range{From: words.Round(safe/30, 1), To: words.Round(safe*30, 1), Log: true, Allow: param.Above(0)}
}

// Param declares --gain, with a slider around a safe one.
func (g *Gains) Param(safe float64) param.Param {
	return param.Param{
		Name: "gain", Label: "a gain", Help: "the step size: one value, or one for each method",
		Value: param.Scaled(&g.values, gainRange(safe)),
	}
}

// ParamsOfEach are the controls that give each method a gain of its own.
func (g *Gains) ParamsOfEach(methods []string, safe float64) []param.Param {
	sharing := func() string {
		if len(g.values) > 1 {
			return "each"
		}
		return "common"
	}
	share := func(mode string) {
		g.values = g.values[:1]
		if mode == "each" {
			g.values = slices.Repeat(g.values, len(methods))
		}
	}
	params := []param.Param{{
		Name: "gains", Label: "gains", Help: "whether the methods share one gain", Derived: true, Idle: len(methods) == 1,
		Value: param.Switch(sharing, share, "common", "each"),
	}}
	for i, method := range methods {
		get := func() float64 { return g.GainOf(i) }
		set := func(gain float64) {
			if len(g.values) == 1 {
				share("each")
			}
			g.values = slices.Clone(g.values)
			g.values[i] = gain
		}
		params = append(params, param.Param{
			Name: fmt.Sprintf("gain-%d", i+1), Label: " " + method, Help: "the gain of " + method,
			Derived: true, Idle: len(g.values) == 1,
			Value: param.Computed(get, set, gainRange(safe)),
		})
	}
	return params
}

// NoiseParams declares --decay and --noise.
func (g *Gains) NoiseParams() []param.Param {
	return []param.Param{
		{
			Name: "decay", Label: "α decay", Help: "the gain at iteration k is a/(k+1)^decay",
			Value: param.Number(&g.Decay, param.Range{To: 1, Notch: 0.05, Allow: param.AtLeast(0)}),
		},
		{
			Name: "noise", Label: "noise", Help: "the standard deviation of seeded noise added to the gradient",
			Value: param.Number(&g.Noise, param.Range{From: 1e-4, To: 10, Log: true, Zero: true, Allow: param.AtLeast(0)}),
		},
	}
}

// Settle holds the gains to the number of methods. usual, if not 0, replaces
// gains that were not given.
func (g *Gains) Settle(methods int, usual float64, given param.Given) error {
	switch {
	case usual > 0 && !given.Has("gain"):
		g.values = []float64{usual}
	case len(g.values) == 1 || len(g.values) == methods:
	case given.Has("gain"):
		return param.Refuse("gain", fmt.Sprintf(
			"it has %d values for %s; give one, or one for each",
			len(g.values), words.Plural(methods, "method"),
		))
	default:
		g.values = []float64{slices.Min(g.values)}
	}
	return nil
}
