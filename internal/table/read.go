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

// maxColumns bounds the memory that a file of nothing but separators could take.
const maxColumns = 16_384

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
// white space, and whole for a file of one column.
type dialect rune

const whole dialect = '\x1f'

// records visits the rows that are not blank, until visit returns false. The
// fields are good only during the call.
func (d dialect) records(data []byte, visit func(record) bool) error {
	if d == ' ' {
		data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\t"), []byte(" ")), []byte("\u00a0"), []byte(" "))
	}
	r := csv.NewReader(bytes.NewReader(data))
	r.Comma, r.FieldsPerRecord, r.ReuseRecord, r.LazyQuotes, r.TrimLeadingSpace = rune(d), -1, true, true, d != '\t'
	for start := int64(0); ; start = r.InputOffset() {
		fields, err := r.Read()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return fmt.Errorf("%w; save the table again as CSV", err)
		}
		line, _ := r.FieldPos(0)
		// Stray quotes are let pass, but one that is never closed would swallow rows.
		if raw := bytes.Trim(data[start:r.InputOffset()], "\n"); bytes.ContainsRune(raw, '\n') && !d.wellQuoted(raw) {
			return fmt.Errorf("row %d: a quotation mark is never closed; close it, or remove it", line)
		}
		for i, field := range fields {
			fields[i] = trim(field)
		}
		if row := (record{line, fields}); row.width() > 0 && !visit(row) {
			return nil
		}
	}
}

func (d dialect) wellQuoted(raw []byte) bool {
	r := csv.NewReader(bytes.NewReader(raw))
	r.Comma, r.TrimLeadingSpace = rune(d), d != '\t'
	_, err := r.Read()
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
		if row++; len(line) > sampleBytes/2 {
			return nil, fmt.Errorf("row %d is longer than 500 kB; check the file's line ends, or keep fewer columns", row)
		}
	}
	s, err := survey(data, o)
	if err != nil {
		return nil, err
	}
	t := &Table{asked: cmp.Or(o.Decimal, Auto), usual: Point}
	if s.dialect == ';' {
		t.usual = Comma
	}
	room := min(bytes.Count(data, []byte("\n"))+1, len(data)/len(s.names)+1)
	for _, name := range s.names {
		t.columns = append(t.columns, &column{name: name, values: make([]float64, 0, room)})
	}
	var fault error
	cells := 0
	err = s.dialect.records(data, func(r record) bool {
		if r.line >= s.firstLine && !isComment(r) {
			fault, cells = t.add(r, s.dialect), cells+len(s.names)
		}
		if cells > MaxBytes/2 { // more than a full table of the largest size could hold
			fault = errTooLarge
		}
		return fault == nil && (len(t.rows)%1024 != 0 || ctx.Err() == nil)
	})
	if err = cmp.Or(err, fault, ctx.Err()); err != nil {
		return nil, err
	}
	return t, nil
}

func isComment(r record) bool { return r.fields[0] == "#" || strings.HasPrefix(r.fields[0], "# ") }

var summaries = []string{"total", "totals", "grand total", "subtotal", "sum", "mean", "average", "summe", "gesamt"}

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
		if c.add(field, r.line); c.texts > texts && i == 0 && slices.Contains(summaries, strings.ToLower(strings.TrimSuffix(field, ":"))) {
			return cellFault(r.line, c.name, words.Quote(field)+" looks like a summary of the rows above, and not data; remove that row")
		}
	}
	t.rows = append(t.rows, int32(r.line))
	return nil
}
