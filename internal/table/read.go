package table

import (
	"bytes"
	"cmp"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/zigzag/internal/textfile"
	"example.com/zigzag/internal/words"
)

// Options settle what a file leaves open.
type Options struct {
	Decimal Mark
	// Several says that the caller needs more than one column, so that lines
	// such as "1,5" are pairs.
	Several bool
}

const (
	// maxColumns bounds the memory that a file of nothing but separators could take.
	maxColumns = 16_384
	// maxCells is more than a full table of the largest size could hold, at a digit and a separator each.
	maxCells = MaxBytes / 2
	// maxLineBytes lets the sample hold a header and a row of data.
	maxLineBytes = sampleBytes / 2
	// rowsPerCheck is how often reading asks whether it has been cancelled, which takes a lock.
	rowsPerCheck = 1024
)

// A record is one row of the file, with its fields trimmed.
type record struct {
	line   int
	fields []string
}

// width leaves out the empty fields at the end.
func (r record) width() int {
	n := len(r.fields)
	for n > 0 && r.fields[n-1] == "" {
		n--
	}
	return n
}

// A dialect is how a file sets its fields apart. A space stands for any run of
// white space, and oneColumn for a file of one column.
type dialect rune

const oneColumn dialect = '\x1f'

// records visits the rows that are not blank, until visit returns false. The
// fields are good only during the call.
func (d dialect) records(data []byte, visit func(record) bool) error {
	if d == ' ' {
		data = bytes.ReplaceAll(data, []byte("\t"), []byte(" "))
		data = bytes.ReplaceAll(data, []byte("\u00a0"), []byte(" "))
	}
	r := d.reader(data)
	r.FieldsPerRecord = -1
	r.ReuseRecord = true
	r.LazyQuotes = true
	for start := int64(0); ; start = r.InputOffset() {
		fields, err := r.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return fmt.Errorf("%w; save the table again as CSV", err)
		}
		line, _ := r.FieldPos(0)
		// Stray quotes are let pass, but one that is never closed would swallow rows.
		raw := bytes.Trim(data[start:r.InputOffset()], "\n")
		if bytes.ContainsRune(raw, '\n') && !d.wellQuoted(raw) {
			return fmt.Errorf("row %d: a quotation mark is never closed; close it, or remove it", line)
		}
		for i, field := range fields {
			fields[i] = trim(field)
		}
		row := record{line, fields}
		if row.width() > 0 && !visit(row) {
			return nil
		}
	}
}

func (d dialect) reader(data []byte) *csv.Reader {
	r := csv.NewReader(bytes.NewReader(data))
	r.Comma = rune(d)
	r.TrimLeadingSpace = d != '\t'
	return r
}

func (d dialect) wellQuoted(raw []byte) bool {
	_, err := d.reader(raw).Read()
	return err == nil
}

// Read reads a table from the bytes of a file. It returns ctx's error if that ends.
func Read(ctx context.Context, data []byte, o Options) (*Table, error) {
	data, err := textfile.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%w; save the table as CSV", err)
	}
	row := 0
	for line := range bytes.Lines(data) {
		row++
		if len(line) > maxLineBytes {
			return nil, fmt.Errorf("row %d is longer than 500 kB; check the file's line ends, or keep fewer columns", row)
		}
	}
	found, err := detectLayout(data, o)
	if err != nil {
		return nil, err
	}
	t := &Table{asked: cmp.Or(o.Decimal, Auto), usual: Point}
	if found.dialect == ';' {
		t.usual = Comma
	}
	room := min(bytes.Count(data, []byte("\n"))+1, len(data)/len(found.names)+1)
	for _, name := range found.names {
		t.columns = append(t.columns, &column{name: name, values: make([]float64, 0, room)})
	}
	var fault error
	cells := 0
	err = found.dialect.records(data, func(r record) bool {
		if r.line >= found.firstLine && !isComment(r) {
			fault = t.add(r, found.dialect)
			cells += len(found.names)
		}
		if cells > maxCells {
			fault = errTooLarge
		}
		return fault == nil && (len(t.rows)%rowsPerCheck != 0 || ctx.Err() == nil)
	})
	if err := cmp.Or(err, fault, ctx.Err()); err != nil {
		return nil, err
	}
	return t, nil
}

func isComment(r record) bool { return r.fields[0] == "#" || strings.HasPrefix(r.fields[0], "# ") }

var summaries = []string{"total", "totals", "grand total", "subtotal", "sum", "mean", "average", "summe", "gesamt"}

func isSummary(field string) bool {
	return slices.Contains(summaries, strings.ToLower(strings.TrimSuffix(field, ":")))
}

func (t *Table) add(r record, d dialect) error {
	if width := r.width(); width > len(t.columns) || d == ' ' && width < len(t.columns) {
		return fmt.Errorf("row %d has %s, where the table has %s; look for a stray separator or a missing value",
			r.line, words.Plural(width, "cell"), words.Plural(len(t.columns), "column"))
	}
	for i, c := range t.columns {
		field := ""
		if i < len(r.fields) {
			field = r.fields[i]
		}
		texts := c.texts
		c.add(field, r.line)
		if i == 0 && c.texts > texts && isSummary(field) {
			return cellFault(r.line, c.name,
				words.Quote(field)+" looks like a summary of the rows above, and not data; remove that row")
		}
	}
	t.rows = append(t.rows, int32(r.line))
	return nil
}
