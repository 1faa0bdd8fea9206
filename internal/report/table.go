package report

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
)

// A table is for reading, so it shows only the two ends of a long run, and the
// first coordinates of a wide one.
const (
	endSteps      = 12
	shownEntries  = 8
	shownLines    = 3 * shownEntries // of one readout
	tableDigits   = 10
	readoutDigits = 6
)

func runTable(out *bufio.Writer, state scene.State, result *scene.Result) {
	s := newSheet(out)
	defer s.flush()
	s.row(state.Scene.Name + ": " + state.Scene.Title)
	if result.Subject != "" {
		s.row(result.Subject)
	}
	for _, run := range result.Runs {
		s.row()
		s.row(run.Name)
		if run.Len() > 1 {
			s.steps(run)
			s.row()
		}
		s.readouts(run.Readouts())
		s.row("  " + string(run.Status) + ": " + run.Reason)
	}
}

func (s *sheet) steps(run scene.Run) {
	dim := min(run.Dim(), shownEntries)
	s.row(append([]string{"  iter", "move", "f"}, coordinateNames(dim)...)...)
	for i := 0; i < run.Len(); i++ {
		if skipped := run.Len() - 2*endSteps; i == endSteps && skipped > 1 {
			s.flush()
			s.row("  … " + words.Plural(skipped, "step") + " left out; --format csv has them all")
			i += skipped
		}
		move := string(run.Move(i))
		if run.Block(i) > 0 {
			move += " " + strconv.Itoa(run.Block(i))
		}
		cells := []string{"  " + strconv.Itoa(run.Iter(i)), move, words.Digits(run.F(i), tableDigits)}
		for _, x := range run.X(i)[:dim] {
			cells = append(cells, words.Digits(x, tableDigits))
		}
		if dim < run.Dim() {
			cells = append(cells, "…")
		}
		s.row(cells...)
	}
}

func (s *sheet) readouts(readouts []scene.Readout) {
	s.row("  readout", "measured", "theory")
	for _, readout := range readouts {
		for _, line := range readout.Lines(shownLines) {
			name := readout.Name
			if readout.Entries != nil {
				name += " (" + line.Label + ")"
			}
			measured, theory := words.Digits(line.Measured, readoutDigits), words.Digits(line.Theory, readoutDigits)
			s.row("  "+name, measured, theory, string(line.Mark))
		}
	}
	s.row()
}

func listTable(out *bufio.Writer, defaults []scene.State) {
	s := newSheet(out)
	defer s.flush()
	topic := ""
	for _, state := range defaults {
		if state.Scene.Topic != topic {
			if topic != "" {
				s.row()
			}
			topic = state.Scene.Topic
			s.row(topic)
		}
		s.row(fmt.Sprintf("  %-11s", state.Scene.Name), state.Scene.Title)
		s.row("", "  presets: "+strings.Join(state.Scene.PresetNames(), ", "))
	}
}
