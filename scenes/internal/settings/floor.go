package settings

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
)

// A FloorDirection is the direction of a valley's floor, given in one of three ways:
// an angle for two blocks, a weight for each block, or a number of equal blocks.
type FloorDirection struct {
	Blocks int
	Angle  float64
	// weights are empty while the angle is in use.
	weights []float64
}

// leastWeight is the share below which a block has no minimizer, to rounding.
const leastWeight = 1e-12

// offAxis checks an angle.
func offAxis(degrees float64) string {
	if math.Abs(degrees) > 360 {
		return "from -360 to 360"
	}
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	if sin*sin*cos*cos < leastWeight {
		return "off the axes, such as 35: along an axis one block has no minimizer"
	}
	return ""
}

func (d *FloorDirection) firstShare() float64 { return d.Shares()[0] }

// setFirstShare leaves the other blocks their proportions.
func (d *FloorDirection) setFirstShare(share float64) {
	weights := d.Shares()
	rest := floats.Sum(weights[1:])
	for i := range weights {
		weights[i] = words.Round(weights[i]/rest*(1-share), 4)
	}
	weights[0] = share
	d.weights = weights
}

// DirectionParams declares --angle and --p, of which one is idle.
func (d *FloorDirection) DirectionParams() []param.Param {
	first := param.Computed(d.firstShare, d.setFirstShare, param.Range{From: 0.02, To: 0.98, Notch: 0.02})
	return []param.Param{
		{
			Name: "angle", Label: "θ direction", Help: "the floor's angle in degrees, for two blocks",
			Idle:  d.weights != nil,
			Value: param.Number(&d.Angle, param.Range{From: 5, To: 85, Notch: 5, Allow: offAxis}),
		},
		{
			Name: "p", Label: "p direction", Help: "each block's weight in the floor's direction, as 0.5,0.3,0.2",
			Idle:  d.weights == nil,
			Value: param.Sliding(&d.weights, param.Above(0), first),
		},
	}
}

// BlocksParam declares --blocks.
func (d *FloorDirection) BlocksParam() param.Param {
	return param.Param{
		Name: "blocks", Label: "blocks", Help: "the number of blocks, all of equal weight",
		Value: param.Integer(&d.Blocks, 2, param.MaxVariables, param.Range{From: 2, To: 100, Log: true}),
	}
}

// Settle makes the three ways of giving the direction agree.
func (d *FloorDirection) Settle(given param.Given) error {
	switch {
	case given.Has("angle") && given.Has("p"):
		return param.Refuse("angle", "--p gives the direction too; use one of them")
	case given.Has("angle"):
		if given.Has("blocks") && d.Blocks != 2 {
			return param.Refuse("angle", "an angle is for two blocks; give "+words.Count(d.Blocks)+" weights with --p")
		}
		d.Blocks = 2
		d.weights = nil
	case given.Has("p"):
		if given.Has("blocks") && d.Blocks != len(d.weights) {
			return param.Refuse("p", fmt.Sprintf(
				"it has %s, but --blocks is %d; leave --blocks out",
				words.Plural(len(d.weights), "weight"), d.Blocks,
			))
		}
		if len(d.weights) < 2 || !(slices.Min(d.Shares()) >= leastWeight) {
			return param.Refuse("p",
				"some block would have no minimizer; give two weights or more, none below 1e-12 of their sum")
		}
		d.Blocks = len(d.weights)
	case given.Has("blocks"):
		d.SetEqualBlocks(d.Blocks)
	}
	return nil
}

// SetEqualBlocks lays the floor along the diagonal of so many blocks.
func (d *FloorDirection) SetEqualBlocks(blocks int) {
	d.Blocks = blocks
	d.Angle = 45
	d.weights = nil
	if blocks > 2 {
		d.weights = slices.Repeat([]float64{1}, blocks)
	}
}

// Shares are the weights pᵢ, which sum to 1.
func (d *FloorDirection) Shares() []float64 {
	shares := d.Direction()
	floats.Mul(shares, shares)
	return shares
}

// Direction is the unit vector with an entry for each block.
func (d *FloorDirection) Direction() []float64 {
	if d.weights == nil {
		sin, cos := math.Sincos(d.Angle * math.Pi / 180)
		return []float64{cos, sin}
	}
	v := make([]float64, len(d.weights))
	for i, weight := range d.weights {
		v[i] = math.Sqrt(weight)
	}
	floats.Scale(1/floats.Norm(v, 2), v)
	return v
}
