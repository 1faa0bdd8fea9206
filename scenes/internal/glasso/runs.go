package glasso

import (
	"cmp"
	"context"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	data, err := s.data(ctx)
	if err != nil {
		return nil, err
	}
	p := len(data.Names)
	budget, err := s.Budget(s.Limits, len(s.orders)*p, p*p)
	err = cmp.Or(err, s.orders.Check(p))
	if err != nil {
		return nil, err
	}
	r := s.NewResult(data)
	problem := sim.Glasso{Covariance: sim.Covariance(data.Columns), Lambda: s.lambda}
	r.Unit = "pass"
	for _, order := range s.orders {
		run, err := budget.AddRun(ctx, r, string(order), sim.Alternate(problem, problem.Start(), order, s.Seed), problem)
		if err != nil {
			return nil, err
		}
		var edges, alone, predicted float64
		for j := range p {
			edges += float64(degree(run.Last.X, p, j)) / 2
			if degree(run.Last.X, p, j) == 0 {
				alone++
			}
			if problem.Reach(j) <= s.lambda {
				predicted++
			}
		}
		run.Readouts = scene.Fixed(
			scene.Estimate("edges", "edges", edges),
			scene.Compare("isolated", "cut off", alone, predicted),
			readouts.DualityGap(problem.Gap(run.Last.X), run),
		)
		run.Note = "cut off once λ ≥ every |Sᵢⱼ|"
	}
	r.Pace = pictures.PassPace(r) / 3
	r.Caption = func(run, i int) string { return caption(r.Runs[run].Trace, i, data.Names) }
	nodes := network{names: data.Names, known: s.Path == "", lambda: s.lambda}
	reach := reaches(r, problem, data.Names)
	graph, err := nodes.graph(ctx, r, problem)
	if err != nil {
		return nil, err
	}
	r.Views = []scene.Panel{graph, reach, nodes.links(r)}
	r.Charts = []scene.Panel{matrix(r, data.Names, !nodes.known), reach, pictures.Loss(r, functions.Max)}
	return r, nil
}

// degree is the number of edges at node j, in a matrix of p nodes.
func degree(x []float64, p, j int) int { return p - 1 - numeric.CountZeros(x[j*p:][:p]) }
