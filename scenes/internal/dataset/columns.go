package dataset

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
)

// ResponseOf is the column that --y names, or else the last with numbers.
func (s *Source) ResponseOf(t *table.Table) (int, error) {
	if s.Response != "" {
		i, err := t.Find(s.Response)
		if err != nil {
			return 0, &param.Error{Flag: "y", Err: err}
		}
		return i, nil
	}
	if numeric := t.Numeric(); len(numeric) > 0 {
		return numeric[len(numeric)-1], nil
	}
	return len(t.Names()) - 1, nil
}

// PreferY makes the column named y the response, unless --y names another.
func (s Source) PreferY(t *table.Table) *Source {
	if _, err := t.Find("y"); err == nil && s.Response == "" {
		s.Response = "y"
	}
	return &s
}

// ColumnsOf are those that --columns names, or else all with numbers but one, which may be -1.
func (s *Source) ColumnsOf(t *table.Table, but int) ([]int, error) {
	if s.Columns == "" {
		return slices.DeleteFunc(t.Numeric(), func(i int) bool { return i == but }), nil
	}
	var columns []int
	for name := range strings.SplitSeq(s.Columns, ",") {
		i, err := t.Find(name)
		if err != nil {
			return nil, &param.Error{Flag: "columns", Err: err}
		}
		if i == but || slices.Contains(columns, i) {
			return nil, param.Refuse("columns",
				words.Quote(name)+" is used twice; name each column once, and leave out the response")
		}
		columns = append(columns, i)
	}
	return columns, nil
}

// SelectRegression selects the predictors, and after them the response.
func (s *Source) SelectRegression(t *table.Table) (*table.Selection, error) {
	response, err := s.ResponseOf(t)
	if err != nil {
		return nil, err
	}
	columns, err := s.ColumnsOf(t, response)
	if err != nil {
		return nil, err
	}
	if len(columns) == 0 || len(columns) >= param.MaxVariables {
		return nil, param.Refuse("data", fmt.Sprintf(
			"the table has %s of numbers beside the response; give from 1 to 999",
			words.Plural(len(columns), "column")),
		)
	}
	return WithResponse(t, columns, response)
}

// WithResponse selects some columns and then a response, as a regression.
func WithResponse(t *table.Table, columns []int, response int) (*table.Selection, error) {
	data, err := Select(t, append(columns, response)...)
	if err == nil {
		data.Regression = true
	}
	return data, err
}

// largestValue keeps sums of squares of the data finite.
const largestValue = 1e150

// Select takes some columns of a table, and refuses values too large to compute with.
func Select(t *table.Table, columns ...int) (*table.Selection, error) {
	data, err := t.Select(columns...)
	if err != nil {
		return nil, Fault(err)
	}
	tooLarge := func(v float64) bool { return math.Abs(v) > largestValue }
	for j, column := range data.Columns {
		if row := slices.IndexFunc(column, tooLarge); row >= 0 {
			return nil, Fault(data.Fault(row, j, "is too large to square; change the column's units"))
		}
	}
	return data, nil
}

// Column makes a column of built-in data, row by row.
func Column(rows int, draw func(row int) float64) []float64 {
	column := make([]float64, rows)
	for row := range column {
		column[row] = draw(row)
	}
	return column
}

// CheckRows refuses data with fewer rows than a model has parameters.
func CheckRows(data *table.Selection, parameters int) error {
	if data.Len() < parameters {
		return param.Refuse("data", fmt.Sprintf(
			"%s cannot fix %d parameters; give more rows, or use a smaller model",
			words.Plural(data.Len(), "row"), parameters,
		))
	}
	return nil
}
