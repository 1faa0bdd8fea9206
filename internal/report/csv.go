package report

import (
	"bufio"
	"encoding/csv"
	"math"
	"strconv"

	"example.com/zigzag/internal/scene"
)

// CSV holds only numbers and our own names, so no cell can be a spreadsheet
// formula. Errors stay in the bufio.Writer, for its Flush.

func csvNumber(v float64) string {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return ""
	}
	return string(appendNumber(nil, v))
}

func coordinateNames(dim int) []string {
	names := make([]string, dim)
	for i := range names {
		names[i] = "x" + strconv.Itoa(i+1)
	}
	return names
}

// runCSV has a row for each step. A run's last row carries its status.
func runCSV(out *bufio.Writer, result *scene.Result) {
	w := csv.NewWriter(out)
	row := append([]string{"run", "iter", "move", "block", "f"}, coordinateNames(result.Runs[0].Dim())...)
	_ = w.Write(append(row, "status"))
	for _, run := range result.Runs {
		for i := range run.Len() {
			block, status := "", ""
			if run.Block(i) > 0 {
				block = strconv.Itoa(run.Block(i))
			}
			if i == run.Len()-1 {
				status = string(run.Status)
			}
			row = append(row[:0], run.Name, strconv.Itoa(run.Iter(i)), string(run.Move(i)), block, csvNumber(run.F(i)))
			for _, x := range run.X(i) {
				row = append(row, csvNumber(x))
			}
			if w.Write(append(row, status)) != nil {
				return
			}
		}
	}
	w.Flush()
}
