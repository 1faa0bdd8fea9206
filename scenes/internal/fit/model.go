package fit

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"gonum.org/v1/gonum/mat"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/formula"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

const usualModel = "θ1 x/(x + θ2)"

// A curve is a model bound to a table. The formula's variables are the
// parameters and then the columns that it uses; the data are those columns and
// then the response.
type curve struct {
	formula *formula.Formula
	data    *table.Selection
	start   []float64
	// drawing evaluates the model for pictures, over the span of its one column.
	drawing *formula.Evaluator
	span    figure.Rect
}

func (c *curve) parameters() []string { return c.formula.Variables[:len(c.start)] }

func (c *curve) response() []float64 { return c.data.Columns[len(c.data.Columns)-1] }

// regression is the curve as a problem, for one goroutine.
func (c *curve) regression() sim.Regression {
	e := c.formula.Evaluator()
	values := make([]float64, len(c.formula.Variables))
	with := func(x []float64) []float64 {
		copy(values, x)
		return values
	}
	model := sim.Objective{
		Value:    func(x []float64) float64 { return e.Value(with(x)) },
		Gradient: func(g, x []float64) { e.Gradient(g, with(x)) },
		Hessian:  func(h *mat.SymDense, x []float64) { e.Hessian(h, with(x)) },
	}
	return sim.Regression{Response: c.response(), Model: func(row int) sim.Objective {
		for j, column := range c.data.Columns[:len(c.data.Columns)-1] {
			values[len(c.start)+j] = column[row]
		}
		return model
	}}
}

// identifier is a name as a formula can spell it: "Dose (mg)" is Dose_mg.
func identifier(name string) string {
	name = strings.Map(func(r rune) rune {
		if r >= '₀' && r <= '₉' {
			return '0' + r - '₀'
		}
		return r
	}, name)
	isGap := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' }
	return strings.Join(strings.FieldsFunc(name, isGap), "_")
}

// curve reads the model against a table. A name is a parameter if the start
// names it or no column has it. Where no column is named x, and there is only
// one beside the response, x stands for that.
func (s *setup) curve(t *table.Table) (*curve, error) {
	text := cmp.Or(s.typed, usualModel)
	headers := t.Names()
	for i, name := range headers {
		headers[i] = identifier(name)
	}
	read, err := formula.ParseModel(text, slices.Concat(s.named, headers, []string{"x"}))
	if err != nil {
		return nil, &param.Error{Flag: "formula", Err: err}
	}
	source := s.PreferY(t)
	subject := slices.IndexFunc(headers, func(h string) bool { return strings.EqualFold(h, read.Subject) })
	if subject >= 0 && read.Subject != "" && s.Response == "" {
		source.Response = t.Names()[subject]
	}
	response, err := source.ResponseOf(t)
	if err != nil {
		return nil, err
	}
	var parameters, variables []string
	var columns []int
	for i, name := range read.Variables {
		column := i - len(s.named)
		switch {
		case column < 0 && !read.Uses(i):
			return nil, param.Refuse("start",
				"the model has no parameter "+words.Quote(name)+"; leave it out, or put it in the formula")
		case column < 0 || column > len(headers):
			parameters = append(parameters, name)
		case !read.Uses(i):
		default:
			column, err = modelColumn(t, column, response)
			if err != nil {
				return nil, err
			}
			variables = append(variables, name)
			columns = append(columns, column)
		}
	}
	c := new(curve)
	c.data, err = dataset.WithResponse(t, columns, response)
	if err != nil {
		return nil, err
	}
	c.start, err = s.startOf(parameters, headers, c.data)
	if err != nil {
		return nil, err
	}
	c.formula, err = formula.ParseModel(text, append(parameters, variables...))
	return c, err
}

// modelColumn checks a column that a model uses. One past the last is x.
func modelColumn(t *table.Table, column, response int) (int, error) {
	names := t.Names()
	if column == len(names) {
		others := slices.DeleteFunc(t.Numeric(), func(i int) bool { return i == response })
		if len(others) != 1 {
			return 0, param.Refuse("formula",
				"the table has no column x; write the model in its columns: "+words.Suggest("", names))
		}
		return others[0], nil
	}
	if _, err := t.Find(names[column]); err != nil {
		return 0, dataset.Fault(err)
	}
	if column == response {
		return 0, param.Refuse("formula",
			"the model uses "+words.Quote(names[column])+", which is the response; name another response with --y")
	}
	return column, nil
}

func (s *setup) startOf(parameters, headers []string, data *table.Selection) ([]float64, error) {
	usual := slices.Repeat([]float64{1}, len(parameters))
	switch {
	case len(parameters) == 0 || len(parameters) > param.MaxVariables:
		return nil, param.Refuse("formula",
			"the model has "+words.Plural(len(parameters), "parameter")+"; give it from 1 to 1,000, such as b1 and b2")
	case s.named != nil && len(parameters) > len(s.named):
		name := parameters[len(s.named)]
		mend := "add " + name + "=1 to --start"
		if nearest := words.Nearest(name, headers); nearest != "" {
			mend += ", or did you mean " + nearest + "?"
		}
		return nil, param.Refuse("formula", words.Quote(name)+" is no column and has no start; "+mend)
	case s.typed == "" && len(data.Columns) == 2:
		usual = []float64{slices.Max(data.Columns[1]), slices.Max(data.Columns[0]) / 4}
	}
	return settings.StartOr(s.start, usual)
}
