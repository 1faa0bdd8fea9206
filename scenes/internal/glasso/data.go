package glasso

import (
	"context"
	"fmt"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/sim"
)

// mostNodes keeps X within the limit on variables.
const mostNodes = 31

// trueEdges are the graph that makes the built-in data, each with its lower node first.
var trueEdges = []weightedEdge{{0, 1, 0.4}, {1, 2, 0.4}, {2, 3, -0.4}, {3, 4, 0.4}, {4, 5, 0.4}, {0, 5, 0.4}, {0, 6, -0.35}}

type weightedEdge struct {
	a, b   int
	weight float64
}

// builtIn draws from the graph by Gibbs sampling: each variable is, but for
// noise, a weighted sum of its neighbours.
func (s *setup) builtIn() *table.Table {
	const (
		rows   = 400
		nodes  = 8
		sweeps = 5 // between rows, so that they are nearly independent
	)
	var weights [nodes][nodes]float64
	for _, edge := range trueEdges {
		weights[edge.a][edge.b] = edge.weight
		weights[edge.b][edge.a] = edge.weight
	}
	random := sim.Seeded(s.Seed)
	columns := make([][]float64, nodes)
	var x [nodes]float64
	for update := range rows * nodes * sweeps {
		j := update % nodes
		x[j] = random.NormFloat64()
		for k, weight := range weights[j] {
			x[j] += weight * x[k]
		}
		if update/nodes%sweeps == sweeps-1 {
			columns[j] = append(columns[j], x[j])
		}
	}
	return table.Of([]string{"a", "b", "c", "d", "e", "f", "g", "h"}, columns...)
}

func (s *setup) data(ctx context.Context) (*table.Selection, error) {
	t, err := s.Load(ctx, true, s.builtIn)
	if err != nil {
		return nil, err
	}
	columns, err := s.ColumnsOf(t, -1)
	if err != nil {
		return nil, err
	}
	if len(columns) == 0 || len(columns) > mostNodes {
		return nil, param.Refuse("columns", fmt.Sprintf(
			"there are %s of numbers; name from 1 to %d, whose matrix has up to 1,000 entries",
			words.Plural(len(columns), "column"), mostNodes,
		))
	}
	data, err := dataset.Select(t, columns...)
	if err == nil && s.lambda == 0 {
		if j := sim.Redundant(data.Columns); j >= 0 {
			return nil, param.Refuse("lambda",
				"column "+words.Quote(data.Names[j])+" is constant or follows from the others, so at 0 no estimate "+
					"exists; give a λ above 0")
		}
	}
	return data, err
}
