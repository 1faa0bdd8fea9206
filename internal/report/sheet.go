package report

import (
	"bufio"
	"strings"

	"example.com/zigzag/internal/words"
)

// columnGap is the least space between columns.
const columnGap = 2

// A sheet writes rows in aligned columns. It measures text as a terminal shows
// it, where text/tabwriter would count runes. Errors stay in the bufio.Writer.
type sheet struct {
	out  *bufio.Writer
	rows [][]string
}

func newSheet(out *bufio.Writer) *sheet { return &sheet{out: out} }

func (s *sheet) row(cells ...string) {
	line := strings.TrimRight(words.Join(cells, "\t", words.Clean), "\t")
	s.rows = append(s.rows, strings.Split(line, "\t"))
}

// flush writes the rows so far. Later ones are aligned afresh.
func (s *sheet) flush() {
	align(s.rows, 0)
	for _, row := range s.rows {
		_, _ = s.out.WriteString(strings.Join(row, "") + "\n")
	}
	s.rows = nil
}

// align pads a column, and those after it. A column runs down for as long as
// its rows have a cell to the right of it.
func align(rows [][]string, column int) {
	for len(rows) > 0 {
		height, width := 0, 0
		for ; height < len(rows) && len(rows[height]) > column+1; height++ {
			width = max(width, words.Width(rows[height][column]))
		}
		for _, row := range rows[:height] {
			row[column] += strings.Repeat(" ", width+columnGap-words.Width(row[column]))
		}
		align(rows[:height], column+1)
		rows = rows[max(height, 1):]
	}
}
