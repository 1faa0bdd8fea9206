package scenes

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
)

// A bearing is the direction of a valley's floor, given in one of three ways:
// an angle for two blocks, a weight for each block, or a number of equal blocks.
type bearing struct {
	blocks int
	angle  float64
	// weights are empty while the angle is in use.
	weights []float64
}

// leastWeight is the share below which a block has no minimizer, to rounding.
const leastWeight = 1e-12

func (b *bearing) directionParams() []param.Param {
	offAxis := func(degrees float64) string {
		if math.Abs(degrees) > 360 {
			return "from -360 to 360"
		}
		if sin, cos := math.Sincos(degrees * math.Pi / 180); sin*sin*cos*cos < leastWeight {
			return "off the axes, such as 35: along an axis one block has no minimizer"
		}
		return ""
	}
	lead := param.Computed(
		func() float64 { return b.shares()[0] },
		func(share float64) {
			weights := b.shares()
			rest := floats.Sum(weights[1:])
			for i := range weights {
				weights[i] = words.Round(weights[i]/rest*(1-share), 4)
			}
			weights[0], b.weights = share, weights
		},
		param.Range{From: 0.02, To: 0.98, Notch: 0.02},
	)
	return []param.Param{
		{
			Name: "angle", Label: "θ direction", Help: "the floor's angle in degrees, for two blocks", Idle: b.weights != nil,
			Value: param.Number(&b.angle, param.Range{From: 5, To: 85, Notch: 5, Allow: offAxis}),
		},
		{
			Name: "p", Label: "p direction", Help: "each block's weight in the floor's direction, as 0.5,0.3,0.2", Idle: b.weights == nil,
			Value: param.Sliding(&b.weights, param.Above(0), lead),
		},
	}
}

func (b *bearing) blocksParam() param.Param {
	return param.Param{
		Name: "blocks", Label: "blocks", Help: "the number of blocks, all of equal weight",
		Value: param.Integer(&b.blocks, 2, param.MaxVariables, param.Range{From: 2, To: 100, Log: true}),
	}
}

func (b *bearing) settle(given param.Given) error {
	switch {
	case given.Has("angle") && given.Has("p"):
		return param.Refuse("angle", "--p gives the direction too; use one of them")
	case given.Has("angle"):
		if given.Has("blocks") && b.blocks != 2 {
			return param.Refuse("angle", "an angle is for two blocks; give "+words.Count(b.blocks)+" weights with --p")
		}
		b.blocks, b.weights = 2, nil
	case given.Has("p"):
		if given.Has("blocks") && b.blocks != len(b.weights) {
			return param.Refuse("p", fmt.Sprintf("it has %s, but --blocks is %d; leave --blocks out", words.Plural(len(b.weights), "weight"), b.blocks))
		}
		if len(b.weights) < 2 || !(slices.Min(b.shares()) >= leastWeight) {
			return param.Refuse("p", "some block would have no minimizer; give two weights or more, none below 1e-12 of their sum")
		}
		b.blocks = len(b.weights)
	case given.Has("blocks"):
		b.equalize(b.blocks)
	}
	return nil
}

func (b *bearing) equalize(blocks int) {
	b.blocks, b.angle, b.weights = blocks, 45, nil
	if blocks > 2 {
		b.weights = slices.Repeat([]float64{1}, blocks)
	}
}

// shares are the weights pᵢ, which sum to 1.
func (b *bearing) shares() []float64 {
	shares := b.direction()
	floats.Mul(shares, shares)
	return shares
}

// direction is the unit vector with an entry for each block.
func (b *bearing) direction() []float64 {
	if b.weights == nil {
		sin, cos := math.Sincos(b.angle * math.Pi / 180)
		return []float64{cos, sin}
	}
	v := make([]float64, len(b.weights))
	for i, weight := range b.weights {
		v[i] = math.Sqrt(weight)
	}
	floats.Scale(1/floats.Norm(v, 2), v)
	return v
}
