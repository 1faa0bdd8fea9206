package scenes

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// A source is where a scene's table comes from, and which columns it uses. The
// file is read in Compute, off the UI loop, and only once.
type source struct {
	path, response, columns string
	decimal                 table.Mark
	// chosenIters says that the user has set the budget, which is then never cut.
	chosenIters bool
	loaded      *memo[loadKey, loaded]
}

type loadKey struct {
	path string
	table.Options
}

type loaded struct {
	table *table.Table
	err   error
}

func newSource() source { return source{decimal: table.Auto, loaded: new(memo[loadKey, loaded])} }

func textParam(name, label, help string, kind param.Kind, field *string) param.Param {
	return param.Param{Name: name, Label: label, Help: help, Value: param.Custom{Of: kind, Text: *field, Read: func(text string) error {
		*field = text
		return nil
	}}}
}

// params declares the source. A scene that has no use for --y or --columns gives no help for it.
func (s *source) params(responseHelp, columnsHelp string) []param.Param {
	params := []param.Param{
		textParam("data", "data file", "your own table, as a spreadsheet saves it; - reads standard input", param.KindFile, &s.path),
		textParam("y", "response", responseHelp, param.KindName, &s.response),
		textParam("columns", "columns", columnsHelp, param.KindText, &s.columns),
		{Name: "decimal", Help: "the table's decimal mark, where its numbers leave that open", Value: param.Choice(&s.decimal, table.Auto, table.Point, table.Comma)},
	}
	return slices.DeleteFunc(params, func(p param.Param) bool { return p.Help == "" })
}

// scatterParam declares the noise in the built-in data.
func (s *source) scatterParam(field *float64, allow func(float64) string) param.Param {
	return param.Param{
		Name: "scatter", Label: "scatter", Help: "the noise in the built-in data", Idle: s.path != "",
		Value: param.Number(field, param.Range{To: 3, Notch: 0.1, Allow: allow}),
	}
}

// settle forgets the columns of another table.
func (s *source) settle(newTable bool, given param.Given) {
	if newTable = newTable || given.Has("data"); newTable && !given.Has("y") {
		s.response = ""
	}
	if newTable && !given.Has("columns") {
		s.columns = ""
	}
	s.chosenIters = s.chosenIters || given.Has("iters")
}

func badData(err error) error { return &param.Error{Flag: "data", Err: err} }

// table is the user's, or else the built-in one.
func (s *source) table(ctx context.Context, several bool, builtIn func() *table.Table) (*table.Table, error) {
	if s.path == "" {
		return builtIn(), nil
	}
	key := loadKey{s.path, table.Options{Decimal: s.decimal, Several: several}}
	result := s.loaded.get(key, func() loaded {
		t, err := table.Load(ctx, key.path, key.Options)
		return loaded{t, err}
	})
	if result.err != nil {
		s.loaded.forget() // the file may be mended, or the reading was cancelled
		return nil, badData(result.err)
	}
	return result.table, nil
}

// responseOf is the column that --y names, or else the last with numbers.
func (s *source) responseOf(t *table.Table) (int, error) {
	if s.response != "" {
		i, err := t.Find(s.response)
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

// preferY makes the column named y the response, unless --y names another.
func (s source) preferY(t *table.Table) *source {
	if _, err := t.Find("y"); err == nil && s.response == "" {
		s.response = "y"
	}
	return &s
}

// columnsOf are those that --columns names, or else all with numbers but one, which may be -1.
func (s *source) columnsOf(t *table.Table, but int) ([]int, error) {
	if s.columns == "" {
		return slices.DeleteFunc(t.Numeric(), func(i int) bool { return i == but }), nil
	}
	var columns []int
	for name := range strings.SplitSeq(s.columns, ",") {
		i, err := t.Find(name)
		if err != nil {
			return nil, &param.Error{Flag: "columns", Err: err}
		}
		if i == but || slices.Contains(columns, i) {
			return nil, param.Refuse("columns", words.Quote(name)+" is used twice; name each column once, and leave out the response")
		}
		columns = append(columns, i)
	}
	return columns, nil
}

// regression selects the predictors, and after them the response.
func (s *source) regression(t *table.Table) (*table.Selection, error) {
	response, err := s.responseOf(t)
	if err != nil {
		return nil, err
	}
	columns, err := s.columnsOf(t, response)
	if err != nil {
		return nil, err
	}
	if len(columns) == 0 || len(columns) >= param.MaxVariables {
		return nil, param.Refuse("data", fmt.Sprintf("the table has %s of numbers beside the response; give from 1 to 999", words.Plural(len(columns), "column")))
	}
	return withResponse(t, columns, response)
}

func withResponse(t *table.Table, columns []int, response int) (*table.Selection, error) {
	data, err := choose(t, append(columns, response)...)
	if err == nil {
		data.Regression = true
	}
	return data, err
}

// largestValue keeps sums of squares of the data finite.
const largestValue = 1e150

func choose(t *table.Table, columns ...int) (*table.Selection, error) {
	data, err := t.Select(columns...)
	if err != nil {
		return nil, badData(err)
	}
	for j, column := range data.Columns {
		if row := slices.IndexFunc(column, func(v float64) bool { return v > largestValue || v < -largestValue }); row >= 0 {
			return nil, badData(data.Fault(row, j, "is too large to square; change the column's units"))
		}
	}
	return data, nil
}

// result begins a result on some data, and says what was read.
func (s *source) result(data *table.Selection) *scene.Result {
	r := &scene.Result{Subject: data.String(), Problem: s.path + strings.Join(data.Names, ",")}
	if data.Dropped > 0 {
		r.Warning = "dropped " + words.Plural(data.Dropped, "row") + " with an empty or NA cell, and used " + words.Count(data.Len())
	}
	return r
}

// budget is the limits for a run of this size. The default gives way to the
// size of the data; a budget that was asked for must fit.
func (s *source) budget(l limits, steps, dim int) (*limits, error) {
	if !s.chosenIters {
		l.iters = min(l.iters, max(int(sim.MaxTraceBytes/4/sim.TraceBytes(steps, dim)), 100))
	}
	return &l, l.fit(steps, dim)
}
