// Package dataset gives a scene its table: --data and the flags that choose columns, the loading,
// and the checks. It is the only way by which a scene reads a file.
package dataset

import (
	"context"
	"slices"
	"strings"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/memo"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// A Source is where a scene's table comes from, and which columns it uses. The
// file is read in Compute, off the UI loop, and only once.
type Source struct {
	Path, Response, Columns string
	Decimal                 table.Mark
	// chosenIters says that the user has set the budget, which is then never cut.
	chosenIters bool
	loaded      *memo.Memo[loadKey, loaded]
}

type loadKey struct {
	path string
	table.Options
}

type loaded struct {
	table *table.Table
	err   error
}

// NewSource is the source of a scene that opens on its built-in data.
func NewSource() Source { return Source{Decimal: table.Auto, loaded: new(memo.Memo[loadKey, loaded])} }

func textParam(name, label, help string, kind param.Kind, field *string) param.Param {
	return param.Param{
		Name: name, Label: label, Help: help,
		Value: param.Custom{Of: kind, Text: *field, Read: func(text string) error {
			*field = text
			return nil
		}},
	}
}

// Params declares the source. A scene that has no use for --y or --columns gives no help for it.
func (s *Source) Params(responseHelp, columnsHelp string) []param.Param {
	params := []param.Param{
		textParam(
			"data", "data file", "your own table, as a spreadsheet saves it; - reads standard input", param.KindFile, &s.Path,
		),
		textParam("y", "response", responseHelp, param.KindName, &s.Response),
		textParam("columns", "columns", columnsHelp, param.KindText, &s.Columns),
		{
			Name: "decimal", Help: "the table's decimal mark, where its numbers leave that open",
			Value: param.Choice(&s.Decimal, table.Auto, table.Point, table.Comma),
		},
	}
	return slices.DeleteFunc(params, func(p param.Param) bool { return p.Help == "" })
}

// ScatterParam declares the noise in the built-in data.
func (s *Source) ScatterParam(field *float64, allow func(float64) string) param.Param {
	return param.Param{
		Name: "scatter", Label: "scatter", Help: "the noise in the built-in data", Idle: s.Path != "",
		Value: param.Number(field, param.Range{To: 3, Notch: 0.1, Allow: allow}),
	}
}

// Settle forgets the columns of another table.
func (s *Source) Settle(newTable bool, given param.Given) {
	newTable = newTable || given.Has("data")
	if newTable && !given.Has("y") {
		s.Response = ""
	}
	if newTable && !given.Has("columns") {
		s.Columns = ""
	}
	s.chosenIters = s.chosenIters || given.Has("iters")
}

// Fault lays an error at the door of --data.
func Fault(err error) error { return &param.Error{Flag: "data", Err: err} }

// Load is the user's table, or else the built-in one. several says that the scene needs several columns.
func (s *Source) Load(ctx context.Context, several bool, builtIn func() *table.Table) (*table.Table, error) {
	if s.Path == "" {
		return builtIn(), nil
	}
	key := loadKey{s.Path, table.Options{Decimal: s.Decimal, Several: several}}
	result := s.loaded.Get(key, func() loaded {
		t, err := table.Load(ctx, key.path, key.Options)
		return loaded{t, err}
	})
	if result.err != nil {
		s.loaded.Forget() // the file may be mended, or the reading was cancelled
		return nil, Fault(result.err)
	}
	return result.table, nil
}

// NewResult begins a result on some data, and says what was read.
func (s *Source) NewResult(data *table.Selection) *scene.Result {
	r := &scene.Result{Subject: data.String(), Problem: s.Path + strings.Join(data.Names, ",")}
	if data.Dropped > 0 {
		dropped := words.Plural(data.Dropped, "row")
		r.Warning = "dropped " + dropped + " with an empty or NA cell, and used " + words.Count(data.Len())
	}
	return r
}

// Budget is the limits for a run of this size. The default gives way to the
// size of the data; a budget that was asked for must fit.
func (s *Source) Budget(l settings.Limits, steps, dim int) (*settings.Limits, error) {
	const (
		usualBytes  = sim.MaxTraceBytes / 4 // what traces may take when nobody asked for a long run
		fewestIters = 100                   // the default is never cut below this
	)
	if !s.chosenIters {
		affordable := int(usualBytes / sim.TraceBytes(steps, dim))
		l.Iters = min(l.Iters, max(affordable, fewestIters))
	}
	return &l, l.CheckSize(steps, dim)
}
