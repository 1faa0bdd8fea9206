package lasso

import (
	"context"
	"math"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
)

// A preparedDesign is what does not depend on λ.
type preparedDesign struct {
	*sim.Design
	largest float64
	// alike lists, for each of a few columns, those that are much like it.
	alike [][]int
	path  *scene.Study[*[]float64]
}

type designKey struct {
	path, response, columns, scale string
	decimal                        table.Mark
	seed                           int
}

// The path over λ has so many points, over so many decades.
const (
	pathPoints  = 40
	pathDecades = 2.5
)

// pathLimits are loose, since the path is only drawn and each point starts from the last.
var pathLimits = sim.Limits{Iters: 300, Tol: 1e-4, Rule: sim.Relative}

func (d *preparedDesign) lambdaAt(i int) float64 {
	return d.largest * math.Pow(10, -pathDecades*float64(i)/(pathPoints-1))
}

func (s *setup) prepare(data *table.Selection) *preparedDesign {
	n := len(data.Columns) - 1
	d := &preparedDesign{Design: sim.NewDesign(data.Columns[:n], data.Columns[n], s.scale == "unit")}
	d.largest = d.LargestLambda()
	d.alike = lookAlikes(data.Columns[:n])
	d.path = scene.NewStudy("the path over λ", pathPoints, func(ctx context.Context, i int) *[]float64 {
		start := make([]float64, n)
		if i > 0 {
			start = *d.path.Found()[i-1]
		}
		descent := sim.Alternate(d.Lasso(d.lambdaAt(i), start), start, sim.Cyclic, 0)
		outcome, _ := sim.Finish(ctx, descent, methods.Unjudged{}, pathLimits)
		return &outcome.Last.X // if it was cancelled, the study drops it
	})
	return d
}
