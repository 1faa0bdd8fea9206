package scenes

import (
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// A landform is a valley and a start in it: what the valley scenes share.
type landform struct {
	bearing
	eps, relax float64
	sigma      []float64
	blockSize  int
	start      []float64
}

func usualLandform() landform {
	return landform{bearing: bearing{blocks: 2, angle: 35}, eps: 0.08, relax: 1, sigma: []float64{1}, blockSize: 1}
}

func (l *landform) dim() int { return l.blocks * l.blockSize }

// params declares the landform, with the scene's --order as its fourth control.
func (l *landform) params(order param.Param) []param.Param {
	asymmetric := len(l.sigma) > 1
	return slices.Concat([]param.Param{
		{
			Name: "eps", Label: "ε slope", Help: "the slope of the floor",
			Value: param.Number(&l.eps, param.Range{From: 0.001, To: 1, Log: true, Zero: true}),
		},
		{
			Name: "sigma", Label: "σ walls", Help: "the curvature of the walls: one value, or one for each axis across the floor",
			Value: param.Scaled(&l.sigma, param.Range{From: 0.1, To: 100, Log: true, Allow: param.Within(1e-100, 1e100)}),
		},
	}, l.directionParams(), []param.Param{
		order,
		l.blocksParam(),
		{Name: "walls", Label: "walls", Help: "whether the walls curve alike in every direction", Derived: true, Value: param.Switch(l.walls, l.setWalls, "symmetric", "asymmetric")},
		{
			Name: "ratio", Label: "σ₁/σₙ ratio", Help: "how much softer the first wall is than the last", Derived: true, Idle: !asymmetric,
			Value: param.Computed(l.ratio, l.setRatio, param.Range{From: 0.001, To: 10, Log: true, Allow: param.Within(1e-9, 1e9)}),
		},
		{
			Name: "relax", Label: "ω relax", Help: "over-relaxation: the multiple of the exact step that an update takes",
			Value: param.Number(&l.relax, param.Range{From: 0.1, To: 1.9, Notch: 0.1, Allow: param.Between(0, 2)}),
		},
		{
			Name: "block-size", Label: "block size", Help: "the number of coordinates in each block",
			Value: param.Integer(&l.blockSize, 1, param.MaxVariables/2, param.Range{From: 1, To: 5}),
		},
		startParam(&l.start),
	})
}

// actions are one key each for the two changes that a lecture makes most.
func (l *landform) actions() []scene.Action {
	walls, blocks := "asymmetric", "3"
	if len(l.sigma) > 1 {
		walls = "symmetric"
	}
	if l.blocks > 2 {
		blocks = "2"
	}
	return []scene.Action{scene.Shortcut("b", blocks+" blocks", "blocks", blocks), scene.Shortcut("a", walls, "walls", walls)}
}

func (l *landform) walls() string {
	if len(l.sigma) > 1 {
		return "asymmetric"
	}
	return "symmetric"
}

func (l *landform) setWalls(walls string) {
	if walls == "symmetric" {
		l.sigma = l.sigma[len(l.sigma)-1:]
	} else if len(l.sigma) == 1 {
		if l.dim() < 3 {
			l.equalize(3)
		}
		l.spread(0.05)
	}
}

func (l *landform) ratio() float64 { return words.Round(l.sigma[0]/l.sigma[len(l.sigma)-1], 6) }

func (l *landform) setRatio(ratio float64) { l.spread(ratio) }

// spread gives each axis across the floor a curvature, evenly by ratio up to the last.
func (l *landform) spread(ratio float64) {
	last := l.sigma[len(l.sigma)-1]
	l.sigma = slices.Repeat([]float64{last}, l.dim()-1)
	for m := range len(l.sigma) - 1 {
		l.sigma[m] = words.Round(last*math.Pow(ratio, 1-float64(m)/float64(len(l.sigma)-1)), 6)
	}
}

func (l *landform) settle(given param.Given) error {
	if err := l.bearing.settle(given); err != nil {
		return err
	}
	if l.dim() > param.MaxVariables {
		return param.Refuse("block-size", fmt.Sprintf("%d blocks of %d make more than 1,000 variables; use fewer or smaller blocks", l.blocks, l.blockSize))
	}
	switch n := len(l.sigma) + 1; {
	case n == 2 || n == l.dim():
	case !given.Has("sigma"):
		l.spread(l.ratio())
	case !given.Has("angle", "p", "blocks", "block-size") && n <= param.MaxVariables:
		l.blockSize = 1
		l.equalize(n)
	default:
		return param.Refuse("sigma", fmt.Sprintf("it has %d values, but %d variables have %s across the floor; give one value, or one for each",
			n-1, l.dim(), words.Plural(l.dim()-1, "direction")))
	}
	return settleStart(&l.start, l.usualStart(), given)
}

// usualStart is up the valley and off its floor, in no special direction.
func (l *landform) usualStart() []float64 {
	if l.dim() == 2 {
		return []float64{2.5, 0.9}
	}
	start := make([]float64, l.dim())
	for i := range start {
		start[i] = words.Round((2+0.9*math.Cos(2.4*float64(i)+0.5))/math.Sqrt(float64(len(start))), 2)
	}
	return start
}

func (l *landform) valley() (*sim.Valley, error) {
	valley, err := sim.NewValley(sim.ValleyShape{Eps: l.eps, Sigma: l.sigma, Direction: l.direction(), BlockSize: l.blockSize, Relax: l.relax})
	if err != nil {
		return nil, param.Refuse("sigma", err.Error()+"; bring the values closer together")
	}
	return valley, nil
}

// formula is the simplest form of the progress that holds for this valley.
func (l *landform) formula(order sim.Order) string {
	form, unrelaxed := "2ε / Σ vᵢᵀHᵢᵢvᵢ", l.relax == 1
	switch shares := l.shares(); {
	case order == sim.Random || order == sim.Jacobi:
		return "progress = ωε / Σ vᵢᵀHᵢᵢvᵢ"
	case order.Sequence(l.blocks) == nil:
		return "no formula for " + string(order)
	case len(l.sigma) == 1 && l.blocks == 2:
		form = "4 csc²(2θ) ε/σ"
	case len(l.sigma) == 1:
		form = "(ε/σ) / Σ pᵢpⱼ"
	case l.blockSize == 1 && slices.Min(shares) == slices.Max(shares):
		form = "2dε / trace H"
	}
	if !unrelaxed {
		form += " × ω/(2−ω)"
	}
	return "progress = " + form
}
