package scenes

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

var glassoScene = scene.Scene{
	Name: "glasso", Title: "The graphical lasso: a graph loses its edges", Topic: topicData,
	Idea: []string{
		"A zero in the inverse of a covariance matrix means that two variables are independent given all the rest. The " +
			"graphical lasso penalises that inverse, X, so that it has zeros, and each entry left is an edge of a graph. It " +
			"updates one row and column at a time, and each update is a lasso.",
		"Raise λ and the graph loses edges. A variable is cut off altogether once λ reaches its largest covariance in size. " +
			"The built-in data come from a ring of six variables, a seventh hung on the first, and an eighth that stands alone.",
	},
	Formulas: []string{"maximize log det X − tr SX − λ|X|₁, the diagonal penalised too", "S is the covariance, with divisor n"},
	Presets: []scene.Preset{
		{Name: "ring", Point: "A column at a time, the ring that made the data appears. Raise λ to cut it.", Flags: "--tol 1e-4"},
		{Name: "dense", Point: "With little penalty, chance links almost everything.", Flags: "--lambda 0.01 --tol 1e-4"},
		{Name: "cut-off", Point: "Variables drop out just when theory says they must.", Flags: "--lambda 0.78 --tol 1e-4"},
	},
	New: func() scene.Model {
		return &glasso{source: newSource(), limits: limitedTo(200), lambda: 0.3, orders: orders{sim.Cyclic}}
	},
}

type glasso struct {
	source
	limits
	lambda float64
	orders orders
}

// mostNodes keeps X within the limit on variables.
const mostNodes = 31

func (s *glasso) Params() []param.Param {
	return s.limits.params("passes", s.orders.random() || s.path == "", append([]param.Param{lambdaParam(&s.lambda, 0.005, 2), s.orders.overlapping()},
		s.source.params("", "the variables, as a,b,c; by default all columns of numbers")...)...)
}

func (s *glasso) Settle(given param.Given) error {
	s.source.settle(false, given)
	return s.orders.noJacobi()
}

// builtIn draws from the graph by Gibbs sampling: each variable is, but for
// noise, a weighted sum of its neighbours.
func (s *glasso) builtIn() *table.Table {
	const rows, nodes = 400, 8
	var weights [nodes][nodes]float64
	for _, edge := range []struct {
		a, b   int
		weight float64
	}{{0, 1, 0.4}, {1, 2, 0.4}, {2, 3, -0.4}, {3, 4, 0.4}, {4, 5, 0.4}, {5, 0, 0.4}, {0, 6, -0.35}} {
		weights[edge.a][edge.b], weights[edge.b][edge.a] = edge.weight, edge.weight
	}
	random, columns := sim.Seeded(s.seed), make([][]float64, nodes)
	var x [nodes]float64
	for update := range rows * nodes * 5 {
		j := update % nodes
		x[j] = random.NormFloat64()
		for k, weight := range weights[j] {
			x[j] += weight * x[k]
		}
		if update/nodes%5 == 4 {
			columns[j] = append(columns[j], x[j])
		}
	}
	return table.Of([]string{"a", "b", "c", "d", "e", "f", "g", "h"}, columns...)
}

func (s *glasso) data(ctx context.Context) (*table.Selection, error) {
	t, err := s.table(ctx, true, s.builtIn)
	if err != nil {
		return nil, err
	}
	columns, err := s.columnsOf(t, -1)
	if err != nil {
		return nil, err
	}
	if len(columns) == 0 || len(columns) > mostNodes {
		return nil, param.Refuse("columns", fmt.Sprintf("there are %s of numbers; name from 1 to %d, whose matrix has up to 1,000 entries", words.Plural(len(columns), "column"), mostNodes))
	}
	data, err := choose(t, columns...)
	if err == nil && s.lambda == 0 {
		if j := sim.Redundant(data.Columns); j >= 0 {
			return nil, param.Refuse("lambda", "column "+words.Quote(data.Names[j])+" is constant or follows from the others, so at 0 no estimate exists; give a λ above 0")
		}
	}
	return data, err
}

func (s *glasso) Compute(ctx context.Context) (*scene.Result, error) {
	data, err := s.data(ctx)
	if err != nil {
		return nil, err
	}
	p := len(data.Names)
	budget, err := s.budget(s.limits, len(s.orders)*p, p*p)
	if err = cmp.Or(err, s.orders.check(p)); err != nil {
		return nil, err
	}
	r, problem := s.result(data), sim.Glasso{Covariance: sim.Covariance(data.Columns), Lambda: s.lambda}
	r.Unit = "pass"
	for _, order := range s.orders {
		run, err := budget.enter(ctx, r, string(order), sim.Alternate(problem, problem.Start(), order, s.seed), problem)
		if err != nil {
			return nil, err
		}
		var edges, alone, predicted float64
		for j := range p {
			if edges += float64(degree(run.Last.X, p, j)) / 2; degree(run.Last.X, p, j) == 0 {
				alone++
			}
			if problem.Reach(j) <= s.lambda {
				predicted++
			}
		}
		run.Readouts = scene.Fixed(scene.Estimate("edges", "edges", edges), scene.Compare("isolated", "cut off", alone, predicted, 0), gapReadout(problem.Gap(run.Last.X), run))
		run.Note = "cut off once λ ≥ every |Sᵢⱼ|"
	}
	r.Pace = passPace(r) / 3
	r.Caption = func(run, i int) string {
		t := r.Runs[run]
		if i == 0 {
			return "Starts from the best diagonal matrix: a graph with no edges."
		}
		j := t.Block(i) - 1
		return fmt.Sprintf("Solved the lasso for %s, which now has %s.", data.Names[j], words.Plural(degree(t.X(i), p, j), "edge"))
	}
	r.Views = []scene.Panel{graph(r, data.Names)}
	r.Charts = []scene.Panel{
		{Name: "matrix", Title: "the matrix X", Partner: true, Draw: func(c scene.Cursor) figure.Figure {
			t, i := r.Runs[c.Front], r.Index(c.Front, c.Step)
			return &figure.Matrix{Labels: data.Names, Lit: t.Block(i) - 1, At: func(row, column int) float64 { return t.X(i)[row*p+column] }}
		}},
		reaches(problem, data.Names),
		lossChart(r, goalMax),
	}
	return r, nil
}

func degree(x []float64, p, j int) int { return p - 1 - zeros(x[j*p:][:p]) }

func graph(r *scene.Result, names []string) scene.Panel {
	p := len(names)
	node := func(j int) figure.Point {
		sin, cos := math.Sincos(2 * math.Pi * float64(j) / float64(p))
		return figure.Point{X: sin, Y: cos}
	}
	base := figure.Plot{X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Frame: figure.Box(-1.35, 1.35, -1.15, 1.15)}
	base.Legend = figure.Text{{Text: "━ together  ", Ink: theme.Run(1)}, {Text: "━ opposed", Ink: theme.Run(0)}}
	return plotPanel("graph", "the graph", base, func(plot *figure.Plot, c scene.Cursor) {
		t, i := r.Runs[c.Front], r.Index(c.Front, c.Step)
		x := t.X(i)
		for a := range p {
			for b := range a {
				correlation := -x[a*p+b] / math.Sqrt(x[a*p+a]*x[b*p+b])
				ink, stroke := theme.Run(1), figure.Dashed
				if correlation < 0 {
					ink = theme.Run(0)
				}
				if math.Abs(correlation) > 0.1 {
					stroke = figure.Solid
				}
				if correlation != 0 {
					plot.Add(figure.Line(ink, stroke, node(a), node(b)))
				}
			}
			dot := figure.Dot{At: node(a), Shape: '●', Label: initials(names[a], 8), Ink: theme.Text}
			if degree(x, p, a) == 0 {
				dot.Shape, dot.Ink = '○', theme.Muted
			}
			if a+1 == t.Block(i) {
				dot.Ink = theme.Good
			}
			plot.Add(dot)
		}
	})
}

// reaches lists the λ at which each variable is cut off, the nearest first.
func reaches(problem sim.Glasso, names []string) scene.Panel {
	order := sim.Cyclic.Sequence(len(names))
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(problem.Reach(a), problem.Reach(b)) })
	table := &figure.Table{Columns: []figure.Column{{Elastic: true}, {Right: true}}}
	for _, j := range order {
		ink := theme.Run(1)
		if problem.Reach(j) <= problem.Lambda {
			ink, table.Focus = theme.Ghost, min(len(table.Rows)+2, len(names)-1)
		}
		table.Rows = append(table.Rows, figure.Row{
			Cells: []figure.Text{cell(ink, names[j]), cell(ink, words.Brief(problem.Reach(j)))},
			Bar:   problem.Reach(j) / problem.Reach(order[len(order)-1]), Ink: ink,
		})
	}
	return scene.Panel{Name: "reach", Title: "λ that cuts each off", Draw: func(scene.Cursor) figure.Figure { return table }}
}
