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

// A layout is what the first rows of a file tell of the rest.
type layout struct {
	dialect   dialect
	names     []string
	firstLine int // of the data
}

// The layout is detected from the start of a file, so that its cost does not grow with the file.
const (
	sampleRows  = 200
	sampleBytes = 1_000_000
)

// nearlyAsWell is the share of the best score at which a second way to read a file is a rival.
const nearlyAsWell = 0.9

// A sample is the first rows of a file in one dialect.
type sample struct {
	dialect dialect
	rows    []record
	// width is the commonest among the rows that have a number.
	width int
	// score is the share of cells that are numbers, less for rows of other widths.
	score float64
	fault error
}

func readSample(data []byte, d dialect) sample {
	s := sample{dialect: d}
	s.fault = d.records(data, func(row record) bool {
		s.rows = append(s.rows, record{row.line, slices.Clone(row.fields)})
		return len(s.rows) < sampleRows
	})
	widths := map[int]int{}
	var numbers, cells, rows int
	for _, row := range s.rows {
		found := row.count(number)
		if found == 0 && rows == 0 { // still above the data
			continue
		}
		numbers += found
		cells += found + row.count(text)
		rows++
		width := len(row.fields)
		if d == ' ' {
			width = row.width()
		}
		widths[width]++
		if widths[width] > widths[s.width] {
			s.width = width
		}
	}
	if rows > 0 && (s.width > 1 || d == oneColumn) {
		s.score = float64(numbers) / float64(cells) * float64(widths[s.width]) / float64(max(rows, len(s.rows)/2))
	}
	return s
}

// count is how many of the row's cells are of a kind.
func (r record) count(k kind) (n int) {
	for _, field := range r.fields {
		if readCell(field).kind == k {
			n++
		}
	}
	return n
}

// tally counts the numbers and the texts in some of the row's columns.
func (r record) tally(columns ...int) (numbers, texts int) {
	for _, i := range columns {
		if i >= len(r.fields) {
			continue
		}
		switch readCell(r.fields[i]).kind {
		case number:
			numbers++
		case text:
			texts++
		case missing:
		}
	}
	return numbers, texts
}

// detectLayout tries each dialect on the start of a file, and keeps the one that finds the most numbers.
func detectLayout(data []byte, o Options) (layout, error) {
	if len(data) > sampleBytes {
		if end := bytes.LastIndexByte(data[:sampleBytes], '\n'); end > 0 {
			data = data[:end]
		}
	}
	var best sample
	var fault error
	for _, d := range []dialect{'\t', ';', ',', '|', ' '} {
		s := readSample(data, d)
		if s.score > best.score {
			best = s
		}
		fault = cmp.Or(fault, s.fault)
	}
	single := readSample(data, oneColumn)
	if single.score > best.score && best.dialect != ',' {
		best = single
	}
	if best.score == 0 {
		noNumbers := errors.New("the table has no rows of numbers; give one with a number in each cell")
		return layout{}, cmp.Or(fault, single.fault, noNumbers)
	}
	if best.dialect == ',' && single.score >= nearlyAsWell*best.score && !o.Several {
		var err error
		best, err = pairsOrDecimals(best, single, o.Decimal)
		if err != nil {
			return layout{}, err
		}
	}
	if best.width > maxColumns {
		return layout{}, fmt.Errorf("the table has %s columns; keep at most %s",
			words.Count(best.width), words.Count(maxColumns))
	}
	first := best.firstDataRow()
	names, err := best.header(best.rows[:first], best.rows[first:])
	return layout{best.dialect, names, best.rows[first].line}, err
}

// pairsOrDecimals settles whether lines such as "1,5" hold two numbers or one.
func pairsOrDecimals(pairs, decimals sample, asked Mark) (sample, error) {
	header := decimals.rows[0]
	switch {
	case asked == Point || pairs.rows[0].count(text) > 1:
		return pairs, nil
	case asked == Comma || header.count(text) == 1:
		return decimals, nil
	}
	return sample{}, fmt.Errorf("row %d: %s could be one number or two; "+
		"add a header, or give --decimal comma or --decimal point", header.line, words.Quote(header.fields[0]))
}

var (
	// likeNumber is a cell that is no number, but is likelier a spoilt one than a name.
	likeNumber = regexp.MustCompile(`^[<>~≈$€£(]?\s*[+−-]?[.,]?\p{Nd}|\p{Nd}[.,]\p{Nd}|^#[A-Z]|(?i)^[+−-]?(inf|infinity|∞)$`)
	likeUnit   = regexp.MustCompile(`^(\(.*\)|\[.*\]|-?)$`)
)

// firstDataRow is the place in the sample at which the data begin.
func (s sample) firstDataRow() int {
	numeric := s.numericColumns()
	// A row of data is sound if every numeric column has a number or a gap in it.
	first := slices.IndexFunc(s.rows, func(row record) bool {
		numbers, texts := row.tally(numeric...)
		halfFull := len(row.fields) >= s.width && 2*numbers >= len(numeric)
		return numbers > 0 && texts == 0 && (numbers == len(numeric) || halfFull)
	})
	if first < 0 {
		first = slices.IndexFunc(s.rows, func(row record) bool { return row.count(number) > 0 })
	}
	for first > 0 && s.isFlawedData(first-1, numeric) {
		first--
	}
	return first
}

// isFlawedData reports whether a row just above the data is more data, with a
// fault or a gap, which must not be lost.
func (s sample) isFlawedData(place int, numeric []int) bool {
	row := s.rows[place]
	numbers, texts := row.tally(numeric...)
	switch {
	case isComment(row):
		return false
	case numbers > 0:
		return true
	case place == 0: // the header
		return false
	case texts == 0: // nothing but gaps
		return len(row.fields) >= s.width
	}
	unlikeNumber := func(i int) bool { return i >= len(row.fields) || !likeNumber.MatchString(row.fields[i]) }
	return !slices.ContainsFunc(numeric, unlikeNumber)
}

// numericColumns are those in which at least half the lower rows that have anything have a number.
func (s sample) numericColumns() (numeric []int) {
	for i := range s.width {
		var numbers, texts int
		for _, row := range s.rows[len(s.rows)/2:] {
			isNumber, isText := row.tally(i)
			numbers += isNumber
			texts += isText
		}
		if numbers > 0 && numbers >= texts {
			numeric = append(numeric, i)
		}
	}
	return numeric
}

// header names the columns by the last row above the data, passing over a row
// of units. A row with one cell, above several columns, is a title.
func (s sample) header(above, data []record) ([]string, error) {
	last := len(above) - 1
	for last > 0 && isUnits(s.withoutHash(above[last])) {
		last--
	}
	if last < 0 {
		return s.plainNames(data), nil
	}
	row, used := s.withoutHash(above[last]), s.usedWidth(data)
	names := slices.Clone(row.fields[:row.width()])
	isTitle := len(names) == 0 || len(names) == 1 && used > 1
	misaligned := s.dialect == ' ' && len(names) != used
	switch {
	case isTitle || misaligned && isComment(above[last]):
		return s.plainNames(data), nil
	case misaligned || len(row.fields) < used:
		return nil, fmt.Errorf("row %d names %s, but row %d has %d; give each column one name, in quotes if it has spaces",
			row.line, words.Plural(len(names), "column"), data[0].line, used)
	case last > 0 && used > 1 && isRivalHeader(above[last-1], row):
		return nil, fmt.Errorf("rows %d and %d could each be the header; remove one, or put units in brackets",
			above[last-1].line, row.line)
	}
	names[0] = strings.TrimPrefix(names[0], "# ")
	return append(names, make([]string, max(used-len(names), 0))...), nil
}

// withoutHash drops the # that stands before a header set apart by spaces.
func (s sample) withoutHash(row record) record {
	if s.dialect == ' ' && row.fields[0] == "#" {
		row.fields = row.fields[1:]
	}
	return row
}

// usedWidth is how many columns the data fill.
func (s sample) usedWidth(data []record) (used int) {
	const rows = 5 // several, since the first may end in a gap
	for _, row := range data[:min(len(data), rows)] {
		used = max(used, min(row.width(), s.width))
	}
	return used
}

func isUnits(row record) bool {
	return !slices.ContainsFunc(row.fields[:row.width()], func(field string) bool { return !likeUnit.MatchString(field) })
}

// isRivalHeader reports whether a row lies just above the header, and could name the columns as well.
func isRivalHeader(row, header record) bool {
	width := header.width()
	return row.line == header.line-1 && row.width() == width && !slices.ContainsFunc(row.fields[:width], isNoName)
}

// plainNames are those of a table without a header: x and y, or x1, x2, … and y.
func (s sample) plainNames(data []record) []string {
	width := 0
	for _, row := range data {
		width = max(width, row.width())
		if s.dialect == ' ' || width >= s.width {
			break
		}
	}
	width = min(width, s.width)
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
