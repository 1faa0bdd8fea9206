package layout

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
)

// Widths in a table, in digits.
const (
	columnGap = 2
	// leastElastic is the width to which an elastic column may be cut.
	leastElastic = 10
	// leastStrip is the room kept for a strip.
	leastStrip = 12
	// leastSparkline is the room under which a history is not worth drawing.
	leastSparkline = 6
)

// Table draws a table's headline, and as many of its rows and columns as fit.
func (d *drawing) Table(t *figure.Table) {
	room := d.room
	if len(t.Headline) > 0 {
		top := room
		top.Max.Y = top.Min.Y + max(d.line, room.Height()/2)
		d.Paragraph(&top, Body, figure.Span{Text: t.Headline.String(), Ink: t.Headline[0].Ink, Bold: true})
		room.Min.Y = top.Min.Y
	}
	rows := visibleRows(t, int(room.Height()/d.line+tolerance))
	textWidth := room.Width()
	if slices.ContainsFunc(rows, func(r figure.Row) bool { return r.Strip != nil }) {
		textWidth -= leastStrip * d.digit
	}
	widths := d.columnWidths(t.Columns, rows, textWidth)
	for _, row := range rows {
		d.tableRow(CutTop(&room, d.line), row, t.Columns, widths)
	}
}

// visibleRows are the rows to show in so many lines: the columns' titles if there is
// room for them, and then the rows up to the focus.
func visibleRows(t *figure.Table, lines int) []figure.Row {
	var rows []figure.Row
	titled := slices.ContainsFunc(t.Columns, func(c figure.Column) bool { return c.Title != "" })
	if titled && (lines > 3 || lines > len(t.Rows)) {
		var titles figure.Row
		for _, column := range t.Columns {
			titles.Cells = append(titles.Cells, figure.Say(theme.Muted, column.Title))
		}
		rows = append(rows, titles)
		lines--
	}
	lines = min(max(lines, 0), len(t.Rows))
	first := max(0, min(t.Focus-lines+1, len(t.Rows)-lines))
	end := first + lines
	if t.Ranked && first > 0 && lines > 1 {
		rows = append(rows, t.Rows[0])
		first++
	}
	return append(rows, t.Rows[first:end]...)
}

// columnWidths fits as many columns as it can, cutting the elastic ones first.
func (l *Layout) columnWidths(columns []figure.Column, rows []figure.Row, room float64) []float64 {
	natural := make([]float64, len(columns))
	for _, row := range rows {
		for i, cell := range row.Cells {
			natural[i] = max(natural[i], l.spansWidth(cell, Body))
		}
	}
	var widths []float64
	gap := columnGap * l.digit
	room += gap
	for i, width := range natural {
		if columns[i].Elastic {
			width = min(width, leastElastic*l.digit)
		}
		if i > 0 && width+gap > room {
			break
		}
		widths = append(widths, width)
		room -= width + gap
	}
	// The columns that were cut take turns at what is left.
	for grown := true; grown; {
		grown = false
		for i := range widths {
			if more := min(l.digit, room, natural[i]-widths[i]); more > tolerance {
				widths[i] += more
				room -= more
				grown = true
			}
		}
	}
	return widths
}

func (l *Layout) tableRow(line Rect, row figure.Row, columns []figure.Column, widths []float64) {
	for i, width := range widths {
		cell := CutLeft(&line, min(width, line.Width()))
		line.Min.X += columnGap * l.digit
		switch {
		case i >= len(row.Cells):
		case columns[i].Right:
			l.WriteRight(cell, Body, row.Cells[i]...)
		default:
			l.Write(cell, Body, row.Cells[i]...)
		}
	}
	if line.Width() < l.digit {
		return
	}
	if row.Bar > 0 {
		l.bar(line, min(row.Bar, 1), row.Ink)
	}
	if row.Spark != nil && line.Width() >= leastSparkline*l.digit {
		l.sparkline(line, row.Spark, row.Ink)
	}
	l.Write(line, Body, l.endOf(row.Strip, line.Width())...)
}

// endOf is as much of the end of a strip as fits a width.
func (l *Layout) endOf(strip figure.Text, room float64) figure.Text {
	for first := len(strip); first > 0; first-- {
		room -= l.Width(strip[first-1].Text, Body)
		if room < 0 {
			return strip[first:]
		}
	}
	return strip
}

func (l *Layout) bar(row Rect, share float64, ink theme.Role) {
	if l.cells != nil {
		l.cells.Bar(row, share, ink)
		return
	}
	l.Box(CutLeft(&row, share*row.Width()).Inset(0, row.Height()/5), ink)
}

func (l *Layout) sparkline(row Rect, height func(share float64) float64, ink theme.Role) {
	samples := int(row.Width() / l.digit)
	var heights []float64
	for i := range samples {
		h := height(float64(i) / float64(samples-1))
		if math.IsNaN(h) {
			break
		}
		heights = append(heights, min(max(h, 0), 1))
	}
	if l.cells != nil {
		l.cells.Sparkline(row, heights, ink)
		return
	}
	row = row.Inset(0, row.Height()/8)
	for _, h := range heights {
		column := CutLeft(&row, l.digit)
		l.Box(CutBottom(&column, max(h, 1.0/8)*column.Height()), ink)
	}
}
