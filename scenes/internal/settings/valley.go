package settings

import (
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// A Valley is a valley and a start in it: what the valley scenes share.
type Valley struct {
	FloorDirection
	eps, relax float64
	Sigma      []float64
	blockSize  int
	Start      []float64
}

// UsualValley has two blocks and symmetric walls.
func UsualValley() Valley {
	return Valley{
		FloorDirection: FloorDirection{Blocks: 2, Angle: 35}, eps: 0.08, relax: 1, Sigma: []float64{1}, blockSize: 1,
	}
}

// Dim is the number of variables.
func (v *Valley) Dim() int { return v.Blocks * v.blockSize }

// Params declares the valley, with the scene's --order as its fourth control.
func (v *Valley) Params(order param.Param) []param.Param {
	asymmetric := len(v.Sigma) > 1
	ratios := param.Range{From: 0.001, To: 10, Log: true, Allow: param.Within(1e-9, 1e9)}
	return slices.Concat([]param.Param{
		{
			Name: "eps", Label: "ε slope", Help: "the slope of the floor",
			Value: param.Number(&v.eps, param.Range{From: 0.001, To: 1, Log: true, Zero: true}),
		},
		{
			Name: "sigma", Label: "σ walls",
			Help:  "the curvature of the walls: one value, or one for each axis across the floor",
			Value: param.Scaled(&v.Sigma, param.Range{From: 0.1, To: 100, Log: true, Allow: param.Within(1e-100, 1e100)}),
		},
	}, v.DirectionParams(), []param.Param{
		order,
		v.BlocksParam(),
		{
			Name: "walls", Label: "walls", Help: "whether the walls curve alike in every direction", Derived: true,
			Value: param.Switch(v.walls, v.setWalls, "symmetric", "asymmetric"),
		},
		{
			Name: "ratio", Label: "σ₁/σₙ ratio", Help: "how much softer the first wall is than the last",
			Derived: true, Idle: !asymmetric,
			Value: param.Computed(v.ratio, v.spreadSigma, ratios),
		},
		{
			Name: "relax", Label: "ω relax", Help: "over-relaxation: the multiple of the exact step that an update takes",
			Value: param.Number(&v.relax, param.Range{From: 0.1, To: 1.9, Notch: 0.1, Allow: param.Between(0, 2)}),
		},
		{
			Name: "block-size", Label: "block size", Help: "the number of coordinates in each block",
			Value: param.Integer(&v.blockSize, 1, param.MaxVariables/2, param.Range{From: 1, To: 5}),
		},
		StartParam(&v.Start),
	})
}

// Actions are one key each for the two changes that a lecture makes most.
func (v *Valley) Actions() []scene.Action {
	walls, blocks := "asymmetric", "3"
	if len(v.Sigma) > 1 {
		walls = "symmetric"
	}
	if v.Blocks > 2 {
		blocks = "2"
	}
	return []scene.Action{
		scene.Shortcut("b", blocks+" blocks", "blocks", blocks), scene.Shortcut("a", walls, "walls", walls),
	}
}

func (v *Valley) walls() string {
	if len(v.Sigma) > 1 {
		return "asymmetric"
	}
	return "symmetric"
}

// usualRatio is how much softer the first wall becomes when the walls are made asymmetric.
const usualRatio = 0.05

func (v *Valley) setWalls(walls string) {
	if walls == "symmetric" {
		v.Sigma = v.Sigma[len(v.Sigma)-1:]
	} else if len(v.Sigma) == 1 {
		if v.Dim() < 3 {
			v.SetEqualBlocks(3)
		}
		v.spreadSigma(usualRatio)
	}
}

func (v *Valley) ratio() float64 { return words.Round(v.Sigma[0]/v.Sigma[len(v.Sigma)-1], 6) }

// spreadSigma gives each axis across the floor a curvature, evenly by ratio up to the last.
func (v *Valley) spreadSigma(ratio float64) {
	last := v.Sigma[len(v.Sigma)-1]
	v.Sigma = slices.Repeat([]float64{last}, v.Dim()-1)
	for m := range len(v.Sigma) - 1 {
		v.Sigma[m] = words.Round(last*math.Pow(ratio, 1-float64(m)/float64(len(v.Sigma)-1)), 6)
	}
}

// Settle holds the walls and the start to the number of variables.
func (v *Valley) Settle(given param.Given) error {
	if err := v.FloorDirection.Settle(given); err != nil {
		return err
	}
	if v.Dim() > param.MaxVariables {
		return param.Refuse("block-size", fmt.Sprintf(
			"%d blocks of %d make more than 1,000 variables; use fewer or smaller blocks",
			v.Blocks, v.blockSize,
		))
	}
	switch n := len(v.Sigma) + 1; {
	case n == 2 || n == v.Dim():
	case !given.Has("sigma"):
		v.spreadSigma(v.ratio())
	case !given.Has("angle", "p", "blocks", "block-size") && n <= param.MaxVariables:
		v.blockSize = 1
		v.SetEqualBlocks(n)
	default:
		return param.Refuse("sigma", fmt.Sprintf(
			"it has %d values, but %d variables have %s across the floor; give one value, or one for each",
			n-1, v.Dim(), words.Plural(v.Dim()-1, "direction"),
		))
	}
	return SettleStart(&v.Start, v.usualStart(), given)
}

// usualStart is up the valley and off its floor, in no special direction.
func (v *Valley) usualStart() []float64 {
	if v.Dim() == 2 {
		return []float64{2.5, 0.9}
	}
	start := make([]float64, v.Dim())
	for i := range start {
		uneven := 2 + 0.9*math.Cos(2.4*float64(i)+0.5)
		start[i] = words.Round(uneven/math.Sqrt(float64(len(start))), 2)
	}
	return start
}

// Build makes the valley itself.
func (v *Valley) Build() (*sim.Valley, error) {
	valley, err := sim.NewValley(sim.ValleyShape{
		Eps: v.eps, Sigma: v.Sigma, Direction: v.Direction(), BlockSize: v.blockSize, Relax: v.relax,
	})
	if err != nil {
		return nil, param.Refuse("sigma", err.Error()+"; bring the values closer together")
	}
	return valley, nil
}

// Function is the valley as a formula in the distances along its floor and across it.
func (v *Valley) Function() string {
	slope, softest := words.Brief(v.eps), words.Brief(slices.Min(v.Sigma))
	if len(v.Sigma) == 1 {
		return fmt.Sprintf("f = ε·along + ½σ·across², ε = %s, σ = %s", slope, softest)
	}
	return fmt.Sprintf("f = ε·along + ½Σσᵢ·acrossᵢ², ε = %s, σ = %s…%s", slope, softest, words.Brief(slices.Max(v.Sigma)))
}

// Plain is the valley with the first of these taken away: relaxation, unequal walls, or a σ
// other than 1. It comes with what to call each of the two.
func (v *Valley) Plain() (plain Valley, ownName, plainName string) {
	plain = *v
	steepest := slices.Max(v.Sigma)
	switch {
	case v.relax > 1:
		plain.relax = 1
		return plain, "overshooting, ω = " + words.Brief(v.relax), "exact steps, ω = 1"
	case v.relax < 1:
		plain.relax = 1
		return plain, "stopping short, ω = " + words.Brief(v.relax), "exact steps, ω = 1"
	case slices.Min(v.Sigma) < steepest:
		plain.Sigma = []float64{steepest}
		return plain, "a wall " + words.Brief(steepest/slices.Min(v.Sigma)) + "× softer", "equal walls"
	}
	plain.Sigma = []float64{1}
	return plain, "walls " + words.Brief(steepest) + "× as steep", "plain walls"
}

// ProgressFormula is the simplest form of the progress that holds for this valley.
func (v *Valley) ProgressFormula(order sim.Order) string {
	form := "2ε / Σ vᵢᵀHᵢᵢvᵢ"
	switch shares := v.Shares(); {
	case order == sim.Random || order == sim.Jacobi:
		return "progress = ωε / Σ vᵢᵀHᵢᵢvᵢ"
	case order.Sequence(v.Blocks) == nil:
		return "no formula for " + string(order)
	case len(v.Sigma) == 1 && v.Blocks == 2:
		form = "4 csc²(2θ) ε/σ"
	case len(v.Sigma) == 1:
		form = "(ε/σ) / Σ pᵢpⱼ"
	case v.blockSize == 1 && slices.Min(shares) == slices.Max(shares):
		form = "2dε / trace H"
	}
	if v.relax != 1 {
		form += " × ω/(2−ω)"
	}
	return "progress = " + form
}
