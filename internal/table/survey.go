package table

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/zigzag/internal/words"
)

// A shape is what the first rows of a file tell of the rest.
type shape struct {
	dialect   dialect
	names     []string
	firstLine int // of the data
}

const (
	sampleRows  = 200
	sampleBytes = 1_000_000
)

// A reading is the first rows of a file in one dialect.
type reading struct {
	dialect dialect
	rows    []record
	// width is the commonest among the rows that have a number.
	width int
	// score is the share of cells that are numbers, less for rows of other widths.
	score float64
	fault error
}

func readSample(data []byte, d dialect) reading {
	r := reading{dialect: d}
	r.fault = d.records(data, func(row record) bool {
		r.rows = append(r.rows, record{row.line, slices.Clone(row.fields)})
		return len(r.rows) < sampleRows
	})
	widths := map[int]int{}
	var numbers, cells, rows int
	for _, row := range r.rows {
		found := count(row, number)
		if found == 0 && rows == 0 { // still above the data
			continue
		}
		numbers, cells, rows = numbers+found, cells+found+count(row, text), rows+1
		width := len(row.fields)
		if d == ' ' {
			width = row.width()
		}
		if widths[width]++; widths[width] > widths[r.width] {
			r.width = width
		}
	}
	if rows > 0 && (r.width > 1 || d == whole) {
		r.score = float64(numbers) / float64(cells) * float64(widths[r.width]) / float64(max(rows, len(r.rows)/2))
	}
	return r
}

func count(r record, k kind) (n int) {
	for _, field := range r.fields {
		if readCell(field).kind == k {
			n++
		}
	}
	return n
}

func survey(data []byte, o Options) (shape, error) {
	if end := bytes.LastIndexByte(data[:min(len(data), sampleBytes)], '\n'); len(data) > sampleBytes && end > 0 {
		data = data[:end]
	}
	var best, single reading
	var fault error
	for _, d := range []dialect{'\t', ';', ',', '|', ' ', whole} {
		if single = readSample(data, d); single.score > best.score && (d != whole || best.dialect != ',') {
			best = single
		}
		fault = cmp.Or(fault, single.fault)
	}
	if best.score == 0 {
		return shape{}, cmp.Or(fault, errors.New("the table has no rows of numbers; give one with a number in each cell"))
	}
	if best.dialect == ',' && single.score >= 0.9*best.score && !o.Several { // every line reads as one number too
		switch header := single.rows[0]; {
		case o.Decimal == Point || count(best.rows[0], text) > 1:
		case o.Decimal == Comma || count(header, text) == 1:
			best = single
		default:
			return shape{}, fmt.Errorf("row %d: %s could be one number or two; add a header, or give --decimal comma or --decimal point",
				header.line, words.Quote(header.fields[0]))
		}
	}
	if best.width > maxColumns {
		return shape{}, fmt.Errorf("the table has %s columns; keep at most %s", words.Count(best.width), words.Count(maxColumns))
	}
	return best.shape()
}

var (
	// likeNumber is a cell that is no number, but is likelier a spoilt one than a name.
	likeNumber = regexp.MustCompile(`^[<>~≈$€£(]?\s*[+−-]?[.,]?\p{Nd}|\p{Nd}[.,]\p{Nd}|^#[A-Z]|(?i)^[+−-]?(inf|infinity|∞)$`)
	likeUnit   = regexp.MustCompile(`^(\(.*\)|\[.*\]|-?)$`)
)

// shape finds where the data begins, and the header above it.
func (r reading) shape() (shape, error) {
	numeric := r.numericColumns()
	// A row of data is whole if every numeric column has a number or a gap in it.
	tally := func(row record) (numbers, texts int) {
		for _, i := range numeric {
			if i < len(row.fields) {
				switch readCell(row.fields[i]).kind {
				case number:
					numbers++
				case text:
					texts++
				case missing:
				}
			}
		}
		return numbers, texts
	}
	first := slices.IndexFunc(r.rows, func(row record) bool {
		numbers, texts := tally(row)
		return numbers > 0 && texts == 0 && (numbers == len(numeric) || len(row.fields) >= r.width && 2*numbers >= len(numeric))
	})
	if first < 0 {
		first = slices.IndexFunc(r.rows, func(row record) bool { return count(row, number) > 0 })
	}
	// Just above it may be rows of data with a fault or a gap, which must not be lost.
	for ; first > 0 && !isComment(r.rows[first-1]); first-- {
		above := r.rows[first-1]
		numbers, texts := tally(above)
		faulty := texts > 0 && first > 1 && !slices.ContainsFunc(numeric, func(i int) bool { return i >= len(above.fields) || !likeNumber.MatchString(above.fields[i]) })
		if numbers == 0 && !faulty && (texts > 0 || len(above.fields) < r.width || first == 1) {
			break
		}
	}
	names, err := r.header(r.rows[:first], r.rows[first:])
	return shape{r.dialect, names, r.rows[first].line}, err
}

// numericColumns are those in which at least half the lower rows that have anything have a number.
func (r reading) numericColumns() (numeric []int) {
	for i := range r.width {
		balance, numbers := 0, 0
		for _, row := range r.rows[len(r.rows)/2:] {
			if i < len(row.fields) {
				switch readCell(row.fields[i]).kind {
				case number:
					balance, numbers = balance+1, numbers+1
				case text:
					balance--
				case missing:
				}
			}
		}
		if balance >= 0 && numbers > 0 {
			numeric = append(numeric, i)
		}
	}
	return numeric
}

// header names the columns by the last row above the data, passing over a row
// of units. A row with one cell, above several columns, is a title.
func (r reading) header(above, data []record) ([]string, error) {
	for i := len(above) - 1; i >= 0; i-- {
		row := above[i]
		if row.fields[0] == "#" && r.dialect == ' ' {
			row.fields = row.fields[1:]
		}
		names := slices.Clone(row.fields[:row.width()])
		if i > 0 && !slices.ContainsFunc(names, func(name string) bool { return !likeUnit.MatchString(name) }) {
			continue
		}
		used := 0
		for _, d := range data[:min(len(data), 5)] {
			used = max(used, min(d.width(), r.width))
		}
		switch {
		case len(names) == 0 || len(names) == 1 && used > 1 || r.dialect == ' ' && len(names) != used && isComment(above[i]):
		case len(names) < used && len(row.fields) < used || r.dialect == ' ' && len(names) != used:
			return nil, fmt.Errorf("row %d names %s, but row %d has %d; give each column one name, in quotes if it has spaces",
				row.line, words.Plural(len(names), "column"), data[0].line, used)
		case i > 0 && used > 1 && above[i-1].line == row.line-1 && above[i-1].width() == len(names) && !slices.ContainsFunc(above[i-1].fields[:len(names)], isNoName):
			return nil, fmt.Errorf("rows %d and %d could each be the header; remove one, or put units in brackets", above[i-1].line, row.line)
		default:
			names[0] = strings.TrimPrefix(names[0], "# ")
			return append(names, make([]string, max(used-len(names), 0))...), nil
		}
		break
	}
	width := 0
	for _, d := range data {
		if width = max(width, d.width()); r.dialect == ' ' || width >= r.width {
			break
		}
	}
	return plainNames(min(width, r.width)), nil
}

// plainNames are those of a table without a header: x and y, or x1, x2, … and y.
func plainNames(width int) []string {
	if width <= 2 {
		return []string{"x", "y"}[:max(width, 1)]
	}
	names := make([]string, width)
	for i := range names {
		names[i] = "x" + strconv.Itoa(i+1)
	}
	names[width-1] = "y"
	return names
}

// isNoName reports whether a cell is more like a part of a title than a column's name.
func isNoName(field string) bool {
	return field == "" || strings.ContainsAny(field, " :=") || likeNumber.MatchString(field)
}
