package draw

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

const (
	columnGap = 2
	// leastElastic is the width to which an elastic column may be cut.
	leastElastic = 10
	leastStrip   = 12
)

// Table draws a table in an area.
func (p *Painter) Table(a canvas.Area, t *figure.Table) {
	for _, line := range p.headline(a, t) {
		p.Print(a, figure.Span{Text: line, Ink: t.Headline[0].Ink, Bold: true})
		a.Y, a.H = a.Y+1, a.H-1
	}
	rows := t.Visible(a.H)
	textWidth := a.W
	if slices.ContainsFunc(rows, func(r figure.Row) bool { return r.Strip != nil }) {
		textWidth -= leastStrip
	}
	widths := p.columnWidths(t.Columns, rows, textWidth)
	for y, row := range rows {
		p.tableRow(a.Row(y), row, t.Columns, widths)
	}
}

func (p *Painter) headline(a canvas.Area, t *figure.Table) []string {
	if len(t.Headline) == 0 {
		return nil
	}
	lines := p.Wrap(t.Headline.String(), a.W)
	return lines[:min(len(lines), max(1, a.H/2))]
}

// columnWidths fits as many columns as it can, cutting the elastic ones first.
func (p *Painter) columnWidths(columns []figure.Column, rows []figure.Row, room int) []int {
	natural := make([]int, len(columns))
	for _, row := range rows {
		for i, cell := range row.Cells {
			natural[i] = max(natural[i], p.Width(cell.String()))
		}
	}
	var widths []int
	room += columnGap
	for i, width := range natural {
		if columns[i].Elastic {
			width = min(width, leastElastic)
		}
		if i > 0 && width+columnGap > room {
			break
		}
		widths, room = append(widths, width), room-width-columnGap
	}
	for grown := true; grown; {
		grown = false
		for i := range widths {
			if room > 0 && widths[i] < natural[i] {
				widths[i], room, grown = widths[i]+1, room-1, true
			}
		}
	}
	return widths
}

func (p *Painter) tableRow(line canvas.Area, row figure.Row, columns []figure.Column, widths []int) {
	for i, width := range widths {
		if i < len(row.Cells) {
			cell := canvas.Area{X: line.X, Y: line.Y, W: min(width, line.W), H: 1}
			if columns[i].Right {
				cell = cell.From(max(cell.X, cell.Right()-p.Width(row.Cells[i].String())))
			}
			p.Print(cell, row.Cells[i]...)
		}
		line = line.From(line.X + width + columnGap)
	}
	p.Bar(line, row.Bar, row.Ink)
	first, room := len(row.Strip), line.W
	for first > 0 && p.Width(row.Strip[first-1].Text) <= room {
		first--
		room -= p.Width(row.Strip[first].Text)
	}
	p.Print(line, row.Strip[first:]...)
}

// Matrix draws a grid of numbers, or of signs where numbers do not fit.
func (p *Painter) Matrix(a canvas.Area, m *figure.Matrix) {
	gutter := 0
	for _, label := range m.Labels {
		gutter = max(gutter, min(p.Width(label), a.W/4)+1)
	}
	n := len(m.Labels)
	width, height := min(max((a.W-gutter)/n, 2), 9), min(max((a.H-1)/n, 1), 3)
	for i := 0; i < n && 1+(i+1)*height <= a.H; i++ {
		p.Write(canvas.Area{X: a.X, Y: a.Y + 1 + i*height + height/2, W: gutter - 1}, matrixInk(m, i), m.Labels[i])
		for j := 0; j < n && gutter+(j+1)*width <= a.W; j++ {
			cell := canvas.Area{X: a.X + gutter + j*width, Y: a.Y + 1 + i*height, W: width, H: height}
			p.WriteRight(canvas.Area{X: cell.X, Y: a.Y, W: width - min(1, width-2)}, matrixInk(m, j), m.Labels[j])
			p.entry(cell, m.At(i, j))
		}
	}
}

func matrixInk(m *figure.Matrix, i int) theme.Role {
	if i == m.Lit {
		return theme.Accent
	}
	return theme.Muted
}

func (p *Painter) entry(cell canvas.Area, v float64) {
	text, ink, paper := "∙", theme.Ghost, theme.Paper
	if v != 0 && !math.IsNaN(v) {
		text, ink, paper = "+", theme.Text, figure.SignTint(v)
		if v < 0 {
			text = "−"
		}
		if number := words.Digits(v, 2); len(number) < cell.W && cell.W > 5 {
			text = number
		}
	}
	for y := range cell.H {
		row := p.Cells(cell.Row(y))
		for x := range row {
			row[x].Paper = paper
		}
	}
	line := cell.Row(cell.H / 2)
	line.W -= min(1, cell.W-2)
	p.WriteRight(line, ink, text)
}
