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

// A readoutRow is one line of a readout, which a task may still be working on.
type readoutRow struct {
	scene.Line
	pending bool
}

// readoutRows are the rows of each run.
type readoutRows [][]readoutRow

func (m *model) readoutRows() readoutRows {
	entries := 3
	if m.enlarged == scene.ReadoutsPanel {
		entries = m.painter.H
	}
	rows := make(readoutRows, len(m.result.Runs))
	for run := range rows {
		for _, readout := range m.result.Runs[run].Readouts() {
			if m.asking() { // the numbers would give the answer away
				readout.Measured, readout.Theory, readout.Pending = slices.Repeat([]float64{math.NaN()}, len(readout.Measured)), nil, true
			}
			if readout.Minor && m.enlarged != scene.ReadoutsPanel {
				continue
			}
			for _, line := range readout.Lines(entries) {
				rows[run] = append(rows[run], readoutRow{line, readout.Pending})
			}
		}
	}
	return rows
}

// all is the height of every run's rows, each under its name.
func (r readoutRows) all() int {
	height := 0
	for _, rows := range r {
		height += len(rows) + min(len(r)-1, 1)
	}
	return height
}

// tallest is the height of one run's rows.
func (r readoutRows) tallest() int {
	return len(slices.MaxFunc(r, func(a, b []readoutRow) int { return len(a) - len(b) })) + min(len(r)-1, 1)
}

// drawReadouts shows as many runs as there is room for, from the one in front.
func (m *model) drawReadouts(box canvas.Area, rows readoutRows) {
	p, inner := &m.painter, box.Inset(2, 1)
	inner.W = min(inner.W+1, 64)
	column := min(max((inner.W-16)/2, 7), 11)
	if edge := p.Box(box, "readouts"); edge.W >= 2*column+2 {
		heads := canvas.Area{X: inner.X, Y: box.Y, W: inner.W - 1}
		heads.W = p.WriteRight(heads, theme.Muted, " theory ") - heads.X
		p.WriteRight(canvas.Area{X: inner.X, Y: box.Y, W: min(heads.W+1, inner.W-1-column)}, theme.Muted, " measured ")
	}
	y := 0
	count := len(rows)
	if rows.all() > inner.H {
		count = max(1, inner.H/rows.tallest())
	}
	first := min(m.front, len(rows)-count)
	for run := first; run < first+count; run++ {
		if len(rows) > 1 && len(rows[run]) < inner.H {
			m.drawRunHeading(inner.Row(y), run)
			y++
		} else if len(rows) > 1 {
			p.Tag(box.Inset(1, 0).Row(box.H-1), figure.Say(theme.Run(run), string(theme.Marker(run))+" "+m.result.Runs[run].Name))
		}
		for _, row := range rows[run][:min(len(rows[run]), inner.H-y)] {
			m.drawReadout(inner.Row(y), column, row)
			y++
		}
	}
	footnote := m.result.Runs[m.front].Footnote()
	note := p.Wrap(footnote, inner.W-1)
	if y+len(note) < inner.H {
		y++
	}
	if y+len(note) > inner.H {
		if y == inner.H && (len(rows) == 1 || len(rows[m.front]) < inner.H) {
			p.Tag(box.Inset(1, 0).Row(box.H-1), figure.Say(theme.Muted, footnote))
		}
		note = []string{footnote}
	}
	for i, line := range note[:min(len(note), inner.H-y)] {
		p.Write(inner.Row(y+i), theme.Muted, line)
	}
}

func (m *model) drawRunHeading(row canvas.Area, run int) {
	r := m.result.Runs[run]
	row.W -= 2
	if m.result.Ended(run, m.step) {
		row.W = m.painter.WriteRight(row, r.Headline().Ink, string(r.Status)) - row.X - 1
	}
	m.painter.Print(row, figure.Span{Text: string(theme.Marker(run)) + " " + r.Name, Ink: theme.Run(run), Bold: run == m.front})
}

func (m *model) drawReadout(row canvas.Area, column int, r readoutRow) {
	p := &m.painter
	number := func(v float64) string {
		if v == math.Trunc(v) && math.Abs(v) < 1e6 {
			return words.Exact(v)
		}
		text := words.Number(v)
		for digits := 3; len(text) >= column && digits > 0; digits-- {
			text = words.Digits(v, digits)
		}
		return text
	}
	measured := number(r.Measured)
	if r.pending {
		measured = "…"
	}
	p.Put(row.Right()-1, row.Y, []rune(r.Mark + " ")[0], r.Ink())
	row.W -= 2
	p.WriteRight(row, theme.Text, number(r.Theory))
	row.W -= column
	row.W = p.WriteRight(row, theme.Text, measured) - row.X - 1
	p.Write(row, theme.Text, r.Label)
}
