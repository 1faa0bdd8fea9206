package convex

import (
	"context"
	"strings"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/sim"
)

func (s *setup) points() (x, y []float64) {
	random := sim.Seeded(s.Seed)
	x = dataset.Column(14, func(i int) float64 { return float64(i + 1) })
	y = dataset.Column(len(x), func(i int) float64 { return 1 + (x[i]-7)*(x[i]-7)/9 + s.scatter*random.NormFloat64() })
	return x, y
}

func (s *setup) builtIn() *table.Table {
	x, y := s.points()
	return table.Of([]string{"x", "y"}, x, y)
}

func (s *setup) data(ctx context.Context) (*table.Selection, error) {
	t, err := s.Load(ctx, true, s.builtIn)
	if err != nil {
		return nil, err
	}
	source := s.PreferY(t)
	xIsFree := source.Columns == "" && source.Response != "" && !strings.EqualFold(source.Response, "x")
	if _, err := t.Find("x"); err == nil && xIsFree {
		source.Columns = "x"
	}
	data, err := source.SelectRegression(t)
	switch {
	case err != nil:
		return nil, err
	case len(data.Names) != 2:
		return nil, param.Refuse("columns",
			"there are several columns that could be the abscissa; name one, such as "+words.Quote(data.Names[0]))
	case data.Len() > param.MaxVariables:
		return nil, param.Refuse("data",
			"each of the "+words.Plural(data.Len(), "row")+" is a variable; give at most 1,000")
	}
	return data, nil
}
