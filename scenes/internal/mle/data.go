package mle

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/sim"
)

func (s *setup) builtIn() *table.Table {
	random := sim.Seeded(s.Seed)
	switch s.model {
	case chiSquare:
		return table.Of([]string{"x"}, []float64{6.9, 5.4, 2.3, 5.0, 6.1, 6.8, 3.5, 1.6, 3.4, 2.9})
	case cauchy:
		return table.Of([]string{"x"}, []float64{
			1.77, -0.23, 2.76, 3.80, 3.47, 56.75, -1.34, 4.24, -2.44, 3.29,
			3.71, -2.40, 4.53, -0.07, -1.05, -13.87, -2.53, -1.75, 0.27, 43.21,
		})
	case weibull:
		hours := dataset.Column(60, func(int) float64 { return math.Sqrt(random.ExpFloat64() / 0.2) })
		return table.Of([]string{"hours"}, hours)
	default:
		dose := dataset.Column(60, func(int) float64 { return 1.5 * random.NormFloat64() })
		cured := dataset.Column(len(dose), func(i int) float64 {
			u := random.Float64()
			logOdds := 0.6 + 1.8*dose[i] + s.overlap*math.Log(u/(1-u))
			if logOdds < 0 {
				return 0
			}
			return 1
		})
		return table.Of([]string{"dose", "cured"}, dose, cured)
	}
}

// An estimation is a model with its data.
type estimation struct {
	sim.Likelihood
	data       *table.Selection
	parameters []string
	meanings   []string      // the parameters in words, for axes
	regression *sim.Logistic // nil for a model of one sample
	// separated says that a line parts the classes, so that no estimate exists.
	separated bool
}

func (s *setup) estimation(ctx context.Context) (*estimation, error) {
	t, err := s.Load(ctx, s.model == logistic, s.builtIn)
	if err != nil {
		return nil, err
	}
	if s.model == logistic {
		return s.logistic(t)
	}
	column, err := s.ResponseOf(t)
	if err != nil {
		return nil, err
	}
	if s.Response == "" && len(t.Numeric()) > 1 {
		return nil, param.Refuse("y",
			"the table has several columns of numbers; name the sample's, such as "+words.Quote(t.Names()[column]))
	}
	data, err := dataset.Select(t, column)
	if err != nil {
		return nil, err
	}
	sample := data.Columns[0]
	if row := slices.IndexFunc(sample, func(v float64) bool { return v <= 0 }); row >= 0 && s.model != cauchy {
		return nil, dataset.Fault(data.Fault(
			row, 0, "lies outside the support of "+string(s.model)+", which is above 0; remove it, or use another model",
		))
	}
	switch {
	case s.model == chiSquare:
		return &estimation{
			Likelihood: sim.ChiSquare(sample), data: data, parameters: []string{"d"}, meanings: []string{"degrees of freedom d"},
		}, nil
	case s.model == cauchy:
		return &estimation{Likelihood: sim.Cauchy(sample), data: data, parameters: []string{"θ"}, meanings: []string{"centre θ"}}, nil
	case slices.Min(sample) == slices.Max(sample):
		return nil, param.Refuse("data",
			"every value is the same, so no Weibull estimate exists; give at least two different ones")
	}
	return &estimation{
		Likelihood: sim.Weibull(sample), data: data, parameters: []string{"α", "λ"}, meanings: []string{"shape α", "rate λ"},
	}, nil
}

func (s *setup) logistic(t *table.Table) (*estimation, error) {
	data, err := s.PreferY(t).SelectRegression(t)
	if err != nil {
		return nil, err
	}
	last := len(data.Names) - 1
	model := &sim.Logistic{Columns: data.Columns[:last], Outcomes: data.Columns[last]}
	if row := slices.IndexFunc(model.Outcomes, func(y float64) bool { return y != 0 && y != 1 }); row >= 0 {
		return nil, dataset.Fault(data.Fault(row, last, "is no outcome; a logistic response is 0 or 1, and --y names it"))
	}
	if err := dataset.CheckRows(data, last+1); err != nil {
		return nil, err
	}
	if j := sim.Redundant(model.Columns); j >= 0 {
		return nil, param.Refuse("data",
			"column "+words.Quote(data.Names[j])+" is constant or repeats the columns before it, so its slope has no "+
				"one value; leave it out with --columns")
	}
	parameters := append([]string{"intercept"}, data.Names[:last]...)
	meanings := []string{"intercept"}
	for _, name := range data.Names[:last] {
		meanings = append(meanings, "slope of "+name)
	}
	return &estimation{Likelihood: model.Likelihood(), data: data, parameters: parameters, meanings: meanings, regression: model}, nil
}
