package report

import (
	"bufio"
	"encoding/csv"
	"io"
	"math"
	"slices"
	"strconv"

	"example.com/zigzag/internal/words"
)

// A Point is one value of a sweep, with how its runs ended.
type Point struct {
	Value float64
	Runs  []Summary
}

// Sweep prints the points of a sweep over a named parameter.
func Sweep(w io.Writer, format Format, name string, points []Point) error {
	out := bufio.NewWriterSize(w, bufferBytes)
	switch format {
	case JSON:
		sweepJSON(jsonWriter{out}, name, points)
	case CSV:
		writer := csv.NewWriter(out)
		sweepRows(name, points, math.MaxInt, csvNumber, func(cells ...string) { _ = writer.Write(cells) })
		writer.Flush()
	case Table:
		s := newSheet(out)
		sweepRows(name, points, 1, func(v float64) string { return words.Digits(v, readoutDigits) }, s.row)
		s.flush()
	}
	return out.Flush()
}

func sweepJSON(w jsonWriter, name string, points []Point) {
	w.raw(`{"format": ` + jsonFormat)
	w.field("vary").text(name)
	w.field("points").each("[]", ",", len(points), func(i int) {
		w.raw("\n {\"value\": ")
		w.number(points[i].Value)
		w.field("runs").each("[]", ",", len(points[i].Runs), func(k int) {
			run := points[i].Runs[k]
			w.run(run, 1, func(int) { w.step(run.Iters, run.Last) })
		})
		w.raw("}")
	})
	w.raw("}\n")
}

// A column is one entry of one side of a readout.
type column struct {
	readout string
	entry   int // counted from 1, or 0 if the readout is no list
	theory  bool
}

func (c column) title() string {
	title := c.readout
	if c.entry > 0 {
		title += "-" + strconv.Itoa(c.entry)
	}
	if c.theory {
		title += "-theory"
	}
	return title
}

// titleAmong tells a readout from a column that already has its name.
func (c column) titleAmong(header []string) string {
	if slices.Contains(header, c.title()) {
		return c.title() + "-measured"
	}
	return c.title()
}

// Alike reports whether two points' runs ended in the same way, with the same readouts.
func (p Point) Alike(other Point) bool {
	same := func(a, b float64) bool { return a == b || math.IsNaN(a) && math.IsNaN(b) }
	return slices.EqualFunc(p.Runs, other.Runs, func(a, b Summary) bool {
		return a.Status == b.Status && slices.EqualFunc(a.numbers(), b.numbers(), same)
	})
}

func (s Summary) numbers() []float64 {
	numbers := append([]float64{float64(s.Iters), s.Last.F}, s.Last.X...)
	s.values(math.MaxInt, func(_ column, v float64) { numbers = append(numbers, v) })
	return numbers
}

// values visits the known numbers in a run's readouts, leaving out lists longer than longest.
func (s Summary) values(longest int, visit func(column, float64)) {
	for _, readout := range s.Readouts {
		if max(len(readout.Measured), len(readout.Theory)) > longest {
			continue
		}
		for i, line := range readout.Lines(longest) {
			c := column{readout: readout.Name}
			if readout.Entries != nil {
				c.entry = i + 1
			}
			visit(c, line.Measured)
			if !math.IsNaN(line.Theory) {
				c.theory = true
				visit(c, line.Theory)
			}
		}
	}
}

// sweepRows has a row for each run of each point, and a column for whatever any
// of them has. Points and lists longer than longest are left out.
func sweepRows(name string, points []Point, longest int, number func(float64) string, row func(cells ...string)) {
	header := []string{name, "run", "status", "iterations", "f"}
	places := map[column]int{}
	dim := 0
	for _, point := range points {
		for _, run := range point.Runs {
			dim = max(dim, len(run.Last.X))
			run.values(longest, func(c column, _ float64) {
				if _, known := places[c]; !known {
					places[c] = len(header)
					header = append(header, c.titleAmong(header))
				}
			})
		}
	}
	if dim > longest {
		dim = 0
	}
	row(append(header, coordinateNames(dim)...)...)
	for _, point := range points {
		for _, run := range point.Runs {
			cells := slices.Repeat([]string{number(math.NaN())}, len(header)+dim)
			copy(cells, []string{
				number(point.Value), run.Name, string(run.Status), strconv.Itoa(run.Iters), number(run.Last.F),
			})
			run.values(longest, func(c column, v float64) { cells[places[c]] = number(v) })
			for i, x := range run.Last.X[:min(dim, len(run.Last.X))] {
				cells[len(header)+i] = number(x)
			}
			row(cells...)
		}
	}
}
