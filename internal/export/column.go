package export

import (
	"fmt"
	"strings"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

const (
	markWidth, numberWidth = 14, 60
	// mostEntries is how many entries of a list a readout shows.
	mostEntries = 4
	// closingLines is the room kept for the words at the end of the column.
	closingLines = 7
)

var lineHeight = pageMetrics.Lines[layout.Body]

// column is the legend, the readouts, the verdict and the settings. As room runs
// short, runs other than the one in front give up their readouts.
func (s sheet) column(room layout.Rect) {
	room.Max.X = min(room.Max.X, room.Min.X+2*columnWidth)
	lines := s.readoutLines()
	total := 1 + len(lines)
	for _, ofRun := range lines {
		total += len(ofRun)
	}
	roomy := float64(total+closingLines)*lineHeight < room.Height()
	s.readout(layout.CutTop(&room, headingHeight), theme.Muted, "", "measured", "theory")
	for run := range lines {
		if room.Height() < lineHeight {
			return
		}
		s.runHeading(layout.CutTop(&room, lineHeight), run)
		for _, line := range lines[run] {
			if room.Height() > lineHeight && (roomy || run == s.cursor.Front) {
				row := layout.CutTop(&room, lineHeight)
				s.readout(row, line.ink, line.Label, words.Number(line.Measured), words.Number(line.Theory))
				s.WriteRight(row, layout.Body, figure.Span{Text: string(line.Mark), Ink: line.Mark.Ink()})
			}
		}
	}
	for _, paragraph := range []figure.Span{
		{Text: s.result.Runs[s.cursor.Front].Footnote(), Ink: theme.Muted},
		{Text: s.sentence()},
		{Text: s.settings(), Ink: theme.Muted},
	} {
		layout.CutTop(&room, lineHeight/2)
		s.Paragraph(&room, layout.Small, paragraph)
	}
}

// An inkedLine is a line of a readout, or its ghost's.
type inkedLine struct {
	scene.Line
	ink theme.Role
}

// readoutLines are the lines of each run, each over its ghost's.
func (p *page) readoutLines() [][]inkedLine {
	runs := p.result.Runs
	lines := make([][]inkedLine, len(runs))
	for i, run := range runs {
		for _, readout := range run.Readouts() {
			if readout.Minor && len(runs) > 1 {
				continue
			}
			for _, line := range readout.Shown(mostEntries) {
				lines[i] = append(lines[i], inkedLine{line, theme.Text})
				if old, found := p.ghost.Line(p.result, i, readout.Name, line, mostEntries); found && !readout.Minor {
					lines[i] = append(lines[i], inkedLine{old, theme.Muted})
				}
			}
		}
	}
	return lines
}

func (s sheet) runHeading(row layout.Rect, i int) {
	run := s.result.Runs[i]
	layout.CutRight(&row, markWidth)
	if s.result.Ended(i, s.cursor.Step) {
		row.Max.X = s.WriteRight(row, layout.Small, run.Headline()) - margin/3
	}
	s.Write(row, layout.Body, figure.Span{Text: string(theme.Marker(i)) + " " + run.Name, Ink: theme.Run(i)})
}

func (s sheet) readout(row layout.Rect, ink theme.Role, label, measured, theory string) {
	layout.CutRight(&row, markWidth)
	s.WriteRight(row, layout.Body, figure.Span{Text: theory, Ink: ink})
	layout.CutRight(&row, numberWidth)
	row.Max.X = s.WriteRight(row, layout.Body, figure.Span{Text: measured, Ink: ink}) - margin/3
	s.Write(row, layout.Body, figure.Span{Text: label, Ink: ink})
}

// sentence is the verdict of the run in front or, before that, what its last step did.
func (s sheet) sentence() string {
	run, step := s.cursor.Front, s.cursor.Step
	if s.result.Ended(run, step) {
		return s.result.Runs[run].Ending()
	}
	return fmt.Sprintf("Step %s. %s", words.Count(step), s.result.Caption(run, s.result.Index(run, step)))
}

// settings are the numeric controls, up to the limits that every scene has.
func (p *page) settings() string {
	var items []string
	for _, control := range p.state.Controls() {
		if control.Name == "iters" {
			break
		}
		if _, slides := control.Value.(param.Slider); slides && !control.Derived {
			items = append(items, control.Label+" = "+param.Short(control.Value))
		}
	}
	return strings.Join(items, "; ")
}
