package tui

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// A readoutRow is one line of a run's readout, or else a heading.
type readoutRow struct {
	scene.Line
	// pending says that a task is still working on it.
	pending bool
	// run is the run that it names in place of its label, or −1.
	run     int
	heading bool
	// ghost says that it is the ghost's counterpart to the row above.
	ghost bool
}

// readoutsOf are a run's rows, with the one that makes the preset's point first.
func (m *model) readoutsOf(run int) (rows []readoutRow) {
	entries, enlarged := 3, m.enlarged == scene.ReadoutsPanel
	if enlarged {
		entries = m.painter.H
	}
	for _, readout := range m.result.Runs[run].Readouts() {
		key := readout.Name == m.shown.Preset.Readout
		if readout.Minor && !enlarged && !key {
			continue
		}
		if m.asking() { // the numbers would give the answer away
			readout.Measured = slices.Repeat([]float64{math.NaN()}, len(readout.Measured))
			readout.Theory, readout.Pending = nil, true
		}
		var own []readoutRow
		for _, line := range readout.Shown(entries) {
			own = append(own, readoutRow{Line: line, pending: readout.Pending, run: -1})
			if old, found := m.ghost.Line(m.result, run, readout.Name, line, entries); found {
				own = append(own, readoutRow{Line: old, run: -1, ghost: true})
			}
		}
		if key {
			rows = append(own, rows...)
		} else {
			rows = append(rows, own...)
		}
	}
	return rows
}

// allReadouts are every run's rows: each under its name, if there are several.
func (m *model) allReadouts() (rows []readoutRow) {
	for run := range m.result.Runs {
		if len(m.result.Runs) > 1 {
			rows = append(rows, readoutRow{run: run, heading: true})
		}
		rows = append(rows, m.readoutsOf(run)...)
	}
	return rows
}

// mostReadouts is how many rows the readouts may ask of the other panels.
const mostReadouts = 12

// readoutsHeight has a row or two for the note.
func (m *model) readoutsHeight() int { return min(len(m.allReadouts())+2, mostReadouts) }

// comparison is the first readout of so many runs, from the one in front, with its label.
func (m *model) comparison(most int) (label string, rows []readoutRow) {
	runs := len(m.result.Runs)
	if own := m.readoutsOf(m.front); len(own) > 0 {
		label = own[0].Label
	}
	first := max(min(m.front, runs-most), 0)
	for run := first; run < min(runs, first+most); run++ {
		own := m.readoutsOf(run)
		row := readoutRow{heading: true}
		if i := slices.IndexFunc(own, func(r readoutRow) bool { return r.Label == label }); i >= 0 {
			row = own[i]
		}
		row.run = run
		rows = append(rows, row)
	}
	return label, rows
}

// keyGhost is the ghost's row for the first readout of the run in front.
func (m *model) keyGhost() (readoutRow, bool) {
	if own := m.readoutsOf(m.front); len(own) > 1 && own[1].ghost {
		return own[1], true
	}
	return readoutRow{}, false
}

// withGhost is a comparison of the runs with the ghost under the one in front, if a height has room.
func (m *model) withGhost(compared []readoutRow, height int) []readoutRow {
	if ghost, found := m.keyGhost(); found && len(compared) < height {
		return slices.Insert(compared, m.front+1, ghost)
	}
	return compared
}

// showsFrontAlone reports whether, of several runs, the picture has only the one in front.
func (m *model) showsFrontAlone() bool {
	for run := range m.result.Runs {
		if m.placed.inks.Has(theme.Run(run)) != (run == m.front) {
			return false
		}
	}
	return len(m.result.Runs) > 1 && !m.placed.tabled
}

// fittedReadouts are all the rows if they fit a height. If not, they compare the runs
// on the readout that matters, and then give the rest of the one in front.
func (m *model) fittedReadouts(height int, t trim) (title string, rows []readoutRow) {
	if t != boxed && m.showsFrontAlone() {
		rows = m.readoutsOf(m.front)
		return m.result.Runs[m.front].Name, rows[:min(len(rows), height)]
	}
	rows = m.allReadouts()
	if len(rows) <= height || len(m.result.Runs) == 1 {
		return "readouts", rows[:min(len(rows), height)]
	}
	if t != boxed {
		label, rows := m.comparison(height)
		return label, m.withGhost(rows, height)
	}
	label, compared := m.comparison(height - 1)
	rows = append([]readoutRow{{Line: scene.Line{Label: label}, run: -1, heading: true}}, m.withGhost(compared, height-1)...)
	own, shown := m.readoutsOf(m.front), 1
	if _, found := m.keyGhost(); found {
		shown++
	}
	if len(own) > shown && len(rows)+3 <= height {
		rows = slices.Concat(rows, []readoutRow{{run: m.front, heading: true}}, own[shown:])
	}
	return "readouts", rows[:min(len(rows), height)]
}

func (m *model) drawReadouts(box canvas.Area, t trim) {
	if t == bare {
		m.drawKeyReadout(box.Inset(1, 0))
		return
	}
	p, height := &m.painter, box.H-1
	if t == boxed {
		height--
	}
	title, rows := m.fittedReadouts(height, t)
	inner, top, bottom := m.surround(box, t, title)
	inner = canvas.Area{X: inner.X + 1, Y: inner.Y, W: min(inner.W-1, 64), H: inner.H}
	column := min(max((inner.W-16)/2, 7), 11)
	if top.W >= 2*column+2 {
		heads := canvas.Area{X: inner.X, Y: box.Y, W: inner.W - 1}
		heads.W = p.WriteRight(heads, theme.Muted, " theory ") - heads.X
		p.WriteRight(canvas.Area{X: inner.X, Y: box.Y, W: min(heads.W+1, inner.W-1-column)}, theme.Muted, " measured ")
	}
	footnote := m.result.Runs[m.front].Footnote()
	if last := len(rows) - 1; last > 0 && len(rows) == inner.H && rows[0].Mark == scene.Excused && rows[last].run < 0 {
		rows = rows[:last] // the reason matters more than a lesser readout
	}
	for y, row := range rows {
		m.drawReadout(inner.Row(y), column, row)
		m.placed.excused = m.placed.excused || row.Mark == scene.Excused && (row.run == m.front || len(m.result.Runs) == 1 || m.showsFrontAlone())
	}
	if !m.asking() {
		m.drawNote(canvas.Area{X: inner.X, Y: inner.Y + len(rows), W: inner.W - 1, H: inner.H - len(rows)}, bottom, footnote)
	}
}

// drawNote writes a note in the room under the readouts, or on their bottom edge.
// One that does not fit is left out, since half a formula misleads.
func (m *model) drawNote(room, edge canvas.Area, note string) {
	p := &m.painter
	lines := p.Wrap(note, room.W)
	if len(lines) > room.H {
		if note != "" {
			m.placed.noted = p.Tag(edge, figure.Say(theme.Muted, note))
		}
		return
	}
	m.placed.noted = true
	gap := min(room.H-len(lines), 1)
	for i, line := range lines {
		p.Write(room.Row(gap+i), theme.Muted, line)
	}
}

func (m *model) runName(run int) figure.Span {
	name := string(theme.Marker(run)) + " " + m.result.Runs[run].Name
	return figure.Span{Text: name, Ink: theme.Run(run), Bold: run == m.front}
}

// readoutNumber prints as many digits as fit a column.
func readoutNumber(v float64, column int) string {
	if v == math.Trunc(v) && math.Abs(v) < 1e6 {
		return words.Exact(v)
	}
	text := words.Number(v)
	for digits := 3; len(text) >= column && digits > 0; digits-- {
		text = words.Digits(v, digits)
	}
	return text
}

func (r readoutRow) measured(column int) string {
	if r.pending {
		return "…"
	}
	return readoutNumber(r.Measured, column)
}

func (m *model) drawReadout(row canvas.Area, column int, r readoutRow) {
	p, ink := &m.painter, theme.Text
	if r.ghost {
		ink = theme.Muted
	}
	label := figure.Span{Text: r.Label, Ink: ink}
	if r.run >= 0 {
		label = m.runName(r.run)
	}
	p.Put(row.Right()-1, row.Y, []rune(r.Mark + " ")[0], r.Mark.Ink())
	row.W -= 2
	switch {
	case r.heading && r.run >= 0 && m.result.Ended(r.run, m.step):
		run := m.result.Runs[r.run]
		if status := string(run.Status); p.Width(label.Text+status) < row.W {
			p.WriteRight(row, run.Headline().Ink, status)
		}
	case r.heading:
	case math.IsNaN(r.Measured) && !r.pending && !math.IsNaN(r.Theory) && p.Width(label.Text)+2*column > row.W:
		row.W = p.WriteRight(row, theme.Text, readoutNumber(r.Theory, column)) - row.X - 1
	default:
		room := column
		if p.Width(label.Text+r.measured(room))+column >= row.W { // a whole name is worth a digit
			room--
		}
		p.WriteRight(row, ink, readoutNumber(r.Theory, room))
		row.W -= column
		row.W = p.WriteRight(row, ink, r.measured(room)) - row.X - 1
	}
	p.Print(row, label)
}

// drawKeyReadout writes the readout that matters in one row: for every run if
// they fit, and else for the one in front.
func (m *model) drawKeyReadout(row canvas.Area) {
	const column = 8
	label, rows := m.comparison(len(m.result.Runs))
	sentence := func(rows []readoutRow) figure.Text {
		text := figure.Say(theme.Text, label)
		for _, r := range rows {
			if r.heading {
				continue
			}
			ink := theme.Run(r.run)
			text = append(text, figure.Span{Text: "  " + r.measured(column), Ink: ink, Bold: true})
			if !math.IsNaN(r.Theory) {
				theory := figure.Span{Text: " theory " + readoutNumber(r.Theory, column)}
				text = append(text, theory, figure.Span{Text: " " + string(r.Mark), Ink: r.Mark.Ink()})
			}
		}
		return text
	}
	text := sentence(rows)
	if m.painter.Width(text.String()) > row.W {
		text = sentence(rows[m.front : m.front+1])
	}
	if ghost, found := m.keyGhost(); found {
		old := figure.Span{Text: " " + ghost.Label + ": " + ghost.measured(column), Ink: theme.Muted}
		if m.painter.Width(text.String()+old.Text) <= row.W {
			text = append(text, old)
		}
	}
	m.painter.Print(row.From(max(row.X, row.Right()-m.painter.Width(text.String()))), text...)
}
