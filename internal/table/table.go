// Package table reads tables of numbers as spreadsheets save them.
//
// It never guesses silently: a cell in use that could be read two ways is
// refused, by row and column. Columns that are not in use may hold anything.
package table

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/zigzag/internal/words"
)

// A Table is named columns. It does not change once read.
type Table struct {
	columns []*column
	rows    []int32 // each row's line in the file
	// asked is the decimal mark that the user gave, and usual the one that the separator implies.
	asked, usual Mark
}

type column struct {
	name   string
	values []float64 // NaN where a cell is empty
	// numbers and texts count its cells that are and are not numbers.
	numbers, texts int
	// qualified counts the texts, such as 5% or <1, that are meant as numbers.
	qualified int
	// fault is the first reason not to use it.
	fault error
	marks
}

// Of is a table made in memory.
func Of(names []string, columns ...[]float64) *Table {
	t := &Table{asked: Point}
	for i, values := range columns {
		t.columns = append(t.columns, &column{name: names[i], values: values, numbers: len(values)})
	}
	for row := range columns[0] {
		t.rows = append(t.rows, int32(row+1))
	}
	return t
}

// Names are the columns' names.
func (t *Table) Names() []string {
	names := make([]string, len(t.columns))
	for i, c := range t.columns {
		names[i] = c.name
	}
	return names
}

// Numeric lists the columns that have a name and hold mostly numbers. A nameless
// one under a header is a spreadsheet's row count.
func (t *Table) Numeric() []int {
	var numeric []int
	for i, c := range t.columns {
		numbers, texts := c.numbers+c.qualified, c.texts-c.qualified
		if c.name != "" && numbers > 0 && numbers >= texts {
			numeric = append(numeric, i)
		}
	}
	return numeric
}

// Find is the column with a name, in any letter case, or with a number from 1.
func (t *Table) Find(name string) (int, error) {
	name = strings.TrimSpace(name)
	equal := func(a, b string) bool { return a == b }
	for _, same := range []func(a, b string) bool{equal, strings.EqualFold} {
		var found []int
		for i, c := range t.columns {
			if same(c.name, name) {
				found = append(found, i)
			}
		}
		if len(found) == 1 {
			return found[0], nil
		}
		if len(found) > 1 {
			return 0, fmt.Errorf("columns %d and %d are both named %s; rename one, or give its number",
				found[0]+1, found[1]+1, words.Quote(name))
		}
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= len(t.columns) {
		return n - 1, nil
	}
	return 0, fmt.Errorf("the table has no column %s; %s", words.Quote(name), words.Suggest(name, t.Names()))
}

// A Selection is some columns, without the rows in which any of them is empty.
type Selection struct {
	Names []string
	// Columns may be shared with the table, and must not be changed.
	Columns [][]float64
	Dropped int
	// Regression says that the last column is the response to the others.
	Regression bool
	unused     []string
	rows       []int32
}

// Select takes the columns, or says what is wrong with one of them.
func (t *Table) Select(columns ...int) (*Selection, error) {
	s := new(Selection)
	gaps := make([]bool, len(t.rows))
	for _, i := range columns {
		c := t.columns[i]
		if c.fault != nil {
			return nil, c.fault
		}
		for row, v := range c.values {
			if math.IsNaN(v) && !gaps[row] {
				gaps[row] = true
				s.Dropped++
			}
		}
	}
	if s.Dropped == len(t.rows) {
		return nil, errors.New("every row has an empty cell in a column in use; fill some in, or use other columns")
	}
	for i, c := range t.columns {
		if !slices.Contains(columns, i) && c.numbers+c.texts > 0 {
			s.unused = append(s.unused, cmp.Or(c.name, "column "+strconv.Itoa(i+1)))
		}
	}
	s.rows = without(t.rows, gaps, s.Dropped)
	for _, i := range columns {
		values, err := t.resolved(t.columns[i], columns)
		if err != nil {
			return nil, err
		}
		s.Names = append(s.Names, t.columns[i].name)
		s.Columns = append(s.Columns, without(values, gaps, s.Dropped))
	}
	return s, nil
}

func without[T int32 | float64](list []T, gaps []bool, count int) []T {
	if count == 0 {
		return list
	}
	kept := make([]T, 0, len(list)-count)
	for i, item := range list {
		if !gaps[i] {
			kept = append(kept, item)
		}
	}
	return kept
}

// Len is the number of rows in use.
func (s *Selection) Len() int { return len(s.rows) }

// Fault is an error about one cell, which it names by its row in the file.
func (s *Selection) Fault(row, column int, causeAndMend string) error {
	return cellFault(int(s.rows[row]), s.Names[column], words.Exact(s.Columns[column][row])+" "+causeAndMend)
}

func cellFault(line int, column, message string) error {
	return fmt.Errorf("row %d, column %s: %s", line, words.Quote(column), message)
}

// String says what was read.
func (s *Selection) String() string {
	text := abridged(s.Names)
	if last := len(s.Names) - 1; s.Regression && last > 0 {
		text = s.Names[last] + " on " + abridged(s.Names[:last])
	}
	text += "; " + words.Plural(s.Len(), "row") + " used, " + words.Count(s.Dropped) + " dropped"
	if len(s.unused) > 0 {
		text += "; not used: " + abridged(s.unused)
	}
	return words.Clean(text)
}

func abridged(names []string) string {
	const shown = 5
	if len(names) > shown {
		return fmt.Sprintf("%s … %s (%d)", strings.Join(names[:2], ", "), names[len(names)-1], len(names))
	}
	return strings.Join(names, ", ")
}
